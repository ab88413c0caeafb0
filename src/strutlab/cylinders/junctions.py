"""The pressures between the tubes, from the condition that neighbours stay in contact."""

from collections.abc import Sequence
from functools import cache
from itertools import islice

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.dimensions import LENGTH, RATIO, STRESS, Dimension, dimension
from strutlab.core.special import Smallest
from strutlab.core.steps import Amount, Sentence, Table, at_most, eq, say, vanishing
from strutlab.core.symbols.registry import with_index
from strutlab.cylinders import chain, lame
from strutlab.cylinders.chain import Row
from strutlab.cylinders.lame import P_IN, P_OUT, R_IN, R_OUT
from strutlab.cylinders.wall import FEW, MANY, ZERO, Wall

FLEXIBILITY = dimension(-1, 3)
_MEANINGS = Row(
    ("g", "closing of a junction for a unit pressure on the next face inwards"),
    ("f", "opening of a junction for a unit pressure in it"),
    ("h", "closing of a junction for a unit pressure on the next face outwards"),
)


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
            _show_rows(wall, rows, faces, held=False)
            _show(
                wall, say("The radial interference that makes this fit is the opening that it forces"), misfits, LENGTH
            )
    else:
        misfits, solved = given, chain.superposed(wall, chain.influences(wall, rows, _as_causes(wall, given)))
        faces = [ZERO, *(wall.define(S.p_contact, label(k), p) for k, p in enumerate(solved, 1)), ZERO]
        _show_rows(wall, rows, faces, held=False)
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
    per_unit = chain.influences(wall, rows, causes | {strain: stretch} if held else causes)
    solved = chain.superposed(wall, per_unit)
    named = [wall.define(S.p_junction, _index("w", wall.junction_index(k)), p) for k, p in enumerate(solved, 1)]
    faces = [wall.inner, *named, wall.outer]
    _show_rows(wall, rows, faces, held=held)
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


# Flexibilities


@cache
def _strain(face: sp.Symbol, pressure: sp.Symbol, held: bool) -> sp.Expr:
    """The hoop strain at a face for a unit pressure, in a tube free to slide or one held to a given length."""
    axial = sp.solve(lame.AXIAL_STRAIN, S.axial)[0] if held else ZERO
    strain = sp.expand(lame.HOOP_STRAIN.subs(S.axial, axial) * S.E)
    radial = -1 if (face, pressure) in ((R_IN, P_IN), (R_OUT, P_OUT)) else 0
    hoop = sp.Mul(strain.coeff(lame.HOOP), lame.hoop_per_pressure(face, pressure))
    return (hoop + sp.factor(strain.coeff(lame.RADIAL)) * radial) / S.E


def flexibilities(wall: Wall, *, held: bool) -> list[Row]:
    """Define how each junction gives, between tubes that are free to slide or `held` to one length."""

    def strain(k: int, face: sp.Symbol, pressure: sp.Symbol, sign: int) -> sp.Expr:
        nu = ZERO if wall.one_material else wall.nu[k]  # in one material it cancels at every junction
        tube = {R_IN: wall.radii[k - 1], R_OUT: wall.radii[k], S.E: wall.E[k], S.nu: nu}
        return wall.put(_signed(_strain(face, pressure, held), sign), tube)

    rows = []
    for k in wall.junctions:
        own = wall.total(strain(k + 1, R_IN, P_IN, 1), strain(k, R_OUT, P_OUT, -1))
        strains = Row(strain(k, R_OUT, P_IN, 1), own, strain(k + 1, R_IN, P_OUT, -1))
        index, symbols = _index("w" if held else "", wall.junction_index(k)), []
        for (letter, text), each in zip(_MEANINGS, strains, strict=True):
            symbol = wall.work.coin(
                _index(f"flexibility_{letter}", index), with_index(letter, index), text, FLEXIBILITY
            )
            symbols.append(wall.work.define(symbol, wall.product(wall.radii[k], each)))
        rows.append(Row(*symbols))
    return rows


@cache
def _signed(expr: sp.Expr, sign: int) -> sp.Expr:
    """`sign` times an expression over E, with the sign taken inside its bracket."""
    return sign * (expr * S.E) / S.E


def _index(*parts: str) -> str:
    return "_".join(filter(None, parts))


def _opening(wall: Wall, rows: Sequence[Row], faces: Sequence[sp.Expr], k: int) -> sp.Expr:
    terms = zip((-1, 1, -1), rows[k - 1], faces[k - 1 : k + 2], strict=True)
    return wall.total(*(wall.product(sign, f, p) for sign, f, p in terms if p is not ZERO))


def _as_causes(wall: Wall, misfits: Sequence[sp.Expr]) -> dict[sp.Expr, list[sp.Expr]]:
    """Each interference acts alone, except that the known ones of a long list act together."""
    scope = wall.work.scope
    alone = dict.fromkeys(each for each in misfits if wall.count <= FEW or scope.open_in(each))
    causes = {cause: [sp.S(int(each == cause)) for each in misfits] for cause in list(alone)[: MANY + 2]}
    return causes | {sp.S.One: [ZERO if each in alone else each for each in misfits]}


# Steps


def _show_rows(wall: Wall, rows: Sequence[Row], faces: Sequence[sp.Expr], *, held: bool) -> None:
    shown = wall.junctions if wall.count <= FEW else wall.junctions[:1]
    used = [f for k in shown for f, p in zip(rows[k - 1], faces[k - 1 : k + 2], strict=True) if p is not ZERO]
    again = bool(wall.shown.intersection(used))
    used = [f for f in used if f not in wall.shown]
    wall.shown.update(used)
    words = say(
        "A face moves out by {}{}. With Lamé's stresses in this, a unit pressure in a junction opens it by {}{}{}{}",
        S.radius * lame.HOOP_STRAIN.subs(S.axial, S.axial if held else 0),
        ", and the closed ends give every tube the same axial strain" if held else "",
        rows[0].own,
        ", and one on a neighbouring face closes it" if len(used) > len(shown) else "",
        say(". In one material, {} cancels", wall.nu[1]) if wall.one_material else "",
        ". The other junctions follow the first" if wall.count > FEW else "",
    )
    if again:
        words = say("In the same way, a unit pressure in the bore or on the outside closes the nearest junction by")
    pairs = [(k, n, f) for k in shown for n, f in enumerate(rows[k - 1]) if f in used]
    residuals = [f - _opening_afresh(wall, k, k - 1 + n, held) * (1 if n == 1 else -1) for k, n, f in pairs]
    if used:
        wall.work.show(words, *used, check=vanishing(*residuals))


def _opening_afresh(wall: Wall, k: int, loaded: int, held: bool) -> sp.Expr:
    """How far junction `k` opens for a unit pressure on one face, straight from the movement of the two tubes."""
    movement = lame.movement().subs(S.axial, lame.held_axial().subs(S.axial_strain, 0) if held else 0)
    movement = movement.xreplace(dict(zip((lame.a, lame.b), lame.constants(), strict=True)))

    def moved(tube: int) -> sp.Expr:
        loads = {P_IN: sp.S(int(loaded == tube - 1)), P_OUT: sp.S(int(loaded == tube))}
        sizes = {R_IN: wall.radii[tube - 1], R_OUT: wall.radii[tube], lame.r: wall.radii[k]}
        return movement.xreplace(loads | sizes | {S.E: wall.E[tube], S.nu: wall.nu[tube]})

    return moved(k + 1) - moved(k)


def _show_contact(
    wall: Wall, words: str, rows: Sequence[Row], faces: Sequence[sp.Expr], misfits: Sequence[sp.Expr]
) -> None:
    equations = [eq(_opening(wall, rows, faces, k), misfits[k - 1]) for k in wall.junctions]
    if wall.count <= FEW:
        wall.work.step(words, *equations)
    else:
        others = vanishing(*wall.batched([wall.total(each.lhs, -each.rhs) for each in equations[2:]]))
        wall.work.step(f"{words}. The equations of the first two are", *equations[:2], check=others)


def _share_end_load(wall: Wall, strain: sp.Symbol, faces: Sequence[sp.Expr], per_unit: chain.Causes) -> None:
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


def listed_numbers(numbers: range) -> list[int]:
    """The tubes or junctions that a table has room for."""
    return list(numbers) if len(numbers) <= MANY else [*numbers[:3], *numbers[-3:]]
