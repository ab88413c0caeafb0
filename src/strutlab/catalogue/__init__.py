"""The named derivations: each is a few lines that describe a model and ask it a question."""

from collections.abc import Mapping
from importlib import import_module
from types import MappingProxyType

from strutlab.catalogue.registry import ENTRIES, TOPICS, Entry
from strutlab.core.derivation import Derivation
from strutlab.core.errors import unknown_name
from strutlab.core.values import Input

_MODULES = ("classic", "further", "strength", "materials", "sections", "analogy", "cylinders")


def all_entries() -> dict[str, Entry]:
    """Every entry, in teaching order."""
    for module in _MODULES:
        import_module(f"{__name__}.{module}")
    in_order = sorted(ENTRIES.values(), key=lambda each: _MODULES.index(each.build.__module__.rpartition(".")[2]))
    return {each.name: each for topic in TOPICS for each in in_order if each.topic == topic}


def find(name: str) -> Entry:
    """One entry, loading no more of the catalogue than it takes to find it."""
    wanted = str(name).strip().casefold()
    for module in _MODULES:
        if wanted not in ENTRIES:
            import_module(f"{__name__}.{module}")
    if wanted not in ENTRIES:
        raise unknown_name("derivation", name, all_entries())
    return ENTRIES[wanted]


def entries() -> Mapping[str, str]:
    """The name and title of every derivation in the catalogue."""
    return MappingProxyType({name: each.title for name, each in all_entries().items()})


def derive(name: str, /, **givens: Input) -> Derivation:
    """A derivation from the catalogue. Whatever is not given stays a symbol.

    >>> print(f"{derive('fixed-pinned', L='3 m', E='200 GPa', I='1e6 mm4').value('P_cr'):.1f~P}")
    448.7 kN
    """
    return find(name).derive(**givens)
