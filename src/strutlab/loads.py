"""What bends a member. Side loads are positive in the direction of positive deflection."""

from dataclasses import dataclass

from strutlab.core import symbols as S
from strutlab.core.dimensions import FORCE, LENGTH, LINE_LOAD, MOMENT, SPAN
from strutlab.core.errors import InputError
from strutlab.core.values import Input, Value, freeze, read, read_optional


def _position(raw: Input, name: str) -> Value | None:
    return read_optional(raw, SPAN, name, "non-negative")


@dataclass(frozen=True, init=False)
class PointLoad:
    """A side force `W` at a distance `at` from the start of the member, or at its middle."""

    W: Value
    at: Value | None

    def __init__(self, W: Input = S.W, at: Input = None) -> None:
        freeze(self, W=read(W, FORCE, "W", "any"), at=_position(at, "at"))


@dataclass(frozen=True, init=False)
class UniformLoad:
    """A side load `w` per unit length, over the whole member or from `start` to `end`."""

    w: Value
    start: Value | None
    end: Value | None

    def __init__(self, w: Input = S.w, start: Input = None, end: Input = None) -> None:
        freeze(self, w=read(w, LINE_LOAD, "w", "any"), start=_position(start, "start"), end=_position(end, "end"))


@dataclass(frozen=True, init=False)
class LinearLoad:
    """A side load per unit length that runs in a straight line from `w_start` at `start` to `w_end` at `end`."""

    w_start: Value
    w_end: Value
    start: Value | None
    end: Value | None

    def __init__(self, w_start: Input, w_end: Input, start: Input = None, end: Input = None) -> None:
        freeze(
            self,
            w_start=read(w_start, LINE_LOAD, "w_start", "any"),
            w_end=read(w_end, LINE_LOAD, "w_end", "any"),
            start=_position(start, "start"),
            end=_position(end, "end"),
        )


@dataclass(frozen=True, init=False)
class Couple:
    """A couple `M` at a distance `at` from the start of the member. It is positive if it works on a positive slope."""

    M: Value
    at: Value

    def __init__(self, M: Input, at: Input) -> None:
        freeze(self, M=read(M, MOMENT, "M", "any"), at=read(at, SPAN, "at", "non-negative"))


@dataclass(frozen=True, init=False)
class Eccentricity:
    """The thrust acts off the axis: by `e` at both ends, or by `base` and `top`. An end left out is centred."""

    base: Value
    top: Value

    def __init__(self, e: Input = None, *, base: Input = None, top: Input = None) -> None:
        if base is None and top is None:
            both = read(S.e if e is None else e, LENGTH, "e", "any")
            freeze(self, base=both, top=both)
        elif e is not None:
            raise InputError("Give Eccentricity either e, for both ends, or base= and top=; not both.")
        else:
            ends = {"base": base, "top": top}
            freeze(
                self,
                **{end: read(0 if raw is None else raw, LENGTH, end, "any") for end, raw in ends.items()},
            )


@dataclass(frozen=True, init=False)
class Bow:
    """The unloaded member is a half sine wave, `C_0` off the straight at its middle."""

    C_0: Value

    def __init__(self, C_0: Input = S.C_0) -> None:
        freeze(self, C_0=read(C_0, LENGTH, "C_0", "any"))


SideLoad = PointLoad | UniformLoad | LinearLoad | Couple
Load = SideLoad | Eccentricity | Bow
