"""A cylinder as it stands on the board: the symbols for its radii and materials, and formulas in terms of them."""

from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise
from typing import Any, NamedTuple

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.dimensions import LENGTH
from strutlab.core.errors import InputError
from strutlab.core.steps import Amount, at_most, below, say
from strutlab.core.symbols.registry import MEANINGS, with_index
from strutlab.core.values import values_in
from strutlab.core.working import Working
from strutlab.cylinders import lame
from strutlab.cylinders.cylinder import Pressurised, Values

FEW = 3
"""Up to this many tubes, every formula is written out."""

MANY = 12
"""Beyond this many tubes, speed matters more than the look of a formula."""

ZERO = sp.S.Zero
_SPARE_LETTERS = {S.lame_a: "A", S.lame_b: "B", S.radius: r"\rho"}


class Field(NamedTuple):
    """Lamé's constants for one tube under one loading."""

    a: sp.Expr
    b: sp.Expr


class Wall:
    """Tubes and junctions are counted from 1 at the bore, so tube `k` runs from `radii[k - 1]` to `radii[k]`."""

    def __init__(self, work: Working, problem: Pressurised) -> None:
        self.work, self.cylinder = work, problem.cylinder
        self.count = len(self.cylinder.E)
        self.tubes, self.junctions = range(1, self.count + 1), range(1, self.count)
        self.closed = self.cylinder.ends == "closed"
        self._callers = {symbol.name for value in values_in(problem) for symbol in value.expr.free_symbols}
        if reserved := self._callers & {symbol.name for symbol in (*_SPARE_LETTERS, S.axial, S.axial_strain)}:
            raise InputError(f"The symbol {min(reserved)} has its own meaning in a cylinder. Use another name.")
        for symbol in _SPARE_LETTERS:
            self._keep_apart(symbol, symbol, "")
        self.radii = self._radii()
        self.inner = ZERO if problem.inner.number == 0 else work.given(S.p_inner, problem.inner)
        self.outer = ZERO if problem.outer.number == 0 else work.given(S.p_outer, problem.outer)
        self.E, self.nu = self._property(S.E, self.cylinder.E), self._property(S.nu, self.cylinder.nu)
        self.one_material = len({*self.E.values()}) == len({*self.nu.values()}) == 1
        self.shown: set[sp.Symbol] = set()
        self._require_sense()

    # Formulas

    def put(self, formula: sp.Expr, values: Mapping[Any, sp.Expr]) -> sp.Expr:
        """A formula for any tube, made particular."""
        if self.count <= MANY:
            return formula.xreplace(values)
        zeros = {symbol: value for symbol, value in values.items() if value is ZERO}
        return _unevaluated(formula.xreplace(zeros) if zeros else formula, values)

    def total(self, *terms: sp.Expr) -> sp.Expr:
        return sp.Add(*(term for term in terms if term is not ZERO), evaluate=self.count <= MANY)

    def product(self, *factors: Any) -> sp.Expr:
        return sp.Mul(*factors, evaluate=self.count <= MANY)

    def batched(self, residuals: Sequence[sp.Expr]) -> Sequence[sp.Expr]:
        """A long list of residuals is checked as one sum, with weights that keep errors from cancelling."""
        if self.count <= MANY:
            return residuals
        return [self.total(*(self.product(len(residuals) + n, each) for n, each in enumerate(residuals)))]

    def stress(self, formula: sp.Expr, field: Field, radius: sp.Expr) -> sp.Expr:
        """One of Lamé's formulas for a tube, at some radius."""
        return self.put(formula, {lame.a: field.a, lame.b: field.b, lame.r: radius if field.b is not ZERO else lame.r})

    def field(self, first: int, last: int, inner: sp.Expr, outer: sp.Expr, index: str) -> Field:
        """Define the constants of the wall between two faces, from the pressures on them."""
        faces = {lame.R_IN: self.radii[first], lame.R_OUT: self.radii[last], lame.P_IN: inner, lame.P_OUT: outer}
        return self.name_field(Field(*(self.put(formula, faces) for formula in lame.constants())), index)

    def name_field(self, field: Field, index: str) -> Field:
        return Field(self.name(lame.a, index, field.a), self.name(lame.b, index, field.b))

    def name(self, usual: sp.Symbol, index: int | str, formula: sp.Expr) -> sp.Expr:
        """A symbol for a formula, unless the formula is zero."""
        return ZERO if formula is ZERO else self.define(usual, index, formula)

    def define(self, usual: sp.Symbol, index: int | str, formula: sp.Expr, result: str | None = None) -> sp.Symbol:
        symbol = self.work.symbol(usual, index or None)
        self._keep_apart(symbol, usual, str(index))
        return self.work.define(symbol, formula, result=result)

    def junction_index(self, k: int) -> str:
        """A lone junction needs no number."""
        return str(k) if self.count > 2 else ""

    def _keep_apart(self, symbol: sp.Symbol, usual: sp.Symbol, index: str) -> None:
        """Give up the letters a, b and r if the caller has them, as for the radii."""
        if self._callers & ({"r"} if usual == S.radius else {"a", "b"}) and usual in _SPARE_LETTERS:
            meaning = MEANINGS[usual.name]
            self.work.describe(symbol, with_index(_SPARE_LETTERS[usual], index), meaning.text, meaning.dimension)

    # Givens

    def _radii(self) -> list[sp.Expr]:
        cylinder, work = self.cylinder, self.work
        faces, walls = cylinder._faces, cylinder.thickness
        known = [k for k, value in enumerate(faces) if value is not None or walls is None] or [0]
        radii, found = {}, []
        for k in known:
            radius, diameter, index = self._face_symbols(k)
            if k == 0 and cylinder._is_solid:
                radii[k] = ZERO
            elif cylinder.diameters is None:
                radii[k] = work.given(radius, faces[k], index or None)
            else:
                radii[k] = self.define(radius, index, work.given(diameter, faces[k], index or None) / 2)
                found.append(radii[k])
        if walls is not None:
            t = [work.given(S.wall, value, k if self.count > 1 else None) for k, value in enumerate(walls, 1)]
            if self.count > MANY:  # add up the numbers now, so that no radius depends on a long chain of others
                t = [value.expr if value else each for value, each in zip(walls, t, strict=True)]
            start, depths = known[0], [ZERO, *accumulate(t)]
            for k in range(self.count + 1):
                if k != start:
                    radius, _, index = self._face_symbols(k)
                    radii[k] = self.define(radius, index, radii[start] + (depths[k] - depths[start]))
                    found.append(radii[k])
        if found and self.count <= MANY:
            work.show("Work with the radii", *found)
        return [radii[k] for k in range(self.count + 1)]

    def _face_symbols(self, k: int) -> tuple[sp.Symbol, sp.Symbol, str]:
        if 0 < k < self.count:
            return S.r_junction, S.d_junction, self.junction_index(k)
        return (S.r_outer, S.d_outer, "") if k else (S.r_inner, S.d_inner, "")

    def _property(self, usual: sp.Symbol, values: Values) -> dict[int, sp.Expr]:
        if len({None if value is None else value.expr for value in values}) == 1:
            return dict.fromkeys(self.tubes, self.work.given(usual, values[0]))
        return {k: self.work.given(usual, value, k) for k, value in enumerate(values, 1)}

    def _require_sense(self) -> None:
        """Bind the numbers that arrive later to the limits that the model has checked for the others."""
        work, scope = self.work, self.work.scope
        if self.cylinder.thickness is not None and not self.cylinder._is_solid:
            words = "The walls are too thick: they leave the bore a radius of {}. It must be positive."
            work.require(below(0, self.radii[0]), say(words, Amount(self.radii[0], LENGTH)))
        if self.cylinder.thickness is None:
            for inner, outer in pairwise(self.radii):
                if scope.open_in(inner, outer):
                    words = "The radii must increase from the bore outwards, but {} is not greater than {}."
                    work.require(below(inner, outer), say(words, Amount(outer, LENGTH), Amount(inner, LENGTH)))
        for nu in dict.fromkeys(self.nu.values()):
            if scope.open_in(nu):
                work.require(at_most(nu, sp.S.Half), say("Poisson's ratio {} must be from 0 to 0.5.", nu))
        bore, outside = self.radii[0], self.radii[-1]
        within = say("radius must lie in the wall, from {} to {}.", Amount(bore, LENGTH), Amount(outside, LENGTH))
        work.given(S.radius, None)
        work.require(at_most(bore, S.radius), within)
        work.require(at_most(S.radius, outside), within)


def _unevaluated(expr: sp.Expr, values: Mapping[Any, sp.Expr]) -> sp.Expr:
    """As `xreplace`, but many times faster, since SymPy does not look for anything to tidy."""
    if expr.is_Atom:
        return values.get(expr, expr)
    args = [_unevaluated(arg, values) for arg in expr.args]
    return sp.Pow(*args, evaluate=False) if expr.is_Pow else expr._from_args(args, is_commutative=True)


def joined_index(*parts: str) -> str:
    return "_".join(filter(None, parts))


def listed_numbers(numbers: range) -> list[int]:
    """The tubes or junctions that a table has room for."""
    return list(numbers) if len(numbers) <= MANY else [*numbers[:3], *numbers[-3:]]
