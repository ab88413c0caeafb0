"""The `strutlab` command. Each subcommand reads its arguments and calls one function."""

import atexit
import gc
import sys
import warnings
from collections.abc import Sequence

import typer

from strutlab.cli import documents, homework, notebooks
from strutlab.cli.terminal import prepare_streams, show_warning
from strutlab.core.errors import StrutlabError

app = typer.Typer(
    help="Derive and teach the mechanics of columns and struts.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.command("list")(documents.list_entries)
app.command()(documents.derive)
app.command()(documents.sheet)
app.command()(documents.fragments)
app.command()(notebooks.notebooks)
app.add_typer(homework.app, name="homework")


def main(arguments: Sequence[str] | None = None) -> None:
    """Run the command and exit. Whatever the library refuses is one message and status 2."""
    prepare_streams()
    atexit.register(gc.freeze)  # Python would spend most of a second sweeping up SymPy's objects as it exits
    try:
        with warnings.catch_warnings():
            warnings.showwarning = show_warning
            app(arguments, prog_name="strutlab")
    except StrutlabError as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(2)
