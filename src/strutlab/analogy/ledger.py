"""The board, with the closed form of every quantity on it."""

from collections.abc import Iterable
from itertools import count
from typing import Any

import sympy as sp

from strutlab.analogy.reducing import TooLargeError, lowest_terms
from strutlab.analogy.sizes import generic
from strutlab.core.dimensions import RATIO, Dimension
from strutlab.core.errors import InputError
from strutlab.core.steps import Amount, Check, Order, Sentence, eq
from strutlab.core.working import Words, Working

_LONGEST = 70  # operations in a closed form that is still worth printing


class Worked(sp.UnevaluatedExpr):
    """A closed form that prints after the formula from which it came."""

    def __new__(cls, closed: sp.Expr, formula: sp.Expr) -> Any:
        return sp.Expr.__new__(cls, closed, formula)

    def _latex(self, printer: Any) -> str:
        if printer.numbers:
            return str(printer._print(self.args[0]))
        return " = ".join(dict.fromkeys(printer._print(each) for each in reversed(self.args)))


class Ledger:
    """A quantity is defined by its closed form and shown by its formula, so `verify` sets one against the other.

    A closed form that grows too large is given up, and the formula defines the quantity instead.
    """

    def __init__(self, work: Working, *, exact: bool) -> None:
        self.work, self.exact = work, exact
        self._values: dict[sp.Symbol, sp.Expr] = {}
        self._held: dict[sp.Symbol, sp.Expr] = {}
        self._formulas: dict[sp.Symbol, sp.Expr] = {}
        self._sources: dict[sp.Symbol, sp.Expr] = {}
        self._parts = count(1)
        self._required: set[Order] = set()

    def _reduced(self, expr: Any, *, factor: bool = False) -> sp.Expr | None:
        try:
            return lowest_terms(sp.S(expr), self._values, exact=self.exact, factor=factor)
        except TooLargeError:
            return None
        except ZeroDivisionError:
            raise InputError(
                "The analogous column has no stiffness to working precision, so the frame is all but a mechanism. "
                "Bring its sizes and rigidities closer together, or use a hinge for a very flexible part."
            ) from None

    def hold(self, expr: Any) -> sp.Expr:
        """A short stand-in for an intermediate result. Decimals hide behind a symbol, so they cancel cleanly."""
        closed = None if expr in self._held else self._reduced(expr)
        return sp.S(expr) if closed is None else self._stand_in(closed)

    def _stand_in(self, closed: sp.Expr) -> sp.Expr:
        if not closed.has(sp.Float):
            return closed
        symbol = sp.Dummy()
        self._values[symbol] = self._held[symbol] = closed
        return symbol

    def stash(self, expr: sp.Expr) -> sp.Expr:
        """As `hold`, for a result that is never printed. If it is too large it gets a name, and so stops growing."""
        closed = self._reduced(expr)
        if closed is not None and (len(closed.free_symbols) < 5 or not closed.has(sp.Float)):
            return self._stand_in(closed)
        symbol = self.work.coin(f"part_{next(self._parts)}", "X", "intermediate result", RATIO)
        return self.work.define(symbol, self.open(expr))

    def open(self, expr: Any) -> sp.Expr:
        """An expression without stand-ins, fit to go on the board."""
        found = sp.S(expr).xreplace(self._held)
        return found.xreplace({each: sp.Float(each, 16) for each in found.atoms(sp.Float)})

    def closed(self, expr: Any) -> sp.Expr:
        """An expression in the problem's own symbols, as far as that stays short."""
        closed = self._reduced(expr, factor=True)
        return self.open(expr if closed is None else closed)

    def amount(self, expr: Any, kind: Dimension) -> Amount:
        return Amount(self.closed(expr), kind)

    def generic(self, expr: Any) -> complex:
        found = sp.S(expr).xreplace(self._values)
        return generic(self.work.scope.expanded(found) if found.free_symbols & self._formulas.keys() else found)

    def put(self, symbol: sp.Symbol, formula: Any, *, result: str | None = None, shown: bool = True) -> sp.Symbol:
        """Define a symbol. Unless `shown`, its formula is of no interest, and only its value will be printed."""
        closed = self._reduced(formula, factor=True)
        symbol = self.work.define(symbol, self.open(formula if closed is None else closed), result=result)
        if closed is not None:
            self._values[symbol], self._sources[symbol] = closed, sp.S(formula)
        self._formulas[symbol] = self.open(formula) if shown else self.work.definition(symbol)
        if closed is not None and not shown and not self.is_short(symbol):
            self._formulas[symbol] = min(self._formulas[symbol], self.open(formula), key=sp.count_ops)
        return symbol

    def abbreviate(self, symbol: sp.Symbol, formula: sp.Expr) -> sp.Symbol:
        """Define a symbol that stays in the closed forms."""
        symbol = self.work.define(symbol, formula)
        self._formulas[symbol] = formula
        return symbol

    def is_short(self, symbol: sp.Symbol) -> bool:
        closed = self.work.definition(symbol)
        return bool(closed.is_Atom or sp.count_ops(closed) <= _LONGEST)

    def show(self, words: Words, symbols: Iterable[sp.Symbol], *residuals: sp.Expr) -> None:
        """One step: each formula, then its numbers or its closed form. The step makes `residuals` vanish."""
        equations = [eq(symbol, self._right_side(symbol)) for symbol in symbols]

        def also(equation: sp.Eq) -> list[sp.Expr]:
            own = [equation.lhs - self._sources.get(equation.lhs, equation.lhs)]
            return [*own, *residuals] if equation.lhs == equations[0].lhs else own

        self.work.step(words, *equations, check=Check(self._held, also), worked=True)

    def _right_side(self, symbol: sp.Symbol) -> sp.Expr:
        formula, closed = self._formulas[symbol], self.work.definition(symbol)
        if formula == closed or not self.is_short(symbol):
            return formula
        if closed.free_symbols:
            return Worked(closed, formula)
        return closed if any(self.work.definition(each).free_symbols for each in formula.free_symbols) else formula

    def require(self, order: Order, words: Sentence) -> None:
        """As `Working.require`, but once only, and with no cost for numbers that are plainly in order."""
        small, large = order.sides
        settled = small.is_number and large.is_number and order.holds(float(small), float(large))
        if not settled and order not in self._required:
            self._required.add(order)
            self.work.require(order, words)
