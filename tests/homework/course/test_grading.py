"""One batch of right, wrong, copied and broken submissions goes through real nbgrader."""

import copy
import shutil
from pathlib import Path

import pytest

from strutlab.homework.course import running
from strutlab.homework.course.manifest import Question
from strutlab.homework.course.results import Note, Status

ROSTER = [
    'right,"=HYPERLINK(""x"")"',
    "wrong,Zoë Müller",
    *("copier", "mangled", "looper", "corrupt", "absent", "twice", "007"),
]


def contents(folder):
    return {path: (path.read_bytes(), path.stat().st_mtime_ns) for path in folder.rglob("*") if path.is_file()}


@pytest.fixture(scope="module")
def batch(tmp_path_factory, build, copy_of, homework):
    root = tmp_path_factory.mktemp("batch") / "Year [2] é"
    root.mkdir()
    course, inbox = build(root, *ROSTER), root / "in"

    def own(student):
        return copy_of(course, student)

    elsewhere = "import os, sys\nos.chdir('..')\nprint('working', file=sys.stderr)"
    own("right").answer().add(elsewhere, at=1).save(inbox / "right.ipynb")
    own("wrong").answer(own("wrong").strong_load(), "2.5 kN").save(
        inbox / "Zoë Müller_81_assignsubmission_file/hw1.ipynb"
    )
    assert abs(own("copier").load() / own("right").load() - 1) > 0.05
    own("right").answer().save(inbox / "copier" / "right.ipynb")
    mangled = own("mangled").answer()
    mangled.cells += [copy.deepcopy(mangled.cell("answer_1")), own("mangled").cell("answer_2")]
    mangled.cell("test_1")["source"] = "# mine now"
    mangled.notebook["metadata"] = {"kernelspec": {"name": "not-installed"}}
    mangled.save(inbox / "mangled" / "hw1 (1).ipynb", "utf-8-sig")
    looper = own("looper").answer()
    looper.cell("answer_2")["source"] = (
        "import time\nwhile True:\n  try: time.sleep(0.1)\n  except BaseException: pass\nanswer_2 = 1"
    )
    looper.add("exit()", at=1).strip().save(inbox / "looper" / "hw1" / "hw1.ipynb")
    (inbox / "corrupt.ipynb").write_bytes((inbox / "right.ipynb").read_bytes()[:300])
    own("twice").answer().save(inbox / "twice" / "hw1.ipynb")
    own("twice").answer(1).save(inbox / "twice" / "hw1 final.ipynb")
    own("right").answer().save(inbox / "@stranger.ipynb")
    own("007").add("1 / 0").save(inbox / "hw1_007_attempt_2030-01-02-10-11-12_hw1.ipynb")

    before = contents(inbox)
    assert homework("grade", course, inbox, "--timeout", 8) == 0
    assert contents(inbox) == before
    return root


@pytest.fixture
def second_run(batch, tmp_path):
    shutil.copytree(batch, tmp_path / "copy")
    return tmp_path / "copy" / "hw1", tmp_path / "copy" / "in"


@pytest.mark.parametrize(
    ("who", "scores", "status", "noted"),
    [
        ("right", ("2", "3", "5"), "graded", []),
        ("wrong", ("0", "0", "0"), "graded", []),
        ("copier", ("0", "3", "3"), "check", ["made for right"]),
        ("mangled", ("2", "3", "5"), "repaired", ["renamed", "stripped", "answer_1 had been duplicated"]),
        ("looper", ("2", "", ""), "crashed", ["Cell 2 stopped Python", "Cell 7 was still running after 8 s"]),
        ("corrupt", ("", "", ""), "corrupt", ["damaged"]),
        ("absent", ("", "", ""), "missing", ["No file"]),
        ("twice", ("", "", ""), "ambiguous", ["twice/hw1 final.ipynb and twice/hw1.ipynb"]),
        ("007", ("0", "0", "0"), "check", ["ZeroDivisionError", "No problem was answered"]),
        ("'@stranger.ipynb", ("", "", ""), "unknown-student", ["roster"]),
    ],
)
def test_marks(batch, marks_of, who, scores, status, noted):
    row = marks_of(batch / "hw1")[who]
    assert (row["shelf-prop"], row["mast-formula"], row["total"], row["status"]) == (*scores, status), row["notes"]
    assert [words for words in noted if words not in row["notes"]] == []


def test_names_stay_text(batch, marks_of):
    marks = marks_of(batch / "hw1")
    assert (marks["right"]["name"], marks["wrong"]["name"]) == ('\'=HYPERLINK("x")', "Zoë Müller")


def test_feedback_names_the_slip_and_gives_nothing_away(batch, copy_of):
    pages = {path.stem: path.read_text(encoding="utf-8") for path in (batch / "hw1" / "feedback").iterdir()}
    assert len(pages) == len(ROSTER)
    assert "strong axis" in " ".join(pages["wrong"].split())
    assert f"{copy_of(batch / 'hw1', 'wrong').load():.4g}"[:4] not in pages["wrong"]
    assert "someone else" in pages["copier"] and "for right" not in pages["copier"]
    assert "No submission" in pages["absent"] and "Total" not in pages["absent"]
    assert not any(word in page for page in pages.values() for word in ("HIDDEN", "mark(", "Traceback", "strutlab"))


def test_only_a_changed_submission_is_run_again(second_run, homework, copy_of, marks_of, monkeypatch):
    course, inbox = second_run
    before, ran, real = marks_of(course), [], running.run
    monkeypatch.setattr(running, "run", lambda engine, who, *rest: ran.append(who) or real(engine, who, *rest))
    copy_of(course, "wrong").answer().save(next(inbox.glob("Z*/hw1.ipynb")))
    assert homework("grade", course, inbox, "--timeout", 8) == 0
    assert ran == ["wrong"]
    assert marks_of(course) == before | {
        "wrong": before["wrong"] | {"shelf-prop": "2", "mast-formula": "3", "total": "5"}
    }


def test_an_interrupted_run_resumes_and_a_failure_stops_nobody(second_run, homework, marks_of, monkeypatch):
    course, inbox = second_run
    ran, trouble = [], {"wrong": RuntimeError("no kernel"), "mangled": KeyboardInterrupt()}

    def run(engine, who, *rest):
        ran.append(who)
        if who in trouble:
            raise trouble[who]
        return running.Result(marks=(running.Mark(1, ""), running.Mark(1, "")))

    monkeypatch.setattr(running, "run", run)
    shutil.rmtree(course / ".strutlab" / "results")
    assert homework("grade", course, inbox) != 0
    del trouble["mangled"]
    assert homework("grade", course, inbox) == 0
    assert ran == ["right", "wrong", "copier", "mangled", "wrong", "mangled", "looper", "007"]
    assert [marks_of(course)["wrong"][column] for column in ("total", "status")] == ["", "error"]


def test_edited_marks_and_feedback_are_kept(second_run, homework, capsys):
    course, inbox = second_run
    marks, page = course / "marks.csv", course / "feedback" / "wrong.txt"
    first = marks.read_bytes()
    page.write_bytes(b"See me.")
    assert homework("grade", course, inbox, "--timeout", 8) == 0
    assert "wrong.txt has been edited" in capsys.readouterr().err
    marks.write_bytes(first + b"late,,2,3")
    assert homework("grade", course, inbox, "--timeout", 8) == 2
    assert "--force" in capsys.readouterr().err
    assert (marks.read_bytes(), page.read_bytes()) == (first + b"late,,2,3", b"See me.")
    assert homework("grade", course, inbox, "--timeout", 8, "--force") == 0
    assert marks.read_bytes() == first and b"Total: 0 of 5" in page.read_bytes()


def test_nothing_is_written_among_the_submissions(second_run, homework, capsys):
    course, inbox = second_run
    assert homework("grade", course, inbox, "-o", inbox / "marks.csv") == 2
    assert homework("grade", course, course.parent) == 2
    assert capsys.readouterr().err.count("never altered") == 2


def test_a_course_stored_in_format_1_still_grades(tmp_path, homework, marks_of):
    """22 mm by 70 mm and 1.8 m long buckles at 37.8 kN. The formula given is that for pinned ends."""
    shutil.copytree(Path(__file__).with_name("format_1"), tmp_path, dirs_exist_ok=True)
    for stored in list(tmp_path.rglob("*.ipynb.json")):  # so named that formatters and nbval leave them alone
        stored.rename(stored.with_suffix(""))
    assert homework("grade", tmp_path / "course", tmp_path / "submissions") == 0
    row = marks_of(tmp_path / "course")["s1"]
    assert (row["shelf-prop"], row["mast-formula"], row["status"]) == ("2", "0", "graded")


@pytest.mark.parametrize(
    ("manifest", "message"), [('{"format": 2}', "Upgrade"), ('{"format": 1}', "damaged"), ("[", "damaged")]
)
def test_a_manifest_that_cannot_be_read(tmp_path, homework, capsys, manifest, message):
    (tmp_path / "course.json").write_text(manifest, encoding="utf-8")
    assert homework("grade", tmp_path, tmp_path) == 2
    assert message in capsys.readouterr().err


@pytest.mark.parametrize(("source", "score"), [("answer_1 = '5 kN'", 0), ("answer_1 = load", None), ("load = 2", None)])
def test_a_lost_mark_is_a_zero_only_if_the_looping_cell_cannot_be_to_blame(source, score):
    verdict = {"output_type": "display_data", "data": {running.VERDICT: {"answered": True, "message": ""}}}
    cells = [{"id": "cell-2", "outputs": []}, {"id": "test_1", "outputs": [verdict]}]
    work = [running.Work(1, "while True: load = 1"), running.Work(2, source)]
    executed = running.Run({"cells": cells}, {"test_1": 0})
    assert running._result(executed, [Question(1, "prop", 2)], work, [Note(Status.TIMEOUT, "")]).total == score
