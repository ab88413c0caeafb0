"""A section as plain numbers, for drawing."""

import math
from dataclasses import dataclass

import sympy as sp

from strutlab.core.derivation import Derivation
from strutlab.core.scope import Scope
from strutlab.core.working import Working
from strutlab.sections.base import Section, describe
from strutlab.sections.described import Described
from strutlab.sections.figure import Figure, Point
from strutlab.sections.geometry import XY, kern_of, touches_material
from strutlab.sections.in_numbers import Proportions, patches_of

_SIDES_OF_A_CIRCLE = 180


@dataclass(frozen=True)
class SectionSubject:
    """What a derivation about a section keeps for its drawing. `question` is "properties", "stress" or "kern"."""

    section: Section
    question: str
    figure: Figure
    proportions: Proportions
    loads: tuple[Point, ...] = ()
    plane: tuple[sp.Expr, ...] = ()

    @classmethod
    def of(
        cls,
        section: Section,
        question: str,
        described: Described,
        loads: tuple[Point, ...] = (),
        plane: tuple[sp.Expr, ...] = (),
    ) -> "SectionSubject":
        return cls(section, question, described.figure, described.layout.proportions, loads, plane)


@dataclass(frozen=True)
class Outline:
    """Lengths are in metres if `has_units`, in the section's own coordinates.

    Paint `shapes` in order: each is (kind, corners), and the kind is "solid", "hole", or "envelope" for the rectangle
    round a tabulated part. `angle` runs from x to the major axis, in radians. `kern` is empty if a table gave too
    little. `stress` holds a, b and c of `a + bx + cy` about the centroid. Unless `to_scale`, the proportions are
    only representative.
    """

    shapes: tuple[tuple[str, tuple[XY, ...]], ...]
    centroid: XY
    angle: float
    kern: tuple[XY, ...]
    loads: tuple[XY, ...]
    stress: tuple[float, ...]
    to_scale: bool
    has_units: bool


def outline(source: Section | Derivation) -> Outline:
    """The outline of a section, or of the section that a derivation is about, with any numbers given since."""
    if isinstance(source, Derivation):
        return _outline(source._subject, source._scope)
    work = Working("", source)
    return _outline(SectionSubject.of(source, "properties", describe(source, work)), work.scope)


def _outline(subject: SectionSubject, scope: Scope) -> Outline:
    figure, number = subject.figure, subject.proportions.example(scope)
    patches = patches_of(figure.loops, number)
    kinds = ["envelope" if loop.envelope else "solid" if loop.sign > 0 else "hole" for loop in figure.loops]
    traced = [patch.traced(_SIDES_OF_A_CIRCLE) for patch in patches]
    x, y, area, ixx, iyy, ixy = map(number, (figure.x, figure.y, figure.area, figure.ixx, figure.iyy, figure.ixy))
    points = [point for corners in traced for point in corners]
    if "hole" in kinds and not figure.steady:
        points = [point for point in points if touches_material(point, patches)]
    sizes = [each for loop in figure.loops for point in loop.points for each in (*point, loop.radius)]
    unknown = scope.open_in(figure.area, figure.ixx, figure.iyy, figure.ixy, *sizes)
    is_complete = not unknown & subject.proportions.missing
    kern = kern_of([(u - x, v - y) for u, v in points], area, ixx, iyy, ixy) if is_complete else ()
    rounding = 1e-12 * (ixx + iyy)
    return Outline(
        shapes=tuple(zip(kinds, traced, strict=True)),
        centroid=(x, y),
        angle=math.atan2(-2 * ixy if abs(ixy) > rounding else 0.0, ixx - iyy + rounding) / 2,
        kern=tuple((x + u, y + v) for u, v in kern),
        loads=tuple((x + number(u), y + number(v)) for u, v in subject.loads),
        stress=tuple(map(number, subject.plane)),
        to_scale=not unknown,
        has_units=bool(scope.units),
    )
