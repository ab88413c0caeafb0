"""Plots of derivations."""

from strutlab.draw.plots.plotting import plot

__all__ = ["plot"]
