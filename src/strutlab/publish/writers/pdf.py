"""PDF, set by Typst. Words go in as string literals, so they are never read as markup."""

import re
from collections.abc import Iterable, Iterator
from importlib.resources import files
from typing import TYPE_CHECKING

from strutlab.core.errors import StrutlabError
from strutlab.core.printing.formats import Rows, alignments, displays, lead_in, line_count, narrowed
from strutlab.core.printing.render import Line, Maths, PrintedStep
from strutlab.publish import document as doc
from strutlab.publish.marks import BLANK
from strutlab.publish.writers.pandoc import Mathematics

if TYPE_CHECKING:
    from strutlab.publish.pictures import Picture


def render(document: doc.Document) -> bytes:
    import typst

    source = _Writer(document.layout).source(document)
    # Typst's own fonts give the same bytes on every machine. Other scripts need the fonts of this one.
    is_covered = all(each < "\u0500" or "\u1e00" <= each < "\u2300" for each in source)
    try:
        content = typst.compile(source.encode(), format="pdf", ignore_system_fonts=is_covered)
    except typst.TypstError as error:
        raise StrutlabError(f"Typst could not set this document; .tex and .md do without it. {error}") from None
    assert isinstance(content, bytes)
    # A comment before the closing pointer moves nothing that the file's index refers to.
    body, keyword, end = content.rpartition(b"startxref")
    return body + f"% {BLANK}\n".encode() + keyword + end


class _Writer:
    """Each method gives a Typst expression. The functions that they call are in `assets/style.typ`."""

    def __init__(self, layout: doc.PageLayout) -> None:
        self.layout, self.maths = layout, Mathematics("--to=typst", finish=_tidied)

    def source(self, document: doc.Document) -> str:
        layout, (width, height) = self.layout, self.layout.size
        page = f"{width}mm, {height}mm, {layout.margin}mm, {layout.columns}, {layout.gutter}mm, {layout.type_size}pt"
        style = files("strutlab.publish").joinpath("assets", "style.typ").read_text(encoding="utf-8")
        blocks = (f"#{part}" for block in document.blocks for part in self.block(block))
        opening = f"#show: whole.with({_string(document.title)}, {page})"
        return self.maths.filled("\n\n".join([style, opening, *blocks]))

    def block(self, block: doc.Block) -> Iterator[str]:
        match block:
            case doc.Heading(text):
                yield f"heading({_string(text)})"
            case doc.Paragraph(line):
                yield f"block(sticky: true, par({self.line(line)}))"  # it leads into a sketch or the steps
            case doc.Figure(picture):
                yield f"align(center, fit({_image(picture)}))"
            case doc.Steps(page, gapped):
                yield f"enum(tight: false, ..{_array(self.step(each, gapped) for each in page.steps)})"
                yield from (f"par({self.line(each)})" for each in page.remarks)
            case doc.Formulas(name, validity, body):
                parts = _array(map(self.led, body))
                yield f"entry({_string(name)}, {self.line(validity) if validity else 'none'}, {parts})"
            case doc.Cases(cases):
                yield f"cases-table({self.layout.cell_width(len(cases)):.1f}mm, {_array(map(self.case, cases))})"
            case doc.Grid(name, rows):
                yield f"named-table({_string(name)}, {self.table(rows)})"
            case doc.Key(symbols):
                yield f"key({_array(_array([self.maths(letter), _string(text)]) for letter, text in symbols)})"

    def step(self, step: PrintedStep, gapped: bool) -> str:
        parts = [f"align(center, fit({self.table(each, gapped)}))" for each in narrowed(step.table, self.limit)]
        if gapped and step.equations:
            parts.append(f"gap({doc.gap_height(line_count(step))}mm)")
        else:
            parts += [f"shown({self.formula(each)})" for each in displays(step.equations, self.limit)]
        return f"step({self.line(lead_in(step))}, {_array(parts)})"

    @property
    def limit(self) -> float:
        return self.layout.characters

    def case(self, case: doc.Case) -> str:
        picture = f"fit({_image(case.picture)})" if case.picture else "none"
        equations = (f"fit({self.formula(each)})" for each in case.equations)
        return _array([picture, f"text(0.78em, {_string(case.name)})", *equations])

    def table(self, rows: Rows, roomy: bool = False) -> str:
        sides = _array("left" if side == "l" else "right" for side in alignments(rows))
        return f"ruled({sides}, {0.8 if roomy else 0.35}em, {_array(self.line(c) for row in rows for c in row)})"

    def led(self, formula: doc.Formula) -> str:
        lead = self.line(formula.lead) if formula.lead else "none"
        return _array([lead, self.formula(formula.latex) if formula.latex else "none"])

    def formula(self, latex: str) -> str:
        return f"formula({self.maths(latex, display=True)})"

    def line(self, line: Line) -> str:
        return "[" + "".join(self.maths(p) if isinstance(p, Maths) else f"#{_string(p)};" for p in line) + "]"


def _tidied(maths: str) -> str:
    """Pandoc magnifies a tall bracket, strokes and all, and does not know every name for an operator."""
    maths = re.sub(
        r"#scale\(x: \d+%, y: \d+%\)\[(\\?.)\]", lambda found: f"stretch({_sign(found[1])}, size: #220%)", maths
    )
    maths = re.sub(r'(?<!upright\()"(\w+)"', r'op("\1")', maths)
    maths = maths.replace('delim: "||"', 'delim: "|"')
    return re.sub(r"(?<=& quad )([-+])", r'class("normal", zws) \1', maths)


def _sign(character: str) -> str:
    return "\\" + character[-1]


def _image(picture: "Picture") -> str:
    width, height = picture.size
    return (
        f'image(bytes({_string(picture.svg().decode())}), format: "svg", width: {width:.1f}pt, height: {height:.1f}pt)'
    )


def _array(items: Iterable[str]) -> str:
    return "(" + "".join(f"{each}, " for each in items) + ")"


def _string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", " ").replace("\0", "") + '"'
