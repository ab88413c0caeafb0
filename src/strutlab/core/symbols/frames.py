"""Symbols for frames and the column analogy."""

from strutlab.core import dimensions as dim
from strutlab.core.symbols.registry import define

_ELASTIC_AREA = dim.dimension(-1, -1)

define("rigidity_ratio", "n", "relative rigidity of a member", dim.RATIO)
define("rotation", r"\theta", "rotation of a section", dim.ANGLE, signed=True)
define("M_static", "M_s", "bending moment in the released structure", dim.MOMENT, signed=True)
define("M_indeterminate", "M_i", "bending moment from the redundants", dim.MOMENT, signed=True)
define("column_area", "A", "area of the analogous column", _ELASTIC_AREA)
define("strip_area", r"\Delta A", "one member's area in the analogous column", _ELASTIC_AREA)
define("table_sum", "S", "total of a second moment about the origin", dim.dimension(-1, 1), signed=True)
define("x_frame", "x", "horizontal coordinate in a frame", dim.SPAN, signed=True)
define("y_frame", "y", "vertical coordinate in a frame", dim.SPAN, signed=True)
define("s", "s", "distance from the start of a member", dim.SPAN, signed=True)
define("dx", r"\delta_x", "movement to the right", dim.LENGTH, signed=True)
define("dy", r"\delta_y", "upward movement", dim.LENGTH, signed=True)
