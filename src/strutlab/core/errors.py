"""Everything that the library refuses, and how it says so."""

from collections.abc import Iterable
from difflib import get_close_matches


class StrutlabError(Exception):
    """The base of every error that strutlab raises on purpose."""


class InputError(StrutlabError, ValueError):
    """An argument cannot be used. The message names it and says what would be right."""


class UnstableError(StrutlabError):
    """The load is at or above the critical load, so there is no stable bent shape."""


class VerificationError(StrutlabError):
    """A step of a derivation failed its check."""


class StrutlabWarning(UserWarning):
    """Something was accepted that the caller should know about."""


def unknown_name(what: str, name: object, known: Iterable[str]) -> InputError:
    """The error for a name that is not among `known`, with the nearest ones.

    >>> print(unknown_name("end", "pined", ["pinned", "free"]))
    Unknown end 'pined'. Did you mean 'pinned'?
    """
    names = list(known)
    shown = str(name)[:60]
    folded = {each.casefold(): each for each in names}
    near = [each for each in names if each.casefold() == shown.casefold()]
    near = near or [folded[each] for each in get_close_matches(shown.casefold(), folded, n=3)]
    if near:
        return InputError(f"Unknown {what} {shown!r}. Did you mean {' or '.join(map(repr, near))}?")
    return InputError(f"Unknown {what} {shown!r}. Choose from: {', '.join(names) or '(there are none)'}.")
