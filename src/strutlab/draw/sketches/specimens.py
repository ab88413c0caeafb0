"""The members to which the formulas for particular materials apply."""

import numpy as np

from strutlab.core import symbols as S
from strutlab.core.symbols.registry import indexed
from strutlab.draw.sketches import marks, supports
from strutlab.draw.sketches.lettering import Lettering
from strutlab.draw.sketches.paper import CHAIN, DOWN, LEFT, RIGHT, THICK, THIN, UP, Paper, side_by_side
from strutlab.draw.style import BLUE, FAINT, GREY, INK, TINT, VERMILION


def tested_beam(lettering: Lettering) -> Paper:
    """A simply supported bar under a load that is spread evenly."""
    paper, t = Paper(), np.linspace(0, 1, 41)
    paper.line([0, 200], GREY, THIN, CHAIN)
    paper.line(200 * t - 20j * (t - 2 * t**3 + t**4) * 16 / 5, BLUE, THICK, role="bar")
    supports.pin(paper, 0, DOWN)
    supports.roller(paper, 200, DOWN)
    marks.spread(paper, 200 * t + 4j, 200 * t + 22j, np.ones_like(t))
    paper.write(f"{lettering(S.W)} in all", 100 + 22j, UP, VERMILION)
    marks.dimension(paper, 100, 100 - 19j, lettering(S.delta), RIGHT)
    marks.dimension(paper, -34j, 200 - 34j, lettering(S.L), DOWN)
    return paper


def two_struts(lettering: Lettering) -> Paper:
    """Two lengths of one bar, each loaded until it fails."""
    panels = []
    for test, height in ((1, 70), (2, 150)):
        paper, t = Paper(), np.linspace(0, 1, 41)
        paper.line([0, 1j * height], GREY, THIN, CHAIN)
        paper.line(height * (1j * t + 0.11 * np.sin(np.pi * t)), BLUE, THICK, role="column")
        supports.pin(paper, 0, DOWN)
        supports.roller(paper, 1j * height, RIGHT)
        marks.force(paper, 1j * height, UP, lettering(indexed(S.P, test)))
        marks.dimension(paper, -26, -26 + 1j * height, lettering(indexed(S.L, test)), LEFT)
        panels.append(paper)
    return side_by_side(panels, ["Test 1", "Test 2"])


def crinkled_tube(lettering: Lettering) -> Paper:
    """A thin tube in section, with ripples in its wall."""
    paper, t = Paper(), np.linspace(0, 1, 161)
    wall = 36 + 4 * np.sin(12 * np.pi * t) * np.sin(np.pi * t) ** 4 + 130j * t
    paper.area([*wall, *-wall.conj()[::-1]], TINT, width=THIN)
    for side in (wall, -wall.conj()):
        paper.line(side, BLUE, THICK, role="wall")
    paper.line([0, 130j], GREY, THIN, CHAIN)
    marks.force(paper, 130j, UP, lettering(S.P))
    marks.force(paper, 0, DOWN, lettering(S.P))
    marks.dimension(paper, 12j, 36 + 12j, lettering(S.r_mean), UP)
    marks.dimension(paper, 34.7 + 120j, 37.3 + 120j, "", UP)
    paper.write(lettering(S.t), 46 + 120j, RIGHT)
    return paper


def reinforced_section(lettering: Lettering) -> Paper:
    paper, corners = Paper(), np.array([1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j])
    paper.area(52 * corners, FAINT, width=1.3, role="solid")
    paper.area(42 * corners, "none", GREY)
    for bar in (*37 * corners, *37 * np.array([RIGHT, UP, LEFT, DOWN])):
        marks.dot(paper, bar, 4, BLUE, "bar")
    for start, name, symbol in ((41 + 37j, "steel", S.A_sc), (16 - 18j, "concrete", S.A_c)):
        end = complex(66, start.imag)
        paper.line([start, end], INK, 0.4)
        paper.write(f"{name}, {lettering(symbol)}", end, RIGHT)
    return paper
