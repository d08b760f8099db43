"""A transformation applied to a layer, a raster, a drawing, a grid or a project."""
