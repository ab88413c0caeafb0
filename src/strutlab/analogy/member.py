"""One member of a frame: its ends, its line, its rigidity and its loads."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from strutlab.core import symbols as S
from strutlab.core.dimensions import RIGIDITY, SPAN
from strutlab.core.errors import InputError, unknown_name
from strutlab.core.values import Input, Value, freeze, read, read_optional
from strutlab.loads import SideLoad

Loads = SideLoad | Iterable[SideLoad]

_MOST_PARTS = 1000
_SHAPES = {"circle": "circle", "circular": "circle", "parabola": "parabola", "parabolic": "parabola"}


def node_name(raw: object) -> str:
    """A node's name, which must be fit to end a result's name, as in `M_B`."""
    if not isinstance(raw, str | int) or not re.fullmatch(r"[A-Za-z0-9]{1,20}", str(raw)):
        raise InputError(f"A node's name is up to 20 letters and digits, such as 'A' or 'N2'; not {raw!r:.40}.")
    return str(raw)


@dataclass(frozen=True)
class Stretch:
    """Part of a member, from `start` onwards, over which the rigidity goes from `first` to `last`."""

    start: Value
    first: Value
    last: Value


@dataclass(frozen=True, init=False)
class Member:
    """A member from node `start` to node `end`.

    `EI` is one value, a pair for a straight haunch (the depth varies linearly), or an expression in the distance
    `s` from the start. A mapping from distances to any of those gives steps.

    `loads` act at right angles to the member, towards its right-hand side. `vertical` loads act downwards, and are
    placed and spread by horizontal distance. `weight` loads act downwards, placed and spread along the member.

    `rise` or `radius` bends the member towards its left-hand side. With a `rise`, `shape` is "circle" or
    "parabola". On a parabola every distance is horizontal. `secant=True` multiplies `EI` by the secant of the slope.
    """

    start: str
    end: str
    EI: tuple[Stretch, ...]
    loads: tuple[SideLoad, ...]
    vertical: tuple[SideLoad, ...]
    weight: tuple[SideLoad, ...]
    shape: str
    rise: Value | None
    radius: Value | None
    secant: bool

    def __init__(
        self,
        start: str,
        end: str,
        EI: Input = S.EI,
        loads: Loads = (),
        *,
        vertical: Loads = (),
        weight: Loads = (),
        shape: str | None = None,
        rise: Input = None,
        radius: Input = None,
        secant: bool = False,
    ) -> None:
        freeze(
            self,
            start=node_name(start),
            end=node_name(end),
            EI=_stretches(EI),
            loads=_loads(loads, "loads"),
            vertical=_loads(vertical, "vertical"),
            weight=_loads(weight, "weight"),
            shape=_shape(shape, rise, radius),
            rise=read_optional(rise, SPAN, "rise", "any"),
            radius=read_optional(radius, SPAN, "radius", "any"),
            secant=secant,
        )
        if self.start == self.end:
            raise InputError(f"A member joins two nodes, but both ends are {start}. Make a ring from two arcs or more.")
        if any(size is not None and size.number == 0 for size in (self.rise, self.radius)):
            raise InputError("rise and radius must not be zero. Leave them out for a straight member.")
        if not isinstance(secant, bool) or (secant and self.shape != "parabola"):
            raise InputError("secant must be True or False, and True needs shape='parabola'.")


def _shape(shape: str | None, rise: Input, radius: Input) -> str:
    if rise is not None and radius is not None:
        raise InputError("Give a curved member either rise or radius, not both.")
    if shape is None:
        if rise is not None:
            raise InputError("With a rise, say which curve it is: shape='circle' or shape='parabola'.")
        return "straight" if radius is None else "circle"
    found = _SHAPES.get(str(shape).casefold())
    if found is None:
        raise unknown_name("shape", shape, ("circle", "parabola"))
    if rise is None and (found == "parabola" or radius is None):
        raise InputError(f"shape={shape!r} needs a rise" + (" or a radius." if found == "circle" else "."))
    return found


def _stretches(raw: Input) -> tuple[Stretch, ...]:
    steps = raw if isinstance(raw, Mapping) else {0: raw}
    if len(steps) > _MOST_PARTS:
        raise InputError(f"EI may have at most {_MOST_PARTS:,} steps, not {len(steps):,}.")
    found = []
    for start, rigidity in steps.items():
        pair = rigidity if isinstance(rigidity, tuple | list) else (rigidity, rigidity)
        if len(pair) != 2 or any(isinstance(each, tuple | list) for each in pair):
            raise InputError("EI is a value, a pair (at the start, at the end), or steps such as {0: 2, 3: 1}.")
        first, last = (read(each, RIGIDITY, "EI") for each in pair)
        found.append(Stretch(read(start, SPAN, "the start of a step in EI", "non-negative"), first, last))
    if not found or found[0].start.number != 0:
        raise InputError("The steps of EI must begin at distance 0, as in {0: 2, 3: 1}.")
    return tuple(found)


def _loads(raw: Loads, name: str) -> tuple[SideLoad, ...]:
    loads = tuple(raw) if isinstance(raw, Iterable) and not isinstance(raw, str) else (raw,)
    found = tuple(load for load in loads if isinstance(load, SideLoad))
    if len(found) < len(loads):
        raise InputError(f"{name} takes PointLoad, UniformLoad, LinearLoad and Couple, as in [UniformLoad(10)].")
    if len(found) > _MOST_PARTS:
        raise InputError(f"{name} may hold at most {_MOST_PARTS:,} loads, not {len(found):,}.")
    return found
