"""The toolbox group 'Migration'."""
