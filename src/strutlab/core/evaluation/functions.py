"""A result as a NumPy function, with its units and its guards."""

import inspect
import keyword
import warnings
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import sympy as sp

from strutlab.core.dimensions import Dimension
from strutlab.core.errors import InputError, StrutlabWarning, UnstableError, unknown_name
from strutlab.core.evaluation.arrays import Arguments, Array, ArrayFormula, subset
from strutlab.core.printing.render import enforce
from strutlab.core.scope import Scope
from strutlab.core.steps import Order, Requirement
from strutlab.core.units import System, Unit, converted, is_quantity, system_for
from strutlab.core.values import Value, common_units, magnitude_and_unit, read


class ResultFunction:
    """Takes each open symbol by keyword, as a number, an array or a quantity, and broadcasts.

    The derivation's other open symbols are accepted too, so that one set of arguments serves every result.
    """

    def __init__(
        self, name: str, symbol: sp.Symbol, scope: Scope, accepted: Mapping[str, sp.Symbol], unit: str | None
    ) -> None:
        self._symbol, self._scope, self._accepted, self._unit = symbol, scope, accepted, unit
        self._needed = sorted(each.name for each in scope.open_in(symbol))
        kind = inspect.Parameter.KEYWORD_ONLY if len(self._needed) > 1 else inspect.Parameter.POSITIONAL_OR_KEYWORD
        names = [each for each in self._needed if each.isidentifier() and not keyword.iskeyword(each)]
        self.__signature__ = inspect.Signature([inspect.Parameter(each, kind) for each in names])
        self.__name__ = str(name)

    def __repr__(self) -> str:
        return f"<function {self.__name__}({', '.join(self._needed)})>"

    def __call__(self, /, *only: Any, **given: Any) -> Any:
        arrays, system = self._read(self._named(only, given))
        shape = _common_shape(arrays)
        count = int(np.prod(shape))
        flat = {s: a.reshape(())[()] if a.size == 1 else np.broadcast_to(a, shape).ravel() for s, a in arrays.items()}
        stable = self._stable(flat, count)
        if stable.all():
            values = evaluate(self._symbol, self._scope, flat, count)
        else:
            values = np.full(count, np.nan)
            values[stable] = evaluate(self._symbol, self._scope, subset(flat, stable), int(stable.sum()))
        return converted(values.reshape(shape)[()], self._scope.dimension(self._symbol), system, self._unit)

    def _named(self, only: tuple[Any, ...], given: dict[str, Any]) -> dict[str, Any]:
        wanted = f"{self.__name__}({', '.join(f'{name}=' for name in self._needed)})"
        if only and (len(only) > 1 or len(self._needed) != 1 or self._needed[0] in given):
            raise InputError(f"Give the arguments by name: {wanted}.")
        given = dict(zip(self._needed, only, strict=False)) | given
        for name in given.keys() - self._accepted.keys() - {*self._needed}:
            raise unknown_name("argument", name, self._needed)
        if missing := [name for name in self._needed if name not in given]:
            raise InputError(f"{wanted} also needs: {', '.join(missing)}.")
        return given

    def _read(self, given: Mapping[str, Any]) -> tuple[dict[sp.Symbol, Array], System | None]:
        scope, arrays, samples = self._scope, {}, []
        symbols = {**self._accepted, **{each.name: each for each in scope.open_in(self._symbol)}}
        for name, raw in given.items():
            symbol = symbols[name]
            kind, sign = scope.dimension(symbol), scope.sign(symbol)
            magnitude, unit = _split(raw, kind, name)
            array = arrays[symbol] = _floats(magnitude, name) * unit.size if unit else _floats(magnitude, name)
            if np.isinf(array).any():
                raise InputError(f"{name} must be finite.")
            if sign != "any" and np.any(array <= 0 if sign == "positive" else array < 0):
                raise InputError(f"{name} must be {sign}, not {np.nanmin(magnitude):g}.")
            sample = next((float(each) for each in array.flat[:: max(array.size - 1, 1)] if each), 0.0)
            samples.append(Value(sample or float(array.any()), kind, name, unit=unit))
        units = common_units([*scope.inputs, *samples])
        return arrays, system_for(units) if units else None

    def _stable(self, arguments: Arguments, count: int) -> Array:
        """Raise for numbers that make no sense, warn of those that buckle, and say which elements remain."""
        usable, buckled = _all(count, (np.isfinite(value) for value in arguments.values())), False
        for requirement in checkable(self._scope, arguments):
            met = holds(requirement.order, self._scope, arguments, count)
            if met.all() or not (broken := usable & ~met).any():
                continue
            if requirement.error is not UnstableError:
                self._refuse(requirement, subset(arguments, int(np.argmax(broken))))
            usable, buckled = usable & ~broken, True
        if buckled:
            message = f"{self.__name__} is nan where the load is at or above the critical load."
            warnings.warn(message, StrutlabWarning, stacklevel=3)
        return usable

    def _refuse(self, requirement: Requirement, point: Arguments) -> None:
        enforce(self._scope.defining(point), [requirement])


def _all(count: int, tests: Iterable[Array]) -> Array:
    """Where every test passes. Most pass everywhere, and those are skipped, which is much the faster."""
    passed = np.ones(count, dtype=bool)
    for test in tests:
        if not test.all():
            passed &= test
    return passed


def _has_units(raw: Any) -> bool:
    return any(map(_has_units, raw)) if isinstance(raw, list | tuple) else isinstance(raw, str) or is_quantity(raw)


def _split(raw: Any, kind: Dimension, name: str) -> tuple[Any, Unit | None]:
    """The magnitude and the unit. A list of quantities is put in the unit of the first that has one."""
    if not (isinstance(raw, list | tuple) and _has_units(raw)):
        return magnitude_and_unit(raw, kind, name)
    values = [read(each, kind, name, "any") for each in raw]
    common_units(values)
    unit = next((value.unit for value in values if value.unit), None)
    return _floats([value.expr for value in values], name) / (unit.size if unit else 1), unit


def _floats(magnitude: Any, name: str) -> Array:
    try:
        if magnitude is None or np.iscomplexobj(magnitude):
            raise TypeError
        return np.asarray(magnitude, dtype=float)
    except (TypeError, ValueError):
        raise InputError(f"{name} must be a real number, a quantity, or an array of them.") from None


def _common_shape(arrays: Mapping[sp.Symbol, Array]) -> tuple[int, ...]:
    try:
        return np.broadcast_shapes(*(array.shape for array in arrays.values()))
    except ValueError:
        shapes = ", ".join(f"{symbol} {array.shape}" for symbol, array in arrays.items() if array.ndim)
        raise InputError(f"These shapes do not broadcast together: {shapes}.") from None


def checkable(scope: Scope, symbols: Iterable[sp.Symbol]) -> list[Requirement]:
    """The requirements that numbers for these symbols will settle."""
    symbols = set(symbols)
    return [r for r in scope.requirements if set() < scope.open_in(*r.order.sides) <= symbols]


def holds(order: Order, scope: Scope, arguments: Arguments, count: int) -> Array:
    """Where a claim is true: one answer for all the elements, or one for each."""

    def side(expr: sp.Expr) -> Any:
        if expr in arguments:
            return arguments[expr]
        varies = any(arguments[symbol].ndim for symbol in scope.open_in(expr))
        used = {symbol: arguments[symbol] for symbol in scope.open_in(expr)}
        return ArrayFormula(expr, scope.known)(used, count if varies else 1)

    return np.asarray(order.holds(side(order.small), side(order.large)))


def evaluate(expr: sp.Expr, scope: Scope, arguments: Arguments, count: int) -> Array:
    """An expression at `count` points, by its closed form where that holds and by its fallback elsewhere."""
    fallbacks = {symbol: scope.fallbacks[symbol] for symbol in scope.reached(expr) & scope.fallbacks.keys()}
    general = scope.known | {symbol: each.otherwise for symbol, each in fallbacks.items()}
    conditions = {condition for each in fallbacks.values() for condition in each.conditions}
    settled = (each for each in conditions if scope.open_in(*each.sides) <= arguments.keys())
    closed = _all(count, (holds(each, scope, arguments, count) for each in settled))
    formula = ArrayFormula(expr, scope.known, scope.thrust, scope.span)
    if closed.all():
        return formula(arguments, count)
    if missing := scope.open_in(*(each.otherwise for each in fallbacks.values())) - arguments.keys():
        raise InputError(f"For loads of these signs, also give: {', '.join(sorted(map(str, missing)))}.")
    values = np.empty(count)
    values[closed] = formula(subset(arguments, closed), int(closed.sum()))
    values[~closed] = ArrayFormula(expr, general)(subset(arguments, ~closed), int((~closed).sum()))
    return values
