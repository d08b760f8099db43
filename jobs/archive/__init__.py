"""A tree of folders: its datasets, the CRS that each is in, and its copy in the new CRS."""
