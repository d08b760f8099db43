"""What a CRS says, its projection on arrays, the EPSG database, countries and geoid grids."""
