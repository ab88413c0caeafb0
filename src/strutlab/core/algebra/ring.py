"""Polynomials in symbols and in the sine and cosine of each angle: exact, and far faster than expressions."""

import math
import operator
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import reduce
from typing import Any, NamedTuple

import sympy as sp
from sympy.polys.rings import PolyRing

Polynomial = Any

_CIRCULAR = {sp.sin: (1, 0), sp.cos: (0, 1), sp.tan: (1, -1), sp.cot: (-1, 1), sp.sec: (0, -1)}
_HYPERBOLIC = {sp.sinh: (1, 0), sp.cosh: (0, 1), sp.tanh: (1, -1), sp.coth: (-1, 1), sp.sech: (0, -1)}
WAVES = _CIRCULAR | _HYPERBOLIC


class Angle(NamedTuple):
    """`sign` is 1 for a circular angle and -1 for a hyperbolic one, so that cos^2 + sign * sin^2 = 1."""

    angle: sp.Expr
    sign: int

    def wave(self, sines: int, cosines: int) -> sp.Expr:
        """sin^sines cos^cosines, with tan, cot and sec for the negative powers."""
        sin, cos, tan, cot, sec = _CIRCULAR if self.sign > 0 else _HYPERBOLIC
        tangents = min(sines, -cosines) if sines > 0 > cosines else max(sines, -cosines) if cosines > 0 > sines else 0
        sines, cosines = sines - tangents, cosines + tangents
        powers = {
            tan: max(tangents, 0),
            cot: max(-tangents, 0),
            sin: sines,
            cos: max(cosines, 0),
            sec: max(-cosines, 0),
        }
        return sp.Mul(*(function(self.angle) ** power for function, power in powers.items() if power))


class Quotient(NamedTuple):
    """A fraction whose denominator is kept as a product, so that sums need no greatest common divisors."""

    numer: Polynomial
    factors: Counter[Polynomial]

    @property
    def denom(self) -> Polynomial:
        return _times(self.factors, self.numer.ring.one)

    def __mul__(self, other: "Quotient") -> "Quotient":  # type: ignore[override]
        return Quotient(self.numer * other.numer, self.factors + other.factors)

    def __add__(self, other: "Quotient") -> "Quotient":  # type: ignore[override]
        common = self.factors | other.factors
        return Quotient(_times(common - self.factors, self.numer) + _times(common - other.factors, other.numer), common)

    def __pow__(self, power: int) -> "Quotient":
        if power >= 0:
            return Quotient(self.numer**power, Counter({factor: n * power for factor, n in self.factors.items()}))
        ring = self.numer.ring
        number, powers, rest = without_content(self.numer)
        sign = 1 if rest.LC > 0 else -1
        factors = Counter(dict(zip(ring.gens, powers, strict=True))) + Counter([ring(number), sign * rest])
        del factors[ring.one]
        return Quotient(sign * self.denom, factors) ** -power


def without_content(polynomial: Polynomial) -> tuple[int, tuple[int, ...], Polynomial]:
    """The number and the powers of the generators that every term shares, and what is left."""
    powers = tuple(min(column) for column in zip(*polynomial, strict=True))
    number, rest = polynomial.quo_term((powers, 1)).primitive()
    return int(number), powers, rest


def _times(factors: Counter[Polynomial], start: Polynomial) -> Polynomial:
    return math.prod((factor**power for factor, power in factors.items()), start=start)


def _angle_of(wave: sp.Expr) -> Angle:
    return Angle(wave.args[0], 1 if type(wave) in _CIRCULAR else -1)


def _leaves(expr: sp.Expr) -> Iterator[sp.Expr]:
    if expr.is_Add or expr.is_Mul:
        for arg in expr.args:
            yield from _leaves(arg)
    elif expr.is_Pow and expr.exp.is_Integer:
        yield from _leaves(expr.base)
    elif not expr.is_Rational:
        yield expr


class Ring:
    """Polynomials in the symbols of some expressions and in the sine and cosine of each of their angles.

    Where an angle and its half both occur, only the half is a generator. The `opaque` waves are left alone.
    """

    def __init__(self, exprs: Iterable[sp.Expr], opaque: Iterable[sp.Expr] = ()) -> None:
        leaves = dict.fromkeys(leaf for expr in exprs for leaf in _leaves(sp.S(expr)))
        self._opaque = set(opaque)
        waves = [leaf for leaf in leaves if type(leaf) in WAVES and leaf not in self._opaque]
        angles = dict.fromkeys(map(_angle_of, waves))
        self.angles = sorted((a for a in angles if Angle(a.angle / 2, a.sign) not in angles), key=sp.default_sort_key)
        self._others = sorted(leaves.keys() - waves, key=sp.default_sort_key)
        names = [sp.Symbol(f"g{n}") for n in range(2 * len(self.angles) + len(self._others) or 1)]
        self.ring = PolyRing(names, sp.ZZ)
        gens = self.ring.gens[2 * len(self.angles) :]
        self._known = {leaf: Quotient(gen, Counter()) for leaf, gen in zip(self._others, gens, strict=False)}

    def fraction(self, expr: sp.Expr) -> Quotient:
        """An expression as one fraction, not necessarily in its lowest terms."""
        if expr not in self._known:
            self._known[expr] = self._convert(sp.S(expr))
        return self._known[expr]

    def _convert(self, expr: sp.Expr) -> Quotient:
        if expr.is_Rational:
            return Quotient(self.ring(expr.p), Counter([self.ring(expr.q)] * (expr.q != 1)))
        if expr.is_Pow:
            return self.fraction(expr.base) ** int(expr.exp)
        if expr.is_Mul or expr.is_Add:
            return reduce(operator.mul if expr.is_Mul else operator.add, map(self.fraction, expr.args))
        (sin, cos), (sines, cosines) = self._pair(_angle_of(expr)), WAVES[type(expr)]
        return Quotient(sin, Counter()) ** sines * Quotient(cos, Counter()) ** cosines

    def _pair(self, angle: Angle) -> tuple[Polynomial, Polynomial]:
        if angle in self.angles:
            first = 2 * self.angles.index(angle)
            return self.ring.gens[first], self.ring.gens[first + 1]
        sin, cos = self._pair(Angle(angle.angle / 2, angle.sign))
        return 2 * sin * cos, cos**2 - angle.sign * sin**2

    def index(self, leaf: sp.Expr) -> int | None:
        """Which generator a symbol is, if it occurs."""
        return 2 * len(self.angles) + self._others.index(leaf) if leaf in self._others else None

    def has_waves(self, polynomial: Polynomial) -> bool:
        return any(any(powers[: 2 * len(self.angles)]) for powers in polynomial)

    def monomial(self, powers: Sequence[int], angles: Sequence[Angle] | None = None) -> sp.Expr:
        """The product of the generators to some powers, which may be negative."""
        angles = self.angles if angles is None else angles
        waves = [a.wave(*powers[2 * n : 2 * n + 2]) for n, a in enumerate(angles) if any(powers[2 * n : 2 * n + 2])]
        others = zip(self._others, powers[2 * len(angles) :], strict=False)
        return sp.Mul(*waves, *(leaf**power for leaf, power in others if power))

    def expr(self, polynomial: Polynomial, angles: Sequence[Angle] | None = None) -> sp.Expr:
        return sp.Add(*(int(number) * self.monomial(powers, angles) for powers, number in polynomial.items()))

    def reduced(self, polynomial: Polynomial, keep_sines: bool = False) -> Polynomial:
        """With no sine squared left in it, or else no cosine squared. Equal functions reduce to one polynomial."""
        for n, (_, sign) in enumerate(self.angles):
            sin, cos = self.ring.gens[2 * n : 2 * n + 2]
            index, square = (2 * n + 1, 1 - sign * sin**2) if keep_sines else (2 * n, sign * (1 - cos**2))
            degree = polynomial.degree(index)
            if degree > 1:
                parts = ((power, polynomial.coeff_wrt(index, power)) for power in range(degree + 1))
                terms = (part * square ** (power // 2) * self.ring.gens[index] ** (power % 2) for power, part in parts)
                polynomial = sum(terms, self.ring.zero)
        return polynomial

    def halved(self, n: int, *polynomials: Polynomial) -> list[Polynomial]:
        """In the half of angle `n`, homogeneous and of one degree. Factors are unique in that form."""
        sin, cos = self.ring.gens[2 * n : 2 * n + 2]
        sign = self.angles[n].sign
        double_sin, double_cos, one = 2 * sin * cos, cos**2 - sign * sin**2, cos**2 + sign * sin**2
        degree = max(sum(powers[2 * n : 2 * n + 2]) for polynomial in polynomials for powers in polynomial)

        def term(powers: tuple[int, ...], number: int) -> Polynomial:
            sines, cosines = powers[2 * n : 2 * n + 2]
            rest = self.ring({(*powers[: 2 * n], 0, 0, *powers[2 * n + 2 :]): number})
            return rest * double_sin**sines * double_cos**cosines * one ** (degree - sines - cosines)

        return [sum((term(*each) for each in polynomial.items()), self.ring.zero) for polynomial in polynomials]

    def with_half(self, n: int) -> list[Angle]:
        """The angles that go with `halved`."""
        return [a._replace(angle=a.angle / 2) if i == n else a for i, a in enumerate(self.angles)]
