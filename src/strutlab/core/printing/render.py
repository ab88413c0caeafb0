"""Put a derivation into words and LaTeX mathematics, ready for any format."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import sympy as sp

from strutlab.core.dimensions import ANGLE, Dimension
from strutlab.core.evaluation import precise
from strutlab.core.printing.latex import TextbookPrinter
from strutlab.core.printing.notation import Notation, NotationLike
from strutlab.core.printing.pieces import number_latex
from strutlab.core.printing.plain import plain
from strutlab.core.printing.wrapping import width
from strutlab.core.scope import Scope
from strutlab.core.special import is_searched
from strutlab.core.steps import Amount, Remark, Requirement, Sentence, Step, eq, say
from strutlab.core.units import DEGREE, Unit

_LONGEST_FILLED = 36  # characters of formula; a longer one is unreadable with numbers and units in it


class Maths(str):
    """LaTeX within a line. Any other string in a line is literal text."""


Line = tuple[str, ...]


@dataclass(frozen=True)
class PrintedStep:
    words: Line
    equations: tuple[str, ...]
    table: tuple[tuple[Line, ...], ...]
    """The header and then the rows; empty if there is no table."""


@dataclass(frozen=True)
class Page:
    """A whole derivation. `givens` is empty unless it is a worked example."""

    title: str
    givens: Line
    steps: tuple[PrintedStep, ...]
    remarks: tuple[Line, ...]


class Renderer:
    """Prints in one notation, with the numbers of one problem."""

    def __init__(self, scope: Scope, notation: NotationLike = None) -> None:
        self.scope, self.system = scope, scope.system
        self.notation = Notation.of(notation).within(scope.meanings)

    def page(self, title: str, steps: Iterable[Step], remarks: Iterable[Remark]) -> Page:
        return Page(title, self.givens(), tuple(map(self.step, steps)), self.remarks(remarks))

    def remarks(self, remarks: Iterable[Remark]) -> tuple[Line, ...]:
        shown = (remark for remark in remarks if remark.when is None or self.scope.is_true(remark.when))
        return tuple(self.line(remark.sentence) for remark in shown)

    def formula(self, expr: Any, *, inline: bool = False) -> str:
        return str(TextbookPrinter(self.notation, inline=inline).doprint(expr))

    def line(self, sentence: Sentence) -> Line:
        return tuple(self._piece(piece) for piece in sentence.pieces() if piece != "")

    def _piece(self, piece: str | Amount | sp.Basic) -> str:
        if isinstance(piece, str):
            return piece
        if not isinstance(piece, Amount):
            return Maths(self.formula(piece, inline=True))
        number = self.scope.number(sp.S(piece.expr))
        if number is None:
            return Maths(self.formula(piece.expr, inline=True))
        return Maths(self.amount(number, piece.dimension))

    def amount(self, number: float, kind: Dimension, unit: Unit | None = None, figures: int = 4) -> str:
        """A number in newtons and metres, in the unit that suits it."""
        system = self.system
        if unit is None and kind.has_unit and system:
            unit = system.result(kind)
        if unit is None and kind == ANGLE and number:
            return number_latex(math.degrees(number), figures) + DEGREE.latex()
        if unit is None or number == 0:
            return number_latex(number, figures)
        return number_latex(number / unit.size, figures) + unit.latex()

    def givens(self) -> Line:
        line: list[str] = []
        for symbol, value in self.scope.givens.items():
            if value.number is None or _is_simple_fraction(value.expr, value.dimension):
                shown = self.formula(value.expr, inline=True)
            else:
                shown = self.amount(value.number, value.dimension, value.unit, figures=6)
            line += [", " if line else "Given ", Maths(f"{self.formula(symbol)} = {shown}")]
        return (*line, ".") if line else ()

    def step(self, step: Step) -> PrintedStep:
        rows = () if step.table is None else (step.table.header, *step.table.rows)
        asides = [eq(each, self.scope.definitions[each]) for each in step.asides if self._is_real(each)]
        equations = [self.worked(each) if step.worked else self.formula(each) for each in step.equations]
        return PrintedStep(
            self.line(step.sentence),
            (*equations, *map(self.worked, asides)),
            tuple(tuple(self.line(say("{}", cell)) for cell in row) for row in rows),
        )

    def _is_real(self, symbol: sp.Symbol) -> bool:
        number = self.scope.number(symbol)
        return number is not None and not math.isnan(number)

    def worked(self, equation: sp.Eq) -> str:
        """The formula, then the numbers with their units, then the result, as far as they are known."""
        symbol, formula = equation.args
        number = self.scope.number(symbol) if symbol.is_Symbol else None
        if number is None or math.isnan(number):
            return self.formula(equation)
        kind = self.scope.dimension(symbol)
        sides = [self.formula(symbol)]
        if not is_searched(formula) and symbol not in self.scope.outside_closed_form(symbol):
            if formula.free_symbols or not (kind.has_unit and self.system):
                sides.append(self.formula(formula))
            is_open = formula.free_symbols and not formula.is_Symbol and all(map(self._is_real, formula.free_symbols))
            if is_open and width(sides[-1]) < _LONGEST_FILLED and not precise.is_limit(formula, self.scope.known):
                sides.append(self._with_numbers(formula))
        if not (formula.is_Rational and len(sides) > 1 and formula.q < 100):
            sides.append(self.amount(number, kind))
        return " = ".join(dict.fromkeys(sides))

    def _with_numbers(self, formula: sp.Expr) -> str:
        numbers = {}
        for symbol in formula.free_symbols:
            kind, system = self.scope.dimension(symbol), self.system
            unit = system.working(kind) if system and kind.has_unit else None
            given = self.scope.givens.get(symbol)
            numbers[symbol] = self.amount(self.scope.number(symbol) or 0.0, kind, unit, 6 if given else 4)
            if given and _is_simple_fraction(given.expr, kind):
                numbers[symbol] = f"({given.expr})"
        return str(TextbookPrinter(self.notation, numbers).doprint(formula))


def _is_simple_fraction(number: sp.Expr, kind: Dimension) -> bool:
    """Constants such as 1/7500 are known by their fractions."""
    return not kind.has_unit and number.is_Rational and number.p == 1 and 10**6 % number.q != 0


def as_text(line: Line) -> str:
    """A line in Unicode."""
    return "".join(plain(piece) if isinstance(piece, Maths) else piece for piece in line)


def enforce(scope: Scope, requirements: Iterable[Requirement]) -> None:
    """Raise the error of the first requirement that the known numbers break."""
    for requirement in requirements:
        if scope.is_true(requirement.order) is False:
            raise requirement.error(as_text(Renderer(scope).line(requirement.message)))
