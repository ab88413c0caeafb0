"""Believable numbers for open symbols, and the ranges over which to vary them."""

import math
import random
from collections.abc import Iterator, Mapping, Sequence

import numpy as np
import sympy as sp

from strutlab.core import dimensions as dim
from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.errors import InputError, UnstableError
from strutlab.core.printing.notation import Notation, NotationLike
from strutlab.core.scope import Scope
from strutlab.core.units import system_for
from strutlab.core.values import Input, Value, common_units, read
from strutlab.draw.plots.example import Example

Ranges = Mapping[str, Sequence[Input]]

# In newtons and metres: a steel strut 3 m long, a masonry pier, a small dam and a steel tube. "" is for other names.
_TYPICAL: Mapping[dim.Dimension, Mapping[str, float]] = {
    dim.RATIO: {
        "": 1,
        "slenderness": 100,
        "slenderness_1": 60,
        "slenderness_2": 120,
        "nu": 0.3,
        "eta": 0.25,
        "eccentricity_ratio": 0.4,
        "alpha": 0.34,
        "a": 1 / 7500,
        "rigidity_ratio": 2,
    },
    dim.ANGLE: {"": math.radians(5)},
    dim.SPAN: {"": 1, "L": 3, "L_1": 1.5, "L_2": 1.5, "h": 2, "height": 12, "water": 10, "base": 7, "crest": 2},
    dim.LENGTH: {
        **{"": 0.05, "e": 0.01, "C_0": 0.01, "r": 0.03, "b": 0.3, "d": 0.4, "D": 0.5, "ex": 0.02, "ey": 0.06},
        **{
            "t": 0.01,
            "r_mean": 0.5,
            "wall": 0.02,
            "interference": 5e-5,
            "r_inner": 0.1,
            "r_junction": 0.15,
            "r_outer": 0.2,
        },
        **{"d_inner": 0.2, "d_junction": 0.3, "d_outer": 0.4},
    },
    dim.AREA: {"": 2e-3, "A_c": 0.09},
    dim.INERTIA: {"": 2e-6, "I_1": 4e-6, "Ixx": 4e-6, "Ixy": 1e-6},
    dim.FORCE: {"": 1e4, "P": 3e5, "P_1": 4e5, "P_2": 2.5e5, "T": 3e5},
    dim.MOMENT: {"": 5e3},
    dim.ROTATIONAL_STIFFNESS: {"": 5e5},
    dim.RIGIDITY: {"": 4e5},
    dim.LINE_LOAD: {"": 5e3, "kappa": 1e6},
    dim.STRESS: {
        "": 250e6,
        "E": 200e9,
        "sigma_c": 320e6,
        "p_inner": 60e6,
        "p": 10e6,
        "c_1": 1e6,
        "f_ck": 25e6,
        "sigma_cc": 6e6,
        "sigma_sc": 130e6,
    },
    dim.UNIT_WEIGHT: {"": 24e3, "gamma_water": 1e4},
}
_RANGES = {"slenderness": (0.0, 250.0), "nu": (0.0, 0.5)}
_EITHER_WAY = ("ex", "ey", "Ixy")
_MOST_TRIALS = 300


def example_of(derivation: Derivation, notation: NotationLike = None, ranges: Ranges | None = None) -> Example:
    """The derivation with numbers that it allows.

    The caller's `ranges` for some symbols count, like the givens, in choosing between units and plain numbers.
    """
    scope = derivation._scope
    ends = _read_ranges(derivation, ranges or {})
    stated = [*scope.inputs, *(value for values in ends.values() for value in values)]
    units, plain = common_units(stated), any(value.is_plain for value in stated)
    system = None if plain else system_for(units)
    sized = {**scope.givens, **{symbol: values[-1] for symbol, values in ends.items() if values}}
    bare = Example(derivation, {}, system, Notation.of(notation).within(scope.meanings))
    if bare.notation.letters:
        bare.notation.refuse_clashes(derivation._names(), repr(derivation.title))
    symbols = sorted(
        (scope.open_in(*(value.expr for value in scope.inputs)) | {*derivation._open().values()})
        - coordinates(derivation),
        key=str,
    )
    for numbers in _trials(scope, symbols, _scales(scope, sized, plain), plain):
        example = bare.moved(numbers)
        fault = example.broken()
        if fault is None or fault.error is UnstableError:
            example = with_modest_thrust(example)
            if example.broken() is None:
                return example
    raise InputError(f"To draw {derivation.title!r}, give numbers for: {', '.join(map(str, symbols))}.")


def with_modest_thrust(example: Example) -> Example:
    """The example with its thrust, if that is open, at about two fifths of the critical load."""
    critical = example.critical()
    if critical is None or critical[0] not in example.numbers:
        return example
    return example.moved({critical[0]: rounded(0.4 * abs(critical[1]))})


def _read_ranges(derivation: Derivation, ranges: Ranges) -> dict[sp.Symbol, list[Value]]:
    scope = derivation._scope
    symbols = {each.name: each for each in (*derivation._open().values(), *scope.known)}
    return {
        symbols[name]: [read(raw, scope.dimension(symbols[name]), name, "any") for raw in given]
        for name, given in ranges.items()
        if name in symbols
    }


def coordinates(derivation: Derivation) -> set[sp.Symbol]:
    """The open symbols that name a place in the model, and no property of it."""
    if derivation._subject is None:
        return set()
    stated = derivation._scope.open_in(*(value.expr for value in derivation._scope.inputs))
    return {S.x, S.y, S.s, S.radius} - stated


def rounded(number: float, figures: int = 2) -> float:
    return float(f"{number:.{figures}g}")


def _typical(name: str, kind: dim.Dimension) -> float:
    alike = [_TYPICAL.get(kind, {}), *(table for each, table in _TYPICAL.items() if each.powers == kind.powers)]
    for key in (name, name.rpartition("_")[0] or name, name.partition("_")[0], ""):
        for table in alike:
            if key in table:
                return table[key]
    return float(1e4**kind.force * 0.1**kind.length) * (0.25 if name in _EITHER_WAY else 1)


def _trials(
    scope: Scope, symbols: list[sp.Symbol], scales: tuple[float, float], plain: bool
) -> Iterator[dict[sp.Symbol, float]]:
    """The typical numbers, then the same in scale with those given, and then ever wider guesses."""
    kinds = {symbol: scope.dimension(symbol) for symbol in symbols}
    usual = {symbol: _typical(symbol.name, kind) for symbol, kind in kinds.items()}
    force, length = scales
    scaled = {
        symbol: rounded(usual[symbol] * force ** float(kind.force) * length ** float(kind.length))
        if kind.has_unit
        else usual[symbol]
        for symbol, kind in kinds.items()
    }
    if not plain:
        yield usual
    yield scaled
    dice = random.Random(0)
    for trial in range(_MOST_TRIALS if symbols else 0):
        spread = 0.2 + trial / 100
        yield {symbol: rounded(each * 10 ** dice.uniform(-spread, spread)) for symbol, each in scaled.items()}


def _scales(scope: Scope, sized: Mapping[sp.Symbol, Value], plain: bool) -> tuple[float, float]:
    """The factors on force and length that bring the typical numbers nearest to those given."""
    given = {symbol: value for symbol, value in sized.items() if value.number and value.dimension.has_unit}
    given = {symbol: value for symbol, value in given.items() if math.isfinite(value.number or 0)}
    if not given:
        return 1.0, 1.0
    powers = np.array([value.dimension.powers for value in given.values()], dtype=float)
    logs = [math.log10(abs(v.number or 1) / _typical(s.name, scope.dimension(s))) for s, v in given.items()]
    if plain:
        exponents = np.linalg.lstsq(powers, logs)[0]
        return 10.0 ** round(float(exponents[0])), 10.0 ** round(float(exponents[1]))
    length = 10 ** np.linalg.lstsq(powers @ [[2.0], [1.0]], logs)[0][0]  # the material stays the same
    return float(length**2), float(length)


def range_of(example: Example, symbol: sp.Symbol) -> tuple[float, float]:
    """Where to vary an open symbol: round its present value, and for a thrust up to the critical load."""
    now, scope, critical = example.numbers[symbol], example.scope, example.critical()
    kind = scope.dimension(symbol)
    if critical and critical[0] == symbol:
        return (0.0, critical[1]) if critical[1] > 0 else (0.0, max(-4 * critical[1], 1.5 * now))
    if symbol.name in _RANGES:
        low, high = _RANGES[symbol.name]
        return low, max(high, 1.2 * now)
    if kind == dim.ANGLE:
        return 0.0, math.radians(85)
    now = now or _typical(symbol.name, kind)
    if symbol.name in _EITHER_WAY:
        return -4 * abs(now), 4 * abs(now)
    if (stem := symbol.name.partition("_")[0]) in ("kappa", "mu", "G"):
        return now / 20 if stem == "G" else 0.0, 4 * now
    if scope.sign(symbol) == "positive":
        return now / 4 if kind == dim.INERTIA else now * 0.4, 2 * now
    return min(0.0, 2.5 * now), max(0.0, 2.5 * now)
