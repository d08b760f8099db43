"""A whole project through one migration."""
