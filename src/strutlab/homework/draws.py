"""Each student's numbers. Courses rely on them, so what this module draws must never change."""

import hashlib
import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal
from numbers import Integral

from strutlab.core.errors import InputError
from strutlab.core.typed.text import checked

SCHEME = 1
"""The version of the way in which numbers are drawn. It is part of every hash."""

_MOST_CHOICES = 10_000
_NUMBER = r"-?\d+(?:\.\d+)?"
_RANGE = re.compile(rf"({_NUMBER}) to ({_NUMBER}) by ({_NUMBER})( .+)?")
_LIST = re.compile(rf"({_NUMBER}(?: or {_NUMBER})+)( .+)?")
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def identity(raw: object, name: str) -> str:
    """An id as it is hashed: in one Unicode form and one letter case, without surrounding space.

    >>> identity(" Ｓ0042 ", "student")
    's0042'
    """
    text = str(raw) if isinstance(raw, Integral) and not isinstance(raw, bool) else checked(raw, name, "s1234")
    visible = re.sub("[\u200b-\u200f\u2060\ufeff]", "", text)
    folded = unicodedata.normalize("NFKC", unicodedata.normalize("NFKC", visible).casefold())
    if not folded.strip():
        raise InputError(f"{name} is empty. Give some text, such as 'practice'.")
    return " ".join(folded.split())


@dataclass(frozen=True)
class Choices:
    """The values that one quantity may take, each as text with its unit."""

    values: tuple[str, ...]

    @classmethod
    def read(cls, spec: object, name: str) -> "Choices":
        """From a range, a list or one fixed value.

        >>> Choices.read("2 to 3 by 0.5 m", "L").values, Choices.read("235 or 355 MPa", "f_y").values
        (('2 m', '2.5 m', '3 m'), ('235 MPa', '355 MPa'))
        """
        text = " ".join(checked(spec, f"The number {name}", "2 to 4 by 0.5 m").split())
        if found := _RANGE.fullmatch(text):
            low, high, step = map(Decimal, found.groups()[:3])
            if step <= 0 or not 0 <= (high - low) / step < _MOST_CHOICES or (high - low) % step:
                raise InputError(f"{name} = {text!r} must rise to its end in fewer than {_MOST_CHOICES:,} whole steps.")
            numbers = (low + n * step for n in range(int((high - low) / step) + 1))
            return cls(tuple(f"{each.normalize():f}{found[4] or ''}" for each in numbers))
        if found := _LIST.fullmatch(text):
            return cls(tuple(each + (found[2] or "") for each in found[1].split(" or ")))
        if re.search(r"\b(to|by|or)\b", text) or not re.match(_NUMBER, text):
            raise InputError(f"Write {name} like '2 to 4 by 0.5 m', '235 or 355 MPa' or '200 GPa', not {text!r}.")
        return cls((text,))

    def draw(self, student: str, assignment: str, problem: str, quantity: str) -> str:
        """One value, which depends on these four names and on nothing else."""
        parts = (f"strutlab-{SCHEME}", student, assignment, problem, quantity)
        digest = hashlib.sha256("\n".join(parts).encode("utf-8", "backslashreplace")).digest()
        return self.values[int.from_bytes(digest, "big") % len(self.values)]


def typeset(value: str) -> str:
    """A value as a statement prints it.

    >>> typeset("2.5 x 10^6 mm4").split()
    ['2.5', '×', '10⁶', 'mm⁴']
    """
    value = re.sub(r"(?:\^|(?<=[a-df-z]))(-?\d+)", lambda power: power[1].translate(_RAISED), value)
    return value.replace(" x ", " × ").replace(" deg", "°").replace(" ", "\N{NO-BREAK SPACE}")
