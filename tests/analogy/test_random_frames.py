"""Seeded random frames, and finely divided curves, against the direct stiffness method."""

import random
from itertools import pairwise

import numpy as np
import pytest
import sympy as sp
from analogy.direct_stiffness import Element, analyse

from strutlab import Couple, Frame, LinearLoad, Member, PointLoad, UniformLoad
from strutlab import symbols as S


def loaded_member(dice, start, end, nodes):
    """The same random member, once for each method."""
    dx, dy = np.subtract(nodes[end], nodes[start])
    length, EI = np.hypot(dx, dy), dice.choice([1, 1.5, 2, 7])
    element, ways = Element(start, end, EI), {"loads": [], "vertical": [], "weight": []}
    for _ in range(dice.randrange(4)):
        way = dice.choice(["loads", "weight"] + ["vertical"] * bool(dx))
        ruler = abs(dx) / length if way == "vertical" else 1
        direction = np.array([dy, -dx]) / length if way == "loads" else np.array([0, -1])
        near, far = dice.uniform(0.05, 0.45) * length, dice.uniform(0.55, 0.95) * length
        first, last, kind = dice.randint(-9, 9), dice.randint(-9, 9), dice.randrange(4)
        if kind == 0:
            ways[way].append(PointLoad(first, far * ruler))
            element.points.append((far, *(first * direction), 0))
        elif kind == 1:
            ways[way].append(Couple(first, near * ruler))
            element.points.append((near, 0, 0, -first))
        elif kind == 2:
            ways[way].append(UniformLoad(first))
            element.spread(0, length, first, first, direction * ruler)
        else:
            ways[way].append(LinearLoad(first, last, near * ruler, far * ruler))
            element.spread(near, far, first, last, direction * ruler)
    return Member(start, end, EI, **ways), element


def random_frame(seed):
    dice, closed = random.Random(seed), seed % 3 == 0
    names = "ABCDEFG"[: dice.randint(4, 7)]
    sweep, way = (2 * np.pi if closed else 4.2) / len(names), dice.choice([1, -1])
    polar = [(dice.uniform(4, 8), way * sweep * (n + dice.uniform(-0.2, 0.2)) + seed) for n in range(len(names))]
    nodes = {n: (round(r * np.cos(t), 1), round(r * np.sin(t), 1)) for n, (r, t) in zip(names, polar, strict=True)}
    members, elements = zip(
        *(loaded_member(dice, *ends, nodes) for ends in pairwise(names + "A" * closed)), strict=True
    )
    if closed:
        supports = dice.choice([{"B": "fixed"}, {"A": "pinned", "C": "roller"}])
        free, pins = [node for node in names if supports.get(node) != "fixed"], 0
    else:
        supports = {end: dice.choice(["fixed", "pinned"]) for end in (names[0], names[-1])}
        free, pins = names[1:-1], list(supports.values()).count("pinned")
    hinges = dice.sample(free, min(len(free), dice.randint(0, 3 - pins)))
    forces = {node: (dice.randint(-9, 9), dice.randint(-9, 9)) for node in dice.sample(names, 2)}
    return Frame(nodes, members, supports, forces, hinges), analyse(nodes, elements, supports, forces, hinges)


def assert_agrees(derivation, expected, tolerance):
    for family in ("M_", ("H_", "V_"), ("dx_", "dy_", "rotation_")):
        wanted = {name: value for name, value in expected.items() if name.startswith(family) and name in derivation}
        size = max(map(abs, wanted.values()))
        assert {name: derivation.value(name) for name in wanted} == pytest.approx(wanted, abs=tolerance * size + 1e-9)
    assert derivation.verify()


@pytest.mark.parametrize("seed", range(24))
def test_random_frame(seed):
    frame, expected = random_frame(seed)
    derivation = frame.analogy()
    assert all(name in derivation for name in expected)
    assert_agrees(derivation, expected, 1e-7)
    assert derivation.function("M_BC")(np.array([0, derivation.value("L_BC")])) == pytest.approx(
        [expected["M_B"], expected["M_C"]], abs=1e-6
    )


def divided(curve, EI, load, count):
    """A curve from A to B as straight elements. `load` gives the force on the chord (dx, dy) at a share of the way."""
    names = ["A", *(f"n{n}" for n in range(1, count)), "B"]
    nodes = {name: curve(n / count) for n, name in enumerate(names)}
    elements = []
    for n, (start, end) in enumerate(pairwise(names)):
        chord, share = np.subtract(nodes[end], nodes[start]), (n + 0.5) / count
        elements.append(Element(start, end, EI(share)))
        length = np.hypot(*chord)
        elements[-1].spread(0, length, 1, 1, np.array(load(*chord, share)) / length)
    return nodes, elements


def arc(first, last):
    return lambda u: (5 * np.cos(first + (last - first) * u), 5 * np.sin(first + (last - first) * u))


def parabola(u):
    return 10 * u, 2 * u + 12 * u * (1 - u)


LOADS = {
    "loads": lambda dx, dy, u: (3 * dy, -3 * dx),
    "vertical": lambda dx, dy, u: (0, -3 * abs(dx)),
    "weight": lambda dx, dy, u: (0, -3 * np.hypot(dx, dy)),
}
CURVES = {
    "arch": (arc(2.8, 0.9), {"radius": 5}),
    "walked-backwards": (arc(0.4, 2.2), {"radius": -5}),
    "hanging": (arc(3.5, 5.5), {"radius": -5}),
    "horseshoe": (arc(3.8, -0.4), {"shape": "circle", "rise": 5 * (1 - np.cos(2.1))}),
    "parabola": (parabola, {"shape": "parabola", "rise": 3}),
    "parabola-backwards": (lambda u: parabola(1 - u), {"shape": "parabola", "rise": -3}),
}
REFUSED = {("horseshoe", "vertical"), ("parabola", "weight"), ("parabola-backwards", "weight")}


@pytest.mark.parametrize(("name", "way"), [(n, w) for n in CURVES for w in LOADS if (n, w) not in REFUSED])
def test_curved_member_on_a_leg(name, way):
    """The error of a polygon falls as the square of its sides, so two polygons give the curve by extrapolation."""
    curve, shape = CURVES[name]
    foot, supports, forces = (curve(1)[0] + 1, -7), {"A": "fixed", "C": "pinned"}, {"B": (4, 0)}
    answers = []
    for count in (20, 40):
        nodes, elements = divided(curve, lambda u: 2, LOADS[way], count)
        answers.append(analyse(nodes | {"C": foot}, [*elements, Element("B", "C", 1)], supports, forces))
    expected = {key: (4 * answers[1][key] - value) / 3 for key, value in answers[0].items()}
    members = [Member("A", "B", 2, **shape, **{way: UniformLoad(3)}), Member("B", "C", 1)]
    assert_agrees(Frame({"A": curve(0), "B": curve(1), "C": foot}, members, supports, forces).analogy(), expected, 1e-4)


@pytest.mark.parametrize(
    ("EI", "law"),
    [((8, 1), lambda u: (2 - u) ** 3), (1 + S.x**2 / 25, lambda u: 1 + 4 * u**2), (sp.exp(S.s / 10), np.exp)],
)
def test_varying_rigidity(EI, law):
    supports, forces, answers = {"A": "fixed", "C": "fixed"}, {"B": (4, 0)}, []
    for count in (20, 40):
        nodes, elements = divided(lambda u: (8 * u, 6 * u), law, lambda dx, dy, u: (0, -3 * dx * (u > 0.25)), count)
        answers.append(analyse(nodes | {"C": (8, 0)}, [*elements, Element("B", "C", 1)], supports, forces))
    expected = {key: (4 * answers[1][key] - value) / 3 for key, value in answers[0].items()}
    members = [Member("A", "B", EI, vertical=UniformLoad(3, start=2)), Member("B", "C", 1)]
    assert_agrees(Frame({"A": (0, 0), "B": (8, 6), "C": (8, 0)}, members, supports, forces).analogy(), expected, 1e-4)
