"""Quantities and units as people type them.

The number and the spelling of the unit are read here, from closed tables. Pint only holds the result.
"""

from strutlab.core.typed.reader import quantity, read_quantity, read_unit

__all__ = ["quantity", "read_quantity", "read_unit"]
