"""What every reader of typed text does first: bound its length and settle its typography."""

import re
import unicodedata

from strutlab.core.errors import InputError

MAX_CHARACTERS = 1000

_LOOKALIKES = {
    "-": "−‐‑‒–—﹣",
    "*": "×·⋅∙•∗✕",
    "/": "∕÷",
    "'": "′’‘´",
    '"': "″”“",
    "°": "º˚",
    "μ": "µ",
    "": "\ufeff\u200b\u200e\u200f\u2060",
}
_PLAIN = {ord(mark): plain for plain, marks in _LOOKALIKES.items() for mark in marks}
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⋅", "0123456789+-.")
_SUPERSCRIPT = re.compile("[⁺⁻]?[⁰¹²³⁴-⁹]+(?:⋅[⁰¹²³⁴-⁹]+)?")
# Full-width letters and digits, squared units such as ㎜², and the alphabets of pasted equations.
_COMPATIBLE = re.compile("[\uff01-\uff5e\u3380-\u33df\U0001d400-\U0001d7ff]")


class Unreadable(Exception):
    """Why some text cannot be read. The entry point adds the text and the name of the argument."""


def checked(text: object, name: str, example: str) -> str:
    """`text` itself, if it is text of a sensible length."""
    if not isinstance(text, str):
        raise InputError(f"{name} must be text such as {example!r}, not {type(text).__name__}.")
    if len(text) > MAX_CHARACTERS:
        raise InputError(f"{name} is {len(text):,} characters long; the limit is {MAX_CHARACTERS:,}.")
    return text


def regular(text: str) -> str:
    """The text with one kind of minus, times, quote and space, and its superscripts as powers.

    >>> regular("−2×10⁵  N/mm²")
    '-2*10^(5) N/mm^(2)'
    """
    if not text.isascii():
        text = _COMPATIBLE.sub(lambda found: unicodedata.normalize("NFKC", found[0]), text)
        text = _SUPERSCRIPT.sub(lambda found: f"^({found[0].translate(_RAISED)})", text).translate(_PLAIN)
    return " ".join(text.replace("**", "^").split())


def quoted(text: str) -> str:
    """The text as a message shows it."""
    return repr(text if len(text) <= 60 else text[:57] + "...")
