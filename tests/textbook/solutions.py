"""The register of solved problems. A solution takes a case's `given` values and returns its `expected` ones."""

import math
from types import SimpleNamespace

import strutlab as sl

SOLUTIONS = {}

FIXED = {"base": "fixed", "top": "fixed"}
CANTILEVER = {"base": "fixed", "top": "free"}
FIXED_PINNED = {"approx": {"K": 1 / math.sqrt(2)}, "exact": {"base": "fixed"}}


def solves(*ids):
    def register(solution):
        SOLUTIONS.update(dict.fromkeys(ids, solution))
        return solution

    return register


def values(derivation, *same, **renamed):
    """Some results, under their own names or under those that the case uses."""
    return {key: derivation.value(name) for key, name in (dict(zip(same, same, strict=True)) | renamed).items()}


def givens(case):
    """Pure numbers become floats. A value with a unit stays as it is printed."""
    pure = {key: text for key, text in case["given"].items() if " " not in text}
    return SimpleNamespace(**case["given"] | {key: sl.quantity(text).magnitude for key, text in pure.items()})
