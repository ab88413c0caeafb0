"""Rewrite rational functions of sines and cosines towards the form that a textbook prints.

SymPy's `simplify` is slow here and stops at forms such as `sin(kL/2)/sin(kL)`. Instead, each sine and cosine is
a generator of a polynomial ring, a few equivalent forms are built on purpose, and the shortest wins.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

import sympy as sp

from strutlab.core.algebra.factoring import WORTH_TRYING, factored
from strutlab.core.algebra.ring import WAVES, Angle, Polynomial, Ring
from strutlab.core.algebra.writing import product, size, written


def tidy(expr: sp.Expr, opaque: Iterable[sp.Expr] = ()) -> sp.Expr:
    """The shortest of a few equivalent forms. The `opaque` waves are treated as mere symbols.

    >>> from strutlab.core.symbols import e, u
    >>> tidy(e * (1 - sp.cos(2 * u)) / sp.sin(2 * u))
    e*tan(u)
    """
    return sp.Add(*collect(expr, (), opaque).values())


def collect(expr: sp.Expr, keys: Iterable[sp.Expr], opaque: Iterable[sp.Expr] = ()) -> dict[sp.Expr, sp.Expr]:
    """The tidy coefficient of each product of `keys`, which are symbols or waves and not in a denominator."""
    keys = list(keys)
    ring = Ring([expr], opaque=[*keys, *opaque])
    fraction = ring.fraction(expr)
    above, below = fraction.numer, ring.ring.one
    for factor in fraction.factors.elements():
        quotient, remainder = above.div(factor)
        above, below = (above, below * factor) if remainder else (quotient, below)
    indices = {index for index in map(ring.index, keys) if index is not None and below.degree(index) < 1}
    groups: defaultdict[tuple[int, ...], dict[tuple[int, ...], int]] = defaultdict(dict)
    for powers, number in ring.reduced(above).items():
        key = tuple(power if n in indices else 0 for n, power in enumerate(powers))
        groups[key][tuple(a - b for a, b in zip(powers, key, strict=True))] = number
    below = ring.reduced(below)
    return {ring.monomial(key): _shortest(ring, ring.ring(terms), below) for key, terms in groups.items()}


def _shortest(ring: Ring, above: Polynomial, below: Polynomial) -> sp.Expr:
    above, below = _cancelled(above, below)
    forms = list(_forms(ring, above, below, ring.angles))
    is_secant = len(below) == 1 and below.degree(0) < 1  # which half angles would only spoil
    if len(ring.angles) == 1 and ring.has_waves(below) and not is_secant and len(above) + len(below) <= WORTH_TRYING:
        above, below = ring.halved(0, above, below)
        forms += _forms(ring, *_cancelled(above, below), ring.with_half(0))
    return min(forms, key=size)


def _cancelled(above: Polynomial, below: Polynomial) -> tuple[Polynomial, Polynomial]:
    """In lowest terms. The search runs far faster in a ring of only the generators that occur."""
    if min(len(above), len(below)) == 1:
        return above, below  # monomials cancel when the fraction is written
    ring = above.ring
    used = tuple(s for s, *degrees in zip(ring.symbols, above.degrees(), below.degrees(), strict=True) if max(degrees))
    above, below = above.set_ring(ring.clone(symbols=used)).cancel(below.set_ring(ring.clone(symbols=used)))
    return above.set_ring(ring), below.set_ring(ring)


def _forms(ring: Ring, above: Polynomial, below: Polynomial, angles: Sequence[Angle]) -> Iterator[sp.Expr]:
    """The fraction factored, with the cosines of its denominator kept there or shared out as secants."""
    top, bottom = factored(ring, above), factored(ring, below)
    content = sp.Rational(top.number, bottom.number)
    powers = [a - b for a, b in zip(top.powers, bottom.powers, strict=True)]
    under = sp.Mul(*(written(ring, each, angles) ** power for each, power in bottom.factors))
    over = [written(ring, each, angles) ** power for each, power in top.factors]
    waves = 2 * len(angles)
    plain = content * ring.monomial([0] * waves + powers[waves:], angles) / under
    yield product(plain, ring.monomial(powers[:waves], angles), *over)
    wavy = [n for n, (each, power) in enumerate(top.factors) if ring.has_waves(each) and power == 1]
    if wavy and min(powers[:waves]) < 0:
        bracket = ring.reduced(top.factors[wavy[0]][0])
        shift = [min(power, 0) for power in powers[:waves]] + [0] * (len(powers) - waves)
        terms = [
            int(n) * ring.monomial([a + b for a, b in zip(p, shift, strict=True)], angles) for p, n in bracket.items()
        ]
        rest = ring.monomial([max(power, 0) for power in powers[:waves]], angles)
        lead = _leading_number(terms)
        yield product(
            plain * lead, rest, sp.Add(*(term / lead for term in terms)), *over[: wavy[0]], *over[wavy[0] + 1 :]
        )


def _leading_number(terms: Sequence[sp.Expr]) -> sp.Expr:
    """The coefficient of the one wave in a bracket, which reads best outside it: W/2 (tan u - kL/2)."""
    wavy = [term for term in terms if term.has(*WAVES)]
    return abs(wavy[0].as_coeff_Mul()[0]) if len(wavy) == 1 else sp.S.One
