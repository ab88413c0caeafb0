"""What every section can be asked, and how it is placed among others."""

from abc import ABC, abstractmethod
from dataclasses import fields
from typing import Any, ClassVar

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.errors import InputError
from strutlab.core.printing.render import enforce
from strutlab.core.values import Input, freeze
from strutlab.core.working import Working
from strutlab.sections.described import Described
from strutlab.sections.figure import Figure
from strutlab.sections.layout import Layout


class Section(ABC):
    """A cross-section. Its width runs along x and its depth along y."""

    _has_sizes: ClassVar[bool] = True
    """False for a section that only arranges others."""

    @abstractmethod
    def _figure(self, layout: Layout) -> Figure:
        """Name the dimensions, state their limits and give the geometry."""

    def _described(self, layout: Layout) -> Described:
        return Described(layout, layout.figure(self))

    def _settle(self, **attributes: object) -> None:
        """Set the fields, and refuse impossible geometry at once."""
        freeze(self, **attributes)
        work = Working("", self)
        describe(self, work)
        scope = work.scope
        sizes = [value.expr for value in scope.inputs if value.dimension.has_unit and value.expr != 0]
        scale, *others = {size.as_independent(*size.free_symbols, as_Add=False)[1] for size in sizes} or {sp.S.One}
        if scale.is_Symbol and not others and not scope.is_signed(scale):  # one symbol sets the size, not the shape
            enforce(scope.defining({scale: 1}), scope.requirements)

    def __repr__(self) -> str:
        model: Any = self
        given = {each.name: getattr(self, each.name) for each in fields(model)}
        listed = ", ".join(f"{name}={value!r}" for name, value in given.items() if value not in (None, ()))
        return f"{type(self).__name__}({listed})"

    # Questions

    def properties(self) -> Derivation:
        """Area, centroid, second moments, principal axes, radii of gyration and section moduli."""
        from strutlab.sections.properties import properties

        return properties(self)

    def stress(
        self,
        P: Input = S.P,
        *,
        ex: Input = 0,
        ey: Input = 0,
        Mx: Input = 0,
        My: Input = 0,
        allowable_direct: Input = None,
        allowable_bending: Input = None,
    ) -> Derivation:
        """The stress in a short column, positive in compression, under `P` at (`ex`, `ey`) from the centroid.

        Lists give several loads. `Mx` and `My` are further moments, which compress the +y and the +x side.
        With both allowable stresses, `interaction` is the sum of each stress over its allowable.
        """
        from strutlab.sections.stress import Loading, stress

        return stress(self, Loading.read(P, ex, ey, Mx, My, allowable_direct, allowable_bending))

    def kern(self) -> Derivation:
        """The region within which a thrust causes no tension."""
        from strutlab.sections.kern import kern

        return kern(self)

    # Placing

    def at(self, x: Input = 0, y: Input = 0) -> "Section":
        """The same section with its centroid at (x, y)."""
        from strutlab.sections.placing import Moved

        return Moved(self, x, y)

    def turned(self, angle: Input) -> "Section":
        """Turned anticlockwise about its centroid, by an angle such as "90 deg"."""
        from strutlab.sections.placing import Turned

        return Turned(self, angle)

    def mirrored(self) -> "Section":
        """With left and right exchanged, about its centroid."""
        from strutlab.sections.placing import Mirrored

        return Mirrored(self)

    def pair(self, *, gap: Input = None, spacing: Input = None) -> "Section":
        """This on the right and its mirror image on the left, a clear `gap` or a centroid `spacing` apart."""
        from strutlab.sections.placing import Pair

        return Pair(self, gap, spacing)

    def plated(self, width: Input, thickness: Input) -> "Section":
        """With one plate on top and one below, both in line with the centroid."""
        from strutlab.sections.placing import Plated

        return Plated(self, width, thickness)


def describe(section: Section, work: Working, index: int | None = None) -> Described:
    """Name a section's dimensions as givens of `work`, with `index` as a suffix. Steps are written on demand."""
    return as_section(section, "section")._described(Layout(work, index))


def as_section(section: object, name: str) -> Section:
    if not isinstance(section, Section):
        raise InputError(f"{name} must be a section, such as Rectangle('30 mm', '50 mm'), not {section!r:.60}.")
    return section
