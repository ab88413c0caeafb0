"""Pandoc turns our LaTeX mathematics into that of other formats. Words never pass through its LaTeX reader."""

import json
import os
import re
import subprocess
from collections.abc import Callable, Sequence

from strutlab.core.errors import StrutlabError

_API = [1, 23]
_CASES = re.compile(r"\\begin\{cases\}.*?\\end\{cases\}")
_SLOT = re.compile("\0([0-9]+)\0")


def pandoc(source: str, *options: str) -> bytes:
    import pypandoc

    try:
        program = pypandoc.get_pandoc_path()
    except OSError:
        raise StrutlabError('Pandoc is missing. It comes with the publish extra: pip install ".[publish]".') from None
    undated = {**os.environ, "SOURCE_DATE_EPOCH": "946684800"}
    command = [program, "--fail-if-warnings", "--wrap=none", "--eol=lf", *options]
    done = subprocess.run(command, input=source.encode(), capture_output=True, env=undated, check=False)
    if done.returncode:
        reason = done.stderr.decode(errors="replace").strip()[:300]
        raise StrutlabError(f"Pandoc could not convert this document; .tex and .md do without it. {reason}")
    return done.stdout


def portable(latex: str) -> str:
    """The same formula, in terms that Pandoc carries over well."""
    latex = _CASES.sub(lambda found: found[0].replace(" & ", r" & \quad ").replace(r"\frac", r"\dfrac"), latex)
    return latex.replace(r"^\circ", r"\text{°}").replace(r"^{\circ}", r"\text{°}")


class Mathematics:
    """Hands out a slot for each formula, and fills them all with one run of Pandoc, which is slow to start."""

    def __init__(self, *options: str, finish: Callable[[str], str] = str) -> None:
        self._options, self._finish = options, finish
        self._slots: dict[tuple[str, bool], int] = {}

    def __call__(self, latex: str, *, display: bool = False) -> str:
        return f"\0{self._slots.setdefault((portable(latex), display), len(self._slots))}\0"

    def filled(self, text: str) -> str:
        converted = self._converted([*self._slots]) if self._slots else []
        return _SLOT.sub(lambda slot: converted[int(slot[1])], text)

    def _converted(self, formulas: Sequence[tuple[str, bool]]) -> list[str]:
        blocks = []
        for latex, display in formulas:
            formula = {"t": "Math", "c": [{"t": "DisplayMath" if display else "InlineMath"}, latex]}
            blocks.append({"t": "Plain", "c": [formula, {"t": "Str", "c": "ENDOFFORMULA"}]})
        source = json.dumps({"pandoc-api-version": _API, "meta": {}, "blocks": blocks})
        *parts, _ = pandoc(source, "--from=json", *self._options).decode().split("ENDOFFORMULA")
        return [self._finish(part.strip()) for part in parts]
