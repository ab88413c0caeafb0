"""One section of a sheet: its formulas, the abbreviations that they share, and its key."""

import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import sympy as sp
from sympy.core.function import AppliedUndef

from strutlab.core.printing.notation import Notation, refuse_clashes
from strutlab.core.printing.render import Line, Maths, Renderer
from strutlab.core.printing.wrapping import wrapped
from strutlab.core.scope import Scope
from strutlab.core.special import is_searched
from strutlab.core.steps import Amount, Sentence, Table, listed, say
from strutlab.core.symbols.registry import named
from strutlab.publish.document import Block, Case, Cases, Formula, Formulas, Grid, Key, PageLayout
from strutlab.publish.headlines import Headline, Item

_SIGNS = (" = ", " < ", " > ", "/")
_SLOT = re.compile(r"\{(\w+)\}")


@dataclass(frozen=True)
class Listing:
    """A derivation as a sheet lists it. An end condition goes in the table of them."""

    name: str
    validity: str
    headline: Headline
    is_end_condition: bool = False

    @property
    def scope(self) -> Scope:
        return self.headline.derivation._scope


class Section:
    """Prints listings, and notes every symbol that it prints, so that the key holds exactly those."""

    def __init__(self, title: str, notation: Notation, layout: PageLayout, exam: bool) -> None:
        self.title, self.notation, self.layout, self.exam = title, notation, layout, exam
        self._used: list[tuple[str, Notation]] = []

    def formulas(self, listings: Sequence[Listing]) -> Iterator[Block]:
        shared = _shared(listings)
        if shared:
            items = zip(_led("Unless stated otherwise,", [*shared]), shared.values(), strict=True)
            yield Formulas("", (), tuple(self._formula(item, owner.scope) for item, owner in items))
        if ends := [each for each in listings if each.is_end_condition]:
            yield Cases(tuple(map(self._case, ends)))
            if validity := self._validity(ends[0]):
                yield Formulas("", validity, ())
        above: tuple[sp.Eq, ...] = ()
        for listing in (each for each in listings if not each.is_end_condition):
            own = tuple(each for each in listing.headline.abbreviations if each not in shared)
            yield self._listed(listing, own, is_repeat=len(own) > 1 and own == above)
            yield from (self.table("", table, listing.scope) for table in listing.headline.tables)
            above = own

    def table(self, name: str, table: Table, scope: Scope) -> Grid:
        rows = (table.header, *table.rows)
        return Grid(name, tuple(tuple(self._line(say("{}", cell), scope) for cell in row) for row in rows))

    def key(self) -> Key:
        """Letters that share a meaning, such as `C_1` and `C_2`, are listed together."""
        refuse_clashes(self._used, f"the section {self.title!r}")
        meanings: dict[str, dict[str, None]] = {}
        for name, notation in self._used:
            meaning = notation.meaning(name)
            meanings.setdefault(notation.letter(name), {})[meaning.text if meaning else "as given"] = None
        letters: dict[str, list[str]] = {}
        for letter in sorted(meanings, key=_alphabetical):
            letters.setdefault(", or ".join(meanings[letter]), []).append(letter)
        return Key(tuple((", ".join(each), text) for text, each in letters.items()))

    def _listed(self, listing: Listing, abbreviations: Sequence[sp.Eq], is_repeat: bool) -> Formulas:
        items = [*listing.headline.items, *(() if is_repeat else _led("where", abbreviations))]
        body = [self._formula(item, listing.scope) for item in items]
        if is_repeat:
            words = say("with {} as above", listed(each.lhs for each in abbreviations))
            body.append(Formula(self._line(words, listing.scope), ""))
        return Formulas(listing.name, self._validity(listing), tuple(body))

    def _case(self, listing: Listing) -> Case:
        picture = None
        if not self.exam:
            from strutlab.publish.pictures import sketched

            picture = sketched(listing.headline.derivation, self.notation, compact=True)
        *first, last = (each.equation for each in listing.headline.items)
        equations = [*(self._equation(each, listing.scope) for each in first), self._decimal(last, listing.scope)]
        return Case(listing.name, picture, tuple(equations))

    def _decimal(self, equation: sp.Eq, scope: Scope) -> str:
        """Factors that stand in a row are easiest to compare as decimals."""
        return self._equation(sp.Eq(equation.lhs, equation.rhs.n(), evaluate=False), scope)

    def _validity(self, listing: Listing) -> Line:
        """The range of a catalogue entry, or the numbers of a worked example."""
        if listing.scope.givens and not listing.validity:
            return self._renderer(listing.scope, *listing.scope.givens).givens()
        if self.exam or not listing.validity:
            return ()
        template = _SLOT.sub("{}", listing.validity).removesuffix(".") + "."
        return _gathered(self._line(say(template, *map(named, _SLOT.findall(listing.validity))), listing.scope))

    def _formula(self, item: Item, scope: Scope) -> Formula:
        latex = wrapped(self._equation(item.equation, scope), self.layout.characters)
        return Formula(self._line(item.lead, scope), latex)

    def _equation(self, equation: sp.Eq, scope: Scope) -> str:
        """The formula, and its value too in a worked example."""
        symbol, formula = equation.args
        number = scope.number(symbol) if scope.givens and symbol.is_Symbol else None
        if number is None or math.isnan(number):
            return self._renderer(scope, equation).formula(equation)
        has_formula = not is_searched(formula) and symbol not in scope.outside_closed_form(symbol)
        sides = [symbol, formula] if has_formula and formula.free_symbols else [symbol]
        renderer = self._renderer(scope, *sides)
        shown = [*map(renderer.formula, sides), renderer.amount(number, scope.dimension(symbol))]
        return " = ".join(dict.fromkeys(shown))

    def _line(self, sentence: Sentence, scope: Scope) -> Line:
        pieces = (each.expr if isinstance(each, Amount) else each for each in sentence.pieces())
        return self._renderer(scope, *(each for each in pieces if isinstance(each, sp.Basic))).line(sentence)

    def _renderer(self, scope: Scope, *to_print: sp.Basic) -> Renderer:
        renderer = Renderer(scope, self.notation)
        names = sorted({name for each in to_print for name in _printed_names(each)})
        self._used += [(name, renderer.notation) for name in names]
        return renderer


def _gathered(line: Line) -> Line:
    """Symbols with only signs between them, as in `{P} < {P_cr}`, are one piece of mathematics."""
    pieces: list[str] = []
    for piece in line:
        if pieces and isinstance(pieces[-1], Maths) and (isinstance(piece, Maths) or piece in _SIGNS):
            pieces[-1] = Maths(f"{pieces[-1]} {piece.strip()}")
        elif pieces and isinstance(pieces[-1], Maths) and piece.startswith("²"):
            pieces[-1:] = Maths(f"{pieces[-1]}^2"), piece[1:]
        else:
            pieces.append(piece)
    return tuple(pieces)


def _led(words: str, equations: Sequence[sp.Eq]) -> list[Item]:
    items = [Item(each) for each in equations]
    return [replace(first, lead=say(words)) for first in items[:1]] + items[1:]


def _printed_names(expr: sp.Basic) -> Iterator[str]:
    """A constant root prints as a number, and a function along the member without its argument."""
    if isinstance(expr, AppliedUndef | sp.Symbol):
        yield expr.name.lstrip("_")
    elif isinstance(expr, sp.Derivative) and expr.variables[0].name == "x":
        yield from _printed_names(expr.expr)
    elif expr.free_symbols:
        for argument in expr.args:
            yield from _printed_names(argument)


def _shared(listings: Sequence[Listing]) -> dict[sp.Eq, Listing]:
    """Abbreviations that many listings use, unless another listing uses the symbol without defining it."""
    counts = Counter(each for listing in listings for each in listing.headline.abbreviations)
    shared: dict[sp.Eq, Listing] = {}
    for equation, count in counts.most_common():
        is_common = count > 2 or (count == 2 and len(listings) <= 4)
        is_free = all(equation.lhs != each.lhs for each in shared)
        if is_common and is_free and not any(_leaves_open(each.headline, equation.lhs) for each in listings):
            shared[equation] = next(each for each in listings if equation in each.headline.abbreviations)
    return shared


def _leaves_open(headline: Headline, symbol: sp.Symbol) -> bool:
    equations = headline.equations
    return any(each.has(symbol) for each in equations) and all(each.lhs != symbol for each in equations)


def _alphabetical(letter: str) -> tuple[bool, str, str]:
    """Latin letters and then Greek ones."""
    bare = re.sub(r"\\(bar|mathrm)|var|[{}]", "", letter)
    return bare.startswith("\\"), bare.casefold(), bare
