"""The live figure. Its axes and labels are drawn once, and each move paints only the curves and the numbers."""

import io
import textwrap
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, cast

import numpy as np
from matplotlib.artist import Artist
from PIL import Image

from strutlab.draw import style
from strutlab.draw.plots import placing, render
from strutlab.draw.plots.panels import Panel

_STRIP = 0.42  # inches above the axes, for the numbers
_LEAST_WIDTH = 6.8
_SLACK = 0.25  # inches after each number, for it to grow


def steady(start: Panel, others: Sequence[Panel]) -> Panel:
    """Limits that hold what each slider can reach alone, short of making the first picture too small to read."""
    room = 0.5 if start.to_scale or start.swept is not None else 1.5
    limits = []
    for axis in (0, 1):
        low, high = _extent(start, axis)
        ends = np.array([_extent(panel, axis) for panel in (start, *others)])
        span = high - low or np.ptp(ends) or 1.0
        low, high = max(ends.min(), low - room * span), min(ends.max(), high + room * span)
        margin = 0.0 if (start.x_limits, start.y_limits)[axis] else (0.1 if start.tags else 0.04) * (high - low or span)
        limits.append((low - margin * bool(low or start.to_scale or not high), high + margin))
    x_limits = start.x_limits if start.swept is not None and start.x_limits else limits[0]
    return replace(start, x_limits=x_limits, y_limits=limits[1])


def _extent(panel: Panel, axis: int) -> tuple[float, float]:
    if limits := (panel.x_limits, panel.y_limits)[axis]:
        return limits
    values = np.concatenate([*(line[axis] for line in panel.lines), [0.0] * (axis == 1 and not panel.to_scale)])
    values = values[np.isfinite(values)]
    return (float(values.min()), float(values.max())) if values.size else (0.0, 1.0)


class Screen:
    """`names` label the numbers along the top, and the first `numbers` show how much room they need."""

    def __init__(self, panels: Sequence[Panel], names: Sequence[str], numbers: Sequence[str]) -> None:
        self.figure, self.axes = render.new_axes(panels)
        figure, (width, height) = self.figure, self.figure.get_size_inches()
        left, right = self._widest([f"{name} = " for name in names]), self._widest(numbers) + _SLACK
        figure.set_size_inches(max(width, _LEAST_WIDTH, (left + right) * len(names)), height + _STRIP)
        top = height / (height + _STRIP)
        figure.set_layout_engine("constrained", rect=(0, 0, 1, top))
        self._moving: list[Artist] = []
        for ax, panel in zip(self.axes, panels, strict=True):
            self._moving += render.draw_lines(ax, panel)
            render.draw_frame(ax, panel)
            if render.is_stacked(panels):
                ax.label_outer()
            style.finish(ax)
        for ax in placing.keyed(self.axes):
            placing.legend_above(ax)
        self._numbers = []
        for index, name in enumerate(names):
            slot = figure.get_figwidth() / len(names)
            place = (index + 0.5 + (left - right) / 2 / slot) / len(names), (2 * top + 1) / 3
            figure.text(*place, f"{name} = ", ha="right", fontsize=style.FONT_SIZE + 1, **style.FONT)
            self._numbers.append(figure.text(*place, "", fontsize=style.FONT_SIZE + 1, **style.FONT))
        look = {"color": style.VERMILION, "ha": "center", "va": "center", "backgroundcolor": "white", **style.FONT}
        self._banner = figure.text(0.5, 0.55, "", fontsize=style.FONT_SIZE + 3, **look)
        self._banner.set_fontfamily([style.FONT["fontfamily"], "DejaVu Sans"])  # the second has every subscript
        self._clear()
        self._canvas = cast(Any, figure.canvas)
        self._canvas.draw()
        figure.set_layout_engine("none")
        self._background = self._canvas.copy_from_bbox(figure.bbox)

    def _widest(self, texts: Sequence[str]) -> float:
        """In inches, as set along the top."""
        widths = [0.0]
        for each in texts:
            text = self.figure.text(0, 0, each, fontsize=style.FONT_SIZE + 1, **style.FONT)
            widths.append(text.get_window_extent().width / self.figure.dpi)
            text.remove()
        return max(widths)

    def _clear(self) -> None:
        while self._moving:
            self._moving.pop().remove()

    def paint(self, panels: Sequence[Panel], numbers: Sequence[str], message: str = "") -> bytes:
        """The figure as a PNG. With a message there may be no panels."""
        self._clear()
        for ax, panel in zip(self.axes, panels, strict=False):
            self._moving += render.draw_lines(ax, panel)
            self._moving += placing.draw_tags(ax, panel.tags)
        for text, number in zip(self._numbers, numbers, strict=True):
            text.set_text(number)
        self._banner.set_text(textwrap.fill(style.literal(message), 60))
        self._canvas.restore_region(self._background)
        for artist in (*sorted(self._moving, key=Artist.get_zorder), *self._numbers, self._banner):
            self.figure.draw_artist(artist)
        png = io.BytesIO()
        Image.fromarray(np.asarray(self._canvas.buffer_rgba())).convert("RGB").save(png, "png", compress_level=1)
        return png.getvalue()

    def still(self, stated: Sequence[str]) -> bytes:
        """The figure as it stands, with the sliders' values under it, for a reader who has no sliders."""
        note = style.new_figure((self.figure.get_figwidth(), 0.1), constrained=False)
        render.write_note(note, None, stated)
        parts = [np.asarray(self._canvas.buffer_rgba())]
        canvas: Any = note.canvas
        canvas.draw()
        parts.append(np.asarray(canvas.buffer_rgba()))
        width = min(part.shape[1] for part in parts)
        return style.small_png(Image.fromarray(np.vstack([part[:, :width, :3] for part in parts])))
