"""A typed formula as a list of numbers, names and marks."""

import re
import unicodedata
from decimal import Decimal
from typing import NamedTuple

import sympy

from strutlab.core.typed.text import Unreadable, quoted, regular
from strutlab.homework.formulas.limits import TOO_LARGE, bounded
from strutlab.homework.formulas.names import FUNCTIONS, GREEK, Names


class Token(NamedTuple):
    """`kind` is "number", "name", "function", "root", "frac", "end", or the mark itself."""

    kind: str
    text: str
    spaced: bool = False
    value: sympy.Expr = None


CLOSING = {"(": ")", "[": "]", "{": "}"}

_VARIANTS = str.maketrans("ϕϵϑϱ∆ℓ≈≃", "φεθρΔl==") | {ord('"'): "''", ord("$"): "", ord("~"): " "}
_COMMANDS = {
    **GREEK,
    **{"var" + name: GREEK[name] for name in ("epsilon", "phi", "theta", "rho")},
    **{name: f" {name}" for name in FUNCTIONS},
    **dict.fromkeys(("left", "right", "big", "Big", "bigl", "bigr", "Bigl", "Bigr", "displaystyle"), ""),
    **dict.fromkeys(("!", "(", ")", "[", "]"), ""),
    **dict.fromkeys((",", ";", ":", " ", "quad", "qquad"), " "),
    **dict.fromkeys(("frac", "dfrac", "tfrac"), "\\frac"),
    **{"cdot": "*", "times": "*", "div": "/", "approx": "=", "prime": "'", "ell": "l", "sqrt": "√"},
    **{"{": "{", "}": "}"},
}
_FACTOR = "|".join([*FUNCTIONS, *GREEK, r"[(\[√]", r"(?![a-z]{3})[^\W\d]"])  # but not any word
_REWRITES = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\^\{('+)\}|\^('+)", r"\1\2"),
        (r"_[({] ?(\w+) ?[)}]", r"_{\1}"),
        (r"\\frac ?(\d) ?(\d)", r"\\frac{\1}{\2}"),
        (r"√\[3\]", "∛"),
        (r"(?<=\d) ?x ?(?=10\^)", "*"),
        (r"\\frac\{d\^\{?2\}? ?y\}\{d ?x\^\{?2\}?\}|d\^[({]?2[)}]? ?y ?/ ?dx\^(?:2|\(2\)|\{2\})", "y''"),
        (r"\\frac\{dy\}\{dx\}|dy ?/ ?dx", "y'"),
        (r"\.$", ""),
        (rf"(?<=[^\W\d]|[)\]]) ?\. ?(?={_FACTOR})", " "),  # P.e.sec u, as older books print a product
    )
]
_FONT = re.compile(r"\\(?:mathrm|mathit|text|operatorname) ?\{([^{}]*)\}")
_COMMAND = re.compile(r"\\([A-Za-z]+|.)")
_SUBSCRIPT = re.compile("[₀-₉ₐ-ₜᵢᵣᵤᵥᵧ]+")
_VULGAR = re.compile("[¼-¾⅐-⅞]")
_DECIMAL = re.compile(r"\d+(?:,\d+|\.\d*)?|\.\d+", re.ASCII)
_EXPONENT = re.compile(r"([eE])([+-]?)(\d+)", re.ASCII)
_WORD = re.compile(r"(?:_\{\w*\}|[\w'])+")


def tokenize(text: str, names: Names) -> list[Token]:
    """The tokens of `text`, closed by one of kind "end"."""
    text = _standard(text)
    spellings = _spellings(text, names)
    tokens: list[Token] = []
    position = 0
    while position < len(text):
        spaced = text[position] == " "
        position += spaced
        if _DECIMAL.match(text, position):
            token = _number(text, position, names, raised=bool(tokens) and tokens[-1].kind == "^")
        elif position in spellings:
            token = _name(spellings[position], names)
        else:
            token = _mark(text, position, names)
        tokens.append(token._replace(spaced=spaced))
        position += len(token.text)
    return [*tokens, Token("end", "")]


def _standard(text: str) -> str:
    """The text without LaTeX, and with one way to write each mark."""
    text = _SUBSCRIPT.sub(lambda found: f"_{{{_compatible(found[0].replace('ᵧ', 'y'))}}}", regular(text))
    text = _VULGAR.sub(lambda found: f"({_compatible(found[0]).replace('⁄', '/')})", text)
    text = _COMMAND.sub(_command, _FONT.sub(r"\1", text)).translate(_VARIANTS)
    text = " ".join(text.split())
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)
    return text.strip()


def _compatible(text: str) -> str:
    return unicodedata.normalize("NFKC", text)


def _command(found: re.Match[str]) -> str:
    if found[1] not in _COMMANDS:
        raise Unreadable(f"the LaTeX command \\{found[1][:20]} is not known")
    return _COMMANDS[found[1]]


def _spellings(text: str, names: Names) -> dict[int, str]:
    """At each position, the longest name that leaves the rest of its word readable."""
    found: dict[int, str] = {}
    for start in reversed(range(len(text))):
        for end in range(min(len(text), start + names.longest), start, -1):
            spelling, following = text[start:end], text[end : end + 1]
            in_word = following.isalpha() or following in ("_", "'")
            if spelling not in names.meanings or (in_word and end not in found):
                continue
            if spelling in names.doubtful and (in_word or text[start - 1 : start].isalpha()):
                continue
            found[start] = spelling
            break
    return found


def _name(spelling: str, names: Names) -> Token:
    meaning = names.meanings[spelling]
    if isinstance(meaning, str):
        return Token("root" if meaning in ("sqrt", "cbrt") else "function", spelling, value=FUNCTIONS[meaning])
    # Nobody writes P times E, but "Pe" and "Mx" are as likely to be products as not.
    if spelling in names.doubtful and spelling[1].islower():
        subscripted, product = names.doubtful[spelling], "*".join(spelling)
        raise Unreadable(f"{spelling!r} could mean two things; write {subscripted} or {product}")
    return Token("name", spelling, value=meaning)


def _number(text: str, position: int, names: Names, raised: bool) -> Token:
    digits = _DECIMAL.findall(text, position)[0]
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        readings = f"{digits.replace(',', '.')} or {digits.replace(',', '')}"
        raise Unreadable(f"the comma in {digits} could mean two things; write {readings}")
    exponent = None if raised else _EXPONENT.match(text, position + len(digits))
    power = _power_of_ten(exponent, names) if exponent else 0
    if digits.isdigit() and power >= 0:
        value = sympy.Integer(int(digits) * 10**power)
    else:
        value = sympy.Float(Decimal(f"{digits.replace(',', '.')}e{power}"), 15)
    return Token("number", digits + (exponent[0] if exponent else ""), value=bounded(value))


def _power_of_ten(found: re.Match[str], names: Names) -> int:
    letter, sign, digits = found.groups()
    following = found.string[found.end() : found.end() + 1]
    like_a_sum = following.isalpha() or following == "." or (sign == "+" and len(digits) == 1)
    if sign and letter in names.symbols and like_a_sum:
        raise Unreadable(f"{found[0]!r} could be a power of ten or a sum; write *10^(...), or put in spaces")
    if len(digits) > 3:
        raise Unreadable(TOO_LARGE)
    return int(sign + digits)


def _mark(text: str, position: int, names: Names) -> Token:
    mark = text[position]
    if mark in "+-*/^=()[]{}":
        return Token(mark, mark)
    if mark in "√∛":
        return Token("root", mark, value=sympy.sqrt if mark == "√" else sympy.cbrt)
    if text.startswith("\\frac", position):
        return Token("frac", "\\frac")
    if mark.isalpha() and (word := _WORD.match(text, position)):
        allowed = ", ".join(names.symbols) or "(none: the answer is a number)"
        hint = " (write an exponential as exp(...))" if text.startswith("e^", position) else ""
        raise Unreadable(f"{quoted(word[0])} has an unknown symbol{hint}. The symbols allowed are: {allowed}")
    raise Unreadable(f"{mark!r} is out of place")
