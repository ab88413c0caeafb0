"""The panels for a column, or for a question that was put to one."""

from dataclasses import replace

from strutlab.columns import Column
from strutlab.columns.parts import Member
from strutlab.columns.questions import Question, lay_out
from strutlab.columns.symbolic.board import MOST_PIECES
from strutlab.columns.symbolic.free_body import FreeBody
from strutlab.columns.takers import Symbols
from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.working import Working
from strutlab.draw.sketches import columns, free_bodies
from strutlab.draw.sketches.lettering import Lettering
from strutlab.draw.sketches.paper import Paper, side_by_side
from strutlab.draw.sketches.pose import posed
from strutlab.loads import Bow, Eccentricity, Load

_IMPERFECTIONS: dict[str, Load] = {
    "secant": Eccentricity(),
    "perry": Eccentricity(),
    "webb": Eccentricity(),
    "perry-robertson": Bow(),
}


def unsolved(members: tuple[Member, ...]) -> Derivation:
    """A derivation with no steps, which names a column's values as its buckling would."""
    work = Working("", members)
    names = Symbols(work)
    question = Question(members, tuple(lay_out(member, names) for member in members))
    return replace(work.finish(question), steps=())


def rated(derivation: Derivation) -> Derivation:
    """The column to which a strength formula was applied, with any numbers given since."""
    column = unsolved(derivation._subject.members)
    scope, theirs = column._scope, derivation._scope
    missing = scope.open_in(*(entry for layout in column._subject.layouts for entry in layout.entries()))
    later = {symbol: value for symbol, value in theirs.givens.items() if symbol in missing}
    return replace(column, _scope=replace(scope, inputs=theirs.inputs, givens={**scope.givens, **later}))


def strut_of(formula: str) -> Derivation:
    """The pin-ended strut that a strength formula has in mind. It has no steps, and so no free body."""
    column = Column(length=S.L_e)
    if formula in _IMPERFECTIONS:
        return replace(column.bending(S.P, _IMPERFECTIONS[formula]), steps=())
    return unsolved(column._governing())


def panels(question: Question, lettering: Lettering, *, deflected: bool, free_body: bool, compact: bool) -> Paper:
    papers, captions = [], []
    for member, layout in zip(question.members, question.layouts, strict=True):
        pose = posed(layout, lettering.scope, question.thrust, question.mode)
        view = columns.whole_column(pose, lettering, deflected=deflected, compact=compact)
        if not compact:
            if deflected and pose.half_wave and not layout.length.has(S.L_e):
                columns.effective_length(view, *pose.half_wave)
            columns.measure(view)
        papers.append(view.paper)
        captions.append(f"About the {member.axis} axis" if len(question.members) > 1 and not compact else "")
    if free_body and not compact and len(papers) == 1 and len(layout.pieces) <= MOST_PIECES:
        work = Working("", question.members, question.loads, lettering.scope.inputs)
        body = FreeBody(work, layout, S.P if question.thrust is None else question.thrust)
        papers.append(free_bodies.free_body(pose, body, lettering))
        captions.append("")
    return side_by_side(papers, captions)
