"""From a determinant to the equations that a textbook prints, such as `tan kL = kL`."""

from collections.abc import Sequence

import sympy as sp

from strutlab.core.algebra.factoring import WORTH_TRYING, factored
from strutlab.core.algebra.forms import tidy
from strutlab.core.algebra.ring import Angle, Polynomial, Ring
from strutlab.core.algebra.writing import like_waves, size, written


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
    for polynomial, whole in found:
        halves: list[list[sp.Expr]] = []
        for n in range(len(ring.angles)):
            if 1 < len(polynomial) <= 2 * WORTH_TRYING and max(polynomial.degrees()[2 * n : 2 * n + 2]) > 0:
                halves.append([each for _, each in _factors(ring, ring.halved(n, polynomial)[0], ring.with_half(n))])
        most = max([[whole], *halves], key=len)
        split.extend(most if whole.is_Add else [whole])
    return sorted(dict.fromkeys(split), key=size)


def _factors(ring: Ring, polynomial: Polynomial, angles: Sequence[Angle]) -> list[tuple[Polynomial, sp.Expr]]:
    found = factored(ring, polynomial)
    waves = [gen for gen, power in zip(ring.ring.gens[: 2 * len(angles)], found.powers, strict=False) if power]
    return [(each, written(ring, each, angles)) for each in (*waves, *(each for each, _ in found.factors))]


def as_equation(factor: sp.Expr) -> tuple[sp.Eq, sp.Expr]:
    """`factor = 0` as it is usually written, and the multiple of `left - right` that gives the factor back.

    >>> from strutlab.core.symbols import u
    >>> as_equation(u * sp.cos(u) - sp.sin(u))
    (Eq(tan(u), u), -cos(u))
    """
    ring = Ring([factor])
    fraction, waves = ring.fraction(factor), 2 * len(ring.angles)
    alike = like_waves(ring, fraction.numer, ring.angles)
    degrees = {tuple(sum(powers[n : n + 2]) for n in range(0, waves, 2)) for powers in alike}
    if len(alike) != 2 or len(degrees) > 1:
        number, rest = factor.as_coeff_Mul()
        return sp.Eq(rest, 0, evaluate=False), number
    (first, a), (second, b) = sorted(alike.items(), key=lambda item: -sum(item[0][::2]))
    left = ring.monomial([p - q for p, q in zip(first, second, strict=True)])
    return sp.Eq(left, tidy(-b / a), evaluate=False), a * ring.monomial(second) / ring.expr(fraction.denom)
