"""docs/notation.md is generated, and lists every symbol."""

import re
import runpy
from pathlib import Path

import strutlab as sl

ROOT = Path(__file__).parents[1]
PAGE = (ROOT / "docs" / "notation.md").read_text(encoding="utf-8")


def test_the_page_is_up_to_date():
    written = runpy.run_path(str(ROOT / "scripts" / "write_notation.py"))["page"]()
    assert written == PAGE, "Run: python scripts/write_notation.py"


def test_every_symbol_has_one_row_with_its_meaning():
    rows = re.findall(r"^\| \$.+?\$ \| `(\w+)` \| (.+?) \|", PAGE, re.MULTILINE)
    assert sorted(rows) == sorted((name, sl.symbols.meaning(getattr(sl.symbols, name))) for name in sl.symbols.__all__)
