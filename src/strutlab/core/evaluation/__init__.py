"""From SymPy to numbers that can be trusted, one at a time or as NumPy arrays."""
