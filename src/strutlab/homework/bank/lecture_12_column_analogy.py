"""The column analogy."""

from typing import Any

import strutlab as sl
from strutlab.analogy import Frame
from strutlab.core.values import Input
from strutlab.homework import Slip, define

LECTURE = "12-column-analogy"


def _beam(span: Input, *loads: Any, EI: Input = None, far: str = "fixed") -> Frame:
    member = sl.Member("A", "B", EI=sl.symbols.EI if EI is None else EI, loads=loads)
    return Frame(nodes={"A": (0, 0), "B": (span, 0)}, members=[member], supports={"A": "fixed", "B": far})


def _portal(span: Input, height: Input, ratio: Input, feet: str, *loads: Any) -> Frame:
    """`ratio` is the rigidity of the beam over that of the legs."""
    EI = sl.symbols.EI
    return Frame(
        nodes={"A": (0, 0), "B": (0, height), "C": (span, height), "D": (span, 0)},
        members=[
            sl.Member("A", "B", EI=EI),
            sl.Member("B", "C", EI=ratio * EI, loads=loads),
            sl.Member("C", "D", EI=EI),
        ],
        supports={"A": feet, "D": feet},
    )


define(
    "fixed-end-moment",
    "A built-in beam with a point load",
    """A uniform beam AB, {L} long, is built in at both ends. A load of {W} acts downwards at {a} from A. Use the column
    analogy to find the bending moment at A, with sagging positive.""",
    numbers={"L": "7 to 10 by 0.5 m", "W": "30 to 90 by 10 kN", "a": "1.5 to 3 by 0.5 m"},
    model=lambda L, W, a, far="fixed": _beam(L, sl.PointLoad(W, at=a), far=far).analogy(),
    find="M_A",
    slips=[
        Slip("This is the moment at B, the end farther from the load.", find="M_B"),
        Slip("This is for a beam that is pinned at B.", far="pinned"),
        Slip("This is for a load at midspan.", a=lambda L: L / 2),
    ],
    lecture=LECTURE,
    points=2,
)

define(
    "stiffness-of-a-stepped-beam",
    "The stiffness of a stepped beam",
    """A beam AB is {L} long and built in at B. The half next to B has a rigidity of {EI}, and the half next to A is {n}
    times as rigid. End A is held against moving sideways. What moment there turns it through one radian?""",
    numbers={"L": "6 to 10 by 1 m", "EI": "8000 to 16000 by 1000 kN m2", "n": "1.5 or 2 or 2.5 or 3"},
    model=lambda L, EI, n: _beam(L, EI={0: n * EI, L / 2: EI}).stiffness(),
    find="stiffness_A",
    slips=[
        Slip("This is the stiffness at B, the more flexible end.", find="stiffness_B"),
        Slip("This is for a uniform beam. The step narrows the analogous column.", n=1),
        Slip("The width of the analogous column is 1/EI, so the more rigid half is the narrower.", n=lambda n: 1 / n),
    ],
    lecture=LECTURE,
    points=4,
)

define(
    "portal-under-uniform-load",
    "A portal frame under a uniform load",
    """A portal frame ABCD is fixed at its feet A and D. The legs are {h} high and the beam BC spans {L}. The beam is
    {n} times as rigid as a leg, and carries {w} downwards. Find the bending moment at the corner B, positive if it
    puts the inside of the frame in tension.""",
    numbers={"h": "3.5 to 5 by 0.5 m", "L": "6 to 10 by 1 m", "n": "1.5 or 2 or 3", "w": "10 to 30 by 5 kN/m"},
    model=lambda h, L, n, w, feet="fixed": _portal(L, h, n, feet, sl.UniformLoad(w)).analogy(),
    find="M_B",
    slips=[
        Slip("This is the moment at the foot A.", find="M_A"),
        Slip("This is for pinned feet.", feet="pinned"),
        Slip("This gives the beam the same rigidity as the legs.", n=1),
        Slip("The width of the analogous column is 1/EI, so the more rigid beam is the narrower.", n=lambda n: 1 / n),
    ],
    lecture=LECTURE,
    points=5,
)

define(
    "derive-half-span-moment",
    "Derive a fixed-end moment",
    """A uniform beam AB of length $L$ is built in at both ends. The half next to A carries $w$ per unit length,
    downwards. Use the column analogy to derive the bending moment at A, with sagging positive.""",
    model=lambda end=sl.symbols.L / 2: _beam(sl.symbols.L, sl.UniformLoad(end=end)).analogy(),
    find="M_A",
    slips=[
        Slip("This is the moment at B, the unloaded end.", find="M_B"),
        Slip("This is for a load over the whole span.", end=None),
    ],
    lecture=LECTURE,
    points=3,
)
