"""A derivation with a number for each of its open symbols, which is what it takes to draw one."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, TypeVar, cast

import numpy as np
import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.dimensions import ANGLE, RATIO, Dimension
from strutlab.core.errors import UnstableError
from strutlab.core.evaluation.arrays import subset
from strutlab.core.evaluation.functions import checkable, evaluate, holds
from strutlab.core.printing.notation import Notation
from strutlab.core.printing.pieces import number_latex
from strutlab.core.scope import Scope
from strutlab.core.steps import Requirement
from strutlab.core.units import DEGREE, System, Unit
from strutlab.draw import style
from strutlab.draw.plots.panels import Array, Axis

Numbers = Mapping[sp.Symbol, Any]
T = TypeVar("T")


@dataclass(frozen=True)
class Example:
    """`numbers` are in newtons and metres, or in the caller's plain units if `system` is None.

    While sliders move, `start` is the example that they began from.
    """

    derivation: Derivation
    numbers: Mapping[sp.Symbol, float]
    system: System | None
    notation: Notation
    start: "Example | None" = None

    @property
    def scope(self) -> Scope:
        return self.derivation._scope

    @property
    def is_symbolic(self) -> bool:
        """Whether nothing that has a dimension was given a number, so that a plot should have none either."""
        return self.start is None and not any(v.unit or v.is_plain for v in self.scope.inputs if v.dimension.has_unit)

    def moved(self, numbers: Mapping[sp.Symbol, float]) -> "Example":
        return replace(self, numbers={**self.numbers, **numbers})

    def freed(self, symbol: sp.Symbol) -> "Example":
        """The same example with a symbol open, whose value is then the number that stands in for it."""
        if symbol not in self.scope.known:
            return self
        derivation = replace(self.derivation, _scope=self.scope.freeing(symbol))
        return replace(self.moved({symbol: self.number(symbol)}), derivation=derivation)

    @cached_property
    def worked(self) -> Derivation:
        """The derivation with the numbers put in."""
        return replace(self.derivation, _scope=self.scope.defining(self.numbers))

    @cached_property
    def _memory(self) -> dict[str, Any]:
        return {}

    def remembered(self, name: str, find: Callable[["Example"], T]) -> T:
        """`find(self)`, worked out once."""
        if name not in self._memory:
            self._memory[name] = find(self)
        return cast(T, self._memory[name])

    # Numbers

    def number(self, expr: sp.Expr) -> float:
        """A value, whether or not the numbers meet the derivation's requirements."""
        return float(evaluate(sp.S(expr), self.scope, self._arguments({}), 1)[0])

    def curve(self, expr: sp.Expr, varied: Numbers) -> Array:
        """Values as `Derivation.function` gives them while some symbols vary, and nan where the theory fails."""
        arguments, allowed = self._arguments(varied), self.allowed(varied)
        values = np.full(len(allowed), np.nan)
        if allowed.any():
            values[allowed] = evaluate(sp.S(expr), self.scope, subset(arguments, allowed), int(allowed.sum()))
        return np.where(np.isfinite(values), values, np.nan)

    def allowed(self, varied: Numbers, *, buckled: bool = False) -> Array:
        """Where the requirements are met, or all but those on stability if the member may be `buckled`."""
        arguments = self._arguments(varied)
        found = np.ones(max((np.size(each) for each in varied.values()), default=1), dtype=bool)
        for requirement in checkable(self.scope, arguments):
            if not (buckled and requirement.error is UnstableError):
                found &= holds(requirement.order, self.scope, arguments, len(found))
        return found

    def broken(self) -> Requirement | None:
        """The first requirement that the numbers fail. Impossible sizes come before a load that buckles."""
        arguments = self._arguments({})
        requirements = sorted(checkable(self.scope, arguments), key=lambda each: each.error is UnstableError)
        return next((each for each in requirements if not holds(each.order, self.scope, arguments, 1).all()), None)

    def critical(self) -> tuple[sp.Symbol, float] | None:
        """The symbol of the axial load and the value at which it buckles the member, which is negative for a pull."""
        load = self.scope.thrust[0] if self.scope.thrust else S.P
        for requirement in self.scope.requirements:
            if requirement.error is UnstableError and load in self.scope.reached(requirement.order.small):
                unit = self.freed(load).moved({load: 1.0})
                thrust, limit = unit.number(requirement.order.small), unit.number(requirement.order.large)
                return (load, limit / thrust) if thrust and math.isfinite(limit) else None
        return None

    def _arguments(self, varied: Numbers) -> dict[sp.Symbol, Any]:
        return {symbol: np.asarray(each, dtype=float)[()] for symbol, each in {**self.numbers, **varied}.items()}

    # Units and words

    def unit(self, kind: Dimension) -> Unit | None:
        if kind == ANGLE:
            return DEGREE
        return self.system.result(kind) if self.system and kind.has_unit else None

    def size(self, kind: Dimension) -> float:
        """What to divide a number by before it is shown."""
        unit = self.unit(kind)
        return unit.size if unit else 1.0

    def unit_name(self, kind: Dimension) -> str:
        unit = self.unit(kind)
        return "degrees" if unit == DEGREE else style.mathtext(unit.latex().removeprefix(r"\,")) if unit else ""

    def label(self, expr: sp.Basic) -> str:
        return style.label(expr, self.notation)

    def names(self, results: Sequence[sp.Symbol]) -> list[str]:
        """The letters of some results or, if two print alike, the parts of their Python names that differ."""
        labels = [self.label(result) for result in results]
        if len(set(labels)) == len(labels):
            return labels
        names = {symbol: name for name, symbol in self.derivation._results.items()}
        parts = [names.get(result, result.name).split("_") for result in results]
        shared = next((n for n, column in enumerate(zip(*parts, strict=False)) if len(set(column)) > 1), 0)
        return ["-".join(each[shared:]) for each in parts]

    def words(self, symbol: sp.Symbol) -> str:
        """What a symbol means, if that can be said briefly."""
        meaning = self.notation.meaning(symbol.name)
        return meaning.text if meaning and len(meaning.text) <= 32 else ""

    def axis(self, symbol: sp.Symbol) -> Axis:
        kind = self.scope.dimension(symbol)
        name = f"{self.words(symbol)} {self.label(symbol)}".strip()
        return Axis(name, self.unit_name(kind), "value" if kind == RATIO else kind.name.partition(" (")[0])

    def stated(self, symbol: sp.Symbol, number: float) -> str:
        unit = self.unit_of(symbol)
        amount = number_latex(number / unit.size) + unit.latex() if unit else number_latex(number)
        return style.mathtext(f"{self.letter(symbol)} = {amount}")

    def letter(self, symbol: sp.Symbol) -> str:
        """A symbol in LaTeX. The eccentricity ratio is better known by its formula."""
        return self.label(S.e * S.c / S.r**2 if symbol == S.eccentricity_ratio else symbol)[1:-1]

    def unit_of(self, symbol: sp.Symbol) -> Unit | None:
        """The unit in which to state a symbol's value: that of its kind, except for a modulus."""
        unit = self.unit(self.scope.dimension(symbol))
        is_modulus = symbol.name.partition("_")[0] == S.E.name
        return Unit.of(gigapascal=1) if is_modulus and unit == Unit.of(megapascal=1) else unit
