"""The number at the start of a typed quantity, read exactly."""

import re
import unicodedata
from fractions import Fraction
from typing import NamedTuple

from strutlab.core.typed.text import Unreadable, quoted

_MAX_EXPONENT = 2000

# Digits with any marks between them; `_decimal` decides whether the marks make sense.
_DIGITS = r"(?>\d+(?:[.,_]\d+|[ ']\d{3}(?!\d|/\d))*\.?|\.\d+)"
_POWER_OF_TEN = r"10 ?\^ ?(?:[+-]?\d+|\([+-]?\d+\)|\{[+-]?\d+\})"
_TERM = rf"(?>{_POWER_OF_TEN}|{_DIGITS}(?: ?[eE][+-]?\d+)?)"

_MIXED = re.compile(r"(\d+)(?: |- ?)(\d+)/(\d+)", re.ASCII)
_SCALED = re.compile(rf"({_DIGITS}) ?[xX*] ?({_POWER_OF_TEN})", re.ASCII)
_QUOTIENT = re.compile(rf"({_TERM})(?: ?/ ?({_TERM}))?", re.ASCII)

_UNGROUPED = re.compile(r"(?P<whole>\d*)(?:[.,](?P<part>\d*|(?:\d{3} )+\d{3}))?")
_ONE_COMMA = re.compile(r"[1-9]\d{0,2},\d{3}")
_THOUSANDS = re.compile(
    r"(?P<whole>[1-9]\d{0,2}(?P<mark>[.,_' ])\d{3}(?:(?P=mark)\d{3})*)(?:(?!(?P=mark))[.,](?P<part>\d*))?"
)
_LAKHS = re.compile(r"(?P<whole>[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(?P<part>\d*))?")
_VULGAR = re.compile(r"[¼-¾⅐-⅞]|(?<![\d.,])\d⁄\d+")
# Old drawings write 1½ in as "1.1/2 in", and 5'100" could be feet and inches or grouped digits.
_UNCLEAR_INCHES = re.compile(r"""\d+(?:\.\d+/\d+|'\d{3}) ?(?:"|''|ins?\.?|inch(?:es)?)""", re.I)


class Number(NamedTuple):
    """A number, the text that follows it, and what its reader should be warned of."""

    value: Fraction
    rest: str
    doubt: str = ""


def split_number(text: str) -> Number:
    """Read the unsigned number that `text` starts with.

    >>> split_number("1 1/2 in")
    Number(value=Fraction(3, 2), rest='in', doubt='')
    """
    if not text.isascii():
        text = _VULGAR.sub(_spelt_out, text).replace("  ", " ").strip()
    if _UNCLEAR_INCHES.fullmatch(text):
        raise Unreadable("it could mean two things; write it like '1 1/2 in', '5 ft 10 in' or '5100 in'")
    terms: tuple[str, ...] = ()
    if found := _MIXED.match(text):
        value = _mixed(*found.groups())
    elif found := _SCALED.match(text):
        terms = found.groups()
        value = _term(found[1]) * _term(found[2])
    elif found := _QUOTIENT.match(text):
        terms = found.groups("")
        value = _term(found[1]) / _divisor(found[2]) if found[2] else _term(found[1])
    else:
        raise Unreadable("it must start with a number")
    return Number(value, text[found.end() :].strip(), _doubt(terms) if "," in text else "")


def nearest_float(value: Fraction) -> float:
    """The float nearest to `value`, which must neither overflow nor vanish."""
    try:
        nearest = float(value)
    except OverflowError:
        raise Unreadable("the number is too large") from None
    if value and not nearest:
        raise Unreadable("the number is too small to tell from zero")
    return nearest


def _spelt_out(vulgar: re.Match[str]) -> str:
    return " " + unicodedata.normalize("NFKC", vulgar[0]).replace("⁄", "/")


def _mixed(whole: str, above: str, below: str) -> Fraction:
    # "1 100/200" could also be 1100/200.
    if len(above) >= 3 or int(above) >= int(below):
        raise Unreadable("the fraction is unclear; write it like '1 1/2', or as a decimal")
    return int(whole) + Fraction(int(above), int(below))


def _divisor(text: str) -> Fraction:
    if value := _term(text):
        return value
    raise Unreadable("it divides by zero")


def _term(text: str) -> Fraction:
    if "^" in text:
        digits, exponent = "1", text.partition("^")[2].strip(" (){}")
    else:
        digits, _, exponent = text.lower().partition("e")
    whole, part = _decimal(digits.strip())
    power = int(exponent or 0) - len(part)
    if abs(power) > _MAX_EXPONENT:
        raise Unreadable(f"the number is too {'large' if power > 0 else 'small to tell from zero'}")
    return Fraction(int(whole + part) * 10 ** max(power, 0), 10 ** max(-power, 0))


def _decimal(text: str) -> tuple[str, str]:
    """The digits before and after the decimal mark."""
    if _ONE_COMMA.fullmatch(text):
        return text.replace(",", ""), ""
    found = _UNGROUPED.fullmatch(text) or _THOUSANDS.fullmatch(text) or _LAKHS.fullmatch(text)
    if not found:
        raise Unreadable(f"{quoted(text)} is not one number; write it like '1500.25'")
    return re.sub(r"\D", "", found["whole"]), (found["part"] or "").replace(" ", "")


def _doubt(terms: tuple[str, ...]) -> str:
    for term in terms:
        digits = term.lower().partition("e")[0].strip()
        if _ONE_COMMA.fullmatch(digits):
            thousands, decimal = digits.replace(",", ""), digits.replace(",", ".")
            return f"the comma was read as thousands, giving {thousands}; write {decimal} for a decimal"
    return ""
