"""Panels on Matplotlib axes."""

import math
import re
from collections.abc import Sequence
from itertools import count
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.axis import XAxis, YAxis
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter

from strutlab.draw import style
from strutlab.draw.plots.panels import Axis, Panel, numeral

_LOOKS: dict[str, dict[str, Any]] = {
    "guide": {"color": style.GREY, "linestyle": (0, (3, 2)), "linewidth": 1.0, "zorder": 1.8},
    "outline": {"color": style.INK, "linestyle": "-", "linewidth": 1.6},
    "dot": {"color": style.INK, "linestyle": "none", "marker": "o", "markersize": 5, "zorder": 3},
}
_NOTE_WIDTH = 5


def is_stacked(panels: Sequence[Panel]) -> bool:
    """Panels that share their horizontal axis stand one above another, and others side by side."""
    return len({panel.x for panel in panels}) == 1 and not any(panel.to_scale for panel in panels)


def new_axes(panels: Sequence[Panel]) -> tuple[Figure, list[Axes]]:
    number, (width, height) = len(panels), style.SIZE
    if number == 1:
        figure = style.new_figure()
        return figure, [figure.add_subplot()]
    if is_stacked(panels):
        figure = style.new_figure((width, 0.6 + 1.9 * number))
        return figure, list(figure.subplots(number, sharex=True))
    figure = style.new_figure((3.7 * number, height))
    return figure, list(figure.subplots(1, number))


def draw_lines(ax: Axes, panel: Panel) -> list[Artist]:
    artists, styles = list[Artist](), count(_curves_on(ax))
    for line in panel.lines:
        if line.role in ("area", "hole"):
            if np.isfinite(line.y).all():
                colour = style.TINT if line.role == "area" else "white"
                artists += ax.fill(line.x, line.y, facecolor=colour, edgecolor="none", zorder=1)
        else:
            look = _LOOKS.get(line.role) or style.curve(next(styles) if line.style is None else line.style)
            artists += ax.plot(line.x, line.y, label=line.label or "_", gid=line.role, **look)
    return artists


def _curves_on(ax: Axes) -> int:
    return sum(line.get_gid() == "curve" for line in ax.lines)


def draw_frame(ax: Axes, panel: Panel) -> None:
    """The axes, their labels and their limits."""
    ax.set_title(panel.title)
    if panel.to_scale:
        ax.set_aspect("equal", adjustable="datalim" if panel.x_limits is None else "box")
    ax.margins(0.14 if panel.tags else 0.05)
    if not (panel.to_scale or panel.ticks):
        ax.axhline(0, color=style.GREY, linewidth=0.6, zorder=1.5, label="_zero")
    if panel.x_limits:
        ax.set_xlim(*panel.x_limits)
    if panel.y_limits:
        ax.set_ylim(*panel.y_limits)
    elif not panel.to_scale and ax.dataLim.y0 >= -1e-9 * ax.dataLim.height:
        ax.set_ylim(bottom=0)
    if panel.x is None or panel.y is None:
        ax.set_axis_off()
        return
    ax.set_xlabel(_numbered(ax.xaxis, panel.x, ax.get_xlim()))
    label, is_low = _numbered(ax.yaxis, panel.y, ax.get_ylim()), ax.get_position().height < 0.5
    ax.set_ylabel(re.sub(r"^([^$]{16,}?) (?=\$|\()", "\\1\n", label) if is_low else label)
    if panel.ticks:
        ax.set_xticks(*zip(*panel.ticks, strict=True))
        ax.tick_params(axis="x", length=0)
        ax.spines["bottom"].set_visible(False)


def _numbered(ruler: XAxis | YAxis, axis: Axis, limits: tuple[float, float]) -> str:
    """Keep the numbers along an axis short, and give its label with any power of ten that was taken out."""
    digits = math.floor(math.log10(max(map(abs, limits))))
    power = 0 if -3 <= digits <= 4 else 3 * (digits // 3)
    ruler.set_major_formatter(FuncFormatter(lambda number, _: numeral(number / 10.0**power, 6)))
    return str(axis._replace(unit=f"$10^{{{power}}}$ {axis.unit}".strip()) if power else axis)


def write_note(figure: Figure, ax: Axes | None, stated: Sequence[str]) -> None:
    """Say under the figure, or above the caller's axes, which numbers stand in for symbols."""
    if not stated:
        return
    width = _NOTE_WIDTH if ax is None else _NOTE_WIDTH - 2
    rows = [",  ".join(stated[start : start + width]) for start in range(0, len(stated), width)]
    text = "Drawn for " + ",\n".join(rows)
    look = {"fontsize": style.FONT_SIZE - 2, "color": style.GREY, **style.FONT}
    if ax is None:
        figure.supxlabel(text, **look)
        figure.set_figheight(figure.get_figheight() + 0.2 * len(rows))
    else:
        ax.set_title("\n".join(filter(None, [ax.get_title(), text])), **look)
