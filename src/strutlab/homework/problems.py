"""One problem with one student's numbers."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import sympy as sp

from strutlab.core.derivation import Derivation
from strutlab.core.errors import InputError
from strutlab.core.printing.formats import escape_markdown
from strutlab.core.steps import Amount, Remark, say
from strutlab.homework import models
from strutlab.homework.checking.amounts import check_amount
from strutlab.homework.checking.formulas import check_formula
from strutlab.homework.checking.script import characteristic_equation
from strutlab.homework.definitions import Definition, Slip
from strutlab.homework.feedback import UNANSWERED, Feedback, is_blank, wrong

CHARACTERISTIC = "characteristic equation"
"""What `find` is set to when the answer is the equation for the critical loads."""


@dataclass(frozen=True, repr=False)
class Problem:
    """A question, its answer and its worked solution. Get one from `problem`. Nothing is derived until it is needed."""

    _definition: Definition
    _drawn: Mapping[str, str] = field(hash=False)

    @property
    def name(self) -> str:
        return self._definition.name

    @property
    def title(self) -> str:
        return self._definition.title

    @property
    def points(self) -> int:
        return self._definition.points

    @property
    def statement(self) -> str:
        """The question in Markdown, with mathematics between dollar signs."""
        if self._drawn:
            marking = f"Give a number, with its unit if it has one, to within {100 * self._definition.tolerance:g} %."
        else:
            marking = "Any equivalent form will do."
        return f"{self._definition.filled(self._drawn)}\n\n*{marking}*"

    @cached_property
    def solution(self) -> Derivation:
        """The worked solution, on this student's numbers."""
        derivation = replace(models.derived(self._definition, self._numbers), title=self.title)
        if not self._drawn:
            return derivation
        symbol = derivation._symbol(self._definition.find)
        last = Remark(say("The answer is {}: {}.", symbol, Amount(symbol, derivation._scope.dimension(symbol))))
        return replace(derivation, _remarks=(*derivation._remarks, last))

    @cached_property
    def answer(self) -> Any:
        """A Pint quantity or a float; for a problem without numbers, a SymPy formula or equation."""
        if not self._drawn:
            return self._formula(None)
        (value,) = models.values(self._definition, self._numbers, by_hand=False)
        if not math.isfinite(getattr(value, "magnitude", value)):
            self.solution.value(self._definition.find)  # raises with the reason, if it knows one
            raise InputError(f"The problem {self.name!r} has no answer for {dict(self._drawn)}. Narrow its numbers.")
        return float(value) if isinstance(value, float) else value

    def check(self, answer: object) -> Feedback:
        """Mark an answer: text such as "55.5 kN" or "pi^2 EI/4L^2", a number, a quantity or a SymPy expression."""
        if is_blank(answer):
            return UNANSWERED
        definition = self._definition
        if not self._drawn:
            slips = ((slip.message, self._formula(slip)) for slip in definition.slips)
            scope = self._general(None)._scope
            feedback = check_formula(answer, self.answer, slips, scope, exact_root=definition.exact_root)
            if not feedback and self._as_critical_load(answer):
                return wrong("That is the right critical load, but this problem asks for the equation behind it.")
            return feedback
        accepted = [self.answer, *models.values(definition, self._numbers)[1:]]
        return check_amount(answer, accepted, definition.tolerance, self._mistakes())

    def _as_critical_load(self, answer: object) -> Feedback:
        """For a problem about the characteristic equation, mark an answer that goes on to its lowest root."""
        if self._definition.find != CHARACTERISTIC:
            return UNANSWERED
        derivation = self._general(None)
        return check_formula(answer, derivation["P_cr"], scope=derivation._scope)

    @cached_property
    def _numbers(self) -> models.Numbers:
        return models.read_numbers(self._drawn)

    def _mistakes(self) -> Iterator[tuple[str, Any]]:
        for slip in self._definition.slips:
            for value in models.mistaken_values(self._definition, self._numbers, slip):
                yield slip.message, value

    def _general(self, slip: Slip | None) -> Derivation:
        return models.general(self._definition, slip) or self.solution

    def _formula(self, slip: Slip | None) -> sp.Basic:
        derivation, find = self._general(slip), slip.find if slip and slip.find else self._definition.find
        return characteristic_equation(derivation) if find == CHARACTERISTIC else derivation[find]

    def __str__(self) -> str:
        return f"{self.title}\n\n{self.statement}"

    def __repr__(self) -> str:
        return f"<Problem: {self.name}>"

    def _repr_markdown_(self) -> str:
        return f"**{escape_markdown(self.title)}** ({in_points(self.points)})\n\n{self.statement}"


def in_points(points: float) -> str:
    return f"{points:g} point{'s' * (points != 1)}"
