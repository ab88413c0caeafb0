"""A frame under its loads, beside its analogous column."""

from itertools import pairwise

import numpy as np
import sympy as sp

from strutlab.analogy.pictures import LoadPicture, MemberPicture, picture
from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.dimensions import SPAN
from strutlab.draw.sketches import marks, supports
from strutlab.draw.sketches.lettering import Lettering
from strutlab.draw.sketches.paper import CHAIN, DOWN, LEFT, RIGHT, SMALL, THICK, THIN, UP, Paper, Points, side_by_side
from strutlab.draw.style import BLUE, INK, TINT, VERMILION, plain

_MOST_LABELLED = 12


def frame_sketch(derivation: Derivation, lettering: Lettering, *, compact: bool) -> Paper:
    view = _View(derivation, lettering, compact)
    if compact:
        return view.frame()
    return side_by_side([view.frame(), view.column()], ["Frame", "Analogous column"], gap=30)


def _complex(pairs: object) -> Points:
    return np.asarray(np.asarray(pairs, dtype=float) @ [1, 1j])


class _View:
    def __init__(self, derivation: Derivation, lettering: Lettering, compact: bool) -> None:
        self.picture, self.layout = picture(derivation), derivation._subject.layout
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

    def _beside(self, node: str) -> complex:
        """Where the name of a supported node goes: in a corner between the member and the ground, low or outside."""
        corners = (self.away(node) * (-0.8 + side) for side in (1j, -1j))
        outwards = marks.unit(self.nodes[node] - self.middle - 1j)
        return max(corners, key=lambda corner: (corner / outwards).real)

    def frame(self) -> Paper:
        paper, picture = Paper(), self.picture
        for member in picture.members:
            paper.line(self.placed(member.points), BLUE, THICK, role="member")
        for node, kind in picture.supports.items():
            away = self.away(node)
            if kind == "fixed":
                supports.fixed(paper, self.nodes[node], away)
            else:
                (supports.pin if kind == "pinned" else supports.roller)(
                    paper, self.nodes[node], UP if away.imag > 0.5 else DOWN
                )
        for node in picture.hinges:
            marks.dot(paper, self.nodes[node], role="hinge")
        for member in picture.members:
            self._loads(paper, member)
        for node, pair in picture.forces.items():
            for size, way, value in zip(pair, (RIGHT, UP), picture.force_values[node], strict=True):
                if size:
                    way = way if size > 0 else -way
                    pushes = (self.away(node) / way).real < 0.3
                    text = self.lettering.size_of(value) if self.labelled else ""
                    marks.force(paper, self.nodes[node], -way if pushes else way, text, pushes=pushes)
        if self.labelled:
            for node, at in self.nodes.items():
                paper.write(plain(node), at, self._beside(node) if node in picture.supports else self.away(node))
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
            texts = [
                self.lettering.size_of(value) if self.labelled and value.number != 0 else "" for value in load.values
            ]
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
        for text, index in zip(texts, (0, -1) if len(texts) > 1 else (len(at) * 2 // 5,), strict=True):
            paper.write(text, tails[index], -ways[index], VERMILION)
        return reach + float(depths.max()) + 2

    def _dimensions(self, paper: Paper) -> None:
        """A chain along each axis, through the nodes and then through the point loads of a level member."""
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
                marks.dimension(paper, chord, crown, self.lettering.size_of(span.member.rise), 1j * (chord - crown))

    def _load_stations(self, way: complex, index: int) -> dict[float, sp.Expr]:
        found = {}
        for span, member in zip(self.layout.spans, self.picture.members, strict=True):
            chord = self.nodes[member.end] - self.nodes[member.start]
            if abs((chord / way).imag) > 1e-6 or span.member.radius is not None:
                continue
            for placed, load in zip(span.loads, member.loads, strict=True):
                curve = (span.line.x, span.line.y)[index]
                for where, at in ((placed.start, load.points[0]), (placed.end, load.points[-1])):
                    if not (position := curve.at(where)).has(sp.sin, sp.cos):
                        found[round((complex(self.placed(at)) / way).real, 6)] = position
        return found

    def column(self) -> Paper:
        paper, picture = Paper(), self.picture
        widest = max(member.widths.max() for member in picture.members)
        for member in picture.members:
            at, half = (
                self.placed(member.points),
                np.maximum(7 * member.widths / widest, 0.5) * _complex(member.normals),
            )
            paper.area([*(at + half), *(at - half)[::-1]], TINT, BLUE, 0.9, role="strip")
        for node in picture.hinges:
            marks.dot(paper, self.nodes[node], 4.5, BLUE, "hinge")
            paper.write(
                r"$\infty$" if self.labelled else "", self.nodes[node] + 5 * self.away(node), self.away(node), BLUE
            )
        if picture.centre is not None:
            self._axes(paper, complex(self.placed(picture.centre)))
        for span, member in zip(self.layout.spans, picture.members, strict=True) if self.labelled else ():
            (stretch, *others), middle = span.member.EI, len(member.points) // 3
            if not others and stretch.first == stretch.last and not span.member.secant:
                at, side = complex(self.placed(member.points[middle])), -complex(_complex(member.normals[middle]))
                paper.write(
                    self._width(stretch.first.expr, self.lettering.size_of(stretch.first)),
                    at + 7 * side,
                    side,
                    BLUE,
                    SMALL,
                )
        return paper

    def _width(self, rigidity: sp.Expr, text: str) -> str:
        simple = rigidity.is_Symbol or text.strip("$").replace(".", "").isdigit()
        return (
            "$1/" + (text.strip("$") if simple and "=" not in text else f"({text.strip('$').split(' = ')[-1]})") + "$"
        )

    def _axes(self, paper: Paper, centre: complex) -> None:
        points = np.concatenate([self.placed(member.points) for member in self.picture.members]) - centre
        for way, symbol in ((RIGHT, S.x_frame), (UP, S.y_frame)):
            along = (points / way).real
            end = centre + way * (max(along.max(), 0) + 18)
            paper.line([centre + way * (min(along.min(), 0) - 14), end], INK, THIN, CHAIN)
            marks.axis(paper, end, end + 7 * way, self.lettering(symbol))
        marks.centroid(paper, centre, "elastic-centre")
        paper.write("elastic centre", centre + 2 - 2j, 1 - 1j, size=SMALL)
