"""Write docs/notation.md from the table of symbols: `python scripts/write_notation.py`."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from strutlab.core import dimensions as dim
from strutlab.core.files import write_whole
from strutlab.core.printing.notation import PRESETS, letter_latex
from strutlab.core.symbols.registry import MEANINGS

PAGE = Path(__file__).resolve().parents[1] / "docs" / "notation.md"
HEADINGS = {
    dim.LENGTH.powers: "Lengths",
    dim.FORCE.powers: "Forces",
    dim.MOMENT.powers: "Moments and rotational stiffnesses",
    dim.STRESS.powers: "Stresses and moduli",
    dim.RATIO.powers: "Pure numbers and angles",
}
OTHERS = "Other quantities"
OPENING = """\
# Notation

<!-- Written by scripts/write_notation.py from the table in strutlab.core.symbols. Edit those, not this page. -->

Each quantity has one Python name. It is the keyword that gives it a value, the key of a result, and its name in
`strutlab.symbols`. The subject reuses letters, so two quantities may print alike, though never in one derivation.
A suffix numbers one of several: `L_2` is the length of the second segment, and `M_B` the moment at node B.
Signs are in [conventions.md](conventions.md), and terms in the [glossary](glossary.md).

```python
>>> import strutlab as sl
>>> sl.symbols.meaning(sl.symbols.P_cr)
'critical load'

```
"""
PRESET_OPENING = """\
## Other books' letters

`notation=` takes one of these presets, a mapping such as `{"k": "n"}`, or a list of both. It changes the printed
letters and never the Python names.
"""


def symbol_tables() -> Iterator[str]:
    rows = defaultdict(list)
    for name in sorted(MEANINGS, key=lambda name: (name.casefold(), name)):
        meaning = MEANINGS[name]
        row = f"| ${meaning.letter}$ | `{name}` | {meaning.text} |"
        heading = HEADINGS.get(meaning.dimension.powers, OTHERS)
        rows[heading].append(f"{row} {meaning.dimension.name} |" if heading == OTHERS else row)
    for heading in HEADINGS.values():
        yield f"## {heading}\n\n| Symbol | Python name | Meaning |\n| --- | --- | --- |"
        yield "\n".join(rows[heading]) + "\n"
    yield f"## {OTHERS}\n\n| Symbol | Python name | Meaning | Kind |\n| --- | --- | --- | --- |"
    yield "\n".join(rows[OTHERS]) + "\n"


def preset_table() -> Iterator[str]:
    yield "| Preset | Prints |\n| --- | --- |"
    for preset, letters in PRESETS.items():
        if letters:
            changes = ", ".join(f"`{name}` as ${letter_latex(letter)}$" for name, letter in letters.items())
            yield f'| `"{preset}"` | {changes} |'


def page() -> str:
    return "\n".join([OPENING, *symbol_tables(), PRESET_OPENING, *preset_table()]) + "\n"


if __name__ == "__main__":
    print(f"Wrote {write_whole(PAGE, page())}")
