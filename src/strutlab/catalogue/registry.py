"""The table of named derivations."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass, replace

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
    `{name}` stands for the symbol with that Python name.
    """

    name: str
    title: str
    topic: str
    headline: tuple[str, ...]
    validity: str
    build: Builder

    def derive(self, **givens: Input) -> Derivation:
        """The builder takes the givens that it names. Any other open symbol is given afterwards."""
        named = inspect.signature(self.build).parameters
        derivation = self.build(**{name: value for name, value in givens.items() if name in named})
        rest = {name: value for name, value in givens.items() if name not in named}
        return replace(derivation.given(**rest) if rest else derivation, title=self.title)


ENTRIES: dict[str, Entry] = {}


def entry(name: str, title: str, topic: str, headline: str, validity: str = "") -> Callable[[Builder], Builder]:
    """Enter the decorated function in the catalogue. `headline` lists result names, separated by spaces."""

    def register(build: Builder) -> Builder:
        ENTRIES[name] = Entry(name, title, topic, tuple(headline.split()), validity, build)
        return build

    return register
