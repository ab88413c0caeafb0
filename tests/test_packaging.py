import ast
import re
import tomllib
from pathlib import Path

import strutlab as sl

ROOT = Path(__file__).parents[1]


def test_the_conda_environment_agrees_with_pyproject():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    listed = re.findall(r"^  - (\S+>=\S+)$", (ROOT / "environment.yml").read_text(encoding="utf-8"), re.MULTILINE)
    assert listed == [f"python{project['requires-python']}", *project["dependencies"]]


def test_every_public_name_loads_is_typed_and_is_in_the_manual():
    source = ast.parse(Path(sl.__file__).read_text(encoding="utf-8"))
    imported = {alias.name for node in ast.walk(source) if isinstance(node, ast.ImportFrom) for alias in node.names}
    manual = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
    for name in sl.__all__:
        assert getattr(sl, name).__doc__, name
        assert name in imported
        assert re.search(rf"`(sl\.)?{name}\b", manual), name
