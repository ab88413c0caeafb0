"""Symbols for frames and the column analogy."""
