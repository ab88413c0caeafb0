"""The parts of a derivation: sentences, steps with their checks, remarks and requirements."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from string import Formatter
from typing import Any

import sympy as sp

from strutlab.core.dimensions import Dimension
from strutlab.core.errors import InputError, StrutlabError
from strutlab.core.printing.latex import latex


@dataclass(frozen=True)
class Amount:
    """Prints as a number with its unit where the numbers are known, and otherwise as a formula."""

    expr: sp.Expr
    dimension: Dimension


@dataclass(frozen=True)
class Sentence:
    """Plain words with `{}` for each part. Mathematics stays SymPy, so that a change of notation reaches it."""

    template: str
    parts: tuple[Any, ...] = ()

    def pieces(self) -> Iterator[str | Amount | sp.Basic]:
        parts = iter(self.parts)
        for words, slot, _, _ in Formatter().parse(self.template):
            yield words
            if slot is not None:
                part = next(parts)
                if isinstance(part, Sentence):
                    yield from part.pieces()
                else:
                    yield part if isinstance(part, Amount | sp.Basic) else str(part)


def say(template: str, *parts: Any) -> Sentence:
    """A sentence whose parts are SymPy objects, amounts, other sentences or literal text."""
    return Sentence(template, parts)


def as_sentence(words: str | Sentence) -> Sentence:
    return words if isinstance(words, Sentence) else say("{}", words)


def listed(parts: Iterable[Any]) -> Sentence:
    """Some parts as `a, b and c`."""
    *most, last = parts
    return say(", ".join("{}" for _ in most) + " and {}", *most, last) if most else say("{}", last)


def eq(left: Any, right: Any) -> sp.Eq:
    """An equation that SymPy leaves as it is written."""
    return sp.Eq(left, right, evaluate=False)


@dataclass(frozen=True)
class Table:
    """Working in rows. A cell is anything that a sentence can hold."""

    header: tuple[Any, ...]
    rows: tuple[tuple[Any, ...], ...]


@dataclass(frozen=True)
class Check:
    """What makes a step true.

    Each equation must hold once the derivation's definitions and the facts in `where` are put in. A fact is a
    symbol's value, or a `Lambda` for an undefined function. Whatever `also` returns must vanish as well.
    An equation that is only one alternative among several sets `holds` to False, and relies on `also`.
    """

    where: Mapping[Any, sp.Basic] = field(default_factory=dict)
    also: Callable[[sp.Eq], Iterable[sp.Expr]] = lambda equation: ()
    holds: bool = True


def same_as(original: sp.Expr, where: Mapping[Any, sp.Basic] | None = None) -> Check:
    """The right-hand side is a rewriting of `original`."""
    return Check({} if where is None else where, lambda equation: [equation.rhs - original])


def vanishing(*residuals: sp.Expr, where: Mapping[Any, sp.Basic] | None = None) -> Check:
    """The step makes these expressions zero."""
    return Check({} if where is None else where, lambda equation: residuals)


@dataclass(frozen=True, repr=False)
class Step:
    """One line on the board: a sentence and the equation that it leads to.

    `more` holds further equations of the same step. In a `worked` step, the numbers are put in after the formula.
    `asides` are abbreviations that the sentence introduces; they are worked out only where their numbers are known.
    If later numbers break one of the step's `conditions`, the steps in `otherwise` take its place.
    """

    sentence: Sentence
    equation: sp.Eq | None = None
    more: tuple[sp.Eq, ...] = ()
    check: Check = field(default_factory=Check, compare=False)
    table: Table | None = None
    worked: bool = False
    asides: tuple[sp.Symbol, ...] = ()
    conditions: tuple["Order", ...] = ()
    otherwise: tuple["Step", ...] = ()

    @property
    def text(self) -> str:
        """The sentence, with its mathematics in LaTeX between dollar signs."""
        pieces = (piece.expr if isinstance(piece, Amount) else piece for piece in self.sentence.pieces())
        return "".join(piece if isinstance(piece, str) else f"${latex(piece, inline=True)}$" for piece in pieces)

    @property
    def equations(self) -> tuple[sp.Eq, ...]:
        return self.more if self.equation is None else (self.equation, *self.more)

    def __repr__(self) -> str:
        return f"Step({self.text!r}, {self.equation})"


@dataclass(frozen=True)
class Order:
    """The claim that `small` is below `large`, or no more than it if not `strict`, beyond rounding."""

    small: sp.Expr
    large: sp.Expr
    strict: bool = True

    @property
    def sides(self) -> tuple[sp.Expr, sp.Expr]:
        return self.small, self.large

    def holds(self, small: Any, large: Any) -> Any:
        """The claim's truth for numbers or arrays. It is never true of nan."""
        rounding = 1e-13 * (2 * (large > 0) - 1)  # as a share, and not an amount, since `large` may be infinite
        return small < large * (1 - rounding) if self.strict else small <= large * (1 + rounding)


def below(small: Any, large: Any) -> Order:
    return Order(sp.S(small), sp.S(large))


def at_most(small: Any, large: Any) -> Order:
    return Order(sp.S(small), sp.S(large), strict=False)


@dataclass(frozen=True)
class Remark:
    """A note under the steps. With `when`, it appears only once the numbers show that to be so."""

    sentence: Sentence
    when: Order | None = None


@dataclass(frozen=True)
class Requirement:
    """Something that the numbers must satisfy, whenever they arrive."""

    order: Order
    message: Sentence
    error: type[StrutlabError] = InputError


@dataclass(frozen=True)
class Fallback:
    """A closed form holds under `conditions`. Elsewhere `otherwise` gives the number."""

    conditions: tuple[Order, ...]
    otherwise: sp.Expr
