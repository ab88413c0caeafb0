"""Solve the junction equations, each of which ties one pressure to its two neighbours."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import sympy as sp

from strutlab.core.errors import InputError
from strutlab.cylinders.wall import FEW, MANY, ZERO, Wall


class Row(NamedTuple):
    """A junction opens by `own` times its pressure, less `inner` and `outer` times those of its neighbours."""

    inner: Any
    own: Any
    outer: Any


Causes = Mapping[sp.Expr, Sequence[sp.Expr]]


def influences(wall: Wall, rows: Sequence[Row], causes: Causes) -> dict[sp.Expr, list[sp.Expr]]:
    """The pressure at each junction for a unit of each cause, from the misfits that this unit makes."""
    causes = {cause: misfits for cause, misfits in causes.items() if cause is not ZERO}
    scope = wall.work.scope
    known = not any(scope.open_in(*each) for each in (*rows, *causes.values()))
    if wall.count > MANY and (not known or len(causes) > MANY + 1):
        raise InputError(
            f"With more than {MANY} tubes, the junction pressures are found in numbers. Give numbers for every "
            f"radius, E and nu, and leave no more than {MANY} interferences as symbols."
        )
    if wall.count > FEW and known:
        numbers = [Row(*map(scope.number, row)) for row in rows]
        solved = [_eliminate(numbers, [*map(scope.number, misfits)], float) for misfits in causes.values()]
    else:
        keep = sp.S if wall.count <= FEW else lambda each: wall.work.define(sp.Dummy(real=True), each)
        solved = [_eliminate(rows, misfits, keep) for misfits in causes.values()]
    tidy = sp.factor if wall.count <= FEW else sp.S
    return {cause: [*map(tidy, each)] for cause, each in zip(causes, solved, strict=True)}


def superposed(wall: Wall, per_unit: Causes) -> list[sp.Expr]:
    """The pressure at each junction from all the causes together."""
    return [
        wall.total(*(wall.product(cause, each[k - 1]) for cause, each in per_unit.items() if each[k - 1] != 0))
        for k in wall.junctions
    ]


def _eliminate(rows: Sequence[Row], misfits: Sequence[Any], keep: Callable[[Any], Any]) -> list[Any]:
    """Gauss's method, in floats or in symbols: sweep outwards, and then substitute back.

    `keep` may give each value a name, so that formulas do not grow from one junction to the next.
    """
    swept: list[tuple[Any, Any]] = [(0, 0)]
    for row, misfit in zip(rows, misfits, strict=True):
        carried, share = swept[-1]
        pivot = row.own - row.inner * share
        swept.append((keep((misfit + row.inner * carried) / pivot), keep(row.outer / pivot)))
    found: list[Any] = [0]
    for carried, share in swept[:0:-1]:
        found.append(keep(carried + share * found[-1]))
    return found[:0:-1]
