"""What a problem is before any student has it: words, ranges, a model and the slips made with it."""

import inspect
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import sympy as sp

from strutlab.core.derivation import Derivation
from strutlab.core.errors import InputError, unknown_name
from strutlab.core.typed.text import checked
from strutlab.core.values import freeze
from strutlab.homework.draws import Choices, typeset

Rewrite = Callable[[sp.Expr], sp.Expr]

# Mathematics is matched first, so that its braces are left alone.
_SLOT = re.compile(r"(?<!\\)\$\$?[^$]+\$\$?|\{(\w+)\}")


@dataclass(frozen=True, init=False, eq=False)
class Slip:
    """A mistaken model, and the sentence that names the mistake.

    Each keyword in `changes` is an argument of the problem's model: a new value, or a function of the problem's
    numbers. `find` takes another result for the answer. `rewrite` alters every formula of the derivation.

    >>> strong = Slip("This is the load about the strong axis.", axis="major")
    >>> doubled = Slip("The diameter has been used as the radius.", D=lambda D: 2 * D)
    """

    message: str
    find: str | None
    rewrite: Rewrite | None
    changes: Mapping[str, Any]

    def __init__(
        self, message: str, /, *, find: str | None = None, rewrite: Rewrite | None = None, **changes: Any
    ) -> None:
        checked(message, "The message of a slip", "This is the load about the strong axis.")
        if not (find or rewrite or changes):
            raise InputError(f"The slip {message!r} changes nothing. Give find=, rewrite= or an argument of the model.")
        freeze(self, message=message, find=find, rewrite=rewrite, changes=changes)


@dataclass(frozen=True, eq=False)
class Definition:
    """The arguments of `define`, read and checked."""

    name: str
    title: str
    statement: str = field(repr=False)
    model: Callable[..., Derivation] = field(repr=False)
    find: str
    numbers: Mapping[str, Choices] = field(repr=False)
    slips: tuple[Slip, ...] = field(repr=False)
    lecture: str | None
    points: int
    tolerance: float
    exact_root: bool

    def __post_init__(self) -> None:
        if not re.fullmatch(r"[a-z0-9]+(-[a-z0-9]+)*", self.name) or len(self.name) > 60:
            raise InputError("name must be at most 60 small letters, digits and hyphens, such as 'tent-pole'.")
        if not isinstance(self.points, int) or isinstance(self.points, bool) or self.points < 1:
            raise InputError(f"points must be a whole number from 1 up, not {self.points!r}.")
        if not isinstance(self.tolerance, float) or not 0 < self.tolerance < 0.5:
            raise InputError(f"tolerance must be a fraction below 0.5, such as 0.01 for 1 %, not {self.tolerance!r}.")
        self._check_statement()
        self._check_model()

    def _check_statement(self) -> None:
        slots = {found[1] for found in _SLOT.finditer(self.statement) if found[1]}
        for name in sorted(slots - self.numbers.keys()):
            raise unknown_name("number", name, self.numbers)
        for name in sorted(self.numbers.keys() - slots):
            raise InputError(f"The statement never gives {name}. Write {{{name}}} in it, outside any $...$.")

    def _check_model(self) -> None:
        if not callable(self.model):
            raise InputError("model must be a function that takes the numbers by name and returns a Derivation.")
        if not all(isinstance(slip, Slip) for slip in self.slips):
            raise InputError("Each of slips must be a Slip.")
        for changes in ({}, *(slip.changes for slip in self.slips)):
            try:
                inspect.signature(self.model).bind(**{**self.numbers, **changes})
            except TypeError as error:
                raise InputError(f"model must take each number, and whatever a slip changes: {error}.") from None

    def drawn(self, student: str, assignment: str) -> dict[str, str]:
        """One student's numbers, as text."""
        return {name: each.draw(student, assignment, self.name, name) for name, each in self.numbers.items()}

    def filled(self, numbers: Mapping[str, str]) -> str:
        """The statement with the numbers in it."""
        return _SLOT.sub(lambda found: typeset(numbers[found[1]]) if found[1] else found[0], self.statement)
