"""A plot as plain numbers and words. Views make panels; `render` and the sliders draw them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal, NamedTuple

import numpy as np
import sympy as sp
from numpy.typing import NDArray

from strutlab.core.errors import InputError
from strutlab.core.printing.pieces import number_latex
from strutlab.draw import style

Array = NDArray[Any]
Role = Literal["curve", "guide", "outline", "dot", "area", "hole"]


class Line(NamedTuple):
    """A "curve" takes the next style unless `style` names one. A "guide" is grey, and an "area" is filled."""

    x: Any
    y: Any
    label: str = ""
    role: Role = "curve"
    style: int | None = None

    @classmethod
    def through(cls, points: Array, label: str = "", role: Role = "curve", style: int | None = None) -> "Line":
        """The line through some points, one to a row."""
        return cls(points[:, 0], points[:, 1], label, role, style)

    def matches(self, other: "Line") -> bool:
        """Whether both would be drawn alike."""
        if (self.label, self.role, np.shape(self.x)) != (other.label, other.role, np.shape(other.x)):
            return False
        size = max(1e-5, *map(_size, (self.x, self.y))) if self.role == "dot" else 0.0
        pairs = (self.x, other.x), (self.y, other.y)
        return all(np.allclose(a, b, rtol=0, atol=1e-7 * (size or _size(a)), equal_nan=True) for a, b in pairs)


class Tag(NamedTuple):
    """Words beside a point, on the side that `away` points to if that is free."""

    x: float
    y: float
    text: str
    away: tuple[float, float] = (1.0, 1.0)


class Axis(NamedTuple):
    """`kind` stands in for `name` where curves of different names share the axis."""

    name: str
    unit: str = ""
    kind: str = ""

    def __str__(self) -> str:
        return f"{self.name} ({self.unit})" if self.unit else self.name


@dataclass(frozen=True)
class Panel:
    """One pair of axes. A panel may do without them. `swept` is the symbol that its curves run over."""

    x: Axis | None
    y: Axis | None
    lines: tuple[Line, ...]
    tags: tuple[Tag, ...] = ()
    x_limits: tuple[float, float] | None = None
    y_limits: tuple[float, float] | None = None
    ticks: tuple[tuple[float, str], ...] = ()
    title: str = ""
    to_scale: bool = False
    swept: sp.Symbol | None = None

    def matches(self, other: "Panel") -> bool:
        alike = len(self.lines) == len(other.lines) and all(map(Line.matches, self.lines, other.lines))
        return alike and (self.ticks, [t.text for t in self.tags]) == (other.ticks, [t.text for t in other.tags])


def _size(numbers: Any) -> float:
    return float(np.max(np.abs(numbers), initial=0.0, where=np.isfinite(numbers)))


def numeral(number: float, figures: int = 4) -> str:
    """A number as plain text where that will do, since mathtext is slow to set."""
    tex = number_latex(number, figures)
    return style.mathtext(tex) if "^" in tex else tex.replace("-", "−")


def broken_at_poles(values: Array) -> Array:
    """A curve with a gap wherever it leaps from one infinity to the other."""
    steps = np.diff(values)
    leaps = (values[1:-2] * values[2:-1] < 0) & (steps[1:-1] * steps[:-2] < 0) & (steps[1:-1] * steps[2:] < 0)
    return np.where(np.r_[False, leaps, False, False], np.nan, values)


def joined(pieces: Sequence[Any]) -> Array:
    """Several runs of points as one, with a gap in the line between each and the next."""
    return np.vstack([part for piece in pieces for part in (piece, [np.nan, np.nan])])[:-1]


def overlaid(panels: Sequence[Panel], names: Sequence[str]) -> Panel:
    """The same panel of several derivations as one, with each curve named after its derivation."""
    first = panels[0]
    if first.to_scale or first.ticks:
        raise InputError("These pictures cannot share one pair of axes. Name a result, or plot each on its own ax=.")
    lines: list[Line] = []
    for panel, name in zip(panels, names, strict=True):
        several = sum(line.role == "curve" for line in panel.lines) > 1
        for line in panel.lines:
            if line.role == "curve":
                lines.append(line._replace(label=f"{name}: {line.label}" if several else name, style=None))
            elif not any(map(line.matches, lines)):
                lines.append(line)
    return replace(
        first,
        x=_shared([panel.x for panel in panels]),
        y=_shared([panel.y for panel in panels]),
        lines=tuple(sorted(lines, key=lambda line: line.role == "guide")),
        tags=tuple(dict.fromkeys(tag for panel in panels for tag in panel.tags)),
        x_limits=_widest([panel.x_limits for panel in panels]),
        y_limits=_widest([panel.y_limits for panel in panels]),
    )


def _shared(axes: Sequence[Axis | None]) -> Axis | None:
    first = axes[0]
    if len(set(axes)) == 1:
        return first
    if first and first.kind and all(each and each[1:] == first[1:] for each in axes):
        return first._replace(name=first.kind)
    both = " and ".join(dict.fromkeys(map(str, axes)))
    raise InputError(f"These derivations cannot share an axis: it would hold {both}. Give them the same numbers.")


def _widest(limits: Sequence[tuple[float, float] | None]) -> tuple[float, float] | None:
    known = [each for each in limits if each]
    return (min(low for low, _ in known), max(high for _, high in known)) if len(known) == len(limits) else None
