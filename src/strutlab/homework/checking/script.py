"""Find the stages of a hand derivation among the steps of the toolkit's own."""

from dataclasses import dataclass, replace
from itertools import product

import sympy as sp
from sympy.core.function import AppliedUndef

from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.errors import InputError
from strutlab.core.symbols.registry import named
from strutlab.homework.checking.vocabulary import ours, swapped

CURVATURE = named("y''")
_REACTIONS = (S.H, S.M_0, S.delta)


@dataclass(frozen=True)
class Script:
    """The working for the lowest length of a column, in plain symbols `y` and `y''`.

    `conditions` are the end conditions that settle the constants. `known` holds each reaction that the loads
    determine. `bow` holds the initial shape and its curvature, by name.
    """

    moment: sp.Expr
    general: sp.Expr
    conditions: tuple[sp.Eq, ...]
    known: dict[sp.Symbol, sp.Expr]
    bow: dict[str, sp.Expr]
    is_buckling: bool
    assumes_symmetry: bool = False

    @classmethod
    def of(cls, derivation: Derivation) -> "Script":
        scope, equations = derivation._scope, [each for step in derivation.steps for each in step.equations]
        moment = next((each for each in equations if each.has(sp.Derivative)), None)
        shapes = {each.lhs: each.rhs for each in reversed(equations) if isinstance(each.lhs, AppliedUndef)}
        y = next((each for each in shapes if moment is not None and moment.has(each) and each.name != "y_0"), None)
        if moment is None or y is None or S.k not in scope.definitions or not shapes[y].has(named("C_2")):
            raise InputError(
                f"{derivation.title!r} cannot be checked in stages. Use the buckling or bending of a uniform column."
            )
        bow = {
            f"y_0{marks}": shapes[f].diff(S.x, len(marks)) for f in shapes if f.name == "y_0" for marks in ("", "''")
        }
        swaps = {named(name): each for name, each in bow.items()}
        swaps |= {named(y.name): S.y, named(y.name + "''"): CURVATURE}
        is_buckling = "M_max" not in derivation
        conditions = (
            piece
            for step in derivation.steps
            if not is_buckling or any(each.lhs in (named("C_1"), named("C_2")) for each in step.equations)
            for piece in step.sentence.pieces()
            if isinstance(piece, sp.Eq) and {each.name for each in piece.atoms(AppliedUndef)} == {y.name}
        )
        known = {each: scope.expanded(each, scope.givens) for each in _REACTIONS if each in scope.definitions}
        residual = ours(moment.lhs - moment.rhs).xreplace(swaps)
        return cls(residual, shapes[y], tuple(conditions), {} if is_buckling else known, bow, is_buckling)

    def readings(self) -> list["Script"]:
        """This script, and the same with each choice that is the student's to make: signs, and which reaction."""
        unknowns = [each for each in _REACTIONS if self.moment.has(each)]
        scripts = [self]
        if self.is_buckling and unknowns == [S.H]:
            scripts.append(self._with({S.H: S.M_0 / S.L}))
        if self.is_buckling and unknowns == [S.H, S.M_0]:
            scripts.append(replace(self._with({S.H: sp.S.Zero}), assumes_symmetry=True))
        signs = product((1, -1), repeat=len(_REACTIONS))
        flips = [{each: sign * each for each, sign in zip(_REACTIONS, choice, strict=True)} for choice in signs]
        found = {each.moment: each for flip in reversed(flips) for each in (script._with(flip) for script in scripts)}
        readings = sorted(found.values(), key=lambda each: each.moment != self.moment)
        if self.is_buckling and unknowns == [S.H]:  # the part below the cut has both reactions, tied by statics
            with_force = [each for each in readings if each.moment.has(S.H)]
            readings += [replace(each, known={S.M_0: sign * S.H * S.L}) for each in with_force for sign in (1, -1)]
        return readings

    def _with(self, swaps: dict[sp.Symbol, sp.Expr]) -> "Script":
        return replace(
            self,
            moment=self.moment.xreplace(swaps),
            general=self.general.xreplace(swaps),
            conditions=tuple(swapped(each, swaps) for each in self.conditions),
            known={each: -value if swaps.get(each) == -each else value for each, value in self.known.items()},
        )


def characteristic_equation(derivation: Derivation) -> sp.Eq:
    """The equation in `k` whose roots are all the critical loads."""
    lone = [step.equation for step in derivation.steps if len(step.equations) == 1]
    found = [each for each in lone if _is_characteristic(each)]
    if not found:
        raise InputError(f"{derivation.title!r} has no characteristic equation. Use the buckling of a column.")
    return found[-1]


def _is_characteristic(equation: sp.Eq) -> bool:
    has_load = any(symbol.name.partition("_")[0] == "k" for symbol in equation.free_symbols)
    return has_load and not equation.lhs.is_Symbol and not equation.has(S.x, sp.Determinant)
