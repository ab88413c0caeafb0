"""The public face of a column: it reads the arguments and hands plain descriptions to the solvers."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, TypeVar

from strutlab.columns import questions
from strutlab.columns.parts import Brace, Member, Segment, Support, end_support
from strutlab.columns.planes import CROSSED, are_crossed
from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.dimensions import FORCE, RATIO, SPAN, STRESS
from strutlab.core.errors import InputError, unknown_name
from strutlab.core.values import Input, Value, common_units, freeze, read, read_optional, values_in
from strutlab.core.working import Working
from strutlab.loads import Bow, Eccentricity, Load
from strutlab.sections import Section, describe

if TYPE_CHECKING:
    from strutlab.columns.numeric.response import Peaks

MOST_PARTS = 1000
MOST_MODES = 200
_OTHER_AXIS = {"minor": "major", "major": "minor", "x": "y", "y": "x"}

End = str | Support
Part = TypeVar("Part")


@dataclass(frozen=True, init=False)
class Column:
    """A straight column. Whatever is not given stays a symbol.

    The ends default to pins. `base`, `top`, `K` and `braces` also take a mapping from axis to value.

    >>> import strutlab as sl
    >>> column = sl.Column(length="4 m", E="200 GPa", section=sl.Tube("100 mm", "80 mm"), base="fixed")
    >>> print(f"{column.buckling().value('P_cr'):.1f~P}")
    731.4 kN
    >>> print(f"{column.bending('150 kN', sl.UniformLoad('5 kN/m')).value('sigma_max'):.1f~P}")
    255.1 MPa
    """

    _members: tuple[Member, ...]
    """One for each axis about which the column is held differently."""
    _axis: str | None

    def __init__(
        self,
        *,
        length: Input = None,
        E: Input = None,
        I: Input = None,
        EI: Input = None,
        section: Section | None = None,
        base: End | Mapping[str, End] | None = None,
        top: End | Mapping[str, End] | None = None,
        K: Input = None,
        axis: str | None = None,
        braces: Iterable[Brace] | Mapping[str, Iterable[Brace]] = (),
        hinges: Iterable[Input] = (),
        segments: Iterable[Segment] = (),
    ) -> None:
        whole = Segment(length, E=E, I=I, EI=EI, section=section)
        steps = tuple(each._within(whole) for each in _listed(segments, "segments", _instance(Segment, "segments")))
        pins = _listed(hinges, "hinges", lambda at: read(at, SPAN, "hinges", "non-negative"))
        held = {"base": base, "top": top, "K": K, "braces": braces if isinstance(braces, Mapping) else _braces(braces)}
        axis = None if axis is None else _axis_name(axis)
        axes = _axes_named(held)
        if (axes or axis not in (None, "minor")) and any(each.section is None for each in steps or [whole]):
            raise InputError("To tell its axes apart, a column needs a section, such as Tabulated(Ixx=, Iyy=).")
        if are_crossed(steps):
            if {axis, *axes} & {"minor", "major"}:
                raise InputError(CROSSED)
            axes = ("x", "y")
        plain = Member(steps or (whole,), whole.length, stepped=bool(steps), hinges=pins, axis=axis or "minor")
        members = tuple(_held(replace(plain, axis=each), held) for each in axes) or (_held(plain, held),)
        common_units(values_in(members))
        freeze(self, _members=members, _axis=axis)

    def buckling(self, mode: int = 1, *, sigma_y: Input = None) -> Derivation:
        """`P_cr`, `K` and the shape `y`; with a section also `sigma_cr` and `slenderness`.

        Given `sigma_y`, the derivation says whether the column would yield first.
        """
        mode, limit = _checked_mode(mode, "mode"), read_optional(sigma_y, STRESS, "sigma_y")
        members = self._governing()
        if len(members) > 1 and mode > 1:
            raise InputError("A higher mode belongs to one axis. Choose it with axis=, or use critical_loads.")
        return questions.buckling(members, None if len(members) > 1 else self._other(), mode, limit)

    def critical_loads(self, n: int = 1) -> Any:
        """The lowest `n` critical loads, as an array or a quantity. Numbers only, and fast."""
        from strutlab.columns.numeric.response import critical_loads

        return critical_loads(self._governing(), _checked_mode(n, "n"))

    def bending(self, P: Input = S.P, *loads: Load) -> Derivation:
        """`y`, `slope`, `M`, `V`, the reactions, `y_max` and `M_max`; with a section also `sigma_max` and `sigma_min`.

        A negative `P` is a pull.
        """
        member, thrust = self._loaded(P, loads)
        return questions.bending(member, self._other(), thrust, loads)

    def peaks(self, P: Input, *loads: Load) -> "Peaks":
        """`y_max`, `M_max` and their heights, as `bending` finds them. Numbers only, and fast."""
        from strutlab.columns.numeric.response import peaks

        return peaks(*self._loaded(P, loads), loads)

    def strength(self, name: str, /, **constants: Input) -> Derivation:
        """The failure or design load by a named formula, such as `strength("rankine", sigma_c=, a=)`."""
        from strutlab.columns.strength import strength

        return strength(self._governing(), name, constants)

    def _governing(self) -> tuple[Member, ...]:
        return self._members if self._axis is None else (self._about(self._axis),)

    def _about(self, axis: str) -> Member:
        if len(self._members) == 1:
            return replace(self._members[0], axis=axis)
        for member in self._members:
            if member.axis == axis or self._in_x_and_y(member.axis) == (self._in_x_and_y(axis) or ""):
                return member
        names = " or ".join(repr(member.axis) for member in self._members)
        raise InputError(f"It is not known which axis is the {axis} one. Choose axis={names}.")

    def _in_x_and_y(self, axis: str) -> str | None:
        sections = {segment.section for segment in self._members[0].segments if segment.section}
        names = {describe(section, Working("", section)).axis_name(axis) for section in sections}
        return names.pop() if len(names) == 1 else None

    def _other(self) -> Member | None:
        """The axis that a question leaves aside, if the column could be weaker about it."""
        axis, sections = self._axis or "minor", [segment.section for segment in self._members[0].segments]
        if len(self._members) == 1:
            described = (describe(section, Working("", section)) for section in sections if section)
            if axis == "minor" or all(each.has_one_inertia or each.is_partial for each in described):
                return None
        return self._about(_OTHER_AXIS[axis])

    def _loaded(self, P: Input, loads: tuple[Load, ...]) -> tuple[Member, Value]:
        if isinstance(P, Load):
            raise InputError(f"The first argument is the thrust, as in bending('150 kN', {type(P).__name__}(...)).")
        member = self._about(self._axis or "minor")
        for load in _listed(loads, "loads", _instance(Load, "loads")):
            if member.K is not None and not (isinstance(load, Bow) or _is_even(load)):
                raise InputError(
                    "K= stands for an equivalent pin-ended column, which is wrong under side loads, couples or "
                    "unequal eccentricities. Give base= and top= instead."
                )
        return member, read(P, FORCE, "P", "any")

    def __repr__(self) -> str:
        return f"<{questions.title_of(self._members[0])}>"


def _is_even(load: Load) -> bool:
    return isinstance(load, Eccentricity) and load.base.expr == load.top.expr


def _instance(kind: Any, name: str) -> Callable[[Any], Any]:
    def checked(item: Any) -> Any:
        if not isinstance(item, kind):
            wanted = " or ".join(each.__name__ for each in getattr(kind, "__args__", [kind]))
            raise InputError(f"Each of {name} must be a {wanted}, not {item!r}.")
        return item

    return checked


def _listed(items: Any, name: str, reader: Callable[[Any], Part]) -> tuple[Part, ...]:
    """One item or several, up to the limit."""
    is_one = isinstance(items, str) or not isinstance(getattr(items, "magnitude", items), Iterable)
    found: list[Part] = []
    for item in [items] if is_one else items:
        if len(found) == MOST_PARTS:
            raise InputError(f"A column may have at most {MOST_PARTS:,} {name}.")
        found.append(reader(item))
    return tuple(found)


def _braces(braces: Any) -> tuple[Brace, ...]:
    return _listed(braces or (), "braces", _instance(Brace, "braces"))


def _axis_name(axis: object) -> str:
    if str(axis).casefold() not in _OTHER_AXIS:
        raise unknown_name("axis", axis, _OTHER_AXIS)
    return str(axis).casefold()


def _axes_named(held: Mapping[str, Any]) -> tuple[str, ...]:
    named = {_axis_name(axis) for value in held.values() if isinstance(value, Mapping) for axis in value}
    for pair in ((), ("minor", "major"), ("x", "y")):
        if named <= set(pair):
            return pair
    raise InputError("Name the axes either 'minor' and 'major', or 'x' and 'y', not both ways in one column.")


def _held(member: Member, held: Mapping[str, Any]) -> Member:
    """The member with the supports that apply about its axis."""
    base, top, K, braces = (
        {_axis_name(axis): each for axis, each in value.items()}.get(member.axis)
        if isinstance(value, Mapping)
        else value
        for value in held.values()
    )
    if K is not None and (base is not None or top is not None):
        raise InputError("K= stands in place of the ends. Give K, or base and top, but not both.")
    if K is not None and (braces or member.hinges or member.stepped):
        raise InputError("K= would be wrong with braces, hinges or segments. Give base= and top= instead.")
    return replace(
        member,
        base=member.base if base is None else end_support(base, "base"),
        top=member.top if top is None else end_support(top, "top"),
        K=read_optional(K, RATIO, "K"),
        braces=_braces(braces),
    )


def _checked_mode(mode: object, name: str) -> int:
    if isinstance(mode, bool) or not hasattr(mode, "__index__") or not 1 <= mode.__index__() <= MOST_MODES:
        raise InputError(f"{name} must be a whole number from 1 to {MOST_MODES}, not {mode!r}.")
    return int(mode.__index__())
