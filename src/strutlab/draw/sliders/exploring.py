"""`explore`: a scene, its sliders and the output that they redraw."""

import base64
from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import Any

import sympy as sp

from strutlab.core.extras import require_extra
from strutlab.core.printing.notation import NotationLike
from strutlab.core.values import Input
from strutlab.draw.plots.request import Request, Source, derived, is_several
from strutlab.draw.plots.stand_ins import example_of
from strutlab.draw.sliders.ranges import Range
from strutlab.draw.sliders.scene import Scene


def explore(
    source: Source,
    /,
    what: str | Sequence[str] | None = None,
    *,
    against: str | sp.Symbol | None = None,
    notation: NotationLike = None,
    **givens: Input,
) -> "Explorer":
    """A slider for each open symbol of a derivation or catalogue entry, over a live figure.

    `what` and `against` choose the figure, as in `plot`. A value fixes its symbol, and `(low, high)` or
    `(low, start, high)` sets its slider.

    >>> explore("fixed-free", E="200 GPa", L=("1 m", "5 m"))
    <Sliders for L, I>
    """
    require_extra("notebooks", "ipywidgets")
    import ipywidgets

    limits = {name: tuple(value) for name, value in givens.items() if is_several(value)}
    derivation = derived(source, {name: value for name, value in givens.items() if name not in limits})
    example = example_of(derivation, notation, limits)
    return Explorer(Scene(example, Request.read(what, against, None), limits), ipywidgets)


class Explorer:
    """Shows itself in Jupyter: as sliders where there is a kernel, and as a picture where there is none.

    `sliders` maps each symbol's name to its ipywidgets slider, and `widget` is the box that holds everything.
    """

    def __init__(self, scene: Scene, widgets: Any) -> None:
        self._scene, self._output = scene, widgets.Output()
        self.sliders: Mapping[str, Any] = MappingProxyType({r.symbol.name: _slider(r, widgets) for r in scene.ranges})
        rows = widgets.Box(list(self.sliders.values()), layout={"flex_flow": "row wrap"})
        self.widget = widgets.VBox([rows, self._output])
        for slider in self.sliders.values():
            slider.observe(self._redraw, "value")
        self._redraw()

    def _values(self) -> dict[str, float]:
        return {name: slider.value for name, slider in self.sliders.items()}

    def _redraw(self, change: object = None) -> None:
        png = base64.b64encode(self._scene.paint(self._values())).decode("ascii")
        self._output.outputs = ({"output_type": "display_data", "data": {"image/png": png}, "metadata": {}},)

    def __repr__(self) -> str:
        return f"<Sliders for {', '.join(self.sliders)}>"

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        """A front end shows the richest type that it can, so a reader sees one of these and never both."""
        still = self._scene.screen.still(self._scene.stated(self._values()))
        picture = {"text/plain": repr(self), "image/png": base64.b64encode(still).decode("ascii")}
        return {**self.widget._repr_mimebundle_(**options), **picture}


def _slider(span: Range, widgets: Any) -> Any:
    return widgets.FloatSlider(
        value=span.start,
        min=span.low,
        max=span.high,
        step=span.step,
        description=span.description,
        tooltip=span.description,
        readout_format=".3g" if span.high >= 1e6 else f".{span.decimals}f",
        style={"description_width": "17em"},
        layout={"width": "36em", "max_width": "98%"},
    )
