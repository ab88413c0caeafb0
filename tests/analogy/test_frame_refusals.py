"""What the column analogy cannot treat is refused, with the reason."""

import pytest
import sympy as sp

from strutlab import Bow, Frame, InputError, LinearLoad, Member, PointLoad, UniformLoad
from strutlab import symbols as S

PLACES = {"A": (0, 0), "B": (0, 4), "C": (3, 4), "D": (6, 4), "E": (6, 0)}
ENDS = {"A": "fixed", "E": "fixed"}
a, b = sp.symbols("a b")


def frame(walk="AB BC CD DE", supports=ENDS, **more):
    nodes = {node: place for node, place in PLACES.items() if node in walk}
    return Frame(more.pop("nodes", nodes), [Member(*ends, 1) for ends in walk.split()], supports, **more).analogy()


def beam(end=(6, 0), **member):
    return Frame({"A": (0, 0), "E": end}, [Member("A", "E", **member)], ENDS).analogy()


LOOP = "AB BD DE EA"
REFUSALS = [
    ("is branched", lambda: frame("AB BC BE")),
    ("has a second cell", lambda: frame("AB BD DE EA AD", {})),
    ("chain is broken", lambda: frame("AB DE")),
    ("in order", lambda: frame("AB CB CD DE")),
    ("No member reaches node C", lambda: frame("AB BE", nodes=PLACES)),
    ("not at an end", lambda: frame(supports=ENDS | {"C": "pinned"})),
    ("end E must be", lambda: frame(supports={"A": "fixed"})),
    ("only a closed loop", lambda: frame(supports={"A": "fixed", "E": "roller"})),
    ("Did you mean 'pinned'", lambda: frame(supports={"A": "fixed", "E": "pined"})),
    ("Unknown node 'Z'", lambda: frame(forces={"Z": (1, 0)})),
    ("4 hinges and pins", lambda: frame(supports={"A": "pinned", "E": "pinned"}, hinges=["B", "D"])),
    ("in one line", lambda: frame(hinges=["B", "C", "D"])),
    ("both fixed and in hinges", lambda: frame(hinges=["A"])),
    ("do not balance", lambda: frame(LOOP, {}, forces={"B": (1, 0)})),
    ("do not balance", lambda: frame(LOOP, {"A": "pinned"}, forces={"B": (a, 0)})),
    ("ground makes a second cell", lambda: frame(LOOP, {"A": "pinned", "E": "pinned"})),
    ("plumb", lambda: frame(LOOP, {"A": "pinned", "B": "roller"})),
    ("double back", lambda: frame("AB BE", nodes={"A": (0, 0), "B": (0, 5), "E": (0, 2)})),
    ("must be a pair", lambda: frame(forces={"B": 5})),
    ("must be a mapping", lambda: frame(supports=["A", "E"])),
    ("at least one Member", lambda: Frame(PLACES, [])),
    ("at most 1,000", lambda: Frame(PLACES, [Member("A", "B")] * 1001)),
    ("letters and digits", lambda: Member("A", r"\input{x}")),
    ("both ends are A", lambda: Member("A", "A")),
    ("no length", lambda: beam((0, 0))),
    ("plain number", lambda: beam(("6 m", 0), loads=UniformLoad(3))),
    ("plain number", lambda: beam(EI="3 kN m2")),
    ("EI must be positive", lambda: beam(EI=-1)),
    ("positive all along", lambda: beam(EI=3 - S.s)),
    ("positive and smooth", lambda: beam(EI=(S.s - 3) ** 2 - 1)),
    ("positive and smooth", lambda: beam(EI=(S.s - 2) ** 2)),
    ("must be smooth", lambda: beam(EI=sp.Piecewise((1, S.s < 2), (2, True)))),
    ("in which unit", lambda: beam(("6 m", 0), EI=S.EI * (1 + S.s / 6) ** 3)),
    ("begin at distance 0", lambda: beam(EI={1: 2})),
    ("steps of EI must be in order", lambda: beam(EI={0: 2, 7: 1})),
    ("order of a load and a step", lambda: beam(EI={0: 2, b: 1}, loads=PointLoad(1, a))),
    ("off member AE", lambda: beam(loads=PointLoad(1, at=7))),
    ("off member AE", lambda: beam(loads=PointLoad(1, at=a)).function("M_A")(a=7)),
    ("start before its end", lambda: beam(loads=LinearLoad(1, 2, start=4, end=2))),
    ("takes PointLoad", lambda: beam(loads=[Bow(1)])),
    ("upright or overhang", lambda: beam((0, 6), vertical=UniformLoad(1))),
    ("upright or overhang", lambda: beam(shape="circle", rise=5, vertical=UniformLoad(1))),
    ("along the arc", lambda: beam(shape="parabola", rise=2, weight=UniformLoad(1))),
    ("half its chord", lambda: beam(radius=2)),
    ("which curve", lambda: beam(rise=2)),
    ("not both", lambda: beam(rise=2, radius=5)),
    ("needs shape='parabola'", lambda: beam(secant=True)),
    ("distance along a member", lambda: beam((S.s, 0))),
    ("must be positive", lambda: beam((a, 0), loads=UniformLoad(1)).given(a=-2)),
    ("at most 30 symbols", lambda: beam(loads=[PointLoad(each) for each in sp.symbols("W:31")])),
    (
        "both ends 'fixed'",
        lambda: Frame({"A": (0, 0), "E": (1, 0)}, [Member("A", "E")], ENDS | {"A": "pinned"}).stiffness(),
    ),
    ("Unknown convention", lambda: Frame({"A": (0, 0), "E": (1, 0)}, [Member("A", "E")], ENDS).stiffness("up")),
]


@pytest.mark.parametrize(("message", "attempt"), REFUSALS, ids=[message for message, _ in REFUSALS])
def test_refusal(message, attempt):
    with pytest.raises(InputError, match=message):
        attempt()
