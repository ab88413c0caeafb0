"""Units for showing numbers. Inside the library every number is in newtons and metres."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from strutlab.core import dimensions as dim
from strutlab.core.dimensions import Dimension
from strutlab.core.errors import InputError

Quantity = Any
"""A Pint quantity. Pint is loaded on first use, so its class cannot be named here."""


def registry() -> Any:
    """Pint's application registry."""
    import pint

    return pint.get_application_registry()


def is_quantity(value: object) -> bool:
    return hasattr(value, "magnitude") and hasattr(value, "units")


@dataclass(frozen=True)
class Unit:
    """A product of powers of units, under their Pint names."""

    parts: tuple[tuple[str, float], ...] = ()

    @classmethod
    def of(cls, **powers: float) -> "Unit":
        return cls(tuple((name, float(power)) for name, power in powers.items() if power))

    @classmethod
    def typed(cls, quantity: Quantity) -> "Unit":
        return cls.of(**dict(quantity.unit_items()))

    @property
    def pint(self) -> Any:
        return _in_pint(self)[0]

    @property
    def size(self) -> float:
        """One of this unit, in newtons and metres."""
        return _in_pint(self)[1]

    def fits(self, kind: Dimension) -> bool:
        return bool(self.pint.dimensionality == _dimensionality(kind))

    def latex(self) -> str:
        """The unit as it follows a number, with the space that it needs."""
        if self == DEGREE:
            return r"^\circ"
        above = r"\,".join(_power(name, power) for name, power in self.parts if power > 0)
        below = "".join("/" + _power(name, -power) for name, power in self.parts if power < 0)
        if not above:
            above, below = r"\,".join(_power(name, power) for name, power in self.parts), ""
        return rf"\,\mathrm{{{above}{below}}}" if self.parts else ""


DEGREE = Unit.of(degree=1)


@cache
def _in_pint(unit: Unit) -> tuple[Any, float]:
    product = registry().Unit("")
    for name, power in unit.parts:
        product *= registry().Unit(name) ** (int(power) if power.is_integer() else power)
    size = registry().Quantity(1.0, product).to_base_units().magnitude
    return product, float(f"{size:.15g}")  # Pint's foot is 0.30479999999999996 m


@cache
def _dimensionality(kind: Dimension) -> Any:
    return registry().Unit(kind.si).dimensionality


def _power(name: str, power: float) -> str:
    symbol = registry().get_symbol(name).replace("%", r"\%").replace("_", r"\_")
    symbol = symbol.replace("µ", r"\mu ").replace("μ", r"\mu ").replace("°", "deg")
    return symbol if power == 1 else f"{symbol}^{{{power:g}}}"


@dataclass(frozen=True)
class System:
    """A consistent force, length and stress to calculate in, and the units in which results read best."""

    force: str
    length: str
    stress: Unit
    preferred: Mapping[Dimension, Unit] = field(default_factory=dict)

    def working(self, kind: Dimension) -> Unit:
        """The unit in which a number is put into a formula."""
        if kind.powers == dim.STRESS.powers:
            return self.stress
        return Unit.of(**{self.force: float(kind.force), self.length: float(kind.length)})

    def result(self, kind: Dimension) -> Unit:
        """The unit in which a result is reported."""
        if kind == dim.ROTATIONAL_STIFFNESS:
            return Unit((*self.result(dim.MOMENT).parts, ("radian", -1.0)))
        return self.preferred.get(kind) or self.working(kind)


_KILOPOND = {"force_kilogram", "force_metric_ton"}
_KIP = {"kip", "kip_per_square_inch"}
_POUND = {"force_pound", "pound_force_per_square_inch", "force_ton", "force_long_ton"}


def system_for(units: Collection[Unit]) -> System:
    """The system that follows the units in which a problem was stated."""
    names = {name for unit in units for name, _ in unit.parts}
    lengths = {name for name in names if name.endswith("meter") or name in ("inch", "foot")}
    metric_force = any(name.endswith(("newton", "pascal", "bar")) for name in names)
    if names & _KILOPOND and not metric_force:
        stress = Unit.of(force_kilogram=1, centimeter=-2)
        return System("force_kilogram", "centimeter", stress, {dim.SPAN: Unit.of(meter=1)})
    if not metric_force and (names & (_KIP | _POUND) or (lengths and lengths <= {"inch", "foot"})):
        return _imperial(names, lengths)
    preferred = {
        dim.FORCE: Unit.of(kilonewton=1),
        dim.SPAN: Unit.of(meter=1),
        dim.PER_LENGTH: Unit.of(meter=-1),
        dim.MOMENT: Unit.of(kilonewton=1, meter=1),
        dim.RIGIDITY: Unit.of(kilonewton=1, meter=2),
        dim.LINE_LOAD: Unit.of(kilonewton=1, meter=-1),
        dim.UNIT_WEIGHT: Unit.of(kilonewton=1, meter=-3),
        dim.STRESS: Unit.of(megapascal=1),
    }
    has_material = any(unit in units for unit in (Unit.of(megapascal=1), Unit.of(gigapascal=1)))
    if has_material:  # so this is a member, whose section and deflection are small
        preferred |= {kind: Unit.of(millimeter=float(kind.length)) for kind in (dim.LENGTH, dim.AREA, dim.INERTIA)}
    if lengths == {"meter"}:
        return System("kilonewton", "meter", Unit.of(kilopascal=1), preferred)
    return System("newton", "millimeter", Unit.of(megapascal=1), preferred)


def _imperial(names: set[str], lengths: set[str]) -> System:
    if names & _POUND and not names & _KIP:
        force, stress = "force_pound", Unit.of(pound_force_per_square_inch=1)
    else:
        force, stress = "kip", Unit.of(kip_per_square_inch=1)
    if lengths == {"foot"}:
        return System(force, "foot", Unit.of(**{force: 1, "foot": -2}), {dim.STRESS: stress})
    return System(force, "inch", stress, {dim.SPAN: Unit.of(foot=1)} if "foot" in lengths else {})


def converted(number: Any, kind: Dimension, system: System | None, unit: Any = None) -> Any:
    """A number or array for the caller: a quantity if the problem had units, in `unit` if one is asked for."""
    if unit is None:
        if system is None or not (kind.has_unit or kind == dim.ANGLE):
            return number
        wanted = DEGREE if kind == dim.ANGLE else system.result(kind)
    elif system is None and kind.has_unit:
        raise InputError(f"This problem was given in plain numbers, so its results cannot be put in {unit}.")
    else:
        from strutlab.core.typed import read_unit

        wanted = Unit.typed(1 * read_unit(str(unit), kind))
    return registry().Quantity(number / wanted.size, wanted.pint)
