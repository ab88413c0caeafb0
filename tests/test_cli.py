"""The commands, as a person types them."""

import os
import subprocess
import sys

import pytest

import strutlab as sl
from strutlab.cli import main


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        with pytest.raises(SystemExit) as ending:
            main(list(arguments))
        return ending.value.code, *capsys.readouterr()

    return run


def test_list_names_every_entry(run):
    status, out, _ = run("list")
    assert status == 0
    assert [line.split()[0] for line in out.splitlines() if line.startswith(" ")] == [*sl.entries()]


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (["fixed-pinned"], "tan kL = kL"),
        (["fixed-pinned", "L=3m", "E=200 GPa", "I=1e6 mm4"], "448.7 kN"),
        (["pinned-pinned", "L=3000", "E=2e5", "I=1e6", "mode=2"], "8.773×10⁵"),
        (["fixed-pinned", "--format", "latex"], r"\[ \tan kL = kL \]"),
        (["fixed-pinned", "--format", "markdown"], r"$$\tan kL = kL$$"),
        (["fixed-pinned", "--notation", "british", "--rename", "k=q"], "tan ql = ql"),
    ],
)
def test_derive(run, arguments, expected):
    status, out, err = run("derive", *arguments)
    assert (status, err) == (0, "")
    assert expected in out


def test_files_are_written_again_but_an_edit_needs_force(run, tmp_path):
    for command in (["sheet", "rankine", "--exam"], ["derive", "rankine", "--gapped"]):
        assert run(*command, "-o", "a.tex") == run(*command, "-o", "a.tex") == (0, "Wrote a.tex\n", "")
        (tmp_path / "a.tex").write_text("mine", encoding="utf-8")
        assert run(*command, "-o", "a.tex")[0] == 2
        assert run(*command, "-o", "a.tex", "--force")[0] == 0


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (["derive", "fixed-pined"], "Did you mean 'fixed-pinned'"),
        (["derive", "fixed-free", "L=-3m"], "must be positive"),
        (["derive", "fixed-free", "L=0"], "must be positive"),
        (["derive", "fixed-free", "L=nan"], "nan"),
        (["derive", "fixed-free", "3m"], "Write it like L=3m"),
        (["derive", "fixed-free", "L=3", "L=4"], "L is given twice"),
        (["derive", "fixed-free", "--gapped"], "add -o"),
        (["derive", "fixed-free", "--rename", "k=L"], "Rename one more"),
        (["derive", "eccentric-pinned", "L=1", "E=1", "I=1", "P=10"], "critical load"),
        (["sheet", "cylinder", "-o", "a.md"], "Did you mean 'cylinders'"),
        (["sheet", "-o", "missing/a.md"], "folder does not exist"),
        (["sheet", "-o", "a.odt"], "Use one of"),
    ],
)
def test_a_refusal_is_one_message_and_status_2(run, arguments, expected):
    status, out, err = run(*arguments)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert expected in err


def python(*arguments, **environment):
    return subprocess.run([sys.executable, *arguments], capture_output=True, check=True, env=os.environ | environment)


def test_a_terminal_without_greek_gets_words():
    out = python("-m", "strutlab", "derive", "fixed-free", PYTHONIOENCODING="cp1252").stdout.decode("ascii")
    assert "P_cr = pi^2 EI/(4L^2)" in out
    assert "?" not in out


def test_listing_loads_no_heavy_library():
    loaded = python("-X", "importtime", "-m", "strutlab", "list").stderr.decode().split()
    assert "sympy" in loaded
    assert not {"scipy", "matplotlib", "pint", "typst", "pypandoc", "nbformat"} & set(loaded)
