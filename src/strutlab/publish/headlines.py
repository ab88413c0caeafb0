"""Pick out of a derivation the equations that belong on a formula sheet."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.special import is_searched
from strutlab.core.steps import Sentence, Table, eq, say

# What a reader looks for in a derivation that is not in the catalogue: the first group that it has.
_USUAL = (
    ("P_design", "P_safe", "P_failure", "sigma_failure"),
    ("y_max", "M_max", "sigma_max", "sigma_min"),
    ("P_cr", "K", "sigma_cr"),
    ("hoop_max", "hoop_min"),
    ("A", "r_min"),
)
_NO_WORDS = say("")


@dataclass(frozen=True)
class Item:
    """An equation, and any words that lead to it."""

    equation: sp.Eq
    lead: Sentence = _NO_WORDS


@dataclass(frozen=True)
class Headline:
    """`abbreviations` define the symbols that the items use."""

    derivation: Derivation
    items: tuple[Item, ...]
    abbreviations: tuple[sp.Eq, ...]
    tables: tuple[Table, ...]

    @property
    def equations(self) -> tuple[sp.Eq, ...]:
        return (*(each.equation for each in self.items), *self.abbreviations)


def headline(derivation: Derivation, names: Sequence[str] = ()) -> Headline:
    """`names` are results, or steps such as `#3`. Without them, the usual results or else the last step."""
    items: list[Item] = []
    tables: list[Table] = []
    for name in names or _usual_names(derivation):
        if name.startswith("#"):
            step = derivation.steps[int(name[1:]) - 1]
            items += map(Item, step.equations)
            tables += [step.table] if step.table else []
        else:
            items += _result(derivation, derivation._symbol(name))
    items = list({each.equation: each for each in items}.values())
    return Headline(derivation, tuple(items), _abbreviations(derivation, (e.equation for e in items)), tuple(tables))


def _usual_names(derivation: Derivation) -> list[str]:
    at_nodes = [name for name in derivation._results if name.startswith("M_") and f"dx_{name[2:]}" in derivation]
    groups = ([name for name in group if name in derivation] for group in (*_USUAL, at_nodes))
    last = [f"#{number}" for number, step in enumerate(derivation.steps, 1) if step.equations or step.table][-1:]
    return next(filter(None, groups), last)


def _result(derivation: Derivation, symbol: sp.Symbol) -> list[Item]:
    scope = derivation._scope
    formula = scope.definitions.get(symbol, symbol)
    if formula != symbol and formula in scope.definitions:  # another name for a quantity
        return _result(derivation, formula)
    implicit: list[Item] = []
    if not scope.givens or scope.open_in(symbol):
        if symbol in (S.P_cr, S.K) and any(is_searched(scope.definitions.get(s, s)) for s in scope.reached(symbol)):
            implicit = _characteristic(derivation, symbol)
        elif is_searched(formula):
            implicit = _solved_for(derivation, symbol)
    return implicit or [Item(eq(symbol, formula))]


def _solved_for(derivation: Derivation, symbol: sp.Symbol) -> list[Item]:
    """A root is known by the first equation on the board that it satisfies."""
    equations = (each for step in derivation.steps for each in step.equations)
    first = next((each for each in equations if each.has(symbol)), None)
    is_implicit = first is not None and not is_searched(first) and (first.lhs != symbol or first.rhs.has(symbol))
    return [Item(first, say("{} solves", symbol))] if is_implicit else []


def _characteristic(derivation: Derivation, symbol: sp.Symbol) -> list[Item]:
    """A critical load with no closed form is known by its equation, which is the step before the search."""
    steps, definitions = derivation.steps, derivation._scope.definitions
    at = next((n for n, step in enumerate(steps) if any(map(is_searched, step.equations))), 0)
    if not at or not steps[at - 1].equations:
        return []
    first, *others = steps[at - 1].equations
    items = [Item(first, say("{} is the least {} for which", S.P_cr, S.P)), *(Item(e, say("or")) for e in others)]
    if symbol == S.K:
        roots = {part.lhs: part.rhs for part in steps[at].sentence.parts if isinstance(part, sp.Eq)}
        formula = definitions[symbol].xreplace(roots)
        for k in sorted(first.free_symbols & definitions.keys(), key=str):
            formula = min(formula, formula * definitions[k] / k, key=sp.count_ops)
        items.append(Item(eq(symbol, formula), say("and then")))
    return items


def _abbreviations(derivation: Derivation, equations: Iterable[sp.Eq]) -> tuple[sp.Eq, ...]:
    """The definitions that some equations rest on, in the order in which they are first used."""
    scope, queue = derivation._scope, list(equations)
    defined, start = {each.lhs for each in queue}, len(queue)
    for equation in queue:
        for symbol in () if is_searched(equation) else sorted(equation.free_symbols - defined, key=str):
            formula = scope.definitions.get(symbol)
            if formula is not None and not (is_searched(formula) and scope.open_in(symbol)):
                defined.add(symbol)
                queue.append(eq(symbol, formula))
    return tuple(queue[start:])
