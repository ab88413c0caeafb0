"""Exact algebra that stays fast and readable."""

from strutlab.core.algebra.calculus import derivative
from strutlab.core.algebra.forms import as_equation, collect, factors, size, tidy
from strutlab.core.algebra.ring import Ring

__all__ = ["Ring", "as_equation", "collect", "derivative", "factors", "size", "tidy"]
