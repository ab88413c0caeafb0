"""A column bends in one plane, so "the minor axis" must be the same axis in all its segments."""

import math
from collections.abc import Iterable
from itertools import combinations

import sympy as sp

from strutlab.columns.parts import Member, Segment
from strutlab.columns.takers import Symbols
from strutlab.core.errors import InputError
from strutlab.core.steps import Order, at_most
from strutlab.core.working import Working
from strutlab.sections import Described, Section, describe

CROSSED = "The segments do not all have the same minor axis. Name the axes 'x' and 'y', as in axis='x'."
_PARALLEL = 1e-9


def _sections(segments: Iterable[Segment]) -> list[Section]:
    return list(dict.fromkeys(segment.section for segment in segments if segment.section))


def are_crossed(segments: Iterable[Segment]) -> bool:
    """Whether x is known to be the minor axis of one segment, and y that of another."""
    sections = _sections(segments)
    described = [describe(section, Working("", section)) for section in sections] if len(sections) > 1 else []
    found = (each.work.number(each.angle) for each in described if not each.has_one_inertia)
    angles = [angle for angle in found if angle is not None]
    if all(abs(math.sin(angle - angles[0])) < _PARALLEL for angle in angles):
        return False
    if any(each.is_skew for each in described):
        raise InputError(
            "The principal axes of the segments lie at different angles, so the column would bend in two planes at "
            "once. That is beyond this theory. Turn the sections so that their axes line up."
        )
    return True


def require_one_plane(member: Member, names: Symbols) -> None:
    """The same for sections whose minor axis depends on numbers that are still to come."""
    sections = _sections(member.segments)
    if member.axis in ("minor", "major") and len(sections) > 1:
        described = [each for each in map(names.described, sections) if not each.has_one_inertia]
        for one, other in combinations(described, 2):
            if None in (one.axis_name("minor"), other.axis_name("minor")):
                names.work.require(_lined_up(one, other), CROSSED)


def _lined_up(one: Described, other: Described) -> Order:
    """Two major axes are parallel if their radii on Mohr's circle are."""
    (a, b), (c, d) = ((each.figure.ixx - each.figure.iyy, 2 * each.figure.ixy) for each in (one, other))
    if not (one.is_skew or other.is_skew):
        return at_most(0, a * c)
    return at_most(sp.sqrt((a**2 + b**2) * (c**2 + d**2)), a * c + b * d)
