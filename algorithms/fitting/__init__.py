"""The toolbox group 'Fitting'."""
