"""Euler's column."""

import strutlab as sl
from strutlab.homework import Slip, define

LECTURE = "02-euler"

define(
    "euler-load",
    "The Euler load",
    """A steel strut {L} long is pinned at both ends. Its least second moment of area is {I}, and $E$ is {E}.
    At what load does it buckle?""",
    numbers={"L": "3 to 6 by 0.25 m", "I": "0.4 to 1.6 by 0.1 x 10^6 mm4", "E": "200 or 205 or 210 GPa"},
    model=lambda L, I, E: sl.Column(length=L, E=E, I=I).buckling(),
    find="P_cr",
    slips=[Slip("This is the load of a cantilever. Between two pins the effective length is L.", L=lambda L: 2 * L)],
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
    slips=[Slip("This is the load about the strong axis. A strut buckles about its weak one.", axis="major")],
    lecture=LECTURE,
    points=2,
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
