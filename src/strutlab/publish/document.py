"""What a sheet or a handout holds, whatever the format that it is written in."""

from __future__ import annotations

import unicodedata
from dataclasses import dataclass
from typing import TYPE_CHECKING

from strutlab.core.errors import InputError, unknown_name
from strutlab.core.printing.render import Line, Page
from strutlab.core.printing.wrapping import WIDTH

if TYPE_CHECKING:
    from strutlab.publish.pictures import Picture

_PAPERS = {"a4": (210.0, 297.0), "letter": (215.9, 279.4)}
_CHARACTER = 0.172  # millimetres of a line of mathematics that one character takes, per point of type size


@dataclass(frozen=True)
class PageLayout:
    """Lengths are in millimetres, and the size of the type in points."""

    paper: str
    columns: int
    margin: float
    type_size: int
    gutter: float = 7

    @classmethod
    def of(cls, paper: str, columns: int, margin: float, type_size: int) -> PageLayout:
        if str(paper).casefold() not in _PAPERS:
            raise unknown_name("paper", paper, _PAPERS)
        if type(columns) is not int or not 1 <= columns <= 3:
            raise InputError(f"columns must be 1, 2 or 3, not {columns!r}.")
        return cls(paper.casefold(), columns, margin, type_size)

    @property
    def size(self) -> tuple[float, float]:
        return _PAPERS[self.paper]

    @property
    def column_width(self) -> float:
        return (self.size[0] - 2 * self.margin + self.gutter) / self.columns - self.gutter

    @property
    def characters(self) -> float:
        """How long a line of mathematics may be."""
        return min(self.column_width / (_CHARACTER * self.type_size), 1.2 * WIDTH)

    def cell_width(self, count: int) -> float:
        """The width of each of so many cells side by side. A row that is too wide is shrunk whole."""
        return min(max(self.column_width / count, 21), 36)


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Paragraph:
    line: Line


@dataclass(frozen=True)
class Figure:
    picture: Picture


@dataclass(frozen=True)
class Steps:
    """A derivation's numbered steps and its remarks. If `gapped`, each equation is a space to write in."""

    page: Page
    gapped: bool


@dataclass(frozen=True)
class Formula:
    """An equation in LaTeX, and the words that lead to it. Either may be empty."""

    lead: Line
    latex: str


@dataclass(frozen=True)
class Formulas:
    """One item of a sheet. Its equations are set like displays, but side by side."""

    name: str
    validity: Line
    body: tuple[Formula, ...]


@dataclass(frozen=True)
class Case:
    name: str
    picture: Picture | None
    equations: tuple[str, ...]


@dataclass(frozen=True)
class Cases:
    """A table with one column for each case."""

    cases: tuple[Case, ...]


@dataclass(frozen=True)
class Grid:
    """A table whose first row is its header."""

    name: str
    rows: tuple[tuple[Line, ...], ...]


@dataclass(frozen=True)
class Key:
    """Letters in LaTeX, each with its meaning."""

    symbols: tuple[tuple[str, str], ...]


Block = Heading | Paragraph | Figure | Steps | Formulas | Cases | Grid | Key


@dataclass(frozen=True)
class Document:
    title: str
    blocks: tuple[Block, ...]
    layout: PageLayout


def typed_text(text: object, argument: str, limit: int = 1000) -> str:
    """A person's words on one line, without the control characters that no format can hold."""
    if not isinstance(text, str):
        raise InputError(f"{argument} must be text, not {type(text).__name__}.")
    if len(text) > limit:
        raise InputError(f"{argument} has {len(text):,} characters. The limit is {limit:,}.")
    shown = (" " if unicodedata.category(each) in ("Cc", "Cs") else each for each in text)
    return unicodedata.normalize("NFC", " ".join("".join(shown).split()))


def gap_height(lines: int) -> float:
    """The millimetres that a student needs to write so many lines of equations by hand."""
    return 1 + 13 * lines
