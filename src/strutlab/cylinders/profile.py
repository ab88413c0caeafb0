"""The numbers that a drawing of a cylinder needs."""

import random
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING, Any, NamedTuple

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.dimensions import RATIO, STRESS
from strutlab.core.errors import InputError
from strutlab.core.sampling import sample
from strutlab.core.scope import Scope
from strutlab.core.units import System
from strutlab.cylinders import lame
from strutlab.cylinders.cylinder import Cylinder, Pressurised
from strutlab.cylinders.wall import Field

if TYPE_CHECKING:
    from numpy.typing import NDArray


@dataclass(frozen=True)
class CylinderSubject:
    """What a derivation keeps for its drawing: the problem, and the symbols for its radii and constants."""

    problem: Pressurised
    radii: tuple[sp.Expr, ...]
    fit: tuple[Field, ...]
    working: tuple[Field, ...]


class Curves(NamedTuple):
    """One kind of stress across one tube."""

    fit: "NDArray[Any]"
    working: "NDArray[Any]"
    total: "NDArray[Any]"


class TubeProfile(NamedTuple):
    radius: "NDArray[Any]"
    hoop: Curves
    radial: Curves


@dataclass(frozen=True)
class Profile:
    """Numbers in newtons and metres, or in the caller's plain units if `system` is None.

    `contact` is the pressure of the fit at each junction.
    """

    radii: tuple[float, ...]
    inner: float
    outer: float
    contact: tuple[float, ...]
    tubes: tuple[TubeProfile, ...]
    system: System | None


def profile(source: Cylinder | Derivation, points: int = 41) -> Profile:
    """The stresses through the wall, at so many points in each tube.

    >>> float(profile(Cylinder([1, 2]).stresses(inner=3)).tubes[0].hoop.total[0])
    5.0
    """
    import numpy as np

    derivation = source.stresses() if isinstance(source, Cylinder) else source
    subject = derivation._subject
    if not isinstance(subject, CylinderSubject):
        raise InputError(f"{derivation.title!r} is not a derivation of the stresses in a cylinder.")
    loads = [subject.problem.inner.expr, subject.problem.outer.expr]
    needed = [*subject.radii, *loads, *(each for field in (*subject.fit, *subject.working) for each in field)]
    missing = derivation._scope.open_in(*needed)
    scope = _with_stand_ins(derivation._scope, subject, missing) if missing else derivation._scope

    def number(expr: sp.Expr) -> float:
        return scope.number(expr) or 0.0

    formulas = [sp.lambdify((lame.a, lame.b, lame.r), each) for each in (lame.solution().hoop, lame.solution().radial)]
    radii, tubes = tuple(map(number, subject.radii)), []
    for (inner, outer), *fields in zip(pairwise(radii), subject.fit, subject.working, strict=True):
        radius, curves = np.linspace(inner, outer, points), []
        off_axis = np.where(radius > 0, radius, outer)  # a solid shaft is under uniform stress
        for formula in formulas:
            fit, working = (formula(number(field.a), number(field.b), off_axis) for field in fields)
            curves.append(Curves(fit, working, fit + working))
        tubes.append(TubeProfile(radius, *curves))
    contact = tuple(float(-tube.radial.fit[-1]) for tube in tubes[:-1])
    return Profile(radii, number(loads[0]), number(loads[1]), contact, tuple(tubes), scope.system)


def _with_stand_ins(scope: Scope, subject: CylinderSubject, missing: frozenset[sp.Symbol]) -> Scope:
    """Numbers in the proportions of a textbook figure or, if the problem forbids those, any that it allows."""
    for numbers in (_proportioned(scope, subject, missing), sample(scope, random.Random(0))):
        trial = scope.defining({symbol: numbers.get(symbol, 1.0) for symbol in missing})
        if trial.is_possible():
            return trial
    raise InputError(f"To draw this cylinder, give numbers for: {', '.join(sorted(map(str, missing)))}.")


def _proportioned(scope: Scope, subject: CylinderSubject, missing: frozenset[sp.Symbol]) -> dict[sp.Symbol, float]:
    import numpy as np

    cylinder, count = subject.problem.cylinder, len(subject.fit)
    known = {k: size for k, radius in enumerate(subject.radii) if (size := scope.number(radius)) is not None}
    known = known if any(known.values()) else {**known, count: 2.0}
    known = {0: known[min(known)] / 2, count: 2 * known[max(known)]} | known
    radii = np.interp(range(count + 1), sorted(known), [known[k] for k in sorted(known)])
    given = [value.number for value in (subject.problem.inner, subject.problem.outer) if value.number]
    moduli = [value.number for value in cylinder.E if value and value.number]
    pressure = abs(given[0]) if given else moduli[0] / 2000 if moduli else 1.0
    modulus = moduli[0] if moduli else 2000 * pressure

    def symbols(*values: Any) -> frozenset[sp.Symbol]:
        return scope.open_in(*(value.expr for value in values if value))

    numbers = {}
    for symbol in missing:
        kind = scope.dimension(symbol).powers
        if kind == RATIO.powers:
            numbers[symbol] = 0.3
        elif symbol in symbols(*cylinder.E) or symbol.name.partition("_")[0] == S.E.name:
            numbers[symbol] = modulus
        elif kind == STRESS.powers:
            numbers[symbol] = pressure if symbol in symbols(subject.problem.inner) else pressure / 5
        elif symbol in symbols(*cylinder.interference or ()) or symbol.name.startswith(S.interference.name):
            numbers[symbol] = radii[-1] * pressure / modulus / count
        else:
            numbers[symbol] = (radii[-1] - radii[0]) / count
    for radius, size in zip(subject.radii, radii, strict=True):
        factor, symbol = scope.expanded(radius).as_coeff_Mul() if scope.open_in(radius) else (1, radius)
        if symbol in missing:
            numbers[symbol] = size / float(factor)
    return numbers
