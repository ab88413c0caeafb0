"""Catalogue entries."""
