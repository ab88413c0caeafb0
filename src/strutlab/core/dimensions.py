"""Kinds of quantity. In statics each is a power of force times a power of length."""

from dataclasses import dataclass
from fractions import Fraction

Power = int | Fraction


@dataclass(frozen=True)
class Dimension:
    """A kind of quantity. Two kinds may share their powers and differ only in the unit that suits them."""

    name: str
    force: Power
    length: Power
    example: str = ""

    @property
    def powers(self) -> tuple[Power, Power]:
        return self.force, self.length

    @property
    def has_unit(self) -> bool:
        """False for ratios and angles, which may be plain numbers among quantities."""
        return self.powers != (0, 0)

    @property
    def si(self) -> str:
        """The unit in which numbers of this kind are held, as Pint spells it."""
        if not self.has_unit:
            return "radian" if self == ANGLE else "dimensionless"
        return f"newton ** {float(self.force):g} * meter ** {float(self.length):g}"


RATIO = Dimension("pure number", 0, 0, "0.5")
ANGLE = Dimension("angle", 0, 0, "30 deg")
LENGTH = Dimension("length", 0, 1, "50 mm")
SPAN = Dimension("length", 0, 1, "3 m")
AREA = Dimension("area", 0, 2, "6000 mm2")
MODULUS = Dimension("length cubed", 0, 3, "5e4 mm3")
INERTIA = Dimension("second moment of area (length^4)", 0, 4, "3e6 mm4")
PER_LENGTH = Dimension("reciprocal length", 0, -1, "0.5 /m")
FORCE = Dimension("force", 1, 0, "150 kN")
MOMENT = Dimension("moment (force times length)", 1, 1, "10 kN m")
ROTATIONAL_STIFFNESS = Dimension("moment per radian", 1, 1, "10 kN m/rad")
RIGIDITY = Dimension("flexural rigidity (force times length^2)", 1, 2, "200 kN m2")
LINE_LOAD = Dimension("force per length", 1, -1, "5 kN/m")
STRESS = Dimension("stress (force per area)", 1, -2, "200 MPa")
UNIT_WEIGHT = Dimension("force per volume", 1, -3, "24 kN/m3")

_USUAL = (RATIO, LENGTH, AREA, MODULUS, INERTIA, PER_LENGTH, FORCE, MOMENT, RIGIDITY, LINE_LOAD, STRESS)


def dimension(force: Power, length: Power) -> Dimension:
    """The usual kind of quantity with these powers.

    >>> dimension(1, -2) == STRESS
    True
    """
    for kind in (*_USUAL, UNIT_WEIGHT):
        if kind.powers == (force, length):
            return kind
    powers = (("force", force), ("length", length))
    return Dimension(" times ".join(name if n == 1 else f"{name}^{n}" for name, n in powers if n), force, length)
