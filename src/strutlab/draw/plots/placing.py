"""Room for legends and tags, clear of the lines and of each other."""

import math
import textwrap
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.legend import Legend
from matplotlib.text import Annotation
from matplotlib.transforms import Bbox

from strutlab.draw import style
from strutlab.draw.plots.panels import Tag

_CORNERS = ("upper right", "upper left", "lower right", "lower left", "lower center", "upper center")
_TURNS = np.radians([0, 45, -45, 90, -90, 135, -135, 180])


def _ink(ax: Axes) -> Any:
    """Points along every line, in pixels, close enough together that no words fit between them."""
    runs = [np.empty((0, 2))]
    for line in ax.lines:
        points = line.get_transform().transform(line.get_xydata()).clip(-1e4, 1e4)
        steps = np.linspace(0, 1, max(2, 2000 // max(len(points), 1)))[:, None, None]
        runs += [points, (points[:-1] + steps * np.diff(points, axis=0)).reshape(-1, 2)]
    return np.vstack(runs)


def _covered(box: Bbox, ink: Any) -> int:
    return int(np.sum((ink >= box.min).all(axis=1) & (ink <= box.max).all(axis=1)))


def _legend(ax: Axes, **place: Any) -> Legend | None:
    named = dict(zip(*ax.get_legend_handles_labels()[::-1], strict=True))
    if len(named) < 2 and not (named and ax.get_aspect() == 1):
        return None
    labels = [each if "$" in each else textwrap.fill(each, 30) for each in named]
    legend = ax.legend(named.values(), labels, frameon=False, fontsize=style.FONT_SIZE - 1, handlelength=2.6, **place)
    for text in legend.get_texts():
        text.set(**style.FONT)
    return legend


def keyed(axes: Sequence[Axes]) -> list[Axes]:
    """The axes that need a legend: the first of any that have the same curves."""
    return list({tuple(ax.get_legend_handles_labels()[1]): ax for ax in reversed(axes)}.values())


def legend_inside(ax: Axes) -> bool:
    """Put the legend in a free corner, and say whether there was one."""
    legend, ink = _legend(ax), _ink(ax)
    if legend is None:
        return True
    for corner in () if ax.get_aspect() == 1 else _CORNERS:
        legend.set_loc(corner)  # type: ignore[arg-type]
        box = legend.get_window_extent()
        if not _covered(box.padded(5), ink) and ax.bbox.contains(*box.min) and ax.bbox.contains(*box.max):
            return True
    legend.remove()
    return False


def legend_beside(ax: Axes) -> float:
    """Put the legend to the right of the axes, and give its width in inches."""
    legend = _legend(ax, loc="upper left", bbox_to_anchor=(1.01, 1), borderaxespad=0)
    return legend.get_window_extent().width / ax.figure.dpi if legend else 0.0


def legend_above(ax: Axes) -> None:
    _legend(ax, loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3, borderaxespad=0.2, columnspacing=1)


def draw_tags(ax: Axes, tags: Sequence[Tag]) -> list[Annotation]:
    """Write each tag at the nearest free place round its point."""
    if not tags:
        return []
    ink, written = _ink(ax), []
    taken = [legend.get_window_extent()] if (legend := ax.get_legend()) else []
    for tag in tags:
        look = {"fontsize": style.FONT_SIZE - 1, "color": style.INK, "ha": "center", "va": "center", **style.FONT}
        text = ax.annotate(tag.text, (tag.x, tag.y), (0, 0), textcoords="offset points", **look)
        text.set_in_layout(False)
        box = text.get_window_extent()
        shifts = [
            (box.size / 2 + gap) * np.clip(1.5 * np.array([math.cos(angle), math.sin(angle)]), -1, 1)
            for gap in (5, 12, 22)
            for angle in math.atan2(tag.away[1], tag.away[0]) + _TURNS
        ]
        shift = _freest(ax, box.padded(2), shifts, ink, taken)
        text.set_position(tuple(shift * 72 / ax.figure.dpi))
        taken.append(box.translated(*shift))
        written.append(text)
    return written


def _freest(ax: Axes, box: Bbox, shifts: Sequence[Any], ink: Any, taken: Sequence[Bbox]) -> Any:
    costs = []
    for shift in shifts:
        moved = box.translated(*shift)
        outside = not (ax.bbox.contains(*moved.min) and ax.bbox.contains(*moved.max))
        costs.append(_covered(moved, ink) + 1000 * (sum(map(moved.overlaps, taken)) + outside))
        if not costs[-1]:
            break
    return shifts[int(np.argmin(costs))]
