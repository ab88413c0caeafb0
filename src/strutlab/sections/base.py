"""What every section can be asked, and how it is placed among others."""

from abc import ABC, abstractmethod
from dataclasses import fields
from typing import Any, ClassVar

from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.errors import InputError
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
        describe(self, Working("", self))

    def __repr__(self) -> str:
        model: Any = self
        given = {each.name: getattr(self, each.name) for each in fields(model)}
        listed = ", ".join(f"{name}={value!r}" for name, value in given.items() if value not in (None, ()))
        return f"{type(self).__name__}({listed})"

    # METHODS


def describe(section: Section, work: Working, index: int | None = None) -> Described:
    """Name a section's dimensions as givens of `work`, with `index` as a suffix. Steps are written on demand."""
    return checked(section, "section")._described(Layout(work, index))


def checked(section: object, name: str) -> Section:
    if not isinstance(section, Section):
        raise InputError(f"{name} must be a section, such as Rectangle('30 mm', '50 mm'), not {section!r:.60}.")
    return section
