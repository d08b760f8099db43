"""The bridge between QGIS's features and the core's arrays."""
