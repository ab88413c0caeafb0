"""The default sheet and the stored fragments. The catalogue is derived once for all of these tests."""

import os
import re
import shutil
import subprocess
from functools import cache
from itertools import pairwise
from pathlib import Path

import pytest

import strutlab as sl
from strutlab.catalogue import all_entries
from strutlab.catalogue.registry import TOPICS, Entry
from strutlab.core.printing.notation import PRESETS
from strutlab.core.printing.render import Maths
from strutlab.publish import document as doc
from strutlab.publish.fragments import fragment, index, write_fragments
from strutlab.publish.sheets import compose

STORED = Path(__file__).parents[2] / "derivations"
REMEDY = "Run `strutlab fragments derivations`."
needs_tex = pytest.mark.skipif(
    not (shutil.which("pdflatex") or os.environ.get("CI")), reason="pdflatex is not installed"
)


@pytest.fixture(scope="module", autouse=True)
def derive_each_entry_once():
    derive = Entry.derive
    once = cache(lambda name: derive(all_entries()[name]))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Entry, "derive", lambda entry: once(entry.name))
        yield


def pdflatex(path):
    """The number of pages."""
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", path.name]
    done = subprocess.run(command, cwd=path.parent, capture_output=True, timeout=300)
    log = path.with_suffix(".log").read_text(encoding="latin-1")
    assert done.returncode == 0, log[-1500:]
    assert not re.findall(r"(?:Overfull|Missing character).*", log)
    return int(re.search(r"\((\d+) pages?", log.replace("\n", ""))[1])


def test_the_stored_fragments_are_fresh():
    expected = {f"{name}.tex": fragment(entry) for name, entry in all_entries().items()} | {"index.md": index()}
    stored = {path.name: path.read_bytes().replace(b"\r\n", b"\n") for path in STORED.glob("[!.]*")}
    assert sorted(stored.keys() ^ expected.keys()) == [], f"These are missing or left over. {REMEDY}"
    assert [name for name in expected if stored[name] != expected[name]] == [], f"These are stale. {REMEDY}"


def test_regenerating_removes_only_our_own_leftovers_and_keeps_edits(tmp_path):
    write_fragments(tmp_path)
    shutil.copy(tmp_path / "fixed-free.tex", tmp_path / "gone.tex")
    (tmp_path / "notes.tex").write_text("mine", encoding="utf-8")
    sl.handout("fixed-free", tmp_path / "handout.tex", sketch=False)
    write_fragments(tmp_path)
    assert [(tmp_path / f"{name}.tex").exists() for name in ("gone", "notes", "handout")] == [False, True, True]
    (tmp_path / "lame.tex").write_text("edited", encoding="utf-8")
    with pytest.raises(sl.InputError, match=r"lame\.tex.*--force"):
        write_fragments(tmp_path)


@needs_tex
def test_every_fragment_compiles_in_a_plain_article(tmp_path):
    inputs = [rf"\input{{{Path(shutil.copy(each, tmp_path)).name}}}" for each in sorted(STORED.glob("*.tex"))]
    lines = [r"\documentclass{article}\usepackage{amsmath}\begin{document}", *inputs, r"\end{document}"]
    (tmp_path / "all-of-them.tex").write_text("\n".join(lines), encoding="utf-8")
    assert pdflatex(tmp_path / "all-of-them.tex") > 10


@needs_tex
@pytest.mark.parametrize("options", [{}, {"paper": "letter"}, {"columns": 3, "title": 'Stäbe & 50% #1 $x$ <b> "Ő" ±'}])
def test_the_sheet_compiles_to_at_most_four_pages(tmp_path, options):
    assert pdflatex(sl.sheet(tmp_path / "sheet.tex", **options)) <= 4


@needs_tex
def test_a_gapped_handout_with_a_sketch_and_foreign_letters_compiles(tmp_path):
    with pytest.warns(sl.StrutlabWarning, match="李"):
        path = sl.handout(["fixed-pinned", "portal-frame"], tmp_path / "gaps.tex", title="李 Łódź", gapped=True)
    assert pdflatex(path) >= 2


@pytest.mark.parametrize("paper", ["a4", "letter"])
def test_the_pdf_has_at_most_four_pages(tmp_path, paper):
    content = sl.sheet(tmp_path / "sheet.pdf", paper=paper).read_bytes()
    assert 2 <= len(re.findall(rb"/Type\s*/Page\b", content)) <= 4


@pytest.mark.parametrize("suffix", [".pdf", ".html", ".docx"])
def test_every_derivation_converts(tmp_path, suffix):
    assert sl.handout([*sl.entries()], tmp_path / f"all{suffix}", sketch=False).stat().st_size > 40_000


def test_every_entry_is_on_the_sheet_with_a_formula_or_a_table():
    blocks = compose(exam=True).blocks
    cases = [case for block in blocks if isinstance(block, doc.Cases) for case in block.cases]
    listed = {case.name for case in cases if case.equations}
    for block, following in pairwise(blocks):
        if isinstance(block, doc.Formulas) and (block.body or isinstance(following, doc.Grid)):
            listed.add(block.name)
            assert not any("root" in each.latex for each in block.body), block.name
    assert listed - {""} == set(sl.entries().values())


def letters_in(latex):
    """The symbols in some LaTeX, read from the text and not from SymPy."""
    latex = re.sub(r"\\(text|operatorname|begin|end)\{\w+\}|\\\\\[\w+\]", " ", latex)
    words = "left|right|bigg[lr]|d?frac|sqrt|sin|cos|tan|sec|max|min|pi|le|quad|displaystyle|times"
    found = re.findall(r"(\\bar\{\\?\w+\}|\\[A-Za-z]+|[A-Za-z](?:'(?=_))?)(_(?:\{[^{}]*\}|\\[a-z]+|\w))?", latex)
    return {head + re.sub("[{}]", "", tail) for head, tail in found if not re.fullmatch(rf"\\({words})", head)}


@pytest.mark.parametrize("topic", TOPICS)
def test_a_key_holds_exactly_the_letters_of_its_section_each_with_one_meaning(topic):
    *blocks, key = compose([topic]).blocks
    lines, printed = [], []
    for block in blocks:
        match block:
            case doc.Formulas(_, validity, body):
                lines += [validity, *(each.lead for each in body)]
                printed += [each.latex for each in body]
            case doc.Cases(cases):
                printed += [each for case in cases for each in case.equations]
            case doc.Grid(_, rows):
                lines += [cell for row in rows for cell in row]
    printed += [piece for line in lines for piece in line if isinstance(piece, Maths)]
    assert letters_in(" ".join(letters for letters, _ in key.symbols)) == letters_in(" ".join(printed))
    assert [text for _, text in key.symbols if ", or " in text] == []


@pytest.mark.parametrize("preset", sorted(PRESETS.keys() - {"default"}))
def test_every_preset_suits_the_sheet_and_every_entry(preset):
    assert compose(notation=preset, exam=True) != compose(exam=True)
    for name in sl.entries():
        assert sl.derive(name).latex(preset)
