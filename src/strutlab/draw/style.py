"""The one style of every drawing. It reads on a projector, in grey print and without full colour vision.

The style is set on each figure and artist, so Matplotlib's global settings and pyplot's state are left as they are.
"""

import io
import re
from pathlib import Path
from typing import Any

import matplotlib as mpl
import sympy as sp
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.text import Text
from PIL import Image

from strutlab.core.errors import InputError
from strutlab.core.printing.latex import latex
from strutlab.core.printing.notation import NotationLike

# The colours are from the palette of Okabe and Ito.
BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY = "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9"
INK, GREY, FAINT, TINT = "#1A1A1A", "#707070", "#DDDDDD", "#D5E7F2"

FONT_SIZE = 11
FONT: dict[str, Any] = {"fontfamily": "STIXGeneral", "math_fontfamily": "cm", "usetex": False, "parse_math": True}
"""Keywords for any text. Both typefaces come with Matplotlib, so a drawing is the same on every machine."""

SIZE = (5.6, 3.6)
_CURVES = (
    (BLUE, "-"),
    (VERMILION, (0, (5, 2))),
    (GREEN, (0, (6, 1.5, 1, 1.5))),
    (INK, (0, (1, 1.5))),
    (PURPLE, (0, (6, 1.5, 1, 1.5, 1, 1.5))),
    (ORANGE, (0, (2.5, 1.5))),
    (SKY, (0, (10, 2))),
)
_UNDATED: dict[str, dict[str, None]] = {"pdf": {"CreationDate": None}, "svg": {"Date": None}}


class Drawing(Figure):
    """A figure that shows itself in Jupyter without pyplot, and gives the same bytes each time it is saved."""

    def __repr__(self) -> str:
        return "<Figure>"

    def _repr_png_(self) -> bytes:
        full = io.BytesIO()
        self.savefig(full, format="png", dpi=100)
        with Image.open(full) as image:
            return small_png(image)

    def savefig(self, fname: Any, **options: Any) -> None:
        kind = options.get("format") or (Path(fname).suffix[1:] if isinstance(fname, str | Path) else "")
        if kind.lower() in _UNDATED:
            options["metadata"] = _UNDATED[kind.lower()] | (options.get("metadata") or {})
        self._restart_layout()
        # Matplotlib names the parts of an SVG at random unless this is set, and has no keyword for it.
        with mpl.rc_context({"svg.hashsalt": "strutlab"}):
            super().savefig(fname, **options)

    def _restart_layout(self) -> None:
        """Constrained layout starts from where it last stopped, and would creep from one saving to the next."""
        for ax in self.axes if self.get_constrained_layout() else ():
            if (place := ax.get_subplotspec()) is not None and ax.get_in_layout():
                ax.set_position(place.get_position(self))
                ax.set_in_layout(True)


def new_figure(size: tuple[float, float] = SIZE, *, constrained: bool = True) -> Drawing:
    """An empty figure of this width and height in inches, unknown to pyplot."""
    figure = Drawing(figsize=size, dpi=100, facecolor="white")
    figure.set_layout_engine("constrained" if constrained else "none")
    FigureCanvasAgg(figure)
    return figure


def small_png(image: Image.Image, colours: int = 96, **options: Any) -> bytes:
    """A palette makes a picture a third of the size, which matters in a stored notebook or a document."""
    png = io.BytesIO()
    paletted = image.convert("RGB").quantize(colours, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
    paletted.save(png, "png", optimize=True, **options)
    return png.getvalue()


def figure_of(ax: object) -> Figure:
    """The figure that holds the caller's axes."""
    if not isinstance(ax, Axes):
        raise InputError(f"ax must be one Matplotlib Axes, as `fig, ax = plt.subplots()` gives; not {ax!r:.60}.")
    return ax.figure.figure


def curve(index: int) -> dict[str, Any]:
    """Keywords for the n-th curve of a plot. Each colour has dashes of its own, so that grey print loses nothing."""
    colour, dashes = _CURVES[index % len(_CURVES)]
    return {"color": colour, "linestyle": dashes, "linewidth": 1.8}


def finish(ax: Axes) -> None:
    """Give a plot its frame and typefaces. Call it last, once the labels and the legend are there."""
    ax.spines[["top", "right"]].set_visible(False)
    ax.spines[:].set_color(INK)
    ax.tick_params(colors=INK, labelsize=FONT_SIZE - 1, labelfontfamily=FONT["fontfamily"])
    for text in (ax.xaxis.label, ax.yaxis.label, ax.title):
        text.set_fontsize(FONT_SIZE + 1)
    for found in ax.findobj(Text):
        found.set(**FONT)


def label(expr: sp.Basic | float, notation: NotationLike = None) -> str:
    r"""A symbol, expression or equation as Matplotlib's mathtext, printed as the derivations print it.

    >>> from strutlab.core.symbols import L, k
    >>> print(label(k * L / 2, "british"))
    $nl/2$
    """
    return mathtext(latex(expr, notation, inline=True))


def mathtext(tex: str) -> str:
    """LaTeX from the printer, in the part of the language that Matplotlib reads."""
    tex = re.sub(r"\\(le|ge|ne)(?![A-Za-z])", r"\\\1q", tex).replace(r"\displaystyle", "")
    tex = re.sub(r"(?<=[A-Za-z0-9}])(?=\\(sin|cos|tan|sec|cot|csc|ln))", r"\\,", tex)
    return f"${tex}$"


def literal(text: str) -> str:
    """A person's own words, such as the name of a node, which must not be read as mathematics."""
    return text.replace("$", r"\$")
