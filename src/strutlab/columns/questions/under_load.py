"""How does it bend under a thrust and side loads?"""

from collections.abc import Sequence

import sympy as sp

from strutlab.columns.layout import Layout
from strutlab.columns.limits import require_stable
from strutlab.columns.numeric.bridge import bent
from strutlab.columns.parts import Member
from strutlab.columns.questions.shared import Question, check_other_axis, lay_out, limit_height, start, title_of
from strutlab.columns.symbolic.bending import Bending, reaction_names
from strutlab.columns.symbolic.board import MOST_PIECES
from strutlab.columns.symbolic.critical import critical_load
from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.errors import UnstableError
from strutlab.core.steps import say
from strutlab.core.values import Value
from strutlab.core.working import Working
from strutlab.loads import Load

x = S.x


def bending(member: Member, other: Member | None, load: Value, loads: Sequence[Load]) -> Derivation:
    from strutlab.columns.symbolic.peaks import write_peaks  # which loads NumPy

    title = f"{title_of(member)}, bent under {'a pull' if _is_pull(load) else 'thrust'}"
    work, names = start(title, member, other, load, loads)
    thrust = _thrust(work, load)
    layout = lay_out(member, names, loads, stressed=True)
    P_cr = _stability_limit(work, layout, thrust)
    limit_height(work, layout)
    solver = Bending(work, layout, thrust) if len(layout.pieces) <= MOST_PIECES else None
    if not (solver and solver.write()):
        _by_joining(work, layout, thrust)
        solver = None
    write_peaks(work, layout, thrust, solver)
    if P_cr is not None and thrust != 0 and not _is_pull(load):
        named = "" if thrust.is_Symbol else say(", {},", thrust)
        work.show(say("All this holds while the thrust{} is below the critical load", named), P_cr)
        if other:
            check_other_axis(work, names, other, thrust)
    return work.finish(Question((member,), (layout,), tuple(loads), thrust))


def _is_pull(load: Value) -> bool:
    return bool(load.expr.could_extract_minus_sign())


def _thrust(work: Working, load: Value) -> sp.Expr:
    if load.number is None or load.number == 0:
        return load.expr
    return -work.given(S.T, -load, shared=True) if load.number < 0 else work.given(S.P, load, shared=True)


def _stability_limit(work: Working, layout: Layout, thrust: sp.Expr) -> sp.Symbol | None:
    """Define the critical load, if the column has one, and hold the thrust below it."""
    formula = critical_load(layout)
    if formula is sp.oo:
        return None
    P_cr = work.define(S.P_cr, formula, result="P_cr")
    require_stable(work, thrust, P_cr)
    _refuse_a_multiple(work, thrust, P_cr)
    for symbol in sorted(thrust.free_symbols, key=lambda each: each in (S.P, S.T)):
        if not (thrust / symbol).has(symbol):
            work.thrust = (symbol, P_cr / (-thrust if thrust.could_extract_minus_sign() else thrust) * symbol)
    return P_cr


def _by_joining(work: Working, layout: Layout, thrust: sp.Expr) -> None:
    numeric = bent(layout.without_fibres(), thrust)
    for usual in (S.y, S.slope, S.M, S.V):
        curve = numeric.function("curve", lambda solution, at, name=usual.name: getattr(solution, name)(at), x)
        work.define(usual, curve, result=usual.name)
    shown = [
        work.define(
            work.symbol(S.R, name), numeric.function("reaction", lambda s, i=index: s.reaction(i)), result=f"R_{name}"
        )
        for index, name in reaction_names(layout).items()
    ]
    for name, height in (("base", sp.S.Zero), ("top", layout.length)):
        moment = numeric.function("moment", lambda solution, at: solution.M(at), height)
        work.define(work.symbol(S.M, name), moment, result=f"M_{name}")
    if len(layout.pieces) > MOST_PIECES:
        method = say(
            "The column has {} uniform pieces, too many to write out. Take the exact solution of each, and find all "
            "their constants together from the supports and the joints",
            len(layout.pieces),
        )
    else:
        method = say(
            "These linear equations fix the constants. Their formulas are too long to print, so solve in numbers"
        )
    if work.number(shown[0]) is None:
        work.step(method)
    else:
        work.show(say("{}. The reactions at the ends are", method), shown[0], shown[-1])


def _refuse_a_multiple(work: Working, thrust: sp.Expr, P_cr: sp.Symbol) -> None:
    """A thrust such as `20*E*I/L**2` is known to buckle the column, though neither load is a number."""
    left_open = work.scope.open_in(thrust)
    if not left_open or left_open != work.scope.open_in(P_cr):
        return
    share = work.scope.expanded(thrust / P_cr)
    if not share.free_symbols and (multiple := work.number(share) or 0) >= 1:
        raise UnstableError(
            f"The thrust, {thrust}, is {multiple:.4g} times the critical load, so the column buckles. "
            "Use a smaller thrust."
        )
