"""The steps that buckling and bending share: the moment, the equation, its solution and each condition in turn."""

from collections.abc import Iterable
from itertools import combinations

import sympy as sp

from strutlab.columns.layout import Layout
from strutlab.columns.symbolic.conditions import Condition, Conditions
from strutlab.columns.symbolic.elimination import Elimination, TooLongError
from strutlab.columns.symbolic.free_body import FreeBody, Stretch
from strutlab.core import symbols as S
from strutlab.core.algebra import collect, size
from strutlab.core.steps import Check, Sentence, eq, listed, say, vanishing
from strutlab.core.working import Working

x = S.x

MOST_PIECES = 3
READABLE = 70
"""The size of the largest expression that is worth putting on the board in full."""


class Board:
    """Writes a column's equations as far as the conditions that no single division can solve, which it `held`.

    `system` is None if eliminating the unknowns would give formulas too long to read; each condition is then
    written as it stands. `facts` is what the checks may assume: the general solution and each unknown found.
    """

    def __init__(self, work: Working, layout: Layout, thrust: sp.Expr, tag: str | None = None) -> None:
        self.work, self.layout = work, layout
        self.body = body = FreeBody(work, layout, thrust, tag)
        self.facts: dict[sp.Basic, sp.Basic] = dict(body.facts)
        self.unknowns = [*(each for stretch in reversed(body.stretches) for each in stretch.constants), *body.unknowns]
        self.loads = _load_symbols(layout, thrust)
        self.held: list[Condition] = []
        self.by_statics: dict[sp.Symbol, sp.Expr] = {}
        self._supports = say("{} " * len(body.supports), *body.supports)
        conditions = Conditions(body)
        self._statics, self._on_the_shape = conditions.statics(), conditions.on_the_shape()
        residuals = [condition.residual for condition in (*self._statics, *self._on_the_shape)]
        ks = {stretch.k for stretch in body.stretches}
        waves = sp.Tuple(body.bow, *residuals).atoms(sp.sin, sp.cos, sp.tan)
        self.opaque = [wave for wave in waves if not wave.free_symbols & ks]
        """The sines and cosines that come from the loads, and not from the differential equation."""
        distances = [sp.expand(above.at - below.at) for below, above in combinations(layout.nodes, 2)]
        try:
            self.system: Elimination | None = Elimination(residuals, self.unknowns, distances, self.opaque)
        except TooLongError:
            self.system = None

    def write(self) -> None:
        gives = iter(self.system.gives if self.system else ())
        for condition in self._statics:
            self._apply(condition, next(gives, None), is_static=True)
        self._equations()
        for condition in self._on_the_shape:
            self._apply(condition, next(gives, None), is_static=False)

    def grouped(self, expr: sp.Expr, *keys: sp.Expr) -> sp.Expr:
        """An expression with one tidy term for each load and unknown."""
        parts = collect(expr, (*keys, *self.loads, *self.unknowns), self.opaque)
        return sp.Add(*(self.oriented(key * coefficient) for key, coefficient in parts.items()))

    def oriented(self, term: sp.Expr) -> sp.Expr:
        """Write differences that are positive the right way round: `L - x`, `L - a` and `P_E - P`."""
        backwards = {height - self.layout.length for height in (x, *(node.at for node in self.layout.nodes))}
        backwards |= {self.body.thrust - symbol for symbol in self.body.abbreviations}
        factors = []
        for base, power in (factor.as_base_exp() for factor in sp.Mul.make_args(term)):
            factors += [(-1) ** power, (-base) ** power] if base.is_Add and base in backwards else [base**power]
        return sp.Mul(*factors)

    def stating(self, conditions: list[Condition]) -> Sentence:
        """Some conditions in words, each with its equation."""
        equations = (eq(*(side.xreplace(self.by_statics) for side in each.equation.args)) for each in conditions)
        parts = (say("{}, {}", each.words, equation) for each, equation in zip(conditions, equations, strict=True))
        return say(". ".join("{}" for _ in conditions), *parts)

    def _opening(self, words: Sentence) -> Sentence:
        """The first step also names the unknowns."""
        words, self._supports = say("{}{}", self._supports, words), say("")
        return words

    def _apply(self, condition: Condition, unknown: sp.Symbol | None, *, is_static: bool) -> None:
        words = condition.words if is_static else self.stating([condition])
        difference = condition.equation.lhs - condition.equation.rhs
        if self.system is None:
            check = Check(self.facts, lambda equation: [equation.lhs - equation.rhs - difference], holds=False)
            self.work.step(self._opening(words), eq(self.grouped(condition.residual), 0), check=check)
        elif unknown is None:
            shown = eq(self.grouped(condition.residual), 0) if is_static else condition.equation
            self.held.append(condition._replace(equation=shown))
        else:
            value = self.facts[unknown] = self.system.solved[unknown]
            residual = condition.residual.xreplace(self.by_statics)
            if size(value) > READABLE and _is_given_by(residual, unknown):
                value = -residual.xreplace({unknown: 0}) / residual.diff(unknown)  # in the constants already found
            value = self.grouped(value)
            if is_static:
                self.by_statics = {known: each.xreplace({unknown: value}) for known, each in self.by_statics.items()}
                self.by_statics[unknown] = value
            self.work.step(self._opening(words), eq(unknown, value), check=vanishing(difference, where=self.facts))

    def _equations(self) -> None:
        body, work, bow = self.body, self.work, sp.Function("y_0")
        # These steps must hold whatever the constants are, and not only for those found later.
        arbitrary = {unknown: self.by_statics.get(unknown, sp.Dummy()) for unknown in self.unknowns}
        check = Check({**body.facts, bow: sp.Lambda(x, body.bow), **arbitrary})
        if body.bow != 0:
            work.step("Before it is loaded, the column has the shape", eq(bow(x), body.bow), check=check)
        moments = [self.grouped(each.moment.xreplace(self.by_statics)) for each in body.stretches]
        for each, moment in zip(body.stretches, moments, strict=True):
            curvature = sp.Derivative(each.y(x), x, 2) - (bow(x).diff(x, 2) if body.bow != 0 else 0)
            equation = eq(each.rigidity * curvature, _with_thrust(moment, each))
            work.step(self._opening(self._cut(each)), equation, check=check)
        if body.abbreviations:
            powers = {symbol: 1 + any(symbol == each.k for each in body.stretches) for symbol in body.abbreviations}
            stated = listed(eq(symbol**power, work.definition(symbol) ** power) for symbol, power in powers.items())
            forms = [self._standard_form(*pair) for pair in zip(body.stretches, moments, strict=True) if pair[0].k]
            work.step(say("With {}", stated), *forms, check=check, asides=body.abbreviations)
        solutions = [eq(each.y(x), self._general(each)) for each in body.stretches]
        work.step(self._how_solved(), *solutions, check=Check(check.where, self._solves))

    def _cut(self, stretch: Stretch) -> Sentence:
        if len(self.body.stretches) == 1:
            return say("Cut at height {} and take moments of the part above the cut", x)
        if stretch.start == 0:
            return say("Cut at height {}, below {}, and take moments of the part above the cut", x, stretch.end)
        return say("Do the same for a cut between {} and {}", stretch.start, stretch.end)

    def _standard_form(self, stretch: Stretch, moment: sp.Expr) -> sp.Eq:
        y, square = stretch.y(x), self.body.sign * sp.Pow(stretch.k, 2)
        right = self.grouped(square * moment / stretch.thrust) + self.body.bow.diff(x, 2)
        return eq(sp.Derivative(y, x, 2) + square * y, right)

    def _general(self, stretch: Stretch) -> sp.Expr:
        waves = self.body.bow.atoms(sp.sin)
        parts = by_powers(stretch.particular.xreplace(self.by_statics), stretch)
        return sp.Add(stretch.solution - stretch.particular, *(self.grouped(part, *waves) for part in parts))

    def _how_solved(self) -> str:
        stretches = self.body.stretches
        if not any(each.k for each in stretches):
            return "Integrate twice"
        if not all(each.k for each in stretches):
            return "Solve each equation, integrating twice where there is no thrust"
        if any(each.particular.xreplace(self.by_statics) != 0 for each in stretches):
            return "Add a particular integral to the complementary function"
        return "The general solution is"

    def _solves(self, solution: sp.Eq) -> Iterable[sp.Expr]:
        stretch = next((each for each in self.body.stretches if each.y(x) == solution.lhs), self.body.stretches[0])
        y = solution.rhs
        return [stretch.rigidity * (y - self.body.bow).diff(x, 2) + stretch.thrust * y - stretch.moment]


def by_powers(expr: sp.Expr, stretch: Stretch) -> tuple[sp.Expr, sp.Expr]:
    """A particular integral's polynomial in `x`, and its term in `1/k^2`, which read best apart."""
    polynomial = expr.xreplace({stretch.k**-2: 0}) if stretch.k else expr
    return polynomial, expr - polynomial


def _is_given_by(residual: sp.Expr, unknown: sp.Symbol) -> bool:
    coefficient = residual.diff(unknown)
    return bool(coefficient != 0 and not coefficient.has(sp.Add, sp.Function))


def _with_thrust(moment: sp.Expr, stretch: Stretch) -> sp.Expr:
    """The whole right-hand side, with the thrust's terms together, as in `P(delta - y)`."""
    terms = sp.Add.make_args(moment)
    arms = [term for term in terms if stretch.thrust != 0 and (term / stretch.thrust).as_coeff_Mul()[1].is_Symbol]
    number, thrust = stretch.thrust.as_coeff_Mul()
    arm = sp.Add(*(term / stretch.thrust for term in arms), -stretch.y(x))
    if all(term.could_extract_minus_sign() for term in sp.Add.make_args(arm)):
        number, arm = -number, -arm
    return sp.Add(*(term for term in terms if term not in arms), sp.Mul(number, thrust, arm))


def _load_symbols(layout: Layout, thrust: sp.Expr) -> list[sp.Symbol]:
    def symbols(entries: Iterable[object]) -> set[sp.Symbol]:
        return {symbol for entry in entries for symbol in sp.S(entry).free_symbols}

    structure = symbols([*layout.unloaded().entries(), *(node.at for node in layout.nodes), thrust])
    return sorted(symbols(layout.without_fibres().entries()) - structure, key=str)
