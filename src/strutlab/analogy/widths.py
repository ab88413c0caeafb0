"""The width of the analogous column along a member, and integrals over its area."""

from dataclasses import dataclass
from functools import cache
from itertools import pairwise

import sympy as sp

from strutlab.analogy.curves import Curve, Powers, monomial
from strutlab.analogy.ledger import Ledger
from strutlab.analogy.member import Member, Stretch
from strutlab.analogy.quadrature import integrator, t
from strutlab.analogy.reducing import DIGITS
from strutlab.analogy.shapes import Line
from strutlab.analogy.sizes import sign_of
from strutlab.core import symbols as S
from strutlab.core.dimensions import RATIO
from strutlab.core.errors import InputError
from strutlab.core.special import numeric
from strutlab.core.steps import below, say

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
            find = integrator(key, letters, self.line.name)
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
