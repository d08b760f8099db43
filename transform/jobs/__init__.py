"""A chain applied to a layer, a raster or a grid."""
