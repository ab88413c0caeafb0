"""A sketch in each of the forms that documents can hold: SVG, PNG and bare PDF drawing commands."""

import io
import math
import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, cast

from matplotlib.backend_bases import GraphicsContextBase, RendererBase
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, Transform
from PIL import Image

from strutlab.core.derivation import Derivation
from strutlab.core.printing.notation import Notation
from strutlab.draw import sketches, style

_POINTS = 72  # in an inch
_PRINTED = 0.85  # of the size on screen, which matches a sketch's letters to the text round it


@dataclass(frozen=True)
class Picture:
    figure: Figure
    scale: float = _PRINTED

    @property
    def size(self) -> tuple[float, float]:
        """The width and height on paper, in points."""
        width, height = self.figure.get_size_inches() * _POINTS * self.scale
        return float(width), float(height)

    def svg(self) -> bytes:
        return self._saved(format="svg", metadata={"Creator": None, "Type": None, "Format": None})

    def png(self, dpi: int = 200) -> bytes:
        """It states its resolution, so that it comes out at its size on paper."""
        with Image.open(io.BytesIO(self._saved(format="png", dpi=dpi * self.scale))) as image:
            return style.small_png(image, 64, dpi=(dpi, dpi))

    def pdf_commands(self) -> str:
        """The lines and letters as outlines, with the origin at the bottom left."""
        pen, dpi = _Pen(), self.figure.dpi
        self.figure.set_dpi(_POINTS)
        try:
            self.figure.draw(pen)
        finally:
            self.figure.set_dpi(dpi)
        commands = " ".join([f"q {_numbers(self.scale, 0, 0, self.scale, 0, 0)} cm", *pen.commands, "Q"])
        return textwrap.fill(commands, 120, break_on_hyphens=False)

    def _saved(self, **options: Any) -> bytes:
        stream = io.BytesIO()
        self.figure.savefig(stream, bbox_inches=self.figure.bbox_inches, facecolor="white", **options)
        return stream.getvalue()


def sketched(derivation: Derivation, notation: Notation, *, compact: bool = False) -> Picture | None:
    if not sketches.can_sketch(derivation):
        return None
    return Picture(sketches.sketch(derivation, notation=notation, compact=compact))


class _Pen(RendererBase):
    """Matplotlib reduces text, markers and collections to paths for a renderer that can draw nothing else."""

    def __init__(self) -> None:
        super().__init__()
        self.commands: list[str] = []

    def flipy(self) -> bool:
        return False

    def draw_path(self, gc: GraphicsContextBase, path: Path, transform: Transform, rgbFace: Any = None) -> None:
        outline = _outline(path, transform)
        if not outline:
            return
        self.commands += ["q", *_clipping(gc)]
        if rgbFace is not None and (len(rgbFace) < 4 or rgbFace[3]):
            self.commands.append(f"{_on_white(rgbFace)} rg {outline} f")
        if gc.get_hatch():
            self.commands += ["q", f"{outline} W n", *_hatching(gc, path.transformed(transform)), "Q"]
        if gc.get_linewidth() and gc.get_rgb()[3]:
            offset, dashes = cast(tuple[float, Sequence[float] | None], gc.get_dashes())
            cap = ["butt", "round", "projecting"].index(gc.get_capstyle())
            join = ["miter", "round", "bevel"].index(gc.get_joinstyle())
            stroke = f"{_numbers(gc.get_linewidth())} w {cap} J {join} j"
            pattern = "" if dashes is None else f" [{_numbers(*dashes)}] {_numbers(offset)} d"
            self.commands.append(f"{_on_white(gc.get_rgb())} RG {stroke}{pattern} {outline} S")
        self.commands.append("Q")


def _clipping(gc: GraphicsContextBase) -> Iterator[str]:
    if (box := gc.get_clip_rectangle()) is not None:
        yield f"{_numbers(*box.bounds)} re W n"
    path, transform = cast(tuple[Path | None, Transform | None], gc.get_clip_path())
    if path is not None and transform is not None:
        yield f"{_outline(path, transform)} W n"


def _hatching(gc: GraphicsContextBase, region: Path) -> Iterator[str]:
    """The pattern is an inch square."""
    yield f"{_on_white(gc.get_hatch_color())} RG {_numbers(gc.get_hatch_linewidth())} w"
    left, bottom, right, top = (each / _POINTS for each in region.get_extents().extents)
    for across in range(math.floor(left), math.ceil(right)):
        for up in range(math.floor(bottom), math.ceil(top)):
            yield f"{_outline(gc.get_hatch_path(), Affine2D().translate(across, up).scale(_POINTS))} S"


def _outline(path: Path, transform: Transform) -> str:
    commands, last = [], (0.0, 0.0)
    for points, code in path.iter_segments(transform):
        if code == Path.CURVE3:  # PDF has only cubic curves
            x, y, *end = points
            bent = [(2 * a + b) / 3 for a, b in zip((x, y, x, y), (*last, *end), strict=True)]
            commands.append(f"{_numbers(*bent, *end)} c")
        elif code == Path.CLOSEPOLY:
            commands.append("h")
        else:
            commands.append(
                f"{_numbers(*points)} {'m' if code == Path.MOVETO else 'l' if code == Path.LINETO else 'c'}"
            )
        last = (points[-2], points[-1])
    return " ".join(commands)


def _on_white(colour: Sequence[Any]) -> str:
    opacity = colour[3] if len(colour) > 3 else 1
    return _numbers(*(1 - opacity * (1 - each) for each in colour[:3]))


def _numbers(*numbers: float) -> str:
    return " ".join(f"{round(float(each), 2) + 0:g}" for each in numbers)
