"""A QGIS project through one migration. It is changed as XML, and never loaded."""
