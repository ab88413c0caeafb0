"""A section with its kern and neutral axis, and the stress across it or across the base of a dam."""

import math

import numpy as np

from strutlab.core import dimensions as dim
from strutlab.core import symbols as S
from strutlab.draw.plots.example import Example
from strutlab.draw.plots.panels import Array, Axis, Line, Panel, Tag, numeral
from strutlab.draw.plots.request import Request
from strutlab.sections.outline import Outline, outline


def section(example: Example, request: Request) -> list[Panel]:
    """The section seen from above and, if it is loaded, the stress along the line of steepest change."""
    found, size = outline(example.worked), example.size(dim.LENGTH)
    lines = []
    for kind, corners in found.shapes:
        ring = _ring(corners, found) / size
        if kind != "envelope":
            lines.append(Line.through(ring, role="hole" if kind == "hole" else "area"))
        lines.append(Line.through(ring, role="guide" if kind == "envelope" else "outline"))
    if found.kern:
        lines.append(Line.through(_ring(found.kern, found) / size, "kern", style=0))
    points = np.vstack([_ring(corners, found) for kind, corners in found.shapes if kind != "hole"])
    axes = (Axis(example.label(each), example.unit_name(dim.LENGTH)) for each in (S.x, S.y))
    if found.stress and ((neutral := _neutral_axis(found, points)).size or example.start):
        lines.append(Line.through(neutral / size, "neutral axis", style=1))
    if found.loads:
        lines.append(Line.through(_ring(found.loads, found)[:-1] / size, "load", "dot"))
    plan = Panel(next(axes), next(axes), tuple(lines), to_scale=True)
    return [plan, _across(example, found, points)] if found.stress else [plan]


def _ring(corners: tuple[tuple[float, float], ...], found: Outline) -> Array:
    return np.asarray(np.subtract([*corners, corners[0]], found.centroid))


def _steepest(found: Outline) -> tuple[Array, float]:
    slope = math.hypot(*found.stress[1:])
    return np.array(found.stress[1:]) / slope if slope else np.array([0.0, 1.0]), slope


def _neutral_axis(found: Outline, points: Array) -> Array:
    """The part of the line of zero stress that passes near the section."""
    (normal, slope), reach = _steepest(found), 1.25 * np.hypot(*points.T).max()
    if abs(found.stress[0]) >= slope * reach:
        return np.empty((0, 2))
    offset = -found.stress[0] / slope
    return np.array(offset * normal + np.outer([-1, 1], [-normal[1], normal[0]]) * np.sqrt(reach**2 - offset**2))


def _across(example: Example, found: Outline, points: Array) -> Panel:
    normal, slope = _steepest(found)
    ends = np.array([(points @ normal).min(), (points @ normal).max()])
    across = Axis("distance across the neutral axis,\nfrom the centroid", example.unit_name(dim.LENGTH))
    return _trapezium(example, across, ends / example.size(dim.LENGTH), found.stress[0] + slope * ends)


def dam(example: Example, request: Request) -> list[Panel]:
    """The dam with its middle third and the point where the resultant cuts it, and the stress under the base."""
    subject, size = example.derivation._subject, example.size(dim.SPAN)
    sizes = (subject.height, subject.crest, subject.base, subject.water, subject.x_resultant)
    height, crest, base, water, reach = (example.number(each) / size for each in sizes)
    body = [0, base, crest, 0, 0], [0, 0, height, height, 0]
    lines = (
        Line(*body, role="area"),
        Line(*body, role="outline"),
        Line([-0.3 * height, 0], [water, water], "water level", style=2),
        Line([base / 3, 2 * base / 3], [-0.04 * height] * 2, "middle third", style=0),
        Line([reach], [0], "resultant", "dot"),
    )
    across = Axis("distance from the heel", example.unit_name(dim.SPAN))
    stresses = np.array([example.number(subject.sigma_heel), example.number(subject.sigma_toe)])
    side = Panel(across, across._replace(name="height"), lines, to_scale=True)
    return [side, _trapezium(example, across, np.array([0, base]), stresses)]


def _trapezium(example: Example, across: Axis, ends: Array, stresses: Array) -> Panel:
    stresses = np.where(abs(stresses) > 1e-12 * abs(stresses).max(), stresses, 0) / example.size(dim.STRESS)
    lines = Line(ends[[0, 0, 1, 1]], [0, *stresses, 0], role="area"), Line(ends, stresses)
    tags = (Tag(x, y, numeral(y), (0, np.sign(y) or 1)) for x, y in zip(ends, stresses, strict=True))
    return Panel(across, Axis("stress, compression positive", example.unit_name(dim.STRESS)), lines, tuple(tags))
