"""The Processing algorithms, in a folder for each group of the toolbox."""
