"""What the column entries share."""

import inspect
from collections.abc import Callable
from typing import Any

from strutlab.catalogue.registry import Builder, taking
from strutlab.columns import Column
from strutlab.core.derivation import Derivation
from strutlab.core.values import Input
from strutlab.sections import Tabulated

ELASTIC = "Straight, centrally loaded and elastic."
BELOW_CRITICAL = "Elastic; {P} < {P_cr}."

Build = Callable[..., Column]

_SIZES = ("L", "E", "I", "EI", "A", "c", "section")


def with_column(build: Builder) -> Builder:
    """Hand a builder a stand-in for `Column` that already knows the length, material and section given.

    With `stressed=True` the column has a section, in symbols unless one was given.
    """

    def with_sizes(**givens: Input) -> Derivation:
        L, E, I, EI, A, c, section = (givens.pop(name, None) for name in _SIZES)

        def column(*, stressed: bool = False, **supports: Any) -> Column:
            if section is None and ((stressed and EI is None) or A is not None or c is not None):
                return Column(length=L, E=E, EI=EI, section=Tabulated(A=A, I=I, c=c), **supports)
            return Column(length=L, E=E, I=I, EI=EI, section=section, **supports)

        return build(column, **givens)

    with_sizes.__module__ = build.__module__
    _, *own = inspect.signature(build).parameters
    return taking((*_SIZES, *own), with_sizes)
