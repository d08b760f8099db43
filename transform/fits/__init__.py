"""Fits to control points, and the step that applies one."""
