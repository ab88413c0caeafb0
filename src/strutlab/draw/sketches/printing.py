"""Put a finished sheet of paper on Matplotlib axes."""

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backend_bases import RendererBase
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon
from matplotlib.text import Text

from strutlab.draw.sketches.paper import Paper, Stroke
from strutlab.draw.style import FONT, figure_of, new_figure

_MARGIN = 5 + 5j
_MOST_ENLARGED = 1.5


class _Zoom(Artist):
    """Keeps text and lines in proportion to the sketch, so that what fits on the paper fits on axes of any size."""

    def __init__(self, ax: Axes) -> None:
        super().__init__()
        self.set_zorder(-1)
        self.set_in_layout(False)
        self._ax = ax
        self.texts: list[tuple[Text, float]] = []
        self.edges: list[tuple[Line2D | Polygon, float]] = []

    def draw(self, renderer: RendererBase) -> None:
        points_per_unit = self._ax.transData.get_matrix()[0, 0] * 72 / self._ax.figure.dpi
        zoom = min(round(abs(float(points_per_unit)), 3), _MOST_ENLARGED)
        for text, size in self.texts:
            text.set_fontsize(max(size * zoom, 1))
        for edge, width in self.edges:
            edge.set_linewidth(width * zoom)


def printed(paper: Paper, ax: Axes | None) -> Figure:
    """The figure that holds the sketch: a new one of just the right size, unless axes are given."""
    low, high = paper.bounds()
    low, high = low - _MARGIN, high + _MARGIN
    if ax is None:
        ax = new_figure(((high - low).real / 72, (high - low).imag / 72), constrained=False).add_axes((0, 0, 1, 1))
    figure = figure_of(ax)
    ax.set(xlim=(low.real, high.real), ylim=(low.imag, high.imag), aspect="equal")
    ax.set_axis_off()
    zoom = _Zoom(ax)
    ax.add_artist(zoom)
    zoom.edges = [(_painted(stroke, ax), stroke.width) for stroke in paper.strokes]
    for text, at, colour, size in paper.labels:
        written = ax.text(at.real, at.imag, text, color=colour, fontsize=size, ha="center", va="center", **FONT)
        written.set_in_layout(False)
        zoom.texts.append((written, size))
    return figure


def _painted(stroke: Stroke, ax: Axes) -> Line2D | Polygon:
    x, y = stroke.points.real, stroke.points.imag
    artist: Line2D | Polygon
    if stroke.fill is None:
        artist = Line2D(x, y, color=stroke.colour, marker="", solid_capstyle="butt", solid_joinstyle="round")
    else:
        artist = Polygon(
            list(zip(x, y, strict=True)), facecolor=stroke.fill, edgecolor=stroke.colour, joinstyle="round"
        )
    artist.set(linewidth=stroke.width, linestyle=stroke.dashes, zorder=2, label=f"_{stroke.role}", snap=False)
    ax.add_artist(artist)
    return artist
