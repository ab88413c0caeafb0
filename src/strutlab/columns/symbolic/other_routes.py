"""Two other routes to the classic results. Each is checked against the free-body solver's answers."""

from collections.abc import Mapping

import sympy as sp

from strutlab.columns.layout import Node, is_rigid
from strutlab.columns.limits import require_stable
from strutlab.columns.symbolic.conditions import Conditions
from strutlab.columns.symbolic.free_body import FreeBody
from strutlab.core import symbols as S
from strutlab.core.algebra import as_equation, derivative, factors, tidy
from strutlab.core.derivation import Derivation
from strutlab.core.dimensions import FORCE
from strutlab.core.steps import Check, eq, listed, same_as, say, vanishing
from strutlab.core.symbols.registry import indexed
from strutlab.core.working import Working

x, P, L, EI = S.x, S.P, S.L, S.E * S.I

Weights = dict[int, sp.Expr]
"""A sum of derivatives of the deflection: the multiplier of each, by its order."""


def _complementary_function(auxiliary: sp.Expr, D: sp.Symbol) -> list[sp.Expr]:
    """The solutions that the roots of an auxiliary equation give: waves first, and then powers of x."""
    roots = sp.roots(auxiliary, D)
    waves = [wave(sp.im(root) * x) for root in roots if sp.im(root).is_positive for wave in (sp.cos, sp.sin)]
    return [*waves, *(x**power for power in range(roots.get(0, 0)))]


def by_fourth_order(columns: Mapping[tuple[str, str], Derivation]) -> Derivation:
    """From the equilibrium of an element to one determinant for each pair of ends."""
    work, D = Working(""), sp.Dummy()
    y, M, V = (sp.Function(name)(x) for name in "yMV")
    k = work.define(S.k, sp.sqrt(P / EI))
    basis = _complementary_function(D**4 + k**2 * D**2, D)
    constants = [indexed(S.C, n) for n in range(1, 5)]
    free = sum(constant * each for constant, each in zip(constants, basis, strict=True))
    loaded = free + S.w * x**2 / (2 * P)
    moment = -EI * y.diff(x, 2)
    shear = M.diff(x) - P * y.diff(x)
    solved = {y.func: sp.Lambda(x, loaded), M.func: sp.Lambda(x, -EI * loaded.diff(x, 2))}
    check = Check(solved | {V.func: sp.Lambda(x, -EI * loaded.diff(x, 3) - P * loaded.diff(x))})
    words = say("An element carries a side load {} and a force {} across the straight axis. Resolve sideways", S.w, V)
    work.step(words, eq(V.diff(x), -S.w), check=check)
    work.step("Take moments about one of its ends", eq(V, shear), check=check)
    balance = -shear.subs(M, moment).doit().diff(x)
    work.step(say("Eliminate {} and put {}", V, eq(M, moment)), eq(balance, S.w), check=check)
    words = say(
        "With no side load and {}, the auxiliary equation has two imaginary roots and a double zero", eq(k**2, P / EI)
    )
    work.step(words, eq(y, free), check=Check({y.func: sp.Lambda(x, free)}, lambda e: [balance.subs(y, e.rhs).doit()]))
    for (base, top), derivation in columns.items():
        ends = derivation._subject.layouts[0].nodes
        conditions = [(end.at, weights) for end in ends for weights in _end_conditions(end, k)]
        matrix = sp.ImmutableMatrix([_row(basis, at, weights, k) for at, weights in conditions])
        branches = [each for each in factors(matrix.det(method="laplace")) if each.has(k)]
        equation = as_equation(branches[0])[0] if len(branches) == 1 else eq(sp.Mul(*branches), 0)
        P_cr = work.define(work.symbol(S.P_cr, f"{base}_{top}"), derivation["P_cr"], result=f"P_cr_{base}_{top}")
        work.describe(P_cr, "P_{cr}", "critical load", FORCE)
        stated = listed(eq(_as_printed(y, at, weights), 0) for at, weights in conditions)
        words = say(
            "{} base and {} top: {}. The determinant of the four constants must vanish", base.capitalize(), top, stated
        )
        work.step(words, eq(sp.Determinant(matrix), 0), equation, eq(P_cr, derivation["P_cr"]), check=Check({P: P_cr}))
    return work.finish()


def _end_conditions(end: Node, k: sp.Symbol) -> list[Weights]:
    """An end either cannot move or takes no force, and either cannot turn or takes no moment."""
    return [{0: 1} if is_rigid(end.lateral) else {3: 1, 1: k**2}, {1 if is_rigid(end.rotational) else 2: 1}]


def _row(basis: list[sp.Expr], at: sp.Expr, weights: Weights, k: sp.Symbol) -> list[sp.Expr]:
    """One condition on each part of the general solution, without the factor k^2 that higher derivatives share."""
    derivatives = [basis]
    for _ in range(max(weights)):
        derivatives.append([derivative(each, x) for each in derivatives[-1]])
    common = k**2 if max(weights) > 1 else 1
    entries = (sum(weight * derivatives[n][column] for n, weight in weights.items()) for column in range(len(basis)))
    return [sp.S(entry).xreplace({x: at}) / common for entry in entries]


def _as_printed(y: sp.Expr, at: sp.Expr, weights: Weights) -> sp.Expr:
    return sp.Add(*(w * (sp.Subs(sp.Derivative(y, x, n), x, at) if n else y.func(at)) for n, w in weights.items()))


def by_moment_equation(struts: Mapping[str, Derivation]) -> Derivation:
    """The peak moment of pin-ended struts under symmetric loads, without finding their deflection."""
    work, D = Working(""), sp.Dummy()
    y, M, M_beam = (sp.Function(name)(x) for name in ("y", "M", "M_beam"))
    k = work.define(S.k, sp.sqrt(P / EI))
    cos, sin = _complementary_function(D**2 + k**2, D)
    for number, (name, strut) in enumerate(struts.items()):
        beam = beam_moment(strut)
        particular = beam.diff(x, 2) / k**2
        first = (beam - particular).subs(x, 0)
        second = tidy(((beam - particular - first * cos).diff(x) / sin.diff(x)).subs(x, L / 2))
        solution = first * cos + second * sin + particular
        facts = {
            M.func: sp.Lambda(x, solution),
            M_beam.func: sp.Lambda(x, beam),
            y.func: sp.Lambda(x, (solution - beam) / P),
        }
        if number == 0:
            words = say("If the loads would give a moment {} in a straight member, the thrust adds to it", M_beam)
            work.step(words, eq(M, M_beam + P * y), check=Check(facts))
            words = say("Differentiate twice, and put {} and {}", eq(EI * y.diff(x, 2), -M), eq(k**2, P / EI))
            work.step(words, eq(M.diff(x, 2) + k**2 * M, M_beam.diff(x, 2)), check=Check(facts), asides=[k])
        pin, middle = eq(M.subs(x, 0), beam.subs(x, 0)), eq(sp.Subs(M.diff(x), x, L / 2), beam.diff(x).subs(x, L / 2))
        words = say(
            "{} load: in the lower half, {}. At the pin, {}. By symmetry the strut does not slope at mid-height, so {}",
            name.capitalize(),
            eq(M_beam, beam),
            pin,
            middle,
        )
        residuals = (each.lhs - each.rhs for each in (pin, middle, eq(M.diff(x, 2) + k**2 * M, beam.diff(x, 2))))
        work.step(words, eq(M, solution), check=vanishing(*residuals, where=facts))
        peak = work.symbol(S.M_max, name)
        work.describe(peak, r"M_{\max}", "greatest bending moment", strut._scope.dimension(S.M_max))
        work.let(
            peak,
            tidy(solution.subs(x, L / 2)),
            "At mid-height, as before",
            check=same_as(strut["M_max"]),
            result=f"M_{name}",
        )
    P_cr = work.define(S.P_cr, strut["P_cr"], result="P_cr")
    require_stable(work, P, P_cr)
    work.thrust = (P, P_cr)
    return work.finish()


def beam_moment(strut: Derivation) -> sp.Expr:
    """The moment in the lowest piece of the straight member, from statics."""
    body = FreeBody(Working(""), strut._subject.layouts[0], P)
    (reaction,), (equilibrium,) = body.unknowns, Conditions(body).statics()
    force = -equilibrium.residual.subs(reaction, 0) / equilibrium.residual.diff(reaction)
    return tidy(-body.stretches[0].moment.subs(reaction, force))
