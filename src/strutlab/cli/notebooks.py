"""The command that hands out the lecture course."""

import os
from pathlib import Path
from typing import Annotated

from typer import Argument, Option


def notebooks(
    folder: Annotated[Path, Argument(metavar="DIR", help="Where they go; it is made if need be.")],
    force: Annotated[bool, Option("--force", help="Replace files that have been edited, too.")] = False,
) -> None:
    """Copy the lectures and homework sets to a folder."""
    from strutlab.publish.course import copy_course

    folder = Path(os.path.expanduser(folder))  # noqa: PTH111 (this one leaves an unknown ~name alone)
    copied = copy_course(folder, force)
    current = f"; {len(copied.current)} already up to date" if copied.current else ""
    print(f"Wrote {len(copied.written)} file{'s' * (len(copied.written) != 1)} to {folder}{current}.")
    for path in copied.edited:
        print(f"Left {path}, which has been edited.")
    if copied.edited:
        print("For a fresh copy of one, rename it and run this again. --force replaces them all.")
    print(f"The index of the course is {folder / 'README.md'}")
