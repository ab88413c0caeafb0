"""The width of the analogous column along a member, and integrals over its area."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import Any

import mpmath
import sympy as sp

from strutlab.analogy.algebra import DIGITS, sign_of
from strutlab.analogy.curves import Curve, Powers, monomial
from strutlab.analogy.ledger import Ledger
from strutlab.analogy.member import Member, Stretch
from strutlab.analogy.shapes import Line
from strutlab.core import symbols as S
from strutlab.core.dimensions import RATIO
from strutlab.core.errors import InputError
from strutlab.core.special import numeric
from strutlab.core.steps import below, say

t = sp.Symbol("t_member", real=True)
RUNNING = frozenset({S.s, S.x})
"""In a rigidity, either of these is the distance from the start of the member."""


@dataclass(frozen=True)
class Strip:
    """From `start` to `end`, the column has this `width`, and an area of `size * form` per unit of `t`."""

    start: sp.Expr
    end: sp.Expr
    width: sp.Expr
    size: sp.Expr
    form: sp.Expr


class Widths:
    """The strips of one member. `reference` is the rigidity that has unit width."""

    def __init__(self, ledger: Ledger, member: Member, line: Line, reference: sp.Expr) -> None:
        self.ledger, self.line = ledger, line
        self.quadratures: list[sp.Symbol] = []
        self._found: dict[tuple[sp.Expr, ...], sp.Expr] = {}
        distances = [*(each.start.expr for each in member.EI), line.length]
        for near, far in pairwise(distances) if len(member.EI) > 1 else ():
            ledger.require(below(near, far), say("The steps of EI must be in order, and on member {}.", line.name))
        edges = pairwise([*(distance / line.scale for distance in distances[:-1]), line.end])
        self.strips = [self._strip(member, part, *edge, reference) for part, edge in zip(member.EI, edges, strict=True)]

    def _strip(self, member: Member, part: Stretch, start: sp.Expr, end: sp.Expr, reference: sp.Expr) -> Strip:
        line, first, last = self.line, part.first.expr, part.last.expr
        if first == last:
            rigidity = first.xreplace(dict.fromkeys(RUNNING, line.scale * t))
        elif (first.free_symbols | last.free_symbols) & RUNNING:
            raise InputError(f"The EI of {line.name} is either a pair of end values or an expression in s; not both.")
        else:
            rigidity = first * (1 + (sp.cbrt(last / first) - 1) * (t - start) / (end - start)) ** 3
        if rigidity.has(sp.Piecewise, sp.Heaviside, sp.Abs, sp.Max, sp.Min):
            raise InputError(f"The EI of {line.name} must be smooth. State its steps as a mapping: {{0: 2, 3: 1}}.")
        width = reference / rigidity * (line.scale / line.speed(t) if member.secant else 1)
        density = width * line.speed(t)
        if line.shape == "parabola" and not member.secant:
            density = width * line.scale * sp.sqrt(1 + (line.dy.at(t) / line.scale).expand() ** 2)
        if first == last and rigidity.has(t):
            density = sp.factor_terms(density)
        size, form = density.as_independent(t, as_Add=False)
        strip = Strip(start, end, width, size, form)
        if rigidity.has(t) and first == last:
            self._require_positive(rigidity, strip)
        return strip

    def _require_positive(self, rigidity: sp.Expr, strip: Strip) -> None:
        """Test the ends now. The quadrature tests the points between."""
        words = say("The EI of {} must be positive all along it.", self.line.name)
        for edge in (strip.start, strip.end):
            value = rigidity.xreplace({t: edge})
            if value.has(sp.zoo, sp.nan, sp.I) or sign_of(value) in (0, -1):
                raise InputError(words.template.format(self.line.name))
            self.ledger.require(below(0, value), words)

    def integral(self, curve: Curve, start: sp.Expr = sp.S.Zero) -> sp.Expr:
        """The integral of a curve over the area of the column, from `start` to the end of the member."""
        parts = []
        for strip in self.strips:
            if strip is self.strips[-1] or self._before(start, strip.end):
                low = start if strip is self.strips[0] or self._before(strip.start, start) else strip.start
                parts.append(strip.size * self._over(curve, strip, low))
        return sp.Add(*parts)

    def over(self, strip: Strip, curve: Curve) -> sp.Expr:
        """The integral of a curve over the area of one strip."""
        return strip.size * self._over(curve, strip, strip.start)

    def _before(self, first: sp.Expr, second: sp.Expr) -> bool:
        if first == 0 or second == self.line.end or second == 0 or first == self.line.end:
            return bool(first != second and (first == 0 or second == self.line.end))
        sign = sign_of(second - first)
        if sign is None:
            raise InputError(
                f"The order of a load and a step of EI on {self.line.name} is unknown. "
                "Put a node at the step, or state one position as the other plus a length."
            )
        return sign > 0

    def _over(self, curve: Curve, strip: Strip, low: sp.Expr) -> sp.Expr:
        if low == strip.end:
            return sp.S.Zero
        if strip.form == 1:
            total = curve.integral()
            return total.at(strip.end) - total.at(low)
        return sp.Add(*(c * self._quadrature(powers, strip, low) for powers, c in curve.terms.items()))

    def _quadrature(self, powers: Powers, strip: Strip, low: sp.Expr) -> sp.Expr:
        key = (monomial(powers).at(t), strip.form, low, strip.end)
        if key not in self._found:
            letters = sorted(sp.Tuple(*key).free_symbols - {t}, key=str)
            find = _integrator(key, letters, self.line.name)
            if letters:
                name = f"J_{self.line.name}_{len(self.quadratures) + 1}"
                letter = rf"J_{{{self.line.name.replace('_', ',')},{len(self.quadratures) + 1}}}"
                symbol = self.ledger.work.coin(name, letter, "integral found by quadrature", RATIO)
                found = numeric(name.replace("_", ""), cache(lambda *numbers: float(find(17, *numbers))), letters)
                self._found[key] = self.ledger.abbreviate(symbol, found)
                self.quadratures.append(symbol)
            else:
                self._found[key] = self.ledger.hold(sp.Float(find(DIGITS - 4), DIGITS))
        return self._found[key]


def _integrator(key: tuple[sp.Expr, ...], letters: list[sp.Symbol], name: str) -> Callable[..., Any]:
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
