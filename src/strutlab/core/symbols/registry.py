"""The table behind `strutlab.symbols`: what each symbol means and how it prints."""

import re
from dataclasses import dataclass, replace

import sympy as sp

from strutlab.core.dimensions import Dimension


@dataclass(frozen=True)
class Meaning:
    """What a symbol stands for. `letter` is LaTeX; `signed` says that zero and negative values make sense."""

    letter: str
    text: str
    dimension: Dimension
    signed: bool = False


SYMBOLS: dict[str, sp.Symbol] = {}
MEANINGS: dict[str, Meaning] = {}

# A thrust is declared positive, so that sqrt(P/EI) stays real in SymPy, though functions follow it through zero.
_THRUSTS = ("P", "T")


def define(name: str, letter: str, text: str, dimension: Dimension, *, signed: bool = False) -> None:
    """Enter one quantity in the table."""
    if name in SYMBOLS:
        raise KeyError(f"The symbol {name} is defined twice.")
    positive = not signed or name in _THRUSTS
    SYMBOLS[name] = sp.Symbol(name, positive=True) if positive else sp.Symbol(name, real=True)
    MEANINGS[name] = Meaning(letter, text, dimension, signed)


def named(name: str) -> sp.Symbol:
    """The one symbol that stands for `name`, whatever assumptions its author gave it."""
    if name in SYMBOLS:
        return SYMBOLS[name]
    stem, _ = split_name(name)
    return sp.Symbol(name, **SYMBOLS[stem].assumptions0) if stem in SYMBOLS else sp.Symbol(name, positive=True)


def indexed(symbol: sp.Symbol, index: int | str) -> sp.Symbol:
    """One of several quantities of a kind, such as `k_2` or `M_B`."""
    return named(f"{symbol.name}_{index}")


def split_name(name: str) -> tuple[str, str]:
    """A name as the longest stem that the table knows, and the index after it."""
    stem = name
    while stem not in SYMBOLS and "_" in stem:
        stem = stem.rpartition("_")[0]
    return (stem, name[len(stem) + 1 :]) if stem in SYMBOLS else (name, "")


def with_index(letter: str, index: str) -> str:
    """Add a subscript to a LaTeX letter that may have one already."""
    index = re.sub(r"[^\w]", "", index).replace("_", ",")
    if not index:
        return letter
    index = re.sub(r"[a-z]{3,}", r"\\mathrm{\g<0>}", index)  # a word is upright
    head, _, old = letter.partition("_")
    return f"{head}_{{{old.removeprefix('{').removesuffix('}')},{index}}}" if old else f"{head}_{{{index}}}"


def meaning_of(name: str) -> Meaning | None:
    """The table's entry for a name, indexed or not."""
    stem, index = split_name(name)
    if stem not in MEANINGS:
        return None
    return replace(MEANINGS[stem], letter=with_index(MEANINGS[stem].letter, index))
