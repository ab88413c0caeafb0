"""LaTeX as a textbook writes it: `kL`, `EI`, positive terms first, and no fraction inside a fraction."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import sympy as sp
from sympy.core.function import AppliedUndef
from sympy.printing.latex import LatexPrinter

from strutlab.core.printing.fractions import Radical, as_fraction, is_unwieldy
from strutlab.core.printing.notation import Notation, NotationLike
from strutlab.core.printing.ordering import term_key
from strutlab.core.printing.pieces import bracketed, juxtaposed, number_latex, script
from strutlab.core.special import Extreme, Numeric, Root

_OPERATORS = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "log": "ln"}
_NOT_IN_TEX = ("sech", "csch", "asec", "acot", "asinh", "acosh", "atanh", "atan2", "sign")


def latex(expr: Any, notation: NotationLike = None, *, inline: bool = False) -> str:
    r"""An expression or equation in LaTeX. `inline` writes fractions with a slash.

    >>> from strutlab.core.symbols import E, I, L, P
    >>> print(latex(sp.sec(L * sp.sqrt(P / (E * I)) / 2)))
    \sec\left(\frac{L}{2}\sqrt{\frac{P}{EI}}\right)
    """
    return str(TextbookPrinter(Notation.of(notation), inline=inline).doprint(expr))


def _is_function(factor: sp.Expr) -> bool:
    base = factor.base if factor.is_Pow else factor
    return isinstance(base, sp.Function | sp.Integral) and not isinstance(base, AppliedUndef | Root)


def _has_fraction(expr: sp.Expr) -> bool:
    return any(
        (factor.is_Rational and factor.q != 1) or (factor.is_Pow and factor.exp.could_extract_minus_sign())
        for term in sp.Add.make_args(expr.base if expr.is_Pow else expr)
        for factor in sp.Mul.make_args(term)
    )


class TextbookPrinter(LatexPrinter):
    """With `numbers`, those symbols print as their values and products get multiplication signs."""

    def __init__(
        self, notation: Notation, numbers: Mapping[sp.Symbol, str] | None = None, *, inline: bool = False
    ) -> None:
        super().__init__({"mat_delim": "(", "mat_str": "matrix"})
        self.notation = notation
        self.numbers = numbers or {}
        self.inline = inline

    @contextmanager
    def _flat(self) -> Iterator[None]:
        before, self.inline = self.inline, True
        yield
        self.inline = before

    def _print_Symbol(self, symbol: sp.Symbol, style: str = "plain") -> str:
        number = self.numbers.get(symbol)
        if number is None:
            return self.notation.letter(symbol.name.lstrip("_"))
        return f"({number})" if number.startswith("-") else number

    _print_Dummy = _print_Symbol

    def _print_Float(self, number: sp.Float) -> str:
        return number_latex(float(number))

    def _print_Rational(self, number: sp.Rational) -> str:
        if is_unwieldy(number):
            return number_latex(float(number))
        return str(number) if number.q == 1 else self._print_Mul(number)

    def _print_Root(self, root: Root) -> str:
        if not root.free_symbols:
            return number_latex(float(root), 5)
        return rf"\operatorname{{root}}\left\{{{self._print(root.args[0].expr)} = 0\right\}}"

    def _print_Relational(self, relation: sp.Rel) -> str:
        sign = {"==": "=", "!=": r"\ne", "<=": r"\le", ">=": r"\ge"}.get(relation.rel_op, relation.rel_op)
        return f"{self._print(relation.lhs)} {sign} {self._print(relation.rhs)}"

    def _print_UnevaluatedExpr(self, expr: sp.UnevaluatedExpr) -> str:
        return str(self._print(expr.args[0]))

    def _print_Add(self, expr: sp.Add, order: None = None) -> str:
        terms = [str(self._print(term)) for term in sorted(expr.args, key=lambda t: term_key(t, self.notation))]
        terms.sort(key=lambda term: term.startswith("-"))
        return terms[0] + "".join(f" - {t[1:]}" if t.startswith("-") else f" + {t}" for t in terms[1:])

    def _print_Pow(self, expr: sp.Pow) -> str:
        if expr.exp.is_Rational and (expr.exp < 0 or expr.exp.q == 2):
            return self._print_Mul(expr)
        with self._flat():
            exponent = self._print(expr.exp)
        if _is_function(expr.base) and expr.exp.is_Integer:
            return self._print_Function(expr.base, exponent)
        base = self._print(expr.base)
        bare = expr.base.is_Atom and not expr.base.is_negative and not re.search(r"[\^/]|\\(,|frac)|^EI", base)
        return (base if bare or self._enclosed(expr.base) else bracketed(base)) + script("^", exponent)

    def _enclosed(self, expr: sp.Expr) -> bool:
        return self.numbers.get(expr, "").startswith("-")

    def _print_Mul(self, expr: sp.Expr) -> str:
        negative, above, below = as_fraction(expr, self.notation)
        return ("-" if negative else "") + self._fraction(above, below)

    def _fraction(self, above: list[sp.Expr], below: list[sp.Expr]) -> str:
        if not below:
            return self._product(above, alone=False)
        is_plain = all(factor.as_base_exp()[0].is_Symbol for factor in (*above[1:], *below))
        if len(above) > 1 and above[0].is_Float and is_plain and not (self.inline or self.numbers):
            return rf"{self._print(above[0])}\,{self._fraction(above[1:], below)}"
        after = []
        if not any(_is_function(factor) or factor.is_Add for factor in below):
            after = [factor for factor in above if self._stands_after(factor)]
        elif not any(map(_is_function, below)):
            after = [factor for factor in above if _is_function(factor)]
        if len(after) == len(above) == 1 and not _has_fraction(_inside(after[0])):
            after = []
        above = [factor for factor in above if factor not in after]
        if self.inline:
            top, bottom = self._product(above, alone=False), self._product(below, alone=False)
            crowded = len(below) > 1 and (self.numbers or any(_is_function(f) or f.is_Add for f in below))
            text = f"{top}/{bracketed(bottom) if crowded or (self.numbers and '/' in bottom) else bottom}"
            text = bracketed(text) if after else text
        else:
            with self._flat():
                text = rf"\frac{{{self._product(above)}}}{{{self._product(below)}}}"
        return self._joined([text, self._product(after, alone=False)]) if after else text

    @staticmethod
    def _stands_after(factor: sp.Expr) -> bool:
        """Brackets and functions follow a fraction, as in `(H/P)(L - x)`."""
        if isinstance(factor, Radical):
            return _has_fraction(factor.args[0])
        return factor.is_Add or _is_function(factor) or (factor.is_Pow and _has_fraction(factor))

    def _product(self, factors: list[sp.Expr], alone: bool = True) -> str:
        pieces: list[str] = []
        for factor in factors:
            text = self._print(factor)
            inner = factor.args[0] if isinstance(factor, sp.UnevaluatedExpr) else factor
            if (inner.is_Add or text.startswith("-")) and not (alone and len(factors) == 1):
                text = bracketed(text)
            pieces.append((r"\," if pieces and isinstance(factor, sp.Derivative | sp.Subs) else "") + text)
        return self._joined(pieces) if pieces else "1"

    def _joined(self, pieces: list[str]) -> str:
        return r" \times ".join(pieces) if self.numbers else juxtaposed(pieces)

    def _print_Radical(self, root: Radical) -> str:
        inside, order = self._print(root.args[0]), root.args[1]
        return rf"\sqrt{{{inside}}}" if order == 2 else f"{bracketed(inside)}^{{1/{order}}}"

    def _print_Function(self, expr: sp.Function, exp: str | None = None) -> str:
        power = script("^", exp) if exp else ""
        if isinstance(expr, AppliedUndef):
            return self._applied(expr, 0, expr.args[0]) + power
        if isinstance(expr, Numeric) and expr.shown is not None:
            return rf"\operatorname{{{expr.label}}}{power}{self._print(expr.shown)}"
        if isinstance(expr, Numeric):
            listed = ", ".join(self._print(arg) for arg in expr.args)
            return rf"\operatorname{{{expr.label}}}{power}({listed})"
        if isinstance(expr, Extreme):
            return self._extreme(expr) + power
        name = _OPERATORS.get(type(expr).__name__, type(expr).__name__)
        operator = (rf"\operatorname{{{name}}}" if name in _NOT_IN_TEX else "\\" + name) + power
        argument, is_bare = self._argument(expr.args)
        if is_bare:
            return operator + ("" if argument.startswith("\\") else " ") + argument
        return operator + (argument if self._enclosed(expr.args[0]) and len(expr.args) == 1 else bracketed(argument))

    def _argument(self, args: tuple[sp.Expr, ...]) -> tuple[str, bool]:
        """A function's argument, and whether it reads safely with no brackets round it, as in `cos k(x - a)`."""
        factors = sp.Mul.make_args(args[0])
        if not self.numbers and sorted((f.is_Add, f.is_Symbol) for f in factors) == [(False, True), (True, False)]:
            with self._flat():
                return self._print(args[0]), len(args) == 1
        text = ", ".join(self._print(arg) for arg in args)
        is_simple = all(f.is_Atom or (f.is_Pow and f.base.is_Atom and f.exp.is_Integer) for f in factors)
        return text, is_simple and not self.numbers and not re.search(r"^[-(]|[/,]", text)

    _print_log = _print_exp = _print_ExpBase = _print_Function

    def _extreme(self, expr: Extreme) -> str:
        first, *others = expr.args
        if others == [-first] and type(expr).pick is max:
            return rf"\left|{self._print(min(expr.args, key=lambda a: a.could_extract_minus_sign()))}\right|"
        return "\\" + type(expr).pick.__name__ + bracketed(r",\ ".join(self._print(arg) for arg in expr.args))

    def _applied(self, function: AppliedUndef, order: int, point: sp.Expr | None) -> str:
        """`y''` along the member, and `y'(0)` at one point of it."""
        text = self.notation.letter(function.name) + "'" * order
        if point is None or (point.is_Symbol and point.name in ("x", "radius", "s")):
            return text
        with self._flat():
            return f"{text}({self._print(point)})"

    def _print_Derivative(self, expr: sp.Derivative) -> str:
        (variable, order), *others = expr.variable_count
        if isinstance(expr.expr, AppliedUndef) and variable.name == "x":
            return self._applied(expr.expr, int(order), None)
        if others:
            return str(super()._print_Derivative(expr))
        power = f"^{order}" if order > 1 else ""
        below = juxtaposed(["d", self._print(variable)]) + power
        if isinstance(expr.expr, AppliedUndef) or expr.expr.is_Symbol:
            return rf"\frac{{{juxtaposed(['d' + power, self._print(expr.expr)])}}}{{{below}}}"
        return rf"\frac{{d{power}}}{{{below}}}{bracketed(self._print(expr.expr))}"

    def _print_Subs(self, expr: sp.Subs) -> str:
        inner = expr.expr
        if isinstance(inner, sp.Derivative) and isinstance(inner.expr, AppliedUndef):
            return self._applied(inner.expr, int(inner.derivative_count), expr.point[0])
        return str(super()._print_Subs(expr))

    def _print_Piecewise(self, expr: sp.Piecewise) -> str:
        rows = []
        for value, test in expr.args:
            with self._flat():
                where = r"\text{otherwise}" if test == sp.true else self._print(test)
            rows.append(rf"\displaystyle {self._print(value)} & {where}")
        return r"\begin{cases}" + r" \\[8pt] ".join(rows) + r"\end{cases}"

    def _print_Determinant(self, expr: sp.Determinant) -> str:
        with self._flat():
            rows = [" & ".join(self._print(entry) for entry in row) for row in expr.arg.tolist()]
        return r"\begin{vmatrix}" + r" \\ ".join(rows) + r"\end{vmatrix}"


def _inside(factor: sp.Expr) -> sp.Expr:
    return factor.args[0] if isinstance(factor, sp.Function | Radical) else factor
