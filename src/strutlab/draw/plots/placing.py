"""Room for legends and tags, clear of the lines and of each other."""

import math
import textwrap
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.legend import Legend
from matplotlib.text import Text
from matplotlib.transforms import ScaledTranslation

from strutlab.draw import style
from strutlab.draw.plots.panels import Array, Tag

_CORNERS = ("upper right", "upper left", "lower right", "lower left", "lower center", "upper center")
_TURNS = np.radians([0, 45, -45, 90, -90, 135, -135, 180])
_INK_SPACING = 3  # pixels


def _ink(ax: Axes) -> Array:
    """Points along every line, in pixels, close enough together that no words fit between them."""
    runs = [np.empty((0, 2))]
    for line in ax.lines:
        points = line.get_transform().transform(line.get_xydata()).clip(-1e4, 1e4)
        strides = np.diff(points, axis=0)
        counts = (np.nan_to_num(np.hypot(*strides.T)) // _INK_SPACING).astype(int)
        segments = np.repeat(np.arange(len(counts)), counts)
        shares = (np.arange(len(segments)) - (counts.cumsum() - counts)[segments] + 0.5) / counts[segments]
        runs += [points, points[segments] + shares[:, None] * strides[segments]]
    return np.vstack(runs)


def _within(points: Array, low: Array, high: Array) -> Array:
    x, y = points.T
    return np.asarray((x >= low[..., 0]) & (x <= high[..., 0]) & (y >= low[..., 1]) & (y <= high[..., 1]))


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
        if (
            not _within(ink, *box.padded(5).get_points()).any()
            and ax.bbox.contains(*box.min)
            and ax.bbox.contains(*box.max)
        ):
            return True
    legend.remove()
    return False


def legend_beside(ax: Axes) -> float:
    """Put the legend to the right of the axes, and give its width in inches."""
    legend = _legend(ax, loc="upper left", bbox_to_anchor=(1.01, 1), borderaxespad=0)
    return legend.get_window_extent().width / ax.figure.dpi if legend else 0.0


def legend_above(ax: Axes) -> None:
    _legend(ax, loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3, borderaxespad=0.2, columnspacing=1)


def draw_tags(ax: Axes, tags: Sequence[Tag]) -> list[Text]:
    """Write each tag at the nearest free place round its point."""
    if not tags:
        return []
    ink, written = _ink(ax), []
    taken = [legend.get_window_extent().get_points()] if (legend := ax.get_legend()) else []
    look = {"fontsize": style.FONT_SIZE - 1, "color": style.INK, "ha": "center", "va": "center", **style.FONT}
    for tag in tags:
        point = ax.transData.transform((tag.x, tag.y))
        if not ax.bbox.padded(1).contains(*point):
            continue
        text = ax.text(tag.x, tag.y, tag.text, in_layout=False, **look)
        half = np.divide(text.get_window_extent().size, 2)
        angles = math.atan2(tag.away[1], tag.away[0]) + _TURNS
        ways = np.clip(1.5 * np.column_stack([np.cos(angles), np.sin(angles)]), -1, 1)
        centres = point + np.vstack([(half + gap) * ways for gap in (5, 12, 22)])
        centre = centres[np.argmin(_costs(ax, centres, half + 2, ink, taken))]
        right, up = (centre - point) / ax.figure.dpi
        text.set_transform(ax.transData + ScaledTranslation(right, up, ax.figure.dpi_scale_trans))
        taken.append(np.array([centre - half, centre + half]))
        written.append(text)
    return written


def _costs(ax: Axes, centres: Array, half: Array, ink: Array, taken: Sequence[Array]) -> Array:
    """For a box at each centre, the ink under it, and far more if it meets other words or leaves the axes."""
    low, high = centres - half, centres + half
    near = ink[_within(ink, low.min(axis=0), high.max(axis=0))]
    costs = _within(near, low[:, None], high[:, None]).sum(axis=1)
    clashes = sum(((low < box[1]) & (high > box[0])).all(axis=1) for box in taken)
    outside = ((low < ax.bbox.min) | (high > ax.bbox.max)).any(axis=1)
    return np.asarray(costs + 1000 * (clashes + outside))
