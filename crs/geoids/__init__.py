"""Geoid heights N, from rasters and from text."""
