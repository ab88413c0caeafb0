"""What a student is told about an answer."""

from dataclasses import dataclass, field

from strutlab.core.printing.formats import markdown_line
from strutlab.core.printing.render import Line, as_text


@dataclass(frozen=True, repr=False)
class Feedback:
    """The verdict on one answer. It is true if the answer is correct, and it never gives the answer away."""

    correct: bool
    _line: Line
    answered: bool = field(default=True, kw_only=True)

    @property
    def message(self) -> str:
        """The verdict and its reason, in plain text."""
        return as_text(self._line)

    def __bool__(self) -> bool:
        return self.correct

    def __repr__(self) -> str:
        return self.message

    def _repr_markdown_(self) -> str:
        verdict, *reason = self._line
        mark = "✓" if self.correct else "✗" if self.answered else "○"
        return f"**{mark} {verdict}**{markdown_line(tuple(reason))}"


READ_AS = "Your answer was read as "
UNANSWERED = Feedback(False, ("Not answered yet.",), answered=False)


def is_blank(answer: object) -> bool:
    return answer is None or answer is ... or (isinstance(answer, str) and answer[:2000].strip() in ("", "...", "…"))


def right(*words: str) -> Feedback:
    return Feedback(True, ("Correct.", " ", *words) if words else ("Correct.",))


def wrong(*words: str) -> Feedback:
    return Feedback(False, ("Not right.", " ", *words))


def unreadable(reason: object) -> Feedback:
    return Feedback(False, ("Not understood.", " ", str(reason)))
