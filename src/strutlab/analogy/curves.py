"""Functions along a member: sums of powers of its parameter `t`, times powers of `cos t` and `sin t`."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import cache
from typing import Any

import sympy as sp

Powers = tuple[int, int, int]
"""The powers of `t`, `cos t` and `sin t`. The last is 0 or 1."""


class Curve:
    """A function of `t` that can be multiplied and integrated without any search.

    >>> (T * SIN).integral().at(sp.pi)
    pi
    """

    def __init__(self, terms: Iterable[tuple[Powers, Any]] = ()) -> None:
        gathered = defaultdict(list)
        for powers, coefficient in terms:
            gathered[powers].append(coefficient)
        sums = ((powers, sp.Add(*parts)) for powers, parts in gathered.items())
        self.terms: dict[Powers, sp.Expr] = {powers: total for powers, total in sums if total is not sp.S.Zero}

    @classmethod
    def of(cls, value: Any) -> "Curve":
        return value if isinstance(value, Curve) else cls([((0, 0, 0), value)])

    def __add__(self, other: Any) -> "Curve":
        return Curve([*self.terms.items(), *Curve.of(other).terms.items()])

    def __sub__(self, other: Any) -> "Curve":
        return self + -Curve.of(other)

    def __neg__(self) -> "Curve":
        return self * -1

    def __mul__(self, other: Any) -> "Curve":
        products = []
        for (k, m, n), first in self.terms.items():
            for (i, j, l), second in Curve.of(other).terms.items():
                if n + l == 2:
                    products += [((k + i, m + j, 0), first * second), ((k + i, m + j + 2, 0), -first * second)]
                else:
                    products.append(((k + i, m + j, n + l), first * second))
        return Curve(products)

    def __truediv__(self, number: int) -> "Curve":
        return self.map(lambda coefficient: coefficient / number)

    def map(self, change: Callable[[sp.Expr], sp.Expr]) -> "Curve":
        return Curve((powers, change(coefficient)) for powers, coefficient in self.terms.items())

    def integral(self) -> "Curve":
        return Curve((p, c * part) for powers, c in self.terms.items() for p, part in _integral(powers).terms.items())

    def at(self, t: sp.Expr) -> sp.Expr:
        cos, sin = _waves(t) if any(m or n for _, m, n in self.terms) else (1, 1)
        return sp.Add(*(c * t**k * cos**m * sin**n for (k, m, n), c in self.terms.items() if t or not (k or n)))


def monomial(powers: Powers) -> Curve:
    return Curve([(powers, 1)])


ONE, T, COS, SIN = map(monomial, [(0, 0, 0), (1, 0, 0), (0, 1, 0), (0, 0, 1)])


def _waves(t: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    cos, sin = sp.cos(t), sp.sin(t)
    return (sp.expand_trig(cos), sp.expand_trig(sin)) if t.free_symbols else (cos, sin)


@cache
def _integral(powers: Powers) -> Curve:
    k, m, n = powers
    if m == n == 0:
        return monomial((k + 1, 0, 0)) / (k + 1)
    if k:  # by parts
        inner = _integral((0, m, n))
        return monomial((k, 0, 0)) * inner - (monomial((k - 1, 0, 0)) * inner).integral() * k
    if n:
        return -monomial((0, m + 1, 0)) / (m + 1)
    lower = _integral((0, m - 2, 0)) * (m - 1) if m > 1 else Curve()
    return (monomial((0, m - 1, 1)) + lower) / m
