"""One section of a sheet: its formulas, the abbreviations that they share, and its key."""

import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from string import Formatter

import sympy as sp
from sympy.core.function import AppliedUndef

from strutlab.core.printing.notation import Notation, refuse_clashes
from strutlab.core.printing.render import Line, Maths, Renderer
from strutlab.core.printing.wrapping import wrapped
from strutlab.core.steps import Amount, Sentence, say
from strutlab.core.symbols.registry import named
from strutlab.publish.document import Block, Case, Cases, Formulas, Key, Layout
from strutlab.publish.headlines import Headline, Item, is_searched


@dataclass(frozen=True)
class Listing:
    """A derivation as a sheet lists it. An end condition goes in the table of them."""

    name: str
    validity: str
    headline: Headline
    is_end_condition: bool = False


class Section:
    """Prints listings, and notes every symbol that it prints, so that the key holds exactly those."""

    def __init__(self, title: str, notation: Notation, layout: Layout, exam: bool) -> None:
        self.title, self.notation, self.layout, self.exam = title, notation, layout, exam
        self._used: list[tuple[str, Notation]] = []

    def formulas(self, listings: Sequence[Listing]) -> Iterator[Block]:
        shared = _shared(listings)
        if shared:
            body = (self._printed(each, owner) for each, owner in shared.items())
            yield Formulas("", (), (("Unless stated otherwise,",), *body))
        if ends := [each for each in listings if each.is_end_condition]:
            yield Cases(tuple(map(self._case, ends)))
            if validity := self._validity(ends[0]):
                yield Formulas("", validity, ())
        for listing in (each for each in listings if not each.is_end_condition):
            own = [each for each in listing.headline.abbreviations if each not in shared]
            items = [*listing.headline.items, *[say("where")] * bool(own), *own]
            body = tuple(self._printed(item, listing) for item in items)
            yield Formulas(listing.name, self._validity(listing), body)

    def key(self) -> Key:
        refuse_clashes(self._used, f"the section {self.title!r}")
        meanings: dict[str, dict[str, None]] = {}
        for name, notation in self._used:
            meaning = notation.meaning(name)
            meanings.setdefault(notation.letter(name), {})[meaning.text if meaning else "as given"] = None
        return Key(tuple((letter, ", or ".join(meanings[letter])) for letter in sorted(meanings, key=_alphabetical)))

    def _case(self, listing: Listing) -> Case:
        picture = None
        if not self.exam:
            from strutlab.publish.pictures import sketched

            picture = sketched(listing.headline.derivation, self.notation, compact=True)
        equations = (self._equation(item, listing) for item in listing.headline.items)
        return Case(listing.name, picture, tuple(equations))

    def _validity(self, listing: Listing) -> Line:
        """The range of a catalogue entry, or the numbers of a worked example."""
        scope = listing.headline.derivation._scope
        if scope.givens and not listing.validity:
            renderer = self._renderer(listing, *scope.givens)
            return renderer.givens()
        if self.exam or not listing.validity:
            return ()
        names = [slot for _, slot, _, _ in Formatter().parse(listing.validity) if slot]
        template = re.sub(r"\{\w+\}", "{}", listing.validity).removesuffix(".") + "."
        return self._line(say(template, *map(named, names)), listing)

    def _printed(self, item: Item, listing: Listing) -> Maths | Line:
        if isinstance(item, Sentence):
            return self._line(item, listing)
        return Maths(wrapped(self._equation(item, listing), self.layout.characters))

    def _equation(self, equation: sp.Eq, listing: Listing) -> str:
        """The formula, and its value too in a worked example."""
        scope, symbol = listing.headline.derivation._scope, equation.lhs
        number = scope.number(symbol) if scope.givens and symbol.is_Symbol else None
        if number is None or math.isnan(number):
            return self._renderer(listing, equation).formula(equation)
        has_formula = not is_searched(equation) and symbol not in scope.outside_closed_form(symbol)
        sides = [symbol, equation.rhs] if has_formula and equation.rhs.free_symbols else [symbol]
        renderer = self._renderer(listing, *sides)
        return " = ".join([*map(renderer.formula, sides), renderer.amount(number, scope.dimension(symbol))])

    def _line(self, sentence: Sentence, listing: Listing) -> Line:
        pieces = (each.expr if isinstance(each, Amount) else each for each in sentence.pieces())
        return self._renderer(listing, *(each for each in pieces if isinstance(each, sp.Basic))).line(sentence)

    def _renderer(self, listing: Listing, *to_print: sp.Basic) -> Renderer:
        renderer = Renderer(listing.headline.derivation._scope, self.notation)
        names = sorted({name for each in to_print for name in _printed_names(each)})
        self._used += [(name, renderer.notation) for name in names]
        return renderer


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
    """Abbreviations that several listings use. A symbol that is open in any other listing is not among them."""
    counts = Counter(each for listing in listings for each in listing.headline.abbreviations)
    shared: dict[sp.Eq, Listing] = {}
    for equation, count in counts.most_common():
        is_free = all(equation.lhs != each.lhs for each in shared)
        if count > 1 and is_free and not any(_leaves_open(each.headline, equation.lhs) for each in listings):
            shared[equation] = next(each for each in listings if equation in each.headline.abbreviations)
    return shared


def _leaves_open(headline: Headline, symbol: sp.Symbol) -> bool:
    equations = [each for each in (*headline.items, *headline.abbreviations) if isinstance(each, sp.Eq)]
    return any(each.has(symbol) for each in equations) and all(each.lhs != symbol for each in equations)


def _alphabetical(letter: str) -> tuple[bool, str, str]:
    """Latin letters and then Greek ones."""
    bare = re.sub(r"\\(bar|mathrm|var)|[{}]", "", letter)
    return bare.startswith("\\"), bare.casefold(), bare
