"""A section with its centroid, principal axes, kern and loads."""

import cmath
import math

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
_FILLS = {"solid": TINT, "hole": "white", "envelope": "none"}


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
        paper.area(placed(shape), _FILLS[kind], INK, 1.3, DASHED if kind == "envelope" else "-", kind)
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
    _list_sizes(paper, subject, edge, lettering, _overall_sizes(paper, subject, edge, lettering))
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
    degrees = lettering.amount_tex(sp.Float(angle), ANGLE)
    text = lettering(S.theta_p, degrees) if measured else lettering(S.theta_p)
    paper.write(text, radius * major**0.5, major**0.5, BLUE)


def _loads(paper: Paper, subject: SectionSubject, places: Points, lettering: Lettering) -> None:
    for at, offsets in zip(places.tolist(), subject.loads, strict=True):
        marks.dot(paper, at, 3.4, VERMILION, "load")
        if len(places) <= _MOST_LISTED:
            where = ",\\ ".join(lettering.amount_tex(each, LENGTH) for each in offsets)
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


def _overall_sizes(paper: Paper, subject: SectionSubject, edge: Points, lettering: Lettering) -> set[sp.Expr]:
    """Dimension the width, the depth and a tube's bore, and return those that are shown."""
    loops, scope, shown = subject.figure.loops, lettering.scope, set()
    number, is_round = subject.proportions.example(scope), all(loop.radius != 0 for loop in loops)
    for index, (way, side) in enumerate(((RIGHT, DOWN), (UP, LEFT))):
        high, low = ([at[index] + sign * loop.radius for loop in loops for at in loop.points] for sign in (1, -1))
        size = sp.expand(max(high, key=number) - min(low, key=number))
        unknown = scope.open_in(size)
        if (
            (is_round and size in shown)
            or unknown & subject.proportions.missing
            or (unknown and sp.count_ops(size) > 4)
        ):
            continue
        shown.add(size)
        along, origin = (edge / way).real, side * (paper.reach(side) + 11)
        is_position = size.is_Symbol and size.name[0] in "xy"
        text = lettering(lettering.amount_tex(size, LENGTH)) if is_position else lettering.valued(size, LENGTH)
        marks.dimension(paper, origin + way * along.min(), origin + way * along.max(), text, side)
    if is_round and len(loops) == 2 and loops[0].points == loops[1].points and len(shown) == 1:
        bore, radius = 2 * loops[1].radius, abs(edge).min()
        beside = edge.real.min() - 20
        for sign in (UP, DOWN):
            marks.extension(paper, radius * sign, beside + radius * sign)
        marks.dimension(paper, beside - radius * UP, beside + radius * UP, lettering.valued(bore, LENGTH), LEFT)
        shown.add(bore)
    return shown


def _list_sizes(paper: Paper, subject: SectionSubject, edge: Points, lettering: Lettering, shown: set[sp.Expr]) -> None:
    """Beneath the section, the given sizes that have no dimension line."""
    scope, centre = lettering.scope, (edge.real.min() + edge.real.max()) / 2
    geometry = scope.reached(subject.figure.area, subject.figure.ixx, subject.figure.iyy) - shown
    sizes = [each for each, value in scope.givens.items() if each in geometry and value.dimension == LENGTH]
    texts = [lettering.valued(size, LENGTH) for size in sizes if size.name[0] not in "xy"]
    for row in range(0, len(texts), 3) if len(texts) <= _MOST_LISTED else ():
        paper.write(",   ".join(texts[row : row + 3]), complex(centre, paper.bounds()[0].imag), DOWN, size=SMALL)
