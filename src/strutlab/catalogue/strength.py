"""The strength of real columns, and the design codes, each in terms of the slenderness."""

from strutlab.catalogue.registry import entry, taking
from strutlab.columns import Column
from strutlab.columns.strength import FORMULAS, in_slenderness
from strutlab.columns.strength.formulas import SIZES
from strutlab.core.derivation import Derivation
from strutlab.core.errors import InputError
from strutlab.core.values import Input
from strutlab.sections import Tabulated

_OF_A_COLUMN = ("L", "K", "I", "section")
_TEACHING = "Flexural buckling, non-slender section; for teaching."


def _of_column(name: str, givens: dict[str, Input]) -> Derivation:
    """With a length or a section, the slenderness is worked out as it is for a column."""
    L, K, I, section, E, A, r, c = (givens.pop(each, None) for each in (*_OF_A_COLUMN, "E", "A", "r", "c"))
    if {"slenderness", "length_ratio"} & givens.keys():
        raise InputError("Give the slenderness, or the L, K, I or section that it follows from, but not both.")
    if section is not None and any(each is not None for each in (I, A, r, c)):
        raise InputError("A section holds its own A, I, r and c. Give the section or those, but not both.")
    section = Tabulated(A=A, I=I, r=r, c=c) if section is None else section
    return Column(length=L, K=K, E=E, section=section).strength(name, **givens)


def _enter(name: str, topic: str, headline: str, validity: str) -> None:
    def build(**givens: Input) -> Derivation:
        givens = {each: raw for each, raw in givens.items() if raw is not None}
        return _of_column(name, givens) if givens.keys() & _OF_A_COLUMN else in_slenderness(name, givens)

    names = (*FORMULAS[name].keywords, *SIZES, *_OF_A_COLUMN)
    entry(name, FORMULAS[name].title, topic, headline, validity)(taking(names, build))


_enter("short-column", "strength", "P_failure", "Too short to buckle.")
_enter(
    "euler",
    "strength",
    "sigma_failure slenderness_limit",
    "Straight, with {slenderness} = {L_e}/{r} above {slenderness_limit}.",
)
_enter("rankine", "strength", "sigma_failure", "Any slenderness; {a} is for pinned ends, so use the effective length.")
_enter("straight-line", "strength", "sigma_failure", "A definition, for the range that was tested.")
_enter("johnson", "strength", "sigma_failure coefficient slenderness_limit", "Ductile materials.")
_enter("secant", "strength", "sigma_failure", "Below Euler's stress, with {eccentricity_ratio} = {e}{c}/{r}².")
_enter("perry", "strength", "sigma_failure", "First yield, with an approximate secant.")
_enter("webb", "strength", "sigma_failure", "First yield, with the secant to 1 %.")
_enter("perry-robertson", "strength", "sigma_failure", "First yield of a bowed strut, with {eta} = {C_0}{c}/{r}².")
_enter("yield-bow", "strength", "delta", "Under Euler's load, with {sigma_E} below {sigma_y}.")
_enter("classification", "strength", "", "Conventions, on which books differ.")

_enter("bs449", "codes", "sigma_design", "The formula and not the printed table; for teaching.")
_enter("is800-1962", "codes", "sigma_design", _TEACHING)
_enter("is800-1984", "codes", "sigma_design", _TEACHING)
_enter("en1993", "codes", "chi sigma_design", _TEACHING)
_enter("is800-2007", "codes", "chi sigma_design", _TEACHING)
_enter("aisc360", "codes", "sigma_failure sigma_design", _TEACHING)
