"""A class: from a roster to marks, with nbgrader. Its face is `strutlab homework`; notebooks call these two."""

from strutlab.homework.course.marking import mark, model_answer

__all__ = ["mark", "model_answer"]
