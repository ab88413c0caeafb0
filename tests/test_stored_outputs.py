"""Storing a notebook gives the same bytes each time, and nbval notices when a stored formula is wrong."""

import runpy
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import nbformat
import pytest
from nbclient.exceptions import CellExecutionError
from nbformat.v4 import new_code_cell, new_notebook

ROOT = Path(__file__).parents[1]
store = runpy.run_path(str(ROOT / "scripts" / "store_notebooks.py"))["store"]


def notebook_of(folder, *sources):
    path = folder / "lecture.ipynb"
    nbformat.write(new_notebook(cells=[new_code_cell(source) for source in sources]), path)
    return path


def test_a_changed_formula_fails_nbval(tmp_path):
    path = notebook_of(tmp_path, "import strutlab as sl\nd = sl.derive('fixed-pinned')\nd", "d")
    store(path)
    notebook, report = nbformat.read(path, as_version=4), tmp_path / "report.xml"
    stored = notebook.cells[1].outputs[0].data
    assert r"\tan kL = kL" in stored["text/markdown"]
    stored["text/markdown"] = stored["text/markdown"].replace(r"\tan kL = kL", r"\tan kL = 2kL")
    nbformat.write(notebook, path)
    options = ["-c", ROOT / "pyproject.toml", "--rootdir", tmp_path, "--junit-xml", report]
    subprocess.run([sys.executable, "-m", "pytest", *options, path], cwd=tmp_path, capture_output=True, check=False)
    unchanged, changed = ElementTree.parse(report).iter("testcase")
    assert list(unchanged) == []
    assert "mismatch 'text/markdown'" in changed.find("failure").text


def test_storing_again_gives_the_same_bytes(tmp_path):
    prints = "print(*set('abcdefgh'), flush=True)\nprint('done')"
    path = notebook_of(tmp_path, "import ipywidgets\nipywidgets.IntSlider(3)", prints)
    store(path)
    first = path.read_bytes()
    store(path)
    assert path.read_bytes() == first
    assert [len(cell.outputs) for cell in nbformat.reads(first.decode(), as_version=4).cells] == [1, 1]


@pytest.mark.parametrize(
    ("source", "error", "message"),
    [("1 / 0", CellExecutionError, "division by zero"), ("import os\nprint(os.__file__)", ValueError, "prints a path")],
)
def test_a_notebook_that_cannot_be_stored_is_left_as_it_was(source, error, message, tmp_path):
    path = notebook_of(tmp_path, source)
    before = path.read_bytes()
    with pytest.raises(error, match=message):
        store(path)
    assert path.read_bytes() == before
