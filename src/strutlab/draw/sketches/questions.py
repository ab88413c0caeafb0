"""The panels for a column, or for a question that was put to one."""

from strutlab.columns import Column
from strutlab.columns.board import MOST_PIECES
from strutlab.columns.free_body import FreeBody
from strutlab.columns.naming import Symbols
from strutlab.columns.questions import Question, lay_out
from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.working import Working
from strutlab.draw.sketches import columns, free_bodies
from strutlab.draw.sketches.lettering import Lettering
from strutlab.draw.sketches.paper import Paper, side_by_side
from strutlab.draw.sketches.pose import posed


def unsolved(column: Column) -> Derivation:
    """A derivation with no steps, which names the column's values as its buckling would."""
    members = column._governing()
    work = Working("", members)
    names = Symbols(work)
    return work.finish(Question(members, tuple(lay_out(member, names) for member in members)))


def panels(question: Question, lettering: Lettering, *, deflected: bool, free_body: bool, compact: bool) -> Paper:
    papers, captions = [], []
    for member, layout in zip(question.members, question.layouts, strict=True):
        pose = posed(layout, lettering.scope, question.thrust, question.mode)
        view = columns.whole_column(pose, lettering, deflected=deflected, compact=compact)
        if not compact:
            if deflected and pose.half_wave and member.K is None:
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
