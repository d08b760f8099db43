"""A file of any kind, and its copy in the new CRS."""
