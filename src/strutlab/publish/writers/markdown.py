"""Markdown, with mathematics between dollar signs and pictures held in the file itself."""

import base64
import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from strutlab.core.printing.formats import escape_markdown, markdown_line, markdown_table, to_markdown
from strutlab.core.printing.render import Line
from strutlab.publish import document as doc
from strutlab.publish.marks import BLANK

if TYPE_CHECKING:
    from strutlab.publish.pictures import Picture


def render(document: doc.Document) -> bytes:
    return f"{Writer().text(document)}\n\n<!-- {BLANK} -->\n".encode()


class Writer:
    """Pictures are referred to where they belong and stored at the end, so that the text stays easy to edit."""

    def __init__(self) -> None:
        self.pictures: list[Picture] = []

    def text(self, document: doc.Document) -> str:
        parts = [f"# {escape_markdown(document.title)}"] * bool(document.title)
        parts += [part for block in document.blocks for part in self.block(block)]
        for number, picture in enumerate(self.pictures, 1):
            parts.append(f"[sketch-{number}]: data:image/png;base64,{base64.b64encode(picture.png()).decode()}")
        return "\n\n".join(filter(None, parts))

    def block(self, block: doc.Block) -> Iterator[str]:
        match block:
            case doc.Heading(text):
                yield f"## {escape_markdown(text)}"
            case doc.Paragraph(line):
                yield _paragraph(line)
            case doc.Figure(picture):
                yield self.image(picture)
            case doc.Steps(page, gapped):
                yield to_markdown(page, gap=self.gap if gapped else None).rstrip()
            case doc.Formulas(name, validity, body):
                yield f"**{escape_markdown(name)}.** " * bool(name) + markdown_line(validity)
                yield " &emsp; ".join(map(self.led, body))
            case doc.Cases(cases):
                yield from self.cases(cases)
            case doc.Grid(name, rows):
                yield f"**{escape_markdown(name)}**" * bool(name)
                yield "\n".join(markdown_table(rows))
            case doc.Key(symbols):
                yield "**Key.** " + "; ".join(f"${letter}$ {escape_markdown(text)}" for letter, text in symbols) + "."

    def cases(self, cases: tuple[doc.Case, ...]) -> Iterator[str]:
        rows = [[escape_markdown(case.name) for case in cases], [":-:"] * len(cases)]
        if any(case.picture for case in cases):
            rows.append([self.image(case.picture, len(cases)) if case.picture else "" for case in cases])
        rows += map(list, zip(*(map(self.formula, case.equations) for case in cases), strict=True))
        yield "\n".join(f"| {' | '.join(row)} |" for row in rows)

    def led(self, formula: doc.Formula) -> str:
        return f"{markdown_line(formula.lead)} {formula.latex and self.formula(formula.latex)}".strip()

    def formula(self, latex: str) -> str:
        return rf"$\displaystyle {latex}$"

    def image(self, picture: "Picture", share: int = 1) -> str:
        """`share` is the number of pictures that stand side by side."""
        self.pictures.append(picture)
        return f"![Sketch][sketch-{len(self.pictures)}]"

    def gap(self, lines: int) -> list[str]:
        return ["&nbsp;"] * lines + ["&nbsp;" + r"\_" * 40]


def _paragraph(line: Line) -> str:
    """Words that would otherwise start a list or draw a rule stay words."""
    return re.sub(r"^(\d*)([-+=]|(?<=\d)[.)])", r"\1\\\2", markdown_line(line))
