"""The questions that a column answers with a derivation, from its members to the finished board."""

from strutlab.columns.questions.critical_load import buckling
from strutlab.columns.questions.shared import Question, lay_out, title_of
from strutlab.columns.questions.under_load import bending

__all__ = ["Question", "bending", "buckling", "lay_out", "title_of"]
