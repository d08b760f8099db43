"""The toolbox group 'Ellipsoid geometry and gravity'."""
