"""Rewrite rational functions of sines and cosines towards the form that a textbook prints.

SymPy's `simplify` is slow here and stops at forms such as `sin(kL/2)/sin(kL)`. Instead, each sine and cosine is
a generator of a polynomial ring, a few equivalent forms are built on purpose, and the shortest wins.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import sympy as sp

from strutlab.core.algebra.ring import WAVES, Angle, Polynomial, Ring, without_content

_WORTH_TRYING = 40  # terms in a polynomial for which more than one form is built


def size(expr: sp.Basic) -> int:
    """How much there is to read."""
    if type(expr) in WAVES:
        return 4
    if expr.is_Pow:
        return size(expr.base) + (2 if type(expr.base) in WAVES and abs(expr.exp) != 1 else 0)
    signs = len(expr.args) - 1 if expr.is_Add else 0
    return sum(map(size, expr.args)) + signs if expr.args else int(not expr.is_Number)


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
    if len(ring.angles) == 1 and ring.has_waves(below) and not is_secant and len(above) + len(below) <= _WORTH_TRYING:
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
    top, bottom = _factored(ring, above), _factored(ring, below)
    content = sp.Rational(top.number, bottom.number)
    powers = [a - b for a, b in zip(top.powers, bottom.powers, strict=True)]
    under = sp.Mul(*(_written(ring, each, angles) ** power for each, power in bottom.factors))
    over = [_written(ring, each, angles) ** power for each, power in top.factors]
    waves = 2 * len(angles)
    plain = content * ring.monomial([0] * waves + powers[waves:], angles) / under
    yield _product(plain, ring.monomial(powers[:waves], angles), *over)
    wavy = [n for n, (each, power) in enumerate(top.factors) if ring.has_waves(each) and power == 1]
    if wavy and min(powers[:waves]) < 0:
        bracket = ring.reduced(top.factors[wavy[0]][0])
        shift = [min(power, 0) for power in powers[:waves]] + [0] * (len(powers) - waves)
        terms = [
            int(n) * ring.monomial([a + b for a, b in zip(p, shift, strict=True)], angles) for p, n in bracket.items()
        ]
        rest = ring.monomial([max(power, 0) for power in powers[:waves]], angles)
        lead = _leading_number(terms)
        yield _product(
            plain * lead, rest, sp.Add(*(term / lead for term in terms)), *over[: wavy[0]], *over[wavy[0] + 1 :]
        )


def _product(*factors: sp.Expr) -> sp.Expr:
    """A product in which a number stays outside a lone bracket."""
    numbers, rests = zip(*(factor.as_coeff_Mul() for factor in factors), strict=True)
    number, rest = sp.Mul(*numbers), sp.Mul(*rests)
    for sine in [factor for factor in sp.Mul.make_args(rest) if isinstance(factor, sp.sin)]:
        if 1 / sp.cos(*sine.args) in rest.args:
            rest *= sp.tan(*sine.args) * sp.cos(*sine.args) / sine
    return sp.Mul(number, rest, evaluate=False) if rest.is_Add and abs(number) != 1 else number * rest


def _leading_number(terms: Sequence[sp.Expr]) -> sp.Expr:
    """The coefficient of the one wave in a bracket, which reads best outside it: W/2 (tan u - kL/2)."""
    wavy = [term for term in terms if term.has(*WAVES)]
    return abs(wavy[0].as_coeff_Mul()[0]) if len(wavy) == 1 else sp.S.One


class _Factored(NamedTuple):
    number: int
    powers: tuple[int, ...]
    factors: list[tuple[Polynomial, int]]


def _factored(ring: Ring, polynomial: Polynomial) -> _Factored:
    """A number, a monomial and the other factors, by whichever reduction gives the fewest terms."""
    options = [polynomial]
    if len(polynomial) <= _WORTH_TRYING:
        options += [ring.reduced(polynomial), ring.reduced(polynomial, keep_sines=True)]
    found = [_factored_as_it_is(ring, each) for n, each in enumerate(options) if each not in options[:n]]
    return min(found, key=lambda each: sum(len(factor) for factor, _ in each.factors))


def _factored_as_it_is(ring: Ring, polynomial: Polynomial) -> _Factored:
    number, powers, rest = without_content(polynomial)
    if len(rest) == 1:
        return _Factored(int(number * rest.LC), powers, [])
    sign, factors = _irreducible(rest)
    ones = [
        cos**2 + a.sign * sin**2
        for a, sin, cos in zip(ring.angles, ring.ring.gens[::2], ring.ring.gens[1::2], strict=False)
    ]
    sign *= (-1) ** sum(power for each, power in factors if -each in ones)
    return _Factored(int(number * sign), powers, [(f, p) for f, p in factors if f not in ones and -f not in ones])


def _irreducible(polynomial: Polynomial) -> tuple[int, list[tuple[Polynomial, int]]]:
    """Factor a polynomial with no monomial content. Most are linear in some generator, which settles it fast."""
    linear = [n for n, degree in enumerate(polynomial.degrees()) if degree == 1]
    if not linear:
        if len(polynomial) > _WORTH_TRYING:
            return 1, [(polynomial, 1)]
        used = [gen for gen, degree in zip(polynomial.ring.symbols, polynomial.degrees(), strict=True) if degree]
        number, factors = polynomial.set_ring(polynomial.ring.clone(symbols=tuple(used))).factor_list()
        return int(number), [(each.set_ring(polynomial.ring), power) for each, power in factors]
    common = polynomial.coeff_wrt(linear[0], 1).gcd(polynomial.coeff_wrt(linear[0], 0))
    if len(common) == 1:
        return 1, [(polynomial, 1)]
    number, factors = _irreducible(common)
    return number, [(polynomial.exquo(common), 1), *factors]


def _written(ring: Ring, polynomial: Polynomial, angles: Sequence[Angle]) -> sp.Expr:
    """One factor: as it is, by like waves, or with its products of waves turned into waves of sums."""
    if len(polynomial) == 1 or not ring.has_waves(polynomial):
        return ring.expr(polynomial, angles)
    coefficients = _like_waves(ring, polynomial, angles)
    forms = [ring.expr(polynomial, angles)] if len(coefficients) < len(polynomial) <= _WORTH_TRYING else []
    forms.append(sp.Add(*(_product(ring.monomial(powers, angles), each) for powers, each in coefficients.items())))
    one_kind = len({sign for _, sign in angles}) == 1
    if one_kind and len(polynomial) <= _WORTH_TRYING / 3 and 1 < max(map(sum, coefficients)) < 4:
        sums = _as_sums(coefficients, angles)
        forms += [sums] * (len(sp.Add.make_args(sums)) < len(coefficients))
    return min(forms, key=size)


def _like_waves(ring: Ring, polynomial: Polynomial, angles: Sequence[Angle]) -> dict[tuple[int, ...], sp.Expr]:
    """The coefficient of each product of sines and cosines, by their powers, with its common factor outside."""
    waves = 2 * len(angles)
    alike: defaultdict[tuple[int, ...], dict[tuple[int, ...], int]] = defaultdict(dict)
    for powers, number in polynomial.items():
        alike[powers[:waves]][(0,) * waves + powers[waves:]] = number
    coefficients = {}
    for powers, terms in alike.items():
        number, common, rest = without_content(ring.ring(terms))
        sign = -1 if all(each < 0 for each in rest.values()) else 1
        grouped = _product(sp.S(sign * number), ring.monomial(common, angles), ring.expr(sign * rest, angles))
        coefficients[powers] = grouped if any(powers) else ring.expr(ring.ring(terms), angles)
    return coefficients


def _as_sums(coefficients: dict[tuple[int, ...], sp.Expr], angles: Sequence[Angle]) -> sp.Expr:
    """sin a cos b + cos a sin b as sin(a + b), and so on, through complex exponentials."""
    unit = sp.I if angles[0].sign > 0 else sp.S.One
    waves: defaultdict[sp.Expr, sp.Expr] = defaultdict(lambda: sp.S.Zero)
    for powers, coefficient in coefficients.items():
        terms = [(sp.S.Zero, sp.S.One)]
        for n, power in enumerate(powers):
            weights = {1: 1 / (2 * unit), -1: -1 / (2 * unit)} if n % 2 == 0 else {1: sp.S.Half, -1: sp.S.Half}
            for _ in range(power):
                terms = [
                    (a + side * angles[n // 2].angle, w * weight) for a, w in terms for side, weight in weights.items()
                ]
        for angle, weight in terms:
            whole = Angle(sp.factor_terms(sp.expand(angle)), angles[0].sign)
            for part in (weight * whole.wave(0, 1), weight * unit * whole.wave(1, 0)):
                number, wave = part.as_coeff_Mul()
                if not wave.has(sp.I):
                    waves[wave] += number * coefficient
    return sp.Add(*(wave * coefficient for wave, coefficient in waves.items()))


def factors(expr: sp.Expr) -> list[sp.Expr]:
    """The distinct factors of an expression's numerator that can vanish: those that hold a wave or a sum.

    Half angles are tried too, since they part a column's symmetric modes from its antisymmetric ones.

    >>> from strutlab.core.symbols import u
    >>> factors(1 - sp.cos(2 * u) - u * sp.sin(2 * u))
    [sin(u), -u*cos(u) + sin(u)]
    """
    ring = Ring([expr])
    found = _factors(ring, ring.reduced(ring.fraction(expr).numer), ring.angles)
    split: list[sp.Expr] = []
    for polynomial, written in found:
        halves: list[list[sp.Expr]] = []
        for n in range(len(ring.angles)):
            if 1 < len(polynomial) <= 2 * _WORTH_TRYING and max(polynomial.degrees()[2 * n : 2 * n + 2]) > 0:
                halves.append([each for _, each in _factors(ring, ring.halved(n, polynomial)[0], ring.with_half(n))])
        most = max([[written], *halves], key=len)
        split.extend(most if written.is_Add else [written])
    return sorted(dict.fromkeys(split), key=size)


def _factors(ring: Ring, polynomial: Polynomial, angles: Sequence[Angle]) -> list[tuple[Polynomial, sp.Expr]]:
    found = _factored(ring, polynomial)
    waves = [gen for gen, power in zip(ring.ring.gens[: 2 * len(angles)], found.powers, strict=False) if power]
    return [(each, _written(ring, each, angles)) for each in (*waves, *(each for each, _ in found.factors))]


def as_equation(factor: sp.Expr) -> tuple[sp.Eq, sp.Expr]:
    """`factor = 0` as it is usually written, and the multiple of `left - right` that gives the factor back.

    >>> from strutlab.core.symbols import u
    >>> as_equation(u * sp.cos(u) - sp.sin(u))
    (Eq(tan(u), u), -cos(u))
    """
    ring = Ring([factor])
    fraction, waves = ring.fraction(factor), 2 * len(ring.angles)
    alike = _like_waves(ring, fraction.numer, ring.angles)
    degrees = {tuple(sum(powers[n : n + 2]) for n in range(0, waves, 2)) for powers in alike}
    if len(alike) != 2 or len(degrees) > 1:
        number, rest = factor.as_coeff_Mul()
        return sp.Eq(rest, 0, evaluate=False), number
    (first, a), (second, b) = sorted(alike.items(), key=lambda item: -sum(item[0][::2]))
    left = ring.monomial([p - q for p, q in zip(first, second, strict=True)])
    return sp.Eq(left, tidy(-b / a), evaluate=False), a * ring.monomial(second) / ring.expr(fraction.denom)
