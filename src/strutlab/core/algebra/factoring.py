"""Factor a polynomial in sines and cosines, using the identity between them where that shortens it."""

from typing import NamedTuple

from strutlab.core.algebra.ring import Polynomial, Ring, without_content

WORTH_TRYING = 40  # terms in a polynomial for which more than one form is built


class _Factored(NamedTuple):
    number: int
    powers: tuple[int, ...]
    factors: list[tuple[Polynomial, int]]


def factored(ring: Ring, polynomial: Polynomial) -> _Factored:
    """A number, a monomial and the other factors, by whichever reduction gives the fewest terms."""
    options = [polynomial]
    if len(polynomial) <= WORTH_TRYING:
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
        if len(polynomial) > WORTH_TRYING:
            return 1, [(polynomial, 1)]
        used = [gen for gen, degree in zip(polynomial.ring.symbols, polynomial.degrees(), strict=True) if degree]
        number, factors = polynomial.set_ring(polynomial.ring.clone(symbols=tuple(used))).factor_list()
        return int(number), [(each.set_ring(polynomial.ring), power) for each, power in factors]
    common = polynomial.coeff_wrt(linear[0], 1).gcd(polynomial.coeff_wrt(linear[0], 0))
    if len(common) == 1:
        return 1, [(polynomial, 1)]
    number, factors = _irreducible(common)
    return number, [(polynomial.exquo(common), 1), *factors]
