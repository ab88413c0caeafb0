"""Initial curvature and Perry-Robertson."""

import sympy as sp

import strutlab as sl
from strutlab.homework import Slip, define
from strutlab.homework.bank import slips

LECTURE = "06-initial-curvature"

NOT_MAGNIFIED = Slip(
    "This uses the bow of the unloaded strut. The thrust magnifies it.",
    rewrite=lambda formula: formula.limit(sl.symbols.P_E, sp.oo) if formula.has(sl.symbols.P_E) else formula,
)

define(
    "growth-of-a-bow",
    "How a bow grows",
    """A pin-ended strut, {L} long with a rigidity of {EI}, is bowed in a half sine wave that is {C_0} off the straight
    at the middle. How far off the straight is the middle under a thrust of {P}?""",
    numbers={
        "L": "3 to 3.6 by 0.2 m",
        "EI": "180 to 240 by 20 kN m2",
        "C_0": "4 to 9 by 1 mm",
        "P": "60 to 95 by 5 kN",
    },
    model=lambda L, EI, C_0, P: sl.Column(length=L, EI=EI).bending(P, sl.Bow(C_0)),
    find="y_max",
    slips=[
        NOT_MAGNIFIED,
        Slip(
            "This is only the movement under load. Add the bow that was there at the start.",
            rewrite=lambda formula: formula.subs(sl.symbols.C_0 * sl.symbols.P_E, sl.symbols.C_0 * sl.symbols.P),
        ),
    ],
    lecture=LECTURE,
    points=2,
)

define(
    "stress-in-a-bowed-tube",
    "Stress in a bowed tube",
    """A steel tube {L} long, {D} in outside diameter with a wall {t} thick, has a half-sine bow of {C_0}. It is pinned
    at both ends and carries {P}. With $E$ = {E}, find the greatest compressive stress.""",
    numbers={
        "L": "5 to 6 by 0.25 m",
        "D": "140 to 160 by 10 mm",
        "t": "8 or 10 mm",
        "C_0": "8 to 16 by 2 mm",
        "P": "180 to 260 by 20 kN",
        "E": "200 or 210 GPa",
    },
    model=lambda L, D, t, C_0, P, E: sl.Column(length=L, E=E, section=sl.Tube(D, thickness=t)).bending(P, sl.Bow(C_0)),
    find="sigma_max",
    slips=[NOT_MAGNIFIED, slips.NO_DIRECT_STRESS, slips.LEAST_STRESS],
    lecture=LECTURE,
    points=3,
)

define(
    "perry-robertson-stanchion",
    "A stanchion by Perry-Robertson",
    r"""A pin-ended stanchion {L} long has an area of {A}, and radii of gyration of {rx} and {ry}. The steel yields at
    {sigma_y}, and $E$ is {E}. Use the Perry-Robertson formula with $\eta = 0.003\,L/r$ to find the safe load, with a
    factor of {F} on the load.""",
    numbers={
        "L": "3.5 to 5.5 by 0.25 m",
        "A": "5800 to 7600 by 200 mm2",
        "rx": "88 or 90 mm",
        "ry": "50 to 53 by 1 mm",
        "sigma_y": "250 or 275 MPa",
        "E": "205 GPa",
        "F": "1.7 or 2",
    },
    model=lambda L, A, rx, ry, sigma_y, E, F, axis="y", eta="robertson": sl.Column(
        length=L, E=E, section=sl.Tabulated(A=A, rx=rx, ry=ry), axis=axis
    ).strength("perry-robertson", sigma_y=sigma_y, eta=eta, safety_factor=F),
    find="P_safe",
    slips=[
        slips.NO_SAFETY_FACTOR,
        Slip(slips.STRONG_AXIS.message, axis="x"),
        Slip("This is for a perfectly straight strut: the imperfection has been left out.", eta=0),
    ],
    lecture=LECTURE,
    points=4,
)

define(
    "derive-bow-growth",
    "Derive the growth of a bow",
    r"""Before it is loaded, a pin-ended strut has the shape $y_0 = C_0\sin(\pi x/L)$. Derive the distance of its middle
    from the straight under a thrust $P$, in terms of $C_0$, $P$ and the Euler load $P_E$ (type `C_0` and `P_E`).""",
    model=lambda: sl.Column().bending(sl.symbols.P, sl.Bow()),
    find="y_max",
    slips=[NOT_MAGNIFIED],
    lecture=LECTURE,
    points=3,
)
