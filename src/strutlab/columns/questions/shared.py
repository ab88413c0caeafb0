"""What both questions begin and end with."""

from collections.abc import Sequence
from dataclasses import dataclass

import sympy as sp

from strutlab.columns.assembly import assemble
from strutlab.columns.layout import Layout
from strutlab.columns.parts import Member
from strutlab.columns.planes import require_one_plane
from strutlab.columns.symbolic.board import MOST_PIECES
from strutlab.columns.symbolic.critical import critical_load
from strutlab.columns.takers import Floats, OpenSymbolError, Symbols
from strutlab.core import symbols as S
from strutlab.core.dimensions import FORCE, SPAN
from strutlab.core.errors import InputError
from strutlab.core.steps import Amount, at_most, below, say
from strutlab.core.values import values_in
from strutlab.core.working import Working
from strutlab.loads import Load

x = S.x


@dataclass(frozen=True)
class Question:
    """What was asked, for a drawing. `layouts` are in the derivation's symbols, one for each axis that was solved.

    `thrust` is negative for a pull, and None if the question was buckling.
    """

    members: tuple[Member, ...]
    layouts: tuple[Layout, ...]
    loads: tuple[Load, ...] = ()
    thrust: sp.Expr | None = None
    mode: int = 1


def lay_out(member: Member, names: Symbols, loads: Sequence[Load] = (), *, stressed: bool = False) -> Layout:
    """In symbols if there are few enough pieces to write out, and otherwise in floats."""
    try:
        floats = assemble(member, Floats(), loads, stressed=stressed)
        if len(floats.pieces) > MOST_PIECES:
            names.work.settle(S.L, sp.Float(floats.length, 17))
            return floats.map(lambda number: sp.Float(number, 17) if number else sp.S.Zero)
    except OpenSymbolError as symbol:
        count = max(len(member.segments), len({*member.hinges, *(brace.at for brace in member.braces)}) - 1)
        layout = assemble(member, names, loads, stressed=stressed) if count <= MOST_PIECES else None
        if layout is None or len(layout.pieces) > MOST_PIECES:
            raise InputError(
                f"A column in symbols may have at most {MOST_PIECES} pieces between its ends, joints, braces, hinges "
                f"and loads. This one has more, and {symbol}. Give numbers for everything but the thrust."
            ) from None
        require_one_plane(member, names)
        return layout.map(sp.S)
    return assemble(member, names, loads, stressed=stressed).map(sp.S)


def title_of(member: Member) -> str:
    base, top = member.ends
    kind = "Stepped column" if member.stepped else "Braced column" if member.braces else "Column"
    if member.K is not None:
        return "Column of known effective length"
    return f"{kind} {base} at both ends" if base == top else f"{kind} {base} at the base and {top} at the top"


def start(title: str, *models: object) -> tuple[Working, Symbols]:
    for value in values_in(*models):
        if value.number is None and value.expr.has(x):
            raise InputError(f"{value.name} cannot hold x, which is the height along the column. Use another symbol.")
    work = Working(title, *models)
    return work, Symbols(work)


def limit_height(work: Working, layout: Layout) -> None:
    work.span = (x, layout.length)
    message = say("{} is off the column, which runs from 0 to {}.", x, Amount(layout.length, SPAN))
    work.require(at_most(0, x), message)
    work.require(at_most(x, layout.length), message)


def check_other_axis(work: Working, names: Symbols, other: Member, load: sp.Expr) -> None:
    """Say so if the column would first buckle out of the plane that was asked about."""
    rival = work.define(
        work.symbol(S.P_cr, other.axis), critical_load(lay_out(other, names)), result=f"P_cr_{other.axis}"
    )
    work.show(say("For comparison, the critical load about the {} axis is", other.axis), rival)
    words = say(
        "Unless it is held, the column buckles first about its {} axis, at {}.", other.axis, Amount(rival, FORCE)
    )
    work.remark(words, below(rival, load))
