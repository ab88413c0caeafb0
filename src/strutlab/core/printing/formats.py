"""Write a page as LaTeX, Markdown or terminal text. Words are escaped, so that they always stay words."""

import re
import textwrap
from collections.abc import Callable, Sequence

from strutlab.core.printing.plain import GREEK, plain
from strutlab.core.printing.render import Line, Maths, Page, PrintedStep, as_text
from strutlab.core.printing.wrapping import WIDTH, width, wrapped

_TEX = {
    **{mark: "\\" + mark for mark in "&%#${}"},
    **{"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "_": r"\_"},
    **{"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", "[": "{[}", "]": "{]}", "\n": " "},
    **{glyph: f"$\\{name}$" for name, glyph in GREEK.items()},
}


def escape_latex(words: str) -> str:
    return "".join(_TEX.get(character, character) for character in words).replace("--", "-{}-")


def escape_markdown(words: str) -> str:
    words = re.sub(r"([\\`*_\[\]#|~^$])", r"\\\1", words.replace("\n", " "))
    return words.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def latex_line(line: Line) -> str:
    return _line(line, escape_latex)


def markdown_line(line: Line) -> str:
    return _line(line, escape_markdown)


def _line(line: Line, escape: Callable[[str], str]) -> str:
    return "".join(f"${piece}$" if isinstance(piece, Maths) else escape(piece) for piece in line)


def displays(equations: Sequence[str], limit: float = WIDTH) -> list[str]:
    """The equations of one step: side by side if they fit, and otherwise one below another."""
    if equations and sum(width(each) + 5 for each in equations) <= limit:
        return [r", \qquad ".join(equations)]
    return [wrapped(each, limit) for each in equations]


def lead_in(step: PrintedStep) -> Line:
    """The step's words, with the punctuation that leads to what follows."""
    return (*step.words, ":" if step.equations or step.table else ".")


def to_latex(page: Page) -> str:
    """A fragment for `\\input`. It needs only amsmath."""
    lines = [rf"\subsection*{{{escape_latex(page.title)}}}", ""]
    if page.givens:
        lines += [latex_line(page.givens), ""]
    lines.append(r"\begin{enumerate}")
    for step in page.steps:
        lines.append(rf"\item {latex_line(lead_in(step))}")
        if step.table:
            header, *rows = (" & ".join(map(latex_line, row)) + r" \\" for row in step.table)
            columns = "l" + "r" * (len(step.table[0]) - 1)
            lines += [rf"\begin{{center}}\small\begin{{tabular}}{{{columns}}}", r"\hline", header, r"\hline"]
            lines += [*rows, r"\hline", r"\end{tabular}\end{center}"]
        lines += [rf"\[ {display} \]" for display in displays(step.equations)]
    lines.append(r"\end{enumerate}")
    return "\n".join(lines) + "".join(f"\n\n{latex_line(remark)}" for remark in page.remarks) + "\n"


def to_markdown(page: Page, first: int = 1) -> str:
    """Markdown with mathematics between dollar signs. `first` is the number of the first step."""
    blocks = [f"**{escape_markdown(page.title)}**"] * bool(page.title)
    blocks += [markdown_line(page.givens)] * bool(page.givens)
    for number, step in enumerate(page.steps, first):
        indent = " " * len(f"{number}. ")
        blocks.append(f"{number}. {markdown_line(lead_in(step))}")
        if step.table:
            header, *rows = ("| " + " | ".join(map(markdown_line, row)) + " |" for row in step.table)
            rule = "|:--" + "|--:" * (len(step.table[0]) - 1) + "|"
            blocks.append("\n".join(indent + row for row in (header, rule, *rows)))
        blocks += [f"{indent}$${display}$$" for display in displays(step.equations)]
    return "\n\n".join([*blocks, *map(markdown_line, page.remarks)]) + "\n"


def to_text(page: Page, first: int = 1) -> str:
    """Unicode text for a terminal."""
    blocks = [f"{page.title}\n{'=' * len(page.title)}"] * bool(page.title)
    blocks += [_paragraph(page.givens)] * bool(page.givens)
    for number, step in enumerate(page.steps, first):
        rows = [[as_text(cell) for cell in row] for row in step.table]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        body = ["  ".join(map(str.rjust, row, widths)) for row in rows] + list(map(plain, step.equations))
        blocks.append("\n".join([_paragraph(lead_in(step), f"{number:2}. "), *(" " * 8 + row for row in body)]))
    return "\n\n".join([*blocks, *map(_paragraph, page.remarks)])


def _paragraph(line: Line, label: str = "") -> str:
    whole = tuple(plain(piece).replace(" ", "\0") if isinstance(piece, Maths) else piece for piece in line)
    text = textwrap.fill("".join(whole), 96, initial_indent=label, subsequent_indent=" " * len(label))
    return text.replace("\0", " ")
