"""The answer to any question put to a model. Every view (LaTeX, NumPy, a number) comes from this one object."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import sympy as sp
from sympy.core.function import AppliedUndef

from strutlab.core.errors import InputError, unknown_name
from strutlab.core.printing import formats
from strutlab.core.printing.notation import NotationLike
from strutlab.core.printing.render import Page, Renderer, as_text, enforce
from strutlab.core.scope import Scope
from strutlab.core.steps import Amount, Remark, Step
from strutlab.core.units import Quantity, converted
from strutlab.core.values import Input, common_units, read


@dataclass(frozen=True, repr=False, eq=False)
class Derivation:
    """A title, the steps that a lecturer would put on the board, and the results that they lead to.

    >>> import strutlab as sl
    >>> column = sl.derive("fixed-free")
    >>> column["P_cr"]
    pi**2*E*I/(4*L**2)
    >>> round(column.given(E=2e5, I=1e6, L=3000).value("P_cr"))
    54831
    """

    # The rest of the package uses the members with an underscore freely. It keeps them out of the public promise.

    title: str
    steps: tuple[Step, ...]
    _results: Mapping[str, sp.Symbol]
    _scope: Scope
    _remarks: tuple[Remark, ...] = ()
    _subject: Any = None

    # Results

    @cached_property
    def results(self) -> Mapping[str, sp.Expr]:
        """Each result in the problem's own symbols. Plain numbers are put in; a value with a unit stays a symbol."""
        return _Results(self)

    def __getitem__(self, name: str) -> sp.Expr:
        return self.results[name]

    def __contains__(self, name: object) -> bool:
        return name in self._results

    @property
    def remarks(self) -> tuple[str, ...]:
        """The notes under the steps, such as a warning that a result is outside its theory."""
        return tuple(map(as_text, Renderer(self._scope).remarks(self._remarks)))

    def value(self, name: str, unit: str | None = None) -> float | Quantity:
        """A result, or a quantity found on the way, as a number: a Pint quantity if the givens had units."""
        symbol, scope = self._symbol(name), self._scope
        number = scope.number(symbol)
        if number is None:
            missing = ", ".join(sorted(map(str, scope.for_these_numbers(symbol).open_in(symbol))))
            raise InputError(f"{name} is not a number until these are given: {missing}. Use .given or .function.")
        if math.isnan(number):
            raise InputError(f"{name} has no real value for these numbers.")
        return converted(number, scope.dimension(symbol), scope.system, unit)

    def function(self, name: str, unit: str | None = None) -> Callable[..., Any]:
        """A result as a NumPy function of its open symbols. It gives nan, with a warning, at or above `P_cr`."""
        from strutlab.core.evaluation.functions import ResultFunction

        return ResultFunction(name, self._symbol(name), self._scope, self._open(), unit)

    def given(self, **values: Input) -> "Derivation":
        """The same derivation with some of its open symbols given."""
        scope, symbols = self._scope, self._open()
        givens = dict(scope.givens)
        for name, raw in values.items():
            if name not in symbols:
                raise unknown_name("open symbol", name, symbols)
            symbol = symbols[name]
            value = read(raw, scope.dimension(symbol), name, scope.sign(symbol))
            scope = replace(scope, inputs=(*scope.inputs, value))
            if value.expr != symbol:
                if symbol in scope.reached(value.expr):
                    raise InputError(f"{name} = {value!r} defines {name} by itself. Use another symbol.")
                givens[symbol] = value
                scope = replace(scope, givens=dict(givens))
        scope = scope.with_callers_meanings()
        common_units(scope.inputs)
        return self._within(scope)

    def solve(self, symbol: sp.Symbol | str, **target: Input) -> "Derivation":
        """Find the open `symbol` for which one result takes a value, as in `solve(L, P_cr="92 kN")`.

        The value may also be the name of another result, as in `solve(gap, Ixx="Iyy")`.
        """
        from strutlab.core.inverse.solving import solved

        return solved(self, str(symbol), target)

    def verify(self) -> bool:
        """Check every step again, and raise a `VerificationError` that names the first to fail."""
        from strutlab.core.verifying import verify

        verify(self.steps, self._scope)
        return True

    def _within(self, scope: Scope) -> "Derivation":
        """The derivation once more is known: refused, or with the steps that still hold."""
        enforce(scope, scope.requirements)
        steps: list[Step] = []
        for step in self.steps:
            steps += step.otherwise if False in map(scope.is_true, step.conditions) else [step]
        return replace(self, steps=tuple(steps), _scope=scope)

    def _symbol(self, name: str) -> sp.Symbol:
        symbols = {symbol.name: symbol for symbol in self._scope.known} | dict(self._results)
        if str(name) not in symbols:
            raise unknown_name("result", name, self._results)
        return symbols[str(name)]

    def _formula(self, name: str) -> sp.Expr:
        """A result as it stands on the board, abbreviations and all."""
        symbol = self._symbol(name)
        return self._scope.definitions.get(symbol, symbol)

    def _open(self) -> dict[str, sp.Symbol]:
        limited = (side for requirement in self._scope.requirements for side in requirement.order.sides)
        symbols = self._scope.open_in(*self._results.values(), *limited)
        return {symbol.name: symbol for symbol in sorted(symbols, key=str)}

    # Views

    def latex(self, notation: NotationLike = None) -> str:
        r"""A LaTeX fragment, ready for `\input`."""
        return formats.to_latex(self._page(notation))

    def markdown(self, notation: NotationLike = None) -> str:
        return formats.to_markdown(self._page(notation))

    def text(self, notation: NotationLike = None) -> str:
        """The derivation in Unicode, for a terminal."""
        return formats.to_text(self._page(notation))

    def show(self, first: int = 1, last: int | None = None, notation: NotationLike = None) -> "Excerpt":
        """Steps `first` to `last`, counted from 1, to put before a class a few at a time."""
        end = len(self.steps) if last is None else last
        if not (isinstance(first, int) and isinstance(end, int) and 1 <= first <= end <= len(self.steps)):
            raise InputError(f"The steps run from 1 to {len(self.steps)}, so {first} to {end} cannot be shown.")
        page = self._page(notation)
        page = page if first == 1 else replace(page, title="", givens=())
        remarks = page.remarks if end == len(self.steps) else ()
        return Excerpt(replace(page, steps=page.steps[first - 1 : end], remarks=remarks), first)

    def _page(self, notation: NotationLike = None) -> Page:
        renderer = Renderer(self._scope, notation)
        if renderer.notation.letters:
            renderer.notation.refuse_clashes(self._names(), repr(self.title))
        return renderer.page(self.title, self.steps, self._remarks)

    def _names(self) -> set[str]:
        """The Python name of every symbol and function that is printed."""
        sentences = [step.sentence for step in self.steps] + [remark.sentence for remark in self._remarks]
        pieces = [each.expr if isinstance(each, Amount) else each for s in sentences for each in s.pieces()]
        pieces += [equation for step in self.steps for equation in step.equations]
        maths = sp.Tuple(*self._scope.givens, *(piece for piece in pieces if isinstance(piece, sp.Basic)))
        return {each.name.lstrip("_") for each in maths.atoms(sp.Symbol, AppliedUndef)}

    def __deepcopy__(self, memo: object) -> "Derivation":
        return self  # nothing in it can change

    def __str__(self) -> str:
        return self.text()

    def __repr__(self) -> str:
        return f"<Derivation: {self.title}>"

    def _repr_markdown_(self) -> str:
        return formats.to_notebook(self._page(None))


@dataclass(frozen=True, repr=False)
class Excerpt:
    """Some steps of a derivation, which show themselves in Jupyter and print in a terminal."""

    _page: Page
    _first: int

    def __str__(self) -> str:
        return formats.to_text(self._page, self._first)

    def __repr__(self) -> str:
        return f"<Steps {self._first} to {self._first + len(self._page.steps) - 1}>"

    def _repr_markdown_(self) -> str:
        return formats.to_notebook(self._page, self._first)


class _UnknownResultError(InputError, KeyError):
    __str__ = InputError.__str__


class _Results(Mapping[str, sp.Expr]):
    """Expands a result only when it is asked for."""

    def __init__(self, derivation: Derivation) -> None:
        self._symbols, self._scope = derivation._results, derivation._scope

    def __getitem__(self, name: str) -> sp.Expr:
        if name not in self._symbols:
            raise _UnknownResultError(str(unknown_name("result", name, self._symbols)))
        return self._scope.formula(self._symbols[name])

    def __contains__(self, name: object) -> bool:
        return name in self._symbols

    def __iter__(self) -> Iterator[str]:
        return iter(self._symbols)

    def __len__(self) -> int:
        return len(self._symbols)

    def __repr__(self) -> str:
        return repr(dict(self))
