"""The tables of empirical constants that some formulas on a sheet need."""

from collections.abc import Collection, Iterator

import sympy as sp

from strutlab.columns.strength import constants
from strutlab.core import symbols as S
from strutlab.core.steps import Table, say
from strutlab.core.symbols.registry import indexed

_STRESS = {True: "working", False: "failure"}


def tables_for(names: Collection[str]) -> Iterator[tuple[str, str, Table]]:
    """For these catalogue entries: the entry whose symbols a table uses, its name, and the table."""
    for users, name, make in _TABLES:
        if user := next((each for each in users if each in names), None):
            yield user, name, make()


def _rankine() -> Table:
    rows = ((name.capitalize(), sp.Float(c.sigma_c), sp.S(c.a)) for name, c in constants.RANKINE.items())
    return Table(("Material", say("{} (MPa)", S.sigma_c), S.a), tuple(rows))


def _straight_line() -> Table:
    rows = (
        (name.rstrip(" 0123456789").capitalize(), sp.Float(c.sigma_0), sp.Float(c.c_1), _STRESS[c.working])
        for name, c in constants.STRAIGHT_LINE.items()
    )
    return Table(("Material", say("{} (MPa)", S.sigma_0), say("{} (MPa)", indexed(S.c, 1)), "Stress"), tuple(rows))


def _imperfections() -> Table:
    ratios = (rule.ratio(S.slenderness) for rule in constants.ETA_RULES.values())
    return Table(("Rule", *map(str.capitalize, constants.ETA_RULES)), ((S.eta, *ratios),))


def _curves() -> Table:
    factors = constants.IMPERFECTION_FACTORS
    return Table(("Buckling curve", *factors), ((S.alpha, *map(sp.Float, factors.values())),))


_TABLES = (
    (("rankine",), "Rankine's constants", _rankine),
    (("straight-line",), "Straight-line constants", _straight_line),
    (("perry-robertson",), "Imperfection ratios", _imperfections),
    (("en1993", "is800-2007"), "Imperfection factors", _curves),
)
