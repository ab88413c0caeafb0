"""The symbols that an answer may use, how they are spelt, and trial values that keep their relations."""

import hashlib
import re
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import sympy as sp
from sympy.core.function import AppliedUndef

from strutlab.core import symbols as S
from strutlab.core.errors import InputError
from strutlab.core.printing.latex import latex
from strutlab.core.printing.render import Maths
from strutlab.core.scope import Scope
from strutlab.core.symbols.registry import named
from strutlab.homework.checking.numerics import Points, evaluate
from strutlab.homework.formulas.reader import read_formula

TRIALS = 24

_USUAL = ("E", "I", "L", "P", "A", "K", "k", "u", "r", "x", "P_E")
_OTHER_SPELLINGS = {"L": ("l", "ℓ"), "delta": ("Delta",), "w": ("q",), "nu": ("v",), "sigma_y": ("f_y",)}
_TIMES = re.compile(r"(?<=[\w)\]]) x (?=[\w(\[√])")
# P times e is a moment, so Pe is a load where it divides P or has P taken from it.
_EULER_LOAD = re.compile(r"(?<=P/)Pe\b|(?<=P / )Pe\b|Pe(?= ?[-−] ?P ?\))|Pe(?= ?/ ?\(Pe ?[-−] ?P ?\))")
# Trial values are near 1, so that every term counts, except where the subject orders them.
_RANGES = {
    "nu": (0.1, 0.45),
    **dict.fromkeys(("r_inner", "d_inner", "d", "t", "wall"), (0.2, 0.45)),
    **dict.fromkeys(("r_junction", "d_junction", "radius"), (0.6, 0.9)),
    **dict.fromkeys(("r_outer", "d_outer", "D"), (1.0, 2.0)),
}


def ours(formula: sp.Basic) -> sp.Basic:
    """A formula in the toolkit's symbols, whoever made them. A function and its derivatives become y, y' and y''."""
    functions = {each: named(each.name) for each in formula.atoms(AppliedUndef) if each.args[0].is_Symbol}
    slopes = {
        each: named(each.expr.name + "'" * each.derivative_count)
        for each in formula.atoms(sp.Derivative)
        if each.expr in functions
    }
    symbols = {each: named(each.name) for each in formula.free_symbols}
    return swapped(formula, slopes | functions | symbols | {sp.E: S.E, sp.I: S.I})


def swapped(formula: sp.Basic, swaps: Mapping[sp.Basic, sp.Basic]) -> sp.Basic:
    """As `xreplace`, but SymPy is never asked whether an equation is true."""
    if isinstance(formula, sp.Eq):
        return sp.Eq(formula.lhs.xreplace(swaps), formula.rhs.xreplace(swaps), evaluate=False)
    return formula.xreplace(swaps)


def printed(formula: sp.Basic) -> Maths:
    return Maths(latex(formula))


class Vocabulary:
    """What goes with some right answers. `scope` is that of their derivation, if there is one."""

    def __init__(self, expected: Iterable[sp.Basic], scope: Scope | None = None) -> None:
        self.scope = scope or Scope()
        self.needed = {symbol.name for each in expected for symbol in each.free_symbols}
        self.thrust = "T" if "T" in self.needed and "P" not in self.needed else "P"
        short = {
            "EI": S.E * S.I,
            "k": sp.sqrt(named(self.thrust) / (S.E * S.I)),
            "u": S.k * S.L / 2,
            "z": S.k * S.L,
            "r": sp.sqrt(S.I / S.A),
            "P_E": sp.pi**2 * S.E * S.I / S.L**2,
        }
        # Beside everything that it would stand for, a letter must mean something else: k may be a spring.
        self.abbreviations = {
            name: formula
            for name, formula in short.items()
            if scope or not {name, *map(str, formula.free_symbols)} <= self.needed
        }

    def spellings(self) -> dict[str, sp.Expr]:
        """Each symbol by its Python name, by its printed letter, and by what books also call it."""
        own = {name: named(name) for name in sorted(self.needed)}
        letters = {self._letter(name): symbol for name, symbol in own.items()}
        usual = {name: named(name) for name in _USUAL}
        found = usual | letters | own
        others = {other: found[name] for name, each in _OTHER_SPELLINGS.items() if name in found for other in each}
        euler = {} if "e" in found else {"Pe": S.P_E}
        return others | euler | found | {"EI": S.E * S.I}

    def _letter(self, name: str) -> str:
        meaning = self.scope.meaning(name)
        letter = re.sub(r"[\\{}]", "", meaning.letter) if meaning else name
        return letter if re.fullmatch(r"[A-Za-z]+(_\w+)?", letter) else name

    def as_meant(self, text: str) -> str:
        """The text with two habits put right: a lone x for times, and Pe for Euler's load beside an eccentricity."""
        if "x" not in self.needed:
            text = _TIMES.sub(" * ", text)
        return _EULER_LOAD.sub("P_E", text)

    def read(self, answer: object, more: Mapping[str, sp.Expr] | None = None) -> sp.Basic:
        """The formula or equation that a student gave as text, as SymPy or as a number."""
        if isinstance(answer, str):
            return read_formula(answer, {**self.spellings(), **(more or {})})
        if isinstance(answer, sp.Expr | sp.Eq) and not answer.is_Matrix:
            spelt = {**self.spellings(), **(more or {})}
            formula = ours(answer)
            return swapped(formula, {each: spelt[each.name] for each in formula.free_symbols if each.name in spelt})
        if isinstance(answer, int | float) and not isinstance(answer, bool) and abs(answer) < 1e100:
            return sp.Number(answer)
        hint = " Write an equation in quotes, or with sympy.Eq." if isinstance(answer, bool) else ""
        raise InputError(f"Give a formula in quotes, such as 'pi^2 EI/L^2', not a {type(answer).__name__}.{hint}")

    def points(self, *formulas: sp.Basic, **fixed: Any) -> dict[str, Any]:
        """Trial values for every symbol in the right answers and in these formulas. `kL` sets the thrust."""
        names = {*_USUAL, *self.needed, *(symbol.name for each in formulas for symbol in each.free_symbols)}
        names, kL = names - self.abbreviations.keys(), fixed.pop("kL", None)
        points = {name: _trials(name, *_RANGES.get(name, (0.6, 1.9))) for name in names} | fixed
        for name in {"x", "a", "position", "s"} & names - fixed.keys():
            points[name] = points["L"] * _trials(name, 0.05, 0.95)
        if self.thrust not in fixed:
            kL = _trials("kL", 0.4, 2.9) if kL is None else kL
            points[self.thrust] = points["E"] * points["I"] * (kL / points["L"]) ** 2
        for name, formula in self.abbreviations.items():
            points[name] = fixed[name] if name in fixed else evaluate(formula, points)
        return points

    def possible(self, points: Points) -> Any:
        """Which points meet the derivation's requirements, such as a thrust below the critical load."""
        allowed = np.ones(TRIALS, dtype=bool)
        for order in (each.order for each in self.scope.requirements):
            sides = [ours(self.scope.expanded(side)) for side in order.sides]
            if all(symbol.name in self.needed for side in sides for symbol in side.free_symbols):
                allowed &= order.holds(*(evaluate(side, points) for side in sides))
        return allowed if allowed.sum() > 3 else np.ones(TRIALS, dtype=bool)


def _trials(name: str, low: float, high: float) -> Any:
    """Scattered values that are the same on every run, so that a mark never hangs on chance."""
    raw = hashlib.shake_128(name.encode("utf-8", "backslashreplace")).digest(4 * TRIALS)
    return low + (high - low) * np.frombuffer(raw, dtype=">u4") / 2**32
