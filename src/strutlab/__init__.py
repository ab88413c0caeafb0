"""Derive and teach the mechanics of columns and struts.

Build an immutable model, ask it a question, and get a `Derivation`:

>>> import strutlab as sl
>>> sl.Column(base="fixed", top="free").buckling()["K"]
2
"""

import sys
from importlib import import_module
from typing import TYPE_CHECKING, Any

from strutlab.core import symbols
from strutlab.core.errors import InputError, StrutlabError, StrutlabWarning, UnstableError, VerificationError

if TYPE_CHECKING:
    from strutlab.core.derivation import Derivation

sys.modules[f"{__name__}.symbols"] = symbols  # so that `from strutlab.symbols import L` works

# Each name is loaded on first use, so that importing the package costs little more than importing SymPy.
_HOMES = {
    "core.derivation": "Derivation",
    "core.steps": "Step",
    "core.printing.latex": "latex",
    "core.typed": "quantity",
    "loads": "PointLoad UniformLoad LinearLoad Couple Eccentricity Bow",
    "sections": "Rectangle Circle Tube Polygon Tabulated Box ISection Tee Channel Angle Cruciform BuiltUp",
    "columns": "Column Support Brace Segment",
    "analogy": "Frame Member",
    "cylinders": "Cylinder",
    "catalogue": "derive entries",
    "draw": "sketch plot explore",
    "publish": "sheet handout",
    "homework": "check",
}
_HOME_OF = {name: home for home, names in _HOMES.items() for name in names.split()}


def __getattr__(name: str) -> Any:
    if name == "homework":
        return import_module("strutlab.homework")
    if name not in _HOME_OF:
        raise AttributeError(f"module 'strutlab' has no attribute {name!r}")
    found = globals()[name] = getattr(import_module(f"strutlab.{_HOME_OF[name]}"), name)
    return found
