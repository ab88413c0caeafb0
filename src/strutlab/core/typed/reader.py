"""From typed text to Pint's application registry."""

from __future__ import annotations

import math
import warnings
from fractions import Fraction
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from strutlab.core import units
from strutlab.core.dimensions import Dimension
from strutlab.core.errors import InputError, StrutlabWarning
from strutlab.core.typed.compound import joined
from strutlab.core.typed.numbers import nearest_float, split_number
from strutlab.core.typed.text import Unreadable, checked, quoted, regular
from strutlab.core.typed.units import check_dimension, read_factors

if TYPE_CHECKING:
    import pint

_SHARES = {"": 1, "dimensionless": 1, "%": 100, "percent": 100, "per cent": 100, "‰": 1000, "permille": 1000}


def quantity(text: str | pint.Quantity[Any]) -> pint.Quantity[Any]:
    """Read a quantity as a textbook prints it. A Pint quantity is returned as it is.

    Kilograms and pounds are forces. Text that could mean two things is refused with an `InputError`.

    >>> print(quantity("2 x 10^5 N/mm2"))
    200000.0 newton / millimeter ** 2
    >>> print(quantity("5 ft 6 in"))
    66.0 inch
    """
    import pint

    return text if isinstance(text, pint.Quantity) else read_quantity(text)


def read_quantity(text: str, expected: Dimension | None = None, name: str = "quantity") -> pint.Quantity[Any]:
    """The quantity in `text`, in the unit typed. `name` is the argument that messages speak of.

    A bare number or a percentage is a plain dimensionless number, whatever is `expected`.

    >>> print(read_quantity("1,5 kNm"))
    1.5 kilonewton * meter
    >>> print(read_quantity("5 %"))
    0.05 dimensionless
    """
    body = regular(checked(text, name, expected.example if expected and expected.example else "200 GPa"))
    negative = body.startswith("-")
    registry = units.registry().get()
    try:
        number = split_number(body[1:].lstrip() if body.startswith(("+", "-")) else body)
        value, spelling, doubt = joined(number, expected)
        if share := _SHARES.get(spelling.lower()):
            magnitude, (unit, size) = nearest_float(value / share), _unit(registry, "dimensionless", None)
        else:
            magnitude, (unit, size) = nearest_float(value), _unit(registry, spelling, expected)
        if math.isinf(magnitude * size):
            raise Unreadable("the number is too large")
    except Unreadable as reason:
        raise _refusal(text, name, expected, reason) from None
    if doubt:
        warnings.warn(f"In {name} {quoted(text)} {doubt}.", StrutlabWarning, stacklevel=3)
    result: pint.Quantity[Any] = registry.Quantity(-magnitude if negative and magnitude else magnitude, unit)
    return result


def read_unit(text: str, expected: Dimension | None = None, name: str = "unit") -> pint.Unit:
    """The unit in `text`. Empty text is the unit of a pure number.

    >>> print(read_unit("N/mm2"))
    newton / millimeter ** 2
    """
    body = regular(checked(text, name, "kN"))
    try:
        return _unit(units.registry().get(), body or "dimensionless", expected)[0]
    except Unreadable as reason:
        raise _refusal(text, name, expected, reason) from None


@lru_cache(maxsize=1024)
def _unit(registry: Any, spelling: str, expected: Dimension | None) -> tuple[pint.Unit, float]:
    """The unit, and its size in SI units."""
    factors = read_factors(spelling, expected)
    if expected:
        check_dimension(factors, expected)
    unit, size = registry.Unit("dimensionless"), 1.0
    for factor in factors:
        base = registry.Unit(factor.atom.name)
        unit *= base ** _exponent(factor.power)
        size *= registry.Quantity(1.0, base).to_base_units().magnitude ** float(factor.power)
    if not 1e-100 < size < 1e100:
        raise Unreadable("the unit is too large or too small to use")
    return unit, size


def _exponent(power: Fraction) -> float:
    return int(power) if power.denominator == 1 else float(power)


def _refusal(text: str, name: str, expected: Dimension | None, reason: Unreadable) -> InputError:
    message = f"Cannot use {quoted(text)} as {name}: {reason}."
    if expected:
        article = "an" if expected.name[0] in "aeiou" else "a"
        example = f", such as {expected.example!r}" if expected.example else ""
        message += f" Give {article} {expected.name}{example}."
    return InputError(message)
