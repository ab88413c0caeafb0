"""A section on the board of a derivation. It writes the steps for what is asked of it, and writes each once."""

from functools import cached_property

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.dimensions import INERTIA, LENGTH
from strutlab.core.errors import InputError, unknown_name
from strutlab.core.special import Largest, Smallest
from strutlab.core.steps import Sentence, say, vanishing
from strutlab.core.symbols.registry import with_index
from strutlab.sections.figure import SIDES, ZERO, Figure
from strutlab.sections.layout import Layout, Spot
from strutlab.sections.sums import Sums

AXES = ("minor", "major", "x", "y")
FACES = {"x": ("top", "bottom"), "y": ("right", "left")}
"""For each axis, the side that a positive moment compresses, and the other."""


class Described:
    """The properties of one section, as symbols of a `Working`. An axis is "minor", "major", "x" or "y"."""

    def __init__(self, layout: Layout, figure: Figure) -> None:
        self.layout, self.figure, self.work = layout, figure, layout.work
        self.sums = Sums(layout, figure)
        self._inertias: dict[str, sp.Expr] = {}
        self._fibres: dict[str, tuple[sp.Expr, sp.Expr]] = {}
        self._distances: dict[str, tuple[sp.Expr, sp.Expr]] = {}

    # What can be told without a step

    @cached_property
    def is_skew(self) -> bool:
        """Whether the principal axes may be inclined to x and y."""
        return not self.layout.is_nothing(self.figure.ixy, self.figure.ixx + self.figure.iyy)

    @cached_property
    def _order(self) -> int | None:
        return None if self.is_skew else self.layout.compare(self.figure.ixx, self.figure.iyy)

    @property
    def has_one_inertia(self) -> bool:
        """Whether the same second moment serves for every axis."""
        return self._order == 0

    @property
    def is_round(self) -> bool:
        """Whether this is a plain circle or tube."""
        return self.figure.steady and self.figure.loops[0].radius != 0

    @property
    def is_partial(self) -> bool:
        """Whether a table gave the second moment about one axis at most."""
        return False

    def axis_name(self, axis: str) -> str | None:
        """Which of "x" and "y" an axis is, where that can be told. If they tie, y counts as the minor axis."""
        if axis not in AXES:
            raise unknown_name("axis", axis, AXES)
        if axis in FACES:
            return axis
        if self._order is None:
            return None
        return "y" if (axis == "minor") == (self._order >= 0) else "x"

    # Second moments

    @property
    def area(self) -> sp.Expr:
        return self.sums.area

    def inertia(self, axis: str) -> sp.Expr:
        """The second moment of area for bending about an axis."""
        name = self._bending_axis(axis)
        key = "any" if self.has_one_inertia else axis
        if key not in self._inertias:
            if axis in FACES and not self.has_one_inertia:
                return self.about(axis)
            later = S.I_min if axis == "minor" else S.I_max
            usual = later if self._inertias.keys() & {"minor", "major"} else S.I
            self._inertias[key] = self._find_inertia(axis, name, usual)
        return self._inertias[key]

    def _find_inertia(self, axis: str, name: str | None, usual: sp.Symbol) -> sp.Expr:
        if self.has_one_inertia:
            words = say("The second moment of area of {} is the same about every axis", self.sums.label)
            return self.sums.second_moment("ixx", usual, words)
        if name is None or name in self._inertias or self.figure.parts:
            return self.principal(axis, usual)
        words = say("The second moment of area of {} about its {} axis, {}", self.sums.label, axis, getattr(S, name))
        return self.sums.second_moment(f"i{name * 2}", usual, words)

    def about(self, axis: str) -> sp.Expr:
        """`Ixx` or `Iyy`, whether or not the axis is a principal one."""
        if axis not in self._inertias:
            words = say("The second moment of area of {} about {}", self.sums.label, getattr(S, axis))
            self._inertias[axis] = self.sums.second_moment(f"i{axis * 2}", getattr(S, f"I{axis * 2}"), words)
        return self._inertias[axis]

    @cached_property
    def product(self) -> sp.Expr:
        """`Ixy`."""
        return self.sums.second_moment("ixy", S.Ixy, say("The product of area")) if self.is_skew else ZERO

    def principal(self, axis: str, usual: sp.Symbol) -> sp.Expr:
        """The "minor" or "major" second moment, from those about x and y."""
        ixx, iyy, ixy, name = self.about("x"), self.about("y"), self.product, self.axis_name(axis)
        if name:
            return self.sums.write(usual, self.about(name), say("The {} axis is {}", axis, getattr(S, name)))
        if not self.is_skew:
            pick, size = (Smallest, "smaller") if axis == "minor" else (Largest, "larger")
            return self.sums.write(usual, pick(ixx, iyy), f"The {axis} axis has the {size} second moment")
        found = sp.Mul(sp.S.Half, ixx + iyy, evaluate=False) + (-self._mohr if axis == "minor" else self._mohr)
        words = f"About the {axis} axis"
        return self.sums.write(usual, found, words, vanishing((ixx - found) * (iyy - found) - ixy**2))

    @cached_property
    def _mohr(self) -> sp.Expr:
        half = sp.Mul(sp.S.Half, self.about("x") - self.about("y"), evaluate=False)
        radius = sp.sqrt(sp.Pow(half, 2, evaluate=False) + self.product**2)
        symbol = self.work.coin(
            "mohr_radius", with_index("R", self.layout.suffix() or ""), "radius of Mohr's circle", INERTIA
        )
        return self.work.let(symbol, radius, "The principal axes are inclined. The radius of Mohr's circle is")

    @cached_property
    def angle(self) -> sp.Expr:
        """The angle from x to the major axis."""
        if self._order is not None:
            return ZERO if self._order >= 0 else sp.pi / 2
        ixx, iyy, ixy = self.about("x"), self.about("y"), self.product
        if not self.is_skew:
            return sp.Piecewise((0, ixx >= iyy), (sp.pi / 2, True))
        angle = sp.atan2(-2 * ixy, ixx - iyy, evaluate=False) / 2
        words = say("The product of area vanishes about the major axis, at this angle anticlockwise from {}", S.x)
        turned = (ixx - iyy) * sp.sin(2 * angle) / 2 + ixy * sp.cos(2 * angle)
        return self.sums.write(S.theta_p, angle, words, vanishing(turned))

    # Extreme fibres

    def fibres(self, axis: str) -> tuple[sp.Expr, sp.Expr]:
        """The distances to the extreme fibre that a positive moment compresses, and to the opposite one."""
        name = self._bending_axis(axis)
        key = "any" if self.is_round else name or axis
        if key not in self._fibres:
            self._fibres[key] = self._find_fibres(axis, name)
        return self._fibres[key]

    def reach(self, side: str) -> sp.Expr:
        """The formula for the distance from the centroid to one of the `SIDES`."""
        centroid = self.sums.centroid("x" if side in FACES["y"] else "y")
        edge = self.layout.edge(self.figure, SIDES.index(side))
        return edge - centroid if side in ("right", "top") else edge + centroid

    def distances(self, axis: str) -> tuple[sp.Expr, sp.Expr]:
        """The distances to both `FACES` of x or y, each under its own name."""
        if axis not in self._distances:
            named, written = [], []
            for side in FACES[axis]:
                usual, reach = getattr(S, f"c_{side}"), self.reach(side)
                if not self.sums.is_given(usual, reach):
                    reach = self.work.define(self.work.symbol(usual, self.layout.index), reach)
                    written.append(reach)
                named.append(reach)
            if written:
                self.layout.begin()
                self.work.show(say("From the centroid to the {} and {} edges", *FACES[axis]), *written)
            self._distances[axis] = named[0], named[1]
        return self._distances[axis]

    @cached_property
    def spots(self) -> list[Spot]:
        """The corners and round edges, measured from the centroid."""
        if self.figure.has_envelope:
            self.work.remark(
                "A tabulated shape is taken to reach the corners of the rectangle that encloses it. "
                "If it does not, the result errs on the safe side."
            )
        x, y = self.sums.centroid("x"), self.sums.centroid("y")
        return [Spot(spot.x - x, spot.y - y, spot.radius) for spot in self.layout.spots(self.figure)]

    def _find_fibres(self, axis: str, name: str | None) -> tuple[sp.Expr, sp.Expr]:
        if name:
            plus, minus = (self.reach(side) for side in FACES[name])
        else:
            plus, minus = self._inclined_fibres(axis) if self.is_skew else self._either_fibres(axis)
        about = say("{}", getattr(S, name)) if name else say("the {} axis", axis)
        if self.layout.compare(plus, minus) == 0:
            bending = "" if self.is_round else say(" for bending about {}", about)
            both = self.sums.write(S.c, plus, say("The distance to the extreme fibres{}", bending))
            return both, both
        if name:
            return self.distances(name)
        words = say("About {}, the extreme fibre that a positive moment compresses lies at", about)
        return self._signed_fibre("plus", plus, words), self._signed_fibre("minus", minus, say("On the other side"))

    def _signed_fibre(self, side: str, distance: sp.Expr, words: Sentence) -> sp.Expr:
        symbol = self.sums.write(sp.Symbol(f"c_{side}", positive=True), distance, words)
        letter = with_index("c_{+}" if side == "plus" else "c_{-}", symbol.name.removeprefix(f"c_{side}")[1:])
        self.work.describe(symbol, letter, f"distance to the extreme fibre on the {side} side", LENGTH)
        return symbol

    def _inclined_fibres(self, axis: str) -> list[sp.Expr]:
        cos, sin = sp.cos(self.angle), sp.sin(self.angle)
        across, up = (cos, sin) if axis == "minor" else (-sin, cos)
        pick = self.layout.largest if self.work.number(self.angle) is not None else lambda each: Largest(*each)
        return [pick([sign * (s.x * across + s.y * up) + s.radius for s in self.spots]) for sign in (1, -1)]

    def _either_fibres(self, axis: str) -> list[sp.Expr]:
        """The axis is x or y, and only the numbers will tell which."""
        pairs = [(self.reach(one), self.reach(other)) for one, other in zip(FACES["y"], FACES["x"], strict=True)]
        if self.figure.name == "rectangle" and not self.figure.has_envelope:
            return [(Smallest if axis == "minor" else Largest)(*pair) for pair in pairs]
        ixx, iyy = self.about("x"), self.about("y")
        about_y = iyy <= ixx if axis == "minor" else iyy > ixx
        return [sp.Piecewise((across, about_y), (up, True)) for across, up in pairs]

    def _bending_axis(self, axis: str) -> str | None:
        name = self.axis_name(axis)
        if axis in FACES and self.is_skew:
            raise InputError(
                f"axis={axis!r} is not a principal axis of {self.sums.label}, whose Ixy is not zero, "
                "so it would not bend in that plane. Use 'minor' or 'major'."
            )
        return name
