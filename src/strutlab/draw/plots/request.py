"""What a caller asked to see, and the derivations to see it in."""

import inspect
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np

from strutlab.catalogue import find
from strutlab.core.derivation import Derivation
from strutlab.core.errors import InputError, unknown_name
from strutlab.core.printing.notation import NotationLike
from strutlab.core.values import Input, read
from strutlab.draw import style
from strutlab.draw.plots.example import Example
from strutlab.draw.plots.stand_ins import Ranges, example_of

Source = str | Derivation
Sources = Source | Sequence[Source] | Mapping[str, Source]

MOST_CURVES = 12


@dataclass(frozen=True)
class Request:
    """`crowded` says that other derivations will share the axes, so that each should bring one curve.

    `span` is the range of a slider, already in numbers, for the curve to run over.
    """

    what: tuple[str, ...] = ()
    against: str | None = None
    over: tuple[Input, Input] | None = None
    crowded: bool = False
    span: tuple[float, float] | None = None

    @classmethod
    def read(cls, what: object, against: object, over: Any) -> "Request":
        names = () if what is None else what if isinstance(what, list | tuple) else (what,)
        if over is not None and not (is_several(over) and len(over) == 2):
            raise InputError(f"over must be the two ends of a range, such as ('1 m', '5 m'); not {over!r:.60}.")
        ends = None if over is None else (over[0], over[1])
        return cls(tuple(map(str, names)), None if against is None else str(against), ends)


def is_several(value: object) -> bool:
    return isinstance(value, list | tuple | range) or getattr(value, "ndim", 0) == 1


def derived(source: Source, values: Mapping[str, Input]) -> Derivation:
    """A catalogue entry or a derivation, with these values given."""
    if isinstance(source, str):
        return find(source).derive(**values)
    if not isinstance(source, Derivation):
        raise InputError(
            "Give a derivation, such as column.buckling(), or the name of one, such as 'fixed-free'; "
            f"not {source!r:.60}. To draw a model, use sketch."
        )
    return source.given(**values) if values else source


def named_examples(
    sources: Sources, values: Mapping[str, Input], notation: NotationLike, ranges: Ranges
) -> list[tuple[str, Example]]:
    """One example for each source and each value in a list, with its name in the legend."""
    named = _named(sources)
    lists = {name: list(value) for name, value in values.items() if is_several(value)}
    count = len(named) * int(np.prod([len(each) for each in lists.values()]))
    if not 1 <= count <= MOST_CURVES:
        raise InputError(f"A plot holds from 1 to {MOST_CURVES} derivations or listed values, not {count}.")
    takes = [_takes(source) if len(named) > 1 else set(values) for _, source in named]
    for name in values.keys() - set().union(*takes):
        raise unknown_name("open symbol", name, sorted(set().union(*takes)))
    found = []
    for (title, source), taken in zip(named, takes, strict=True):
        varied = [name for name in lists if name in taken]
        for choice in product(*(lists[name] for name in varied)):
            chosen = dict(zip(varied, choice, strict=True))
            example = example_of(
                derived(source, {n: v for n, v in values.items() if n in taken} | chosen), notation, ranges
            )
            words = [title] * (len(named) > 1) + [_stated(example, *pair) for pair in chosen.items()]
            found.append((", ".join(words), example))
    return found


def _named(sources: Sources) -> list[tuple[str, Source]]:
    if isinstance(sources, Mapping):  # Matplotlib hides a label that starts with an underscore
        return [(style.literal(re.sub("^_", " _", str(name))), source) for name, source in sources.items()]
    listed: list[Any] = list(sources) if isinstance(sources, list | tuple) else [sources]
    titles = [find(each).title if isinstance(each, str) else derived(each, {}).title for each in listed]
    if len(set(titles)) < len(titles):
        titles = [f"{title} ({number})" for number, title in enumerate(titles, 1)]
    return [(style.literal(title), source) for title, source in zip(titles, listed, strict=True)]


def _takes(source: Source) -> set[str]:
    keywords = inspect.signature(find(source).build).parameters if isinstance(source, str) else ()
    return {*keywords, *derived(source, {})._open()}


def _stated(example: Example, name: str, raw: Input) -> str:
    symbol = next((each for each in example.scope.givens if each.name == name), None)
    if symbol is None:
        return style.literal(f"{name} {raw}")
    value = read(raw, example.scope.dimension(symbol), name, "any", infinite=True)
    if value.number is None:
        return f"{example.label(symbol)} = {example.label(value.expr)}"
    return example.stated(symbol, value.number)
