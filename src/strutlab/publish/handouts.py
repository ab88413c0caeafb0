"""Handouts: whole derivations with their sketches, complete or with gaps to fill in."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from strutlab.catalogue import derive
from strutlab.core.derivation import Derivation
from strutlab.core.errors import InputError
from strutlab.core.printing.notation import Notation, NotationLike
from strutlab.core.printing.render import PrintedStep
from strutlab.publish.document import Block, Document, Figure, Heading, PageLayout, Paragraph, Steps, typed_text
from strutlab.publish.output import Place, destination, write

Subject = Derivation | str
_LONGEST_INTRO = 20_000


def handout(
    derivation: Subject | Sequence[Subject],
    path: Place,
    *,
    title: str | None = None,
    headings: Sequence[str] | None = None,
    intros: Sequence[str] | None = None,
    gapped: bool = False,
    sketch: bool = True,
    notation: NotationLike = None,
    paper: str = "a4",
    force: bool = False,
) -> Path:
    """Write a derivation, a catalogue name or a list of them to a .pdf, .tex, .html, .md or .docx file.

    `headings` and `intros` hold plain text for each derivation: its heading, and paragraphs to come before it.
    `gapped` leaves the equations blank. `force` replaces a file that strutlab did not write, or that was edited.
    """
    target, layout, letters = destination(path, force), PageLayout.of(paper, 1, 22, 11), Notation.of(notation)
    subjects = derivation if isinstance(derivation, list | tuple) else [derivation]
    if not subjects:
        raise InputError("A handout needs at least one derivation.")
    derivations = [_derivation(each) for each in subjects]
    names = _one_each(headings, "headings", [each.title for each in derivations])
    names = [typed_text(name, "A heading") for name in names]
    leads = _one_each(intros, "intros", [""] * len(derivations))
    if title is None and len(derivations) == 1:
        title, names = names[0], [""]
    blocks: list[Block] = []
    for each, name, lead in zip(derivations, names, leads, strict=True):
        blocks += [Heading(name)] * bool(name)
        blocks += _paragraphs(lead)
        blocks += _working(each, letters, gapped, sketch)
    return write(
        Document(typed_text("Handout" if title is None else title, "title"), (*blocks,), layout), target, force
    )


def _derivation(subject: object) -> Derivation:
    if not isinstance(subject, Derivation | str):
        raise InputError(
            f"A handout is made from a Derivation or a catalogue name, not {type(subject).__name__}. "
            "Ask a model a question first, as in column.buckling()."
        )
    return derive(subject) if isinstance(subject, str) else subject


def _one_each(texts: Sequence[str] | None, argument: str, usual: list[str]) -> list[str]:
    if texts is None:
        return usual
    listed = [texts] if isinstance(texts, str) else texts
    if not isinstance(listed, Sequence) or len(listed) != len(usual) or not all(isinstance(t, str) for t in listed):
        raise InputError(f"{argument} must be a list with one text for each derivation, {len(usual)} in all.")
    return list(listed)


def _paragraphs(text: str) -> list[Paragraph]:
    texts = (typed_text(each, "A paragraph", _LONGEST_INTRO) for each in re.split(r"\n\s*\n", text))
    return [Paragraph((each,)) for each in texts if each]


def _working(derivation: Derivation, notation: Notation, gapped: bool, sketch: bool) -> Iterator[Block]:
    page = derivation._page(notation)
    if page.givens:
        yield Paragraph(page.givens)
    if sketch:
        from strutlab.publish.pictures import sketched

        if picture := sketched(derivation, notation):
            yield Figure(picture)
    steps = tuple(map(_with_empty_table, page.steps)) if gapped else page.steps
    yield Steps(replace(page, title="", givens=(), steps=steps), gapped)


def _with_empty_table(step: PrintedStep) -> PrintedStep:
    """A table keeps its header and the label of each row."""
    rows = ((row[0], *[()] * (len(row) - 1)) for row in step.table[1:])
    return replace(step, table=(*step.table[:1], *rows))
