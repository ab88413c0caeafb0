"""Derive and teach the mechanics of columns and struts.

Build an immutable model, ask it a question, and get a `Derivation`:

>>> import strutlab as sl
>>> sl.Column(base="fixed", top="free").buckling()["K"]
2
"""

import sys
from importlib import import_module
from typing import TYPE_CHECKING, Any

from strutlab.catalogue import derive, entries
from strutlab.columns import Brace, Column, Segment, Support
from strutlab.core import symbols
from strutlab.core.derivation import Derivation
from strutlab.core.errors import InputError, StrutlabError, StrutlabWarning, UnstableError, VerificationError
from strutlab.core.printing.latex import latex
from strutlab.core.steps import Step
from strutlab.loads import Bow, Couple, Eccentricity, LinearLoad, PointLoad, UniformLoad
from strutlab.sections import (
    Angle,
    Box,
    BuiltUp,
    Channel,
    Circle,
    Cruciform,
    ISection,
    Polygon,
    Rectangle,
    Tabulated,
    Tee,
    Tube,
)

if TYPE_CHECKING:
    from strutlab import homework
    from strutlab.analogy import Frame, Member
    from strutlab.core.typed import quantity
    from strutlab.cylinders import Cylinder
    from strutlab.draw import explore, plot, sketch
    from strutlab.homework import check
    from strutlab.publish import handout, sheet

__all__ = [
    "Angle", "Bow", "Box", "Brace", "BuiltUp", "Channel", "Circle", "Column", "Couple", "Cruciform", "Cylinder",
    "Derivation", "Eccentricity", "Frame", "ISection", "InputError", "LinearLoad", "Member", "PointLoad", "Polygon",
    "Rectangle", "Segment", "Step", "StrutlabError", "StrutlabWarning", "Support", "Tabulated", "Tee", "Tube",
    "UniformLoad", "UnstableError", "VerificationError", "check", "derive", "entries", "explore", "handout",
    "homework", "latex", "plot", "quantity", "sheet", "sketch", "symbols",
]  # fmt: skip

sys.modules[f"{__name__}.symbols"] = symbols  # so that `from strutlab.symbols import L` works

# These load on first use, so that importing the package costs little more than importing SymPy.
_LATER = {
    "Frame": "analogy",
    "Member": "analogy",
    "Cylinder": "cylinders",
    "quantity": "core.typed",
    "sketch": "draw",
    "plot": "draw",
    "explore": "draw",
    "sheet": "publish",
    "handout": "publish",
    "check": "homework",
}

if not TYPE_CHECKING:  # a type checker would take this to mean that every name exists

    def __getattr__(name: str) -> Any:
        if name == "homework":
            return import_module("strutlab.homework")
        if name not in _LATER:
            raise AttributeError(f"module 'strutlab' has no attribute {name!r}")
        return getattr(import_module(f"strutlab.{_LATER[name]}"), name)


def __dir__() -> list[str]:
    return __all__
