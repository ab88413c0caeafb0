"""The text of labels, in the notation and with the numbers of one problem."""

import sympy as sp

from strutlab.core.dimensions import Dimension
from strutlab.core.printing.notation import NotationLike
from strutlab.core.printing.plain import plain
from strutlab.core.printing.render import Renderer
from strutlab.core.scope import Scope
from strutlab.core.values import Value
from strutlab.draw.sketches.paper import LARGE, extent
from strutlab.draw.style import literal, mathtext


class Lettering:
    """Calling it gives a label. The methods that end in `tex` give LaTeX, from which to build one."""

    def __init__(self, notation: NotationLike, scope: Scope | None = None) -> None:
        self.scope = scope or Scope()
        self.notation = notation
        self._renderer = Renderer(self.scope, notation)
        self._names: set[str] = set()

    def __call__(self, *sides: sp.Basic | str) -> str:
        """Formulas or pieces of LaTeX, joined by equals signs."""
        tex = " = ".join(side if isinstance(side, str) else self.tex(side) for side in sides)
        try:
            extent(mathtext(tex), LARGE)
        except ValueError:  # Matplotlib reads only a part of LaTeX
            return literal(plain(tex))
        return mathtext(tex)

    def tex(self, expr: sp.Basic) -> str:
        self._names |= {symbol.name for symbol in expr.free_symbols}
        self._renderer.notation.refuse_clashes(self._names, "this sketch")
        return self._renderer.formula(expr, inline=True)

    def amount_tex(self, expr: sp.Expr, kind: Dimension) -> str:
        """The number, in the unit in which such things were given, or the formula if it has none."""
        number, givens = self.scope.number(expr), self.scope.givens
        if number is None:
            return self.tex(expr)
        own = [givens[each] for each in sorted(expr.free_symbols, key=str) if each in givens]
        units = (value.unit for value in (*own, *self.scope.inputs) if value.dimension == kind and value.unit)
        return self._renderer.amount(number, kind, next(units, None))

    def size_tex(self, value: Value) -> str:
        """An argument as it was given, but for its sign, which an arrow shows."""
        if value.number is None:
            return self.amount_tex(self.signed(value.expr)[1], value.dimension)
        return self._renderer.amount(abs(value.number), value.dimension, value.unit)

    def valued(self, expr: sp.Expr, kind: Dimension, usual: sp.Symbol | None = None) -> str:
        """`L = 3 m` where there are both a symbol and a number, and otherwise whichever there is.

        `usual` is the symbol for a number that has none of its own.
        """
        name = expr if expr.is_Symbol else usual if expr.is_number else None
        amount = self.amount_tex(expr, kind)
        return self(amount) if name is None or self.scope.open_in(expr) else self(name, amount)

    def signed(self, expr: sp.Expr) -> tuple[int, sp.Expr]:
        """The sign and the size of a load. An open symbol counts as positive."""
        number = self.scope.number(expr)
        negative = expr.could_extract_minus_sign() if number is None else number < 0
        return (-1, -expr) if negative else (0 if number == 0 else 1, expr)
