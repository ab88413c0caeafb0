"""Columns: the model, one symbolic and one numeric solver, and the strength formulas."""

from strutlab.columns.column import Column
from strutlab.columns.parts import Brace, Segment, Support

__all__ = ["Brace", "Column", "Segment", "Support"]
