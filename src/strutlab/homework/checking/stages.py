"""Test each stage of a student's derivation by what it must satisfy, not by how it is written."""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np
import sympy as sp
from sympy.core.function import AppliedUndef

from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.errors import InputError
from strutlab.core.printing.render import Line
from strutlab.core.symbols.registry import named
from strutlab.core.typed.text import checked, regular
from strutlab.homework.checking.numerics import Points, evaluate
from strutlab.homework.checking.rounding import ROUNDING
from strutlab.homework.checking.script import CURVATURE, Script
from strutlab.homework.checking.vocabulary import Vocabulary, printed, swapped

_CONSTANTS = ("C_1", "C_2", "A", "B", "C", "D")
_ALSO_CALLED = {"H": "R Q F V", "M_0": "M M_A M_B", "delta": "a d Delta", "C_1": "c_1", "C_2": "c_2"}
_SECOND_DERIVATIVE = re.compile(r"d\^?\(?2\)? ?y ?/ ?d ?x\^?(?:2|\(2\))|y\"")
_STEP = 0.01
_STENCILS = ((0, 0, 12, 0, 0), (1, -8, 0, 8, -1), (-1, 16, -30, 16, -1))
"""Twelve times the weights of five-point differences, for a value and its first two derivatives."""


class Stages:
    """Reads a student's stages, and says what is wrong with each under one reading of the script."""

    def __init__(self, derivation: Derivation) -> None:
        self.derivation, self.script = derivation, Script.of(derivation)
        self.formulas = [self.script.moment, self.script.general, *self.script.known.values()]
        self.vocabulary = Vocabulary(self.formulas, derivation._scope)
        others = {other: named(name) for name, each in _ALSO_CALLED.items() for other in (name, *each.split())}
        unused = {name: each for name, each in others.items() if name not in self.vocabulary.needed}
        self.spellings = unused | {name: named(name) for name in _CONSTANTS} | self.script.bow

    # Reading

    def read(self, answer: object) -> sp.Basic:
        if isinstance(answer, str):
            text = regular(checked(answer, "The stage", "EI y'' = -Py"))
            answer = re.sub(r"(y'*)\(x\)", r"\1", _SECOND_DERIVATIVE.sub("y''", text))
        return self.vocabulary.read(answer, self.spellings)

    def read_shape(self, answer: object) -> sp.Expr:
        shape = self.read(answer)
        shape = shape.rhs if isinstance(shape, sp.Eq) and shape.lhs == S.y else shape
        if isinstance(shape, sp.Eq) or shape.has(S.y, CURVATURE):
            raise InputError("Write it as y = ..., with no y on the right.")
        return shape

    def read_constants(self, answer: object) -> dict[sp.Symbol, sp.Expr]:
        """From "C_1 = 0, C_2 = e", a list of such equations, or a mapping."""
        if isinstance(answer, str):
            answer = re.split(r"[,;\n]|\band\b", checked(answer, "The constants", "C_1 = 0"))
        if isinstance(answer, Mapping):
            pairs = [(self.read(name), self.read(value)) for name, value in list(answer.items())[:8]]
        else:
            parts = list(answer)[:8] if isinstance(answer, list | tuple) else [answer]
            equations = [self.read(each) for each in parts if not isinstance(each, str) or each.strip()]
            pairs = [each.args if isinstance(each, sp.Eq) else (each, each) for each in equations]
        if not pairs or any(not name.is_Symbol or name == value or isinstance(value, sp.Eq) for name, value in pairs):
            raise InputError("Write each constant as an equation, such as 'C_1 = 0, C_2 = H/kP'.")
        return dict(pairs)

    # Testing

    def moment_fault(self, script: Script, equation: sp.Basic) -> Line | None:
        if not isinstance(equation, sp.Eq) or not equation.has(CURVATURE):
            return ("Write it as an equation in ", *echo(CURVATURE), ", with the curvature on one side.")
        theirs, points = equation.lhs - equation.rhs, self._points(script, equation)
        found, wanted = (_curvature(each, points) for each in (theirs, script.moment))
        if _close(found, wanted, theirs):
            return None
        straight, meant = (_curvature(each, {**points, "y": 0.0}) for each in (theirs, script.moment))
        if _close(found - straight, meant - wanted, theirs):
            return ("The moment of the axial load about the cut has the wrong sign.",)
        if not _close(found - straight, wanted - meant, theirs):
            return ("The term in y is not the moment of the axial load about the cut.",)
        return ("The term in y is right, but the other loads and reactions on the cut-off part do not balance.",)

    def general_fault(self, script: Script, shape: sp.Expr) -> Line | None:
        points = self._points(script, shape)
        constants = [name for name in _CONSTANTS if shape.has(named(name))]
        if not self._solves(script, shape, points):
            particular = shape.xreplace({named(name): sp.S.Zero for name in constants})
            if constants and self._solves(script, shape - particular + script.general, points):
                return ("The complementary function is right, but the particular integral is wrong or missing.",)
            return ("This does not satisfy the differential equation. Differentiate it twice and put it back in.",)
        along = {**points, "x": points["L"] * np.array([[0.3], [0.7]])}
        effects = [evaluate(shape, {**along, name: along[name] + 0.1}) - evaluate(shape, along) for name in constants]
        if len(effects) < 2 or np.linalg.matrix_rank(np.nan_to_num(effects)[:, :, 0], tol=1e-9) < 2:
            return ("It solves the equation, but a general solution needs two independent constants.",)
        return None

    def constants_fault(self, script: Script, general: sp.Expr, values: Mapping[sp.Symbol, sp.Expr]) -> Line | None:
        shape = values.get(S.y, general)
        points = self._points(script, shape, *values.values(), *values)
        for _ in values:  # one constant may be written in terms of another
            points |= {name.name: evaluate(value, points) for name, value in values.items()}
        written = sp.Tuple(shape, *values.values())
        for condition in script.conditions:
            left, right = (_at_ends(side, shape, points) for side in condition.args)
            if not _close(left, right, written):
                return ("This does not satisfy ", printed(condition), ".")
        if not self._solves(script, shape, points):
            return ("With these constants, y no longer satisfies the differential equation.",)
        if script.is_buckling:
            is_straight = np.all(abs(evaluate(shape, points)) < 1e-12)
            return ("That leaves the column straight. A bent column keeps one unknown size.",) if is_straight else None
        true = self.derivation._scope.expanded(self.derivation._symbol("y"), self.derivation._scope.givens)
        low = {**self._points(script, true), **points, "x": points["L"] / 25}
        if not _close(evaluate(shape, low), evaluate(true, low), written):
            return ("This meets the conditions at the base, but does not join the length above it smoothly.",)
        return None

    def _points(self, script: Script, *formulas: sp.Basic) -> dict[str, Any]:
        points = self.vocabulary.points(script.moment, *script.conditions, *formulas)
        return points | {each.name: evaluate(value, points) for each, value in script.known.items()}

    def _solves(self, script: Script, shape: sp.Expr, points: Points) -> bool:
        wanted = _curvature(script.moment, {**points, "y": evaluate(shape, points)})
        return _close(_derivative(shape, 2, points["x"], points), wanted, shape)


def echo(formula: sp.Basic) -> Line:
    """A stage as it was read, with y'' printed as a derivative."""
    return (printed(swapped(formula, {CURVATURE: sp.Function("y")(S.x).diff(S.x, 2)})),)


def _curvature(residual: sp.Expr, points: Points) -> Any:
    """The y'' that an equation gives, or nan if it is not linear in y''."""
    none, one, two = (evaluate(residual, {**points, CURVATURE.name: float(n)}) for n in range(3))
    with np.errstate(all="ignore"):
        return np.where(np.isclose(two - one, one - none), none / (none - one), np.nan)


def _derivative(shape: sp.Expr, order: int, x: Any, points: Points) -> Any:
    samples = (evaluate(shape, {**points, "x": x + n * _STEP}) for n in range(-2, 3))
    with np.errstate(all="ignore"):
        return sum(w * each for w, each in zip(_STENCILS[order], samples, strict=True)) / (12 * _STEP**order)


def _at_ends(side: sp.Expr, shape: sp.Expr, points: Points) -> Any:
    """One side of a condition such as y'(0) = 0, with the student's shape for y."""
    wanted = {each: (int(each.expr.derivative_count), each.point[0]) for each in side.atoms(sp.Subs)}
    wanted |= {each: (0, each.args[0]) for each in side.atoms(AppliedUndef) if each.args[0] != S.x}
    symbols = {each: sp.Symbol(f"_end{n}") for n, each in enumerate(wanted)}
    found = {symbols[each].name: _derivative(shape, n, evaluate(x, points), points) for each, (n, x) in wanted.items()}
    return evaluate(side.xreplace(symbols), {**points, **found})


def _close(found: Any, wanted: Any, written: sp.Basic) -> bool:
    """Trial values are near 1, so that is the least scale against which a difference is judged."""
    tolerance = ROUNDING if written.has(sp.Float) else 1e-4
    with np.errstate(all="ignore"):
        return bool(np.all(abs(found - wanted) <= tolerance * (1 + abs(wanted))))
