"""Read rows of text from a table as people save it, and write rows that a spreadsheet will not run."""

import codecs
import csv
import io
import re
import unicodedata
import warnings
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from strutlab.core.errors import InputError
from strutlab.core.extras import require_extra

Rows = list[tuple[int, list[str]]]
"""The rows that are not empty, each with its number in the file."""

_LARGEST = 20_000_000
_SAVE_AS = "Save it as .xlsx or as CSV."


def readings(path: Path) -> dict[str, Rows]:
    """The ways to read the file: each sheet of a workbook, or a text file split at each separator."""
    try:
        if path.stat().st_size > _LARGEST:
            raise InputError(f"{path} is over 20 MB, which is too large for a roster. Keep only the ids and names.")
        content = path.read_bytes()
    except OSError as error:
        reason = "it is a folder" if path.is_dir() else error.strerror
        raise InputError(f"Cannot read the roster {path}: {reason}. Give a .csv or .xlsx file.") from None
    if content.startswith(b"PK\x03\x04"):
        return _sheets(path, content)
    text = decoded(content)
    if re.search(r"[\x00-\x08]", text) or text.startswith("%PDF"):
        raise InputError(f"{path} is neither text nor an .xlsx workbook. {_SAVE_AS}")
    try:
        return {separator: _tidy(_split(text.rstrip("\x1a"), separator)) for separator in ",;\t|"}
    except csv.Error as error:
        raise InputError(f"Cannot read {path}: {error}. {_SAVE_AS}") from None


def decoded(content: bytes) -> str:
    """UTF-8, UTF-16 or UTF-32 where the bytes show it, and otherwise Windows-1252."""
    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return content.decode("utf-32", "replace")
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16", "replace")
    even, odd = content[:200:2].count(0), content[1:200:2].count(0)
    if abs(even - odd) > len(content[:200]) / 4:
        return content.decode("utf-16-be" if even > odd else "utf-16-le", "replace")
    # Byte by byte, since a row pasted into a UTF-8 file may be in the other encoding.
    text = content.decode("utf-8-sig", "surrogateescape")
    return re.sub("[\udc80-\udcff]", lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252", "replace"), text)


def one_line(text: str) -> str:
    """The text with single spaces, and without characters that cannot be seen or cannot be stored."""
    seen = re.sub("[\ufeff\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]", "", text)
    spaced = "".join(" " if unicodedata.category(each) in ("Cc", "Cs") else each for each in seen)
    return unicodedata.normalize("NFC", " ".join(spaced.split()))


def as_csv(rows: Iterable[Iterable[str]]) -> bytes:
    """CSV that Excel opens as UTF-8. An apostrophe goes before whatever it would take for a formula."""
    text = io.StringIO()
    csv.writer(text).writerows([_inert(one_line(cell)) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig")


def _inert(cell: str) -> str:
    # Where lists are separated by semicolons, a spreadsheet starts a new cell after each.
    return re.sub(r'(^|;[ "]*)(?=[-=+@])', r"\1'", cell)


def _split(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    lines = io.StringIO(text, newline=None).readlines()
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    done = 0
    for row in reader:
        # A cell may hold line breaks, but its quotation marks then come in pairs.
        spanned = "".join(lines[done : reader.line_num])
        if reader.line_num > done + 1 and spanned.count('"') % 2:
            raise csv.Error(f"a quotation mark in row {done + 1} is not closed, so it swallows the rows below")
        yield done + 1, row
        done = reader.line_num


def _tidy(rows: Iterable[tuple[int, list[str]]]) -> Rows:
    cleaned = ((number, [one_line(cell) for cell in row]) for number, row in rows)
    return [(number, row) for number, row in cleaned if any(row)]


def _sheets(path: Path, content: bytes) -> dict[str, Rows]:
    require_extra("grading", "openpyxl")
    from openpyxl import load_workbook

    try:
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            shown = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
            return {f"sheet {sheet.title!r}": _tidy(_cells(sheet)) for sheet in shown}
    except Exception:  # openpyxl passes on whatever its zip and XML readers raise
        raise InputError(f"{path} is damaged, or is not an .xlsx workbook. {_SAVE_AS}") from None


def _cells(sheet: Any) -> Iterator[tuple[int, list[str]]]:
    sheet.reset_dimensions()  # some programs record a size that is too small
    for number, row in enumerate(sheet.iter_rows(), 1):
        yield number, [_shown(cell.value, cell.number_format) for cell in row]


def _shown(value: object, number_format: str | None) -> str:
    """A cell as the spreadsheet shows it: 42 in the format 00000 is 00042."""
    if isinstance(value, int | float) and float(value).is_integer():
        padded = re.fullmatch(r'(?:"([^"]*)"|\\(\w))?(0+)', number_format or "")
        return (padded[1] or padded[2] or "") + str(int(value)).zfill(len(padded[3])) if padded else str(int(value))
    return "" if value is None else str(value)
