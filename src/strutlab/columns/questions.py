"""The questions that a column answers with a derivation, from its members to the finished board."""

from collections.abc import Sequence
from dataclasses import dataclass

import sympy as sp

from strutlab.columns.assembly import assemble
from strutlab.columns.bending import Bending, reaction_names
from strutlab.columns.board import MOST_PIECES
from strutlab.columns.bridge import bent
from strutlab.columns.buckling import Buckled, buckle
from strutlab.columns.critical import critical_load
from strutlab.columns.layout import Layout
from strutlab.columns.naming import Floats, OpenSymbolError, Symbols
from strutlab.columns.parts import ENDS, Member
from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.dimensions import FORCE, SPAN, STRESS
from strutlab.core.errors import InputError, UnstableError
from strutlab.core.special import Smallest
from strutlab.core.steps import Amount, at_most, below, say
from strutlab.core.values import Value, values_in
from strutlab.core.working import Working
from strutlab.loads import Load

x = S.x

_STOCKY = 89  # the slenderness below which Euler's stress is above 250 MPa in steel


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
            return floats.map(lambda number: sp.Float(number, 17) if number else sp.S.Zero)
    except OpenSymbolError as symbol:
        count = max(len(member.segments), len({*member.hinges, *(brace.at for brace in member.braces)}) - 1)
        layout = assemble(member, names, loads, stressed=stressed) if count <= MOST_PIECES else None
        if layout is None or len(layout.pieces) > MOST_PIECES:
            raise InputError(
                f"A column in symbols may have at most {MOST_PIECES} pieces between its ends, joints, braces, hinges "
                f"and loads. This one has more, and {symbol}. Give numbers for everything but the thrust."
            ) from None
        return layout.map(sp.S)
    return assemble(member, names, loads, stressed=stressed).map(sp.S)


def title_of(member: Member) -> str:
    names = {support: name for name, support in ENDS.items()}
    base, top = (names.get(end, "on springs") for end in (member.base, member.top))
    kind = "Stepped column" if member.stepped else "Braced column" if member.braces else "Column"
    if member.K is not None:
        return "Column of known effective length"
    return f"{kind} {base} at both ends" if base == top else f"{kind} {base} at the base and {top} at the top"


def _start(title: str, *models: object) -> tuple[Working, Symbols]:
    for value in values_in(*models):
        if value.number is None and value.expr.has(x):
            raise InputError(f"{value.name} cannot hold x, which is the height along the column. Use another symbol.")
    work = Working(title, *models)
    return work, Symbols(work)


def _span(work: Working, layout: Layout) -> None:
    work.span = (x, layout.length)
    message = say("{} is off the column, which runs from 0 to {}.", x, Amount(layout.length, SPAN))
    work.require(at_most(0, x), message)
    work.require(at_most(x, layout.length), message)


def buckling(members: Sequence[Member], other: Member | None, mode: int, sigma_y: Value | None) -> Derivation:
    """Buckling about one axis, or about whichever of two governs. `other` is an axis that was not asked about."""
    two = len(members) > 1
    work, names = _start(
        "Column held differently about its two axes" if two else title_of(members[0]), members, other, sigma_y
    )
    layouts, answers = [], []
    for member in members:
        if two:
            work.step(say("First the {} axis" if member is members[0] else "Then the {} axis", member.axis))
        layouts.append(lay_out(member, names))
        given = names.take(S.K, [member.K])[0] if member.K else None
        answers.append(buckle(work, layouts[-1], mode, member.axis if two else None, given))
    found = _governing(work, members, answers) if two else answers[0]
    for name, symbol in found._asdict().items():
        work.result(name, symbol)
    _critical_stress(work, names, members, layouts[0], found, sigma_y)
    if not two or layouts[0].length == layouts[1].length:
        _span(work, layouts[0])
    if other and mode == 1:
        _other_axis(work, names, other, found.P_cr)
    return work.finish(Question(tuple(members), tuple(layouts), mode=mode))


def _governing(work: Working, members: Sequence[Member], answers: Sequence[Buckled]) -> Buckled:
    first, second = answers
    P_cr = work.let(S.P_cr, Smallest(first.P_cr, second.P_cr), "The lower load governs")
    for member, own, rival in zip(members, answers, answers[::-1], strict=True):
        work.result(f"P_cr_{member.axis}", own.P_cr)
        work.remark(say("The {} axis governs.", member.axis), below(own.P_cr, rival.P_cr))
    if (
        work.scope.is_true(below(first.P_cr, second.P_cr))
        is work.scope.is_true(below(second.P_cr, first.P_cr))
        is False
    ):
        work.remark("The column is equally strong about both axes.")

    def of_weaker(usual: sp.Symbol, one: sp.Symbol, two: sp.Symbol) -> sp.Symbol:
        known = work.scope.is_true(at_most(first.P_cr, second.P_cr))
        either = sp.Piecewise((one, first.P_cr <= second.P_cr), (two, True))
        return work.define(usual, either if known is None else one if known else two)

    return Buckled(P_cr, of_weaker(S.K, first.K, second.K), of_weaker(S.y, first.y, second.y))


def _critical_stress(
    work: Working, names: Symbols, members: Sequence[Member], layout: Layout, found: Buckled, sigma_y: Value | None
) -> None:
    member, (segment, *_) = members[0], members[0].segments
    if len({(each.section, each.E, each.thrust) for each in member.segments}) > 1 or segment.section is None:
        if sigma_y is not None:
            raise InputError("sigma_y needs a uniform column with a section, so that its stress is known.")
        return
    section = names.described(segment.section)
    stress = work.let(
        S.sigma_cr, layout.pieces[0].share * found.P_cr / section.area, "The critical stress is", result="sigma_cr"
    )
    if len(members) == 1 and len(layout.pieces) <= MOST_PIECES and segment.thrust.number == 1:
        r = work.define(S.r, sp.sqrt(section.inertia(member.axis) / section.area))
        length = layout.length if member.K else found.K * layout.length
        slenderness = work.define(S.slenderness, length / r, result="slenderness")
        work.show("The radius of gyration and the slenderness are", r, slenderness)
    else:
        formula = sp.pi * sp.sqrt(names.take(S.E, [segment.E])[0] / stress)
        slenderness = work.let(S.slenderness, formula, "The slenderness that goes with it is", result="slenderness")
    if sigma_y is None:
        words = say(
            "A column this stocky may yield first: the result holds only if the material is elastic at {}.",
            Amount(stress, STRESS),
        )
        work.remark(words, below(slenderness, _STOCKY))
    else:
        limit = work.given(S.sigma_y, sigma_y)
        words = say(
            "The critical stress is above the yield stress of {}, so Euler's theory does not apply.",
            Amount(limit, STRESS),
        )
        work.remark(words, below(limit, stress))


def _other_axis(work: Working, names: Symbols, other: Member, load: sp.Expr) -> None:
    """Say so if the column would first buckle out of the plane that was asked about."""
    rival = work.define(
        work.symbol(S.P_cr, other.axis), critical_load(lay_out(other, names)), result=f"P_cr_{other.axis}"
    )
    words = say(
        "Unless it is held, the column buckles first about its {} axis, at {}.", other.axis, Amount(rival, FORCE)
    )
    work.remark(words, below(rival, load))


def bending(member: Member, other: Member | None, load: Value, loads: Sequence[Load]) -> Derivation:
    work, names = _start(
        f"{title_of(member)}, bent under {'a pull' if _is_pull(load) else 'thrust'}", member, other, load, loads
    )
    thrust = _thrust(work, load)
    layout = lay_out(member, names, loads, stressed=True)
    P_cr = _require_stable(work, layout, thrust)
    _span(work, layout)
    from strutlab.columns.peaks import write_peaks

    solver = Bending(work, layout, thrust) if len(layout.pieces) <= MOST_PIECES else None
    if not (solver and solver.write()):
        _by_joining(work, layout, thrust)
        solver = None
    write_peaks(work, layout, thrust, solver)
    if P_cr is not None and thrust != 0 and not _is_pull(load):
        work.show("All this holds while the thrust is below the critical load", P_cr)
        if other:
            _other_axis(work, names, other, thrust)
    return work.finish(Question((member,), (layout,), tuple(loads), thrust))


def _is_pull(load: Value) -> bool:
    return bool(load.expr.could_extract_minus_sign())


def _thrust(work: Working, load: Value) -> sp.Expr:
    if load.number is None or load.number == 0:
        return load.expr
    return -work.given(S.T, -load, shared=True) if load.number < 0 else work.given(S.P, load, shared=True)


def _require_stable(work: Working, layout: Layout, thrust: sp.Expr) -> sp.Symbol | None:
    formula = critical_load(layout)
    if formula is sp.oo:
        return None
    P_cr = work.define(S.P_cr, formula, result="P_cr")
    words = say(
        "The thrust, {}, is at or above the critical load, {}, so the column buckles. Use a smaller thrust.",
        Amount(thrust, FORCE),
        Amount(P_cr, FORCE),
    )
    work.require(below(thrust, P_cr), words, UnstableError)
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
