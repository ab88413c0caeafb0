import csv
import json
import math
import re
from pathlib import Path

import pytest

from strutlab.cli import main

BANK = Path(__file__).parent / "format_1" / "course" / "bank.py"


class Copy:
    """A student's notebook, to be filled in or spoilt."""

    def __init__(self, course, student):
        self.notebook = json.loads((course / "notebooks" / student / "hw1.ipynb").read_bytes())
        self.cells = self.notebook["cells"]

    def cell(self, name):
        return next(cell for cell in self.cells if cell.get("id") == name)

    def load(self):
        """Problem 1 by hand, in kN, from the statement that the student sees."""
        b, d, length = map(float, re.findall(r"([\d.]+)\smm?\b", self.cell("statement_1")["source"]))
        return math.pi**2 * 200e3 * (d * b**3 / 12) / (1000 * length) ** 2 / 1000

    def strong_load(self):
        b, d, _ = map(float, re.findall(r"([\d.]+)\smm?\b", self.cell("statement_1")["source"]))
        return self.load() * (d / b) ** 2

    def answer(self, first=None, second="pi^2 EI/4L^2"):
        self.cell("answer_1")["source"] = f"answer_1 = '{first or self.load():.4g} kN'"
        self.cell("answer_2")["source"] = f"answer_2 = {second!r}"
        return self

    def add(self, source, at=None):
        cell = {"cell_type": "code", "metadata": {}, "outputs": [], "execution_count": None, "source": source}
        self.cells.insert(len(self.cells) if at is None else at, cell)
        return self

    def strip(self):
        self.notebook["metadata"] = {}
        for cell in self.cells:
            cell["metadata"] = {}
            cell.pop("id", None)
        return self

    def save(self, path, encoding="utf-8"):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(self.notebook, ensure_ascii=False), encoding=encoding)


def run(*arguments):
    with pytest.raises(SystemExit) as stop:
        main(["homework", *map(str, arguments)])
    return stop.value.code


@pytest.fixture(scope="session")
def homework():
    """Runs `strutlab homework ...`, and returns its exit status."""
    return run


@pytest.fixture(scope="session")
def copy_of():
    return Copy


@pytest.fixture(scope="session")
def build():
    """Builds hw1, of the two problems in the bank, for the rows of a roster."""

    def built(folder, *rows, options=()):
        roster = folder / "roster.csv"
        roster.write_text("\n".join(["id,name", *rows]), encoding="utf-8")
        assert run("build", roster, "--bank", BANK, "-o", folder / "hw1", *options) == 0
        return folder / "hw1"

    return built


@pytest.fixture(scope="session")
def marks_of():
    def rows(course):
        with (course / "marks.csv").open(encoding="utf-8-sig", newline="") as file:
            return {row["id"] or row["file"]: row for row in csv.DictReader(file)}

    return rows
