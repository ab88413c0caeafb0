"""The pressures between the tubes, from the condition that neighbours stay in contact."""

from collections.abc import Sequence
from itertools import islice

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.dimensions import LENGTH, RATIO, STRESS, Dimension
from strutlab.core.special import Smallest
from strutlab.core.steps import Amount, Sentence, Table, at_most, eq, say, vanishing
from strutlab.cylinders import elimination, lame
from strutlab.cylinders.elimination import Row
from strutlab.cylinders.flexibility import flexibilities, show_rows
from strutlab.cylinders.lame import P_IN, P_OUT, R_IN, R_OUT
from strutlab.cylinders.wall import FEW, MANY, ZERO, Wall, joined_index, listed_numbers


def fit_pressures(wall: Wall, rows: Sequence[Row]) -> tuple[list[sp.Expr], list[sp.Expr]]:
    """The pressure on every face from the fit alone, and the interference at each junction."""
    work, cylinder, label = wall.work, wall.cylinder, wall.junction_index
    usual, values = (S.p_contact, cylinder.contact) if cylinder.contact else (S.interference, cylinder.interference)
    given = [
        ZERO if value is not None and value.number == 0 else work.given(usual, value, label(k) or None)
        for k, value in enumerate(values or (), 1)
    ]
    if not any(each is not ZERO for each in given):
        return [ZERO, *given, ZERO], given
    if cylinder.contact:
        faces = [ZERO, *given, ZERO]
        misfits = [wall.name(S.interference, label(k), _opening(wall, rows, faces, k)) for k in wall.junctions]
        if any(cylinder.E):
            show_rows(wall, rows, faces, held=False)
            _show(
                wall, say("The radial interference that makes this fit is the opening that it forces"), misfits, LENGTH
            )
    else:
        misfits, solved = (
            given,
            elimination.superposed(wall, elimination.influences(wall, rows, _as_causes(wall, given))),
        )
        faces = [ZERO, *(wall.define(S.p_contact, label(k), p) for k, p in enumerate(solved, 1)), ZERO]
        show_rows(wall, rows, faces, held=False)
        _show_contact(wall, "The fit must open each junction by its radial interference", rows, faces, misfits)
        _show(wall, say("Solve for the contact pressure"), faces[1:-1], STRESS)
    require_contact(wall, faces, "before any pressure is applied", "Give it more interference")
    return faces, misfits


def shared_pressures(wall: Wall, sliding: Sequence[Row]) -> tuple[list[sp.Expr], sp.Expr]:
    """The working pressure on every face of tubes of several materials, and their axial strain if ends are closed."""
    work, held = wall.work, wall.closed
    rows = flexibilities(wall, held=True) if held else sliding
    strain = work.symbol(S.axial_strain)
    stretch = [wall.radii[k] * (wall.nu[k + 1] - wall.nu[k]) if held else ZERO for k in wall.junctions]
    rest = [ZERO] * (wall.count - 2)
    causes = {wall.outer: [*rest, rows[-1].outer]}
    causes[wall.inner] = [rows[0].inner, *rest]
    if wall.inner == wall.outer:
        causes[wall.inner][-1] += rows[-1].outer
    per_unit = elimination.influences(wall, rows, causes | {strain: stretch} if held else causes)
    solved = elimination.superposed(wall, per_unit)
    named = [wall.define(S.p_junction, joined_index("w", wall.junction_index(k)), p) for k, p in enumerate(solved, 1)]
    faces = [wall.inner, *named, wall.outer]
    show_rows(wall, rows, faces, held=held)
    words = "The materials differ, so they share the working pressure by stiffness. It must open no junction"
    _show_contact(wall, words, rows, faces, [each * strain for each in stretch])
    if held:
        _share_end_load(wall, strain, faces, per_unit)
    _show(wall, say("Solve for the working pressure between the tubes"), named, STRESS)
    return faces, strain


def require_contact(wall: Wall, faces: Sequence[sp.Expr], when: str, remedy: str) -> None:
    """Refuse a junction that would have to carry tension."""
    pressures = {say("between tubes {} and {}", k, k + 1): faces[k] for k in wall.junctions}
    if wall.count > MANY:
        scope = wall.work.scope
        waiting = [each for each in pressures.values() if scope.open_in(each)]
        broken = ((at, each) for at, each in pressures.items() if (scope.number(each) or 0) < 0)
        shut = scope.is_true(at_most(0, Smallest(*pressures.values(), evaluate=False)))
        pressures = dict(islice(broken, 0 if shut else 1)) | (
            {say("between two of the tubes"): Smallest(*waiting)} if waiting else {}
        )
    for at, pressure in pressures.items():
        words = "The fit {} would open {}: its contact pressure would be {}, and a junction cannot carry tension. {}."
        wall.work.require(at_most(0, pressure), say(words, at, when, Amount(pressure, STRESS), remedy))


def _opening(wall: Wall, rows: Sequence[Row], faces: Sequence[sp.Expr], k: int) -> sp.Expr:
    terms = zip((-1, 1, -1), rows[k - 1], faces[k - 1 : k + 2], strict=True)
    return wall.total(*(wall.product(sign, f, p) for sign, f, p in terms if p is not ZERO))


def _as_causes(wall: Wall, misfits: Sequence[sp.Expr]) -> dict[sp.Expr, list[sp.Expr]]:
    """Each interference acts alone, except that the known ones of a long list act together."""
    scope = wall.work.scope
    alone = dict.fromkeys(each for each in misfits if wall.count <= FEW or scope.open_in(each))
    causes = {cause: [sp.S(int(each == cause)) for each in misfits] for cause in list(alone)[: MANY + 2]}
    return causes | {sp.S.One: [ZERO if each in alone else each for each in misfits]}


def _show_contact(
    wall: Wall, words: str, rows: Sequence[Row], faces: Sequence[sp.Expr], misfits: Sequence[sp.Expr]
) -> None:
    equations = [eq(_opening(wall, rows, faces, k), misfits[k - 1]) for k in wall.junctions]
    if wall.count <= FEW:
        wall.work.step(words, *equations)
    else:
        others = vanishing(*wall.batched([wall.total(each.lhs, -each.rhs) for each in equations[2:]]))
        wall.work.step(f"{words}. The equations of the first two are", *equations[:2], check=others)


def _share_end_load(wall: Wall, strain: sp.Symbol, faces: Sequence[sp.Expr], per_unit: elimination.Causes) -> None:
    """Find the axial strain at which the tubes together carry the pressure on the ends. Forces are over pi."""
    r, E, nu = wall.radii, wall.E, wall.nu
    force = lame.held_axial().subs(lame.a, lame.constants()[0]) * (R_OUT**2 - R_IN**2)
    slope, rest = force.diff(S.axial_strain), sp.factor_terms(sp.cancel(force.subs(S.axial_strain, 0)))

    def summed(formula: sp.Expr, p: Sequence[sp.Expr]) -> sp.Expr:
        tubes = ({R_IN: r[k - 1], R_OUT: r[k], P_IN: p[k - 1], P_OUT: p[k], S.E: E[k], S.nu: nu[k]} for k in wall.tubes)
        return wall.total(*(wall.put(formula, tube) for tube in tubes))

    def unbalanced(cause: sp.Expr) -> sp.Expr:
        """The force in the tubes, less the load on the ends, for a unit of one cause."""
        inner, outer = (sp.S(int(cause == each)) for each in (wall.inner, wall.outer))
        carried = summed(rest, [inner, *per_unit[cause], outer])
        excess = wall.total(carried, stiffness if cause == strain else outer * r[-1] ** 2 - inner * r[0] ** 2)
        return excess if wall.count <= MANY else sp.Float(wall.work.number(excess))

    stiffness, load = summed(slope, faces), wall.inner * r[0] ** 2 - wall.outer * r[-1] ** 2
    unmet = sp.Add(*(cause * -unbalanced(cause) for cause in per_unit if cause != strain))
    wall.work.define(strain, unmet / unbalanced(strain))
    words = say("The axial stress in a tube is {}, and together they carry the load on the ends", lame.held_axial())
    balance = [eq(strain * stiffness + summed(rest, faces), load)] if wall.count <= FEW else []
    wall.work.step(words, *balance)
    if wall.count == 2:
        wall.work.step("Eliminate the pressure at the junction", eq(strain, wall.work.definition(strain)))
    elif wall.work.number(strain) is not None:
        wall.work.step(say("With the junction equations, this gives {} = {}", strain, Amount(strain, RATIO)))


def _show(wall: Wall, words: Sentence, symbols: Sequence[sp.Expr], kind: Dimension) -> None:
    if wall.count <= FEW:
        wall.work.show(words, *(each for each in symbols if each is not ZERO))
    else:
        rows = tuple((k, Amount(symbols[k - 1], kind)) for k in listed_numbers(wall.junctions))
        wall.work.step(words, table=Table(("Junction", "Value"), rows))
