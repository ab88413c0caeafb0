"""Work out the dimension of a caller's own symbol from the arguments in which it stands."""

from collections.abc import Iterable, Mapping
from fractions import Fraction

import sympy as sp

from strutlab.core.dimensions import ANGLE, Dimension, dimension
from strutlab.core.symbols.registry import meaning_of
from strutlab.core.values import Value


def inferred_dimensions(values: Iterable[Value]) -> dict[sp.Symbol, tuple[Dimension, Value]]:
    """The kind of each of the caller's symbols, from the arguments in which it stands, and one such argument."""
    found: dict[sp.Symbol, tuple[Dimension, Value]] = {}
    terms = [(t, v) for v in values if v.formula is not None for t in sp.Add.make_args(v.formula.expand())]
    terms.sort(key=lambda pair: not pair[1].expr.is_Symbol)
    while True:
        unsettled = []
        for term, value in terms:
            for function in term.atoms(sp.sin, sp.cos, sp.tan):
                found |= {angle: (ANGLE, value) for angle in function.args if angle.is_Symbol}
            powers = {s: p for s, p in term.as_powers_dict().items() if s.is_Symbol and p.is_Rational}
            unknown = sorted(powers.keys() - found.keys(), key=str)
            if len(unknown) == 1:
                found[unknown[0]] = _remainder(value.dimension, powers, unknown[0], found), value
            unsettled += [(symbol, value) for symbol in unknown if len(unknown) > 1]
        # Where a term has several unknowns, as in W/L, a symbol's usual meaning settles one of them.
        usual = [(s, meaning_of(s.name), value) for s, value in unsettled if s not in found]
        settled = next(((s, (m.dimension, value)) for s, m, value in usual if m), None)
        if settled:
            found[settled[0]] = settled[1]
        elif len(usual) == len(unsettled):
            return found


def _remainder(
    whole: Dimension,
    powers: Mapping[sp.Symbol, sp.Rational],
    unknown: sp.Symbol,
    found: Mapping[sp.Symbol, tuple[Dimension, Value]],
) -> Dimension:
    force, length = (Fraction(power) for power in whole.powers)
    for symbol, power in powers.items():
        if symbol != unknown:
            force -= found[symbol][0].force * Fraction(power.p, power.q)
            length -= found[symbol][0].length * Fraction(power.p, power.q)
    own = Fraction(powers[unknown].p, powers[unknown].q)
    return whole if (force / own, length / own) == whole.powers else dimension(force / own, length / own)
