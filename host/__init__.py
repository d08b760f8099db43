"""What every part needs of QGIS, GDAL and SQLite: versions, the log, translation, calls."""
