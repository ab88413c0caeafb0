"""Empirical constants, as plain data. Stresses are in MPa, and slenderness is that of the effective length."""

from fractions import Fraction
from typing import NamedTuple

import sympy as sp


class Rankine(NamedTuple):
    """`elsewhere` holds the crushing stresses that other tables give."""

    sigma_c: float
    a: Fraction
    elsewhere: tuple[float, ...] = ()


class StraightLine(NamedTuple):
    """A `working` line gives a working stress, with its factor of safety in it."""

    sigma_0: float
    c_1: float
    working: bool


class Imperfection(NamedTuple):
    """A rule for Perry's ratio: `eta = factor * (slenderness / scale) ** power`."""

    factor: float
    scale: int = 1
    power: int = 1

    def ratio(self, slenderness: sp.Expr) -> sp.Expr:
        scaled = slenderness / self.scale
        raised = scaled if self.power == 1 else sp.Pow(scaled, self.power, evaluate=False)
        return sp.Mul(sp.Float(str(self.factor)), raised, evaluate=False)


class Convention(NamedTuple):
    """A column is short below `short` and long above `long`, by its slenderness or by length over least width."""

    short: int
    long: int
    by_width: bool = False


RANKINE = {
    "mild steel": Rankine(320, Fraction(1, 7500), (315, 330)),
    "cast iron": Rankine(550, Fraction(1, 1600), (540,)),
    "wrought iron": Rankine(250, Fraction(1, 9000), (255,)),
    "strong timber": Rankine(50, Fraction(1, 750)),
    "timber": Rankine(35, Fraction(1, 3000)),
}

STRAIGHT_LINE = {
    "structural steel": StraightLine(367.5, 2, working=False),
    "mild steel": StraightLine(150, 0.57, working=True),
    "mild steel 135": StraightLine(135, 0.675, working=True),
}

ETA_RULES = {
    "robertson": Imperfection(0.003),
    "ductile": Imperfection(0.3, 100, 2),
    "brittle": Imperfection(0.015),
}

IMPERFECTION_FACTORS = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}

CONVENTIONS = {
    "40-120": Convention(40, 120),
    "32-120": Convention(32, 120),
    "40-100": Convention(40, 100),
    "width-8-30": Convention(8, 30, by_width=True),
    "width-12": Convention(12, 12, by_width=True),
}
