"""The bending moment diagram of a frame, drawn on the side in tension."""

from collections.abc import Iterator

import numpy as np

from strutlab.analogy.pictures import MemberPicture, Picture, picture
from strutlab.core.dimensions import MOMENT
from strutlab.draw import style
from strutlab.draw.plots.example import Example
from strutlab.draw.plots.panels import Array, Line, Panel, Tag, joined, numeral
from strutlab.draw.plots.request import Request

_DEPTH = 0.2
_MOST_TAGGED = 12


def moments(example: Example, request: Request) -> list[Panel]:
    """The diagram keeps the scale that it started with while sliders move."""
    frame = picture(example.worked)
    scale = _scale(frame) if example.start is None else example.start.remembered("scale", _first_scale)
    edges = [member.points + scale * _moments(member)[:, None] * member.normals for member in frame.members]
    areas = [np.vstack([member.points, edge[::-1]]) for member, edge in zip(frame.members, edges, strict=True)]
    rims = [np.vstack([m.points[:1], edge, m.points[-1:]]) for m, edge in zip(frame.members, edges, strict=True)]
    lines = [
        *(Line.through(area, role="area") for area in areas),
        Line.through(joined(rims)),
        Line.through(joined([member.points for member in frame.members]), role="outline"),
    ]
    tags = _tags(example, frame, edges) if len(frame.members) <= _MOST_TAGGED else ()
    unit = example.unit_name(MOMENT)
    title = f"bending moment{f' ({unit})' * bool(unit)}, drawn on the side in tension"
    return [Panel(None, None, tuple(lines), tuple(tags), title=title, to_scale=True)]


def _moments(member: MemberPicture) -> Array:
    assert member.moments is not None
    return member.moments


def _largest(frame: Picture) -> float:
    return max(float(abs(_moments(member)).max()) for member in frame.members)


def _scale(frame: Picture) -> float:
    extent = np.ptp(np.vstack([member.points for member in frame.members]), axis=0).max()
    return float(_DEPTH * extent / (_largest(frame) or 1))


def _first_scale(start: Example) -> float:
    return 0.7 * _scale(picture(start.worked))


def _tags(example: Example, frame: Picture, edges: list[Array]) -> Iterator[Tag]:
    """The moment at each joint and at each peak between, and the name of each node."""
    seen, least = set(), 1e-6 * _largest(frame)
    for member, edge in zip(frame.members, edges, strict=True):
        values = _moments(member)
        inside = {int(values.argmax()), int(values.argmin())} - {0, len(values) - 1}
        peaks = [index for index in inside if min(abs(values[index] - values[[0, -1]])) > 1e4 * least]
        for index, node in ((0, member.start), (-1, member.end), *((peak, "") for peak in peaks)):
            value = _peak(member.distances, values, index) if not node else values[index]
            text = numeral(value / example.size(MOMENT))
            if abs(value) > least and not (node and (node, text) in seen):
                seen.add((node, text))
                yield Tag(edge[index, 0], edge[index, 1], text, tuple(np.sign(value) * member.normals[index]))
    centre = np.mean(list(frame.nodes.values()), axis=0)
    for name, point in frame.nodes.items():
        yield Tag(*point, style.literal(name), tuple(point - centre))


def _peak(distances: Array, values: Array, index: int) -> float:
    """A smooth peak lies between samples, so fit a cubic to those round it. A peak under a load is a sample."""
    near = slice(max(index - 2, 0), index + 3)
    steps = np.diff(distances[near])
    if len(steps) < 3 or steps.min() < 1e-6 * steps.max():
        return float(values[index])
    cubic = np.polynomial.Polynomial.fit(distances[near], values[near], 3)
    fine = cubic(np.linspace(distances[index - 1], distances[index + 1], 201))
    return float(fine.max() if values[index] == values.max() else fine.min())
