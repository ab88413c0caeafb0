"""Break a displayed equation that is too wide for a slide or a page."""

import re
from itertools import zip_longest

WIDTH = 66
"""The characters that fit on a line of a handout."""

_TOKEN = re.compile(r"\\(?:left|right)(?:\\[{}]|.)|\\begin.*?\\end\{\w+\}|\\[A-Za-z]+|\\.| [-+=] |.", re.DOTALL)
_GRID = re.compile(r"\\begin\{(vmatrix|matrix|cases)\}(.*?)\\end\{\1\}")
_STUB = re.compile(r" [-+] \w(\\biggr)?[)\]]")  # the "- 1]" that ends a bracket is too little for a line
_INVISIBLE = re.compile(r"\\(left|right|bigg[lr]|mathrm|operatorname|displaystyle|text)|[{}^_ ]|\\[, ]")


def width(latex: str) -> float:
    """Roughly how many characters wide some LaTeX prints."""
    if grid := _GRID.search(latex):
        rows = [row.split("&") for row in re.split(r"\\\\(?:\[\w+\])?", grid[2])]
        columns = sum(max(map(width, column)) + 2 for column in zip_longest(*rows, fillvalue=""))
        return width(latex[: grid.start()]) + columns + width(latex[grid.end() :])
    if (start := latex.find(r"\frac{")) >= 0:
        middle = _closing(latex, start + 5)
        end = _closing(latex, middle)
        stack = max(width(latex[start + 5 : middle]), width(latex[middle:end]))
        return width(latex[:start]) + stack + 0.5 + width(latex[end:])
    if r"\\" in latex:
        return max(map(width, latex.split(r"\\")))
    shown = re.sub(r"\\(sin|cos|tan|sec|max|min)", "sin", _INVISIBLE.sub("", latex))
    shown = re.sub(r"\\[A-Za-z]+", "+", shown.replace(r"\int", "int+"))
    return len(shown) + 1.2 * len(re.findall(r"[-+=]", shown)) + 0.4 * len(re.findall(r"[A-Zmw]", shown))


def _closing(latex: str, opening: int) -> int:
    depth = 0
    for index in range(opening, len(latex)):
        depth += {"{": 1, "}": -1}.get(latex[index], 0) * (latex[index - 1] != "\\")
        if not depth:
            return index + 1
    return len(latex)


def wrapped(latex: str, limit: float = WIDTH) -> str:
    """The equation as it is if it fits, or else in lines aligned at its first equals sign."""
    if width(latex) <= limit:
        return latex
    if r"\begin{vmatrix}" in latex:  # a determinant cannot be broken, so it is set small
        small = latex.replace(r"\begin{vmatrix}", r"\left|\begin{smallmatrix}")
        return small.replace(r"\end{vmatrix}", r"\end{smallmatrix}\right|")
    left, *sides = _cut(latex, (" = ",))
    if not sides or width(left) > limit / 2:
        lines = ["&" + line for line in _filled(latex, limit)]
    else:
        lines = ["&" + line for side in sides for line in _filled(side.strip(), limit - width(left))]
        lines[0] = f"{left} {lines[0]}"
    return latex if len(lines) == 1 else "\\begin{aligned}" + " \\\\ ".join(lines) + "\\end{aligned}"


def _filled(latex: str, limit: float) -> list[str]:
    if width(latex) <= limit:
        return [latex]
    latex = latex.replace(r"\left", r"\biggl").replace(r"\right", r"\biggr")  # these may span lines
    first, *terms = _terms(latex, limit - 2)
    lines = [first]
    for term in terms:
        if width(lines[-1] + term) > limit and not _STUB.fullmatch(term):
            lines.append(r"\quad{}")
        lines[-1] += term
    return lines


def _terms(latex: str, limit: float) -> list[str]:
    """The terms of a sum. A bracket is taken apart only if it could not fit on a line of its own."""
    groups: list[list[str]] = []
    depth = 0
    for piece in _cut(latex, (" + ", " - ")):
        if depth <= 0:
            groups.append([])
        groups[-1].append(piece)
        depth += sum(map(piece.count, "([")) - sum(map(piece.count, ")]"))
    return [term for group in groups for term in (group if width("".join(group)) > limit else ["".join(group)])]


def _cut(latex: str, signs: tuple[str, ...]) -> list[str]:
    """Split before each sign that is outside every pair of braces."""
    parts, depth = [""], 0
    for token in _TOKEN.findall(latex):
        depth += (token == "{" or token.startswith(r"\left")) - (token == "}" or token.startswith(r"\right"))
        if token in signs and not depth:
            parts.append("")
        parts[-1] += token
    return parts
