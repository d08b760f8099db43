"""Parameters and outputs that several toolbox groups have."""
