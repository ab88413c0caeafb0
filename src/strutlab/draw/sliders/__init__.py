"""Sliders over a derivation, with a live figure."""

from strutlab.draw.sliders.exploring import explore

__all__ = ["explore"]
