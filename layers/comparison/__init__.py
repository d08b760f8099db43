"""Comparing two versions of some features: their values, their geometries, and what differs."""
