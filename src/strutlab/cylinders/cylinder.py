"""The model of a thick cylinder: one tube, or several fitted one over another."""

from collections.abc import Iterable, Mapping, Set
from dataclasses import dataclass
from itertools import islice, pairwise

from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.dimensions import LENGTH, RATIO, STRESS, Dimension
from strutlab.core.errors import InputError, unknown_name
from strutlab.core.values import Input, Sign, Value, common_units, freeze, read, read_optional, values_in

MOST_TUBES = 1000
Values = tuple[Value | None, ...]


@dataclass(frozen=True, init=False)
class Cylinder:
    """Tubes with one axis, listed from the bore outwards. None, in any list, leaves that value a symbol.

    Give the `radii` or the `diameters` of all the faces, or one of them and the `thickness` of each wall. A bore of
    zero is a solid shaft. Each junction has a `contact` pressure or a radial `interference`. `E` and `nu` are one
    value or one for each tube, and the `ends` are "open" or "closed".

    How thick must a pipe of 200 mm bore be, if 10 MPa is to cause a hoop stress of only 26 MPa?

    >>> pipe = Cylinder(diameters=["200 mm", None]).stresses(inner="10 MPa")
    >>> print(f"{pipe.solve('d_outer', hoop_max='26 MPa').value('thickness'):.0f~P}")
    50 mm
    """

    radii: Values | None
    diameters: Values | None
    thickness: Values | None
    contact: Values | None
    interference: Values | None
    E: Values
    nu: Values
    ends: str

    def __init__(
        self,
        radii: Input = None,
        *,
        diameters: Input = None,
        thickness: Input = None,
        contact: Input = None,
        interference: Input = None,
        E: Input = None,
        nu: Input = None,
        ends: str = "open",
    ) -> None:
        if radii is not None and diameters is not None:
            raise InputError("Give Cylinder either radii or diameters, not both.")
        if contact is not None and interference is not None:
            raise InputError("Give Cylinder either contact or interference, not both: each one fixes the other.")
        name, sizes = ("radii", radii) if diameters is None else ("diameters", diameters)
        walls = None if thickness is None else _read_all(_listed(thickness, "thickness"), LENGTH, "thickness")
        faces = _faces(sizes, name, walls)
        tubes = len(faces) - 1
        fit = interference is not None
        freeze(
            self,
            radii=faces if diameters is None else None,
            diameters=None if diameters is None else faces,
            thickness=walls,
            contact=None if fit else _each(contact, tubes - 1, "junction", STRESS, "contact", "non-negative"),
            interference=_each(interference, tubes - 1, "junction", LENGTH, "interference", "any") if fit else None,
            E=_each(E, tubes, "tube", STRESS, "E", "positive"),
            nu=_each(nu, tubes, "tube", RATIO, "nu", "non-negative"),
            ends=str(ends).strip().casefold(),
        )
        if self.ends not in ("open", "closed"):
            raise unknown_name("kind of ends", ends, ("open", "closed"))
        common_units(values_in(self))
        _check_order(faces, name)
        for value in values_in(self.nu):
            if value.number is not None and value.number > 0.5:
                raise InputError(f"{value.name}, Poisson's ratio, must be from 0 to 0.5, not {value!r}.")

    def stresses(self, inner: Input = None, outer: Input = None) -> Derivation:
        """The stresses and movement under pressures in the bore and on the outside.

        A pressure left out is zero, except that a single tube given neither keeps both as symbols.
        """
        from strutlab.cylinders.stresses import stresses

        return stresses(self._loaded(inner, outer))

    def _loaded(self, inner: Input, outer: Input) -> "Pressurised":
        if inner is None and outer is None and len(self.E) == 1:
            inner, outer = 0 if self._is_solid else S.p_inner, S.p_outer
        inside = read(0 if inner is None else inner, STRESS, "inner", "any")
        if self._is_solid and inside.number != 0:
            raise InputError(f"inner is {inside!r}, but a solid shaft has no bore to hold a pressure. Leave it out.")
        return Pressurised(self, inside, read(0 if outer is None else outer, STRESS, "outer", "any"))

    @property
    def _faces(self) -> Values:
        return self.radii or self.diameters or ()

    @property
    def _is_solid(self) -> bool:
        return self._faces[0] is not None and self._faces[0].number == 0


@dataclass(frozen=True)
class Pressurised:
    """A cylinder and the pressures on it."""

    cylinder: Cylinder
    inner: Value
    outer: Value


def _is_list(raw: Input) -> bool:
    return isinstance(raw, Iterable) and not isinstance(raw, str) and getattr(raw, "ndim", 1) > 0


def _listed(raw: Input, name: str) -> list[Input]:
    if isinstance(raw, Mapping | Set | bytes):
        raise InputError(f"{name} must be a list in order from the bore outwards, not a {type(raw).__name__}.")
    items = list(islice(raw, MOST_TUBES + 2)) if _is_list(raw) else [raw]
    if len(items) > MOST_TUBES + (name in ("radii", "diameters")):
        raise InputError(f"{name} is too long: a cylinder may have at most {MOST_TUBES:,} tubes.")
    return items


def _read_all(items: list[Input], kind: Dimension, name: str, sign: Sign = "positive", start: int = 0) -> Values:
    return tuple(read_optional(item, kind, f"{name}[{index}]", sign) for index, item in enumerate(items, start))


def _each(raw: Input, count: int, part: str, kind: Dimension, name: str, sign: Sign) -> Values:
    """One value for each tube or junction. A lone value serves them all."""
    if not _is_list(raw) and (count or raw is None):
        return (read_optional(raw, kind, name, sign),) * count
    items = _listed(raw, name)
    if len(items) != count:
        raise InputError(f"{name} needs one value for each {part}, and this cylinder has {count}, not {len(items)}.")
    return _read_all(items, kind, name, sign)


def _faces(sizes: Input, name: str, walls: Values | None) -> Values:
    items = [None, None] if sizes is None and walls is None else _listed(sizes, name)
    if walls is not None:
        items += [None] * len(walls) * (len(items) == 1)
        if not walls or len(items) != len(walls) + 1 or sum(item is not None for item in items) > 1:
            raise InputError(
                f"With a thickness for each tube, {name} must give one face only: the bore alone, "
                "or a list of all the faces with None for the others."
            )
    if len(items) < 2:
        raise InputError(f"{name} must list the bore and the outside at least, as in {name}=['100 mm', '150 mm'].")
    solid = read_optional(items[0], LENGTH, f"{name}[0]", "non-negative")
    bore = solid if solid is None or solid.number == 0 else read(solid, LENGTH, solid.name)
    return (bore, *_read_all(items[1:], LENGTH, name, start=1))


def _check_order(faces: Values, name: str) -> None:
    known = [value for value in values_in(faces) if value.number is not None]
    for inner, outer in (*pairwise(known), *pairwise(values_in(faces))):
        gap = outer.expr - inner.expr
        if gap.is_nonpositive:
            raise InputError(
                f"{name} must increase from the bore outwards, but {outer.name} = {outer!r} "
                f"is not greater than {inner.name} = {inner!r}."
            )
