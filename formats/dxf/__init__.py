"""ASCII DXF drawings, whose coordinates are rewritten where they stand.

A file is read as runs of tags. A run is cut into pieces, each of a kind that gives its group
codes their roles. The pieces' points and outlines are the figures, which a mapping moves.
"""
