"""Stress through the wall of a cylinder."""

import numpy as np

from strutlab.core import dimensions as dim
from strutlab.core import symbols as S
from strutlab.cylinders.profile import profile
from strutlab.draw.plots.example import Example
from strutlab.draw.plots.panels import Axis, Line, Panel
from strutlab.draw.plots.request import Request


def wall(example: Example, request: Request) -> list[Panel]:
    """Hoop and radial stress. A shrink fit under pressure has a panel for each, with its two parts and their sum."""
    found, first = profile(example.worked), (example.start or example).derivation._subject.problem
    radius = np.concatenate([tube.radius for tube in found.tubes]) / example.size(dim.LENGTH)
    across = Axis(f"radius {example.label(S.radius)}", example.unit_name(dim.LENGTH))
    symbols = [each for each in (S.hoop, S.radial) if each.name in request.what or not request.what]

    def line(name: str, part: str, label: str) -> Line:
        stress = np.concatenate([getattr(getattr(tube, name), part) for tube in found.tubes])
        return Line(radius, stress / example.size(dim.STRESS), label)

    if len(found.tubes) > 1 and (first.inner.expr != 0 or first.outer.expr != 0) and not request.crowded:
        parts = {"total": "total", "fit": "fit alone", "working": "pressure alone"}
        return [
            Panel(across, example.axis(each), tuple(line(each.name, *part) for part in parts.items()))
            for each in symbols
        ]
    lines = tuple(line(each.name, "total", f"{each.name} {example.label(each)}") for each in symbols)
    up = example.axis(symbols[0])
    return [Panel(across, up if len(lines) == 1 else up._replace(name="stress, tension positive"), lines)]
