"""Write a polynomial in sines and cosines as the expression that is least to read."""

from collections import defaultdict
from collections.abc import Sequence

import sympy as sp

from strutlab.core.algebra.factoring import WORTH_TRYING
from strutlab.core.algebra.ring import WAVES, Angle, Polynomial, Ring, without_content


def size(expr: sp.Basic) -> int:
    """How much there is to read."""
    if type(expr) in WAVES:
        return 4
    if expr.is_Pow:
        return size(expr.base) + (2 if type(expr.base) in WAVES and abs(expr.exp) != 1 else 0)
    signs = len(expr.args) - 1 if expr.is_Add else 0
    return sum(map(size, expr.args)) + signs if expr.args else int(not expr.is_Number)


def product(*factors: sp.Expr) -> sp.Expr:
    """A product in which a number stays outside a lone bracket."""
    numbers, rests = zip(*(factor.as_coeff_Mul() for factor in factors), strict=True)
    number, rest = sp.Mul(*numbers), sp.Mul(*rests)
    for sine in [factor for factor in sp.Mul.make_args(rest) if isinstance(factor, sp.sin)]:
        if 1 / sp.cos(*sine.args) in rest.args:
            rest *= sp.tan(*sine.args) * sp.cos(*sine.args) / sine
    return sp.Mul(number, rest, evaluate=False) if rest.is_Add and abs(number) != 1 else number * rest


def written(ring: Ring, polynomial: Polynomial, angles: Sequence[Angle]) -> sp.Expr:
    """One factor: as it is, by like waves, or with its products of waves turned into waves of sums."""
    if len(polynomial) == 1 or not ring.has_waves(polynomial):
        return ring.expr(polynomial, angles)
    coefficients = like_waves(ring, polynomial, angles)
    forms = [ring.expr(polynomial, angles)] if len(coefficients) < len(polynomial) <= WORTH_TRYING else []
    forms.append(sp.Add(*(product(ring.monomial(powers, angles), each) for powers, each in coefficients.items())))
    one_kind = len({sign for _, sign in angles}) == 1
    if one_kind and len(polynomial) <= WORTH_TRYING / 3 and 1 < max(map(sum, coefficients)) < 4:
        sums = _as_sums(coefficients, angles)
        forms += [sums] * (len(sp.Add.make_args(sums)) < len(coefficients))
    return min(forms, key=size)


def like_waves(ring: Ring, polynomial: Polynomial, angles: Sequence[Angle]) -> dict[tuple[int, ...], sp.Expr]:
    """The coefficient of each product of sines and cosines, by their powers, with its common factor outside."""
    waves = 2 * len(angles)
    alike: defaultdict[tuple[int, ...], dict[tuple[int, ...], int]] = defaultdict(dict)
    for powers, number in polynomial.items():
        alike[powers[:waves]][(0,) * waves + powers[waves:]] = number
    coefficients = {}
    for powers, terms in alike.items():
        number, common, rest = without_content(ring.ring(terms))
        sign = -1 if all(each < 0 for each in rest.values()) else 1
        grouped = product(sp.S(sign * number), ring.monomial(common, angles), ring.expr(sign * rest, angles))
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
