"""Symbols for sections and short columns."""
