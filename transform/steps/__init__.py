"""The steps that chains are made of."""
