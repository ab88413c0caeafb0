"""`strutlab notebooks DIR` hands out the course and loses nobody's work."""

import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from hatchling.builders.wheel import WheelBuilder

from strutlab import StrutlabError
from strutlab.cli import main
from strutlab.publish import course

ROOT = Path(__file__).parents[2]
LECTURE, HOMEWORK = "lectures/01-a.ipynb", "homework/01-a.ipynb"


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    named = {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}
    return {name: content for name, content in named.items() if "/." not in f"/{name}"}


@pytest.fixture
def source(tmp_path, monkeypatch):
    """A small installed course, which a test may change as a new release would."""
    folder = tmp_path / "site-packages" / "strutlab" / "notebooks"
    for name in ("README.md", LECTURE, HOMEWORK, "lectures/.ipynb_checkpoints/01-a-checkpoint.ipynb"):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(f"{name}\n".encode())
    monkeypatch.setattr(course, "_PACKAGE", folder.parent)
    return folder


@pytest.fixture
def copy(tmp_path):
    return tmp_path / "my term" / "course"


@pytest.fixture
def run(copy, capsys):
    def run(*options, status=0):
        with pytest.raises(SystemExit) as stop:
            main(["notebooks", str(copy), *options])
        assert stop.value.code == status
        return "".join(capsys.readouterr())

    return run


def test_the_real_course_is_copied(run, copy):
    run()
    assert contents(copy) == contents(ROOT / "notebooks")


def test_a_wheel_carries_the_course(tmp_path, copy):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "site")
    (tmp_path / "site" / "strutlab" / "notebooks" / "README.md").write_bytes(b"from the wheel")
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    subprocess.run([sys.executable, "-m", "strutlab", "notebooks", copy], env=environment, check=True)
    assert contents(copy) == contents(ROOT / "notebooks") | {"README.md": b"from the wheel"}


def test_a_second_run_writes_nothing_and_checkpoints_stay_behind(source, run, copy):
    assert "Wrote 3 files" in run()
    assert "Wrote 0 files" in run()
    assert not (copy / "lectures" / ".ipynb_checkpoints").exists()


def test_a_new_release_replaces_only_what_nobody_edited(source, run, copy):
    run()
    (copy / HOMEWORK).write_bytes(b"my answers")
    (copy / "lectures" / "mine.ipynb").write_bytes(b"my notes")
    (copy / "README.md").unlink()
    for name in (LECTURE, HOMEWORK):
        (source / name).write_bytes(b"second edition")
    for _ in range(2):
        said = run()
        assert f"Left {copy / HOMEWORK}" in said and said.count("Left") == 1 and "--force" in said
        assert contents(copy) == contents(source) | {HOMEWORK: b"my answers", "lectures/mine.ipynb": b"my notes"}
    assert "Left" not in run("--force")
    assert contents(copy) == contents(source) | {"lectures/mine.ipynb": b"my notes"}


def test_a_file_that_was_there_first_is_left(source, run, copy):
    copy.mkdir(parents=True)
    (copy / "README.md").write_bytes(b"my project")
    assert f"Left {copy / 'README.md'}" in run()
    assert contents(copy) == contents(source) | {"README.md": b"my project"}


def test_windows_line_endings_are_not_an_edit(source, run, copy):
    run()
    (copy / LECTURE).write_bytes((copy / LECTURE).read_bytes().replace(b"\n", b"\r\n"))
    (source / LECTURE).write_bytes(b"second edition")
    run()
    assert contents(copy) == contents(source)


@pytest.mark.parametrize("spoil", [lambda _: "{", lambda _: "[]", lambda record: json.dumps(record | {"format": 2})])
def test_a_record_that_cannot_be_read_replaces_nothing(spoil, source, run, copy):
    run()
    before, record = contents(copy), copy / course.RECORD
    record.write_text(spoil(json.loads(record.read_text(encoding="utf-8"))), encoding="utf-8")
    (source / LECTURE).write_bytes(b"second edition")
    assert f"Left {copy / LECTURE}" in run()
    assert contents(copy) == before


@pytest.mark.parametrize("name", ["", "lectures"])
def test_a_file_in_the_place_of_a_folder_is_refused(name, source, run, copy):
    (copy / name).parent.mkdir(parents=True)
    (copy / name).write_bytes(b"mine")
    assert f"Cannot use {copy / name}: it is a file" in run("--force", status=2)
    assert list(contents(copy.parent).values()) == [b"mine"]


def test_a_folder_in_the_place_of_a_file_is_refused_before_anything_is_written(source, run, copy):
    (copy / LECTURE).mkdir(parents=True)
    assert f"Cannot use {copy / LECTURE}" in run("--force", status=2)
    assert contents(copy) == {}


def test_an_install_without_the_course_says_so(tmp_path, monkeypatch, copy):
    monkeypatch.setattr(course, "_PACKAGE", tmp_path / "site-packages" / "strutlab")
    with pytest.raises(StrutlabError, match="Install strutlab again"):
        course.copy_course(copy)
