"""Sketches of models: what a textbook draws beside a problem."""

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, TypeAlias

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from strutlab.catalogue import derive
from strutlab.columns import Column
from strutlab.columns.questions import Question
from strutlab.core.derivation import Derivation
from strutlab.core.errors import InputError
from strutlab.core.printing.notation import NotationLike
from strutlab.draw.sketches import questions
from strutlab.draw.sketches.lettering import Lettering
from strutlab.draw.sketches.printing import printed


def sketch(
    subject: Any,
    *,
    ax: Axes | None = None,
    notation: NotationLike = None,
    deflected: bool = True,
    free_body: bool = True,
    compact: bool = False,
) -> Figure:
    """Draw a column."""
    if isinstance(subject, str):
        subject = derive(subject)
    if isinstance(subject, Column):
        subject, free_body = questions.unsolved(subject), False
    if not can_sketch(subject):
        raise InputError("There is nothing to sketch.")
    lettering = Lettering(notation, subject._scope)
    return printed(
        questions.panels(subject._subject, lettering, deflected=deflected, free_body=free_body, compact=compact), ax
    )


def can_sketch(derivation: Derivation) -> bool:
    return isinstance(derivation._subject, Question)
