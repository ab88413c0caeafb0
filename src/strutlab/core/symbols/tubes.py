"""Symbols for thick cylinders."""
