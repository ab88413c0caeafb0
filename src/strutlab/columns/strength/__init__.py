"""The strength of real columns: empirical formulas, first yield of an imperfect strut, and design codes."""

from strutlab.columns.strength.formulas import FORMULAS, Rating, in_slenderness, strength

__all__ = ["FORMULAS", "Rating", "in_slenderness", "strength"]
