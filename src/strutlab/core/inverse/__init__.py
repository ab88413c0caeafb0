"""Solve a derivation for any one of its open symbols."""
