import csv
import io

import openpyxl
import pytest

from strutlab.core.errors import InputError
from strutlab.homework.course.roster import Student, read_roster
from strutlab.homework.course.tables import as_csv

CLASS = (Student("00123", "Zoë Müller"), Student("s2", "Núñez, José"))


@pytest.fixture
def read(tmp_path):
    def students(text, encoding="utf-8", **options):
        (tmp_path / "roster.csv").write_bytes(text.encode(encoding))
        return read_roster(tmp_path / "roster.csv", **options)

    return students


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("separator", ",;\t")
def test_encodings_and_separators(read, encoding, separator):
    text = 'Struts, autumn; list||\r\n\r\n NAME |STUDENT_ID|\r\nZoë Müller| 00123|\r\n||\r\n"Núñez, José"|s2|\r\n'
    assert read(text.replace("|", separator), encoding) == CLASS


@pytest.mark.parametrize(
    "text",
    [
        "sep=;\nid;name\n00123;Zoë Müller\ns2;Núñez, José",
        'Student ID\nRoll No.,Name\n="00123",Zoë Müller\nRoll No.,Name\ns2,"Núñez, José"',
        'Surname,First name,Email,Student #\nMüller,Zoë,z@x.org,\'00123\nJosé,"Núñez,",j@x.org,s2',
        'Student,ID\rZoë Müller,00123\r"Núñez, José",s2\r',
    ],
)
def test_layouts(read, text):
    assert read(text) == CLASS


def test_a_row_pasted_in_another_encoding(tmp_path):
    (tmp_path / "r.csv").write_bytes("id;name\n00123;Zoë Müller\n".encode() + "s2;Núñez, José".encode("cp1252"))
    assert read_roster(tmp_path / "r.csv") == CLASS


def test_workbook(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet("Class")
    for row in (["Struts"], [], [None, "Student Number", "Name"], [None, 123, "Zoë Müller"], [None, 20300001.0]):
        sheet.append(row)
    sheet["B4"].number_format = "00000"
    book.save(tmp_path / "r.xlsx")
    assert read_roster(tmp_path / "r.xlsx") == (CLASS[0], Student("20300001"))
    book.active.append(["id"])
    book.save(tmp_path / "r.xlsx")
    with pytest.raises(InputError, match="sheet 'Sheet' and sheet 'Class'"):
        read_roster(tmp_path / "r.xlsx")


def test_an_unclear_column_can_be_named(read):
    text = "Username,Student ID,Badge\nzm,00123,b7"
    with pytest.raises(InputError, match=r"'Username' or 'Student ID'.*--id-column"):
        read(text)
    assert read(text, id_column="badge") == (Student("b7"),)
    with pytest.raises(InputError, match="Did you mean 'Badge'"):
        read(text, id_column="bagde")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "is empty"),
        ("id,name", "no students"),
        ("s1,Ann\ns2,Bo", "not clear which column"),
        ("id\ns1\ns2\n\ns1", "rows 2 and 5: the id 's1' is a duplicate"),
        ("id\nab1\nAB1", "would share a folder"),
        ("id\nzoe\u0308\nzoë", "duplicate"),
        ("id,name\n,Ann", "row 2 has no id"),
        ("name,id\nLee,Ann,s1", "more cells than"),
        ('id,name\ns1,"Ann\ns2,Bo\ns3,Cy', "quotation mark in row 2"),
        ('id,name\ns1,"Ann\ns2,Bo', "quotation mark in row 2"),
        ("id\n2.03E+07", "decimal number"),
        ("PK\x03\x04", "damaged"),
        *((f"id\n{each}", "Windows reserves") for each in ("CON", "nul.txt", "Com1")),
        *(
            (f"id\n{each}", "cannot name a folder")
            for each in ("..", "../x", "a/b", "a\\b", "C:x", "a.", "-a", "a*", "a" * 65)
        ),
    ],
)
def test_refusals_name_the_cause(read, text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


def test_cells_that_look_like_formulas_stay_text():
    written = as_csv([["=1+1", "+1", "-1", "@A1", "\t=1", "a;=1", "Ann-Marie", "2.5"]]).decode("utf-8-sig")
    assert next(csv.reader(io.StringIO(written))) == ["'=1+1", "'+1", "'-1", "'@A1", "'=1", "a;'=1", "Ann-Marie", "2.5"]
