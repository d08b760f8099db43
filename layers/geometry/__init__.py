"""Geometries as WKB and as arrays: their vertices, arcs, lengths, areas and validity."""
