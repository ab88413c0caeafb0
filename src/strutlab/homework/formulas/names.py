"""The names that a typed formula may use, in all their spellings."""

import re
from collections.abc import Mapping

import sympy

FUNCTIONS = {
    **{name: getattr(sympy, name) for name in ("sin", "cos", "tan", "sec", "csc", "cot", "exp", "log")},
    **{name: getattr(sympy, name) for name in ("sinh", "cosh", "tanh", "sech", "coth", "sqrt", "cbrt")},
    **{name: getattr(sympy, name) for name in ("asin", "acos", "atan", "asec")},
    **{"arc" + name: getattr(sympy, "a" + name) for name in ("sin", "cos", "tan", "sec")},
    "cosec": sympy.csc,
    "ln": sympy.log,
    "abs": sympy.Abs,
}

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau "
    "upsilon phi chi psi omega"
)
GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
GREEK |= {name.title(): glyph.upper() for name, glyph in GREEK.items()}
_SAME_LETTER = GREEK | {glyph: name for name, glyph in GREEK.items()}
_PARTS = re.compile(r"(?P<base>[^\W\d_]+)(?:_\{?(?P<sub>\w+)\}?|(?P<digits>\d+))?(?P<primes>'*)")


class Names:
    """What each spelling stands for: an expression, or the name of a function."""

    def __init__(self, symbols: Mapping[str, sympy.Expr]) -> None:
        self.symbols = symbols
        # Spellings such as PE for P_E, which could also be a product.
        self.doubtful: dict[str, str] = {}
        self.meanings: dict[str, sympy.Expr | str] = dict.fromkeys(("pi", "π"), sympy.pi)
        self._add_functions()
        for name in symbols:
            self._add_spellings(name, other_case=True)
        for name in symbols:
            self._add_spellings(name, other_case=False)
        self.meanings |= {name: value for name, value in symbols.items() if not self._is_product(name)}
        for name in symbols:
            self.doubtful.pop(name, None)
        self.longest = max(map(len, self.meanings))

    def _add_functions(self) -> None:
        for name in FUNCTIONS:
            # With a symbol a, "asin kx" is a times the sine.
            if not (name[0] in self.symbols and name[1:] in FUNCTIONS):
                self.meanings[name] = name
            for spelling in (name.title(), name.upper()):
                if spelling[0] not in self.symbols or (len(name) > 2 and name[1:] not in FUNCTIONS):
                    self.meanings[spelling] = name
        self.meanings |= {each: sympy.pi for each in ("Pi", "PI") if each[1] not in self.symbols}

    def _add_spellings(self, name: str, other_case: bool) -> None:
        parts = _PARTS.fullmatch(name)
        if not parts or self._is_product(name):
            return
        base, sub, primes = parts["base"], parts["sub"] or parts["digits"], parts["primes"]
        if not sub:
            tails = [""]
        elif other_case:
            tails = [f"_{sub.swapcase()}", f"_{{{sub.swapcase()}}}"]
        else:
            tails = [f"_{sub}", f"_{{{sub}}}", sub]
            if len(base + sub) == 2 and base.isascii() and base in self.symbols and sub in self.symbols:
                self.doubtful[base + sub] = name
        for letter in (base, _SAME_LETTER.get(base, base)):
            self.meanings |= {letter + tail + primes: self.symbols[name] for tail in tails}

    def _is_product(self, name: str) -> bool:
        """True of "kL" when it only stands for k times L, so that kL^2 squares the L alone."""
        letters = [self.symbols.get(letter) for letter in name]
        return len(name) > 1 and None not in letters and sympy.Mul(*letters) == self.symbols[name]
