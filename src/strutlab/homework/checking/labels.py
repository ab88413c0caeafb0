"""The name that a student puts before an answer, as in "P_cr = 55 kN"."""

import re

from strutlab.homework.formulas.names import GREEK

_LETTER = rf"(?:\\?(?:{'|'.join(GREEK)})|[^\W\d_])"
_SUBSCRIPT = r"(?:_\{?\\?[\w,]{1,12}\}?|cr|crit|max|min|safe|[eE\d₀-₉])"
_LABEL = re.compile(rf"\s*\$?\s*{_LETTER}{_SUBSCRIPT}?(?:\(x\))?\s*[=≈]")


def unlabelled(text: str) -> str:
    """The text without its label, if it has one.

    >>> unlabelled("P_cr = 55 kN"), unlabelled("kL = pi")
    ('55 kN', 'kL = pi')
    """
    found = _LABEL.match(text)
    return text[found.end() :].strip(" $") if found else text
