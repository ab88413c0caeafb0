"""A progress bar for slow work."""

import sys
from collections.abc import Iterable, Sequence
from typing import TypeVar

_Item = TypeVar("_Item")


def tracked(items: Sequence[_Item], description: str) -> Iterable[_Item]:
    """The items, with a bar on standard error while they are used, if that is a terminal."""
    if len(items) < 2 or not (sys.stderr and sys.stderr.isatty()):
        return items
    from rich.console import Console
    from rich.progress import track

    return track(items, description, console=Console(stderr=True), transient=True)
