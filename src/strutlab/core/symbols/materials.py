"""Symbols for strength formulas and design codes."""
