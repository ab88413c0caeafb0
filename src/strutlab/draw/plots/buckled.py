"""The modes of a column, and its characteristic equation."""

import math
from functools import lru_cache

import numpy as np
import sympy as sp

from strutlab.columns.layout import Layout
from strutlab.columns.numeric.counting import Spectrum
from strutlab.columns.numeric.deflection import mode_shape
from strutlab.columns.symbolic.critical import families
from strutlab.core import symbols as S
from strutlab.core.algebra import as_equation
from strutlab.core.errors import InputError
from strutlab.core.printing.pieces import number_latex
from strutlab.draw import style
from strutlab.draw.plots.example import Example
from strutlab.draw.plots.panels import Array, Axis, Line, Panel, Tag, broken_at_poles
from strutlab.draw.plots.request import Request

_SPACING = 3.2
_THRUST = sp.Dummy("thrust", positive=True)
_LONGEST_LABEL = 70
_families = lru_cache(maxsize=16)(families)  # sliders ask again at every move


def _governing(example: Example) -> tuple[Layout, Layout]:
    """The bare column about the axis that buckles first, in symbols and in floats."""
    pairs = [
        (layout, layout.map(lambda entry: example.number(entry) if entry.free_symbols else float(entry)))
        for layout in (each.unloaded().map(sp.S) for each in example.derivation._subject.layouts)
    ]
    return min(pairs, key=lambda pair: Spectrum(pair[1]).load(1)) if len(pairs) > 1 else pairs[0]


def length_symbol(example: Example) -> sp.Symbol:
    """A column that was given a factor K is drawn as its equivalent pin-ended column."""
    return S.L_e if example.derivation._subject.members[0].K else S.L


def modes(example: Example, request: Request) -> list[Panel]:
    """The derivation's mode beside its neighbours, or alone while sliders move."""
    _, column = _governing(example)
    own = example.derivation._subject.mode
    numbers = [own] if example.start and not request.what else range(max(own - 2, 1), max(own, 3) + 1)
    along = np.sort([*np.linspace(0, column.length, 60 * max(numbers) + 1), *(node.at for node in column.nodes)])
    held = np.array([node.at for node in column.nodes if node.lateral]) / column.length
    spectrum, lines, ticks = Spectrum(column), list[Line](), []
    for place, mode in enumerate(numbers):
        shape, centre = mode_shape(column, mode), place * _SPACING
        lines += [
            Line([centre, centre], [0, 1], role="guide"),
            Line(centre + shape.y(along), along / column.length, style=place),
        ]
        lines.append(Line(centre + shape.y(held * column.length), held, role="dot"))
        load = "" if example.start else "\n" + _load(example, column, spectrum.load(mode))
        ticks.append((centre, f"mode {mode}{load}"))
    up = Axis(example.label(S.x / length_symbol(example)))
    across = (-_SPACING / 2, (len(ticks) - 0.5) * _SPACING)
    return [Panel(Axis(""), up, tuple(lines), x_limits=across, y_limits=(-0.03, 1.03), ticks=tuple(ticks))]


def _load(example: Example, column: Layout, load: float) -> str:
    if not example.is_symbolic:
        return example.stated(S.P_cr, load)
    multiple = load * column.length**2 / column.pieces[0].rigidity / math.pi**2
    rigidity = example.derivation._subject.layouts[0].pieces[0].rigidity
    euler = example.label(sp.pi**2 * rigidity / length_symbol(example) ** 2)[1:-1]
    return style.mathtext(("" if math.isclose(multiple, 1) else number_latex(multiple) + r"\,") + euler)


def equation(example: Example, request: Request) -> list[Panel]:
    """Both sides of each family's equation against kL, with the first roots marked."""
    layout, column = _governing(example)
    scope, found = _families(layout)
    if not found:
        raise InputError("This column's characteristic equation is too long to write out. Plot its 'modes' instead.")
    unit, spectrum = column.pieces[0].rigidity / column.length**2, Spectrum(column)
    own = example.derivation._subject.mode
    roots = np.sqrt([spectrum.load(mode) / unit for mode in range(1, max(own, 2) + 1)])
    end = 1.15 * roots[-1]
    z = np.linspace(end / 1000, end, 1000)

    def side(expr: sp.Expr, at: Array) -> Array:
        return example.curve(scope.expanded(expr).xreplace({S.P: _THRUST}), {_THRUST: at**2 * unit})

    lines, tags, heights = [], [], []
    name = example.label(S.k * length_symbol(example))
    for each, _ in map(as_equation, found):
        left, right = side(each.lhs, roots), side(each.rhs, roots)
        reach = 1.6 * max(np.nanpercentile(abs(side(expr, z)), 70) for expr in each.args)
        heights.append(reach)
        for expr, words in zip(each.args, ("left-hand side", "right-hand side"), strict=True):
            if expr != 0:
                label = example.label(expr)
                lines.append(Line(z, broken_at_poles(side(expr, z)), label if len(label) < _LONGEST_LABEL else words))
        for root, height in zip(roots, left, strict=True):
            if abs(height - right[roots == root][0]) <= 1e-6 * reach:
                lines.append(Line([root], [height], role="dot"))
                tags.append(Tag(root, height, f"{name} = {root:.4g}", (1, -1)))
                heights.append(1.3 * abs(height))
    top = max(heights)
    up = Axis("each side of the equation")
    return [Panel(Axis(name), up, tuple(lines), tuple(tags), (0.0, end), (-top, top))]
