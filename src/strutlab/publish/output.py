"""From a file's name to its format, and from a document to that file."""

import os
from importlib import import_module
from pathlib import Path

from strutlab.core.errors import InputError
from strutlab.core.extras import require_extra
from strutlab.publish.document import Document
from strutlab.publish.marks import check_replaceable, write_marked

Place = str | os.PathLike[str]

# The module in `writers` for each suffix, and the packages of the publish extra that it needs.
_FORMATS = {
    ".pdf": ("pdf", ("pypandoc", "typst")),
    ".tex": ("tex", ()),
    ".html": ("web", ("pypandoc",)),
    ".md": ("markdown", ()),
    ".docx": ("word", ("pypandoc",)),
}


def destination(path: Place, force: bool) -> Path:
    """The file to write, checked before any slow work is done."""
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"path must be the name of a file, such as 'sheet.pdf', not {type(path).__name__}.")
    target = Path(os.path.expanduser(path))  # noqa: PTH111 (this one leaves an unknown ~name alone)
    suffix = target.suffix.casefold()
    if suffix not in _FORMATS:
        raise InputError(f"The ending of {target.name!r} picks the format. Use one of {', '.join(_FORMATS)}.")
    require_extra("publish", *_FORMATS[suffix][1], advice="Without it, .tex and .md still work.")
    check_replaceable(target, force)
    return target


def write(document: Document, target: Path, force: bool) -> Path:
    writer = import_module(f"strutlab.publish.writers.{_FORMATS[target.suffix.casefold()][0]}")
    return write_marked(target, writer.render(document), force)
