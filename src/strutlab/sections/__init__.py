"""Cross-sections: their properties, the stress in a short column, and the kern."""

from strutlab.sections.base import Section, describe
from strutlab.sections.described import Described
from strutlab.sections.shapes import Circle, Rectangle, Tube
from strutlab.sections.tabulated import Tabulated

__all__ = ["Circle", "Described", "Rectangle", "Section", "Tabulated", "Tube", "describe"]
