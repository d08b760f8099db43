"""A transformation that is saved in a file, to be repeated or undone later."""
