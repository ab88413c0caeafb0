"""Beams, frames, arches and rings, solved by the column analogy."""

from strutlab.analogy.frame import Frame
from strutlab.analogy.member import Member

__all__ = ["Frame", "Member"]
