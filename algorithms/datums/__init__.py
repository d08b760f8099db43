"""The toolbox group 'Datum transformations'."""
