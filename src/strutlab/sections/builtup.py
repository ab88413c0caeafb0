"""A section assembled from placed parts, less any holes."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from strutlab.core.errors import InputError
from strutlab.core.steps import at_most, below
from strutlab.sections.base import Section, as_section
from strutlab.sections.figure import Figure, Loop
from strutlab.sections.geometry import TOLERANCE, Patch, common_area
from strutlab.sections.in_numbers import measured
from strutlab.sections.layout import Layout
from strutlab.sections.placing import BUILT_UP, Arrangement, Stacked

MOST_PARTS = 100


@dataclass(frozen=True, init=False, repr=False)
class BuiltUp(Arrangement):
    """Parts that act as one. Place them with `at`, `turned` and `mirrored`; they may touch but not overlap.

    >>> from strutlab.sections import Circle, Rectangle
    >>> BuiltUp(Rectangle(6, 10), holes=[Circle(2).at(0, 3)]).properties()["A"]
    60 - pi
    """

    parts: tuple[Section, ...]
    holes: tuple[Section, ...]

    def __init__(self, *parts: Section | Iterable[Section], holes: Section | Iterable[Section] = ()) -> None:
        self._settle(parts=_sections(parts, "part", 1), holes=_sections([holes], "hole", 0))

    @staticmethod
    def stacked(*parts: Section | Iterable[Section]) -> Section:
        """Parts listed from the bottom up, each resting on the last, with their centroids on the y axis."""
        return Stacked(_sections(parts, "part", 1))

    def _figure(self, layout: Layout) -> Figure:
        parts, holes = ([layout.figure(each, numbered=True) for each in group] for group in (self.parts, self.holes))
        if any(hole.has_envelope for hole in holes):
            raise InputError("A hole needs an outline, so it cannot be Tabulated. Use Circle, Rectangle or Polygon.")
        _keep_apart(layout, parts, "Part")
        _keep_apart(layout, holes, "Hole")
        material = [loop for part in parts for loop in part.loops]
        for number, hole in enumerate(holes, 1):
            _keep_inside(layout, hole, material, number)
        if any(part.has_envelope for part in parts):
            layout.work.remark("A table does not give a part's outline, so the fit of the parts is not fully checked.")
        figures = [*parts, *(hole.removed() for hole in holes)]
        if holes:
            kept, lost = (sum(each.area for each in group) for group in (parts, holes))
            layout.work.require(below(lost, kept), "The holes leave no material. Make them smaller.")
        whole = layout.balanced(BUILT_UP, figures)
        if holes and whole.has_envelope:
            words = "The holes take away more than the tabulated section has. Check where they are."
            layout.work.require(below(0, whole.ixx), words)
            layout.work.require(below(whole.ixy**2, whole.ixx * whole.iyy), words)
        return whole


def _sections(given: Iterable[Section | Iterable[Section]], name: str, fewest: int) -> tuple[Section, ...]:
    found = [each for item in given for each in (item if isinstance(item, list | tuple) else [item])]
    if not fewest <= len(found) <= MOST_PARTS:
        raise InputError(f"A built-up section takes from {fewest} to {MOST_PARTS} {name}s, not {len(found)}.")
    return tuple(as_section(each, f"{name} {number}") for number, each in enumerate(found, 1))


def _known(layout: Layout, loops: Iterable[Loop]) -> list[Loop]:
    return [loop for loop in loops if layout.is_known(*(each for point in loop.points for each in point))]


def _keep_apart(layout: Layout, figures: Sequence[Figure], name: str) -> None:
    for count, figure in enumerate(figures[1:], 1):
        words = (
            f"{name} {count + 1} overlaps an earlier {name.lower()}. Move it with .at(x, y), which places its centroid."
        )
        if figure in figures[:count]:
            raise InputError(words)
        groups = _known(layout, figure.loops), _known(layout, (loop for f in figures[:count] for loop in f.loops))
        shapes = [[loop for loop in group if loop.envelope == boxed] for group in groups for boxed in (False, True)]
        if all(groups):
            layout.work.require(at_most(measured("overlap", _overlap, *shapes), 0), words)


def _overlap(solid: list[Patch], boxes: list[Patch], others: list[Patch], their_boxes: list[Patch]) -> float:
    if common_area(solid, others) > TOLERANCE * min(_area(solid), _area(others)):
        return 1.0
    return float(any(_cuts(others, box) for box in boxes) or any(_cuts(solid, box) for box in their_boxes))


def _cuts(solid: Sequence[Patch], envelope: Patch) -> bool:
    """Whatever its shape, a tabulated part is hit by a solid that crosses its rectangle from side to side."""
    origin, along, _, up = (complex(*point) for point in envelope.points)
    for length, breadth in ((along - origin, up - origin), (up - origin, along - origin)):
        for share in (1e-5, 0.5, 1 - 2e-5):
            start, thin = origin + share * breadth, 1e-5 * breadth
            corners = (start, start + length, start + length + thin, start + thin)
            strip = Patch(tuple((corner.real, corner.imag) for corner in corners))
            if abs(common_area([strip], solid)) > (1 - 1e-6) * abs(length * thin):
                return True
    return False


def _keep_inside(layout: Layout, hole: Figure, material: Sequence[Loop], number: int) -> None:
    if len(_known(layout, material)) == len(material):
        words = f"Hole {number} is not wholly inside the material. Move it with .at(x, y), or make it smaller."
        layout.work.require(at_most(measured("outside", _sticks_out, hole.loops, material), 0), words)


def _sticks_out(hole: Sequence[Patch], material: Sequence[Patch]) -> float:
    return float(common_area(hole, material) < (1 - TOLERANCE) * _area(hole))


def _area(shape: Sequence[Patch]) -> float:
    return sum(patch.area for patch in shape)
