"""A gravity dam, with the resultant on its base and the stress beneath."""

import numpy as np
import sympy as sp

from strutlab.core.dimensions import LINE_LOAD, SPAN, STRESS
from strutlab.core.evaluation import precise
from strutlab.core.symbols.registry import named
from strutlab.draw.sketches import marks
from strutlab.draw.sketches.lettering import Lettering
from strutlab.draw.sketches.paper import DASHED, DOWN, LEFT, RIGHT, SMALL, THIN, UP, Paper
from strutlab.draw.style import BLUE, FAINT, INK, TINT, VERMILION
from strutlab.sections.dam import DamSubject


def _stand_ins(dam: DamSubject, lettering: Lettering) -> dict[sp.Symbol, sp.Expr]:
    """The usual proportions, in scale with whatever was given."""
    scope = lettering.scope
    H, a, b, h = (scope.number(each) for each in (dam.height, dam.crest, dam.base, dam.water))
    H = H or (h and h / 0.9) or (b and b / 0.68) or (a and a / 0.16) or 1.0
    b = b or max(0.68 * H, 1.5 * (a or 0))
    masonry, water = named("gamma_masonry"), named("gamma_water")
    weight = scope.number(water) or (scope.number(masonry) or 2.3) / 2.3
    usual = {dam.height: H, dam.base: b, dam.crest: b / 4, dam.water: 0.9 * H, masonry: 2.3 * weight, water: weight}
    return {symbol: sp.Float(usual.get(symbol, 1.0)) for symbol in scope.open_in(dam.sigma_toe)}


def dam_sketch(dam: DamSubject, lettering: Lettering) -> Paper:
    paper, known = Paper(), lettering.scope.known | _stand_ins(dam, lettering)
    lengths = [
        precise.number(each, known)
        for each in (dam.height, dam.crest, dam.base, dam.water, dam.x_weight, dam.x_resultant)
    ]
    H, a, b, h, x_W, z = np.array(lengths) * 170 / max(lengths[0], lengths[2], lengths[5])
    F, heel, toe = (precise.number(each, known) for each in (dam.thrust, dam.sigma_heel, dam.sigma_toe))
    paper.area([-62, 0, h * 1j, h * 1j - 62], TINT, TINT, 0, role="water")
    paper.line([h * 1j - 62, h * 1j], BLUE)
    paper.area([0, b, a + H * 1j, H * 1j], FAINT, width=1.3, role="dam")
    paper.line([-62, max(b, z) + 14], width=1.3)
    paper.line([b / 3, 2 * b / 3], BLUE, 4, role="middle-third")

    meeting = x_W + 1j * h / 3
    centre = x_W + 1j * H * (b + 2 * a) / (3 * (a + b))
    paper.line([centre, x_W], INK, THIN, DASHED)
    marks.arrow(paper, centre + 34j, centre + 3j, role="weight")
    paper.write(lettering.valued(dam.weight, LINE_LOAD), centre + 26j, RIGHT, VERMILION)
    marks.centroid(paper, centre)
    if F:
        paper.line([1j * h / 3, meeting], INK, THIN, DASHED)
        marks.arrow(paper, 1j * h / 3 - 40, 1j * h / 3, role="thrust")
        paper.write(lettering(dam.thrust), 1j * h / 3 - 26, UP, VERMILION)
        marks.arrow(paper, meeting, z, INK, role="resultant")
        paper.write("resultant", (meeting + z) / 2, 1 + 0.3j, size=SMALL)

    shares = np.array([heel, toe]) / max(abs(heel), abs(toe))
    level = -20j + 26j * min(*shares, 0)
    depths = level - 26j * shares
    paper.area([level, b + level, b + depths[1], depths[0]], "#D55E0033", VERMILION, 0.9, role="stress")
    paper.write(lettering.valued(dam.sigma_heel, STRESS), (level + depths[0]) / 2, LEFT, VERMILION)
    paper.write(lettering.valued(dam.sigma_toe, STRESS), b + (level + depths[1]) / 2, RIGHT, VERMILION)
    paper.write("middle third", b / 2 - 1j, DOWN, BLUE, SMALL)
    marks.dimension(paper, -72, h * 1j - 72, lettering.valued(dam.water, SPAN), LEFT)
    marks.dimension(paper, (H + 9) * 1j, a + (H + 9) * 1j, lettering.valued(dam.crest, SPAN), UP)
    for end, symbol in ((z, dam.x_resultant), (b, dam.base)):
        under = (paper.bounds()[0].imag - 8) * 1j
        marks.dimension(paper, under, under + end, lettering.valued(symbol, SPAN), DOWN)
    beside = max(b, z) + 26
    marks.dimension(paper, beside, beside + H * 1j, lettering.valued(dam.height, SPAN), RIGHT)
    return paper
