"""Stability and buckling."""

import strutlab as sl
from strutlab.homework import Slip, define
from strutlab.homework.bank import first_steps, slips

LECTURE = "01-stability"

define(
    "crushing-load",
    "A block that cannot buckle",
    """A round concrete pedestal, {D} in diameter, is too short to buckle. The concrete crushes at {sigma_c}.
    What central load may it carry with a safety factor of {F}?""",
    numbers={"D": "200 to 450 by 25 mm", "sigma_c": "20 to 40 by 5 MPa", "F": "2.5 or 3 or 3.5"},
    model=lambda D, sigma_c, F: sl.Column(section=sl.Circle(D)).strength(
        "short-column", sigma_c=sigma_c, safety_factor=F
    ),
    find="P_safe",
    slips=[slips.NO_SAFETY_FACTOR, slips.RADIUS_FOR_DIAMETER, slips.DIAMETER_HALVED, slips.FACTOR_MULTIPLIED],
    lecture=LECTURE,
)

define(
    "rigid-bar-side-spring",
    "A rigid bar held by a spring",
    """A rigid bar {L} tall stands on a pin. A horizontal spring of stiffness {kappa} holds it at a height of {h}.
    What vertical load at the top puts the upright bar in neutral equilibrium?""",
    numbers={"L": "2 to 3.5 by 0.25 m", "h": "1.1 to 1.8 by 0.1 m", "kappa": "20 to 80 by 5 kN/m"},
    model=lambda L, h, kappa: first_steps.bar_on_side_spring(L, h, kappa),
    find="P_cr",
    slips=[
        Slip("This is for a spring at the top of the bar.", h=lambda L: L),
        Slip("The load acts at the top of the bar, not at the height of the spring.", L=lambda h: h),
    ],
    lecture=LECTURE,
    points=2,
)

define(
    "derive-rigid-bar",
    "A rigid bar on a rotational spring",
    r"""A rigid bar of length $L$ stands on a pin, where a spring resists a tilt $\theta$ with the moment $\mu\theta$.
    A vertical load acts at the top. Derive the load at which the upright bar stops being stable, in terms of $L$
    and $\mu$ (type `mu`).""",
    model=first_steps.bar_on_rotational_spring,
    find="P_cr",
    lecture=LECTURE,
    points=2,
)

define(
    "crush-or-buckle",
    "Crushing or buckling?",
    r"""A straight steel rod, {D} in diameter and {L} long, is pinned at both ends. It yields at {sigma_y}, and $E$
    is {E}. A slender rod would buckle at $\pi^2EI/L^2$. At what load does this one fail?""",
    numbers={"D": "50 to 80 by 5 mm", "L": "0.4 to 0.7 by 0.05 m", "sigma_y": "235 or 250 or 275 MPa", "E": "200 GPa"},
    model=lambda D, L, sigma_y, E: first_steps.crush_or_buckle(
        sl.Column(length=L, E=E, section=sl.Circle(D)).buckling(sigma_y=sigma_y)
    ),
    find="P_failure",
    slips=[
        Slip("This is Euler's load, but the rod is stocky: compare that stress with the yield stress.", find="P_cr"),
        slips.RADIUS_FOR_DIAMETER,
    ],
    lecture=LECTURE,
    points=2,
)
