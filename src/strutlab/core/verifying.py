"""Check the steps of a derivation with numbers, by a route that shares nothing with the algebra behind them."""

import random
from collections import ChainMap, defaultdict
from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any

import mpmath
import sympy as sp

from strutlab.core.errors import VerificationError
from strutlab.core.evaluation.evaluator import Estimate, Number
from strutlab.core.evaluation.precise import Precise
from strutlab.core.printing.latex import latex
from strutlab.core.printing.plain import plain
from strutlab.core.printing.render import Renderer, as_text
from strutlab.core.sampling import sample
from strutlab.core.scope import Scope
from strutlab.core.special import Numeric
from strutlab.core.steps import Check, Step

_DIGITS = 60
_POINTS = 3

Facts = tuple[tuple[sp.Symbol, sp.Expr], ...]


class _Doubting(Precise):
    """Remembers that floats and numerical methods hold only some of the working digits."""

    def constant(self, atom: sp.Expr) -> Estimate:
        found = super().constant(atom)
        return _rough(found) if atom.is_Float else found

    def numeric(self, expr: Numeric, args: list[Number]) -> Estimate:
        return _rough(super().numeric(expr, args))


def _rough(found: Estimate) -> Estimate:
    return Estimate(found.value, abs(found.value) * 1e-15 / mpmath.eps)


def verify(steps: Iterable[Step], scope: Scope) -> None:
    """Raise at the first step whose equations, or what they claim, fail at one of a few random points."""
    scope = scope.for_these_numbers(sp.Tuple(*scope.fallbacks))
    points = [_Point(scope, random.Random(seed)) for seed in range(_POINTS)]
    for number, step in enumerate(steps, 1):
        for equation in step.equations:
            if not _is_true(equation, step.check, points):
                words = as_text(Renderer(scope).line(step.sentence))
                raise VerificationError(f"Step {number} does not hold. {words}: {plain(latex(equation))}")


def _is_true(equation: sp.Eq, check: Check, points: list["_Point"]) -> bool:
    if not isinstance(equation, sp.Eq):
        return False
    residuals = [sp.Add(equation.lhs, -equation.rhs, evaluate=False)] * check.holds + [*check.also(equation)]
    facts = tuple((key, value) for key, value in check.where.items() if isinstance(key, sp.Symbol))
    residuals = [_carried_out(sp.S(residual), check.where) for residual in residuals]
    return all(point.vanishes(residual, facts) for point in points for residual in residuals)


def _carried_out(expr: sp.Expr, where: Mapping[Any, sp.Basic]) -> sp.Expr:
    """Put in the solved functions, and do the derivatives, integrals and determinants."""
    for function, solution in where.items():
        if not isinstance(function, sp.Symbol) and expr.has(function):
            expr = expr.replace(function, solution)
    expr = expr.replace(lambda e: isinstance(e, sp.Determinant), lambda e: e.arg.det(method="laplace"))
    return expr.replace(lambda e: isinstance(e, sp.Derivative | sp.Integral), lambda e: e.doit()).replace(
        lambda e: isinstance(e, sp.Subs),
        lambda e: e.expr.xreplace(dict(zip(e.variables, e.point, strict=True))),
    )


class _Point:
    """Numbers for the open symbols that meet the problem's requirements."""

    def __init__(self, scope: Scope, dice: random.Random) -> None:
        numbers = {symbol: sp.Rational(number) for symbol, number in sample(scope, dice).items()}
        self._known = defaultdict(lambda: sp.Rational(dice.uniform(0.2, 0.9)), numbers | scope.known)
        self._zeros = {symbol: sp.Rational(1, 10**9) for symbol, value in scope.givens.items() if value.number == 0}
        self._evaluators: dict[tuple[Facts, bool], _Doubting] = {}

    def vanishes(self, residual: sp.Expr, facts: Facts) -> bool:
        for off_zero in (False, True):  # a formula may be 0/0 at the numbers given
            if (facts, off_zero) not in self._evaluators:
                definitions = ChainMap(dict(facts), self._zeros if off_zero else {}, self._known)
                self._evaluators[facts, off_zero] = _Doubting(definitions, {})
            with mpmath.workdps(_DIGITS), suppress(ZeroDivisionError):
                value, error = self._evaluators[facts, off_zero](residual)
                return bool(abs(value) <= 1e5 * mpmath.eps * (error or 0))
        return False
