from pathlib import Path

import pytest

from strutlab.homework.course.manifest import open_course
from strutlab.homework.course.results import NotGradableError
from strutlab.homework.course.submissions import choose


@pytest.fixture(scope="module")
def course(tmp_path_factory, build):
    return open_course(build(tmp_path_factory.mktemp("course"), "s1", "s2"))


@pytest.fixture
def own(course, copy_of):
    return copy_of(course.folder, "s1").answer(5, "x")


@pytest.fixture
def chosen(course, tmp_path):
    return lambda: choose(tmp_path, sorted(Path(path.name) for path in tmp_path.iterdir()), course, course.students[0])


def said(submission):
    return " ".join(f"{note.status}: {note.text}" for note in submission.notes)


@pytest.mark.parametrize(
    "content",
    ["", "[]", "null", '{"cells": 3}', '{"cells": [1]}', '{"cells": [{"source": 1}]}', "[" * 9999],
    ids=range(7),
)
def test_damaged_files(tmp_path, chosen, content):
    (tmp_path / "hw1.ipynb").write_text(content, encoding="utf-8")
    with pytest.raises(NotGradableError, match="damaged"):
        chosen()


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"assignment": "hw0"}, "for the assignment hw0"),
        ({"format": 2}, "format 2"),
        ({"problems": []}, "other problems"),
    ],
)
def test_another_assignment_is_not_marked(tmp_path, chosen, own, change, cause):
    own.notebook["metadata"]["strutlab"] |= change
    own.save(tmp_path / "hw1.ipynb")
    with pytest.raises(NotGradableError, match=cause):
        chosen()


def test_a_pdf_and_an_unrelated_notebook(tmp_path, chosen, own):
    (tmp_path / "hw1.pdf").write_bytes(b"%PDF")
    own.cells.clear()
    own.add("print(1)").strip().save(tmp_path / "lab.ipynb")
    with pytest.raises(NotGradableError, match=r"hw1.pdf is not a notebook. lab.ipynb has none"):
        chosen()


def test_copies_that_agree_or_are_untouched_are_no_rivals(tmp_path, chosen, own, course, copy_of):
    copy_of(course.folder, "s1").save(tmp_path / "hw1.ipynb")
    own.save(tmp_path / "hw1 (1).ipynb")
    own.save(tmp_path / "hw1.ipynb.txt", "utf-16")
    assert [cell.source for cell in chosen().work] == ["answer_1 = '5 kN'", "answer_2 = 'x'"]


def test_a_borrowed_notebook_is_noticed_without_its_metadata(tmp_path, chosen, course, copy_of):
    copy_of(course.folder, "s2").answer().strip().save(tmp_path / "hw1.ipynb")
    assert "check: Id mismatch: the notebook was made for s2" in said(chosen())


def test_an_answer_cell_turned_into_markdown_is_run(tmp_path, chosen, own):
    own.cell("answer_1")["cell_type"] = "markdown"
    own.save(tmp_path / "hw1.ipynb")
    assert chosen().work[0].source == "answer_1 = '5 kN'"


def test_rival_answers_and_an_answer_with_no_name_need_a_look(tmp_path, chosen, own):
    own.cell("answer_2")["source"] = "answer_2 = None\n'pi^2 EI/4L^2'"
    own.add("answer_1 = '6 kN'").save(tmp_path / "hw1.ipynb")
    assert "check: Cells 3 and 8 set answer_1 differently" in said(chosen())
    assert "does not set answer_2" in said(chosen())
