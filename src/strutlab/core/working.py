"""The board on which a solver writes. `Working.finish` turns it into an immutable `Derivation`."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import count
from typing import Any

import sympy as sp

from strutlab.core.derivation import Derivation
from strutlab.core.dimensions import Dimension
from strutlab.core.errors import InputError, StrutlabError
from strutlab.core.printing.render import enforce
from strutlab.core.scope import Scope
from strutlab.core.steps import (
    Check,
    Fallback,
    Order,
    Remark,
    Requirement,
    Sentence,
    Step,
    Table,
    as_sentence,
    at_most,
    below,
    eq,
    say,
)
from strutlab.core.symbols.registry import Meaning, indexed, named
from strutlab.core.values import Value, common_units, values_in

Words = str | Sentence


class Working:
    """A derivation in the making. `models` hold every `Value` that it will use.

    >>> from strutlab.core import dimensions, symbols as S
    >>> from strutlab.core.values import read
    >>> load, area = read("10 kN", dimensions.FORCE, "P"), read("50 mm2", dimensions.AREA, "A")
    >>> work = Working("Direct stress", load, area)
    >>> P, A = work.given(S.P, load), work.given(S.A, area)
    >>> sigma = work.let(S.sigma, P / A, "The load spreads evenly", result="sigma")
    >>> print(f"{work.finish().value('sigma'):.1f~P}")
    200.0 MPa
    """

    def __init__(self, title: str, *models: object) -> None:
        self.title = title
        self._inputs = tuple(values_in(*models))
        common_units(self._inputs)
        self._givens: dict[sp.Symbol, Value] = {}
        self._definitions: dict[sp.Symbol, sp.Expr] = {}
        self._meanings: dict[str, Meaning] = {}
        self._requirements: list[Requirement] = []
        self._fallbacks: dict[sp.Symbol, Fallback] = {}
        self._steps: list[Step] = []
        self._remarks: list[Remark] = []
        self._results: dict[str, sp.Symbol] = {}
        self._open: set[sp.Symbol] = set()
        self._claimed: set[sp.Symbol] = set()
        self._scope: Scope | None = None
        self.thrust: tuple[sp.Symbol, sp.Expr] | None = None
        self.span: tuple[sp.Symbol, sp.Expr] | None = None
        self._adopt_callers_symbols()

    @classmethod
    def continuing(cls, derivation: Derivation, *models: object) -> "Working":
        """A board that already holds a derivation, to which steps and results can be added."""
        scope = derivation._scope
        work = cls(derivation.title, scope.inputs, *models)
        work._givens, work._definitions = dict(scope.givens), dict(scope.definitions)
        work._meanings, work._fallbacks = work._meanings | dict(scope.meanings), dict(scope.fallbacks)
        work._requirements = list(dict.fromkeys([*scope.requirements, *work._requirements]))
        work._steps, work._remarks = list(derivation.steps), list(derivation._remarks)
        work._results, work._claimed = dict(derivation._results), set(scope.known)
        work._open = (work._open | scope.open_in(*derivation._results.values())) - work._claimed
        work.thrust, work.span, work._scope = scope.thrust, scope.span, None
        return work

    def _adopt_callers_symbols(self) -> None:
        symbolic = [value for value in self._inputs if value.number is None]
        self._open = {symbol for value in symbolic for symbol in value.expr.free_symbols}
        self._meanings.update(Scope(self._inputs).with_callers_meanings().meanings)
        for value in symbolic:
            if value.sign != "any":
                order = (below if value.sign == "positive" else at_most)(0, value.expr)
                self.require(order, say("{}, which is {}, must be {}.", value.name, value.expr, value.sign))

    # Symbols

    def symbol(self, usual: sp.Symbol, index: int | str | None = None) -> sp.Symbol:
        """Claim a symbol for a new quantity: the usual one, or one with an index if that is in use."""
        first = usual if index is None else indexed(usual, index)
        candidates = (indexed(first, n) if n else first for n in count())
        symbol = next(each for each in candidates if each not in self._open and each not in self._claimed)
        self._claimed.add(symbol)
        return symbol

    def release(self, symbols: Iterable[sp.Symbol]) -> None:
        """Free some symbols that were never defined, for a later part of the derivation to use again."""
        self._claimed.difference_update(symbols)

    def take_over(self, symbols: Iterable[sp.Symbol]) -> None:
        """Let the solver define some symbols that the caller has used to mean the solver's own."""
        self._open.difference_update(symbols)

    def settle(self, symbol: sp.Symbol, expr: sp.Expr) -> None:
        """Define a symbol that the caller has used, if they have."""
        if symbol in self._open:
            self.take_over([symbol])
            self.define(symbol, expr)

    def coin(self, name: str, letter: str, text: str, kind: Dimension) -> sp.Symbol:
        """Claim a symbol that only this derivation needs. `letter` is LaTeX."""
        symbol = self.symbol(named(name))
        self.describe(symbol, letter, text, kind)
        return symbol

    def describe(self, symbol: sp.Symbol, letter: str, text: str, kind: Dimension, *, signed: bool = True) -> None:
        """Say what a symbol means in this derivation."""
        self._meanings[symbol.name] = Meaning(letter, text, kind, signed)
        self._scope = None

    def given(
        self, usual: sp.Symbol, value: Value | None, index: int | str | None = None, *, shared: bool = False
    ) -> sp.Expr:
        """What stands for an argument in formulas.

        A number gets a symbol, an expression stands for itself, and None leaves the usual symbol open. If
        `shared`, the caller may use the symbol too and mean this number, as in `at=L/2` with `length="3 m"`.
        """
        if value is None:
            symbol = usual if index is None else indexed(usual, index)
            if symbol not in self._givens and symbol not in self._definitions:
                self._open.add(symbol)
            return symbol
        if value.number is None:
            return value.expr
        if shared and usual not in self._claimed and self._may_share(usual, value):
            self._open.discard(usual)
        symbol = self.symbol(usual, index)
        self._givens[symbol] = value
        self._scope = None
        return symbol

    def _may_share(self, symbol: sp.Symbol, value: Value) -> bool:
        """False if the caller's symbol of that name is another kind of quantity, as `T` is in `Couple(T)`."""
        theirs = self._meanings.get(symbol.name)
        return theirs is None or theirs.dimension.powers == value.dimension.powers

    def define(self, symbol: sp.Symbol, expr: Any, *, result: str | None = None) -> sp.Symbol:
        """Give a symbol its formula without a step. Use the symbol returned: the usual one may be taken."""
        if symbol not in self._claimed or symbol in self._definitions or symbol in self._givens:
            symbol = self.symbol(symbol)
        self._definitions[symbol] = sp.S(expr)
        self._scope = None
        if result:
            self._results[result] = symbol
        return symbol

    def definition(self, symbol: sp.Expr) -> sp.Expr:
        """The formula that a symbol was given, or the symbol itself."""
        return self._definitions.get(symbol, symbol)

    def fall_back(self, symbol: sp.Symbol, conditions: tuple[Order, ...], otherwise: sp.Expr) -> None:
        """Limit a closed form to some conditions, and say how to find the number elsewhere."""
        self._fallbacks[symbol] = Fallback(conditions, otherwise)
        self._scope = None

    def result(self, name: str, symbol: sp.Symbol) -> None:
        """Publish a symbol as `derivation[name]`."""
        self._results[name] = symbol

    # Steps

    def step(
        self,
        words: Words,
        *equations: sp.Eq,
        check: Check | None = None,
        table: Table | None = None,
        worked: bool = False,
        asides: Iterable[sp.Symbol] = (),
    ) -> None:
        """Write a sentence and its equations. `verify` will test each of them."""
        first = equations[0] if equations else None
        step = Step(as_sentence(words), first, equations[1:], check or Check(), table, worked, tuple(asides))
        self._steps.append(step)

    def show(self, words: Words, *symbols: sp.Symbol, check: Check | None = None) -> None:
        """Write the definitions of some symbols as one step: formula, numbers, result."""
        self.step(words, *(eq(each, self._definitions[each]) for each in symbols), check=check, worked=True)

    def let(
        self,
        symbol: sp.Symbol,
        expr: Any,
        words: Words,
        *,
        check: Check | None = None,
        result: str | None = None,
    ) -> sp.Symbol:
        """`define` and `show` together."""
        symbol = self.define(symbol, expr, result=result)
        self.show(words, symbol, check=check)
        return symbol

    def provided(self, conditions: tuple[Order, ...], words: Words = "", *symbols: sp.Symbol) -> None:
        """Limit the last step to some conditions. Elsewhere it is left out, or these symbols' fallbacks are shown."""
        equations = [eq(symbol, self._fallbacks[symbol].otherwise) for symbol in symbols]
        otherwise = (Step(as_sentence(words), equations[0], tuple(equations[1:]), worked=True),) if symbols else ()
        self._steps[-1] = replace(self._steps[-1], conditions=conditions, otherwise=otherwise)

    def remark(self, words: Words, when: Order | None = None) -> None:
        self._remarks.append(Remark(as_sentence(words), when))

    def require(self, order: Order, words: Words, error: type[StrutlabError] = InputError) -> None:
        """Refuse numbers that break `order`: now if they are known, and otherwise when they arrive."""
        requirement = Requirement(order, as_sentence(words), error)
        self._requirements.append(requirement)
        self._scope = None
        if not any(symbol in self._open for symbol in order.small.free_symbols | order.large.free_symbols):
            enforce(self.scope, [requirement])

    # Questions

    @property
    def scope(self) -> Scope:
        """What is known so far."""
        if self._scope is None:
            self._scope = Scope(
                self._inputs,
                dict(self._givens),
                dict(self._definitions),
                dict(self._meanings),
                tuple(self._requirements),
                dict(self._fallbacks),
            )
        return self._scope

    def number(self, expr: Any) -> float | None:
        """The value in newtons and metres, or None while a symbol in it is open."""
        return self.scope.number(sp.S(expr))

    def finish(self, subject: object = None) -> Derivation:
        """The derivation. `subject` is what a drawing of it needs: the model and the question put to it."""
        scope = replace(self.scope, thrust=self.thrust, span=self.span)
        enforce(scope, scope.requirements)
        return Derivation(self.title, tuple(self._steps), dict(self._results), scope, tuple(self._remarks), subject)
