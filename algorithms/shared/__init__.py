"""Base classes, parameter groups and readers that the algorithms share."""
