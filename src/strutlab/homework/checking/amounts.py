"""Mark a number with a unit."""

import math
import numbers
import warnings
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import Any

import sympy as sp

from strutlab.core.dimensions import ANGLE, RATIO, ROTATIONAL_STIFFNESS, Dimension, dimension
from strutlab.core.errors import InputError, StrutlabWarning
from strutlab.core.printing.pieces import number_latex
from strutlab.core.printing.render import Maths
from strutlab.core.typed.text import checked
from strutlab.core.units import Unit, is_quantity
from strutlab.core.values import magnitude_and_unit
from strutlab.homework.checking import hand_values
from strutlab.homework.checking.labels import unlabelled
from strutlab.homework.feedback import READ_AS, Feedback, right, unreadable, wrong
from strutlab.homework.formulas.reader import read_formula

_ALIKE = 0.002  # slips as near each other as this cannot be told apart in three figures
_POWER_OF_TEN = "The digits are right but a power of ten is lost. Put every quantity in the same units first."
_SIGN = "The size is right but the sign is not. Look again at the sign convention."
_CLOSE = "It is close, but outside the tolerance. Keep four figures until the last step."
_UNKNOWN = "It matches none of the usual slips. Check the formula, then the units of each number in it."


def check_amount(
    answer: object, accepted: Sequence[Any], tolerance: float, mistakes: Iterable[tuple[str, Any]] = ()
) -> Feedback:
    """`accepted` starts with the exact answer. `mistakes` pairs the name of each slip with what it would give."""
    kind, targets = _kind(accepted[0]), [_in_si(each) for each in accepted]
    try:
        magnitude, unit = _read(answer, kind)
    except InputError as error:
        return unreadable(error)
    if unit is None and kind != RATIO and (magnitude or targets[0]):
        return Feedback(False, ("A unit is needed.", " ", f"Type it after the number, as in '{kind.example}'."))
    given = magnitude * (unit.size if unit else 1)
    echo = (READ_AS, Maths(number_latex(magnitude, 6) + (unit.latex() if unit else "")), ".")
    if _gap(given, targets[0]) <= tolerance:
        return right(*echo)
    if any(_gap(given, target) <= tolerance for target in targets):
        return right(hand_values.NOTE, " ", *echo)
    slips = [(message, _in_si(value)) for message, value in mistakes if _kind(value).powers == kind.powers]
    return wrong(_diagnosis(given, targets, slips, tolerance), " ", *echo)


def _diagnosis(given: float, targets: list[float], slips: list[tuple[str, float]], tolerance: float) -> str:
    tens = [(_POWER_OF_TEN, target * 10.0**n) for target in targets for n in range(-15, 16)]
    signs = [(_SIGN, -target) for target in targets]
    for candidates in (slips, signs, tens):
        distinct = [each for each in candidates if all(_gap(each[1], target) > tolerance for target in targets)]
        if matches := [each for each in distinct if _gap(given, each[1]) <= tolerance]:
            _, nearest = min(matches, key=lambda each: _gap(given, each[1]))
            alike = (message for message, value in matches if _gap(value, nearest) <= _ALIKE)
            return " Another slip gives the same number: ".join(dict.fromkeys(alike))
    return _CLOSE if any(_gap(given, target) <= 3 * tolerance for target in targets) else _UNKNOWN


def _gap(given: float, target: float) -> float:
    """The relative error, less a hair, so that an answer on the very edge of the tolerance is inside it."""
    return abs(given / target - 1) - 1e-12 if target else math.inf if given else 0.0


def _in_si(value: Any) -> float:
    return float(value.magnitude) * Unit.typed(value).size if is_quantity(value) else float(value)


def _kind(value: Any) -> Dimension:
    if not is_quantity(value):
        return RATIO
    if any(name in ("degree", "radian") for name, _ in value.unit_items()):
        return ANGLE if value.dimensionless else ROTATIONAL_STIFFNESS
    if value.dimensionless:
        return RATIO
    force = value.dimensionality.get("[mass]", 0)
    return dimension(round(force), round(value.dimensionality.get("[length]", 0) - force))


def _read(answer: object, kind: Dimension) -> tuple[float, Unit | None]:
    if isinstance(answer, str):
        answer = _from_text(unlabelled(checked(answer, "The answer", kind.example)), kind)
    magnitude, unit = magnitude_and_unit(answer, kind, "The answer")
    if isinstance(magnitude, bool) or not isinstance(magnitude, numbers.Real | Decimal | sp.Expr):
        raise InputError(f"The answer must be one number, such as '{kind.example}', not a {type(magnitude).__name__}.")
    try:
        number = float(magnitude)
    except (TypeError, ValueError, OverflowError):
        number = math.nan
    if not math.isfinite(number):
        raise InputError(f"The answer must be a finite number, such as '{kind.example}'.")
    return number, unit


def _from_text(text: str, kind: Dimension) -> Any:
    """A quantity. A pure number may also be a formula, such as 1/sqrt(2)."""
    from strutlab.core.typed import read_quantity

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", StrutlabWarning)  # the feedback shows how it was read
            return read_quantity(text, kind, "the answer")
    except InputError as refusal:
        if kind != RATIO:
            raise
        try:
            return read_formula(text, {})
        except InputError:
            raise refusal from None
