"""Bring a formula to one fraction in lowest terms, with a bound on the effort.

The ring in `core.algebra` does not serve here. That one knows sines and cosines and is exact in whole numbers. A frame
has square roots and long decimals, and needs cancelling after every sum to keep its formulas from growing.
"""

from collections import Counter
from collections.abc import Mapping
from functools import cache, reduce
from typing import Any, NamedTuple

import sympy as sp
from sympy.polys.rings import PolyRing

DIGITS = 32
_NOISE = sp.QQ(1, 10**22)
_MOST_LETTERS = 14
_MOST_TERMS = 120
_MOST_PRODUCTS = 3000
_MOST_TERMS_TO_FACTOR = 24
_MOST_LETTERS_TO_FACTOR = 7

Polynomial = Any


class TooLargeError(Exception):
    """The closed form would be too long to read or too slow to find."""


class _Fraction(NamedTuple):
    above: Polynomial
    below: Counter[Polynomial]


def lowest_terms(expr: sp.Expr, values: Mapping[sp.Symbol, sp.Expr], *, exact: bool, factor: bool = False) -> sp.Expr:
    """`expr` with `values` put in. Unless `exact`, irrational numbers become long decimals.

    >>> a, b = sp.symbols("a b")
    >>> lowest_terms((a**2 - b**2) / (a + b) + b, {}, exact=True)
    a
    """
    if expr.is_Rational:
        return expr
    reducer = _Reducer(expr, values, exact)
    if any(letter.is_Pow for letter in reducer.letters):  # SymPy squares the roots as it rebuilds the formula
        expr = reducer.written(reducer.fraction(expr), factor=False)
        reducer = _Reducer(expr, {}, exact)
    return reducer.written(reducer.fraction(expr), factor)


@cache
def _ring(letters: int) -> PolyRing:
    return PolyRing(sp.symbols(f"z:{max(letters, 1)}"), sp.QQ)


class _Reducer:
    """Arithmetic on polynomials whose denominators stay in factors, so that cancelling is only trial division."""

    def __init__(self, expr: sp.Expr, values: Mapping[sp.Symbol, sp.Expr], exact: bool) -> None:
        self.values, self.exact, self.rounded = values, exact, False
        self.leaves: dict[sp.Expr, tuple[sp.Expr, int]] = {}
        self._collect(expr, set())
        self.letters = list(dict.fromkeys(leaf for leaf, _ in self.leaves.values() if not leaf.is_Rational))
        if len(self.letters) > _MOST_LETTERS:
            raise TooLargeError
        self.letters.sort(key=lambda letter: getattr(letter, "name", ""))  # capitals lead, as in L - a
        self.ring = _ring(len(self.letters))
        self.done: dict[sp.Expr, _Fraction] = {}

    def _collect(self, expr: sp.Expr, seen: set[sp.Expr]) -> None:
        if expr.is_Rational or expr.is_Float:  # a decimal is slow to hash, so it stays out of the tables
            self.rounded |= expr.is_Float
            return
        if expr in seen:
            return
        seen.add(expr)
        if expr in self.values:
            self._collect(self.values[expr], seen)
        elif expr.is_Add or expr.is_Mul or (expr.is_Pow and expr.exp.is_Integer):
            for arg in expr.args:
                self._collect(arg, seen)
        elif not self.exact and expr.is_number:
            self.leaves[expr], self.rounded = (sp.Rational(expr.evalf(DIGITS)), 1), True
        elif expr.is_Pow and expr.exp.is_Rational:
            self.leaves[expr] = sp.Pow(expr.base.xreplace(self.values), sp.Rational(1, expr.exp.q)), expr.exp.p
        else:
            self.leaves[expr] = expr.xreplace(self.values), 1

    def fraction(self, expr: sp.Expr) -> _Fraction:
        if expr.is_Rational or expr.is_Float:
            number = sp.Rational(expr)
            return _Fraction(self.ring.ground_new(sp.QQ(number.p, number.q)), Counter())
        if expr not in self.done:
            self.done[expr] = self._convert(expr)
        return self.done[expr]

    def _convert(self, expr: sp.Expr) -> _Fraction:
        if expr in self.values:
            return self.fraction(self.values[expr])
        if expr in self.leaves:
            leaf, power = self.leaves[expr]
            if leaf.is_Rational:
                return self._power(self.fraction(leaf), power)
            return self._power(_Fraction(self.ring.gens[self.letters.index(leaf)], Counter()), power)
        if expr.is_Pow:
            return self._power(self.fraction(expr.base), int(expr.exp))
        parts = [self.fraction(arg) for arg in expr.args]
        if expr.is_Add:
            return self._sum(parts)
        return _cancelled(
            reduce(_times, (part.above for part in parts)), sum((p.below for p in parts if p.below), Counter())
        )

    def _sum(self, parts: list[_Fraction]) -> _Fraction:
        below = reduce(Counter.__or__, (part.below for part in parts))
        terms = [reduce(_times, (below - part.below).elements(), part.above) for part in parts]
        total = sum(terms[1:], terms[0])
        if self.rounded:  # what is left when decimals cancel is zero
            kept = {m: c for m, c in total.items() if abs(c) > _NOISE * max(abs(term.get(m, 0)) for term in terms)}
            total = self.ring.from_dict(kept)
        return _cancelled(total, below)

    def _power(self, base: _Fraction, power: int) -> _Fraction:
        if power < 0:
            number, factors = self._factors(base.above, thorough=True)
            base = _Fraction(reduce(_times, base.below.elements(), self.ring.ground_new(1 / number)), factors)
        below = Counter({factor: count * abs(power) for factor, count in base.below.items()})
        return _Fraction(reduce(_times, [base.above] * abs(power)), below)

    def _factors(self, polynomial: Polynomial, thorough: bool) -> tuple[Any, Counter[Polynomial]]:
        """A number and some factors: the single letters always, and the others where that is quick."""
        if not polynomial:
            raise ZeroDivisionError
        common = tuple(map(min, zip(*polynomial, strict=True)))
        factors = +Counter(dict(zip(self.ring.gens, common, strict=True)))
        rest = polynomial.quo_term((common, sp.QQ.one))
        if rest.is_ground:
            return rest.LC, factors
        used = [symbol for symbol, degree in zip(self.ring.symbols, rest.degrees(), strict=True) if degree]
        quick = len(rest) <= _MOST_TERMS_TO_FACTOR and len(used) <= _MOST_LETTERS_TO_FACTOR
        if thorough and quick and not self.rounded and max(rest.degrees()) > 1:
            number, found = rest.set_ring(PolyRing(used, sp.QQ)).factor_list()
            return number, factors + Counter({factor.set_ring(self.ring): count for factor, count in found})
        whole = rest.monic() if self.rounded else rest.monic().clear_denoms()[1]
        return rest.LC / whole.LC, factors + Counter([whole])

    def written(self, fraction: _Fraction, factor: bool) -> sp.Expr:
        if not fraction.above:
            return sp.S.Zero
        if not self.letters:
            return self._number(fraction.above.LC)
        number, above = self._factors(fraction.above, factor)
        powers = [*above.items(), *((each, -count) for each, count in fraction.below.items())]
        return sp.Mul(self._number(number), *(self._polynomial(each) ** count for each, count in powers))

    def _polynomial(self, polynomial: Polynomial) -> sp.Expr:
        return sp.Add(*(sp.Mul(self._number(c), *map(sp.Pow, self.letters, m)) for m, c in polynomial.items()))

    def _number(self, number: Any) -> sp.Expr:
        found = sp.QQ.to_sympy(number)
        return sp.Float(found, DIGITS) if self.rounded and max(abs(found.p), found.q) > 10**9 else found


def _times(first: Polynomial, second: Polynomial) -> Polynomial:
    if len(first) * len(second) > _MOST_PRODUCTS:
        raise TooLargeError
    return first * second


def _cancelled(above: Polynomial, below: Counter[Polynomial]) -> _Fraction:
    if len(above) > _MOST_TERMS:
        raise TooLargeError
    if not below:
        return _Fraction(above, below)
    left = Counter(below if above else ())
    for factor in left:
        while left[factor] and _may_divide(factor, above):
            quotient, remainder = above.div(factor)
            if remainder:
                break
            above, left[factor] = quotient, left[factor] - 1
    return _Fraction(above, +left)


def _may_divide(factor: Polynomial, whole: Polynomial) -> bool:
    """The first and last terms of a product are the products of the first and of the last terms."""
    return all(a >= b for end in (min, max) for a, b in zip(end(whole), end(factor), strict=True))
