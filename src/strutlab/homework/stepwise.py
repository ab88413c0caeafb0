"""Check a student's own derivation stage by stage, and name the first thing that fails."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.errors import InputError
from strutlab.core.printing.render import Line
from strutlab.homework.checking.equations import MISSES_ROOTS
from strutlab.homework.checking.formulas import check_formula
from strutlab.homework.checking.script import Script, characteristic_equation
from strutlab.homework.checking.stages import Stages, echo
from strutlab.homework.feedback import READ_AS, UNANSWERED, Feedback, is_blank, right, unreadable, wrong
from strutlab.homework.problems import Problem

_BENDING_RESULTS = ("y_max", "M_max", "sigma_max", "y", "M")


def check_steps(
    expected: Problem | Derivation,
    *,
    moment: object = None,
    general: object = None,
    constants: object = None,
    condition: object = None,
    result: object = None,
) -> Feedback:
    """Check the stages given, in order: moment equation, general solution, constants, buckling condition, result.

    >>> import strutlab as sl
    >>> feedback = sl.homework.check_steps(
    ...     sl.derive("fixed-free"),
    ...     moment="EI y'' = P(delta - y)",
    ...     general="y = A cos kx + B sin kx + delta",
    ...     constants="A = -delta, B = delta",
    ... )
    >>> feedback.message.split(". ")[:3]
    ['Not right', 'The first fault is in the constants', "This does not satisfy y'(0) = 0"]
    """
    if not isinstance(expected, Problem | Derivation):
        raise InputError(f"expected must be a Problem or a Derivation, not a {type(expected).__name__}.")
    marker = _Marker(expected)
    stages = {
        "moment equation": (moment, marker.moment),
        "general solution": (general, marker.general),
        "constants": (constants, marker.constants),
        "buckling condition": (condition, marker.condition),
        "result": (result, marker.result),
    }
    if not is_blank(condition):
        characteristic_equation(marker.stages.derivation)  # refuses a derivation that has none
    passed: list[str] = []
    for name, (answer, mark) in stages.items():
        if is_blank(answer):
            continue
        try:
            feedback = mark(answer)
        except InputError as error:
            feedback = unreadable(error)
        read_as = f"The {name} {'were' if name == 'constants' else 'was'} read as "
        verdict, *reason = (read_as if piece == READ_AS else piece for piece in feedback._line)
        if not feedback.correct:
            return replace(feedback, _line=(verdict, f" The first fault is in the {name}.", *reason))
        passed += reason
    return Feedback(True, ("Correct so far." if is_blank(result) else "Correct.", *passed)) if passed else UNANSWERED


class _Marker:
    """Keeps the readings of the script that fit what the student has written so far."""

    def __init__(self, expected: Problem | Derivation) -> None:
        self.expected = expected
        self.stages = Stages(expected._general(None) if isinstance(expected, Problem) else expected)
        self.readings = self.stages.script.readings()
        self.shape: sp.Expr | None = None

    def moment(self, answer: object) -> Feedback:
        equation = self.stages.read(answer)
        return self._narrow(lambda script: self.stages.moment_fault(script, equation), echo(equation))

    def general(self, answer: object) -> Feedback:
        shape = self.shape = self.stages.read_shape(answer)
        return self._narrow(partial(self.stages.general_fault, shape=shape), echo(sp.Eq(S.y, shape, evaluate=False)))

    def constants(self, answer: object) -> Feedback:
        values = self.stages.read_constants(answer)
        general = self.stages.script.general if self.shape is None else self.shape
        if strangers := sorted(map(str, values.keys() - general.free_symbols - {S.y})):
            raise InputError(f"{strangers[0]} is not in the general solution. Give that too, in the same letters.")
        shown = [piece for pair in values.items() for piece in (", ", *echo(sp.Eq(*pair, evaluate=False)))]

        def fault(script: Script) -> Line | None:
            return self.stages.constants_fault(script, script.general if self.shape is None else self.shape, values)

        return self._narrow(fault, tuple(shown[1:]))

    def condition(self, answer: object) -> Feedback:
        derivation = self.stages.derivation
        feedback = check_formula(answer, characteristic_equation(derivation), scope=derivation._scope)
        if MISSES_ROOTS in feedback._line and all(each.assumes_symmetry for each in self.readings):
            return right(*feedback._line[4:], " It holds for the symmetric shapes that you assumed.")
        return feedback

    def result(self, answer: object) -> Feedback:
        if isinstance(self.expected, Problem):
            return self.expected._as_critical_load(answer) or self.expected.check(answer)
        derivation = self.expected
        names = ("P_cr",) if self.stages.script.is_buckling else _BENDING_RESULTS
        label = answer.partition("=")[0].strip() if isinstance(answer, str) else ""
        wanted = [label] if label in derivation else [name for name in names if name in derivation]
        marks = [check_formula(answer, derivation[name], scope=derivation._scope) for name in wanted]
        return next(filter(None, marks), marks[0])

    def _narrow(self, fault: Callable[[Script], Line | None], reading: Line) -> Feedback:
        faults = [fault(script) for script in self.readings]
        if all(faults):
            return wrong(*(faults[0] or ()), " ", READ_AS, *reading, ".")
        self.readings = [script for script, each in zip(self.readings, faults, strict=True) if not each]
        return right(READ_AS, *reading, ".")
