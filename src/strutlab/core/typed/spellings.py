"""The closed table of unit names. A column has no mass to speak of, so kg and lb are forces."""

import re
from typing import NamedTuple

from strutlab.core.dimensions import ANGLE, Dimension
from strutlab.core.typed.text import Unreadable, quoted


class Atom(NamedTuple):
    """One of Pint's units, with its powers of force, length and angle."""

    name: str
    force: int = 0
    length: int = 0
    angle: int = 0


# Pint's name, which is also accepted, and the other spellings in lower case. Words may take a plural s.
_LENGTHS = {
    "nanometer": "",
    "micrometer": "μm um micron",
    "millimeter": "mm",
    "centimeter": "cm",
    "decimeter": "dm",
    "meter": "m mtr",
    "kilometer": "km",
    "inch": 'in ins inches "',
    "foot": "ft feet '",
    "yard": "yd yds",
}
_FORCES = {
    "millinewton": "",
    "newton": "n",
    "decanewton": "dan",
    "kilonewton": "kn",
    "meganewton": "mn",
    "giganewton": "gn",
    "force_kilogram": "kg kgs kgf kp kilogram kilogramme kilopond kilogram_force",
    "force_metric_ton": "t tf tonne tonnef tonne_force metric_ton metric_tonne metric_ton_force",
    "force_long_ton": "long_ton long_ton_force",
    "force_ton": "short_ton short_ton_force force_short_ton",
    "force_pound": "lb lbs lbf pound pound_force",
    "kip": "k klb klbf kipf kilopound",
}
_STRESSES = {
    "millipascal": "",
    "pascal": "pa",
    "kilopascal": "kpa",
    "megapascal": "mpa",
    "gigapascal": "gpa",
    "bar": "",
    "standard_atmosphere": "atm",
    "pound_force_per_square_inch": "psi",
    "kip_per_square_inch": "ksi",
    "megapound_force_per_square_inch": "msi mpsi",
}
_ANGLES = {
    "radian": "rad",
    "milliradian": "mrad",
    "degree": "deg °",
    "arcminute": "arcmin",
    "arcsecond": "arcsec",
}
_RATIOS = {"dimensionless": "", "percent": "%", "permille": "‰"}

_ABBREVIATIONS = {
    "psf": (("lb", 1), ("ft", -2)),
    "ksf": (("kip", 1), ("ft", -2)),
    "plf": (("lb", 1), ("ft", -1)),
    "klf": (("kip", 1), ("ft", -1)),
    "pli": (("lb", 1), ("in", -1)),
    "pcf": (("lb", 1), ("ft", -3)),
    "kcf": (("kip", 1), ("ft", -3)),
    "ksc": (("kg", 1), ("cm", -2)),
    "kpsi": (("ksi", 1),),
    "sqm": (("m", 2),),
    "sqcm": (("cm", 2),),
    "sqmm": (("mm", 2),),
    "sqin": (("in", 2),),
    "sqft": (("ft", 2),),
}
_ARC = {"'": "arcminute", "min": "arcminute", '"': "arcsecond", "sec": "arcsecond"}
_AMBIGUOUS_TONS = {"ton", "tons", "tonf", "tonsf", "ton_force", "tons_force", "tsi", "tsf", "mt"}
WHICH_TON = "there are three tons; write 'tonne' (1000 kgf), 'long ton' (2240 lbf) or 'short ton' (2000 lbf)"


def _spelt(table: dict[str, str], force: int = 0, length: int = 0, angle: int = 0) -> dict[str, Atom]:
    atoms = {}
    for name, others in table.items():
        for word in (name, name.replace("meter", "metre"), *others.split()):
            atoms[word] = Atom(name, force, length, angle)
            if len(word) > 3 or word in ("kip", "bar", "rad", "deg"):
                atoms[word + "s"] = atoms[word]
    return atoms


_LENGTH_ATOMS = _spelt(_LENGTHS, length=1)
_FORCE_ATOMS = _spelt(_FORCES, force=1)
_ATOMS = _LENGTH_ATOMS | _FORCE_ATOMS | _spelt(_STRESSES, 1, -2) | _spelt(_ANGLES, angle=1) | _spelt(_RATIOS)
_MOMENTS = [
    *((force, length) for force in _FORCE_ATOMS for length in ("m", "cm", "mm", "in", "ft", "metre", "meter")),
    *((length, force) for length in ("in", "ft") for force in ("lb", "lbs", "lbf", "k", "kip", "kips")),
]
_RUN_TOGETHER = {first + second: (first, second) for first, second in _MOMENTS}


def read_word(word: str, expected: Dimension | None) -> list[tuple[str, Atom, int]]:
    """The units that one word stands for, each with its spelling and power. "kNm" is two.

    >>> [atom.name for _, atom, _ in read_word("kNm", None)]
    ['kilonewton', 'meter']
    """
    folded = word.lower()
    _refuse_doubtful(word, expected)
    if expected == ANGLE and folded in _ARC:
        folded = _ARC[folded]
    if word == "nm" and expected and not expected.force:
        folded = "nanometer"
    if folded in _ATOMS:
        return [(folded, _ATOMS[folded], 1)]
    if folded in _ABBREVIATIONS:
        return [(part, _ATOMS[part], power) for part, power in _ABBREVIATIONS[folded]]
    if folded in _RUN_TOGETHER:
        return [(part, _ATOMS[part], 1) for part in _RUN_TOGETHER[folded]]
    raise Unreadable(f"{quoted(word)} is not a known unit; use units such as mm, m, kN, MPa, in, kip, ksi")


def _refuse_doubtful(word: str, expected: Dimension | None) -> None:
    if word.lower() in _AMBIGUOUS_TONS:
        raise Unreadable(WHICH_TON)
    if word in ("mPa", "mPA"):
        raise Unreadable("mPa is a millipascal. Is MPa meant? Write 'MPa', or 'millipascal' in full")
    if re.fullmatch("m[Nn](?i:[cm]?m)?", word):
        raise Unreadable("a small m makes millinewtons. Is MN meant? Write 'MN', 'N m' or 'millinewton'")
    if word == "nm" and expected is None:
        raise Unreadable("nm is a nanometre. Is N m meant? Write 'N m', or 'nanometre' in full")
