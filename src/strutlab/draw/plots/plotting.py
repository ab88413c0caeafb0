"""`plot`: from a request to a finished figure."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import sympy as sp
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from strutlab.core.errors import InputError
from strutlab.core.printing.notation import NotationLike
from strutlab.core.values import Input
from strutlab.draw import style
from strutlab.draw.plots import placing, render
from strutlab.draw.plots.example import Example
from strutlab.draw.plots.panels import Panel, overlaid
from strutlab.draw.plots.request import Request, Sources, is_several, named_examples
from strutlab.draw.plots.views import made_up, panels_of


def plot(
    source: Sources,
    /,
    what: str | Sequence[str] | None = None,
    *,
    against: str | sp.Symbol | None = None,
    over: tuple[Input, Input] | None = None,
    ax: Axes | Sequence[Axes] | None = None,
    notation: NotationLike = None,
    **values: Input,
) -> Figure:
    """Plot a derivation, a catalogue entry, or several of either in a list or a mapping from legend names.

    `what` names a picture ("modes", "equation", "load-deflection") or results, which are plotted along the member
    or `against` a symbol, `over` a range. Other keywords give values, and a list of them gives a family of curves.

    >>> figure = plot("eccentric-pinned", "M_max", against="P", e=["10 mm", "20 mm"])
    >>> print(figure.axes[0].get_xlabel())
    axial thrust $P$ ($\\mathrm{kN}$)
    """
    request = Request.read(what, against, over)
    ranges = {request.against: request.over} if request.against and request.over else {}
    examples = named_examples(source, values, notation, ranges)
    panels, stated = _panels(examples, replace(request, crowded=len(examples) > 1))
    if ax is None:
        figure, axes = render.new_axes(panels)
    else:
        figure, axes = _callers(ax, len(panels) if what is not None or is_several(ax) else 1)
        panels = panels[: len(axes)]
    for each, panel in zip(axes, panels, strict=True):
        render.draw_lines(each, panel)
        render.draw_frame(each, panel)
        if ax is None and render.is_stacked(panels):
            each.label_outer()
        style.finish(each)
    render.write_note(figure, None if ax is None else axes[0], stated)
    _place_words(figure, axes, panels, own=ax is None)
    return figure


def _panels(examples: Sequence[tuple[str, Example]], request: Request) -> tuple[list[Panel], list[str]]:
    systems = [example.system for _, example in examples]
    if None in systems and any(systems):
        raise InputError("Some of these derivations are in plain numbers and some are not. Give all of them units.")
    drawn, stated = [], []
    for _, example in examples:
        shown = replace(example, system=systems[0])
        drawn.append(panels_of(shown, request))
        stated += made_up(shown, request, drawn[-1])
    if len({len(each) for each in drawn}) > 1:
        raise InputError("These derivations have different plots. Name the result to compare, such as 'P_cr'.")
    names = [name for name, _ in examples]
    panels = drawn[0] if len(drawn) == 1 else [overlaid(each, names) for each in zip(*drawn, strict=True)]
    return panels, list(dict.fromkeys(stated))


def _callers(ax: Any, count: int) -> tuple[Figure, list[Axes]]:
    axes = list(ax) if is_several(ax) else [ax]
    figures = [style.figure_of(each) for each in axes]
    if len(axes) != count:
        raise InputError(f"This plot has {count} panels, so ax must hold {count} axes, not {len(axes)}.")
    return figures[0], axes


def _place_words(figure: Figure, axes: Sequence[Axes], panels: Sequence[Panel], *, own: bool) -> None:
    """Legends and tags go in last, when the axes have their sizes. Panels with the same curves share a legend."""
    figure.draw_without_rendering()
    widths = [placing.legend_beside(ax) for ax in placing.keyed(axes) if not placing.legend_inside(ax)]
    if widths and own:
        figure.set_figwidth(figure.get_figwidth() + max(widths))
    if widths and any(panel.tags for panel in panels):
        figure.draw_without_rendering()
    for ax, panel in zip(axes, panels, strict=True):
        placing.draw_tags(ax, panel.tags)
