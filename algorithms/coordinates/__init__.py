"""The toolbox group 'Coordinates'."""
