"""Check an answer against any formula, equation or quantity."""

from contextlib import suppress
from typing import Any

import sympy as sp

from strutlab.core.errors import InputError
from strutlab.core.symbols.registry import named
from strutlab.core.typed.reader import quantity
from strutlab.core.units import is_quantity
from strutlab.homework.checking.amounts import check_amount
from strutlab.homework.checking.formulas import check_formula
from strutlab.homework.checking.vocabulary import Vocabulary
from strutlab.homework.feedback import UNANSWERED, Feedback, is_blank

_LETTERS = "T W H M M_0 C_0 P_cr a b c d D e w y z delta mu kappa eta nu sigma sigma_y"


def check(formula: object, expected: object) -> Feedback:
    """Whether `formula`, typed or in SymPy, is equivalent to `expected`. Coefficients may be rounded.

    An equation counts up to a non-zero factor or a rearrangement, and a quantity to within 1 %.

    >>> import strutlab as sl
    >>> sl.check("2.467 EI/L^2", sl.derive("fixed-free")["P_cr"]).correct
    True
    >>> sl.check("sin kL = kL cos kL", "tan kL = kL").correct
    True
    """
    target = expected if is_quantity(expected) else _target(expected)
    if is_blank(formula):
        return UNANSWERED
    return check_amount(formula, [target], 0.01) if is_quantity(target) else check_formula(formula, target)


def _target(expected: object) -> Any:
    """A formula or an equation or, from text that is neither, a quantity."""
    if isinstance(expected, sp.Expr | sp.Eq):
        return expected
    try:
        return Vocabulary([named(name) for name in _LETTERS.split()]).read(expected)
    except InputError as error:
        if isinstance(expected, str):
            with suppress(InputError):
                return quantity(expected)
        raise InputError(f"expected must be a formula, an equation or a quantity, such as d['P_cr']. {error}") from None
