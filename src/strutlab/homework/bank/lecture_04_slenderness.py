"""Slenderness and the empirical formulas."""

import strutlab as sl
from strutlab.homework import Slip, define
from strutlab.homework.bank import slips

LECTURE = "04-slenderness"

define(
    "slenderness-of-a-post",
    "The slenderness of a post",
    """A timber post, {b} by {d} in section and {L} long, is fixed at both ends. Find its slenderness ratio $KL/r$,
    with the theoretical $K$.""",
    numbers={"b": "75 or 90 or 100 mm", "d": "125 to 175 by 25 mm", "L": "3 to 5 by 0.25 m"},
    model=lambda b, d, L, base="fixed", top="fixed", axis="minor": sl.Column(
        length=L, section=sl.Rectangle(b, d), base=base, top=top, axis=axis
    ).strength("classification"),
    find="slenderness",
    slips=[slips.STRONG_AXIS, slips.PINNED_ENDS, slips.CANTILEVER, slips.counted_twice(0.5)],
    lecture=LECTURE,
)

define(
    "rankine-cast-iron",
    "A cast-iron column by Rankine's formula",
    r"""A hollow cast-iron column {L} long is fixed at both ends. Its outside diameter is {D} and its wall is {t} thick.
    Rankine's constants for pinned ends are $\sigma_c$ = {sigma_c} and $a$ = {a}. Find the safe load with a safety
    factor of {F}.""",
    numbers={
        "L": "4 to 6.5 by 0.5 m",
        "D": "160 to 240 by 20 mm",
        "t": "20 or 25 mm",
        "sigma_c": "550 MPa",
        "a": "1/1600",
        "F": "4 or 5 or 6",
    },
    model=lambda L, D, t, sigma_c, a, F, base="fixed", top="fixed": sl.Column(
        length=L, section=sl.Tube(D, thickness=t), base=base, top=top
    ).strength("rankine", sigma_c=sigma_c, a=a, safety_factor=F),
    find="P_safe",
    slips=[slips.NO_SAFETY_FACTOR, slips.ONE_LEFT_OUT, slips.PINNED_ENDS, slips.counted_twice(0.5)],
    lecture=LECTURE,
    points=3,
)

define(
    "euler-or-johnson",
    "Euler or Johnson?",
    """A pin-ended steel strut is {D} in diameter and {L} long. It yields at {sigma_y}, and $E$ is {E}. Decide whether
    Euler's curve or Johnson's tangent parabola applies, and find the failure load.""",
    numbers={"D": "50 to 65 by 5 mm", "L": "0.7 to 1.1 by 0.05 m", "sigma_y": "250 or 275 or 300 MPa", "E": "200 GPa"},
    model=lambda D, L, sigma_y, E, formula="johnson": sl.Column(length=L, E=E, section=sl.Circle(D)).strength(
        formula, sigma_y=sigma_y
    ),
    find="P_failure",
    slips=[
        Slip("This is Euler's load, but the strut is too stocky for Euler's formula.", formula="euler"),
        slips.RADIUS_FOR_DIAMETER,
        slips.DIAMETER_HALVED,
    ],
    lecture=LECTURE,
    points=3,
)

define(
    "rankine-longest-strut",
    "How long may the strut be?",
    r"""A mild-steel tube has an area of {A} and a radius of gyration of {r}. Pinned at both ends, it is to carry {P}
    with a safety factor of {F}. Use Rankine's formula, with $\sigma_c$ = {sigma_c} and $a$ = {a}, to find its
    greatest length.""",
    numbers={
        "A": "1800 to 2200 by 100 mm2",
        "r": "36 to 42 by 2 mm",
        "P": "90 to 130 by 10 kN",
        "F": "2.5 or 3",
        "sigma_c": "320 MPa",
        "a": "1/7500",
    },
    model=lambda A, r, P, F, sigma_c, a: (
        sl.Column(section=sl.Tabulated(A=A, r=r))
        .strength("rankine", sigma_c=sigma_c, a=a, safety_factor=F)
        .solve("L", P_safe=P)
    ),
    find="L",
    slips=[Slip("A strut this long fails at the working load: the safety factor has been forgotten.", F=1)],
    lecture=LECTURE,
    points=4,
)

define(
    "derive-euler-limit",
    "Derive the limit of Euler's formula",
    r"""Euler's formula holds only while the critical stress is below the yield stress. Derive the least slenderness
    ratio for which it holds, in terms of $E$ and $\sigma_y$ (type `sigma_y`).""",
    model=lambda formula="euler": sl.derive(formula),
    find="slenderness_limit",
    slips=[Slip("This is where Johnson's parabola meets Euler's curve, at half the yield stress.", formula="johnson")],
    lecture=LECTURE,
    points=2,
)
