"""The pictures with which a course introduces buckling."""

import cmath

import numpy as np

from strutlab.columns import Column
from strutlab.core import symbols as S
from strutlab.draw.sketches import columns, marks, supports
from strutlab.draw.sketches.elevation import Elevation
from strutlab.draw.sketches.lettering import Lettering
from strutlab.draw.sketches.paper import CHAIN, DASHED, DOWN, LEFT, RIGHT, SMALL, THICK, THIN, UP, Paper, side_by_side
from strutlab.draw.sketches.pose import posed
from strutlab.draw.sketches.questions import unsolved
from strutlab.draw.style import BLUE, GREY, INK, TINT


def equilibria(lettering: Lettering) -> Paper:
    """A ball in a bowl, on a level and on a crest, each moved a little from rest."""
    panels = []
    for curvature in (1 / 110, 0, -1 / 110):
        paper, x = Paper(), np.linspace(-48, 48, 25)
        surface = x + 1j * curvature * (x**2 - 48**2 / 2)
        tangents = (1 + 2j * curvature * x) / abs(1 + 2j * curvature * x)
        paper.lines(((at, at - 4 - 5j) for at in surface[1:]), GREY, 0.7)
        paper.line(surface, width=1.3, role="surface")
        rest, moved = (surface + 10.6j * tangents)[[12, 19]]
        paper.area(marks.arc(rest, 10), "white", GREY, 0.8, (0, (3, 2)))
        paper.area(marks.arc(moved, 10), TINT, BLUE, 1.4, role="ball")
        if curvature:
            start = moved + 16j * tangents[19]
            marks.arrow(
                paper,
                start + 8 * np.sign(curvature) * tangents[19],
                start - 14 * np.sign(curvature) * tangents[19],
                role="tendency",
            )
        panels.append(paper)
    return side_by_side(panels, ["Stable", "Neutral", "Unstable"])


def rigid_bar(lettering: Lettering) -> Paper:
    """A bar that cannot bend, held upright by a spring at its foot or at its top."""
    panels = []
    for at_foot in (True, False):
        paper, way = Paper(), cmath.exp(1j * np.radians(76))
        top = 140 * way
        paper.line([0, 145j], GREY, THIN, CHAIN)
        paper.line([0, top], BLUE, 1.6 * THICK, role="bar")
        supports.pin(paper, 0, DOWN)
        if at_foot:
            paper.write(lettering(S.mu), supports.coil(paper, 0, LEFT), LEFT)
        else:
            paper.write(lettering(S.kappa), supports.spring(paper, top, RIGHT), RIGHT)
        marks.dot(paper, 0)
        marks.force(paper, top, UP, lettering(S.P))
        paper.line(marks.arc(0, 85, 76, 90), INK, THIN)
        paper.write(lettering(S.rotation), 85 * cmath.exp(1j * np.radians(83)), UP)
        beside = paper.bounds()[0].real - 10
        marks.dimension(paper, beside, beside + 140j, lettering(S.L), LEFT)
        panels.append(paper)
    return side_by_side(panels, ["Spring at the foot", "Spring at the top"], gap=34)


def _buckled(base: str, top: str, lettering: Lettering) -> Elevation:
    derivation = unsolved(Column(base=base, top=top)._governing())
    return columns.whole_column(posed(derivation._subject.layouts[0], derivation._scope), lettering, height=120)


def _mirrored(lettering: Lettering) -> Elevation:
    """A cantilever, and below it the image that completes a half sine wave."""
    view = _buckled("fixed", "free", lettering)
    image = view.curve(view.pose.samples).conj()
    view.paper.line(image, BLUE, 1.3, DASHED, "image")
    view.paper.line([view.at(1), image[-1]], GREY, THIN, CHAIN)
    for end in (view.at(1), image[-1]):
        marks.dot(view.paper, end, 2.5, INK, "inflexion")
    columns.effective_length(view, -1, 1)
    return view


def end_conditions(lettering: Lettering) -> Paper:
    """Euler's four columns, each with the length between its inflexion points."""
    ends = (("pinned", "pinned"), ("fixed", "fixed"), ("fixed", "pinned"))
    views = [_buckled(*pair, lettering) for pair in ends]
    for view in views:
        columns.effective_length(view, *view.pose.half_wave or (0, 1))
    views.append(_mirrored(lettering))
    columns.measure(views[0])
    for view, pair in zip(views, (*ends, ("fixed", "free")), strict=True):
        view.paper.write("–".join(pair).capitalize(), 12 + 1j * (view.height + 56), UP, size=SMALL + 1)
    return side_by_side([view.paper for view in views], gap=14)


def mirrored_cantilever(lettering: Lettering) -> Paper:
    view = _mirrored(lettering)
    marks.force(view.paper, view.at(1).conjugate(), DOWN, lettering(S.P))
    marks.dimensions(view.paper, [-30 + 1j * view.height * each for each in (-1, 0, 1)], [lettering(S.L)] * 2, LEFT)
    return view.paper
