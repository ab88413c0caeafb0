"""Teach pdflatex the characters outside ASCII that a document uses, so that it always compiles."""

import unicodedata
import warnings

from strutlab.core.errors import StrutlabWarning

_BUILT_IN = "ßæÆøØœŒłŁı–—‘’“”¡¿£§…"
_ACCENTS = dict(
    zip("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327", "`'^~=u.\"rHvdc", strict=True)
)
_SIGNS = {
    **{"×": r"\times", "·": r"\cdot", "−": "-", "±": r"\pm", "÷": r"\div", "°": r"^\circ", "µ": r"\mu"},
    **{"≤": r"\le", "≥": r"\ge", "≠": r"\ne", "≈": r"\approx", "∞": r"\infty", "→": r"\to", "√": r"\surd"},
    **{"½": r"\frac12", "¼": r"\frac14", "¾": r"\frac34", "⁻": "{}^-", "′": "{}'", "«": r"\ll", "»": r"\gg"},
    **{raised: f"{{}}^{digit}" for digit, raised in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")},
    **{lowered: f"{{}}_{digit}" for digit, lowered in enumerate("₀₁₂₃₄₅₆₇₈₉")},
}
_IN_TEXT = "€©®™•"


def declarations(text: str) -> list[str]:
    """Lines for the preamble. A character that TeX's own fonts lack prints as its code, with a warning."""
    unusual = sorted(each for each in set(text) if not each.isascii() and each not in _BUILT_IN + _IN_TEXT)
    commands = {each: _command(each) for each in unusual}
    if missing := "".join(each for each, command in commands.items() if command is None):
        message = f"pdflatex has no letters for {missing[:20]!r} and will print their codes. Other formats have them."
        warnings.warn(message, StrutlabWarning, stacklevel=2)
    lines = [
        rf"\DeclareUnicodeCharacter{{{ord(each):04X}}}{{{command or f'[U+{ord(each):04X}]'}}}"
        for each, command in commands.items()
    ]
    return [r"\ifdefined\DeclareUnicodeCharacter", *lines, r"\fi"] if lines else []


def _command(character: str) -> str | None:
    if character in _SIGNS:
        return rf"\ensuremath{{{_SIGNS[character]}}}"
    command, *accents = list(unicodedata.normalize("NFD", character))
    if not (command.isascii() and command.isalpha() and all(each in _ACCENTS for each in accents)):
        return None
    for accent in accents:
        command = rf"\{_ACCENTS[accent]}{{{command}}}"
    return command
