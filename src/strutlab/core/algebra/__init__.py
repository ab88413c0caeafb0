"""Exact algebra that stays fast and readable."""

from strutlab.core.algebra.calculus import derivative, integral
from strutlab.core.algebra.equations import as_equation, factors
from strutlab.core.algebra.forms import collect, tidy
from strutlab.core.algebra.ring import Ring
from strutlab.core.algebra.writing import size

__all__ = ["Ring", "as_equation", "collect", "derivative", "factors", "integral", "size", "tidy"]
