"""Compares an answer with the right one, by numbers alone: nothing that a student writes is expanded or run."""
