"""What every algorithm is: a run, its inputs and its outputs."""
