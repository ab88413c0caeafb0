"""A frame under its loads, beside its analogous column."""

import re
from dataclasses import replace
from itertools import pairwise

import numpy as np
import sympy as sp

from strutlab.analogy import Member
from strutlab.analogy.pictures import LoadPicture, MemberPicture, picture
from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.dimensions import RATIO, SPAN
from strutlab.core.values import Value, values_in
from strutlab.draw.sketches import marks, supports
from strutlab.draw.sketches.lettering import Lettering
from strutlab.draw.sketches.paper import CHAIN, DOWN, LEFT, RIGHT, SMALL, THICK, THIN, UP, Paper, Points, side_by_side
from strutlab.draw.style import BLUE, INK, TINT, VERMILION, literal

_MOST_LABELLED = 12


def frame_sketch(derivation: Derivation, lettering: Lettering, *, compact: bool) -> Paper:
    view = _View(derivation, lettering, compact)
    if compact:
        return view.frame()
    return side_by_side([view.frame(), view.column()], ["Frame", "Analogous column"], gap=30)


def _with_steps(derivation: Derivation) -> Derivation:
    """An open ratio of rigidities is drawn as 2, since 1 would hide the step."""
    scope, spans = derivation._scope, derivation._subject.layout.spans
    symbols = scope.open_in(*(value.expr for span in spans for value in values_in(span.member.EI)))
    ratios = {symbol: sp.Integer(2) for symbol in symbols if scope.dimension(symbol) == RATIO}
    return replace(derivation, _scope=scope.defining(ratios))


def _complex(pairs: object) -> Points:
    return np.asarray(np.asarray(pairs, dtype=float) @ [1, 1j])


class _View:
    def __init__(self, derivation: Derivation, lettering: Lettering, compact: bool) -> None:
        self.picture, self.layout = picture(_with_steps(derivation)), derivation._subject.layout
        self.lettering, self.compact = lettering, compact
        points = np.concatenate([_complex(member.points) for member in self.picture.members])
        self.origin = complex(points.real.min(), points.imag.min())
        self.scale = (0.4 if compact else 1) / max(np.ptp(points.real) / 170, np.ptp(points.imag) / 140)
        self.middle = complex((points.mean() - self.origin) * self.scale)
        self.nodes = {name: complex(self.placed(at)) for name, at in self.picture.nodes.items()}
        self.labelled = not compact and len(self.nodes) <= _MOST_LABELLED

    def placed(self, pairs: object) -> Points:
        return np.asarray((_complex(pairs) - self.origin) * self.scale)

    def away(self, node: str) -> complex:
        """The direction at a node that is clearest of its members."""
        ways = [1j * complex(_complex(m.normals[-1])) for m in self.picture.members if m.end == node]
        ways += [-1j * complex(_complex(m.normals[0])) for m in self.picture.members if m.start == node]
        if abs(sum(ways)) > 0.05:
            return marks.unit(sum(ways))
        return 1j * ways[0] * (1 if ((self.nodes[node] - self.middle - 0.1j) / (1j * ways[0])).real > 0 else -1)

    def _size(self, value: Value) -> str:
        return self.lettering(self.lettering.size_tex(value)) if self.labelled and value.number != 0 else ""

    def _beside(self, node: str) -> complex:
        """Where the name of a supported node goes: in a corner between the member and the ground, low or outside."""
        corners = (self.away(node) * (-0.8 + side) for side in (1j, -1j))
        outwards = marks.unit(self.nodes[node] - self.middle - 1j)
        return max(corners, key=lambda corner: (corner / outwards).real)

    def frame(self) -> Paper:
        paper, picture = Paper(), self.picture
        for member in picture.members:
            if np.ptp(member.widths) > 1e-9 * member.widths.max():
                depths = np.minimum(THICK / 2 * (member.widths.max() / member.widths) ** 0.8, 5)
                paper.area(self._strip(member, depths), BLUE, BLUE, 0, role="steps")
            paper.line(self.placed(member.points), BLUE, THICK, role="member")
        for node, kind in picture.supports.items():
            away = self.away(node)
            if kind == "fixed":
                supports.fixed(paper, self.nodes[node], away)
            else:
                supports.pin(paper, self.nodes[node], UP if away.imag > 0.5 else DOWN)
        for node in picture.hinges:
            marks.dot(paper, self.nodes[node], role="hinge")
        for member in picture.members:
            self._loads(paper, member)
        for node, pair in picture.forces.items():
            for size, way, value in zip(pair, (RIGHT, UP), picture.force_values[node], strict=True):
                if size:
                    way = way if size > 0 else -way
                    pushes = (self.away(node) / way).real < 0.3
                    marks.force(paper, self.nodes[node], -way if pushes else way, self._size(value), pushes=pushes)
        if self.labelled:
            for node, at in self.nodes.items():
                paper.write(literal(node), at, self._beside(node) if node in picture.supports else self.away(node))
        if not self.compact:
            self._dimensions(paper)
        return paper

    def _loads(self, paper: Paper, member: MemberPicture) -> None:
        spread = [load for each in self.picture.members for load in each.loads if load.kind == "spread"]
        greatest = max((abs(load.sizes).max() for load in spread), default=0)
        reach = 3.0
        for load in sorted(member.loads, key=lambda each: each.kind != "spread"):
            if not load.sizes.any():
                continue
            at, ways = self.placed(load.points), _complex(load.directions)
            texts = [self._size(value) for value in load.values]
            if load.kind == "spread":
                reach = self._spread(paper, load, texts, reach, greatest)
            elif load.kind == "point":
                marks.force(paper, at[0], -ways[0], texts[0], pushes=load.sizes[0] > 0, length=reach + 24)
            else:
                marks.couple(paper, at[0], -ways[0], texts[0], clockwise=load.sizes[0] > 0)

    def _spread(self, paper: Paper, load: LoadPicture, texts: list[str], reach: float, greatest: float) -> float:
        at, ways = self.placed(load.points), _complex(load.directions)
        depths = abs(load.sizes) * (10 / greatest + 8 / abs(load.sizes).max()) * (0.5 if self.compact else 1)
        along = marks.unit(at[-1] - at[0]) if at[-1] != at[0] else RIGHT
        if abs((ways[0] / along).imag) < 0.05 and np.allclose(ways, ways[0]):  # weight on an upright member
            at = at + 7j * along
        feet = at - reach * ways
        tails = feet - depths * ways
        marks.spread(paper, feet, tails, load.sizes)
        for text, index in zip(texts, (0, -1) if len(texts) > 1 else (len(at) * 3 // 5,), strict=True):
            paper.write(text, tails[index], -ways[index], VERMILION)
        return reach + float(depths.max()) + 2

    def _dimensions(self, paper: Paper) -> None:
        """A chain along each axis, through the nodes, and the loads and steps of members that lie along it."""
        low = paper.bounds()[0] - 10 - 10j
        for index, (way, origin, side) in enumerate(((RIGHT, 1j * low.imag, DOWN), (UP, low.real, LEFT))):
            stations = {
                round((self.nodes[name] / way).real, 6): point[index] for name, point in self.layout.points.items()
            }
            stations = self._load_stations(way, index) | stations
            ordered = sorted(stations) if len(stations) <= 6 else [min(stations), max(stations)]
            texts = [self.lettering.valued(sp.expand(stations[b] - stations[a]), SPAN) for a, b in pairwise(ordered)]
            marks.dimensions(paper, [origin + way * each for each in ordered], texts, side)
        for span, member in zip(self.layout.spans, self.picture.members, strict=True):
            if span.member.rise is not None and self.labelled:
                points = self.placed(member.points)
                chord = (points[0] + points[-1]) / 2
                crown = min(points, key=lambda at: abs(((at - chord) / (points[-1] - points[0])).real))
                paper.line(points[[0, -1]], INK, 0.4, CHAIN)
                marks.dimension(paper, chord, crown, self._size(span.member.rise), 1j * (chord - crown))

    def _load_stations(self, way: complex, index: int) -> dict[float, sp.Expr]:
        found = {}
        for span, member in zip(self.layout.spans, self.picture.members, strict=True):
            chord = self.nodes[member.end] - self.nodes[member.start]
            if abs((chord / way).imag) > 1e-6 or span.member.radius is not None:
                continue
            curve = (span.line.x, span.line.y)[index]
            for strip in span.widths.strips[1:] if span.member.rise is None else ():
                share = self.lettering.scope.number(
                    sp.cancel(self.lettering.scope.expanded(strip.start / span.line.end))
                )
                if share is not None:
                    found[round(((self.nodes[member.start] + share * chord) / way).real, 6)] = curve.at(strip.start)
            for placed, load in zip(span.loads, member.loads, strict=True):
                for where, at in ((placed.start, load.points[0]), (placed.end, load.points[-1])):
                    if not (position := curve.at(where)).has(sp.sin, sp.cos):
                        found[round((complex(self.placed(at)) / way).real, 6)] = position
        return found

    def _strip(self, member: MemberPicture, halves: Points) -> Points:
        at, across = self.placed(member.points), halves * _complex(member.normals)
        return np.concatenate([at + across, (at - across)[::-1]])

    def column(self) -> Paper:
        paper, picture = Paper(), self.picture
        widest = max(member.widths.max() for member in picture.members)
        strips = [self._strip(member, np.maximum(7 * member.widths / widest, 0.5)) for member in picture.members]
        joints = [np.array([a[len(a) // 2 - 1], b[0], a[len(a) // 2], b[-1]]) for a, b in pairwise(strips)]
        for shape in (*strips, *joints):  # outlines first, so that the areas cover those parts that lie inside
            paper.area(shape, TINT, BLUE, 1.8)
        for index, shape in enumerate((*strips, *joints)):
            paper.area(shape, TINT, TINT, 0.2, role="strip" if index < len(strips) else "joint")
        for node in picture.hinges:
            at, away = self.nodes[node], self.away(node)
            marks.dot(paper, at, 4.5, BLUE, "hinge")
            paper.write(r"$\infty$" if self.labelled else "", at + 5 * away, away, BLUE)
        if picture.centre is not None:
            self._axes(paper, complex(self.placed(picture.centre)))
        if self.labelled:
            for span, member in zip(self.layout.spans, picture.members, strict=True):
                self._widths(paper, span.member, member)
        return paper

    def _widths(self, paper: Paper, member: Member, drawn: MemberPicture) -> None:
        """`1/EI` beside each uniform stretch."""
        changes = np.flatnonzero(abs(np.diff(drawn.widths)) > 1e-9 * drawn.widths.max()) + 1
        if len(changes) != len(member.EI) - 1 or len(changes) > 3:
            return
        for stretch, indices in zip(member.EI, np.split(np.arange(len(drawn.widths)), changes), strict=True):
            is_ratio = self.layout.chain.relative and stretch.first.number is not None
            tex = f"{stretch.first.number:.4g}" if is_ratio else self.lettering.size_tex(stretch.first)
            tex = "1" if tex == "1" else f"1/{tex}" if re.fullmatch(r"[\d.]+|[A-Za-z]+(_.)?", tex) else f"1/({tex})"
            middle = indices[len(indices) // 3]
            side = -complex(_complex(drawn.normals[middle]))
            paper.write(self.lettering(tex), complex(self.placed(drawn.points[middle])) + 7 * side, side, BLUE, SMALL)

    def _axes(self, paper: Paper, centre: complex) -> None:
        points = np.concatenate([self.placed(member.points) for member in self.picture.members]) - centre
        for way, symbol in ((RIGHT, S.x_frame), (UP, S.y_frame)):
            along = (points / way).real
            end = centre + way * (max(along.max(), 0) + 18)
            paper.line([centre + way * (min(along.min(), 0) - 14), end], INK, THIN, CHAIN)
            marks.axis(paper, end, end + 7 * way, self.lettering(symbol))
        marks.centroid(paper, centre, "elastic-centre")
        paper.write("elastic centre", centre + 2 - 2j, 1 - 1j, size=SMALL)
