"""Turn the library's own LaTeX into Unicode, for terminals and error messages."""

import re
import unicodedata
from collections.abc import Iterator

_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi "
    "psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega varphi varepsilon ell"
)
GREEK = dict(zip(_NAMES.split(), "αβγδϵζηθικλμνξπρστυϕχψωΓΔΘΛΞΠΣΦΨΩφεℓ", strict=True))
_SIGNS = GREEK | {
    **{"times": "×", "cdot": "·", "le": "≤", "ge": "≥", "ne": "≠", "approx": "≈", "infty": "∞", "to": "→"},
    **{"int": "∫", "sum": "Σ", "circ": "°", "pm": "±", "wedge": "and", "partial": "∂"},
    **{",": " ", " ": " ", "quad": "  ", "qquad": "    ", "\\": "; ", "%": "%", "{": "{", "}": "}", "_": "_"},
    **dict.fromkeys(("left", "right", "displaystyle", "limits", "biggl", "biggr", "!"), ""),
}
_RAISED = str.maketrans("0123456789-n", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ⁿ")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_FENCES = {"vmatrix": ("det[", "]"), "cases": ("{ ", " }")}
_TOKEN = re.compile(r"\\\\(?:\[\w+\])?|\\[A-Za-z]+|\\.|.", re.DOTALL)
_END_OF_WORD, _END_OF_FRACTION = "\0", "\1"
_AWAITS_ARGUMENT = re.compile(r"(sin|cos|tan|sec|csc|cot|ln|exp)h?\0[²³⁴]?$")


def plain(latex: str) -> str:
    r"""
    >>> plain(r"P_{cr} = \frac{\pi^2EI}{4L^2}")
    'P_cr = π²EI/(4L²)'
    """
    text = _group(iter(_TOKEN.findall(latex)))
    text = re.sub(rf"(?<=[(\[/ ]){_END_OF_WORD}", "", text)
    text = re.sub(f"{_END_OF_WORD}+(?=[^\\W²³⁴⁵⁶]|[√∫])", " ", text).replace(_END_OF_WORD, "")
    return re.sub(r"(?<=\S)  (?=\S)", " ", text).strip()


def _group(tokens: Iterator[str]) -> str:
    text = ""
    for token in tokens:
        if token == "}":
            break
        piece = _token(token, tokens)
        if token == r"\frac":
            piece = f"({piece})" if _AWAITS_ARGUMENT.search(text) else piece + _END_OF_FRACTION
        elif token[0] == "\\" and token[1:].isalpha() and piece.isascii() and piece.rstrip("\0").isalpha():
            piece = _END_OF_WORD * (token not in (r"\mathrm", r"\text") and bool(text)) + piece
        text += piece
    return re.sub(rf"{_END_OF_FRACTION}\0*(?=[\w(\[√∫])", " · ", text).replace(_END_OF_FRACTION, "")


def _argument(tokens: Iterator[str]) -> str:
    return _token(next(tokens), tokens)


def _token(token: str, tokens: Iterator[str]) -> str:
    match token:
        case "{":
            return _group(tokens)
        case "^":
            text = _argument(tokens)
            if text == "°" or re.fullmatch(r"[-\dn]+", text):
                return text.translate(_RAISED)
            return text if text == "*" else "^" + _enclosed(text) + _END_OF_WORD
        case "_":
            text = _argument(tokens).replace(_END_OF_WORD, "")
            return text.translate(_LOWERED) if text.isdigit() else f"_{text}{_END_OF_WORD}"
        case "&":
            return ","
        case r"\frac":
            above, below = _argument(tokens), _argument(tokens)
            is_sum = re.search(r" [-+] ", re.sub(r"\([^()]*\)", "", above))
            return f"{f'({above})' if is_sum else above}/{_enclosed(below)}"
        case r"\sqrt":
            return "√" + _enclosed(_argument(tokens)) + _END_OF_WORD
        case r"\bar":
            return _argument(tokens) + "\u0304"
        case r"\mathrm" | r"\text":
            return _argument(tokens)
        case r"\operatorname":
            return _argument(tokens) + _END_OF_WORD
        case r"\begin" | r"\end":
            return _FENCES.get(_argument(tokens), ("", ""))[token == r"\end"]
    if token.startswith("\\"):
        return _SIGNS.get("\\" if token[1] == "\\" else token[1:], token[1:] + _END_OF_WORD)
    return token


def _enclosed(text: str) -> str:
    single = re.fullmatch(r"[\d.]+|[^\W\d][₀-₉]*(_\w+\0)?[*⁰¹²³⁴-⁹]*|√\w\0|\([^()]*\)[²³⁴]", text)
    return text if single else f"({text})"


_IN_ASCII = str.maketrans(
    {"×": "*", "·": "*", "≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "→": "->", "±": "+/-", "°": " deg", "∂": "d"}
    | {"−": "-", "–": "-", "—": "-", "’": "'", "‘": "'", "\u0304": "_bar"}
    | {lowered: chr(digit) for digit, lowered in _LOWERED.items()}
)
_WORDS = {glyph: name.removeprefix("var") for name, glyph in GREEK.items()}
_WORDS |= {"√": "sqrt", "∫": "integral", "∞": "infinity", "µ": "mu"}
_UNRAISED = {raised: digit for digit, raised in _RAISED.items()}


def in_ascii(text: str) -> str:
    """Text from `plain`, for a terminal that has no Greek.

    >>> in_ascii("σ_cr = π²E/λ², y = C₁ sin πx")
    'sigma_cr = pi^2 E/lambda^2, y = C1 sin pi x'
    """
    text = re.sub("[⁰¹²³⁴-⁹⁻ⁿ]+", lambda found: f"^{found[0].translate(_UNRAISED)}\1", text)
    text = re.sub("[₀-₉]+", lambda found: found[0] + "\1", text)
    text = "".join(f"\0{_WORDS[each]}\1" if each in _WORDS else each for each in text).translate(_IN_ASCII)
    text = re.sub(r"(?<=[^\W_])[\0\1]+(?=[^\W_])", " ", text)
    letters = (each for each in unicodedata.normalize("NFKD", text) if each > "\1" and not unicodedata.combining(each))
    return "".join(letters).encode("ascii", "replace").decode()
