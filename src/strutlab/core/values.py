"""The one door through which an argument enters: a number, a quantity, typed text or a SymPy expression."""

import math
import numbers
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, fields, is_dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import Any, Literal, TypeAlias

import sympy as sp

from strutlab.core.dimensions import ANGLE, Dimension
from strutlab.core.errors import InputError
from strutlab.core.symbols.registry import named
from strutlab.core.units import Unit, is_quantity

Input: TypeAlias = Any
"""A plain number, a Pint quantity, text such as "3 m", or a SymPy expression."""

Sign: TypeAlias = Literal["positive", "non-negative", "any"]

_RANGE = 1e50  # fourth powers of numbers within this range are still floats


@dataclass(frozen=True, repr=False)
class Value:
    """An argument that has been read and checked.

    `number` is in newtons and metres if a `unit` was given, and None if the value holds symbols.
    `originals` pairs each symbol in `formula` with the caller's own symbol of that name.
    """

    number: float | None
    dimension: Dimension
    name: str = field(compare=False)
    sign: Sign = field(default="any", compare=False)
    unit: Unit | None = None
    formula: sp.Expr | None = None
    originals: tuple[tuple[sp.Symbol, sp.Symbol], ...] = ()

    @cached_property
    def expr(self) -> sp.Expr:
        """The value as exact SymPy."""
        return exact(self.number or 0.0) if self.formula is None else self.formula

    @property
    def is_plain(self) -> bool:
        """Whether this is a bare number that would need a unit among quantities."""
        if self.unit is not None or not self.dimension.has_unit:
            return False
        if self.number is None:
            return any(term.is_number for term in sp.Add.make_args(self.formula))
        return self.number not in (0, math.inf)

    def __neg__(self) -> "Value":
        number, formula = (None if each is None else -each for each in (self.number, self.formula))
        return replace(self, number=number, formula=formula, sign="any")

    def __repr__(self) -> str:
        if self.number is None:
            return str(self.formula)
        if self.unit is None:
            return f"{self.number:.12g}"
        return f"'{self.number / self.unit.size:.12g} {self.unit.pint:~P}'"


def exact(number: float) -> sp.Expr:
    """The simple fraction that a float was meant to be.

    >>> exact(0.1 + 0.2), exact(1 / 7500)
    (3/10, 1/7500)
    """
    if math.isinf(number):
        return sp.oo if number > 0 else -sp.oo
    fraction = Fraction(number).limit_denominator(10**6)
    if float(fraction) != number:
        fraction = Fraction(f"{number:.15g}")
    return sp.Rational(fraction.numerator, fraction.denominator)


def read(raw: Input, kind: Dimension, name: str, sign: Sign = "positive", *, infinite: bool = False) -> Value:
    """Read the argument called `name`, or raise an `InputError` that says what would be right.

    >>> from strutlab.core.dimensions import SPAN
    >>> read("250 cm", SPAN, "length").expr
    5/2
    """
    if isinstance(raw, Value) and raw.dimension.powers == kind.powers:
        value = Value(raw.number, kind, name, sign, raw.unit, raw.formula, raw.originals)
    elif isinstance(raw, sp.Expr):
        value = _from_sympy(raw, kind, name, sign)
    else:
        magnitude, unit = magnitude_and_unit(raw, kind, name)
        if isinstance(magnitude, bool) or not isinstance(magnitude, numbers.Real | Decimal):
            raise InputError(
                f"{name} must be one number, a quantity such as '{kind.example or '3 m'}' or a SymPy "
                f"expression, not {_brief(raw)}."
            )
        value = Value(_to_float(magnitude) * (unit.size if unit else 1), kind, name, sign, unit)
    if infinite and (value.number or 0) > _RANGE:
        value = replace(value, number=math.inf, formula=None)
    _check_range(value, infinite)
    return value


def read_optional(raw: Input, kind: Dimension, name: str, sign: Sign = "positive") -> Value | None:
    """As `read`, for an argument that may be left open."""
    return None if raw is None else read(raw, kind, name, sign)


def magnitude_and_unit(raw: Input, kind: Dimension, name: str) -> tuple[Any, Unit | None]:
    """Split text or a quantity, whose magnitude may be an array, and check its dimension."""
    if isinstance(raw, str):
        from strutlab.core.typed import read_quantity

        raw = read_quantity(raw, kind, name)
    if not is_quantity(raw):
        return raw, None
    unit = Unit.typed(raw)
    if not unit.parts:
        return raw.magnitude, None
    is_angle = any(part in ("degree", "radian") for part, _ in unit.parts) and not kind.has_unit
    if not unit.fits(kind) or (is_angle and kind != ANGLE):
        example = f", such as '{kind.example}'" if kind.example else ""
        raise InputError(f"{name} has the unit {raw.units:~P}, but its dimension must be: {kind.name}{example}.")
    return raw.magnitude, unit


def _to_float(magnitude: Any) -> float:
    try:
        return float(magnitude)
    except OverflowError:
        return math.nan


def _from_sympy(raw: sp.Expr, kind: Dimension, name: str, sign: Sign) -> Value:
    originals = tuple((named(each.name), each) for each in sorted(raw.free_symbols, key=str))
    swaps = {theirs: ours for ours, theirs in originals} | {sp.E: named("E"), sp.I: named("I")}
    formula = raw.xreplace(swaps | {each: exact(float(each)) for each in raw.atoms(sp.Float)})
    if formula.free_symbols:
        if formula.has(sp.nan, sp.oo, -sp.oo, sp.zoo):
            raise InputError(f"{name} must be finite, not {raw}.")
        return Value(None, kind, name, sign, None, formula, originals)
    try:
        return Value(float(formula), kind, name, sign, None, formula)
    except TypeError:
        raise InputError(f"{name} must be a real number, not {raw}.") from None


def _check_range(value: Value, infinite: bool) -> None:
    number = value.number
    if number is not None and (math.isnan(number) or (math.isinf(number) and not infinite)):
        raise InputError(f"{value.name} must be a finite number, not {value!r}.")
    least = 0 if value.sign == "any" else 1 / _RANGE  # a load or a coordinate may be all but zero
    if number and math.isfinite(number) and not least <= abs(number) <= _RANGE:
        raise InputError(f"{value.name} must lie between {1 / _RANGE:g} and {_RANGE:g} in size, not {value!r}.")
    negative = value.expr.is_negative if number is None else number < 0
    if value.sign != "any" and (negative or (number == 0 and value.sign == "positive")):
        wanted = "positive" if value.sign == "positive" else "zero or positive"
        raise InputError(f"{value.name} must be {wanted}, not {value!r}.")


def _brief(raw: object) -> str:
    text = repr(raw)
    return text if len(text) <= 60 else f"a {type(raw).__name__}"


def values_in(*things: object) -> Iterator[Value]:
    """Every `Value` held by some models, however deeply."""
    for thing in things:
        if isinstance(thing, Value):
            yield thing
        elif isinstance(thing, tuple | list):
            yield from values_in(*thing)
        elif isinstance(thing, Mapping):
            yield from values_in(*thing.values())
        elif is_dataclass(thing):
            yield from values_in(*(getattr(thing, each.name) for each in fields(thing)))


def common_units(values: Iterable[Value]) -> tuple[Unit, ...]:
    """The units that some values were given in, refusing plain numbers among quantities."""
    values = list(values)
    measured = [value for value in values if value.unit and value.dimension.has_unit]
    plain = next((value for value in values if value.is_plain), None)
    if measured and plain:
        raise InputError(
            f"{plain.name} = {plain!r} is a plain number, but {measured[0].name} = {measured[0]!r} has a unit. "
            "Give every value a unit, or none of them."
        )
    return tuple(dict.fromkeys(value.unit for value in measured if value.unit))


def freeze(model: object, **attributes: object) -> None:
    """Set the fields of a frozen dataclass from its own `__init__`."""
    for name, value in attributes.items():
        object.__setattr__(model, name, value)
