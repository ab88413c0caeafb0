"""A section known only by its properties, such as a rolled one."""

from dataclasses import dataclass
from functools import cached_property

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.dimensions import AREA, INERTIA, LENGTH
from strutlab.core.errors import InputError
from strutlab.core.steps import Amount, Sentence, below, say
from strutlab.core.values import Input, Value, read_optional
from strutlab.sections.base import Section
from strutlab.sections.described import FACES, Described
from strutlab.sections.figure import ZERO, Figure, box_loop
from strutlab.sections.layout import Layout, Spot
from strutlab.sections.shapes import require_less

_ALTERNATIVES = (
    ("I", "r"),
    ("Ixx", "rx"),
    ("Iyy", "ry"),
    *((one, other) for one in ("I", "r") for other in ("Ixx", "Iyy", "Ixy", "rx", "ry")),
    *(("c", other) for other in ("top", "bottom", "left", "right", "width", "depth")),
    ("depth", "top", "bottom"),
    ("width", "left", "right"),
)


@dataclass(frozen=True, init=False, repr=False)
class Tabulated(Section):
    """A section from a table, with its centroid at the origin. What is needed but not given stays a symbol.

    `I`, `r` and `c` belong to whichever axis bends. `top`, `bottom`, `left` and `right` run from the centroid to the
    extreme fibres. `width` or `depth` alone puts the centroid midway.

    >>> Tabulated(A=6000, rx=125, ry=27).properties()["I_min"]
    4374000
    """

    A: Value | None
    I: Value | None
    Ixx: Value | None
    Iyy: Value | None
    Ixy: Value | None
    r: Value | None
    rx: Value | None
    ry: Value | None
    c: Value | None
    top: Value | None
    bottom: Value | None
    left: Value | None
    right: Value | None
    width: Value | None
    depth: Value | None
    name: str | None

    def __init__(
        self,
        *,
        A: Input = None,
        I: Input = None,
        Ixx: Input = None,
        Iyy: Input = None,
        Ixy: Input = None,
        r: Input = None,
        rx: Input = None,
        ry: Input = None,
        c: Input = None,
        top: Input = None,
        bottom: Input = None,
        left: Input = None,
        right: Input = None,
        width: Input = None,
        depth: Input = None,
        name: str | None = None,
    ) -> None:
        if name is not None and not (isinstance(name, str) and len(name) <= 100 and name.isprintable()):
            raise InputError("name must be one line of text of at most 100 characters, such as 'ISMB 300'.")
        lengths = {"r": r, "rx": rx, "ry": ry, "c": c, "width": width, "depth": depth}
        lengths |= {"top": top, "bottom": bottom, "left": left, "right": right}
        values = {"A": read_optional(A, AREA, "A"), "Ixy": read_optional(Ixy, INERTIA, "Ixy", "any")}
        values |= {key: read_optional(raw, INERTIA, key) for key, raw in (("I", I), ("Ixx", Ixx), ("Iyy", Iyy))}
        values |= {key: read_optional(raw, LENGTH, key) for key, raw in lengths.items()}
        for keys in _ALTERNATIVES:
            if all(values[key] for key in keys):
                raise InputError(f"{' and '.join(keys)} cannot be given together. Leave out one of them.")
        self._settle(**values, name=name)

    @property
    def _axes(self) -> tuple[str, ...]:
        """The axes whose second moments are given."""
        return tuple(axis for axis, given in (("x", self.Ixx or self.rx), ("y", self.Iyy or self.ry)) if given)

    def _described(self, layout: Layout) -> Described:
        return _FromTable(layout, self._laid_out(layout, alone=True), self)

    def _figure(self, layout: Layout) -> Figure:
        if self.I or self.r or self.c:
            raise InputError(
                "I, r and c do not say which axis they belong to. To place a tabulated section, give Ixx and Iyy "
                "(or rx and ry), and width and depth (or top, bottom, left and right)."
            )
        return self._laid_out(layout, alone=False)

    def _laid_out(self, layout: Layout, *, alone: bool) -> Figure:
        area = layout.size(S.A, self.A)

        def inertia(usual: sp.Symbol, value: Value | None, letter: sp.Symbol, radius: Value | None) -> sp.Expr:
            return area * layout.size(letter, radius) ** 2 if radius else layout.size(usual, value)

        if alone and not self._axes and not self.Ixy:
            ixx = iyy = inertia(S.I, self.I, S.r, self.r)
        else:
            ixx, iyy = inertia(S.Ixx, self.Ixx, S.rx, self.rx), inertia(S.Iyy, self.Iyy, S.ry, self.ry)
        ixy = layout.size(S.Ixy, self.Ixy) if self.Ixy and self.Ixy.number != 0 else ZERO
        if ixy != 0:
            limit = Amount(sp.sqrt(ixx * iyy), INERTIA)
            words = say("Ixy, {}, must be smaller in size than the root of Ixx Iyy, {}.", Amount(ixy, INERTIA), limit)
            layout.work.require(below(ixy**2, ixx * iyy), words)
        right, left = self._across(layout, "width", S.b, FACES["y"], 0.5)
        top, bottom = self._across(layout, "depth", S.d, FACES["x"], 1)
        for moment, one, other in ((ixx, top, bottom), (iyy, right, left)):
            if self._axes and layout.is_known(moment, area, one, other):
                layout.work.remark(_too_great(moment), when=below(area * one * other, moment))
        layout.suggest(sp.sqrt(12 * ixx / area))
        box = (right, top, left, bottom)
        loops = (box_loop(box, envelope=True),)
        return Figure(self.name or "section", area, ixx, iyy, ixy, loops=loops, boxes=(box,), steady=True)

    def _across(
        self, layout: Layout, name: str, usual: sp.Symbol, sides: tuple[str, str], typical: float
    ) -> list[sp.Expr]:
        """The distances to two opposite sides."""
        if getattr(self, name) is None:
            return [layout.size(getattr(S, f"c_{side}"), getattr(self, side), typical / 2) for side in sides]
        whole = layout.size(usual, getattr(self, name), typical)
        for side in sides:
            if getattr(self, side):
                near = layout.size(getattr(S, f"c_{side}"), getattr(self, side), typical / 3)
                require_less(layout, near, whole, side, f"the {name}")
                return [near if each == side else whole - near for each in sides]
        return [whole / 2, whole / 2]


def _too_great(inertia: sp.Expr) -> Sentence:
    return say("Check the data: no section of this area and size has so great a {}.", inertia)


class _FromTable(Described):
    """A table may give one second moment or one fibre distance, and leave the axis unsaid."""

    def __init__(self, layout: Layout, figure: Figure, table: Tabulated) -> None:
        super().__init__(layout, figure)
        self.table = table
        self._c = layout.size(S.c, table.c, 0.5) if table.c else None
        self._c_serves: str | None = None
        self._warned = False

    @property
    def has_one_inertia(self) -> bool:
        return not self.is_skew and (len(self.table._axes) < 2 or super().has_one_inertia)

    @property
    def is_partial(self) -> bool:
        return not self.is_skew and len(self.table._axes) < 2

    def axis_name(self, axis: str) -> str | None:
        name = super().axis_name(axis)
        return next(iter(self.table._axes), None) if self.is_partial and axis not in FACES else name

    def inertia(self, axis: str) -> sp.Expr:
        name = self._bending_axis(axis)
        if not self.is_partial:
            return super().inertia(axis)
        if self.table._axes and axis not in FACES and not self._warned:
            self._warned = True
            given, other = (S.Ixx, S.Iyy) if name == "x" else (S.Iyy, S.Ixx)
            words = "Only {} is given, so bending is taken about that axis. If {} is smaller, that governs buckling."
            self.work.remark(say(words, given, other))
        return self.about(name or "x")

    def about(self, axis: str) -> sp.Expr:
        if self.table._axes or self.is_skew:
            return super().about(axis)
        if "any" not in self._inertias:
            self._inertias["any"] = self.sums.write(S.I, self.figure.ixx, "The second moment of area")
        return self._inertias["any"]

    def _find_fibres(self, axis: str, name: str | None) -> tuple[sp.Expr, sp.Expr]:
        sized = [each for each, sides in FACES.items() if any(self.layout.is_known(self.reach(s)) for s in sides)]
        if not sized:
            return (self._one_fibre(axis, name),) * 2
        if name is None and self.is_partial:
            if len(sized) > 1:
                raise InputError("I does not say which axis it belongs to. Give Ixx or Iyy, or c for the fibre.")
            return self.fibres(sized[0])
        return super()._find_fibres(axis, name)

    @cached_property
    def spots(self) -> list[Spot]:
        if self.table.c or not (self.table._axes or self.is_skew):
            raise InputError(
                "This question needs both axes, and I, r and c serve only one. "
                "Give Ixx and Iyy (or rx and ry), and width and depth (or top, bottom, left and right)."
            )
        return super().spots

    def _one_fibre(self, axis: str, name: str | None) -> sp.Expr:
        """`c`, which can serve only one of two unlike axes."""
        unlike = not self.has_one_inertia
        if unlike and self._c_serves not in (None, name or axis):
            if self._c is None:
                return self.work.given(S.c, None, self.layout.suffix(name or axis))
            raise InputError("c cannot be the extreme fibre for both axes. Give width and depth in its place.")
        self._c_serves = name or axis
        if self._c is None:
            return self.work.given(S.c, None, self.layout.index)
        if unlike:
            about = getattr(S, name) if name else say("the {} axis", axis)
            self.work.remark(say("{} is taken as the extreme fibre for bending about {}.", self._c, about))
        inertia = getattr(self.figure, f"i{(name or 'x') * 2}")
        if name or not unlike:
            self.work.remark(_too_great(inertia), when=below(self.figure.area * self._c**2, inertia))
        return self._c
