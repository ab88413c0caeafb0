"""The parts from which a column is described."""

import math
from dataclasses import dataclass, replace

from strutlab.core.dimensions import INERTIA, LINE_LOAD, RATIO, RIGIDITY, ROTATIONAL_STIFFNESS, SPAN, STRESS
from strutlab.core.errors import InputError, unknown_name
from strutlab.core.values import Input, Value, freeze, read, read_optional
from strutlab.sections import Section, as_section


@dataclass(frozen=True, init=False)
class Support:
    """An end held by springs. Each stiffness runs from 0 (free) to `math.inf` (rigid)."""

    lateral: Value
    rotational: Value

    def __init__(self, *, lateral: Input, rotational: Input) -> None:
        freeze(
            self,
            lateral=read(lateral, LINE_LOAD, "lateral", "non-negative", infinite=True),
            rotational=read(rotational, ROTATIONAL_STIFFNESS, "rotational", "non-negative", infinite=True),
        )


ENDS = {
    "pinned": Support(lateral=math.inf, rotational=0),
    "fixed": Support(lateral=math.inf, rotational=math.inf),
    "free": Support(lateral=0, rotational=0),
    "guided": Support(lateral=0, rotational=math.inf),
}
_ALSO_CALLED = {"hinged": "pinned", "clamped": "fixed", "built-in": "fixed"}


def end_support(end: object, name: str) -> Support:
    """The support that the argument `name` describes."""
    if isinstance(end, Support):
        return end
    spelt = str(end).strip().casefold().replace(" ", "-").replace("_", "-")
    if _ALSO_CALLED.get(spelt, spelt) not in ENDS:
        raise unknown_name(f"{name} support", end, [*ENDS, *_ALSO_CALLED])
    return ENDS[_ALSO_CALLED.get(spelt, spelt)]


@dataclass(frozen=True, init=False)
class Brace:
    """A restraint at a height `at`. Unless told otherwise it holds the column in line and lets it turn."""

    at: Value
    lateral: Value
    rotational: Value

    def __init__(self, at: Input, lateral: Input = math.inf, rotational: Input = 0) -> None:
        springs = Support(lateral=lateral, rotational=rotational)
        freeze(self, at=read(at, SPAN, "at", "non-negative"), lateral=springs.lateral, rotational=springs.rotational)


@dataclass(frozen=True, init=False)
class Segment:
    """A length of uniform column, which carries the share `thrust` of the load. The column supplies what it omits."""

    length: Value | None
    E: Value | None
    I: Value | None
    EI: Value | None
    section: Section | None
    thrust: Value

    def __init__(
        self,
        length: Input = None,
        *,
        E: Input = None,
        I: Input = None,
        EI: Input = None,
        section: Section | None = None,
        thrust: Input = 1,
    ) -> None:
        if I is not None and section is not None:
            raise InputError("Give I or section, not both. Tabulated(A=, I=, c=) is a section with a known I.")
        if EI is not None and not (E is None and I is None and section is None):
            raise InputError("EI stands for both E and I. Give EI alone, or E with I or a section.")
        freeze(
            self,
            length=read_optional(length, SPAN, "length"),
            E=read_optional(E, STRESS, "E"),
            I=read_optional(I, INERTIA, "I"),
            EI=read_optional(EI, RIGIDITY, "EI"),
            section=None if section is None else as_section(section, "section"),
            thrust=read(thrust, RATIO, "thrust", "non-negative"),
        )

    def _within(self, whole: "Segment") -> "Segment":
        """This segment, with the stiffness that it leaves out taken from the whole column."""
        if self.EI is not None:
            return self
        if self.E is None and self.I is None and self.section is None:
            return replace(whole, length=self.length, thrust=self.thrust)
        if whole.EI is not None and (self.E is None or (self.I is None and self.section is None)):
            raise InputError("The column has EI, so a segment needs its own EI, or both E and I.")
        shape = whole if self.I is None and self.section is None else self
        return replace(self, E=self.E or whole.E, I=shape.I, section=shape.section)


@dataclass(frozen=True)
class Member:
    """A column as it behaves about one axis: all that the solvers need to know.

    Without `stepped`, the one segment is the whole column. With `K`, the ends are pins a length `K L` apart.
    """

    segments: tuple[Segment, ...]
    length: Value | None = None
    stepped: bool = False
    base: Support = ENDS["pinned"]
    top: Support = ENDS["pinned"]
    braces: tuple[Brace, ...] = ()
    hinges: tuple[Value, ...] = ()
    K: Value | None = None
    axis: str = "minor"

    @property
    def holders(self) -> tuple[Support | Brace, ...]:
        return self.base, *self.braces, self.top

    @property
    def ends(self) -> tuple[str, str]:
        """How the base and the top are held, in words."""
        names = {support: name for name, support in ENDS.items()}
        return names.get(self.base, "on springs"), names.get(self.top, "on springs")
