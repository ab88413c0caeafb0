"""Sketches, plots and sliders, made from models and derivations."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from strutlab.draw.plots import plot
    from strutlab.draw.sketches import sketch
    from strutlab.draw.sliders import explore

__all__ = ["explore", "plot", "sketch"]

_HOME_OF = {"sketch": "sketches", "plot": "plots", "explore": "sliders"}


def __getattr__(name: str) -> Any:
    if name not in _HOME_OF:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOME_OF[name]}"), name)
