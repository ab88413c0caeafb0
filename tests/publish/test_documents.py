"""Sheets and handouts in each format."""

import html
import io
import re
import shutil
import subprocess
import zipfile

import pytest

import strutlab as sl
from strutlab.core import extras

SUFFIXES = [".pdf", ".tex", ".html", ".md", ".docx"]
AWKWARD = "Stäbe & 50% #1 $x$ <b>"
EULER = sl.derive("fixed-free")


def text_of(path):
    return path.read_text(encoding="utf-8")


def word_xml(path):
    return zipfile.ZipFile(io.BytesIO(path.read_bytes())).read("word/document.xml").decode()


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_the_same_input_gives_the_same_bytes_and_may_be_written_again(tmp_path, suffix):
    path = tmp_path / f"handout{suffix}"
    first = sl.handout(EULER, path).read_bytes()
    assert sl.sheet(path, "rankine").read_bytes() != first
    assert sl.handout("fixed-free", path).read_bytes() == first


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_an_edited_file_is_replaced_only_by_force(tmp_path, suffix):
    path = sl.sheet(tmp_path / f"sheet{suffix}", "rankine")
    ours = path.read_bytes()
    for theirs in (ours[:40] + b"!" + ours[41:], ours + b"a note", b"somebody's notes"):
        path.write_bytes(theirs)
        with pytest.raises(sl.InputError, match="--force"):
            sl.sheet(path, "rankine")
        assert path.read_bytes() == theirs
    assert sl.sheet(path, "rankine", force=True).read_bytes() == ours


def test_windows_line_endings_are_not_an_edit(tmp_path):
    path = sl.sheet(tmp_path / "sheet.tex", "rankine")
    path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert "Johnson" in text_of(sl.sheet(path, "johnson"))


def test_an_awkward_title_prints_as_typed(tmp_path):
    made = {each: sl.sheet(tmp_path / f"sheet{each}", "rankine", title=AWKWARD) for each in SUFFIXES[1:]}
    assert r"Stäbe \& 50\% \#1 \$x\$ \textless{}b\textgreater{}" in text_of(made[".tex"])
    assert text_of(made[".md"]).startswith(r"# Stäbe &amp; 50% \#1 \$x\$ &lt;b&gt;")
    assert "<h1>Stäbe &amp; 50% #1 $x$ &lt;b&gt;</h1>" in text_of(made[".html"])
    assert AWKWARD in html.unescape("".join(re.findall(r"<w:t[ >][^<]*?>?([^<>]*)</w:t>", word_xml(made[".docx"]))))


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="pdftotext is not installed")
def test_an_awkward_title_prints_as_typed_in_a_pdf(tmp_path):
    title = AWKWARD + ' "q" \\n #[a] -- *b*'
    path = sl.sheet(tmp_path / "sheet.pdf", "rankine", title=title)
    assert title in subprocess.run(["pdftotext", path, "-"], capture_output=True, check=True).stdout.decode()


def test_html_needs_no_network_and_word_has_native_equations(tmp_path):
    page = text_of(sl.handout(EULER, tmp_path / "handout.html"))
    assert "<mfrac>" in page
    assert "http" not in re.sub(r"base64,[\w+/=]+", "", page)
    assert [each[:5] for each in re.findall(r'(?:src="|url\()(.{5})', page)] == ["data:"] * 2  # the font, the sketch
    xml = word_xml(sl.handout(EULER, tmp_path / "handout.docx", paper="letter"))
    assert all(each in xml for each in ("<m:f>", "<w:drawing>", '<w:pgSz w:w="12240" w:h="15840"/>'))


def test_a_sheet_has_the_textbook_formulas_and_their_constants(tmp_path):
    text = text_of(sl.sheet(tmp_path / "sheet.md", "fixed-free", "rankine", "stepped"))
    assert r"P_{cr} = \frac{\pi^2EI}{4L^2}" in text
    assert r"\tan k_{1}L_{1}\tan k_{2}L_{2} = \frac{k_{2}}{k_{1}}" in text
    assert "| Mild steel | $320$ | $1/7500$ |" in text
    assert "Johnson" not in text


def test_an_abbreviation_is_defined_once_in_a_topic(tmp_path):
    text = text_of(sl.sheet(tmp_path / "sheet.md", "eccentric-pinned", "eccentric-fixed-free"))
    assert text.count(r"k = \sqrt{\frac{P}{EI}}") == 1


def test_an_exam_sheet_has_no_hints(tmp_path):
    full, bare = (text_of(sl.sheet(tmp_path / "s.md", "fixed-free", exam=exam)) for exam in (False, True))
    assert [(hint in full, hint in bare) for hint in ("elastic", "![Sketch]")] == [(True, False)] * 2
    assert "K = 2" in bare


def test_a_worked_example_of_ones_own_shows_its_numbers(tmp_path):
    column = sl.Column(length="3 m", E="200 GPa", I="1e6 mm4").buckling()
    assert r"\frac{\pi^2EI}{L^2} = 219.3\,\mathrm{kN}" in text_of(sl.sheet(tmp_path / "sheet.md", column))


def test_notation_reaches_sentences_equations_and_drawings(tmp_path):
    usual = text_of(sl.handout(EULER, tmp_path / "usual.md"))
    renamed = text_of(sl.handout(EULER, tmp_path / "renamed.md", notation=["british", {"P": "F"}]))
    assert "With $n^2 = F/EI$" in renamed
    assert r"\cos nl = 0" in renamed
    assert usual.partition("base64,")[2][:-100] != renamed.partition("base64,")[2][:-100]


def test_a_clash_is_refused_within_a_section_but_not_across_sections(tmp_path):
    with pytest.raises(sl.InputError, match=r"section 'Beam-columns and ties'.*both T .* and W "):
        sl.sheet(tmp_path / "sheet.md", "central-load", "uniform-load-tie", notation={"W": "T"})
    with pytest.raises(sl.InputError, match=r"both L .* and k "):
        sl.handout(EULER, tmp_path / "handout.md", notation={"k": "L"})
    assert not list(tmp_path.iterdir())
    assert "$a_{1}, a_{2}$ length" in text_of(
        sl.sheet(tmp_path / "sheet.md", "stepped", "rankine", "fourth-order", notation={"L": "a"})
    )


@pytest.mark.parametrize("suffix", [".tex", ".md", ".html"])
def test_a_gapped_handout_keeps_the_words_and_drops_the_equations(tmp_path, suffix):
    full, gapped = (text_of(sl.handout(EULER, tmp_path / f"h{suffix}", gapped=g, sketch=False)) for g in (False, True))
    assert r"\cos kL = 0" in full
    assert r"\cos kL = 0" not in gapped
    assert "The base does not turn" in gapped


def test_a_handout_of_several_parts(tmp_path):
    parts = {"title": "Key", "headings": ["Q1", "Q2"], "intros": ["1. Find *it*.\n\n- then stop", ""]}
    text = text_of(sl.handout([EULER, "rankine"], tmp_path / "key.md", sketch=False, **parts))
    assert text.startswith("# Key\n\n## Q1\n\n1\\. Find \\*it\\*.\n\n\\- then stop\n\n1. ")
    assert "## Q2\n\n1. " in text


def test_without_the_extra_tex_works_and_the_rest_say_what_to_install(tmp_path, monkeypatch):
    monkeypatch.setattr(extras, "find_spec", lambda name: None)
    assert sl.sheet(tmp_path / "sheet.tex", "rankine").exists()
    for suffix in (".pdf", ".html", ".docx"):
        with pytest.raises(sl.InputError, match=r"pip install.*\[publish\]"):
            sl.sheet(tmp_path / f"sheet{suffix}", "rankine")


@pytest.mark.parametrize(
    ("contents", "options", "message"),
    [
        (["rankin"], {}, "Did you mean 'rankine'"),
        ([sl.Column()], {}, "not Column"),
        (["rankine"], {"columns": 0}, "columns must be 1, 2 or 3"),
        (["rankine"], {"paper": "a3"}, "Unknown paper"),
        (["rankine"], {"title": "x" * 1001}, "limit is 1,000"),
        (["rankine"], {"notation": "brittish"}, "Did you mean 'british'"),
        (["rankine"], {"notation": {"a": r"\input{x}"}}, "A letter is Latin or Greek"),
    ],
)
def test_a_failure_leaves_the_file_as_it_was(tmp_path, contents, options, message):
    path = sl.sheet(tmp_path / "sheet.md", "johnson")
    before = path.read_bytes()
    with pytest.raises(sl.InputError, match=message):
        sl.sheet(path, *contents, **options)
    assert path.read_bytes() == before
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize(("name", "message"), [("a.txt", "Use one of .pdf"), ("no/a.md", "folder does not exist")])
def test_a_place_that_cannot_be_written(tmp_path, name, message):
    with pytest.raises(sl.InputError, match=message):
        sl.handout(EULER, tmp_path / name)
