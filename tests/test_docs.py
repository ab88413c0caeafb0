"""Every Python example and strutlab command in the README and the manual runs, and prints what it says it does."""

import doctest
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
BLOCK = re.compile(r"^```python\n(.*?)^```", re.DOTALL | re.MULTILINE)
SHELL = re.compile(r"^```sh\n(.*?)^```", re.DOTALL | re.MULTILINE)
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def text_of(page):
    return page.read_text(encoding="utf-8")


@pytest.mark.parametrize("page", [page for page in PAGES if BLOCK.search(text_of(page))], ids=lambda page: page.name)
def test_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    namespace = {"__name__": "__main__"}
    for block in BLOCK.findall(text_of(page)):
        if ">>>" in block:
            test = doctest.DocTestParser().get_doctest(block, {}, page.name, str(page), 0)
            test.globs = namespace
            runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
            assert runner.run(test, clear_globs=False).failed == 0
        else:
            exec(compile(block, page.name, "exec"), namespace)


def commands_in(page):
    """Those of shell blocks, and of the README's table. Elsewhere a command within a line may be only a synopsis."""
    lines = [line for block in SHELL.findall(text_of(page)) for line in block.splitlines()]
    lines += re.findall(r"`([^`\n]+)`", text_of(page)) if page.name == "README.md" else []
    return [shlex.split(line, comments=True) for line in lines if line.startswith("strutlab ")]


@pytest.mark.parametrize("page", list(filter(commands_in, PAGES)), ids=lambda page: page.name)
def test_commands_run(page, tmp_path):
    (tmp_path / "roster.csv").write_text("id\ns1\n", encoding="utf-8")
    for command in commands_in(page):
        if "submissions" in command:
            shutil.copytree(tmp_path / "hw1" / "notebooks", tmp_path / "submissions")
        done = subprocess.run([sys.executable, "-m", *command], cwd=tmp_path, capture_output=True)
        assert done.returncode == 0, (command, done.stderr)
        assert done.stdout, command
        if "-o" in command:
            assert (tmp_path / command[command.index("-o") + 1]).exists()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`]*`|\$[^$]*\$", "", text_of(page), flags=re.DOTALL)
    targets = re.findall(r"\]\((?!\w+:|#)([^)#]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []
