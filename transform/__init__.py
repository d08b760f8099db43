"""From one CRS to another: the chain and its steps, the choice of a set, and heights."""
