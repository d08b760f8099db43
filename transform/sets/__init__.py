"""Choosing a Helmert set for two datums, and checking one that is given."""
