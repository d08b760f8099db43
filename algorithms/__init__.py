"""One Processing algorithm per file. What they have in common is in ``shared``."""
