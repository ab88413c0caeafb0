"""Where the theory of a column stops, and the words that say so."""

import sympy as sp

from strutlab.columns.layout import Layout
from strutlab.core.dimensions import FORCE, STRESS
from strutlab.core.errors import InputError, UnstableError
from strutlab.core.steps import Amount, Requirement, below, say
from strutlab.core.working import Working

_STOCKY = 89  # the slenderness below which Euler's stress is above 250 MPa in steel


def stability(thrust: sp.Expr, critical: sp.Expr) -> Requirement:
    words = "The thrust, {}, is at or above the critical load, {}, so the column buckles. Use a smaller thrust."
    return Requirement(
        below(thrust, critical), say(words, Amount(thrust, FORCE), Amount(critical, FORCE)), UnstableError
    )


def require_stable(work: Working, thrust: sp.Expr, critical: sp.Expr) -> None:
    requirement = stability(thrust, critical)
    work.require(requirement.order, requirement.message, requirement.error)


def require_thrust(layout: Layout) -> None:
    if not layout.carries_thrust:
        raise InputError("No segment carries any thrust, so the column cannot buckle. Give one a thrust above 0.")


def warn_if_stocky(work: Working, slenderness: sp.Expr, stress: sp.Expr) -> None:
    """For a column whose yield stress is not known."""
    words = "A column this stocky may yield first: the result holds only if the material is elastic at {}."
    work.remark(say(words, Amount(stress, STRESS)), below(slenderness, _STOCKY))
