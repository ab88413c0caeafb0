"""The text of labels, in the notation and with the numbers of one problem."""

import sympy as sp

from strutlab.core.dimensions import Dimension
from strutlab.core.printing.notation import NotationLike
from strutlab.core.printing.plain import plain as unicode
from strutlab.core.printing.render import Renderer
from strutlab.core.scope import Scope
from strutlab.core.values import Value
from strutlab.draw.sketches.paper import LARGE, extent
from strutlab.draw.style import mathtext, plain


class Lettering:
    """Calling it gives a formula alone. Several are joined by equals signs."""

    def __init__(self, notation: NotationLike, scope: Scope | None = None) -> None:
        self.scope = scope or Scope()
        self.notation = notation
        self._renderer = Renderer(self.scope, notation)
        self._names: set[str] = set()

    def __call__(self, *exprs: sp.Basic | str) -> str:
        """A string is LaTeX, in which no renaming is needed."""
        return self._set(" = ".join(each if isinstance(each, str) else self.tex(each) for each in exprs))

    def tex(self, expr: sp.Basic) -> str:
        self._names |= {symbol.name for symbol in expr.free_symbols}
        self._renderer.notation.refuse_clashes(self._names, "this sketch")
        return self._renderer.formula(expr, inline=True)

    def amount(self, number: float, kind: Dimension) -> str:
        return self(self._renderer.amount(number, kind))

    def valued(self, expr: sp.Expr, kind: Dimension) -> str:
        """`L = 3 m` for a symbol that has a number, the number for anything else that has one, or the formula."""
        number = self.scope.number(expr)
        if number is None:
            return self(expr)
        givens = [self.scope.givens[each] for each in sorted(expr.free_symbols, key=str) if each in self.scope.givens]
        alike = (value for value in (*givens, *self.scope.inputs) if value.dimension == kind)
        shown = self._renderer.amount(number, kind, next((value.unit for value in alike if value.unit), None))
        return self(expr, shown) if expr.is_Symbol else self(shown)

    def size_of(self, value: Value) -> str:
        """An argument as it was given, but for its sign, which an arrow shows."""
        if value.number is None:
            return self.valued(self.signed(value.expr)[1], value.dimension)
        return self(self._renderer.amount(abs(value.number), value.dimension, value.unit))

    def signed(self, expr: sp.Expr) -> tuple[int, sp.Expr]:
        """The sign and the size of a load. An open symbol counts as positive."""
        number = self.scope.number(expr)
        negative = expr.could_extract_minus_sign() if number is None else number < 0
        return (-1, -expr) if negative else (0 if number == 0 else 1, expr)

    @staticmethod
    def _set(tex: str) -> str:
        try:
            extent(mathtext(tex), LARGE)
        except ValueError:  # Matplotlib reads only a part of LaTeX
            return plain(unicode(tex))
        return mathtext(tex)
