"""GeoPackages through SQLite: their geometries, their spatial index and their tables."""
