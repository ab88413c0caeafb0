"""Thick and compound cylinders by Lamé's theory. Stress is positive in tension."""

from strutlab.cylinders.cylinder import Cylinder

__all__ = ["Cylinder"]
