"""Which letter prints for which quantity. Courses differ, so a caller may rename."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeAlias

import sympy as sp
from sympy.printing.latex import greek_letters_set, tex_greek_dictionary

from strutlab.core.errors import InputError, unknown_name
from strutlab.core.printing.plain import GREEK, plain
from strutlab.core.symbols.registry import SYMBOLS, Meaning, meaning_of, split_name, with_index

NotationLike: TypeAlias = "str | Mapping[str, str] | Mapping[sp.Symbol, str] | Notation | Sequence[NotationLike] | None"
"""A preset's name, or a mapping from Python names to letters, such as `{"k": "n"}`, or a list of those."""

_OLDER = {"k": "n", "n": "m", "L": "l", "L_e": "l_e", "r": "k", "r_min": "k_min", "r_max": "k_max"}
_OLDER |= {"rx": "k_x", "ry": "k_y"}
_FORCES = {"P": "N", "P_cr": "N_cr", "P_E": "N_E", "P_failure": "N_f", "P_safe": "N_s", "P_design": "N_d"}

PRESETS: Mapping[str, Mapping[str, str]] = {
    "default": {},
    "british": _OLDER | {"c": "h"},
    "indian": _OLDER | {"c": "y_c", "P_E": "P_e"},
    "american": {"sigma_y": "F_y", "f_y": "F_y", "sigma_cr": "F_cr", "sigma_E": "F_e", "P_E": "P_e"},
    "eurocode": _FORCES | {"L_e": "L_cr", "r": "i", "r_min": "i_min", "r_max": "i_max", "rx": "i_x", "ry": "i_y"},
}

_GREEK = {*greek_letters_set, "lambda", "varphi", "varepsilon", "ell"} - {"omicron", "lamda"}
_GREEK |= {name for name, tex in tex_greek_dictionary.items() if tex == "\\" + name}
_LETTER = re.compile(r"\\?([A-Za-z]+)(?:_\{?([A-Za-z0-9,]{1,12})\}?)?")


def letter_latex(typed: str) -> str:
    r"""LaTeX for a letter as a person types it.

    >>> print(letter_latex("sigma_max"), letter_latex("λ"))
    \sigma_{\max} \lambda
    """
    spelt = "".join(next((name for name, glyph in GREEK.items() if glyph == c), c) for c in str(typed).strip())
    match = _LETTER.fullmatch(spelt)
    if not match or not (len(match[1]) <= 2 or match[1] in _GREEK):
        raise InputError(f"A letter is Latin or Greek, with an optional subscript, as in 'P_e'; not {typed!r}.")
    head = "\\" + match[1] if match[1] in _GREEK else match[1]
    if match[2] is None:
        return head
    index = "\\" + match[2] if match[2] in ("max", "min") or match[2] in _GREEK else match[2]
    return f"{head}_{index}" if len(index) == 1 else f"{head}_{{{index}}}"


@dataclass(frozen=True)
class Notation:
    """Letters that replace the usual ones, and the meanings that symbols have in one derivation."""

    letters: Mapping[str, str] = field(default_factory=dict)
    meanings: Mapping[str, Meaning] = field(default_factory=dict)

    @classmethod
    def of(cls, notation: NotationLike) -> "Notation":
        if isinstance(notation, Notation):
            return notation
        if isinstance(notation, list | tuple):
            return cls({name: letter for part in notation for name, letter in cls.of(part).letters.items()})
        if isinstance(notation, str):
            if notation.casefold() not in PRESETS:
                raise unknown_name("notation", notation, PRESETS)
            notation = PRESETS[notation.casefold()]
        if notation is not None and not isinstance(notation, Mapping):
            raise InputError("notation must be a preset's name or a mapping such as {'k': 'n'}.")
        for name in map(str, notation or {}):
            if meaning_of(name) is None:
                raise unknown_name("symbol", name, SYMBOLS)
        return cls({str(name): letter_latex(letter) for name, letter in (notation or {}).items()})

    def within(self, meanings: Mapping[str, Meaning]) -> "Notation":
        return replace(self, meanings=meanings)

    def meaning(self, name: str) -> Meaning | None:
        return self.meanings.get(name) or meaning_of(name)

    def letter(self, name: str) -> str:
        """The LaTeX for the symbol or function with this Python name."""
        stem, index = split_name(name)
        if name in self.letters:
            return self.letters[name]
        meaning, usual = self.meaning(name), meaning_of(stem)
        # `L_1` follows `L`, but a stress called `c_1` has nothing to do with the distance `c`.
        if stem in self.letters and meaning and usual and meaning.dimension.powers == usual.dimension.powers:
            return with_index(self.letters[stem], index)
        return own_letter(name) if meaning is None else meaning.letter

    def refuse_clashes(self, names: Iterable[str], where: str) -> None:
        """Raise if a renaming gives two of these quantities one letter."""
        refuse_clashes([(name, self) for name in set(names)], where)


def refuse_clashes(uses: Iterable[tuple[str, Notation]], where: str) -> None:
    """The same for symbols from several derivations, each with the notation that printed it."""
    sharing: dict[str, dict[str, str]] = defaultdict(dict)
    renamed = set()
    for name, notation in sorted(uses, key=lambda use: use[0]):
        letter, meaning = re.sub(r"[{}]", "", notation.letter(name)), notation.meaning(name)
        sharing[letter][name] = meaning.text if meaning else "your own symbol"
        if notation.letter(name) != Notation(meanings=notation.meanings).letter(name):
            renamed.add(letter)
    for letter, group in sharing.items():
        if len(group) > 1 and letter in renamed:
            both = " and ".join(f"{name} ({text})" for name, text in group.items())
            raise InputError(f"In {where}, this notation prints both {both} as {plain(letter)}. Rename one more.")


def own_letter(name: str) -> str:
    """LaTeX for a name that the caller chose. Words are set upright, so that they do not read as products."""
    try:
        return letter_latex(re.sub(r"^([A-Za-z]+)(\d+)$", r"\1_\2", name))
    except InputError:
        head, _, index = name.partition("_")
        word = re.sub(r"[^A-Za-z0-9]", "", head) or "X"
        return with_index(word if len(word) == 1 else rf"\mathrm{{{word}}}", index)
