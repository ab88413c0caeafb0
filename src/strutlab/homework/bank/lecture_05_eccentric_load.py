"""Eccentric load."""

import strutlab as sl
from strutlab.homework import Slip, define
from strutlab.homework.bank import slips

LECTURE = "05-eccentric-load"

define(
    "eccentric-deflection",
    "Deflection under an offset load",
    """A pin-ended strut is {L} long, with $I$ = {I} and $E$ = {E}. A thrust of {P} acts {e} off its axis, on the same
    side at both ends. How far does the middle of the strut move sideways?""",
    numbers={
        "L": "3.5 to 4.5 by 0.25 m",
        "I": "2 to 2.8 by 0.2 x 10^6 mm4",
        "E": "200 GPa",
        "P": "70 to 110 by 10 kN",
        "e": "10 to 25 by 5 mm",
    },
    model=lambda L, I, E, P, e: sl.Column(length=L, E=E, I=I).bending(P, sl.Eccentricity(e)),
    find="y_max",
    slips=[slips.DEGREES, slips.WHOLE_ANGLE],
    lecture=LECTURE,
    points=2,
)

define(
    "secant-stress",
    "The secant formula",
    """A steel tube, {D} in outside diameter with a wall {t} thick, is {L} long between pins. A load of {P} acts
    parallel to its axis and {e} from it. With $E$ = {E}, find the greatest compressive stress.""",
    numbers={
        "D": "110 to 130 by 5 mm",
        "t": "8 or 9 or 10 mm",
        "L": "4 to 5 by 0.25 m",
        "P": "110 to 150 by 10 kN",
        "e": "15 to 25 by 5 mm",
        "E": "200 or 210 GPa",
    },
    model=lambda D, t, L, P, e, E: sl.Column(length=L, E=E, section=sl.Tube(D, thickness=t)).bending(
        P, sl.Eccentricity(e)
    ),
    find="sigma_max",
    slips=[slips.SECANT_LEFT_OUT, slips.DEGREES, slips.WHOLE_ANGLE, slips.NO_DIRECT_STRESS, slips.LEAST_STRESS],
    lecture=LECTURE,
    points=3,
)

define(
    "bracket-on-a-post",
    "A bracket on a post",
    """A post {L} high is fixed at its base and free at its top, and its rigidity is {EI}. A bracket at the top carries
    a vertical load of {P} at {e} from the axis. Find the size of the greatest bending moment.""",
    numbers={
        "L": "3 to 4 by 0.25 m",
        "EI": "1200 to 1800 by 100 kN m2",
        "P": "60 to 100 by 10 kN",
        "e": "100 to 200 by 25 mm",
    },
    model=lambda L, EI, P, e: sl.Column(length=L, EI=EI, base="fixed", top="free").bending(P, sl.Eccentricity(top=-e)),
    find="M_max",
    slips=[
        slips.SECANT_LEFT_OUT,
        slips.DEGREES,
        Slip("The wrong K: this angle in the secant is for a column pinned at both ends.", L=lambda L: L / 2),
    ],
    lecture=LECTURE,
    points=2,
)

define(
    "greatest-eccentricity",
    "How far off centre?",
    """A solid steel column, {D} in diameter and {L} long, is pinned at both ends and carries {P}. The stress must
    nowhere exceed {limit}. With $E$ = {E}, how far from the axis may the load act?""",
    numbers={
        "D": "80 to 90 by 5 mm",
        "L": "3 to 3.6 by 0.2 m",
        "P": "120 to 180 by 10 kN",
        "limit": "120 to 160 by 10 MPa",
        "E": "200 GPa",
    },
    model=lambda D, L, P, limit, E: (
        sl.Column(length=L, E=E, section=sl.Circle(D)).bending(P, sl.Eccentricity()).solve("e", sigma_max=limit)
    ),
    find="e",
    slips=[slips.SECANT_LEFT_OUT, slips.DEGREES, slips.RADIUS_FOR_DIAMETER],
    lecture=LECTURE,
    points=4,
)

define(
    "derive-secant-moment",
    "Derive the moment under an offset load",
    """A pin-ended column of length $L$ carries a thrust $P$ at an eccentricity $e$, on the same side at both ends.
    Measure $y$ from the straight axis. With $k^2 = P/EI$, derive the greatest bending moment in terms of $P$, $e$,
    $k$ and $L$.""",
    model=lambda: sl.Column().bending(sl.symbols.P, sl.Eccentricity()),
    find="M_max",
    slips=[slips.SECANT_LEFT_OUT, slips.WHOLE_ANGLE],
    lecture=LECTURE,
    points=3,
)
