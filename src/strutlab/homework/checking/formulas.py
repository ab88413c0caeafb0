"""Mark a formula or an equation."""

from collections.abc import Iterable
from typing import Any

import numpy as np
import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.errors import InputError
from strutlab.core.scope import Scope
from strutlab.core.special import Root
from strutlab.core.symbols.registry import named
from strutlab.core.typed.text import checked
from strutlab.homework.checking import hand_values
from strutlab.homework.checking.equations import equation_fault
from strutlab.homework.checking.labels import unlabelled
from strutlab.homework.checking.numerics import agree, evaluate
from strutlab.homework.checking.rounding import ROUNDING, is_rounding
from strutlab.homework.checking.vocabulary import Vocabulary, ours, printed
from strutlab.homework.feedback import READ_AS, Feedback, right, unreadable, wrong

_FACTORS = {name: named(name) for name in ("z", "B", "C", "C_1", "C_2", "H", "R", "M_0", "delta")}
"""What a student may leave in a characteristic equation, as in C_2 sin kL = 0."""

Mistakes = Iterable[tuple[str, sp.Basic]]


def check_formula(
    answer: object, expected: sp.Basic, mistakes: Mistakes = (), scope: Scope | None = None, *, exact_root: bool = False
) -> Feedback:
    """`mistakes` pairs the name of each slip with the formula that it would give."""
    expected = ours(_without_label(expected))
    vocabulary = Vocabulary([expected], scope)
    try:
        if isinstance(answer, str) and not isinstance(expected, sp.Eq):
            answer = vocabulary.as_meant(unlabelled(checked(answer, "The formula", "pi^2 EI/L^2")))
        given = vocabulary.read(answer, _FACTORS if isinstance(expected, sp.Eq) else None)
    except InputError as error:
        return unreadable(error)
    echo = (READ_AS, printed(given), ".")
    if not isinstance(expected, sp.Eq):
        given = _without_label(given)
    fault = fault_in(given, expected, vocabulary)
    if fault is None:
        return right(*echo)
    if hand_values.uses_root(expected) and any(
        fault_in(given, by_hand(expected), vocabulary) is None for by_hand in hand_values.HAND_VALUES
    ):
        if exact_root:
            return wrong("That uses a hand value of K, and this problem asks for the exact root. ", *echo)
        return right(hand_values.NOTE, " ", *echo)
    slips = (message for message, each in mistakes if fault_in(given, ours(each), vocabulary) is None)
    return wrong(next(slips, fault), " ", *echo)


def _without_label(formula: sp.Basic) -> sp.Basic:
    is_labelled = isinstance(formula, sp.Eq) and formula.lhs.is_Symbol and not formula.rhs.has(formula.lhs)
    is_load = is_labelled and formula.lhs.name == "P" and formula.rhs.has(S.k)
    return formula.rhs if is_labelled and not is_load else formula


def fault_in(given: sp.Basic, expected: sp.Basic, vocabulary: Vocabulary) -> str | None:
    """What is wrong with a formula or an equation, or None if nothing is."""
    if isinstance(expected, sp.Eq):
        return equation_fault(given, expected, vocabulary)
    if isinstance(given, sp.Eq):
        is_residual = equation_fault(given, expected, vocabulary) is None
        return None if is_residual else "This is an equation. Solve it, and give the formula alone."
    points = vocabulary.points(given, expected)
    possible = vocabulary.possible(points)
    found, wanted = evaluate(given, points), np.where(possible, evaluate(expected, points), np.nan)
    if agree(found, wanted, 1e-7):
        return None
    factor = _constant_ratio(found, wanted)
    if factor is None:
        if is_rounding(given, expected, points, possible):
            return None
        return _wrong_symbols(given, expected, vocabulary) or "It is not equivalent to the right formula."
    if abs(factor - 1) <= ROUNDING and (given.has(sp.Float) or expected.has(sp.Float, sp.pi, Root)):
        return None
    if abs(factor + 1) <= ROUNDING:
        return "The size is right but the sign is not."
    if abs(factor - 1) <= 0.03:
        return "The form is right and the coefficient is close. Give it to at least three figures."
    return "The form is right but the numerical factor is not." if expected.free_symbols else "It is another number."


def _constant_ratio(found: Any, wanted: Any) -> float | None:
    with np.errstate(all="ignore"):
        ratios = (found / wanted)[np.isfinite(wanted)]
    is_constant = ratios.size and ratios[0] != 0 and agree(ratios / ratios[0], np.ones_like(ratios), 1e-7)
    return float(ratios[0]) if is_constant else None


def _wrong_symbols(given: sp.Expr, expected: sp.Expr, vocabulary: Vocabulary) -> str | None:
    def basic(formula: sp.Expr) -> set[str]:
        names = {symbol.name for symbol in formula.free_symbols}
        short = names & vocabulary.abbreviations.keys()
        return (names - short).union(*(basic(vocabulary.abbreviations[name]) for name in short))

    if extra := basic(given) - basic(expected):
        return f"The answer should not depend on {', '.join(sorted(extra))}."
    if missing := basic(expected) - basic(given):
        return f"The answer should depend on {', '.join(sorted(missing))} too."
    return None
