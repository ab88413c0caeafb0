"""Apply linear conditions one at a time, as on a board, without ever dividing by something that may be zero."""

from collections.abc import Sequence
from functools import cache

import sympy as sp

from strutlab.core.algebra import Ring
from strutlab.core.algebra.ring import Polynomial

_MOST_TERMS = 300


class TooLongError(Exception):
    """The formulas have outgrown anything that a person could read."""


class Elimination:
    """Each condition in turn gives one unknown, in terms of those that are still open.

    It does so only if the unknown's coefficient is a product of symbols and `distances`. Any other coefficient
    vanishes at some load, so such a condition is held back for a determinant of the unknowns left `open`.
    """

    def __init__(
        self,
        residuals: Sequence[sp.Expr],
        unknowns: Sequence[sp.Symbol],
        distances: Sequence[sp.Expr],
        opaque: Sequence[sp.Expr],
    ) -> None:
        self._ring = Ring([*residuals, *unknowns, *distances], opaque)
        self._distances = [self._ring.fraction(each).numer for each in distances if each.is_Add]
        self._pivots: dict[sp.Symbol, Polynomial] = {}
        self._held: list[Polynomial] = []
        self.open = list(unknowns)
        self.solved: dict[sp.Symbol, sp.Expr] = {}
        self.gives = [self._apply(residual) for residual in residuals]
        """The unknown that each condition gave, or None if it was held back."""
        self._rows = [self._split(self._current(row)) for row in self._held]
        self.determinant = self._determinant()

    def _apply(self, residual: sp.Expr) -> sp.Symbol | None:
        row = self._current(self._ring.fraction(residual).numer)
        for unknown in self.open:
            coefficient = self._coefficient(row, unknown)
            if self._is_safe(coefficient):
                self.open.remove(unknown)
                self._pivots[unknown] = row
                rest = row.coeff_wrt(self._ring.index(unknown), 0)
                self.solved[unknown] = self._ring.expr(-rest) / self._ring.expr(coefficient)
                return unknown
        self._held.append(row)
        return None

    def matrix(self) -> list[list[sp.Expr]]:
        return [[self._ring.expr(entry) for entry in row[:-1]] for row in self._rows]

    def by_cramer(self) -> dict[sp.Symbol, sp.Expr]:
        """The open unknowns, where there are loads."""
        return {unknown: self._determinant(unknown) / self.determinant for unknown in self.open}

    def _determinant(self, replacing: sp.Symbol | None = None) -> sp.Expr:
        @cache
        def minor(columns: tuple[int, ...]) -> Polynomial:
            if not columns:
                return self._ring.ring.one
            row, total = self._rows[-len(columns)], self._ring.ring.zero
            for n, column in enumerate(columns):
                if row[column]:
                    total += (-1) ** n * _times(row[column], minor(columns[:n] + columns[n + 1 :]))
            return _bounded(self._ring.reduced(total))

        return self._ring.expr(minor(tuple(-1 if each == replacing else n for n, each in enumerate(self.open))))

    def _split(self, row: Polynomial) -> list[Polynomial]:
        """A condition as its coefficients, and then its right-hand side."""
        coefficients = [self._coefficient(row, unknown) for unknown in self.open]
        for unknown in self.open:
            row = row.coeff_wrt(self._ring.index(unknown), 0)
        return [*coefficients, -row]

    def _current(self, row: Polynomial) -> Polynomial:
        """A condition with every unknown found so far put in, and its harmless factors taken out."""
        for unknown, pivot in self._pivots.items():
            if share := self._coefficient(row, unknown):
                row = _times(row, self._coefficient(pivot, unknown)) - _times(pivot, share)
        row = _bounded(self._ring.reduced(row))
        may_vanish = {*range(2 * len(self._ring.angles)), *map(self._ring.index, self.open)}
        powers = tuple(0 if n in may_vanish else min(column) for n, column in enumerate(zip(*row, strict=True)))
        return self._without_distances(row.quo_term((powers, 1)).primitive()[1])

    def _without_distances(self, polynomial: Polynomial) -> Polynomial:
        for distance in self._distances:
            while len(polynomial) > 1 and not (parts := polynomial.div(distance))[1]:
                polynomial = parts[0]
        return polynomial

    def _is_safe(self, coefficient: Polynomial) -> bool:
        return not self._ring.has_waves(coefficient) and len(self._without_distances(coefficient)) == 1

    def _coefficient(self, row: Polynomial, unknown: sp.Symbol) -> Polynomial:
        return row.coeff_wrt(self._ring.index(unknown), 1)


def _bounded(polynomial: Polynomial) -> Polynomial:
    if len(polynomial) > _MOST_TERMS:
        raise TooLongError
    return polynomial


def _times(first: Polynomial, second: Polynomial) -> Polynomial:
    if len(first) * len(second) > 20 * _MOST_TERMS:
        raise TooLongError
    return first * second
