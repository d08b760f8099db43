"""Least-squares fits to common points."""
