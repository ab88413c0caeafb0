"""The centre line of a member: straight, circular or parabolic."""

from dataclasses import dataclass

import sympy as sp

from strutlab.analogy.curves import COS, ONE, SIN, Curve, T
from strutlab.analogy.ledger import Ledger
from strutlab.analogy.member import Member
from strutlab.analogy.sizes import sign_of, square_root
from strutlab.core import symbols as S
from strutlab.core.dimensions import SPAN
from strutlab.core.errors import InputError
from strutlab.core.steps import Amount, at_most, below, say
from strutlab.core.values import Value

Point = tuple[sp.Expr, sp.Expr]


@dataclass(frozen=True)
class Line:
    """`x` and `y`, and their rates `dx` and `dy`, as `t` runs from 0 to `end`.

    A distance stated on the member is `scale * t`. That is the length of arc, except on a parabola.
    """

    name: str
    shape: str
    x: Curve
    y: Curve
    dx: Curve
    dy: Curve
    scale: sp.Expr
    end: sp.Expr = sp.S.One

    @property
    def length(self) -> sp.Expr:
        return self.scale * self.end

    def speed(self, t: sp.Expr) -> sp.Expr:
        """The length of arc per unit of `t`."""
        return sp.sqrt(self.dx.at(t) ** 2 + self.dy.at(t) ** 2) if self.shape == "parabola" else self.scale


class Surveyor:
    """Lays out the members of one frame, and names the lengths that are square roots of symbols."""

    def __init__(self, ledger: Ledger, level: int | None) -> None:
        """`level` is the direction, to the right or the left, of a beam whose nodes are all at one height."""
        self.ledger, self.level = ledger, level
        self.lengths: dict[sp.Expr, sp.Symbol] = {}

    def line(self, name: str, member: Member, start: Point, end: Point) -> Line:
        dx, dy = (sp.expand(b - a) for a, b in zip(start, end, strict=True))
        if dx == dy == 0:
            raise InputError(f"Member {name} has no length: {member.start} and {member.end} are at the same place.")
        if member.rise and member.shape == "parabola":
            return self._parabola(name, start, dx, dy, member.rise.expr)
        chord = self.level * dx if self.level else square_root(dx**2 + dy**2)
        if chord.free_symbols or self.level:
            self.ledger.require(
                below(0, chord), say("Member {} must run forwards with some length, and not double back.", name)
            )
        if size := member.rise or member.radius:
            return self._circle(name, size, start, (dx / chord, dy / chord), chord)
        return Line(
            name, "straight", T * dx + start[0], T * dy + start[1], ONE * dx, ONE * dy, self._named(name, chord)
        )

    def _named(self, name: str, length: sp.Expr) -> sp.Expr:
        roots = [each for each in length.atoms(sp.Pow, sp.Abs) if not (each.is_Pow and each.exp.is_Integer)]
        if not any(each.free_symbols for each in roots):
            return length
        if length not in self.lengths:
            self.lengths[length] = self.ledger.abbreviate(self.ledger.work.symbol(S.L, name), length)
        return self.lengths[length]

    def _parabola(self, name: str, start: Point, dx: sp.Expr, dy: sp.Expr, rise: sp.Expr) -> Line:
        way = direction(self.ledger, dx, f"The parabola {name} has a vertical axis, so its ends need different x.")
        bulge = 4 * way * rise
        y = T * (dy + bulge) - T * T * bulge + start[1]
        return Line(name, "parabola", T * dx + start[0], y, ONE * dx, T * (-2 * bulge) + (dy + bulge), way * dx)

    def _circle(self, name: str, size: Value, start: Point, along: Point, chord: sp.Expr) -> Line:
        """`size` is the argument that gave the curve: its rise or its radius."""
        side = direction(self.ledger, size.expr, f"The {size.name} of {name} must keep one sign, and not be zero.")
        if size.name == "rise":
            rise = side * size.expr
            radius = sp.factor((chord**2 + 4 * rise**2) / (8 * rise))
            half, cos = 2 * sp.atan(2 * rise / chord), 1 - rise / radius
        else:
            radius = side * size.expr
            words = say("The radius of {} must be at least half its chord, {}.", name, Amount(chord / 2, SPAN))
            self.ledger.require(at_most(chord / 2, radius), words)
            if (chord / radius).is_number and abs(float(chord / radius) - 2) < 1e-12:
                radius = chord / 2
            half = sp.asin(chord / (2 * radius))
            cos = sp.cos(half)
        sin = side * chord / (2 * radius)
        tx, ty = (radius * (along[0] * cos - along[1] * sin), radius * (along[1] * cos + along[0] * sin))
        tx, ty = (self.ledger.closed(each) if each.free_symbols else each for each in (tx, ty))
        nx, ny = side * ty, -side * tx
        x, y = SIN * tx + (ONE - COS) * nx + start[0], SIN * ty + (ONE - COS) * ny + start[1]
        return Line(name, "circle", x, y, COS * tx + SIN * nx, COS * ty + SIN * ny, radius, 2 * half)


def direction(ledger: Ledger, size: sp.Expr, fault: str) -> int:
    """The sign of a size that must not vanish. Where symbols leave it open, it is required to be positive."""
    sign = sign_of(size)
    if sign == 0:
        raise InputError(fault)
    ledger.require(below(0, (sign or 1) * size), say("{}", fault))
    return sign or 1
