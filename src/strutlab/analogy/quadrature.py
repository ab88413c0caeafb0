"""Integrals along a member that have no closed form, to as many digits as are asked for."""

from collections.abc import Callable
from typing import Any

import mpmath
import sympy as sp

from strutlab.core.errors import InputError

t = sp.Symbol("t_member", real=True)
"""The parameter of a member's line."""


def integrator(key: tuple[sp.Expr, ...], letters: list[sp.Symbol], name: str) -> Callable[..., Any]:
    """Gauss's rule for `factor * form` from `low` to `high`, halving the range until the rule settles."""
    factor, form, low, high = key
    inside = sp.lambdify([t, *letters], [factor, form], "mpmath", dummify=True, docstring_limit=0)
    limits = sp.lambdify(letters, [low, high], "mpmath", dummify=True, docstring_limit=0)
    fault = f"The EI of {name} must be positive and smooth all along it."

    def find(digits: int, *numbers: float) -> Any:
        densities = []

        def integrand(point: Any) -> Any:
            multiplier, density = inside(point, *map(mpmath.mpf, numbers))
            densities.append(density)
            return multiplier * density

        with mpmath.workdps(digits + 4):
            ranges, total = [tuple(map(mpmath.mpf, limits(*map(mpmath.mpf, numbers))))], mpmath.mpf(0)
            for _ in range(200):
                a, b = ranges.pop()
                size = max(abs(integrand(a + (b - a) * share)) for share in (0.21, 0.53, 0.87)) or 1
                part, error = mpmath.quad(
                    lambda point, size=size: integrand(point) / size,
                    [a, b],
                    method="gauss-legendre",
                    maxdegree=5,
                    error=True,
                )
                if any(each.imag or not 1e-15 < each / densities[0] < 1e15 for each in densities):
                    break
                del densities[1:]
                if error > 10.0**-digits:
                    ranges += [(a, (a + b) / 2), ((a + b) / 2, b)]
                    continue
                total += part * size
                if not ranges:
                    return total
        raise InputError(fault)

    return find
