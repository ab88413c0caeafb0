import json
import subprocess
import sys

import nbformat
import pytest
from nbconvert.filters import markdown2html

import strutlab as sl
from strutlab.core import extras

HOSTILE = "<b>Ann</b> $x$ *y* [z](u) ### BEGIN SOLUTION"


@pytest.fixture(scope="module")
def course(tmp_path_factory, build):
    return build(tmp_path_factory.mktemp("course"), f"007,{HOSTILE}", "s2,Bo")


def test_a_notebook_has_its_students_statements_and_no_secrets(course):
    for student in ("007", "s2"):
        notebook = nbformat.read(course / "notebooks" / student / "hw1.ipynb", 4)
        nbformat.validate(notebook)
        problem = sl.homework.problem("shelf-prop", student=student, assignment="hw1", bank=course / "bank.py")
        assert problem.statement in notebook.cells[1].source
        assert (notebook.metadata.strutlab.format, notebook.metadata.strutlab.student) == (1, student)
        lines = [line for cell in notebook.cells if cell.cell_type == "code" for line in cell.source.splitlines()]
        assert [line.partition("#")[0].strip() for line in lines] == ["answer_1 = None", "", "answer_2 = None", ""]
    source = (course / "source" / "hw1" / "hw1.ipynb").read_text(encoding="utf-8")
    assert source.count("BEGIN SOLUTION") == source.count("BEGIN HIDDEN TESTS") == 2


def test_a_name_stays_text(course, copy_of):
    page = markdown2html(copy_of(course, "007").cell("header")["source"])
    name = page.partition("Name:")[2].partition("</p>")[0]
    assert "Ann" in name and not any(markup in name for markup in ("<b>", "<em>", "<a ", "$x$"))


def test_building_again_adds_students_and_keeps_edits(tmp_path, build, capsys):
    edited = build(tmp_path, "s1") / "notebooks" / "s1" / "hw1.ipynb"
    first = edited.read_bytes()
    edited.write_bytes(b"mine")
    course = build(tmp_path, "s1", "s2")
    assert edited.read_bytes() == b"mine" and "--force" in capsys.readouterr().err
    assert [each["id"] for each in json.loads((course / "course.json").read_bytes())["students"]] == ["s1", "s2"]
    build(tmp_path, "s1", "s2", options=["--force"])
    assert edited.read_bytes() == first


def test_windows_line_endings_are_not_an_edit(tmp_path, build, capsys):
    notebook = build(tmp_path, "s1") / "notebooks" / "s1" / "hw1.ipynb"
    notebook.write_bytes(notebook.read_bytes().replace(b"\n", b"\r\n"))
    build(tmp_path, "s1,Renamed")
    assert b"Renamed" in notebook.read_bytes() and "edited" not in capsys.readouterr().err


def test_a_lecture_stands_for_its_problems(course, homework, tmp_path):
    names = sl.homework.names("02-euler")
    assert homework("build", course.parent / "roster.csv", "02-euler", names[0], "-o", tmp_path / "hw2") == 0
    assert [each["name"] for each in json.loads((tmp_path / "hw2" / "course.json").read_bytes())["problems"]] == names


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["02-euler"], "already holds a course with other problems"),
        (["02-eular"], "Did you mean '02-euler'"),
        ([], "Name some problems"),
        (["02-euler", "--assignment", "../up"], "cannot name a folder"),
    ],
)
def test_refusals(course, homework, capsys, arguments, message):
    assert homework("build", course.parent / "roster.csv", *arguments, "-o", course) == 2
    assert message in capsys.readouterr().err


def test_a_key_works_the_students_own_numbers(course, homework, copy_of):
    key = course / "keys" / "s2.md"
    assert homework("keys", course, "--student", "s2", "--format", "md") == 0
    text, written = key.read_text(encoding="utf-8"), key.stat().st_mtime_ns
    assert f"{copy_of(course, 's2').load():#.4g}" in text and "Bo (s2)" in text and "A mast" in text
    assert homework("keys", course, "--student", "S2", "--format", "md") == 0
    assert key.stat().st_mtime_ns == written
    key.write_text("mine", encoding="utf-8")
    assert homework("keys", course, "--format", "md") == 2
    assert key.read_text(encoding="utf-8") == "mine"


def test_list(course, homework, capsys):
    assert homework("list", "--bank", course / "bank.py") == 0
    listed = capsys.readouterr().out
    assert all(name in listed for name in ("02-euler", "A shelf prop", *sl.homework.names()))


def test_without_the_extra_the_commands_say_what_to_install(course, homework, monkeypatch, capsys):
    monkeypatch.setattr(extras, "find_spec", lambda name: None)
    assert homework("build", "roster.csv", "02-euler", "-o", course) == homework("grade", course, "in") == 2
    assert capsys.readouterr().err.count("strutlab[grading]") == 2


def test_the_command_line_starts_without_the_homework_package():
    script = "import sys, strutlab.cli; print([m for m in ('strutlab.homework', 'nbgrader') if m in sys.modules])"
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stdout.strip() == b"[]"
