"""Feet with inches, and degrees with minutes and seconds."""

import re
from fractions import Fraction

from strutlab.core.dimensions import ANGLE, Dimension
from strutlab.core.typed.numbers import Number, split_number
from strutlab.core.typed.text import Unreadable

_FEET = r"'(?!')|ft\.?|feet|foot"
_INCHES = r"\"|''|inch(?:es)?|ins?\.?"
_DEGREES = r"°|deg(?:rees?)?\.?"
_MINUTES = r"'(?!')|(?:arc)?min(?:ute)?s?\.?"
_SECONDS = r"\"|''|(?:arc)?sec(?:ond)?s?\.?"

# Each scale lists its marks from the largest down, with their sizes in the unit of the result.
Scale = list[tuple[re.Pattern[str], Fraction]]


def _scale(*steps: tuple[str, Fraction]) -> Scale:
    return [(re.compile(rf"(?:{marks})(?:(?:,| ?-| and)? ?(?=[\d.])|$)", re.I), size) for marks, size in steps]


_LENGTH = _scale((_FEET, Fraction(12)), (_INCHES, Fraction(1)))
_ANGLE = _scale((_DEGREES, Fraction(1)), (_MINUTES, Fraction(1, 60)), (_SECONDS, Fraction(1, 3600)))
# A second number with a mark of its own: "5 ft 6 in" has one, "5 ft2" and "5 ft-1" do not.
_SECOND_PART = re.compile(rf"\d ?(?:{_INCHES}|{_MINUTES}|{_SECONDS})$", re.I)
_FEET_THEN_NUMBER = re.compile(r"'[ -]*\d[\d./ ]*")


def joined(first: Number, expected: Dimension | None) -> Number:
    """`first` and any smaller parts that follow it, as one number of inches or degrees.

    >>> joined(split_number("5 ft 6 in"), None)
    Number(value=Fraction(66, 1), rest='inch', doubt='')
    """
    text = first.rest
    if expected != ANGLE and _FEET_THEN_NUMBER.fullmatch(text):
        text += '"'
    if not _SECOND_PART.search(text):
        return first
    if expected != ANGLE and _LENGTH[0][0].match(text):
        return first._replace(value=_total(first.value, text, _LENGTH), rest="inch")
    if any(marks.match(text) for marks, _ in _ANGLE[:2]):
        return first._replace(value=_total(first.value, text, _ANGLE), rest="degree")
    return first


def _total(value: Fraction, text: str, scale: Scale) -> Fraction:
    total = Fraction(0)
    larger = None
    for marks, size in scale:
        if not (found := marks.match(text)):
            continue
        if larger and value * size >= larger:
            raise Unreadable("inches after feet must be under 12, and minutes and seconds under 60")
        total += value * size
        if found.end() == len(text):
            return total
        if value.denominator != 1:
            raise Unreadable("only its last part may have a fraction")
        value, text, _ = split_number(text[found.end() :])
        larger = size
    raise Unreadable("its parts do not belong together; write it like '5 ft 6 in' or '30 deg 15 min'")
