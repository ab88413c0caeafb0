"""A problem's model, right or mistaken: derived once in symbols, and then evaluated for each student."""

import inspect
import math
import warnings
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any

from strutlab.core.derivation import Derivation
from strutlab.core.errors import InputError, StrutlabError, StrutlabWarning
from strutlab.core.symbols.registry import named
from strutlab.homework.checking.hand_values import HAND_VALUES, uses_root
from strutlab.homework.definitions import Definition, Rewrite, Slip

Numbers = Mapping[str, Any]
"""Quantities, and plain floats for ratios. Either may hold an array, with one element for each student."""


def read_numbers(drawn: Mapping[str, str]) -> dict[str, Any]:
    from strutlab.core.typed import read_quantity

    quantities = {name: read_quantity(text, None, name) for name, text in drawn.items()}
    return {name: each if each.unit_items() else each.magnitude for name, each in quantities.items()}


def derived(definition: Definition, numbers: Numbers, slip: Slip | None = None) -> Derivation:
    """The model solved afresh, for numbers or for symbols."""
    derivation = definition.model(**_changed(numbers, slip))
    if not isinstance(derivation, Derivation):
        kind = type(derivation).__name__
        raise InputError(f"The model of {definition.name!r} must return a Derivation, not a {kind}.")
    return _rewritten(derivation, slip.rewrite) if slip and slip.rewrite else derivation


@lru_cache(maxsize=2048)
def general(definition: Definition, slip: Slip | None = None) -> Derivation | None:
    """The model with every number left a symbol, or None for one that can only be solved in numbers."""
    if slip and slip.changes.keys() <= definition.numbers.keys():
        right = general(definition, None)
        return _rewritten(right, slip.rewrite) if right and slip.rewrite else right
    symbols = {name: named(name) for name in definition.numbers}
    options = {name: each for name, each in slip.changes.items() if name not in symbols} if slip else {}
    if not symbols:
        return derived(definition, symbols, slip)
    try:
        return derived(definition, symbols, slip and Slip(slip.message, rewrite=slip.rewrite, **options))
    except (StrutlabError, TypeError, AttributeError):
        return None


def values(definition: Definition, numbers: Numbers, slip: Slip | None = None, *, by_hand: bool = True) -> list[Any]:
    """The model's answer, and then the same with each hand value of the fixed-pinned root, where those count."""
    find = slip.find if slip and slip.find else definition.find
    derivation = general(definition, slip) or derived(definition, numbers, slip)
    variants = [derivation]
    if by_hand and not definition.exact_root and any(map(uses_root, derivation._scope.definitions.values())):
        variants += [_rewritten(derivation, rewrite) for rewrite in HAND_VALUES]
    if general(definition, slip) is None:
        return [each.value(find) for each in variants]
    arguments = {name: each for name, each in _changed(numbers, slip).items() if name in derivation._open()}
    return [each.function(find)(**arguments) for each in variants]


def mistaken_values(definition: Definition, numbers: Numbers, slip: Slip) -> list[Any]:
    """As `values`, but none if the mistaken model buckles or cannot be built with these numbers."""
    if slip.find and (derivation := general(definition, slip)):
        derivation._symbol(slip.find)  # a misspelt result is the author's fault, and must not pass unseen
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", StrutlabWarning)
        try:
            found = values(definition, numbers, slip)
        except StrutlabError:
            return []
    return [each for each in found if math.isfinite(getattr(each, "magnitude", each))]


def _changed(numbers: Numbers, slip: Slip | None) -> dict[str, Any]:
    arguments = dict(numbers)
    for name, change in slip.changes.items() if slip else ():
        if name in numbers and isinstance(change, str):
            change = read_numbers({name: change})[name]
        if inspect.isfunction(change):
            change = change(**{each: numbers[each] for each in inspect.signature(change).parameters})
        arguments[name] = change
    return arguments


def _rewritten(derivation: Derivation, rewrite: Rewrite) -> Derivation:
    definitions = {symbol: rewrite(formula) for symbol, formula in derivation._scope.definitions.items()}
    return replace(derivation, _scope=replace(derivation._scope, definitions=definitions))
