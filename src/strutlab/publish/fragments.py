r"""A folder with one LaTeX fragment for each catalogue entry, ready for `\input`, and an index."""

from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from strutlab.catalogue import all_entries
from strutlab.catalogue.registry import TOPICS, Entry
from strutlab.core.files import make_folder, write_whole
from strutlab.core.printing.formats import escape_markdown
from strutlab.core.printing.notation import Notation, NotationLike
from strutlab.publish.marks import BLANK, check_replaceable, is_ours, sealed
from strutlab.publish.progress import tracked


def fragment(entry: Entry, notation: NotationLike = None) -> bytes:
    return sealed(f"{entry.derive().latex(notation)}% Written by `strutlab fragments`; {BLANK}\n".encode())


def index() -> bytes:
    return sealed("\n".join(_index_lines()).encode())


def _index_lines() -> Iterator[str]:
    yield "# Derivations\n"
    yield "Each file is ready for `\\input` and needs only amsmath. `strutlab fragments FOLDER` writes them all."
    for topic, entries in groupby(all_entries().values(), lambda each: each.topic):
        yield f"\n## {TOPICS[topic]}\n\n| File | Derivation |\n| --- | --- |"
        yield from (f"| [{each.name}.tex]({each.name}.tex) | {escape_markdown(each.title)} |" for each in entries)
    yield f"\n<!-- {BLANK} -->\n"


def write_fragments(folder: Path, notation: NotationLike = None, force: bool = False) -> list[Path]:
    """Bring a folder up to date. A fragment whose entry has gone is removed, unless somebody has edited it."""
    letters, listing = Notation.of(notation), folder / "index.md"
    entries = {folder / f"{name}.tex": entry for name, entry in all_entries().items()}
    make_folder(folder)
    for path in (*entries, listing):
        check_replaceable(path, force)
    contents = {path: fragment(entries[path], letters) for path in tracked([*entries], "Deriving")}
    written = [write_whole(path, content) for path, content in {**contents, listing: index()}.items()]
    for path in set(folder.glob("*.tex")).difference(written):
        if is_ours(path) and b"% Written by `strutlab fragments`" in path.read_bytes():
            path.unlink()
    return written
