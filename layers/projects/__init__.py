"""A QGIS project as a document. Nothing here loads it, so no web layer is ever opened."""
