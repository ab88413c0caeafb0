"""A frame made ready for the board: its lines, loads and widths, and the integrals over each member."""

from dataclasses import dataclass
from functools import cached_property
from itertools import combinations_with_replacement

import sympy as sp

from strutlab.analogy.chain import Chain
from strutlab.analogy.curves import ONE
from strutlab.analogy.ledger import Ledger
from strutlab.analogy.loading import Action, Placed, placed_loads
from strutlab.analogy.member import Member
from strutlab.analogy.shapes import Line, Point, Surveyor
from strutlab.analogy.sizes import generic, sign_of
from strutlab.analogy.triples import Triple, added, dot
from strutlab.analogy.widths import RUNNING, Strip, Widths
from strutlab.core import dimensions as dim
from strutlab.core import symbols as S
from strutlab.core.errors import InputError
from strutlab.core.steps import below, say
from strutlab.core.values import Value, values_in
from strutlab.core.working import Working

Moments = tuple[Triple, ...]
"""The integrals, over part of the analogous column, of the products of 1, `x` and `y`."""

_MOST_SYMBOLS = 30
_MOST_SYMBOLIC_MEMBERS = 40
_FLAT = 1e-9


def label(name: str) -> str:
    """A member's or a point's name as it reads in a sentence."""
    return name.replace("_", ",")


@dataclass(frozen=True)
class Span:
    """One member. `parts` holds the moments of each step of `EI`, and `moments` their sum."""

    member: Member
    line: Line
    widths: Widths
    loads: tuple[Placed, ...]
    parts: tuple[Moments, ...]
    moments: Moments

    @property
    def actions(self) -> list[Action]:
        return [action for load in self.loads for action in load.actions]

    def under(self, plane: Triple) -> Triple:
        """The resultant of a plane of stress on this member, and its moments."""
        return tuple(dot(row, plane) for row in self.moments)


class Layout:
    """With units, widths are `EI_0/EI`, so that the table is in plain lengths. Otherwise they are `1/EI`."""

    def __init__(self, title: str, chain: Chain, *, loaded: bool = True) -> None:
        self.chain, self.work = chain, Working(title, chain.values)
        self.points: dict[str, Point] = {node: (x.expr, y.expr) for node, (x, y) in chain.nodes}
        sizes = _symbols(list(values_in(chain.nodes, [(each.rise, each.radius) for each in chain.members])))
        self.symbols = _symbols(chain.others) | (_symbols(chain.rigidities) - RUNNING)
        self.has_units = any(value.unit for value in chain.values)
        self._check_symbols(sizes)
        self.ledger = Ledger(self.work, exact=bool(sizes))
        for size in sorted(sizes, key=str):
            self.ledger.require(below(0, size), say("{} is a size of the frame, so it must be positive.", size))
        self.work.describe(S.s, "s", "distance from the start of a member", dim.SPAN)
        self.unit_width, self.reference = self._reference()
        self.surveyor = Surveyor(self.ledger, self._level())
        self.spans = [self._span(member, loaded) for member in chain.members]

    def _check_symbols(self, sizes: set[sp.Symbol]) -> None:
        chain = self.chain
        if len(self.symbols) > _MOST_SYMBOLS:
            raise InputError(f"A frame may hold at most {_MOST_SYMBOLS} symbols. Give numbers for some of them.")
        if sizes and len(chain.members) > _MOST_SYMBOLIC_MEMBERS:
            raise InputError(f"With more than {_MOST_SYMBOLIC_MEMBERS} members, give the nodes as numbers.")
        if taken := self.symbols & ({S.s} | _symbols(chain.rigidities) & RUNNING):
            name = min(map(str, taken))
            raise InputError(f"{name} is the distance along a member here. Use another symbol for a size or a load.")
        for law in (value.expr for value in chain.rigidities if self.has_units):
            lengths = law.free_symbols & (RUNNING | sizes)
            scaled = law.xreplace({length: 2 * length for length in lengths})
            if lengths & RUNNING and (lengths == law.free_symbols or abs(generic(scaled / law) - 1) > _FLAT):
                raise InputError(f"EI = {law} does not say in which unit its numbers are. Use a pair of end values.")

    def _reference(self) -> tuple[sp.Expr, sp.Expr]:
        """The rigidity of unit width in the terms of the members' `EI`, and what it stands for in formulas."""
        if self.chain.relative:
            return sp.S.One, self.work.given(S.EI, None)
        if not self.has_units:
            return sp.S.One, sp.S.One
        first = self.chain.rigidities[0]
        at_start = first.expr.xreplace(dict.fromkeys(RUNNING, sp.S.Zero))
        return at_start, at_start if first.number is None else self.work.given(S.EI, first, 0)

    def _level(self) -> int | None:
        """Symbolic nodes on a level beam are taken to lie in the order of the walk."""
        chain, heights = self.chain, {y for _, y in self.points.values()}
        if chain.closed or len(heights) > 1 or chain.is_curved:
            return None
        return sign_of(self.points[chain.walk[-1]][0] - self.points[chain.walk[0]][0]) or 1

    @cached_property
    def _joiner(self) -> str:
        return "" if all(len(node) == 1 and node.isalpha() for node in self.points) else "_"

    def name(self, start: str, end: str) -> str:
        """`AB`, or `N1_N2` where a node's name is more than one letter."""
        return start + self._joiner + end

    def _span(self, member: Member, loaded: bool) -> Span:
        ends = self.points[member.start], self.points[member.end]
        line = self.surveyor.line(self.name(member.start, member.end), member, *ends)
        widths = Widths(self.ledger, member, line, self.unit_width)
        parts = tuple(self._moments(widths, strip) for strip in widths.strips)
        whole = tuple(added(*rows) for rows in zip(*parts, strict=True))
        loads = tuple(placed_loads(self.ledger, member, line)) if loaded else ()
        return Span(member, line, widths, loads, parts, whole)

    def _moments(self, widths: Widths, strip: Strip) -> Moments:
        basis, pairs = (ONE, widths.line.x, widths.line.y), combinations_with_replacement(range(3), 2)
        found = {(i, j): self.ledger.hold(widths.over(strip, basis[i] * basis[j])) for i, j in pairs}
        return tuple(tuple(found[min(i, j), max(i, j)] for j in range(3)) for i in range(3))

    def place(self, node: str) -> Triple:
        return (sp.S.One, *self.points[node])

    def kind(self, force: int, length: int) -> dim.Dimension:
        """The dimension of a width times these powers of force and length."""
        return dim.dimension(force, length) if self.has_units else dim.dimension(force - 1, length - 2)

    @cached_property
    def size(self) -> float:
        """A typical length of the frame."""
        return sum(abs(self.ledger.generic(span.line.length)) for span in self.spans)

    def in_line(self, first: str, second: str, third: str) -> bool:
        (x1, y1), (x2, y2), (x3, y3) = (self.points[node] for node in (first, second, third))
        return abs(generic((x2 - x1) * (y3 - y1) - (x3 - x1) * (y2 - y1))) <= _FLAT * self.size**2

    def apart(self, first: str, second: str, axis: int) -> bool:
        """Whether two nodes differ in `x` (axis 0) or in `y` (axis 1)."""
        return abs(generic(self.points[first][axis] - self.points[second][axis])) > _FLAT * self.size

    @cached_property
    def straight(self) -> bool:
        """Whether the whole frame is one straight beam."""
        if self.chain.is_curved:
            return False
        walk = self.chain.walk
        longest = max(self.spans, key=lambda span: abs(self.ledger.generic(span.line.length))).member
        if not all(self.in_line(longest.start, longest.end, node) for node in walk):
            return False
        chord = tuple(b - a for a, b in zip(self.points[walk[0]], self.points[walk[-1]], strict=True))
        words = say("The members lie on one line and double back on it. List the nodes in their order.")
        for line in (span.line for span in self.spans if not self.surveyor.level):
            self.ledger.require(below(0, dot(chord, (line.dx.at(line.end), line.dy.at(line.end)))), words)
        return True


def _symbols(values: list[Value]) -> set[sp.Symbol]:
    return {symbol for value in values if value.number is None for symbol in value.expr.free_symbols}
