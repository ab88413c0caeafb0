"""Sections and short columns."""

from strutlab.catalogue.registry import entry
from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.values import Input
from strutlab.sections import Circle, Rectangle, Tube, dam, theory

_SHORT = "Short elastic column"


@entry(
    "parallel-axis",
    "The parallel-axis theorem",
    "sections",
    "Ixx_new Ixy_new",
    "{Ixx} and {Ixy} about the centroid",
    key={
        "Ixx_new": "second moment and product of area about the new axes",
        "Ixy_new": "second moment and product of area about the new axes",
    },
)
def parallel_axis() -> Derivation:
    return theory.parallel_axes()


@entry("principal-axes", "Principal axes", "sections", "I_max I_min theta_p", "Axes through the centroid")
def principal_axes() -> Derivation:
    return theory.principal_axes()


@entry(
    "eccentric-stress",
    "Stress under an eccentric load",
    "sections",
    "#2 a b c",
    f"{_SHORT}; axes through the centroid",
    key={
        "plane_a": "sigma_0: stress at the centroid",
        "plane_b": "g_x: rise in stress along x",
        "plane_c": "g_y: rise in stress along y",
    },
)
def eccentric_stress() -> Derivation:
    return theory.stress_formula()


@entry(
    "masonry-pier",
    "Rectangular pier under an eccentric load",
    "sections",
    "sigma_max sigma_min",
    f"{_SHORT}, uncracked",
)
def masonry_pier(b: Input = S.b, d: Input = S.d, P: Input = S.P, ex: Input = S.ex, ey: Input = S.ey) -> Derivation:
    return Rectangle(b, d).stress(P, ex=ex, ey=ey)


@entry("kern-rectangle", "The kern of a rectangle: the middle third", "sections", "ex_max ey_max area", _SHORT)
def kern_rectangle(b: Input = S.b, d: Input = S.d) -> Derivation:
    return Rectangle(b, d).kern()


@entry("kern-circle", "The kern of a circle: the middle quarter", "sections", "radius area", _SHORT)
def kern_circle(D: Input = S.D) -> Derivation:
    return Circle(D).kern()


@entry("kern-tube", "The kern of a tube", "sections", "radius", _SHORT, key={"d": "D_i: inner diameter"})
def kern_tube(D: Input = S.D, d: Input = S.d) -> Derivation:
    return Tube(D, d).kern()


@entry(
    "gravity-dam",
    "The base of a gravity dam",
    "sections",
    "e sigma_toe sigma_heel",
    "Vertical wet face; no uplift; base uncracked",
    key={"base": "B: width of the base"},
)
def gravity_dam() -> Derivation:
    return dam.gravity_dam()
