"""The commands that print the catalogue and write documents from it."""

from enum import StrEnum
from itertools import groupby
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from strutlab.cli.terminal import readable
from strutlab.core.errors import InputError
from strutlab.core.printing.notation import PRESETS, Notation


class Format(StrEnum):
    text = "text"
    latex = "latex"
    markdown = "markdown"


_FILE = "A .pdf, .tex, .html, .md or .docx file."
Preset = Annotated[str, Option("--notation", metavar="PRESET", help=f"One of {', '.join(PRESETS)}.")]
Renamings = Annotated[
    list[str] | None, Option("--rename", metavar="SYMBOL=LETTER", help="Print another letter, as in k=n. May repeat.")
]
Title = Annotated[str | None, Option(help="The title, printed as typed.")]
Paper = Annotated[str, Option(metavar="a4|letter", help="The size of the page.")]
Force = Annotated[bool, Option("--force", help="Replace a file that strutlab did not write, or that was edited.")]


def list_entries() -> None:
    """List the derivations, by topic."""
    from strutlab.catalogue import all_entries
    from strutlab.catalogue.registry import TOPICS

    entries, groups = all_entries(), []
    width = max(map(len, entries))
    for topic, members in groupby(entries.values(), lambda each: each.topic):
        groups.append("\n".join([f"{topic}: {TOPICS[topic]}", *(f"  {e.name:{width}}  {e.title}" for e in members)]))
    print(readable("\n\n".join(groups)))


def derive(
    name: Annotated[str, Argument(metavar="NAME", help="A name from `strutlab list`.")],
    givens: Annotated[
        list[str] | None, Argument(metavar="[SYMBOL=VALUE]...", help='Numbers for a worked example: L=3m E="200 GPa".')
    ] = None,
    form: Annotated[Format | None, Option("--format", "-f", help="What to print.  [default: text]")] = None,
    output: Annotated[Path | None, Option("--output", "-o", metavar="FILE", help=f"Write a handout. {_FILE}")] = None,
    gapped: Annotated[bool, Option("--gapped", help="Leave the handout's equations blank.")] = False,
    sketch: Annotated[bool, Option(help="Put a sketch in the handout.")] = True,
    title: Title = None,
    paper: Paper = "a4",
    notation: Preset = "default",
    rename: Renamings = None,
    force: Force = False,
) -> None:
    """Print a derivation step by step, or write it as a handout."""
    from dataclasses import replace

    from strutlab import catalogue

    letters = _notation(notation, rename)
    if output is None and gapped:
        raise InputError("--gapped makes a handout, so it needs a file: add -o handout.pdf.")
    if output is not None and form is not None:
        raise InputError("--format is for printing. With -o, the ending of the file picks the format: drop one.")
    values = {symbol: _value(text) for symbol, text in _pairs(givens, "L=3m").items()}
    derivation = catalogue.derive(name, **values)
    derivation = derivation if title is None else replace(derivation, title=title)
    if output is not None:
        from strutlab.publish import handout

        path = handout(derivation, output, gapped=gapped, sketch=sketch, notation=letters, paper=paper, force=force)
        print(f"Wrote {path}")
    elif form in (Format.latex, Format.markdown):
        print((derivation.latex if form == Format.latex else derivation.markdown)(letters), end="")
    else:
        print(readable(derivation.text(letters)))


def sheet(
    output: Annotated[Path, Option("--output", "-o", metavar="FILE", help=_FILE)],
    names: Annotated[
        list[str] | None, Argument(metavar="[NAME or TOPIC]...", help="What to list; by default, everything.")
    ] = None,
    title: Title = None,
    paper: Paper = "a4",
    columns: Annotated[int, Option(metavar="1|2|3", help="Columns on a page.")] = 2,
    exam: Annotated[bool, Option("--exam", help="Leave out the sketches and the ranges of validity.")] = False,
    notation: Preset = "default",
    rename: Renamings = None,
    force: Force = False,
) -> None:
    """Derive the formulas and write a formula sheet."""
    from strutlab.publish import sheets

    path = sheets.sheet(
        output,
        *(names or ()),
        title=sheets.TITLE if title is None else title,
        paper=paper,
        columns=columns,
        exam=exam,
        notation=_notation(notation, rename),
        force=force,
    )
    print(f"Wrote {path}")


def fragments(
    folder: Annotated[Path, Argument(metavar="FOLDER", help="Where they go; it is made if need be.")],
    notation: Preset = "default",
    rename: Renamings = None,
    force: Force = False,
) -> None:
    r"""Write every derivation as LaTeX ready for \input, with an index."""
    from strutlab.publish.fragments import write_fragments

    written = write_fragments(folder, _notation(notation, rename), force)
    print(f"Wrote {len(written) - 1} fragments and {written[-1]}")


def _notation(preset: str, renamings: list[str] | None) -> Notation:
    return Notation.of([preset, _pairs(renamings, "k=n")])


def _pairs(texts: list[str] | None, example: str) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for text in texts or ():
        name, _, value = (part.strip() for part in text.partition("="))
        if not (name and value):
            raise InputError(f"Cannot read {text[:60]!r}. Write it like {example}, in quotes if it holds a space.")
        if name in pairs:
            raise InputError(f"{name} is given twice. Give it once.")
        pairs[name] = value
    return pairs


def _value(text: str) -> str | int:
    """A whole number may be a count, such as a mode. The library reads everything else."""
    return int(text) if text.isascii() and text.isdigit() and len(text) < 16 else text
