"""What became of a submission."""

from dataclasses import dataclass
from enum import StrEnum


class Status(StrEnum):
    """In order of how much attention each needs. A submission has the last that applies."""

    GRADED = "graded"
    REPAIRED = "repaired"
    UNANSWERED = "unanswered"
    CHECK = "check"
    TIMEOUT = "timeout"
    CRASHED = "crashed"
    MISSING = "missing"
    CORRUPT = "corrupt"
    WRONG_FILE = "wrong-file"
    AMBIGUOUS = "ambiguous"
    UNKNOWN = "unknown-student"
    ERROR = "error"


@dataclass(frozen=True)
class Note:
    """`text` is for the lecturer. The student sees only `advice`, which never names anyone else."""

    status: Status
    text: str
    advice: str = ""


@dataclass(frozen=True)
class Mark:
    """`score` is None where the problem could not be marked, which is not the same as 0."""

    score: float | None
    message: str


@dataclass(frozen=True)
class Result:
    file: str = ""
    notes: tuple[Note, ...] = ()
    marks: tuple[Mark, ...] = ()

    @property
    def status(self) -> Status:
        return max((note.status for note in self.notes), key=list(Status).index, default=Status.GRADED)

    @property
    def remarks(self) -> str:
        return " ".join(dict.fromkeys(note.text for note in self.notes))

    @property
    def total(self) -> float | None:
        """There is no total until every problem has a mark."""
        scores = [mark.score for mark in self.marks if mark.score is not None]
        return sum(scores) if scores and len(scores) == len(self.marks) else None


class NotGradableError(Exception):
    """A submission cannot be run, for the reason in `note`."""

    def __init__(self, status: Status, text: str, advice: str) -> None:
        super().__init__(text)
        self.note = Note(status, text, advice)
