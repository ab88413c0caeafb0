"""Formula sheets: the results of many derivations, grouped by topic."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from strutlab.catalogue import all_entries
from strutlab.catalogue.registry import TOPICS, Entry
from strutlab.core.derivation import Derivation
from strutlab.core.errors import InputError, unknown_name
from strutlab.core.printing.notation import Notation, NotationLike, letter_latex
from strutlab.publish.constants import tables_for
from strutlab.publish.document import Block, Document, Heading, PageLayout, typed_text
from strutlab.publish.headlines import headline
from strutlab.publish.output import Place, destination, write
from strutlab.publish.progress import tracked
from strutlab.publish.topics import Listing, Section

TITLE = "Columns and struts: formula sheet"


def sheet(
    path: Place,
    *contents: str | Derivation,
    title: str = TITLE,
    paper: str = "a4",
    columns: int = 2,
    exam: bool = False,
    notation: NotationLike = None,
    force: bool = False,
) -> Path:
    """Write a formula sheet to a .pdf, .tex, .html, .md or .docx file.

    `contents` are catalogue names, topics and derivations of your own; with none, it is the whole catalogue.
    An `exam` sheet has no sketches and no ranges of validity. `force` replaces a file that strutlab did not
    write, or that was edited.
    """
    target = destination(path, force)
    return write(compose(contents, title, paper, columns, exam, notation), target, force)


def compose(
    contents: Sequence[str | Derivation] = (),
    title: str = TITLE,
    paper: str = "a4",
    columns: int = 2,
    exam: bool = False,
    notation: NotationLike = None,
) -> Document:
    title, layout, letters = typed_text(title, "title"), PageLayout.of(paper, columns, 13, 9), Notation.of(notation)
    own = [each for each in contents if isinstance(each, Derivation)]
    entries = _chosen([each for each in contents if not isinstance(each, Derivation)] if contents else [*TOPICS])
    topics: dict[str, dict[str, Listing]] = {}
    for entry in tracked(entries, "Deriving"):
        topics.setdefault(TOPICS[entry.topic], {})[entry.name] = _listing(entry)
    sections = [*topics.items()]
    sections += [(typed_text(each.title, "A title"), {"": Listing("", "", headline(each))}) for each in own]
    blocks = (block for name, each in sections for block in _blocks(Section(name, letters, layout, exam), each))
    return Document(title, tuple(blocks), layout)


def _chosen(names: Sequence[object]) -> list[Entry]:
    """The entries that some names and topics stand for, in teaching order. A word that is both is a topic."""
    entries, wanted = all_entries(), set()
    for name in names:
        if not isinstance(name, str):
            raise InputError(
                f"A sheet lists catalogue names, topics and Derivations, not {type(name).__name__}. "
                "Ask a model a question first, as in column.buckling(), and spread a list with *."
            )
        if (folded := name.strip().casefold()) not in {*entries, *TOPICS}:
            raise unknown_name("derivation or topic", name, [*TOPICS, *entries])
        wanted.add(folded)
    return [each for each in entries.values() if each.topic in wanted or each.name in wanted - {*TOPICS}]


def _listing(entry: Entry) -> Listing:
    is_end_condition = entry.topic == "euler" and "K" in entry.headline
    return Listing(entry.title, entry.validity, headline(_keyed(entry), entry.headline), is_end_condition)


def _keyed(entry: Entry) -> Derivation:
    """The derivation, with the letters and meanings that its symbols have among those of its topic."""
    derivation = entry.derive()
    meanings = dict(derivation._scope.meanings)
    for name, words in entry.key.items():
        usual = Notation(meanings=meanings).meaning(name)
        assert usual is not None, name
        letter, _, text = words.rpartition(": ")
        meanings[name] = replace(usual, letter=letter_latex(letter) if letter else usual.letter, text=text)
    return replace(derivation, _scope=replace(derivation._scope, meanings=meanings))


def _blocks(section: Section, listings: dict[str, Listing]) -> Iterator[Block]:
    yield Heading(section.title)
    yield from section.formulas([*listings.values()])
    for user, name, table in tables_for(listings):
        yield section.table(name, table, listings[user].scope)
    if (key := section.key()).symbols:
        yield key
