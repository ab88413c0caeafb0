"""Print mathematics on any terminal, including one that cannot show Greek."""

import codecs
import io
import sys

from strutlab.core.printing.plain import in_ascii


def prepare_streams() -> None:
    """Whatever a stream's encoding lacks is spelt out, where it would otherwise be an error."""
    codecs.register_error("strutlab.spell", _spell)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="strutlab.spell")


def _spell(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return in_ascii(error.object[error.start : error.end]), error.end


def readable(text: str) -> str:
    """The text as it is if the terminal can show all of it, and otherwise wholly in ASCII."""
    try:
        text.encode(sys.stdout.encoding or "utf-8")
    except UnicodeEncodeError:
        return in_ascii(text)
    return text


def show_warning(message: Warning | str, *_: object, **__: object) -> None:
    print(f"Warning: {message}", file=sys.stderr)
