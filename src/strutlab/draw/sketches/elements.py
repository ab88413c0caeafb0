"""The small pieces, and the sections of no particular shape, on which the general theories are argued."""

import cmath
import math

import numpy as np
import sympy as sp

from strutlab.core import symbols as S
from strutlab.draw.sketches import marks, supports
from strutlab.draw.sketches.cross_sections import principal_axes
from strutlab.draw.sketches.lettering import Lettering
from strutlab.draw.sketches.paper import (
    DASHED,
    DOWN,
    LEFT,
    RIGHT,
    SMALL,
    THICK,
    THIN,
    UP,
    Paper,
    Points,
    side_by_side,
)
from strutlab.draw.style import BLUE, GREY, INK, TINT, VERMILION


def _small(lettering: Lettering, symbol: sp.Symbol) -> str:
    return lettering("d" + lettering.tex(symbol))


def _grown(lettering: Lettering, symbol: sp.Symbol) -> str:
    return lettering("{0} + d{0}".format(lettering.tex(symbol)))


def beam_element(lettering: Lettering) -> Paper:
    """A slice of a bent column. `V` acts across the straight axis, so that `dM = V dx + P dy`."""
    paper, t = Paper(), np.linspace(0, 1, 20)
    centre = 52 * t - 14 * t**2 + 92j * t
    half = 7j * np.gradient(centre) / abs(np.gradient(centre))
    foot, head = centre[0], centre[-1]
    paper.area([*(centre + half), *(centre - half)[::-1]], TINT, BLUE, 1.3, role="element")
    marks.force(paper, foot, DOWN, lettering(S.P), length=36)
    marks.force(paper, head, UP, lettering(S.P), length=36)
    marks.force(paper, foot - 6, LEFT, lettering(S.V), pushes=False, length=32)
    marks.force(paper, head + 6, RIGHT, _grown(lettering, S.V), pushes=False, length=32)
    marks.couple(paper, foot - 4j, DOWN, lettering(S.M), radius=17)
    marks.couple(paper, head + 4j, UP, _grown(lettering, S.M), clockwise=False, radius=17)
    feet = -14 + 1j * np.linspace(14, 88, 7)
    marks.spread(paper, feet, feet - 18, np.ones(7))
    paper.write(lettering(S.w), feet[3] - 18, LEFT, VERMILION)
    marks.dimension(paper, 92, 92 + 92j, _small(lettering, S.x), RIGHT)
    marks.dimension(paper, -66j, head.real - 66j, _small(lettering, S.y), DOWN)
    marks.extension(paper, head - 20j, head.real - 66j)
    return paper


def moment_signs(lettering: Lettering) -> Paper:
    """`M = -EI y''`: the moment is positive where the column is convex towards positive `y`."""
    panels, curvature = [], sp.Function("y")(S.x).diff(S.x, 2)
    for sign, relation in ((1, ">"), (-1, "<")):
        paper, t = Paper(), np.linspace(0, 1, 40)
        bar = 52 + sign * (20 * np.sin(np.pi * t) - 8) + 1j * (26 + 86 * t)
        marks.axis(paper, 0, 140j, lettering(S.x))
        marks.axis(paper, 0, 100, lettering(S.y))
        paper.line(bar, BLUE, 2 * THICK, role="column")
        marks.couple(paper, bar[0], DOWN, "", clockwise=sign > 0)
        marks.couple(paper, bar[-1], UP, "", clockwise=sign < 0)
        opposite = "<" if sign > 0 else ">"
        paper.write(lettering(f"{lettering.tex(S.M)} {relation} 0"), 70 + 80j, RIGHT, VERMILION)
        paper.write(lettering(f"{lettering.tex(curvature)} {opposite} 0"), 70 + 60j, RIGHT)
        panels.append(paper)
    captions = [f"Convex {way} the {lettering(S.x)} axis" for way in ("away from", "towards")]
    whole = side_by_side(panels, captions)
    low, high = whole.bounds()
    whole.write(lettering(S.M, -S.E * S.I * curvature), complex((low + high).real / 2, high.imag), UP)
    return whole


def ring_element(lettering: Lettering) -> Paper:
    """Half of a thin ring in the wall of a cylinder, with tension positive."""
    wall, ring = Paper(), Paper()
    for radius, fill in ((62, TINT), (43, BLUE), (38, TINT), (24, "white")):
        wall.area(marks.arc(0, radius) + 30j, fill, width=1.3 if radius in (24, 62) else 0)
    for radius, degrees, symbol in ((24, 200, S.r_inner), (38, 60, S.radius), (62, -35, S.r_outer)):
        way = cmath.exp(1j * math.radians(degrees))
        marks.arrow(wall, 30j, 30j + radius * way, INK, THIN)
        wall.write(
            lettering(symbol),
            30j + (radius if symbol == S.r_outer else 13) * way,
            way if symbol == S.r_outer else 1j * way,
        )
    ring.area([*marks.arc(0, 70, 0, 180), *marks.arc(0, 56, 180, 0)], TINT, BLUE, 1.3, role="element")
    for way in np.exp(1j * np.radians(np.linspace(15, 165, 7))):
        marks.arrow(ring, 71 * way, 87 * way, width=0.9)
        marks.arrow(ring, 55 * way, 40 * way, width=0.9)
    ring.write(_grown(lettering, S.radial), 87j, UP, VERMILION)
    ring.write(lettering(S.radial), 40j, DOWN, VERMILION)
    for side in (LEFT, RIGHT):
        marks.force(ring, 63 * side + 2j, DOWN, lettering(S.hoop), pushes=False, length=24)
    ring.line([-8j, 8j], GREY, THIN)
    marks.dimension(ring, -4j, 56 - 4j, lettering(S.radius), DOWN)
    marks.dimension(ring, -70 - 48j, -56 - 48j, _small(lettering, S.radius), DOWN)
    return side_by_side([wall, ring], ["A thin ring in the wall", "Half of the ring"])


def bent_bar(lettering: Lettering) -> Paper:
    """A cut frame. Bending of one element swings the free end, and with it an arm that reaches to the origin."""
    paper, turn = Paper(), np.linspace(np.pi, 0, 61)
    bar = 88 * np.sign(np.cos(turn)) * abs(np.cos(turn)) ** 0.7 + 112j * abs(np.sin(turn)) ** 0.7 - 62j
    element, swing = bar[39], cmath.exp(0.17j)
    for way, symbol, reach in ((RIGHT, S.x_frame, 128), (UP, S.y_frame, 76)):
        marks.axis(paper, 0, reach * way, lettering(symbol))
    paper.line(element + (bar[39:] - element) * swing, BLUE, 1.2, DASHED, "swung")
    paper.line(element + (np.array([bar[-1], 0]) - element) * swing, GREY, 0.9, DASHED)
    paper.line([bar[-1], 0], GREY, 1.6)
    paper.line(bar, BLUE, THICK, role="bar")
    paper.line(bar[38:41], INK, 2.4 * THICK, role="element")
    supports.fixed(paper, bar[0], DOWN)
    marks.dot(paper, 0)
    marks.dot(paper, element - element * swing, 2, GREY)
    marks.dimension(paper, element.real, element - 4j, lettering(S.y_frame), LEFT)
    marks.dimension(paper, 66j, element.real + 66j, lettering(S.x_frame), UP)
    tex = lettering.tex
    angle = rf"d{tex(S.rotation)} = {tex(S.M)}\,d{tex(S.s)}/{tex(S.EI)}"
    paper.write(lettering(angle), element + 8 + 4j, 1 + 0.6j)
    paper.write("rigid arm", bar[-1] / 2, -1 - 1j, GREY, SMALL)
    paper.write("cut", bar[-1], DOWN, size=SMALL)
    return paper


def _any_section(paper: Paper, size: float, degrees: float = 60) -> Points:
    """A shape with no symmetry about its centroid, the origin. Its length lies at `degrees` to the x axis."""
    turn = np.linspace(0, 2 * np.pi, 120, endpoint=False)
    edge = (
        size
        * (1 + 0.07 * np.cos(3 * turn + 1))
        * (np.cos(turn) + 0.68j * np.sin(turn))
        * cmath.exp(1j * math.radians(degrees))
    )
    paper.area(edge, TINT, width=1.3, role="solid")
    return np.asarray(edge)


def turned_axes(lettering: Lettering) -> Paper:
    paper = Paper()
    principal_axes(paper, _any_section(paper, 60, 120), math.pi / 6, lettering)
    marks.centroid(paper, 0j)
    return paper


def eccentric_load(lettering: Lettering) -> Paper:
    paper, at = Paper(), 32 + 38j
    principal_axes(paper, _any_section(paper, 80), 0, lettering)
    marks.dimension(paper, 1j * at.imag, at - 3, lettering(S.ex), UP)
    marks.dimension(paper, at.real, at - 3j, lettering(S.ey), RIGHT)
    marks.dot(paper, at, 3.4, VERMILION, "load")
    paper.write(lettering(S.P), at + 1 + 1j, 1 + 1j, VERMILION)
    marks.centroid(paper, 0j)
    return paper


def parallel_axes(lettering: Lettering) -> Paper:
    paper, origin = Paper(), -84 - 80j
    principal_axes(paper, _any_section(paper, 50), 0, lettering)
    marks.axis(paper, origin, origin + 160, "")
    marks.axis(paper, origin, origin + 150j, "")
    paper.write("new axes", origin + 160, RIGHT, size=SMALL)
    marks.dimension(paper, origin - 10j, 1j * origin.imag - 10j, lettering("h_x"), DOWN)
    marks.dimension(paper, origin - 10, origin.real - 10, lettering("h_y"), LEFT)
    marks.centroid(paper, 0j)
    return paper
