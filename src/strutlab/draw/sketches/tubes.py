"""A thick or compound cylinder, seen from its end."""

import cmath
import math

import numpy as np
import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.dimensions import LENGTH, STRESS
from strutlab.core.symbols.registry import indexed
from strutlab.core.values import Value
from strutlab.cylinders import Cylinder
from strutlab.cylinders.profile import profile
from strutlab.draw.sketches import marks
from strutlab.draw.sketches.lettering import Lettering
from strutlab.draw.sketches.paper import LEFT, RIGHT, THIN, Paper, Points
from strutlab.draw.style import FAINT, INK, TINT, VERMILION

_MOST_LABELLED = 5


def cylinder_sketch(derivation: Derivation, lettering: Lettering, *, pressed: bool, compact: bool) -> Paper:
    """Unless `pressed`, no pressure is drawn."""
    subject, paper = derivation._subject, Paper()
    radii = np.array(profile(derivation, points=2).radii)
    radii *= (28 if compact else 78) / radii[-1]
    for index in reversed(range(len(radii))):
        if radii[index]:
            fill = "white" if index == 0 else (FAINT, TINT)[index % 2]
            is_face = index in (0, len(radii) - 1) or len(radii) <= _MOST_LABELLED
            paper.area(marks.arc(0, radii[index]), fill, width=1.3 if is_face else 0.3, role="face")
    if compact:
        return paper
    paper.lines([(-4, 4), (-4j, 4j)])
    if pressed and radii[0]:
        _pressure(paper, lettering, subject.problem.inner, S.p_inner, radii[0], -1)
    if pressed:
        _pressure(paper, lettering, subject.problem.outer, S.p_outer, radii[-1], 1)
    shown = [n for n in range(len(radii)) if radii[n] and (len(radii) <= _MOST_LABELLED or n in (0, len(radii) - 1))]
    for rank, index in enumerate(shown):
        way = cmath.exp(1j * math.radians(45 - 30 * rank - 30 * (len(shown) < 4)))
        marks.arrow(paper, 0, radii[index] * way, INK, THIN, "radius")
        paper.line([radii[index] * way, 100 * way, 100 * way + 6], INK, 0.4)
        paper.write(lettering.valued(subject.radii[index], LENGTH), 100 * way + 6, RIGHT)
    _fits(paper, lettering, subject.problem.cylinder, radii[1:-1])
    return paper


def _fits(paper: Paper, lettering: Lettering, cylinder: Cylinder, junctions: Points) -> None:
    """The contact pressure or the interference at each junction, where it was given."""
    values, usual = (cylinder.contact, S.p_contact) if cylinder.contact else (cylinder.interference, S.interference)
    if not values or len(junctions) > _MOST_LABELLED - 2:
        return
    for index, (radius, value) in enumerate(zip(junctions, values, strict=True)):
        if value is not None and value.number:
            way = cmath.exp(1j * math.radians(225 - 30 * index))
            name = indexed(usual, index + 1) if len(junctions) > 1 else usual
            paper.line([radius * way, 100 * way, 100 * way - 6], INK, 0.4)
            marks.dot(paper, radius * way, 1, INK)
            paper.write(lettering(name, lettering.amount_tex(value.expr, value.dimension)), 100 * way - 6, LEFT)


def pipe(lettering: Lettering) -> Paper:
    """One tube, with pressure in its bore."""
    derivation = Cylinder([None, None]).stresses(S.p_inner, 0)
    return cylinder_sketch(derivation, Lettering(lettering.notation, derivation._scope), pressed=True, compact=False)


def _pressure(paper: Paper, lettering: Lettering, value: Value, usual: sp.Symbol, radius: float, side: int) -> None:
    """Arrows all round a face: outside it if `side` is 1, and inside if it is -1."""
    sign, size = lettering.signed(value.expr)
    if not sign:
        return
    length = 14 if side > 0 else min(14, 0.55 * radius)
    for way in np.exp(1j * np.radians(np.arange(0, 360, 30 if radius > 14 else 90))) if length > 2 else ():
        ends = (radius + side * (length + 1)) * way, (radius + side) * way
        marks.arrow(paper, *(ends if sign > 0 else ends[::-1]), width=0.9, role="pressure")
    text = lettering.valued(size, STRESS, usual if sign > 0 else None)
    way = cmath.exp(1j * math.radians(150 if side > 0 else 180))
    paper.write(text, (radius + side * (length + 1)) * way, side * way, VERMILION)
