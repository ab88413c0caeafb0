"""The strength of real columns: empirical formulas, first yield of an imperfect strut, and design codes."""

from strutlab.columns.strength.formulas import FORMULAS, Rating, along_slenderness, in_slenderness, strength

__all__ = ["FORMULAS", "Rating", "along_slenderness", "in_slenderness", "strength"]
