"""A formula over NumPy arrays: plain floats first, and a safer method only for the elements that lost digits."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import sympy as sp
from numpy.typing import NDArray

from strutlab.core.errors import InputError
from strutlab.core.evaluation import precise
from strutlab.core.evaluation.evaluator import Estimate, Evaluator, Number
from strutlab.core.special import Numeric, Root

Array = NDArray[Any]
Arguments = Mapping[sp.Symbol, Any]
"""Each value is a NumPy scalar or a flat array, and the arrays have one length."""

_LOSS = 1e5  # five digits may cancel, which leaves eleven
_BLOCK = 16_384  # temporaries of this size stay in the processor's cache
_CIRCLE = np.exp(2j * np.pi * np.arange(24) / 24)


class Vectorised(Evaluator):
    """NumPy arithmetic, real or complex."""

    epsilon = float(np.finfo(float).eps)

    def constant(self, atom: sp.Expr) -> Estimate:
        return Estimate(np.float64(atom))

    def raised(self, base: Number, exponent: sp.Expr, power: Number) -> Number:
        if not exponent.is_Number:
            return base**power
        if power < 0:
            return 1 / self.raised(base, -exponent, -power)
        if power == 1:
            return base
        return np.sqrt(base) if power == 0.5 else np.square(base) if power == 2 else base**power

    def quotient(self, above: Number, below: Number) -> Number:
        return above / below

    def function(self, name: str, args: list[Number]) -> Number:
        found = getattr(np, name.lower(), None)
        if not isinstance(found, np.ufunc):
            raise InputError(f"Cannot put numbers into the function {name}.")
        return found(*args)

    def piecewise(self, expr: sp.Piecewise) -> Estimate:
        tests = [np.asarray(self.condition(test)) for _, test in expr.args]
        cases = [self(value) for value, _ in expr.args]
        errors = [abs(case.value) if case.error is None else case.error for case in cases]
        return Estimate(np.select(tests, [case.value for case in cases], np.nan), np.select(tests, errors))

    def extreme(self, args: list[Estimate], largest: bool) -> Estimate:
        values = np.broadcast_arrays(*(_real_or_nan(arg.value) for arg in args))
        errors = [arg.error for arg in args if arg.error is not None]
        return Estimate((np.max if largest else np.min)(values, axis=0), sum(errors) if errors else None)

    def root(self, expr: Root) -> Estimate:
        (unknown,), residual = expr.args[0].args
        fixed = {symbol: _real_or_nan(self(symbol).value) for symbol in residual.free_symbols - {unknown}}

        def sign(trial: Number) -> Number:
            return np.sign(Vectorised({}, fixed | {unknown: trial})(residual).value)

        low, high = (_real_or_nan(self(end).value) for end in expr.args[1:])
        start = sign(low)
        high = np.where(start * sign(high) <= 0, np.where(start == 0, low, high), np.nan)
        for _ in range(400):
            middle = (low + high) / 2
            if not np.any(abs(high - low) > 4e-16 * abs(middle)):
                break
            same = sign(middle) == start
            low, high = np.where(same, middle, low), np.where(same, high, middle)
        return Estimate(middle)

    def numeric(self, expr: Numeric, args: list[Number]) -> Estimate:
        columns = np.broadcast_arrays(*map(_real_or_nan, args))
        points = zip(*(column.flat for column in columns), strict=True)
        found = [type(expr)._imp_(*map(float, point)) for point in points]
        return Estimate(np.reshape(found, columns[0].shape))


def _real_or_nan(value: Number) -> Number:
    if not np.iscomplexobj(value):
        return value
    return np.where(abs(value.imag) <= 1e-12 * abs(value.real), value.real, np.nan)


def subset(arguments: Arguments, which: Any) -> dict[sp.Symbol, Any]:
    """Some elements of each array among the arguments."""
    return {symbol: value[which] if value.ndim else value for symbol, value in arguments.items()}


@dataclass(frozen=True)
class ArrayFormula:
    """An expression and what is known about it.

    `thrust` is a load and the critical value below which the expression is a power series in it.
    `span` is a coordinate and its range; along it, errors count against the size of the whole curve.
    """

    expr: sp.Expr
    definitions: precise.Definitions
    thrust: tuple[sp.Symbol, sp.Expr] | None = None
    span: tuple[sp.Symbol, sp.Expr] | None = None

    def __call__(self, arguments: Arguments, count: int, *, thorough: bool = True) -> Array:
        """The values for `count` elements. Unless `thorough`, those that floats cannot reach are left rough."""
        with np.errstate(all="ignore"):
            values, doubtful = np.empty(count), np.empty(count, dtype=bool)
            for block, (value, error) in self._blocks(arguments, count):
                values[block], doubtful[block] = value, ~_trusted(value, error)
            todo = np.flatnonzero(doubtful)
            if todo.size:
                values[todo] = self._rescued(subset(arguments, todo), values[todo], thorough)
        return values

    def _blocks(self, arguments: Arguments, count: int) -> Iterator[tuple[slice, Estimate]]:
        scalars: dict[sp.Basic, Estimate] = {}
        for start in range(0, count, _BLOCK):
            block = slice(start, start + _BLOCK)
            evaluate = Vectorised(self.definitions, subset(arguments, block))
            evaluate.known.update(scalars)
            yield block, evaluate(self.expr)
            scalars = scalars or {key: each for key, each in evaluate.known.items() if not each.value.ndim}

    def _rescued(self, arguments: Arguments, values: Array, thorough: bool) -> Array:
        size = self._size_of_curve(arguments, len(values))
        todo = np.arange(len(values))
        for method in (self._by_series, self._in_complex_numbers):
            value, error = method(subset(arguments, todo))
            good = np.broadcast_to(_trusted(value, error, size[todo]), todo.shape)
            values[todo[good]] = np.broadcast_to(value, todo.shape)[good]
            todo = todo[~good]
            if not todo.size:
                break
        for index in todo if thorough else ():
            point = {symbol: float(value) for symbol, value in subset(arguments, index).items()}
            values[index] = precise.number(self.expr, self.definitions, point)
        return values

    def _size_of_curve(self, arguments: Arguments, count: int) -> Array:
        if self.span is None or self.span[0] not in arguments:
            return np.zeros(count)
        coordinate, length = self.span
        try:
            inside = 0.618 * Vectorised(self.definitions, arguments)(length).value
        except KeyError:  # the curve does not depend on the length
            return np.zeros(count)
        found = replace(self, span=None)({**arguments, coordinate: inside}, count)
        return np.where(np.isfinite(found), abs(found), 0.0)

    def _in_complex_numbers(self, arguments: Arguments) -> Estimate:
        """A negative thrust makes `k` imaginary, which turns the sines into hyperbolic sines."""
        value, error = Vectorised(self.definitions, {s: v + 0j for s, v in arguments.items()})(self.expr)
        return Estimate(_real_or_nan(value), error)

    def _by_series(self, arguments: Arguments) -> Estimate:
        """Sum the power series in a small thrust, with coefficients read off a circle in the complex plane.

        On the circle the thrust is large enough for nothing to cancel (Cauchy's formula, by FFT).
        """
        if self.thrust is None or self.thrust[0] not in arguments:
            return Estimate(np.float64("nan"))
        load, critical = self.thrust
        try:
            radius = Vectorised(self.definitions, arguments)(critical).value / 4
        except KeyError:  # the result does not depend on all that the critical load does
            return Estimate(np.float64("nan"))
        around = {symbol: value[..., None] for symbol, value in arguments.items()}
        value, error = Vectorised(self.definitions, around | {load: radius[..., None] * _CIRCLE})(self.expr)
        value = value + 0 * _CIRCLE
        noise = np.max(abs(value) + (0 if error is None else error), axis=-1)
        terms = np.moveaxis(np.fft.fft(value).real / len(_CIRCLE), -1, 0)
        terms = np.where(abs(terms) < 1e-14 * noise, 0, terms)
        ratio = arguments[load] / radius
        total = np.polynomial.polynomial.polyval(ratio, terms, tensor=False)
        usable = (abs(ratio) < 0.25) & (abs(terms[-1]) <= 1e-11 * noise)
        leading = np.argmax(terms != 0, axis=0)
        return Estimate(np.where(usable, total, np.nan), noise * abs(ratio) ** leading)


def _trusted(value: Number, error: Number | None, size: Number | None = None) -> Array:
    if error is None:
        return np.asarray(np.isfinite(value))
    allowed = _LOSS * (abs(value) if size is None else np.maximum(abs(value), size))
    return np.asarray((error <= allowed) & (allowed < np.inf))
