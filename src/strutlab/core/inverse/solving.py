"""Turn a derivation round: find the value of an open symbol that gives a result."""

import math
import random
from collections.abc import Mapping
from dataclasses import replace

import sympy as sp

from strutlab.core.derivation import Derivation
from strutlab.core.errors import InputError, unknown_name
from strutlab.core.evaluation import precise
from strutlab.core.inverse.isolating import isolate
from strutlab.core.inverse.searching import Search
from strutlab.core.printing.notation import own_letter
from strutlab.core.printing.render import Renderer, as_text
from strutlab.core.sampling import sample
from strutlab.core.scope import Scope
from strutlab.core.special import Extreme, numeric
from strutlab.core.steps import Amount, Remark, Sentence, Step, eq, listed, say, vanishing
from strutlab.core.symbols.registry import Meaning, named
from strutlab.core.values import Input, common_units, read

_READABLE = 45  # operations in a formula that still fits across a page


def solved(derivation: Derivation, name: str, target: Mapping[str, Input]) -> Derivation:
    """`derivation`, followed by the steps that find the symbol called `name`."""
    if len(target) != 1:
        raise InputError("Give solve exactly one result and its value, as in solve(L, P_cr='92 kN').")
    ((result, raw),) = target.items()
    left = derivation._symbol(result)
    scope, right = _with_target(derivation, left, result, raw)
    candidates = {symbol.name: symbol for symbol in scope.open_in(left, right)}
    if name not in candidates:
        if name in derivation._open() or named(name) in scope.known:
            open_ones = ", ".join(sorted(candidates)) or "none"
            raise InputError(f"{name} is not open in {result}. Its open symbols are: {open_ones}.")
        raise unknown_name("open symbol", name, sorted(candidates))
    unknown = candidates[name]
    expr, words, remarks = _solution(left, right, unknown, scope)

    derivation = derivation._within(scope.defining({unknown: expr}))
    waiting = [replace(step, worked=False) if _needs(step, unknown, scope) else step for step in derivation.steps]
    scope = derivation._scope.for_these_numbers(left)
    steps = (
        Step(
            say("The problem sets {}", eq(left, right)),
            eq(*(scope.definitions.get(side, side) for side in (left, right))),
        ),
        Step(words, eq(unknown, expr), check=vanishing(left - right), worked=True),
    )
    return replace(
        derivation,
        steps=(*waiting, *steps),
        _results={**derivation._results, name: unknown},
        _remarks=(*derivation._remarks, *remarks),
    )


def _needs(step: Step, unknown: sp.Symbol, scope: Scope) -> bool:
    return step.worked and unknown in scope.open_in(*step.equations)


def _with_target(derivation: Derivation, left: sp.Symbol, result: str, raw: Input) -> tuple[Scope, sp.Expr]:
    """What stands for the wanted value, and a scope that knows it."""
    scope, kind = derivation._scope, derivation._scope.dimension(left)
    if isinstance(raw, str) and raw in derivation:
        if scope.dimension(derivation._symbol(raw)).powers != kind.powers:
            raise InputError(f"{result} and {raw} have different dimensions, so they cannot be equal.")
        return scope, derivation._symbol(raw)
    value = read(raw, kind, result, "any")
    scope = replace(scope, inputs=(*scope.inputs, value)).with_callers_meanings()
    common_units(scope.inputs)
    if value.number is None or value.number == 0:
        return scope, value.expr
    wanted = named(f"{left.name}_wanted{len(scope.givens)}")
    meaning = scope.meaning(left.name) or Meaning(own_letter(left.name), left.name, kind)
    marked = replace(meaning, letter=f"{meaning.letter}^{{*}}", text=f"required {meaning.text}")
    wanted = sp.Symbol(wanted.name, real=True) if value.number < 0 else wanted
    givens, meanings = {**scope.givens, wanted: value}, {**scope.meanings, wanted.name: marked}
    return replace(scope, givens=givens, meanings=meanings), wanted


def _solution(
    left: sp.Expr, right: sp.Expr, unknown: sp.Symbol, scope: Scope
) -> tuple[sp.Expr, Sentence, list[Remark]]:
    others = sorted(scope.open_in(left, right) - {unknown}, key=str)
    forms = _closed_forms(left, right, unknown, scope)
    rearranged = say("Rearrange for {}", unknown)
    by_search = say("There is no closed form for {} short enough to use, so bracket the root", unknown)
    if others:
        if forms := _valid_everywhere(forms, left, right, unknown, scope):
            return forms[0], rearranged, []

        def find(*numbers: float) -> float:
            roots = Search(left, right, unknown, scope, dict(zip(others, numbers, strict=True))).roots()
            return roots[0] if len(roots) == 1 else math.nan

        return (
            numeric("root", find, others),
            by_search,
            [Remark(say("Where the root is not unique, it is nan."))],
        )

    search = Search(left, right, unknown, scope, {})
    roots = search.roots()
    kind = scope.dimension(unknown)
    wanted = say("{} = {}", left, Amount(right, scope.dimension(left)))
    if not roots:
        limits = "below the critical load and " if scope.thrust else ""
        words = say("No value of {}, {}within the problem's limits, gives {}.", unknown, limits, wanted)
        if scope.thrust and scope.thrust[0] == unknown:
            words = say("{} Negative values were not tried.", words)
        raise InputError(as_text(Renderer(scope).line(words)))
    if len(roots) > 1:
        values = listed(Amount(sp.Float(root), kind) for root in roots[:6])
        words = say("More than one value of {} gives {}: {}. Choose one with .given.", unknown, wanted, values)
        raise InputError(as_text(Renderer(scope).line(words)))
    level = Remark(say("The result stays the same beyond this value of {}.", unknown))
    remarks = [level] if search.is_level_beside(roots[0]) else []
    for form in forms:
        if form.count_ops() <= _READABLE and math.isclose(precise.number(form, scope.known), roots[0], rel_tol=1e-8):
            return form, rearranged, remarks
    return numeric("root", lambda *_: roots[0], [sp.S.One]), by_search, remarks


def _closed_forms(left: sp.Expr, right: sp.Expr, unknown: sp.Symbol, scope: Scope) -> list[sp.Expr]:
    """Candidates in terms of the quantities that do not depend on the unknown, for each branch of the formula."""
    keep = [symbol for symbol in scope.known if unknown not in scope.open_in(symbol)]
    equations = [sp.Tuple(scope.expanded(left, keep), scope.expanded(right, keep))]
    forms = []
    for equation in equations:
        choices = sorted((e for e in equation.atoms(Extreme, sp.Piecewise) if e.has(unknown)), key=str)
        if not choices:
            forms += isolate(equation[0], equation[1], unknown)
        elif len(equations) < 12:
            branches = [arg.expr if isinstance(choices[0], sp.Piecewise) else arg for arg in choices[0].args]
            equations += [equation.xreplace({choices[0]: branch}) for branch in branches]
    return [form for form in forms if not form.has(sp.nan, sp.zoo, sp.I)]


def _valid_everywhere(
    forms: list[sp.Expr], left: sp.Expr, right: sp.Expr, unknown: sp.Symbol, scope: Scope
) -> list[sp.Expr]:
    """The candidates that give the physical root wherever, among some sample problems, there is one."""
    confirmed = 0
    for seed in range(40):
        numbers = sample(scope, random.Random(seed))
        numbers = {s: numbers.get(s) or random.Random(f"{seed}{s}").uniform(0.3, 3) for s in scope.open_in(left, right)}
        del numbers[unknown]
        roots = Search(left, right, unknown, scope, numbers).roots() if forms else []
        if roots:
            values = [precise.number(form, scope.known, numbers) for form in forms]
            forms = [f for f, v in zip(forms, values, strict=True) if math.isclose(v, roots[0], rel_tol=1e-7)]
            confirmed += 1
        if not forms or confirmed == 6:
            break
    return forms if confirmed or len(forms) == 1 else []
