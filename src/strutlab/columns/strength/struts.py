"""What a formula may ask of a strut. Each quantity goes on the board when it is first asked for, and only then."""

from functools import cached_property

import sympy as sp

from strutlab.columns.strength import theory
from strutlab.columns.strength.keywords import LOCAL_MEANINGS, Keywords
from strutlab.core import symbols as S
from strutlab.core.dimensions import RATIO
from strutlab.core.errors import InputError
from strutlab.core.steps import Order, at_most, below, eq, say
from strutlab.core.symbols.registry import MEANINGS, named
from strutlab.core.working import Words, Working


class Strut:
    """A strut that is known only by its slenderness."""

    def __init__(self, work: Working, keywords: Keywords) -> None:
        self.work, self.keywords = work, keywords
        self._constants: dict[str, sp.Expr] = {}

    # The constants of the formula

    def constant(self, name: str) -> sp.Expr:
        """What stands for a keyword: its value, or its open symbol."""
        if name not in self._constants:
            self._constants[name] = self._take(name)
        return self._constants[name]

    def _take(self, name: str) -> sp.Expr:
        work, value = self.work, self.keywords.values.get(name)
        if self._describes_the_column(name):
            raise InputError(f"The symbol {name} is a constant of this formula. Use another for the column's sizes.")
        symbol = work.given(named(name), value, shared=True)
        if (meaning := LOCAL_MEANINGS.get(name)) and (value is None or value.number is not None):
            work.describe(symbol, meaning.letter, meaning.text, meaning.dimension)
        return symbol

    def _describes_the_column(self, name: str) -> bool:
        """Whether the caller has used a constant's letter for something else, as in `Tube(D, a*D)`."""
        scope, symbol = self.work.scope, named(name)
        if not any(each.expr.has(symbol) for each in scope.inputs if each.name not in self.keywords):
            return False
        kind = (LOCAL_MEANINGS.get(name) or MEANINGS[name]).dimension
        return kind == RATIO or kind.powers != scope.dimension(symbol).powers

    def named_constant(self, name: str, words: Words) -> sp.Expr:
        """As `constant`, but one that was given as a formula gets a symbol and a step."""
        found = self.constant(name)
        return found if found.is_Symbol else self.work.let(named(name), found, words, result=name)

    def factor(self, name: str) -> sp.Expr:
        """As `constant`, for a factor of safety."""
        is_new, factor = name not in self._constants, self.constant(name)
        if is_new:
            self.work.remark(say("{} is below 1, so the result is not safe.", factor), below(factor, 1))
        return factor

    # The strut

    @cached_property
    def E(self) -> sp.Expr:
        return self.constant("E")

    @cached_property
    def area(self) -> sp.Expr:
        return self.constant("A")

    @cached_property
    def slenderness(self) -> sp.Expr:
        return self.constant("slenderness")

    @cached_property
    def r(self) -> sp.Expr:
        return self.constant("r")

    @cached_property
    def fibres(self) -> tuple[sp.Expr, sp.Expr]:
        """The distances to the extreme fibre that a positive eccentricity compresses, and to the other."""
        c = self.constant("c")
        return c, c

    @cached_property
    def length_ratio(self) -> sp.Expr:
        """The effective length over the least width."""
        return self.constant("length_ratio")

    @cached_property
    def sigma_E(self) -> sp.Symbol:
        formula = self.restated(theory.euler_stress())
        return self.work.let(S.sigma_E, formula, "Euler's stress at this slenderness is", result="sigma_E")

    def begin_with(self, *quantities: str) -> None:
        """Put some quantities on the board now, so that their steps do not interrupt an argument."""
        for name in quantities:
            getattr(self, name)

    def written(self, quantity: str) -> sp.Expr | None:
        """A quantity if it is on the board already. Asking this does not put it there."""
        return vars(self).get(quantity)

    def restated(self, expr: sp.Expr) -> sp.Expr:
        """A formula in `E` and `slenderness`, for this strut."""
        return expr.xreplace({each: getattr(self, each.name) for each in (S.slenderness, S.E) if expr.has(each)})

    def either(self, usual: sp.Symbol, order: Order, first: sp.Expr, second: sp.Expr, words: Words) -> sp.Symbol:
        """A formula in two branches. Where the numbers tell which applies, the step works out that one alone."""
        work = self.work
        test = sp.Le(order.small, order.large, evaluate=False)
        symbol = work.define(usual, sp.Piecewise((first, test), (second, True), evaluate=False))
        applies = work.scope.is_true(order)
        if applies is None:
            work.show(words, symbol)
        else:
            here = test if applies else sp.Gt(order.small, order.large, evaluate=False)
            work.step(say("{}. Here {}", words, here), eq(symbol, first if applies else second), worked=True)
        return symbol

    def offset_ratios(self, name: str) -> tuple[sp.Expr, sp.Expr]:
        """The keyword `e` or `C_0` times `c/r**2`, on the side that it compresses and on the other."""
        offset, (near, far) = self.constant(name), self.fibres
        if (self.work.number(offset) or 0) < 0 or offset.could_extract_minus_sign():
            offset, near, far = -offset, far, near
        words = say("{} changes sides. Give it as a number, or as minus a symbol.", name)
        self.work.require(at_most(0, offset), words)
        return offset * near / self.r**2, offset * far / self.r**2

    @cached_property
    def eccentricity(self) -> tuple[sp.Expr, sp.Expr]:
        """`ec/r**2` on the compressed side, and on the other."""
        if not self._takes_offset():
            ratio = self.constant("eccentricity_ratio")
            return ratio, ratio
        near, far = self.offset_ratios("e")
        ratio = self.work.let(S.eccentricity_ratio, near, "The eccentricity ratio is", result="eccentricity_ratio")
        return ratio, ratio if near == far else far

    def _takes_offset(self) -> bool:
        return "e" in self.keywords

    @property
    def is_eccentric(self) -> bool:
        return "e" in self.keywords or "eccentricity_ratio" in self.keywords
