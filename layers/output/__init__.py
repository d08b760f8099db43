"""Writing a layer: its fields, its way to its place, and the check of what arrived."""
