"""Symbols for sections and short columns."""

from strutlab.core import dimensions as dim
from strutlab.core.symbols.registry import define

define("b", "b", "width", dim.LENGTH)
define("d", "d", "depth", dim.LENGTH)
define("D", "D", "outer diameter", dim.LENGTH)
define("t", "t", "thickness", dim.LENGTH)
define("t_f", "t_f", "thickness of the flange", dim.LENGTH)
define("t_w", "t_w", "thickness of the web", dim.LENGTH)
define("gap", "g", "clear gap between two parts", dim.LENGTH)
define("spacing", "s", "distance between the centroids of two parts", dim.LENGTH)

define("x_c", r"\bar{x}", "position of the centroid along the x axis", dim.LENGTH, signed=True)
define("y_c", r"\bar{y}", "position of the centroid along the y axis", dim.LENGTH, signed=True)
define("c_top", "c_t", "distance from the centroid to the top fibre", dim.LENGTH)
define("c_bottom", "c_b", "distance from the centroid to the bottom fibre", dim.LENGTH)
define("c_left", "c_l", "distance from the centroid to the left-hand fibre", dim.LENGTH)
define("c_right", "c_r", "distance from the centroid to the right-hand fibre", dim.LENGTH)
define("Ixx", "I_{xx}", "second moment of area about the x axis", dim.INERTIA)
define("Iyy", "I_{yy}", "second moment of area about the y axis", dim.INERTIA)
define("Ixy", "I_{xy}", "product of area", dim.INERTIA, signed=True)
define("I_min", r"I_{\min}", "least second moment of area", dim.INERTIA)
define("I_max", r"I_{\max}", "greatest second moment of area", dim.INERTIA)
define("theta_p", r"\theta_p", "angle from the x axis to the major axis, anticlockwise", dim.ANGLE, signed=True)
define("rx", "r_x", "radius of gyration about the x axis", dim.LENGTH)
define("ry", "r_y", "radius of gyration about the y axis", dim.LENGTH)
define("r_min", r"r_{\min}", "least radius of gyration", dim.LENGTH)
define("r_max", r"r_{\max}", "greatest radius of gyration", dim.LENGTH)
define("Zx", "Z_x", "least section modulus about the x axis", dim.MODULUS)
define("Zy", "Z_y", "least section modulus about the y axis", dim.MODULUS)

define("ex", "e_x", "eccentricity along the x axis", dim.LENGTH, signed=True)
define("ey", "e_y", "eccentricity along the y axis", dim.LENGTH, signed=True)
define("Mx", "M_x", "moment about the x axis", dim.MOMENT, signed=True)
define("My", "M_y", "moment about the y axis", dim.MOMENT, signed=True)
define("allowable_direct", "F_a", "allowable direct stress", dim.STRESS)
define("allowable_bending", "F_b", "allowable bending stress", dim.STRESS)
