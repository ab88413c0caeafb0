"""At what load does it buckle, and about which axis?"""

from collections.abc import Sequence
from dataclasses import replace

import sympy as sp

from strutlab.columns.layout import Layout
from strutlab.columns.limits import warn_if_stocky
from strutlab.columns.parts import Member
from strutlab.columns.questions.shared import Question, check_other_axis, lay_out, limit_height, start, title_of
from strutlab.columns.symbolic.board import MOST_PIECES
from strutlab.columns.symbolic.buckling import Buckled, buckle
from strutlab.columns.takers import Symbols
from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.dimensions import STRESS
from strutlab.core.errors import InputError
from strutlab.core.special import Smallest
from strutlab.core.steps import Amount, at_most, below, say
from strutlab.core.values import Value
from strutlab.core.working import Working


def buckling(members: Sequence[Member], other: Member | None, mode: int, sigma_y: Value | None) -> Derivation:
    """Buckling about one axis, or about whichever of two governs. `other` is an axis that was not asked about."""
    two = len(members) > 1
    work, names = start(_title(members), members, other, sigma_y)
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
        limit_height(work, layouts[0])
    if other and mode == 1:
        check_other_axis(work, names, other, found.P_cr)
    return work.finish(Question(tuple(members), tuple(layouts), mode=mode))


def _title(members: Sequence[Member]) -> str:
    if len({replace(member, axis="") for member in members}) > 1:
        return "Column held differently about its two axes"
    return title_of(members[0]) + (", about each axis" if len(members) > 1 else "")


def _governing(work: Working, members: Sequence[Member], answers: Sequence[Buckled]) -> Buckled:
    first, second = answers
    P_cr = work.let(S.P_cr, Smallest(first.P_cr, second.P_cr), "The lower load governs")
    for member, own, rival in zip(members, answers, answers[::-1], strict=True):
        work.result(f"P_cr_{member.axis}", own.P_cr)
        work.remark(say("The {} axis governs.", member.axis), below(own.P_cr, rival.P_cr))
    if all(work.scope.is_true(at_most(own.P_cr, rival.P_cr)) for own, rival in (answers, answers[::-1])):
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
        warn_if_stocky(work, slenderness, stress)
    else:
        limit = work.given(S.sigma_y, sigma_y)
        words = say(
            "The critical stress is above the yield stress of {}, so Euler's theory does not apply.",
            Amount(limit, STRESS),
        )
        work.remark(words, below(limit, stress))
