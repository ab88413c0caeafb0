"""One HTML file that works offline: MathML, with its font, style and pictures inside it."""

import base64
import re
from collections.abc import Iterable, Iterator
from html import escape
from importlib.resources import files
from typing import TYPE_CHECKING

from strutlab.core.printing.formats import Rows, alignments, displays, lead_in, line_count
from strutlab.core.printing.render import Line, Maths, PrintedStep
from strutlab.publish import document as doc
from strutlab.publish.marks import BLANK
from strutlab.publish.writers.pandoc import Mathematics

if TYPE_CHECKING:
    from strutlab.publish.pictures import Picture

_NAME = r'<mi(?: mathvariant="normal")?>(?:(?:arc|a)?(?:sin|cos|tan|sec|csc|cot)h?|ln|exp)</mi>'
_THIN = '<mspace width="0.167em"></mspace>'
_PIXELS = 1.7  # on screen, for each point of a picture on paper


def render(document: doc.Document) -> bytes:
    writer, title = _Writer(document.layout), escape(document.title)
    body = "\n".join(part for block in document.blocks for part in writer.block(block))
    lines = [
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{title}</title>\n<style>\n{_style(document.layout)}\n</style>\n</head>",
        f"<body>\n<h1>{title}</h1>\n<main>\n{writer.maths.filled(body)}\n</main>\n</body>\n</html>",
        f"<!-- {BLANK} -->\n",
    ]
    return "\n".join(lines).encode()


def _style(layout: doc.PageLayout) -> str:
    assets = files("strutlab.publish").joinpath("assets")
    font = _address("font/woff", assets.joinpath("strutlab-math.woff").read_bytes())
    width = max(46, 32 * layout.columns)
    rules = [
        f"@page {{ size: {layout.paper}; margin: {layout.margin:g}mm; }}",
        assets.joinpath("style.css").read_text(encoding="utf-8"),
        f"@media screen {{ body {{ max-width: {width}em; }} main {{ columns: 26em {layout.columns}; gap: 2.5em; }} }}",
        f"@media print {{ body {{ font-size: {layout.type_size - 1}pt; }} main {{ columns: {layout.columns}; }} }}",
        f'@font-face {{ font-family: "Strutlab Math"; src: url({font}); }}',
    ]
    return "\n".join(rules)


class _Writer:
    def __init__(self, layout: doc.PageLayout) -> None:
        self.layout, self.maths = layout, Mathematics("--to=html", "--mathml", finish=_tidied)

    def block(self, block: doc.Block) -> Iterator[str]:
        match block:
            case doc.Heading(text):
                yield f"<h2>{escape(text)}</h2>"
            case doc.Paragraph(line):
                yield f"<p>{self.line(line)}</p>"
            case doc.Figure(picture):
                yield f"<figure>{_image(picture)}</figure>"
            case doc.Steps(page, gapped):
                yield from ["<ol>", *(self.step(each, gapped) for each in page.steps), "</ol>"]
                yield from (f"<p>{self.line(each)}</p>" for each in page.remarks)
            case doc.Formulas(name, validity, body):
                lead = f"<strong>{escape(name)}.</strong> " * bool(name) + f"<small>{self.line(validity)}</small>"
                parts = "".join(map(self.led, body))
                yield _tag("div", _tag("p", lead) + _tag("div", parts, "formulas"), "entry")
            case doc.Cases(cases):
                rows = zip(*map(self.case, cases), strict=True)
                yield _tag("table", "".join(_row("td", row) for row in rows if any(row)), "cases")
            case doc.Grid(name, cells):
                yield _tag("div", f"<p><strong>{escape(name)}</strong></p>{self.table(cells)}", "entry")
            case doc.Key(symbols):
                listed = "; ".join(self.meaning(letter, text) for letter, text in symbols)
                yield _tag("p", f"<strong>Key.</strong> {listed}.", "key")

    def step(self, step: PrintedStep, gapped: bool) -> str:
        parts = [self.line(lead_in(step)), self.table(step.table, gapped) if step.table else ""]
        if gapped and step.equations:
            parts.append(f'<div class="gap" style="height: {doc.gap_height(line_count(step)):g}mm"></div>')
        else:
            parts += map(self.formula, displays(step.equations, self.layout.characters))
        return _tag("li", "".join(parts))

    def meaning(self, letter: str, text: str) -> str:
        first, space, rest = escape(text).partition(" ")
        return _tag("span", f"{self.maths(letter)} {first}", "together") + space + rest

    def case(self, case: doc.Case) -> list[str]:
        picture = _image(case.picture) if case.picture else ""
        return [picture, _tag("small", escape(case.name)), *map(self.formula, case.equations)]

    def table(self, rows: Rows, roomy: bool = False) -> str:
        sides = alignments(rows)
        lines = (_row("td" if n else "th", map(self.line, row), sides) for n, row in enumerate(rows))
        return _tag("div", _tag("table", "".join(lines), "roomy" * roomy), "wide")

    def led(self, formula: doc.Formula) -> str:
        lead = _tag("div", self.line(formula.lead)) if formula.lead else ""
        return _tag("div", lead + (formula.latex and self.formula(formula.latex)), "led")

    def formula(self, latex: str) -> str:
        return _tag("div", self.maths(latex, display=True), "wide")

    def line(self, line: Line) -> str:
        return "".join(self.maths(piece) if isinstance(piece, Maths) else escape(piece) for piece in line)


def _tidied(maths: str) -> str:
    """Browsers leave no space round the name of a function and too much round a slash, and lift primes twice."""
    factor = r"</m(?:i|n|frac|su[bp]|subsup|sqrt|row)>|[)\]]</mo>"
    maths = re.sub(rf"({factor})(?=(?:<msup>)?(?:<mrow>)?{_NAME})", rf"\1{_THIN}", maths)
    name = rf"{_NAME}(?:<mo>&#8289;</mo></mrow>)?(?:<mn>\d</mn></msup>)?"
    maths = re.sub(rf"({name})(?=<m[ifs]|<mn>[^<]*</mn>(?!</msup>))", rf"\1{_THIN}", maths)
    maths = re.sub("<m[oi]>([′″‴⁗]+)</m[oi]>", r'<mo class="prime">\1</mo>', maths)
    maths = maths.replace("<mo>/</mo>", '<mo lspace="0" rspace="0">/</mo>')
    return re.sub(r' xmlns="[^"]*"', "", maths)


def _row(tag: str, cells: Iterable[str], styles: list[str] | None = None) -> str:
    return _tag("tr", "".join(_tag(tag, cell, styles[n] if styles else "") for n, cell in enumerate(cells)))


def _tag(name: str, inside: str, style: str = "") -> str:
    return f'<{name} class="{style}">{inside}</{name}>' if style else f"<{name}>{inside}</{name}>"


def _image(picture: "Picture") -> str:
    source = _address("image/svg+xml", picture.svg())
    return f'<img alt="Sketch" width="{picture.size[0] * _PIXELS:.0f}" src="{source}">'


def _address(kind: str, content: bytes) -> str:
    return f"data:{kind};base64,{base64.b64encode(content).decode()}"
