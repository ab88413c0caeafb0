"""The table of named derivations."""

import inspect
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from strutlab.core.derivation import Derivation
from strutlab.core.values import Input

Builder = Callable[..., Derivation]

TOPICS = {
    "euler": "Euler columns",
    "eccentric": "Eccentric load and initial curvature",
    "beam-columns": "Beam-columns and ties",
    "restraints": "Springs, braces and steps",
    "strength": "Strength of real columns",
    "codes": "Design codes",
    "sections": "Sections and short columns",
    "analogy": "The column analogy",
    "cylinders": "Thick cylinders",
}


@dataclass(frozen=True)
class Entry:
    """A named derivation.

    A formula sheet prints the results in `headline`, and `validity` beside them. That is plain words, in which
    `{name}` stands for the symbol with that Python name. `#3` in a headline stands for the third step.
    `key` gives some symbols a closer meaning for the sheet's key. It may begin with another letter, as in
    "d_i: inner diameter", where the usual one means something else in the same topic.
    """

    name: str
    title: str
    topic: str
    headline: tuple[str, ...]
    validity: str
    build: Builder
    key: Mapping[str, str] = field(default_factory=dict)

    def derive(self, **givens: Input) -> Derivation:
        """The builder takes the givens that it names. Any other open symbol is given afterwards."""
        named = inspect.signature(self.build).parameters
        own = {name: value for name, value in givens.items() if name in named}
        rest = {name: value for name, value in givens.items() if name not in named}
        derivation = self.build(**own) if own else self._in_symbols
        return replace(derivation.given(**rest) if rest else derivation, title=self.title)

    @cached_property
    def _in_symbols(self) -> Derivation:
        return self.build()


def taking(names: Iterable[str], build: Builder) -> Builder:
    """Declare the givens that a builder with `**givens` takes."""
    parameters = [inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=None) for name in names]
    build.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    return build


ENTRIES: dict[str, Entry] = {}


def entry(
    name: str, title: str, topic: str, headline: str, validity: str = "", key: Mapping[str, str] | None = None
) -> Callable[[Builder], Builder]:
    """Enter the decorated function in the catalogue. `headline` lists result names, separated by spaces."""

    def register(build: Builder) -> Builder:
        ENTRIES[name] = Entry(name, title, topic, tuple(headline.split()), validity, build, key or {})
        return build

    return register
