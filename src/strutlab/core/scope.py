"""What the symbols of one problem stand for: which are given, which are defined, and which are still open."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import sympy as sp

from strutlab.core.dimensions import LINE_LOAD, RATIO, ROTATIONAL_STIFFNESS, Dimension
from strutlab.core.errors import InputError
from strutlab.core.evaluation import precise
from strutlab.core.inference import inferred_dimensions
from strutlab.core.printing.notation import own_letter
from strutlab.core.steps import Fallback, Order, Requirement
from strutlab.core.symbols.registry import Meaning, meaning_of
from strutlab.core.units import System, Unit, system_for
from strutlab.core.values import Sign, Value, common_units

# What a caller's symbol means, where the name of the argument does not say.
_ARGUMENTS = {
    "at": "position of a load or restraint",
    "start": "position at which a load starts",
    "end": "position at which a load ends",
    "hinges": "position of a hinge",
    "lateral": "stiffness of a lateral spring",
    "rotational": "stiffness of a rotational spring",
    "W": "point load",
    "w": "load per unit length",
    "P": "axial thrust",
}


@dataclass(frozen=True)
class Scope:
    """`inputs` are all the values that the problem was stated with, and `givens` those that have a symbol.

    `thrust` pairs the load with its critical value: below that, every result is a power series in the load.
    `span` pairs the coordinate along the member with its length.
    """

    inputs: tuple[Value, ...] = ()
    givens: Mapping[sp.Symbol, Value] = field(default_factory=dict)
    definitions: Mapping[sp.Symbol, sp.Expr] = field(default_factory=dict)
    meanings: Mapping[str, Meaning] = field(default_factory=dict)
    requirements: tuple[Requirement, ...] = ()
    fallbacks: Mapping[sp.Symbol, Fallback] = field(default_factory=dict)
    thrust: tuple[sp.Symbol, sp.Expr] | None = None
    span: tuple[sp.Symbol, sp.Expr] | None = None

    @cached_property
    def units(self) -> tuple[Unit, ...]:
        return common_units(self.inputs)

    @cached_property
    def system(self) -> System | None:
        """The units to work and report in, or None for a problem in plain numbers."""
        return system_for(self.units) if self.units else None

    @cached_property
    def known(self) -> dict[sp.Symbol, sp.Expr]:
        """Every symbol that is not open, as an expression in the others."""
        return {symbol: value.expr for symbol, value in self.givens.items()} | dict(self.definitions)

    @cached_property
    def _reached(self) -> dict[sp.Symbol, frozenset[sp.Symbol]]:
        return {}

    def reached(self, *exprs: sp.Basic) -> frozenset[sp.Symbol]:
        """Every symbol that some expressions depend on, directly or through definitions."""
        symbols = frozenset().union(*(expr.free_symbols for expr in exprs))
        for symbol in symbols.difference(self._reached):
            self._reached[symbol] = self.reached(self.known[symbol]) if symbol in self.known else frozenset()
        return symbols.union(*(self._reached[symbol] for symbol in symbols))

    def open_in(self, *exprs: sp.Basic) -> frozenset[sp.Symbol]:
        return self.reached(*exprs).difference(self.known)

    def expanded(self, expr: sp.Basic, keep: Iterable[sp.Symbol] = ()) -> sp.Basic:
        """The expression with every definition and given put in, except those in `keep`."""
        done = {symbol: symbol for symbol in keep}

        def expand(each: sp.Basic) -> sp.Basic:
            for symbol in each.free_symbols.difference(done):
                done[symbol] = expand(self.known[symbol]) if symbol in self.known else symbol
            return each.xreplace(done)

        return expand(expr)

    def formula(self, symbol: sp.Symbol) -> sp.Expr:
        """A result as the caller sees it: in their own symbols, with plain numbers put in."""
        scope = self.for_these_numbers(symbol)
        measured = [each for each, value in self.givens.items() if value.unit and value.dimension.has_unit]
        found = scope.expanded(symbol, keep=set(measured) - {symbol})
        found = found.replace(sp.UnevaluatedExpr, lambda inside: inside)
        if found.has(sp.nan, sp.zoo):  # a limit, such as P = 0
            number = self.number(symbol)
            found = scope.expanded(symbol, keep=self.givens) if number is None or measured else sp.Float(number)
        return found.xreplace({ours: theirs for value in self.inputs for ours, theirs in value.originals})

    def with_callers_meanings(self) -> "Scope":
        """Add a meaning for each symbol that the caller brought, unless its usual one fits."""
        symbolic = [value for value in self.inputs if value.number is None]
        theirs = {ours: own for value in symbolic for ours, own in value.originals}
        meanings = dict(self.meanings)
        for symbol, (kind, value) in inferred_dimensions(symbolic).items():
            usual = meaning_of(symbol.name)
            if usual is None or usual.dimension.powers != kind.powers:
                signed = all(v.sign == "any" for v in symbolic if symbol in v.expr.free_symbols)
                signed = signed and not theirs.get(symbol, symbol).is_positive
                text = _ARGUMENTS.get(value.name, value.name.replace("_", " ")) if value.expr == symbol else kind.name
                meanings.setdefault(symbol.name, Meaning(own_letter(symbol.name), text, kind, signed))
        return replace(self, meanings=meanings)

    def defining(self, values: Mapping[sp.Symbol, sp.Expr | float]) -> "Scope":
        """The scope with these numbers or formulas standing for some symbols."""
        if not values:
            return self
        return replace(self, definitions={**self.definitions, **{s: sp.S(each) for s, each in values.items()}})

    def freeing(self, symbol: sp.Symbol) -> "Scope":
        """The scope with a symbol open, whether it was given or defined."""
        givens = {each: value for each, value in self.givens.items() if each != symbol}
        return replace(self, givens=givens, definitions={s: d for s, d in self.definitions.items() if s != symbol})

    def meaning(self, name: str) -> Meaning | None:
        return self.meanings.get(name) or meaning_of(name)

    def is_signed(self, symbol: sp.Symbol) -> bool:
        """Whether negative values of a symbol make sense."""
        meaning = self.meaning(symbol.name)
        return meaning is not None and meaning.signed

    def sign(self, symbol: sp.Symbol) -> Sign:
        """The values that a symbol may take. Ratios and springs may be zero; sizes and moduli may not."""
        if self.is_signed(symbol):
            return "any"
        is_length = self.span is not None and symbol in self.open_in(self.span[1])  # as in at=L
        if {value.sign for value in self.inputs if value.formula == symbol} == {"non-negative"} and not is_length:
            return "non-negative"
        return "non-negative" if self.dimension(symbol) in (RATIO, LINE_LOAD, ROTATIONAL_STIFFNESS) else "positive"

    def dimension(self, symbol: sp.Symbol) -> Dimension:
        meaning = self.meaning(symbol.name)
        if meaning is None and self.units:
            raise InputError(f"The unit of {symbol} cannot be worked out. Use it alone as one argument.")
        return meaning.dimension if meaning else RATIO

    @cached_property
    def _numbers(self) -> dict[sp.Basic, float | None]:
        return {}

    def number(self, expr: sp.Expr) -> float | None:
        """The value in newtons and metres, or None while a symbol in it is open."""
        if self.open_in(expr):
            return None
        if expr not in self._numbers:
            scope = self.for_these_numbers(expr)
            self._numbers[expr] = None if scope.open_in(expr) else precise.number(expr, scope.known)
        return self._numbers[expr]

    def outside_closed_form(self, expr: sp.Expr) -> Iterator[sp.Symbol]:
        """The symbols in `expr` whose closed forms do not hold for the numbers given."""
        for symbol in self.reached(expr).intersection(self.fallbacks):
            if False in map(self.is_true, self.fallbacks[symbol].conditions):
                yield symbol

    def for_these_numbers(self, expr: sp.Expr) -> "Scope":
        """The scope with those closed forms replaced by their fallbacks."""
        return self.defining({each: self.fallbacks[each].otherwise for each in self.outside_closed_form(expr)})

    def is_possible(self) -> bool:
        """Whether the numbers known so far break no requirement."""
        return all(self.is_true(each.order) is not False for each in self.requirements)

    def is_true(self, order: Order) -> bool | None:
        """Whether a claim holds, or None while a symbol in it is open."""
        if self.open_in(*order.sides):
            return None
        small, large = self.number(order.small), self.number(order.large)
        return None if small is None or large is None else bool(order.holds(small, large))
