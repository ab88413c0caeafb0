"""What nbval does not check: that the course is whole, and that each stored notebook gives it something to compare."""

import ast
import base64
import re
from functools import cache
from pathlib import Path
from urllib.parse import unquote

import nbformat
import pytest

import strutlab as sl

ROOT = Path(__file__).parents[1]
COURSE = ROOT / "notebooks"
TOPICS = """stability euler end-conditions slenderness eccentric-load initial-curvature beam-columns design-codes
    sections short-columns springs-braces-steps column-analogy thick-cylinders"""
NAMES = [f"{number:02}-{topic}.ipynb" for number, topic in enumerate(TOPICS.split(), 1)]
NOTEBOOKS = sorted(COURSE.glob("*/*.ipynb"))
LECTURES = [path for path in NOTEBOOKS if path.parent.name == "lectures"]

PARTS_IN_PROSE = {
    "what the student will be able to do": r"After this lecture you can",
    "a first worked example": r"^##+ Worked example 1",
    "a second worked example": r"^##+ Worked example 2",
    "a prediction": r"^## Predict, then move the slider",
    "a common slip": r"^## A common slip",
    "questions": r"^## Questions",
    "a summary": r"^## Summary",
}
LOCAL_PATH = r"site-packages|ipykernel_\d|file://|(?<![\w}).])/(home|Users|root|tmp|var|usr|opt|work)/|\b[A-Z]:\\Users"
OF_ONE_RUN = r"\d{4}-\d\d-\d\d[T ]\d\d:\d\d| at 0x[0-9a-fA-F]{6}"

each_notebook = pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: f"{path.parent.name}/{path.stem}")
each_lecture = pytest.mark.parametrize("path", LECTURES, ids=lambda path: path.stem)


@cache
def read(path):
    return nbformat.read(path, as_version=4)


def cells(path, kind):
    return [cell for cell in read(path).cells if cell.cell_type == kind]


def prose(path):
    if path.suffix == ".md":
        return path.read_text(encoding="utf-8")
    return "\n\n".join(cell.source for cell in cells(path, "markdown"))


def links(path):
    words = re.sub(r"```.*?```|`[^`]*`|\$\$.*?\$\$|\$[^$]*\$", "", prose(path), flags=re.DOTALL)
    return [unquote(target) for target in re.findall(r"\]\((?!\w+:|#)([^)#]+)", words)]


def syntax(path):
    return [node for cell in cells(path, "code") for node in ast.walk(ast.parse(cell.source))]


def calling(path, function):
    return [cell for cell in cells(path, "code") if f"sl.{function}(" in cell.source]


def has_picture(cell):
    pictures = (output.get("data", {}).get("image/png", "") for output in cell.outputs)
    return any(base64.b64decode(picture).startswith(b"\x89PNG") for picture in pictures)


def test_there_are_thirteen_lectures_each_with_its_homework():
    expected = [f"{folder}/{name}" for folder in ("homework", "lectures") for name in NAMES]
    found = (path for path in COURSE.rglob("*.ipynb") if path.parent.name != ".ipynb_checkpoints")
    assert sorted(path.relative_to(COURSE).as_posix() for path in found) == expected


def test_the_index_lists_them_in_teaching_order():
    assert links(COURSE / "README.md") == [f"{folder}/{name}" for name in NAMES for folder in ("lectures", "homework")]


def test_every_catalogue_entry_is_used_in_some_lecture():
    texts = {node.value for path in LECTURES for node in syntax(path) if isinstance(node, ast.Constant)}
    assert [name for name in sl.entries() if name not in texts] == []


@each_notebook
def test_every_cell_was_executed_in_order(path):
    nbformat.validate(read(path))
    code = cells(path, "code")
    assert [cell.execution_count for cell in code] == list(range(1, len(code) + 1))
    assert any(cell.outputs for cell in code)


@each_notebook
def test_no_output_is_an_error_or_a_warning(path):
    outputs = [output for cell in cells(path, "code") for output in cell.outputs]
    assert [output for output in outputs if output.output_type == "error" or output.get("name") == "stderr"] == []


@each_notebook
def test_only_sliders_escape_comparison_and_they_keep_a_picture(path):
    sliders = calling(path, "explore")
    for cell in cells(path, "code"):
        excuses = [tag for tag in cell.metadata.get("tags", ()) if re.match("nbval|raises-|skip-", tag)]
        assert excuses == ["nbval-ignore-output"] * (cell in sliders), cell.source
        assert not re.search("NBVAL_|PYTEST_VALIDATE_", cell.source)
    assert all(map(has_picture, sliders))


@each_notebook
def test_every_cell_has_its_place_in_the_slides(path):
    kinds = {cell.id: cell.metadata.get("slideshow", {}).get("slide_type") for cell in read(path).cells}
    assert [name for name, kind in kinds.items() if kind not in ("slide", "subslide", "fragment", "skip", "-")] == []
    assert next(kind for kind in kinds.values() if kind != "skip") == "slide"


@each_notebook
def test_cells_use_public_names_only(path):
    nodes = syntax(path)
    modules = [alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names]
    imports = [node for node in nodes if isinstance(node, ast.ImportFrom)]
    modules += [node.module for node in imports]
    ours = {module for module in modules if module.startswith("strutlab")}
    assert ours <= {"strutlab", "strutlab.symbols", "strutlab.homework"}
    attributes = [node for node in nodes if isinstance(node, ast.Attribute)]
    names = [node.attr for node in attributes] + [alias.name for node in imports for alias in node.names]
    assert [name for name in names if name.startswith("_")] == []
    inner = {folder.name for folder in Path(sl.__file__).parent.iterdir()} - {"homework"}
    assert [node.attr for node in attributes if ast.unparse(node.value) == "sl" and node.attr in inner] == []


@each_notebook
def test_nothing_is_stored_about_one_run_or_one_machine(path):
    notebook = read(path)
    assert set(notebook.metadata) == {"kernelspec", "language_info"}
    assert (notebook.metadata.kernelspec.name, notebook.metadata.language_info) == ("python3", {"name": "python"})
    for cell in notebook.cells:
        assert not {"execution", "ExecuteTime"} & set(cell.metadata)
        texts = [cell.source]
        for output in cell.get("outputs", ()):
            data = output.get("data", {})
            assert not any("widget" in kind for kind in data)
            texts += [output.get("text", ""), *(data[kind] for kind in data if kind.startswith("text/"))]
        assert re.search(f"{LOCAL_PATH}|{OF_ONE_RUN}", "\n".join(texts)) is None


@each_notebook
def test_it_is_under_500_kb(path):
    assert path.stat().st_size < 500_000


@each_notebook
def test_links_lead_somewhere_in_a_copy_of_the_course(path):
    targets = [(path.parent / link).resolve() for link in links(path)]
    assert [target for target in targets if not (target.is_file() and target.is_relative_to(COURSE.resolve()))] == []


@each_lecture
def test_a_lecture_has_all_its_parts(path):
    text, number = prose(path), NAMES.index(path.name) + 1
    assert text.startswith(f"# {number}. ")
    assert [part for part, pattern in PARTS_IN_PROSE.items() if not re.search(pattern, text, re.MULTILINE)] == []
    assert [name for name in ("sketch", "plot", "explore") if not any(map(has_picture, calling(path, name)))] == []
    assert text.partition("## Questions")[2].count("<summary>Answer</summary>") >= 3
    assert text.count("<details>") == text.count("</details>")
    assert {f"../homework/{path.name}", *NAMES[number : number + 1]} <= {
        link.removeprefix("./") for link in links(path)
    }
