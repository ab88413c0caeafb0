"""Every textbook case on columns, solved through the public names. The solutions are in tests/textbook."""

import json
from pathlib import Path

import pytest
import sympy as sp
from textbook import bending, buckling, formulas  # noqa: F401  (they register their solutions)
from textbook.solutions import SOLUTIONS, givens

import strutlab as sl

TOPICS = {
    *("euler", "effective-length", "section", "empirical"),
    *("design-code", "eccentric", "beam-column", "initial-curvature"),
}
REFERENCES = {"ec3-chs", "aisc-e1d", "is800-2007-table9c", "euler-braced-weak-axis", "secant-cantilever"}
POINTS = [
    {
        "E": 2.1,
        "I": 1.3,
        "L": 1.7,
        "P": 0.9,
        "A": 0.6,
        "c": 0.4,
        "e": 0.35,
        "w": 0.11,
        "W": 0.7,
        "mu": 3.0,
        "theta": 0.4,
    },
    {"E": 7.0, "I": 0.8, "L": 0.6, "P": 19, "A": 1.9, "c": 0.3, "e": 0.05, "w": 1.3, "W": 2.2, "mu": 0.5, "theta": 1.1},
]


def load(name):
    cases = json.loads((Path(__file__).parent / "cases" / f"{name}.json").read_text(encoding="utf-8"))
    return cases["cases"] if isinstance(cases, dict) else cases


CASES = {case["id"]: case for case in load("textbook") if case["topic"] in TOPICS}
CASES |= {case["id"]: case for case in load("reference") if case["id"] in REFERENCES}


def at(formula, point):
    return float(formula.xreplace({symbol: sp.Float(point[symbol.name]) for symbol in formula.free_symbols}))


def printed_formula(text, point):
    """The value of a formula as the cases write it, with their abbreviations."""
    thrust = point["P"] * (sp.cos(point["theta"]) if "theta" in text else 1)
    rigidity = point["E"] * point["I"]
    return float(
        sp.sympify(text, point | {"EI": rigidity, "Z": point["I"] / point["c"], "n": sp.sqrt(thrust / rigidity)})
    )


def assert_agrees(found, expected, key):
    if isinstance(found, sp.Eq):
        for point in POINTS:
            root = at(found.rhs, point)
            assert printed_formula(expected, point | {found.lhs.name: root}) == pytest.approx(0, abs=1e-9 * root), key
    elif isinstance(found, sp.Expr):
        for point in POINTS:
            assert at(found, point) == pytest.approx(printed_formula(expected, point), rel=1e-10), key
    else:
        assert (found / sl.quantity(str(expected))).m_as("") == pytest.approx(1, rel=1e-6), key


def test_no_case_is_left_out():
    assert SOLUTIONS.keys() == CASES.keys() >= REFERENCES


@pytest.mark.parametrize("name", CASES)
def test_case(name):
    found, expected = SOLUTIONS[name](givens(CASES[name])), CASES[name]["expected"]
    assert found.keys() == expected.keys()
    for key in expected:
        assert_agrees(found[key], expected[key], key)
