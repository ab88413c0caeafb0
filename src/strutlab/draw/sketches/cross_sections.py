"""A section with its centroid, principal axes, kern and loads."""

import cmath
import math
from collections.abc import Callable

import numpy as np
import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.dimensions import ANGLE, LENGTH
from strutlab.core.working import Working
from strutlab.draw.sketches import marks
from strutlab.draw.sketches.lettering import Lettering
from strutlab.draw.sketches.paper import CHAIN, DASHED, DOWN, LEFT, MEDIUM, RIGHT, SMALL, THIN, UP, Paper, Points
from strutlab.draw.style import BLUE, INK, TINT, VERMILION
from strutlab.sections import Section, describe
from strutlab.sections.outline import Outline, SectionSubject, outline

_MOST_LISTED = 6


def unsolved(section: Section) -> Derivation:
    """A derivation with no steps, which names the section's sizes."""
    work = Working("", section)
    return work.finish(SectionSubject.of(section, "kern", describe(section, work)))


def cross_section(derivation: Derivation, lettering: Lettering, *, compact: bool) -> Paper:
    subject, found, paper = derivation._subject, outline(derivation), Paper()
    corners = np.array([complex(*corner) for _, shape in found.shapes for corner in shape])
    scale = (56 if compact else 140) / max(np.ptp(corners.real), np.ptp(corners.imag))

    def placed(points: object) -> Points:
        return np.asarray((np.reshape(np.asarray(points), (-1, 2)) @ [1, 1j] - complex(*found.centroid)) * scale)

    for kind, shape in found.shapes:
        fill, dashes = (
            TINT if kind == "solid" else "white" if kind == "hole" else "none",
            DASHED if kind == "envelope" else "-",
        )
        paper.area(placed(shape), fill, INK, MEDIUM if kind == "envelope" else 1.3, dashes, kind)
    edge = placed([(corner.real, corner.imag) for corner in corners])
    if found.kern and subject.question != "properties":
        kern = placed(found.kern)
        paper.area(kern, "#0072B255", BLUE, role="kern")
        if not compact:
            paper.write("kern", min(kern, key=lambda at: (at * (1 - 1j)).real), -1 - 1j, BLUE)
    if compact:
        return paper
    principal_axes(paper, edge, found.angle, lettering, measured=found.to_scale)
    _loads(paper, subject, placed(found.loads), lettering)
    _neutral_axis(paper, found, edge, scale)
    marks.centroid(paper, 0j)
    _sizes(paper, subject, edge, lettering, subject.proportions.example(derivation._scope))
    return paper


def principal_axes(paper: Paper, edge: Points, angle: float, lettering: Lettering, *, measured: bool = False) -> None:
    """The x and y axes through the origin and, if they are other lines, the principal axes."""

    def reach(way: complex) -> complex:
        return complex(way * ((edge / way).real.max() + 16))

    for way, symbol in ((RIGHT, S.x), (UP, S.y)):
        paper.line([reach(-way) + 9 * way, reach(way)], INK, THIN, CHAIN)
        marks.axis(paper, reach(way), reach(way) + 7 * way, lettering(symbol))
    if abs(math.sin(2 * angle)) < 1e-6:
        return
    major = cmath.exp(1j * angle)
    for way, name, symbol in ((major, "major", S.I_max), (major * 1j, "minor", S.I_min)):
        paper.line([reach(-way) + 9 * way, reach(way)], BLUE, 0.9, DASHED, name)
        paper.write(f"{name}, {lettering(symbol)}", reach(way), way, BLUE)
    radius = 0.7 * min(abs(reach(RIGHT)), abs(reach(major)))
    paper.line(marks.arc(0, radius, 0, math.degrees(angle)), BLUE, THIN)
    degrees = lettering.amount(angle, ANGLE).strip("$")
    text = lettering(S.theta_p, degrees) if measured else lettering(S.theta_p)
    paper.write(text, radius * major**0.5, major**0.5, BLUE)


def _loads(paper: Paper, subject: SectionSubject, places: Points, lettering: Lettering) -> None:
    for at, offsets in zip(places.tolist(), subject.loads, strict=True):
        marks.dot(paper, at, 3.4, VERMILION, "load")
        if len(places) <= _MOST_LISTED:
            where = ",\\ ".join(lettering.valued(each, LENGTH).strip("$").split(" = ")[-1] for each in offsets)
            name = lettering.tex(S.P) + r"\ " if len(places) == 1 else ""
            paper.write(lettering(f"{name}({where})"), at + 2 + 2j, 1 + 1j, VERMILION, SMALL)


def _neutral_axis(paper: Paper, found: Outline, edge: Points, scale: float) -> None:
    """The line of no stress, if it cuts the section."""
    if not (found.stress and found.to_scale) or not any(found.stress[1:]):
        return
    gradient = complex(*found.stress[1:]) / scale
    normal, distance = marks.unit(gradient), -found.stress[0] / abs(gradient)
    turned = edge / normal
    if turned.real.min() < distance - 1e-6 and distance + 1e-6 < turned.real.max():
        ends = normal * (distance + 1j * np.array([turned.imag.min() - 8, turned.imag.max() + 8]))
        paper.line(ends, VERMILION, MEDIUM, DASHED, "neutral-axis")
        top = max(ends, key=lambda at: at.imag + at.real / 9)
        paper.write("neutral axis", top, top - ends.mean(), VERMILION, SMALL)


def _sizes(
    paper: Paper, subject: SectionSubject, edge: Points, lettering: Lettering, number: Callable[[sp.Expr], float]
) -> None:
    """The overall width and depth, and a list of the other sizes."""
    figure, scope, shown = subject.figure, lettering.scope, set()
    low = paper.bounds()[0] - 10 - 10j
    for index, way in enumerate((RIGHT, UP)):
        extents = [
            [each[index] + side * loop.radius for loop in figure.loops for each in loop.points] for side in (1, -1)
        ]
        size = sp.expand(max(extents[0], key=number) - min(extents[1], key=number))
        if size in shown and all(loop.radius != 0 for loop in figure.loops):
            continue
        if scope.open_in(size) & subject.proportions.missing or (scope.open_in(size) and sp.count_ops(size) > 4):
            continue
        shown.add(size)
        along, origin = (edge.real, 1j * low.imag) if index == 0 else (edge.imag, low.real)
        ends = origin + way * along.min(), origin + way * along.max()
        marks.dimension(paper, *ends, lettering.valued(size, LENGTH), LEFT if index else DOWN)
    others = [symbol for symbol, value in scope.givens.items() if value.dimension == LENGTH and symbol not in shown]
    geometry = scope.reached(figure.area)
    others = [symbol for symbol in others if symbol in geometry and scope.number(symbol) is not None]
    if len(others) <= _MOST_LISTED:
        texts = [lettering.valued(symbol, LENGTH) for symbol in others]
        for row in range(0, len(texts), 3):
            centre = (edge.real.min() + edge.real.max()) / 2
            paper.write(",   ".join(texts[row : row + 3]), complex(centre, paper.bounds()[0].imag), DOWN, size=SMALL)
