"""SymPy functions for results with no closed form. They stay unevaluated until they are given numbers."""

import math
from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any, ClassVar

import sympy as sp


class Root(sp.Function):
    """`Root(Lambda(z, f), low, high)`: the one root of `f` in a bracket where it changes sign.

    >>> z = sp.Symbol("z")
    >>> root_of(sp.sin(z) - z * sp.cos(z), z, 4, 5).evalf(20)
    4.4934094579090641753
    """

    nargs = 3
    is_commutative = True

    @classmethod
    def _should_evalf(cls, arg: sp.Basic) -> int:
        return -1

    @property
    def is_number(self) -> bool:
        return not self.free_symbols

    def _eval_is_extended_real(self) -> bool:
        return True

    def _eval_is_extended_positive(self) -> bool | None:
        return self.args[1].is_nonnegative or None

    def _eval_evalf(self, prec: int) -> sp.Expr | None:
        from strutlab.core.evaluation.precise import to_digits

        return None if self.free_symbols else sp.Float(to_digits(self, prec // 3 + 5), precision=prec)

    def _eval_derivative(self, symbol: sp.Symbol) -> sp.Expr:
        (z,), f = self.args[0].args
        return (-f.diff(symbol) / f.diff(z)).xreplace({z: self})

    def _latex(self, printer: Any, exp: str | None = None) -> str:
        text = printer._print_Function(self) if self.free_symbols else f"{float(self):.5g}"
        return rf"\left({text}\right)^{{{exp}}}" if exp else str(text)

    def _pythoncode(self, printer: Any) -> str:
        return repr(float(self))

    _numpycode = _mpmathcode = _lambdacode = _pythoncode


def root_of(residual: sp.Expr, unknown: sp.Symbol, low: Any, high: Any) -> sp.Expr:
    """The value of `unknown` that makes `residual` vanish. It must be finite at both ends of the bracket."""
    bound = sp.Symbol(f"_{unknown.name}", real=True)
    return Root(sp.Lambda(bound, residual.xreplace({unknown: bound})), low, high)


class Numeric(sp.Function):
    """A result that a numerical method finds, in double precision. `numeric` makes one."""

    label: ClassVar[str]
    shown: ClassVar[sp.Expr | None]
    _imp_: ClassVar[Callable[..., float]]
    is_commutative = True

    def _eval_is_extended_real(self) -> bool:
        return True

    def _eval_evalf(self, prec: int) -> sp.Expr | None:
        if self.free_symbols:
            return None
        return sp.Float(type(self)._imp_(*map(float, self.args)))

    def fdiff(self, argindex: int = 1) -> sp.Expr:
        find, index = type(self)._imp_, argindex - 1

        def slope(*args: float) -> float:
            step = 1e-4 * (abs(args[index]) or 1)
            a, b, c, d = (find(*args[:index], args[index] + n * step, *args[argindex:]) for n in (-2, -1, 1, 2))
            return (a - 8 * b + 8 * c - d) / (12 * step)

        return numeric(f"d{self.label}", slope, self.args)


def numeric(
    label: str, find: Callable[..., float], arguments: Sequence[sp.Expr], shown: sp.Expr | None = None
) -> sp.Expr:
    """`label(*arguments)`, which `find` turns into a number, or into nan where there is none.

    It prints with `shown` in place of its arguments, if that is given.
    """

    def guarded(*args: float) -> float:
        return find(*args) if all(map(math.isfinite, args)) else math.nan

    function = type(label, (Numeric,), {"label": label, "shown": shown, "_imp_": staticmethod(guarded)})
    return function(*arguments, evaluate=False)


def is_searched(formula: sp.Basic) -> bool:
    """Whether only a numerical method gives this."""
    return formula.has(Numeric) or any(root.free_symbols for root in formula.atoms(Root))


class Extreme(sp.Function):
    """Unlike SymPy's `Max` and `Min`, these trust no assumption about signs: a load may turn out negative."""

    pick: ClassVar[Callable[..., Any]]

    @classmethod
    def eval(cls, *args: sp.Expr) -> sp.Expr | None:
        distinct = tuple(dict.fromkeys(args))
        if len(distinct) == 1:
            return distinct[0]
        if all(arg.is_number for arg in distinct):
            return cls.pick(distinct, key=float)
        return cls(*distinct) if len(distinct) < len(args) else None

    def _eval_is_extended_real(self) -> bool:
        return True

    def _eval_evalf(self, prec: int) -> sp.Expr | None:
        return None if self.free_symbols else type(self).pick(self.args, key=float)._eval_evalf(prec)

    def _eval_derivative(self, symbol: sp.Symbol) -> sp.Expr:
        *others, last = self.args
        cases = [(arg.diff(symbol), sp.Eq(arg, self, evaluate=False)) for arg in others]
        return sp.Piecewise(*cases, (last.diff(symbol), True))

    @classmethod
    def _imp_(cls, *args: Any) -> Any:
        """What SymPy's `lambdify` calls."""
        import numpy as np

        return reduce(np.maximum if cls.pick is max else np.minimum, args)


class Largest(Extreme):
    """The greatest of its arguments."""

    pick = max


class Smallest(Extreme):
    """The least of its arguments."""

    pick = min


def magnitude(expr: sp.Expr) -> sp.Expr:
    """The absolute value, whatever SymPy assumes about the sign."""
    return Largest(expr, -expr)
