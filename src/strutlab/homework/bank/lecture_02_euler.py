"""Euler's column."""

import strutlab as sl
from strutlab.homework import Slip, define
from strutlab.homework.bank import slips

LECTURE = "02-euler"

define(
    "euler-load",
    "The Euler load",
    """A steel strut {L} long is pinned at both ends. Its least second moment of area is {I}, and $E$ is {E}.
    At what load does it buckle?""",
    numbers={"L": "4 to 6.5 by 0.25 m", "I": "0.4 to 1.6 by 0.1 x 10^6 mm4", "E": "200 or 205 or 210 GPa"},
    model=lambda L, I, E, **ends: sl.Column(length=L, E=E, I=I, **ends).buckling(),
    find="P_cr",
    slips=[slips.CANTILEVER, slips.FIXED_ENDS],
    lecture=LECTURE,
)

define(
    "euler-flat-bar",
    "A flat bar",
    """A steel bar, {b} by {d} in section and {L} long, has a ball joint at each end. With $E$ = {E}, find its
    critical load.""",
    numbers={"b": "20 to 30 by 2 mm", "d": "45 to 80 by 5 mm", "L": "1.2 to 2.4 by 0.1 m", "E": "200 GPa"},
    model=lambda b, d, L, E, axis="minor": sl.Column(length=L, E=E, section=sl.Rectangle(b, d), axis=axis).buckling(),
    find="P_cr",
    slips=[slips.STRONG_AXIS],
    lecture=LECTURE,
    points=2,
)

define(
    "strut-from-beam-test",
    "A strut tested as a beam",
    """A round bar is simply supported over a span of {L}. A load of {W} in all, spread evenly along it, deflects the
    middle by a further {delta}. The same length is then used as a strut with pinned ends. Find its Euler load.""",
    numbers={"L": "3 to 5 by 0.5 m", "W": "0.8 to 2 by 0.2 kN", "delta": "8 to 16 by 1 mm"},
    model=lambda L, W, delta, **test: sl.derive("beam-test", L=L, W=W, delta=delta, **test),
    find="P_cr",
    slips=[
        Slip("The wrong beam-deflection coefficient: this one is for a point load at midspan.", load="central"),
        Slip("The wrong beam-deflection coefficient: this one is for built-in ends.", W=lambda W: W / 5),
    ],
    lecture=LECTURE,
    points=3,
)

define(
    "size-a-push-rod",
    "Sizing a push rod",
    """A solid round push rod, {L} between its pins, must carry {P} with a safety factor of {F} against buckling.
    With $E$ = {E}, find the least diameter.""",
    numbers={"L": "1500 to 2500 by 250 mm", "P": "8 to 24 by 2 kN", "F": "2.5 or 3 or 4", "E": "200 or 210 GPa"},
    model=lambda L, P, F, E: (
        sl.Column(length=L, E=E, section=sl.Circle()).strength("euler", safety_factor=F).solve("D", P_safe=P)
    ),
    find="D",
    slips=[
        Slip("A rod of this size buckles at the working load: the safety factor has been forgotten.", F=1),
        Slip("This is the radius, and the question asks for the diameter.", P=lambda P: P / 2**4),
    ],
    lecture=LECTURE,
    points=3,
)

define(
    "derive-pinned-pinned",
    "Derive Euler's formula",
    """A straight column of length $L$ and rigidity $EI$ is pinned at both ends and carries a thrust $P$. Take moments
    about a cut at height $x$, solve for the deflection $y$, and so find the critical load in terms of $E$, $I$
    and $L$.""",
    model=lambda mode=1: sl.Column().buckling(mode),
    find="P_cr",
    slips=[Slip("This is the second mode. The column buckles at the smallest positive root.", mode=2)],
    lecture=LECTURE,
    points=3,
)
