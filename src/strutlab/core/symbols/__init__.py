"""One SymPy symbol per quantity, each under its Python name.

>>> from strutlab import symbols
>>> symbols.P / symbols.A
P/A
>>> symbols.meaning(symbols.c)
'distance to the extreme fibre'
"""

from importlib import import_module as _import_module

import sympy as _sp

from strutlab.core.errors import unknown_name as _unknown_name
from strutlab.core.symbols import registry as _registry

for _topic in ("members", "cross_sections", "materials", "frames", "tubes"):
    _import_module(f"{__name__}.{_topic}")

__all__ = list(_registry.SYMBOLS)


def meaning(symbol: _sp.Symbol) -> str:
    """What one of these symbols stands for, in words."""
    found = _registry.meaning_of(str(symbol))
    if found is None:
        raise _unknown_name("symbol", symbol, _registry.SYMBOLS)
    return found.text


def __getattr__(name: str) -> _sp.Symbol:
    if name not in _registry.SYMBOLS:
        raise AttributeError(str(_unknown_name("symbol", name, _registry.SYMBOLS)))
    return _registry.SYMBOLS[name]


def __dir__() -> list[str]:
    return [*__all__, "meaning"]
