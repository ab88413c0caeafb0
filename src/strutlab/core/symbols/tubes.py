"""Symbols for thick cylinders. Stress is positive in tension."""

from strutlab.core import dimensions as dim
from strutlab.core.symbols.registry import define

define("nu", r"\nu", "Poisson's ratio", dim.RATIO)
define("wall_ratio", r"\beta", "wall thickness over the diameter of the bore", dim.RATIO)
define("thin_error", r"\eta", "error of the thin-wall formula", dim.RATIO)
define("hoop_ratio", "m", "peak hoop stress of the inner tube over that of the outer", dim.RATIO)
define("axial_strain", r"\varepsilon_z", "axial strain", dim.RATIO, signed=True)

define("p_inner", "p_i", "pressure in the bore", dim.STRESS, signed=True)
define("p_outer", "p_o", "pressure on the outside", dim.STRESS, signed=True)
define("p_contact", "p_f", "contact pressure from the fit", dim.STRESS, signed=True)
define("p_junction", "p_j", "pressure at a junction", dim.STRESS, signed=True)
define("lame_a", "a", "Lamé's constant: the mean of the hoop and radial stresses", dim.STRESS, signed=True)
define("lame_b", "b", "Lamé's constant for the part that varies with the radius", dim.FORCE, signed=True)
define("hoop", r"\sigma_\theta", "hoop stress", dim.STRESS, signed=True)
define("hoop_max", r"\sigma_{\theta,\max}", "greatest hoop stress", dim.STRESS, signed=True)
define("hoop_min", r"\sigma_{\theta,\min}", "least hoop stress", dim.STRESS, signed=True)
define("radial", r"\sigma_r", "radial stress", dim.STRESS, signed=True)
define("axial", r"\sigma_z", "axial stress", dim.STRESS, signed=True)
define("shear_max", r"\tau_{\max}", "greatest shear stress", dim.STRESS)

define("radius", "r", "distance from the axis", dim.LENGTH, signed=True)
define("r_inner", "r_i", "radius of the bore", dim.LENGTH)
define("r_junction", "r_j", "radius of a junction", dim.LENGTH)
define("r_outer", "r_o", "outside radius", dim.LENGTH)
define("d_inner", "d_i", "inside diameter", dim.LENGTH)
define("d_junction", "d_j", "diameter of a junction", dim.LENGTH)
define("d_outer", "d_o", "outside diameter", dim.LENGTH)
define("wall", "t", "wall thickness", dim.LENGTH)
define("interference", r"\delta", "radial interference", dim.LENGTH, signed=True)
define("movement", "u", "radial movement", dim.LENGTH, signed=True)
