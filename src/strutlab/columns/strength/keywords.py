"""Read the keywords of a strength formula: numbers for its constants, and words for its options."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import TypeVar

from strutlab.core.dimensions import RATIO, STRESS
from strutlab.core.errors import InputError, unknown_name
from strutlab.core.symbols.registry import MEANINGS, Meaning
from strutlab.core.values import Input, Sign, Value, read

Choice = TypeVar("Choice")

LOCAL_MEANINGS = {
    "c_1": Meaning("c_1", "fall in stress for each unit of slenderness", STRESS),
    "gamma_M1": Meaning(r"\gamma_{M1}", "partial factor on the resistance", RATIO),
    "gamma_m0": Meaning(r"\gamma_{m0}", "partial factor on the resistance", RATIO),
}
"""Constants that are not in the table of symbols, where `c_1` is the extreme fibre of a first segment."""

_OPTIONS = ("material", "curve", "method", "convention")
_NUMBER_OR_WORD = ("eta", "a")
_MAY_VANISH = ("slenderness", "eccentricity_ratio", "eta", "alpha", "a", "c_1")
_ALTERNATIVES = (("safety_factor", "stress_factor"), ("e", "eccentricity_ratio"), ("eta", "C_0"), ("curve", "alpha"))


@dataclass(frozen=True)
class Keywords:
    values: Mapping[str, Value]
    options: Mapping[str, str]

    def __contains__(self, name: str) -> bool:
        return name in self.values or name in self.options


def read_keywords(formula: str, given: Mapping[str, Input], accepted: Collection[str]) -> Keywords:
    """Refuse what the formula does not take, and read the rest. None counts as not given."""
    given = {name: raw for name, raw in given.items() if raw is not None}
    for name in given:
        if name not in accepted:
            raise _not_taken(formula, name, accepted)
    for first, second in _ALTERNATIVES:
        if first in given and second in given:
            raise InputError(f"{first} and {second} are alternatives. Give one of them.")
    options = {name: str(raw) for name, raw in given.items() if name in _OPTIONS or _is_word(name, raw)}
    values = {name: read_constant(name, raw) for name, raw in given.items() if name not in options}
    return Keywords(values, options)


def read_constant(name: str, raw: Input) -> Value:
    meaning = LOCAL_MEANINGS.get(name) or MEANINGS[name]
    sign: Sign = "any" if meaning.signed else "non-negative" if name in _MAY_VANISH else "positive"
    value = read(raw, meaning.dimension, name, sign)
    if name == "a" and value.number is not None and value.number > 1:
        raise InputError(f"a, Rankine's constant, is a small fraction. Give 1/{value.number:g}, not {value.number:g}.")
    return value


def chosen(what: str, word: object, table: Mapping[str, Choice]) -> Choice:
    """The row of a table that a word names, whatever its letter case, spaces and hyphens."""
    rows = {_spelt(name): row for name, row in table.items()}
    if _spelt(word) not in rows:
        raise unknown_name(what, word, table)
    return rows[_spelt(word)]


def _spelt(word: object) -> str:
    return " ".join(str(word).casefold().replace("-", " ").replace("_", " ").split())


def _is_word(name: str, raw: Input) -> bool:
    return name in _NUMBER_OR_WORD and isinstance(raw, str) and raw.strip()[:1].isalpha()


def _not_taken(formula: str, name: str, accepted: Collection[str]) -> InputError:
    if name in ("safety_factor", "stress_factor") and "f_y" in accepted:
        return InputError(f"{formula} holds its own factors, so it takes no {name}. Its result is P_design.")
    hint = f" {name} belongs to the Column." if name in ("E", "I", "K", "length", "section") else ""
    return InputError(f"{formula} takes no {str(name)[:60]!r}.{hint} Its keywords are: {', '.join(accepted)}.")
