"""Stiffness and carry-over: a unit turn of one end is a unit load on the analogous column there."""

import sympy as sp

from strutlab.analogy.column import AnalogousColumn
from strutlab.analogy.triples import dot
from strutlab.core import dimensions as dim
from strutlab.core.steps import say
from strutlab.core.symbols.registry import with_index


def write_stiffness(column: AnalogousColumn, *, clockwise: bool = False, shown: bool = True) -> None:
    """With `clockwise`, end moments have the signs of moment distribution."""
    layout, ledger, work = column.layout, column.ledger, column.work
    ends = layout.chain.walk[0], layout.chain.walk[-1]
    arms = {node: {name: _arm(column, name, node) for name in column.planes} for node in ends}
    if shown:
        ledger.show("The ends lie at these distances from the centroid", [a for n in ends for a in arms[n].values()])
    for near, far in (ends, ends[::-1]):
        name, stress = layout.name(near, far), column.stresses(sp.S.One, arms[near])
        at = {n: layout.reference * sp.Add(*(m * arms[n].get(axis, 1) for axis, m in stress.items())) for n in ends}
        symbol = work.coin(f"stiffness_{near}", with_index("k", near), f"stiffness at {near}", dim.ROTATIONAL_STIFFNESS)
        stiffness = ledger.put(symbol, at[near], result=f"stiffness_{near}")
        symbol = work.coin(
            f"carried_{name}", with_index("t", name), f"moment carried to {far}", dim.ROTATIONAL_STIFFNESS
        )
        carried = ledger.put(symbol, -at[far] if clockwise else at[far], result=f"carried_{name}")
        symbol = work.coin(f"carry_over_{name}", with_index(r"\gamma", name), "carry-over factor", dim.RATIO)
        factor = ledger.put(symbol, carried / stiffness, result=f"carry_over_{name}")
        if shown:
            words = "Turn {} through one radian with {} fixed. That puts a unit load on the column at {}, "
            words += "and the stress there is the stiffness"
            ledger.show(say(words, near, far, near), [stiffness], _unbalanced(column, stress, near, arms[near]))
            signs = "clockwise end moments" if clockwise else "sagging"
            words = "The stress at {} gives the moment carried over, with {} positive"
            ledger.show(say(words, far, signs), [carried, factor])


def _arm(column: AnalogousColumn, name: str, node: str) -> sp.Symbol:
    text = f"distance of {node} from the elastic centre"
    symbol = column.work.coin(f"arm_{name}_{node}", with_index(name, node), text, dim.SPAN)
    return column.ledger.put(symbol, column.arm(name, column.layout.place(node)), shown=False)


def _unbalanced(column: AnalogousColumn, stress: dict[str, sp.Expr], node: str, arms: dict[str, sp.Symbol]) -> sp.Expr:
    """The moment of the stress on the members, less that of the unit load, about the first axis."""
    axis = next(iter(arms))
    plane = [stress.get("", 0) - sum(stress[n] * column.centre[n] for n in arms), sp.S.Zero, sp.S.Zero]
    for name in arms:
        plane = [total + stress[name] * part for total, part in zip(plane, column.planes[name], strict=True)]
    moments = [dot(span.under(tuple(plane)), column.planes[axis]) for span in column.layout.spans]
    return sp.Add(*moments, -dot(column.planes[axis], column.layout.place(node)))
