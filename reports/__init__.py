"""HTML reports and their plots, from plain data."""
