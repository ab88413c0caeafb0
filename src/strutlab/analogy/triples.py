"""Triples: what goes with 1, `x` and `y` in a plane of stress, or in a load and its two moments."""

from collections.abc import Sequence

import sympy as sp

Triple = tuple[sp.Expr, ...]

UNIT: Triple = (sp.S.One, sp.S.Zero, sp.S.Zero)

NOTHING: Triple = (sp.S.Zero,) * 3
UPWARD: Triple = (sp.S.Zero, sp.S.One, sp.S.Zero)
SIDEWAYS: Triple = (sp.S.Zero, sp.S.Zero, sp.S.One)


def dot(first: Triple, second: Triple) -> sp.Expr:
    return sp.Add(*(a * b for a, b in zip(first, second, strict=True) if a and b))


def added(*triples: Triple) -> Triple:
    return tuple(sp.Add(*parts) for parts in zip(*triples, strict=True))


def times(triple: Triple, factor: sp.Expr | int) -> Triple:
    return tuple(each * factor if each and factor else sp.S.Zero for each in triple)


def determinant(rows: Sequence[Triple]) -> sp.Expr:
    if not rows:
        return sp.S.One
    minors = ([(*row[:n], *row[n + 1 :]) for row in rows[1:]] for n in range(len(rows)))
    return sp.Add(*((-1) ** n * rows[0][n] * determinant(minor) for n, minor in enumerate(minors)))
