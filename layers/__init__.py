"""Stored data to arrays and back: reading and writing layers, rasters and coordinate lists."""
