"""Formulas as students type them. The text is parsed here and never evaluated.

Factors written side by side bind tighter than `/`, so `EI/4L²` divides by 4L². Where a lecturer would read a
new factor of the whole, so does the parser: `1/2 kL`, `P/A (1 + ec/r²)`, `W/2k tan u` and `P/A ec/r²`.
A function without brackets takes the product after it: `sin kx`, `sec kL/2`, `sin πx/L`.
No rule suits every writer, so show the student how the formula was read.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

import sympy

from strutlab.core.errors import InputError
from strutlab.core.typed.text import Unreadable, checked, quoted
from strutlab.homework.formulas.limits import TOWER, applied, bounded, divided, raised
from strutlab.homework.formulas.names import Names
from strutlab.homework.formulas.tokens import CLOSING, Token, tokenize

_MAX_DEPTH = 16
_MAX_FUNCTIONS = 40
_STARTS_FACTOR = {"number", "name", "function", "root", "frac", *CLOSING}
_INVERSES = {sympy.sin: sympy.asin, sympy.cos: sympy.acos, sympy.tan: sympy.atan, sympy.sec: sympy.asec}


def read_formula(text: str, symbols: Mapping[str, sympy.Expr]) -> sympy.Expr | sympy.Eq:
    """The expression or unevaluated equation in `text`. `symbols` maps each allowed spelling to its meaning.

    Whole numbers are exact and decimals are floats. Anything unreadable raises `InputError`.

    >>> symbols = {name: sympy.Symbol(name) for name in ("E", "I", "L", "k")}
    >>> read_formula("π²EI/4L²", symbols)
    pi**2*E*I/(4*L**2)
    >>> read_formula("tan kL = kL", symbols)
    Eq(tan(L*k), L*k)
    """
    checked(text, "The formula", "pi^2 EI/L^2")
    try:
        return _Parser(tokenize(text, Names(symbols))).formula()
    except Unreadable as reason:
        raise InputError(f"Cannot read the formula {quoted(text)}: {reason}.") from None


class _Parser:
    """Recursive descent, with one method for each level of the grammar."""

    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = tokens
        self.position = 0
        self.depth = 0
        self.in_exponent = False

    def formula(self) -> sympy.Expr | sympy.Eq:
        if sum(each.kind in ("function", "root") for each in self.tokens) > _MAX_FUNCTIONS:
            raise Unreadable(f"it has more than {_MAX_FUNCTIONS} functions and roots, nested or side by side")
        value = self.sum()
        if self.take("="):
            value = sympy.Eq(value, self.sum(), evaluate=False)
        if self.peek().kind == "=":
            raise Unreadable("it has more than one '='; give one formula or one equation")
        if self.peek().kind != "end":
            raise self.out_of_place()
        return value

    def sum(self) -> sympy.Expr:
        value = self.term()
        while self.peek().kind in ("+", "-"):
            value = bounded(value + self.term())
        return value

    def term(self) -> sympy.Expr:
        value = self.sign() * self.factor()
        while True:
            if self.take("*"):
                value = bounded(value * self.sign() * self.factor())
            elif self.take("/"):
                value = divided(value, self.denominator(value))
            elif self.peek().kind in _STARTS_FACTOR:
                value = self.times_next(value)
            else:
                return value

    def sign(self) -> int:
        sign = 1
        while mark := self.take("+", "-"):
            sign *= -1 if mark.kind == "-" else 1
        return sign

    def times_next(self, value: sympy.Expr) -> sympy.Expr:
        """`value` times the factor written beside it."""
        before, following = self.peek(-1), self.peek()
        if following.kind == "number":
            raise Unreadable(
                f"{quoted(following.text)} follows {quoted(before.text)} with no sign between; "
                "write ^ for a power or * for a product"
            )
        inside = "".join(self.peek(ahead).text for ahead in range(3))
        if before.kind == "name" and not following.spaced and inside in ("(x)", "(0)"):
            raise Unreadable(f"write {before.text} without {inside}, or put * between them for a product")
        return bounded(value * self.factor())

    def denominator(self, numerator: sympy.Expr) -> sympy.Expr:
        first = self.peek()
        value = self.sign() * self.factor()
        while self.peek().kind in _STARTS_FACTOR and self.stays_below(numerator, value, first):
            value = self.times_next(value)
        return value

    def stays_below(self, numerator: sympy.Expr, below: sympy.Expr, first: Token) -> bool:
        """Whether the next factor joins the denominator `below`, which began with the token `first`."""
        following = self.peek()
        bracket = following.kind in CLOSING
        if first.kind in CLOSING:  # W/(2P) x is complete, but 1/(1 - a)(1 + a) is not
            return bracket and not following.spaced and bool(below.is_Add)
        if following.kind == "frac":
            return False
        if numerator.is_number and below.is_number and (following.spaced or bracket):  # 1/2 kL, π²/4 EI
            return first.spaced and not numerator.is_Number and following.kind == "name"
        if bracket:
            inside, powered = self.bracket_ahead()
            if following.spaced:  # P/A (1 + a), but EI/4 (KL)²
                return powered and bool(below.is_number)
            # E/2(1 + ν), but P/A(1 + ec/r²) and H/P(L - x): a deflected shape does not divide by x.
            return powered or not inside & {"/", "frac", "function", "x"}
        if following.kind == "root" and self.peek(1).kind in CLOSING and not following.spaced:
            return not self.bracket_ahead(1)[0] & {"/", "frac"}  # d/2√(3), but L/2r√(P/AE)
        if not following.spaced:
            return True
        if following.kind == "name":  # PL³/48 EI, but P/A ec/r²
            return first.spaced or not self.fraction_ahead()
        return first.kind == "function"  # 1/sin u cos u, but W/2k tan u

    def factor(self) -> sympy.Expr:
        value = self.primary()
        return raised(value, self.exponent()) if self.take("^") else value

    def exponent(self) -> sympy.Expr:
        if self.in_exponent:
            raise Unreadable(TOWER)
        self.in_exponent = True
        value = self.sign() * self.primary()
        self.in_exponent = False
        if self.peek().kind == "^":
            raise Unreadable(TOWER)
        return value

    def primary(self) -> sympy.Expr:
        if token := self.take("number", "name"):
            return token.value
        with self.nested():
            if token := self.take(*CLOSING):
                return self.bracket(token)
            if token := self.take("function"):
                return self.call(token)
            if token := self.take("root"):
                return applied(token.value, self.radicand())
            if self.take("frac"):
                return divided(self.primary(), self.primary())
        raise self.out_of_place()

    def bracket(self, opening: Token) -> sympy.Expr:
        value = self.sum()
        if not self.take(CLOSING[opening.kind]):
            raise Unreadable(f"a {opening.text!r} is not closed by {CLOSING[opening.kind]!r}")
        return value

    def radicand(self) -> sympy.Expr:
        """A bracket, a number (√2 L) or the names that follow without a space (√EI)."""
        return self.unspaced_product() if self.peek().kind == "name" else self.primary()

    def call(self, name: Token) -> sympy.Expr:
        if self.peek().kind == "number" and not self.peek().spaced and self.peek(1).kind in CLOSING:
            raise Unreadable(f"{quoted(name.text + self.peek().text)} is unclear; write ^ for a power")
        power = self.exponent() if self.take("^") else sympy.S.One
        argument = self.primary() if self.peek().kind in CLOSING else self.bare_argument()
        if power == -1 and name.value in _INVERSES:
            return applied(_INVERSES[name.value], argument)
        if power == -1:
            raise Unreadable(f"{name.text}^-1 is unclear; write 1/{name.text}(...) for the reciprocal")
        return raised(applied(name.value, argument), power)

    def bare_argument(self) -> sympy.Expr:
        start = self.position
        value = self.sign() * self.factor()
        while True:
            value = self.rest_of_argument(value, start)
            if not (self.peek().kind == "/" and self.divides_argument(value)):
                return value
            self.take("/")
            value = divided(value, self.unspaced_product())

    def rest_of_argument(self, value: sympy.Expr, start: int) -> sympy.Expr:
        """An angle is seldom more than two symbols, so after two a space or a `*` ends it."""
        while True:
            names = [each for each in self.tokens[start : self.position] if each.kind == "name"]
            short = sum(each.value != sympy.pi for each in names) < 2
            following = self.peek()
            if following.kind == "*":
                joins = short and not following.spaced and self.peek(1).kind == "name" and bool(self.take("*"))
            elif following.kind in CLOSING:  # sin k(L - x), but cos kL(1 - cos kx)
                joins = not following.spaced and "function" not in self.bracket_ahead()[0]
            else:
                joins = following.kind in ("name", "root", "frac") and (short or not following.spaced)
            if not joins:
                return value
            value = self.times_next(value)

    def divides_argument(self, argument: sympy.Expr) -> bool:
        """True of `sec kL/2` and `sin πx/L`; false of `tan u/u`, `tan u/2u` and `sin kx/sin kL`."""
        below, after = self.peek(1), self.peek(2)
        if argument.has(sympy.pi):
            unfinished = sympy.denom(argument) == 1
            return unfinished and below.kind in ("number", "name", *CLOSING)
        return below.kind == "number" and (after.kind != "name" or after.spaced)

    def unspaced_product(self) -> sympy.Expr:
        value = self.factor()
        while self.peek().kind == "name" and not self.peek().spaced:
            value = self.times_next(value)
        return value

    def bracket_ahead(self, skip: int = 0) -> tuple[set[str], bool]:
        """The kinds and texts of the tokens in the bracket that comes next, and whether it has a power."""
        inside: set[str] = set()
        depth, ahead = 1, skip + 1
        while depth and (kind := self.peek(ahead).kind) != "end":
            inside |= {kind, self.peek(ahead).text}
            depth += (kind in CLOSING) - (kind in CLOSING.values())
            ahead += 1
        return inside, self.peek(ahead).kind == "^"

    def fraction_ahead(self) -> bool:
        """Whether the product that comes next has a denominator of its own."""
        ahead = 0
        while self.peek(ahead).kind in ("name", "number", "^"):
            bracketed_power = self.peek(ahead).kind == "^" and self.peek(ahead + 1).kind in CLOSING
            ahead += 4 if bracketed_power else 1
        return self.peek(ahead).kind == "/"

    def peek(self, ahead: int = 0) -> Token:
        return self.tokens[min(self.position + ahead, len(self.tokens) - 1)]

    def take(self, *kinds: str) -> Token | None:
        if self.peek().kind not in kinds:
            return None
        self.position += 1
        return self.peek(-1)

    def out_of_place(self) -> Unreadable:
        if self.peek().kind != "end":
            return Unreadable(f"{self.peek().text!r} is out of place")
        return Unreadable(f"something must follow {self.peek(-1).text!r}" if self.position else "it is empty")

    @contextmanager
    def nested(self) -> Iterator[None]:
        self.depth += 1
        if self.depth > _MAX_DEPTH:
            raise Unreadable(f"it is nested more than {_MAX_DEPTH} deep")
        yield
        self.depth -= 1
