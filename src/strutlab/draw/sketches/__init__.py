"""Sketches of models: what a textbook draws beside a problem."""

from strutlab.draw.sketches.sketching import PICTURES, can_sketch, sketch

__all__ = ["PICTURES", "can_sketch", "sketch"]
