"""End conditions."""

import strutlab as sl
from strutlab.homework import Slip, define
from strutlab.homework.bank import slips

LECTURE = "03-end-conditions"

define(
    "cantilever-mast",
    "A mast",
    """A steel tube, {D} in outside diameter with a wall {t} thick, is set in concrete and stands {L} high. Its top is
    free. With $E$ = {E}, what weight at the top makes it buckle? Leave out the weight of the tube.""",
    numbers={"D": "80 to 140 by 10 mm", "t": "4 to 8 by 1 mm", "L": "4 to 7 by 0.5 m", "E": "200 or 210 GPa"},
    model=lambda D, t, L, E, base="fixed", top="free": sl.Column(
        length=L, E=E, section=sl.Tube(D, thickness=t), base=base, top=top
    ).buckling(),
    find="P_cr",
    slips=[
        slips.PINNED_ENDS,
        slips.FIXED_ENDS,
        slips.ONE_END_PINNED,
        slips.counted_twice(2),
        Slip("The bore is the outside diameter less two walls, not one.", t=lambda t: t / 2),
    ],
    lecture=LECTURE,
    points=2,
)

define(
    "fixed-pinned-prop",
    "A prop with one end built in",
    """A solid steel prop, {D} in diameter and {L} long, is built in at its foot and pinned at its head. With $E$ = {E}
    and a safety factor of {F} against buckling, find the safe load.""",
    numbers={"D": "40 to 70 by 5 mm", "L": "3 to 4.5 by 0.25 m", "E": "200 or 210 GPa", "F": "2.5 or 3 or 3.5"},
    model=lambda D, L, E, F, base="fixed", top="pinned": sl.Column(
        length=L, E=E, section=sl.Circle(D), base=base, top=top
    ).strength("euler", safety_factor=F),
    find="P_safe",
    slips=[
        slips.NO_SAFETY_FACTOR,
        slips.PINNED_ENDS,
        slips.FIXED_ENDS,
        slips.CANTILEVER,
        slips.counted_twice(0.5**0.5),
        slips.RADIUS_FOR_DIAMETER,
        slips.DIAMETER_HALVED,
    ],
    lecture=LECTURE,
    points=2,
)

define(
    "link-in-two-planes",
    "A link held differently in two planes",
    """A steel link {L} long has a rectangular section, {b} thick and {d} deep. The pin at each end lets it turn freely
    when it bends about its strong axis, but holds the end fixed when it bends about its weak axis. With $E$ = {E},
    find the load at which it buckles.""",
    numbers={"L": "1.4 to 2 by 0.1 m", "b": "20 to 24 by 1 mm", "d": "28 to 36 by 2 mm", "E": "200 or 210 GPa"},
    model=lambda L, b, d, E, weak="fixed", strong="pinned", axis=None: sl.Column(
        length=L,
        E=E,
        section=sl.Rectangle(b, d),
        base={"x": strong, "y": weak},
        top={"x": strong, "y": weak},
        axis=axis,
    ).buckling(),
    find="P_cr",
    slips=[
        Slip("This is the load about the weak axis. Work out both axes, each with its own K.", axis="y"),
        Slip("The wrong K: about the weak axis the ends are fixed, not pinned.", weak="pinned"),
        Slip("The wrong K: about the strong axis the ends are pinned, not fixed.", strong="fixed", axis="x"),
    ],
    lecture=LECTURE,
    points=4,
)

define(
    "derive-fixed-free",
    "Derive the load of a cantilever column",
    r"""A column of length $L$ and rigidity $EI$ is fixed at its base and free at its top, which sways by $\delta$
    under a vertical load $P$. Measure $x$ up from the base, and derive the critical load in terms of $E$, $I$
    and $L$.""",
    model=lambda base="fixed", top="free": sl.Column(base=base, top=top).buckling(),
    find="P_cr",
    slips=[slips.PINNED_ENDS, slips.FIXED_ENDS],
    lecture=LECTURE,
    points=3,
)

define(
    "derive-fixed-pinned",
    "Derive the condition for a fixed and pinned column",
    """A column of length $L$ is fixed at its base and pinned at its top, where a side force $H$ holds it in line.
    Measure $x$ up from the base. With $k^2 = P/EI$, derive the equation that $kL$ must satisfy for the column to
    stand bent.""",
    model=lambda base="fixed", top="pinned": sl.Column(base=base, top=top).buckling(),
    find="characteristic equation",
    slips=[slips.PINNED_ENDS, slips.CANTILEVER],
    lecture=LECTURE,
    points=4,
)
