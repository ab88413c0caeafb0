"""The table of strength formulas, and the two ways to apply one: to a column, or to any slenderness."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import sympy as sp

from strutlab.columns.parts import Member
from strutlab.columns.strength import classes, codes, empirical, imperfect
from strutlab.columns.strength.constants import RANKINE, STRAIGHT_LINE
from strutlab.columns.strength.keywords import Keywords, chosen, read_constant, read_keywords
from strutlab.columns.strength.members import MemberStrut
from strutlab.columns.strength.struts import Strut
from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.values import Input, values_in
from strutlab.core.working import Working

SIZES = ("slenderness", "length_ratio", "E", "A", "r", "c")
"""What may be given in place of a column."""

_FACTORS = "safety_factor stress_factor"
_OFFSET = "e eccentricity_ratio"


@dataclass(frozen=True)
class Formula:
    """`materials` holds the constants that each value of `material=` stands for."""

    title: str
    write: Callable[[Strut], None]
    takes: str
    defaults: Mapping[str, Input] = field(default_factory=dict)
    materials: Mapping[str, Mapping[str, Input]] = field(default_factory=dict)

    @property
    def keywords(self) -> tuple[str, ...]:
        return tuple(self.takes.split())


FORMULAS = {
    "short-column": Formula("Crushing of a short column", empirical.short_column, f"sigma_c {_FACTORS}"),
    "euler": Formula("Euler's formula", empirical.euler, f"sigma_y {_FACTORS}"),
    "rankine": Formula(
        "Rankine's formula",
        empirical.rankine,
        f"sigma_c a material {_OFFSET} {_FACTORS}",
        materials={name: {"sigma_c": f"{row.sigma_c} MPa", "a": row.a} for name, row in RANKINE.items()},
    ),
    "straight-line": Formula(
        "The straight-line formula",
        empirical.straight_line,
        f"sigma_0 c_1 material {_FACTORS}",
        materials={n: {"sigma_0": f"{row.sigma_0} MPa", "c_1": f"{row.c_1} MPa"} for n, row in STRAIGHT_LINE.items()},
    ),
    "johnson": Formula("Johnson's parabola", empirical.johnson, f"sigma_y coefficient {_FACTORS}"),
    "secant": Formula("First yield by the secant formula", imperfect.secant, f"sigma_y {_OFFSET} {_FACTORS}"),
    "perry": Formula("Perry's formula", imperfect.perry, f"sigma_y {_OFFSET} {_FACTORS}"),
    "webb": Formula("Webb's approximation", imperfect.webb, f"sigma_y {_OFFSET} {_FACTORS}"),
    "perry-robertson": Formula(
        "The Perry-Robertson formula", imperfect.perry_robertson, f"sigma_y sigma_t eta C_0 {_OFFSET} {_FACTORS}"
    ),
    "yield-bow": Formula("The bow at which a buckled strut yields", imperfect.yield_bow, "sigma_y"),
    "classification": Formula("Short, medium and long columns", classes.classification, "convention least_width"),
    "bs449": Formula("BS 449: permissible stress", codes.bs449, "f_y"),
    "is800-1962": Formula("IS 800:1962: permissible stress", codes.is800_1962, "f_y"),
    "is800-1984": Formula("IS 800:1984: permissible stress", codes.is800_1984, "f_y"),
    "en1993": Formula("EN 1993-1-1: buckling resistance", codes.en1993, "f_y curve alpha gamma_M1", {"gamma_M1": 1}),
    "is800-2007": Formula(
        "IS 800:2007: design compressive stress", codes.is800_2007, "f_y curve alpha gamma_m0", {"gamma_m0": 1.1}
    ),
    "aisc360": Formula("AISC 360: available compressive strength", codes.aisc360, "f_y method"),
}


@dataclass(frozen=True)
class Rating:
    """What was asked, for a drawing. `slenderness` is what stands for it in the derivation, if anything does."""

    name: str
    keywords: Keywords
    members: tuple[Member, ...]
    slenderness: sp.Expr | None


def strength(members: Sequence[Member], name: str, constants: Mapping[str, Input]) -> Derivation:
    """A formula applied to a column: one member, or one for each axis if the two are held differently."""
    name, formula, keywords = _read(name, constants)
    work = Working(formula.title, members, keywords)
    # A constant such as eta = 0.003*slenderness means this column's own slenderness.
    work.take_over({S.slenderness, S.r, S.c, S.E, S.A, S.I} - _symbols_in(members))
    strut = MemberStrut(work, keywords, members)
    formula.write(strut)
    strut.mention_other_axis()
    return work.finish(Rating(name, keywords, tuple(members), strut.written("slenderness")))


def in_slenderness(name: str, constants: Mapping[str, Input]) -> Derivation:
    """A formula for any strut. The constants may include some of the `SIZES`."""
    name, formula, keywords = _read(name, constants, SIZES)
    strut = Strut(Working(formula.title, keywords), keywords)
    formula.write(strut)
    return strut.work.finish(Rating(name, keywords, (), strut.written("slenderness")))


def _read(name: str, constants: Mapping[str, Input], also: Sequence[str] = ()) -> tuple[str, Formula, Keywords]:
    name = chosen("strength formula", name, {each: each for each in FORMULAS})
    formula = FORMULAS[name]
    keywords = read_keywords(name, constants, (*formula.keywords, *also))
    defaults = formula.defaults
    if "material" in keywords:
        defaults = chosen("material", keywords.options["material"], formula.materials)
    filled = {each: read_constant(each, raw) for each, raw in defaults.items() if each not in keywords}
    return name, formula, replace(keywords, values={**filled, **keywords.values})


def _symbols_in(members: Sequence[Member]) -> set[sp.Symbol]:
    return {symbol for value in values_in(members) for symbol in value.expr.free_symbols}
