"""Cross-sections: their properties, the stress in a short column, and the kern."""

from strutlab.sections.base import Section, as_section, describe
from strutlab.sections.builtup import BuiltUp
from strutlab.sections.described import Described
from strutlab.sections.polygon import Polygon
from strutlab.sections.rolled import Angle, Box, Channel, Cruciform, ISection, Tee
from strutlab.sections.shapes import Circle, Rectangle, Tube
from strutlab.sections.tabulated import Tabulated

__all__ = [
    "Angle",
    "Box",
    "BuiltUp",
    "Channel",
    "Circle",
    "Cruciform",
    "Described",
    "ISection",
    "Polygon",
    "Rectangle",
    "Section",
    "Tabulated",
    "Tee",
    "Tube",
    "as_section",
    "describe",
]
