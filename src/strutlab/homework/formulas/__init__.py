"""Reads formulas as students type them."""
