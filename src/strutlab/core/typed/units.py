"""A typed unit as a product of powers of known units."""

import re
from collections import deque
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from strutlab.core.dimensions import ANGLE, PER_LENGTH, ROTATIONAL_STIFFNESS, Dimension, dimension
from strutlab.core.typed.spellings import WHICH_TON, Atom, read_word
from strutlab.core.typed.text import Unreadable, quoted

_MAX_TOKENS = 40
_MAX_POWER = 12

# Several words that make one name, and powers that are written as words.
_PHRASES = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        ("''", '"'),
        (r"(?i)\bper ?cent\b", "%"),
        (r"(?i)\b(kilo|mega|giga|milli|centi)[ -]", r"\1"),
        (r"\b([kKMG]) (N|Pa)(?![a-z])", r"\1\2"),
        (r"(?i)\b(long|short|metric)[ -](ton)", r"\1_\2"),
        (r"(?i)(kilogram|pound|ton|tonne)s?[ -]force\b(?!_)", r"\1_force"),
        (r"(?i)\b(kg|lb)[ _.-]f\b", r"\1f"),
        (r"(?i)\b(?:square |sq\. ?|sq )([a-z]+)", r"\1^2"),
        (r"(?i)\b(?:cubic |cu\. ?|cu )([a-z]+)", r"\1^3"),
        (r"(?i) squared\b", "^2"),
        (r"(?i) cubed\b", "^3"),
        (r"(?i)\bper\b", "/"),
        (r"(?i)(?<=[a-z]) run$", ""),
        (r"(?i)(?<=[a-z]{2})\.(?=[\d^/*)-]|$)|\.$", ""),
        (r" [xX] ", "*"),
        (r"^1 ?(?=/)|^\*", ""),
    )
]
_EXPONENT = r"[+-]?\d{1,2}(?:\.\d{1,17})?"
_TOKEN = re.compile(
    rf"""(?P<word>\ ?(?:[A-Za-zμ_]+|[°%‰'"]))
       | (?P<power>\ ?\^\ ?(?:{_EXPONENT}|\({_EXPONENT}\)|\{{{_EXPONENT}\}}) | (?<=[A-Za-z])-?[1-9])
       | (?P<mark>\ ?[-*./()])""",
    re.VERBOSE | re.ASCII,
)
_HOW = "write one number and then its unit, like '2.5 m', '200 N/mm2' or '10 kN m'"


class Factor(NamedTuple):
    spelling: str
    atom: Atom
    power: Fraction


Tokens = deque[tuple[str, str]]


def read_factors(text: str, expected: Dimension | None) -> list[Factor]:
    """The units in `text`, each with its power.

    >>> [(each.atom.name, int(each.power)) for each in read_factors("N/sq. mm", None)]
    [('newton', 1), ('millimeter', -2)]
    """
    tokens = _tokens(text)
    factors = _product(tokens, expected)
    if tokens:
        raise Unreadable(f"the unit is unclear; {_HOW}")
    _refuse_doubtful(factors)
    return [each for each in factors if each.atom.name != "dimensionless"]


def check_dimension(factors: list[Factor], expected: Dimension) -> None:
    """Refuse a unit of another kind. Pint takes an angle for a pure number, so angles are counted here."""
    force = sum(each.atom.force * each.power for each in factors)
    length = sum(each.atom.length * each.power for each in factors)
    angle = sum(each.atom.angle * each.power for each in factors)
    angles = {ANGLE: (1,), ROTATIONAL_STIFFNESS: (0, -1), PER_LENGTH: (0, 1)}.get(expected, (0,))
    if (force, length) == expected.powers and angle in angles:
        return
    found = dimension(force, length).name
    if angle:
        found = f"{found} {'times' if angle > 0 else 'per'} angle" if force or length else "angle"
    raise Unreadable(f"that is a unit of {found}")


def _tokens(text: str) -> Tokens:
    for pattern, replacement in _PHRASES:
        text = pattern.sub(replacement, text)
    text = " ".join(text.split())
    tokens: Tokens = deque()
    position = 0
    while position < len(text):
        found = _TOKEN.match(text, position)
        if not found:
            raise Unreadable(f"{quoted(text[position:].strip())} is out of place; {_HOW}")
        token = found[0].strip()
        tokens.append((token if found.lastgroup == "mark" else str(found.lastgroup), token))
        position = found.end()
    if len(tokens) > _MAX_TOKENS:
        raise Unreadable("the unit has too many parts")
    return tokens


def _take(tokens: Tokens, *kinds: str) -> str:
    return tokens.popleft()[1] if tokens and tokens[0][0] in kinds else ""


def _product(tokens: Tokens, expected: Dimension | None) -> list[Factor]:
    factors: list[Factor] = []
    divided = False
    while not factors or (tokens and tokens[0][0] != ")"):
        if _take(tokens, "/"):
            divided = True
            factors += _raised(_factor(tokens, expected), Fraction(-1))
        elif divided:
            raise Unreadable("it is unclear what the '/' covers; put it last, as in 'kN m/rad', or use brackets")
        else:
            if factors:
                _take(tokens, "*", ".", "-")
            factors += _factor(tokens, expected)
    return factors


def _factor(tokens: Tokens, expected: Dimension | None) -> list[Factor]:
    if word := _take(tokens, "word"):
        factors = [Factor(part, atom, Fraction(power)) for part, atom, power in read_word(word, expected)]
        # In "kNm2" the power belongs to the metre alone.
        kept = len(factors) - 1 if all(each.power == 1 for each in factors) else 0
    elif _take(tokens, "("):
        factors, kept = _product(tokens, expected), 0
        if not _take(tokens, ")"):
            raise Unreadable("a bracket is not closed")
    else:
        raise Unreadable(f"the unit is unclear; {_HOW}")
    power = Fraction(_take(tokens, "power").strip("^ (){}") or 1)
    return factors[:kept] + _raised(factors[kept:], power)


def _raised(factors: list[Factor], power: Fraction) -> list[Factor]:
    if not all(0 < abs(each.power * power) <= _MAX_POWER for each in factors):
        raise Unreadable(f"the power of a unit must be between -{_MAX_POWER} and {_MAX_POWER}, and not 0")
    return [each._replace(power=each.power * power) for each in factors]


def _refuse_doubtful(factors: list[Factor]) -> None:
    """Some letters are clear only from the company they keep."""
    spellings = {each.spelling for each in factors}
    imperial = any(each.atom.name in ("inch", "foot", "yard") for each in factors)
    if "t" in spellings and imperial:
        raise Unreadable(WHICH_TON)
    if "k" in spellings and not imperial:
        raise Unreadable("k alone could be kips or thousands; write 'kip' or 'kN'")
    if any(first == second and first.power > 0 for first, second in pairwise(factors)):
        raise Unreadable("a unit is repeated; write it once, with a power if one is meant, like 'mm2'")
