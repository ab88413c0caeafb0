"""One LaTeX file that plain pdflatex compiles. Sketches are in it as PDF drawing commands."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from strutlab.core.printing.formats import escape_latex, latex_line, latex_steps, latex_tabular
from strutlab.publish import document as doc
from strutlab.publish.marks import BLANK
from strutlab.publish.writers.tex_letters import declarations

if TYPE_CHECKING:
    from strutlab.publish.pictures import Picture

_PREAMBLE = r"""\usepackage{amsmath,array,graphicx,multicol}
\setlength{\parindent}{0pt}
\setlength{\parskip}{4pt}
\raggedcolumns
\renewcommand{\textdollar}{{\upshape\char36}}
% Shrink a box that is wider than the line.
\newsavebox{\fitbox}
\newcommand{\fit}[1]{\leavevmode\sbox{\fitbox}{#1}%
  \ifdim\wd\fitbox>\linewidth\resizebox{.999\linewidth}{!}{\usebox{\fitbox}}\else\usebox{\fitbox}\fi}
\newcommand{\formula}[1]{\fit{$\displaystyle #1$}}
\newcommand{\also}{\hskip 1.5em\relax}
\newcommand{\then}{\penalty 9000\hskip .6em\relax}
\newcommand{\topic}[1]{\par\addvspace{9pt}\pagebreak[2]{\large\bfseries #1\par}\nopagebreak
  \vspace{2pt}\hrule\nopagebreak\vspace{2pt}\nopagebreak}
\newenvironment{entry}{\par\begin{minipage}{\linewidth}\raggedright\lineskiplimit=2pt\lineskip=3.5pt}%
  {\end{minipage}\par}
\newcommand{\nextentry}{\vspace{3pt}}
\ifdefined\pdfliteral\let\strokes\pdfliteral
\else\ifdefined\pdfextension\def\strokes{\pdfextension literal}
\else\def\strokes#1{\special{pdf:content #1}}\fi\fi
\ifdefined\pdfinfoomitdate\pdfinfoomitdate=1\pdftrailerid{}\fi"""


def render(document: doc.Document) -> bytes:
    layout = document.layout
    body = "\n\n".join(part for block in document.blocks for part in _block(block, layout))
    if layout.columns > 1:
        body = f"\\begin{{multicols}}{{{layout.columns}}}\n{body}\n\\end{{multicols}}"
    title = rf"{{\Large\bfseries {escape_latex(document.title)}\par}}"
    lines = [
        rf"\documentclass[{max(layout.type_size, 10)}pt]{{article}}",
        rf"\usepackage[{layout.paper}paper,margin={layout.margin:g}mm,footskip=7mm]{{geometry}}",
        _PREAMBLE,
        rf"\setlength{{\columnsep}}{{{layout.gutter:g}mm}}",
        *declarations(title + body),
        r"\begin{document}",
        r"\raggedright" + r"\small" * (layout.type_size < 10),
        title,
        body,
        r"\end{document}",
        f"% {BLANK}\n",
    ]
    return "\n".join(lines).encode()


def _block(block: doc.Block, layout: doc.PageLayout) -> Iterator[str]:
    match block:
        case doc.Heading(text):
            yield rf"\topic{{{escape_latex(text)}}}"
        case doc.Paragraph(line):
            yield latex_line(line)
        case doc.Figure(picture):
            yield rf"\begin{{center}}\fit{{{_picture(picture)}}}\end{{center}}"
        case doc.Steps(page, gapped):
            yield latex_steps(page, layout.characters, gap=_gap if gapped else None)
        case doc.Formulas():
            yield _entry(block)
        case doc.Cases(cases):
            yield _cases(cases, layout.cell_width(len(cases)))
        case doc.Grid(name, rows):
            table = "\n".join(latex_tabular(rows))
            heading = rf"\textbf{{{escape_latex(name)}}}\par" * bool(name)
            yield rf"\begin{{entry}}{heading}\fit{{\footnotesize\def\arraystretch{{1.2}}{table}}}\end{{entry}}"
        case doc.Key(symbols):
            listed = ";\n".join(f"${letter}$~{escape_latex(text)}" for letter, text in symbols)
            yield rf"{{\scriptsize\textbf{{Key.}} {listed}.\par}}"


def _entry(block: doc.Formulas) -> str:
    name = rf"\textbf{{{escape_latex(block.name)}.}} " * bool(block.name)
    validity = rf"{{\footnotesize {latex_line(block.validity)}}}" * bool(block.validity)
    body = "\\also\n".join(map(_led, block.body))
    parts = "\\par\\vspace{2pt}\n".join(filter(None, [name + validity, body]))
    return f"\\begin{{entry}}\n{parts}\n\\end{{entry}}" + r"\nopagebreak" * (not block.name) + r"\nextentry"


def _led(formula: doc.Formula) -> str:
    lead = rf"\fit{{{latex_line(formula.lead)}}}" if formula.lead else ""
    return r"\then".join(filter(None, [lead, formula.latex and rf"\formula{{{formula.latex}}}"]))


def _cases(cases: tuple[doc.Case, ...], cell: float) -> str:
    rows = [[rf"\raisebox{{-\height}}{{\fit{{{_picture(case.picture)}}}}}" if case.picture else "" for case in cases]]
    rows += [[rf"\scriptsize {escape_latex(case.name)}\par" for case in cases]]
    rows += map(list, zip(*([rf"\formula{{{each}}}" for each in case.equations] for case in cases), strict=True))
    lines = (" &\n".join(rf"\parbox[t]{{{cell - 1:.1f}mm}}{{\centering {c}}}" for c in row) for row in rows if any(row))
    table = "\\\\ \\noalign{\\vspace{4pt}}\n".join(lines)
    return rf"\centerline{{\fit{{\tabcolsep=.5mm\begin{{tabular}}{{{'c' * len(cases)}}}{table}\end{{tabular}}}}}}"


def _picture(picture: "Picture") -> str:
    width, height = picture.size
    return f"\\makebox[{width:.1f}bp][l]{{\\rule{{0pt}}{{{height:.1f}bp}}\\strokes{{\n{picture.pdf_commands()}}}}}"


def _gap(lines: int) -> list[str]:
    return [rf"\par\nopagebreak\rule{{0pt}}{{{doc.gap_height(lines):g}mm}}\dotfill"]
