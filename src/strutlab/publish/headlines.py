"""Pick out of a derivation the equations that belong on a formula sheet."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.special import Numeric, Root
from strutlab.core.steps import Sentence, eq, say

# What a reader looks for in a derivation that is not in the catalogue: the first group that it has.
_USUAL = (
    ("P_failure", "sigma_failure"),
    ("y_max", "M_max", "sigma_max", "sigma_min"),
    ("P_cr", "K", "sigma_cr"),
    ("hoop_max", "hoop_min"),
    ("A", "Ixx", "Iyy", "r_min"),
)

Item = sp.Eq | Sentence


@dataclass(frozen=True)
class Headline:
    """`items` are equations and the words between them; `abbreviations` define the symbols that those use."""

    derivation: Derivation
    items: tuple[Item, ...]
    abbreviations: tuple[sp.Eq, ...]


def headline(derivation: Derivation, names: Sequence[str] = ()) -> Headline:
    """`names` are results, or steps such as `#3`."""
    items: list[Item] = []
    for name in names or _usual_names(derivation):
        items += derivation.steps[int(name[1:]) - 1].equations if name[0] == "#" else _result(derivation, name)
    equations = [each for each in items if isinstance(each, sp.Eq)]
    unique = tuple(each for n, each in enumerate(items) if each not in items[:n])
    return Headline(derivation, unique, _abbreviations(derivation, equations))


def _usual_names(derivation: Derivation) -> list[str]:
    moments = [name for name in derivation._results if name.startswith("M_") and f"dx_{name[2:]}" in derivation]
    groups = ([name for name in group if name in derivation] for group in (*_USUAL, moments))
    last = [f"#{number}" for number, step in enumerate(derivation.steps, 1) if step.equations][-1:]
    return next(filter(None, groups), last)


def is_searched(formula: sp.Basic) -> bool:
    """Whether only a numerical method gives this."""
    return formula.has(Numeric) or any(root.free_symbols for root in formula.atoms(Root))


def _result(derivation: Derivation, name: str) -> list[Item]:
    scope, symbol = derivation._scope, derivation._symbol(name)
    formula = derivation._formula(name)
    if scope.number(symbol) is not None and scope.givens:
        return [eq(symbol, formula)]
    if symbol.name in ("P_cr", "K") and any(is_searched(scope.definitions.get(s, s)) for s in scope.reached(symbol)):
        return _characteristic(derivation, symbol) or [eq(symbol, formula)]
    return [eq(symbol, formula)]


def _characteristic(derivation: Derivation, symbol: sp.Symbol) -> list[Item]:
    """A critical load with no closed form is known by its equation, which is the step before the search."""
    steps, definitions = derivation.steps, derivation._scope.definitions
    at = next((n for n, step in enumerate(steps) if any(map(is_searched, step.equations))), 0)
    branches = steps[at - 1].equations if at else ()
    if not branches:
        return []
    first, *others = branches
    items: list[Item] = [say("{} is the least {} for which", S.P_cr, S.P), first]
    for other in others:
        items += [say("or"), other]
    if symbol.name == "K":
        roots = {part.lhs: part.rhs for part in steps[at].sentence.parts if isinstance(part, sp.Eq)}
        formula = definitions[symbol].xreplace(roots)
        for k in sorted(first.free_symbols & definitions.keys(), key=str):
            formula = min(formula, formula * definitions[k] / k, key=sp.count_ops)
        items += [say("and then"), eq(symbol, formula)]
    return items


def _abbreviations(derivation: Derivation, equations: Iterable[sp.Eq]) -> tuple[sp.Eq, ...]:
    """The definitions that some equations rest on, each after its first use."""
    scope, queue = derivation._scope, list(equations)
    defined, start = {each.lhs for each in queue}, len(queue)
    for equation in queue:
        if is_searched(equation):
            continue
        for symbol in sorted(equation.free_symbols - defined, key=str):
            if symbol in scope.definitions:
                defined.add(symbol)
                queue.append(eq(symbol, scope.definitions[symbol]))
    return tuple(queue[start:])
