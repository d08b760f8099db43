"""The national models, which are not ours to ship: where they are, and how they get there."""
