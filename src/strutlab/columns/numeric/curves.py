"""A quantity along a column, held as one power series for each short stretch, and its true peaks."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.polynomial import polynomial
from numpy.typing import ArrayLike, NDArray

Array = NDArray[Any]

TERMS = 20
"""No stretch spans more than a radian, so this many terms sum the exact solution to the last digit."""

_POWERS = np.arange(TERMS)
_SAMPLES = np.linspace(0, 1, 9)[:, None] ** _POWERS


@dataclass(frozen=True)
class Curve:
    """`series[i]` is in powers of `(x - starts[i]) / lengths[i]`."""

    starts: Array
    lengths: Array
    series: Array

    def __call__(self, x: ArrayLike, side: str = "left") -> Array:
        """The values at some heights. At a jump they are those just below, unless `side` is "right"."""
        x = np.asarray(x, dtype=float)
        slack = 1e-14 * (self.starts[-1] + self.lengths[-1]) * (1 if side == "right" else -1)
        index = np.clip(np.searchsorted(self.starts, x + slack) - 1, 0, None)
        t = (x - self.starts[index]) / self.lengths[index]
        return np.asarray(polynomial.polyval(t, np.moveaxis(self.series[index], -1, 0), tensor=False))

    def derivative(self) -> "Curve":
        return replace(self, series=np.roll(self.series * _POWERS, -1, axis=1) / self.lengths[:, None])

    def scaled(self, factor: ArrayLike, shift: ArrayLike = 0.0) -> "Curve":
        """`factor * curve + shift`, where each may differ from stretch to stretch."""
        series = self.series * np.asarray(factor)[..., None]
        series[:, 0] += shift
        return replace(self, series=series)

    def greatest(self, floor: float = -np.inf) -> tuple[float, float]:
        """The greatest value, and the lowest height at which the curve takes it. Below `floor`, it is only rough."""
        samples = self.series @ _SAMPLES.T
        noise = 1e-13 * float(abs(samples).max())
        best = float(samples.max())
        index, sample = divmod(int(np.argmax(samples >= best - noise)), samples.shape[1])
        where = float(self.starts[index] + self.lengths[index] * sample / 8)
        # Between samples an eighth apart, the curve can rise by no more than its curvature allows.
        bounds = samples.max(axis=1) + abs(self.series) @ (_POWERS * (_POWERS - 1)) / 512
        for index in np.flatnonzero((bounds > best + noise) & (bounds >= floor)).tolist():
            for t in _turning_points(self.series[index]):
                value = float(self.series[index] @ t**_POWERS)
                if value > best + noise:
                    best, where = value, float(self.starts[index] + self.lengths[index] * t)
        return best, where

    def rough_size(self) -> float:
        """The greatest magnitude among a few samples, which the true peak can only exceed."""
        return float(abs(self.series @ _SAMPLES.T).max())

    def peak(self) -> tuple[float, float]:
        """The value of greatest magnitude, with its sign, and its height."""
        floor = self.rough_size()
        (high, high_at), (low, low_at) = self.greatest(floor), self.scaled(-1.0).greatest(floor)
        if abs(high - low) <= 1e-11 * high:
            return (high, high_at) if high_at <= low_at else (-low, low_at)
        return (high, high_at) if high > low else (-low, low_at)


def _turning_points(series: Array) -> list[float]:
    slope = (series * _POWERS)[1:]
    if abs(slope[0]) > abs(slope[1:]).sum():  # the slope cannot change sign
        return []
    roots = np.roots(polynomial.polytrim(slope, 1e-11 * abs(slope).max())[::-1])
    near = roots.real[(abs(roots.imag) < 1e-3) & (abs(roots.real - 0.5) < 0.501)]
    polished = []
    for t in near.tolist():
        powers = t ** _POWERS[:-1]
        curvature = float((slope * _POWERS[:-1])[1:] @ powers[:-1])
        step = float(slope @ powers) / curvature if curvature else 0.0
        polished.append(min(max(t - step if abs(step) < 1e-3 else t, 0.0), 1.0))
    return polished
