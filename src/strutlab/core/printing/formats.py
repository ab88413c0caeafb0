"""Write a page as LaTeX, Markdown or terminal text. Words are escaped, so that they always stay words."""

import re
import textwrap
from collections.abc import Callable, Sequence

from strutlab.core.printing.plain import GREEK, plain
from strutlab.core.printing.render import Line, Maths, Page, PrintedStep, as_text
from strutlab.core.printing.wrapping import WIDTH, width, wrapped

Rows = tuple[tuple[Line, ...], ...]
Gap = Callable[[int], list[str]]

_TEX = {
    **{mark: "\\" + mark for mark in "&%#${}"},
    **{"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "_": r"\_"},
    **{"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", "[": "{[}", "]": "{]}", "\n": " "},
    **{'"': r"\texttt{\char34}", "`": r"\texttt{\char18}"},
    **{glyph: f"$\\{name}$" for name, glyph in GREEK.items()},
}
_TEX_MARKS = re.compile(r"[\\${}&%#^_~<>`\n]")
_MATHJAX_BUFFER = 5000  # characters in one formula


def escape_latex(words: str) -> str:
    return re.sub(r"([-'])(?=\1)", r"\1{}", "".join(_TEX.get(character, character) for character in words))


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


def line_count(step: PrintedStep) -> int:
    """How many lines the equations of a step take."""
    return sum(1 + display.count(r"\\") for display in displays(step.equations))


def to_latex(page: Page) -> str:
    """A fragment for `\\input`. It needs only amsmath."""
    blocks = [rf"\subsection*{{{escape_latex(page.title)}}}", latex_line(page.givens), latex_steps(page)]
    return "\n\n".join(filter(None, blocks)) + "\n"


def latex_steps(page: Page, limit: float = WIDTH, gap: Gap | None = None) -> str:
    """The numbered steps and the remarks. `gap` makes a space of so many lines, to stand for the equations."""
    lines = [r"\begin{enumerate}\raggedright"]
    for step in page.steps:
        lines.append(rf"\item {latex_line(lead_in(step))}")
        for table in narrowed(step.table, limit):
            lines += [rf"\par\nopagebreak\smallskip{{\centering\small\def\arraystretch{{{1.8 if gap else 1.3}}}"]
            lines += [*latex_tabular(table), r"\par}\smallskip"]
        if gap and step.equations:
            lines += gap(line_count(step))
        else:
            lines += [rf"\[ {display} \]" for display in displays(step.equations, limit)]
    lines.append(r"\end{enumerate}")
    return "\n\n".join(["\n".join(lines), *(rf"{{\raggedright {latex_line(each)}\par}}" for each in page.remarks)])


def latex_tabular(table: Rows) -> list[str]:
    header, *rows = (" & ".join(map(latex_line, row)) + r" \\" for row in table)
    columns = "".join(alignments(table))
    return [rf"\begin{{tabular}}{{{columns}}}", r"\hline", header, r"\hline", *rows, r"\hline", r"\end{tabular}"]


def alignments(table: Rows) -> list[str]:
    """Labels and other words go to the left, "l", and numbers to the right, "r"."""
    columns = list(zip(*table[1:], strict=True)) or [()] * len(table[0])
    wordy = [any(not isinstance(p, Maths) and re.search("[a-z]{3}", p) for c in each for p in c) for each in columns]
    return ["l" if is_wordy or not index else "r" for index, is_wordy in enumerate(wordy)]


def narrowed(table: Rows, limit: float = WIDTH) -> list[Rows]:
    """A table in as many parts as it takes to fit the page, each with the labels of the rows."""
    if not table:
        return []
    widths = [2.8 + 0.95 * max(map(_line_width, column)) for column in zip(*table, strict=True)]
    groups: list[list[int]] = [[0]]
    for index in range(1, len(widths)):
        if len(groups[-1]) > 1 and sum(widths[each] for each in (*groups[-1], index)) > limit:
            groups.append([0])
        groups[-1].append(index)
    return [tuple(tuple(row[index] for index in group) for row in table) for group in groups]


def _line_width(line: Line) -> float:
    return sum(width(piece) if isinstance(piece, Maths) else len(piece) for piece in line)


def markdown_table(table: Rows) -> list[str]:
    """A bar within mathematics would end its cell, so it is spelt out."""
    cells = ([re.sub(r"(?<!\\)\|", r"\\vert{}", markdown_line(cell)) for cell in row] for row in table)
    header, *rows = ("| " + " | ".join(row) + " |" for row in cells)
    return [header, "".join("|:--" if side == "l" else "|--:" for side in alignments(table)) + "|", *rows]


def _array(table: Rows) -> list[str]:
    """A table as mathematics. One that MathJax could not take is left to Markdown."""
    words = "".join(piece for row in table for cell in row for piece in cell if not isinstance(piece, Maths))
    header, *rows = (" & ".join(map(_array_cell, row)) for row in table)
    columns, body = "".join(alignments(table)), r" \\ ".join(rows)
    array = rf"$$\begin{{array}}{{{columns}}} {header} \\ \hline {body} \end{{array}}$$"
    return markdown_table(table) if len(array) > _MATHJAX_BUFFER or _TEX_MARKS.search(words) else [array]


def _array_cell(cell: Line) -> str:
    return "".join(f"{{{piece}}}" if isinstance(piece, Maths) else rf"\text{{{piece}}}" for piece in cell)


def to_markdown(
    page: Page, first: int = 1, gap: Gap | None = None, table: Callable[[Rows], list[str]] = markdown_table
) -> str:
    """Markdown with mathematics between dollar signs. `first` is the number of the first step."""
    blocks = [f"**{escape_markdown(page.title)}**"] * bool(page.title)
    blocks += [markdown_line(page.givens)] * bool(page.givens)
    for number, step in enumerate(page.steps, first):
        indent = " " * len(f"{number}. ")
        blocks.append(f"{number}. {markdown_line(lead_in(step))}")
        if step.table:
            blocks.append("\n".join(indent + row for row in table(step.table)))
        if gap and step.equations:
            blocks += [indent + each for each in gap(line_count(step))]
        else:
            blocks += [f"{indent}$${display}$$" for display in displays(step.equations)]
    return "\n\n".join([*blocks, *map(markdown_line, page.remarks)]) + "\n"


def to_notebook(page: Page, first: int = 1) -> str:
    """Markdown for a cell's output. Tables are arrays, because nbconvert reads no table within a list."""
    return to_markdown(page, first, table=_array)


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
