"""Find the students in a roster."""

import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from strutlab.core.errors import InputError, unknown_name
from strutlab.homework.course.tables import Rows, readings

# Headings, in lower case and without spaces or punctuation.
_ID = re.compile(
    r"(student|user|sisuser|sislogin|login|net|orgdefined|university)?id(number|no)?|username|login|sid|matrikelnummer"
    r"|(student|candidate|roll|reg|registration|matric|matriculation|enroll?ment)(number|num|no|nr|id)"
)
_PERHAPS_ID = re.compile(r"student|e?mail(address)?|identifier")
_FULL_NAME = re.compile(r"(student|full|display)?name|student")
_GIVEN_NAME = re.compile(r"(first|given|fore)names?|first|vorname")
_FAMILY_NAME = re.compile(r"(last|family|sur)name|last|nachname")

_SAFE = re.compile(r"[^\W_][\w.@+-]{0,63}(?<!\.)")
_RESERVED = re.compile(r"(con|prn|aux|nul|(com|lpt)[0-9¹²³])(\..*)?", re.IGNORECASE)
_ROUNDED = re.compile(r"\d[.,]\d+E\+?\d+|\dE\+\d+|\d+\.0", re.IGNORECASE)
_TITLE_ROWS = 20


@dataclass(frozen=True)
class Student:
    id: str
    name: str = ""

    def __str__(self) -> str:
        return f"{self.name} ({self.id})" if self.name else self.id


@dataclass(frozen=True)
class _Table:
    source: str
    header: list[str]
    id_columns: list[int]
    body: Rows


def read_roster(path: Path, id_column: str | None = None) -> tuple[Student, ...]:
    """The students, in the roster's order. `id_column` is the heading of the ids, where that is not clear."""
    table = _table(path, id_column)
    if len(table.id_columns) > 1:
        options = " or ".join(repr(table.header[column]) for column in table.id_columns)
        raise InputError(
            f"In {path} the ids could be under {options}. Choose one with --id-column, or rename the others."
        )
    found: dict[str, tuple[int, Student]] = {}
    for number, row in table.body:
        if row == table.header:
            continue
        student = _student(table, row, f"{path}, row {number}")
        first, other = found.setdefault(folded(student.id), (number, student))
        if first != number:
            clash = f"the id {student.id!r} is a duplicate"
            if other.id != student.id:
                clash = f"the ids {other.id!r} and {student.id!r} would share a folder on Windows and macOS"
            raise InputError(f"{path}, rows {first} and {number}: {clash}. Give each student one row and their own id.")
    if not found:
        raise InputError(f"{path} has headings but no students. Put one student in each row below them.")
    return tuple(student for _, student in found.values())


def folded(name: str) -> str:
    """What two names have in common if some file system takes them for the same."""
    return unicodedata.normalize("NFKC", name).upper().casefold()


def squashed(text: str) -> str:
    """Only the letters and digits, in lower case and without accents."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text).casefold()))


def check_folder_name(name: str, what: str) -> None:
    """Raise unless the name is that of one ordinary folder on every system."""
    if not _SAFE.fullmatch(name):
        raise InputError(
            f"{what} {name[:70]!r} cannot name a folder. Use up to 64 letters, digits and . _ - @ +, "
            "starting with a letter or a digit and not ending in a full stop."
        )
    if _RESERVED.fullmatch(name):
        raise InputError(f"{what} {name!r} is a name that Windows reserves, so it cannot name a folder. Use another.")


def _table(path: Path, id_column: str | None) -> _Table:
    ways = readings(path)
    if not any(ways.values()):
        raise InputError(f"{path} is empty. It needs a row of headings, such as id,name, and a row for each student.")
    chosen = None if id_column is None else re.compile(re.escape(_heading(id_column) or id_column))
    for pattern in [chosen] if chosen else [_ID, _PERHAPS_ID]:
        tables = [table for source, rows in ways.items() if (table := _under_heading(source, rows, pattern))]
        if len(sheets := [table.source for table in tables if table.source.startswith("sheet")]) > 1:
            raise InputError(f"{path} has ids on {' and '.join(sheets)}. Save the class on one sheet by itself.")
        if tables:
            return max(tables, key=lambda table: len(table.header))
    widest = max((row for rows in ways.values() for _, row in rows[:_TITLE_ROWS]), key=lambda row: sum(map(bool, row)))
    headings = [cell[:40] for cell in widest[:20] if cell]
    if id_column is not None:
        raise unknown_name("--id-column", id_column, headings)
    raise InputError(
        f"It is not clear which column of {path} holds the ids: the headings seem to be {', '.join(headings)}. "
        "Head that column 'id', or name it with --id-column."
    )


def _under_heading(source: str, rows: Rows, pattern: re.Pattern[str]) -> _Table | None:
    """The table below the widest early row that has such a heading. Whatever is above it is a title."""
    headed = [
        _Table(source, row, columns, rows[index + 1 :])
        for index, (_, row) in enumerate(rows[:_TITLE_ROWS])
        if (columns := _columns(row, pattern))
    ]
    return max(headed, key=lambda table: sum(map(bool, table.header)), default=None)


def _heading(cell: str) -> str:
    return squashed(re.sub(r"(?<=\w) ?#$", "no", cell))


def _columns(header: list[str], pattern: re.Pattern[str]) -> list[int]:
    return [index for index, cell in enumerate(header) if pattern.fullmatch(_heading(cell))]


def _student(table: _Table, row: list[str], where: str) -> Student:
    if any(row[len(table.header) :]) and not table.source.startswith("sheet"):
        raise InputError(
            f"{where} has more cells than there are headings. Put quotation marks round a name with a comma in it."
        )
    cells = row + [""] * len(table.header)
    # Spreadsheets keep leading zeros as ="007" or '007, and Brightspace puts # before an id.
    identifier = re.sub(r"""^(?:="(.*)"|['#](.*))$""", r"\1\2", cells[table.id_columns[0]])
    if not identifier:
        raise InputError(f"{where} has no id. Give it one, or delete the row.")
    if _ROUNDED.fullmatch(identifier):
        raise InputError(
            f"{where}: the id {identifier!r} has been turned into a decimal number. "
            "Format the column as text, and enter the ids again."
        )
    check_folder_name(identifier, f"{where}: the id")
    return Student(identifier, _name(table, cells)[:200])


def _name(table: _Table, cells: list[str]) -> str:
    def under(pattern: re.Pattern[str]) -> str:
        return next((cells[index] for index in _columns(table.header, pattern) if index not in table.id_columns), "")

    full, given, family = under(_FULL_NAME), under(_GIVEN_NAME), under(_FAMILY_NAME)
    # Beside one half of a name, a column headed "name" holds either the other half or the whole.
    if given and not family and given not in full:
        family = full
    elif family and not given and family not in full:
        given = full
    return f"{given} {family}" if given and family else full or given or family
