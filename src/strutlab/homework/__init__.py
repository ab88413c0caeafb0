"""Problems with each student's own numbers, and feedback that names the slip.

>>> import strutlab as sl
>>> problem = sl.homework.problem("euler-flat-bar", student="s1234", assignment="hw1")
>>> problem.check(problem.answer).correct
True
"""

from strutlab.homework.checking.anything import check
from strutlab.homework.definitions import Slip
from strutlab.homework.feedback import Feedback
from strutlab.homework.library import define, names, problem
from strutlab.homework.problems import Problem
from strutlab.homework.stepwise import check_steps

__all__ = ["Feedback", "Problem", "Slip", "check", "check_steps", "define", "names", "problem"]
