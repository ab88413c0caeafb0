"""Beam-columns and ties."""

import strutlab as sl
from strutlab.homework import Slip, define
from strutlab.homework.bank import slips

LECTURE = "07-beam-columns"

BEAM_ONLY = Slip("This is for a beam with no axial force. The axial force changes the moment.", P=lambda P: 0 * P)

define(
    "strut-with-central-load",
    "A strut pushed at its middle",
    """A pin-ended strut {L} long has a rigidity of {EI} and carries a thrust of {P}. A side load of {W} acts at its
    middle. Find the greatest bending moment.""",
    numbers={
        "L": "3 to 4 by 0.25 m",
        "EI": "400 to 520 by 20 kN m2",
        "P": "100 to 150 by 10 kN",
        "W": "2 to 5 by 0.5 kN",
    },
    model=lambda L, EI, P, W: sl.Column(length=L, EI=EI).bending(P, sl.PointLoad(W)),
    find="M_max",
    slips=[BEAM_ONLY, slips.DEGREES, Slip("This is for a tie. A thrust makes the moment grow.", P=lambda P: -P)],
    lecture=LECTURE,
    points=2,
)

define(
    "coupling-rod",
    "A coupling rod",
    """A steel coupling rod, {b} wide and {d} deep, is {L} long between its pins. At speed it carries a thrust of {P}
    and a uniform inertia load of {w}, which bends it in the plane of its depth. It is held against buckling sideways.
    With $E$ = {E}, find the greatest compressive stress.""",
    numbers={
        "b": "45 or 50 mm",
        "d": "75 to 85 by 5 mm",
        "L": "2.4 to 2.8 by 0.1 m",
        "P": "90 to 130 by 10 kN",
        "w": "3 to 5 by 0.5 kN/m",
        "E": "200 or 210 GPa",
    },
    model=lambda b, d, L, P, w, E, axis="x": sl.Column(length=L, E=E, section=sl.Rectangle(b, d), axis=axis).bending(
        P, sl.UniformLoad(w)
    ),
    find="sigma_max",
    slips=[
        Slip("This uses the moment of a simple beam. The thrust magnifies it.", E=lambda E: 1e9 * E),
        slips.NO_DIRECT_STRESS,
        slips.DEGREES,
        slips.LEAST_STRESS,
        Slip("This is for bending about the weak axis, but the load acts in the plane of the depth.", axis="y"),
    ],
    lecture=LECTURE,
    points=4,
)

define(
    "sagging-tie",
    "A tie that sags",
    """A horizontal tie, {L} between its pins, has a rigidity of {EI}. It carries a pull of {T} and a uniform load
    of {w}. Find the greatest bending moment.""",
    numbers={
        "L": "4 to 6 by 0.5 m",
        "EI": "160 to 260 by 20 kN m2",
        "T": "40 to 90 by 10 kN",
        "w": "0.3 to 0.8 by 0.1 kN/m",
    },
    model=lambda L, EI, T, w: sl.Column(length=L, EI=EI).bending(-T, sl.UniformLoad(w)),
    find="M_max",
    slips=[
        Slip("This is for a beam with no axial force. The pull lessens the moment.", T=lambda T: 0 * T),
        Slip("This is for a strut. A pull straightens the bar, and the functions are hyperbolic.", T=lambda T: -T),
    ],
    lecture=LECTURE,
    points=3,
)

define(
    "derive-uniform-load-moment",
    "Derive the moment in a strut with a uniform load",
    """A pin-ended strut of length $L$ carries a thrust $P$ and a side load $w$ per unit length. With $k^2 = P/EI$,
    derive the greatest bending moment in terms of $w$, $k$ and $L$.""",
    model=lambda P=sl.symbols.P: sl.Column().bending(P, sl.UniformLoad()),
    find="M_max",
    slips=[Slip(BEAM_ONLY.message, P=0), slips.WHOLE_ANGLE],
    lecture=LECTURE,
    points=4,
)
