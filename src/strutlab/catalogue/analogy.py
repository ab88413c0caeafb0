"""The column analogy, and the standard results that it gives."""

import sympy as sp

from strutlab.analogy import Frame, Member
from strutlab.analogy.theory import derive_analogy
from strutlab.catalogue.registry import entry
from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.symbols.registry import named
from strutlab.core.values import Input
from strutlab.loads import LinearLoad, PointLoad, SideLoad, UniformLoad

a, h, f = named("a"), named("h"), named("f")
_BENDING = "Elastic bending only"
_UNIFORM = "Uniform {EI}; sagging positive"


def _fixed(*members: Member, **nodes: tuple[sp.Expr | int, sp.Expr | int]) -> Frame:
    return Frame(nodes, members, {members[0].start: "fixed", members[-1].end: "fixed"})


def _beam(*loads: SideLoad, EI: Input = S.EI) -> Frame:
    return _fixed(Member("A", "B", EI, loads), A=(0, 0), B=(S.L, 0))


@entry(
    "column-analogy",
    "The column analogy",
    "analogy",
    "M M_i",
    _BENDING,
    key={
        "Ixx": "second moments and product of area of the analogous column",
        "Iyy": "second moments and product of area of the analogous column",
        "Ixy": "second moments and product of area of the analogous column",
        "Mxx": "moments of the load on the analogous column",
        "Myy": "moments of the load on the analogous column",
    },
)
def column_analogy() -> Derivation:
    return derive_analogy()


@entry(
    "fixed-end-point-load",
    "Fixed-end moments under a point load",
    "analogy",
    "M_A M_B",
    _UNIFORM,
    key={"a": "distance from A to the load"},
)
def point_load() -> Derivation:
    return _beam(PointLoad(S.W, at=a)).analogy()


@entry("fixed-end-uniform-load", "Fixed-end moments under a uniform load", "analogy", "M_A M_B", _UNIFORM)
def uniform_load() -> Derivation:
    return _beam(UniformLoad(S.w)).analogy()


@entry(
    "fixed-end-half-span-load",
    "Fixed-end moments with half the span loaded",
    "analogy",
    "M_A M_B",
    "The half next to A; sagging positive",
)
def half_span_load() -> Derivation:
    return _beam(UniformLoad(S.w, end=S.L / 2)).analogy()


@entry(
    "fixed-end-triangular-load",
    "Fixed-end moments under a triangular load",
    "analogy",
    "M_A M_B",
    "Zero at A and {w} at B; sagging positive",
)
def triangular_load() -> Derivation:
    return _beam(LinearLoad(0, S.w)).analogy()


@entry("beam-stiffness", "Stiffness and carry-over of a uniform beam", "analogy", "stiffness_A carry_over_AB", _UNIFORM)
def beam_stiffness(convention: str = "sagging") -> Derivation:
    return _beam().stiffness(convention)


@entry(
    "stepped-beam-stiffness",
    "Stiffness and carry-over of a stepped beam",
    "analogy",
    "stiffness_A carry_over_AB",
    "Each end quarter is {rigidity_ratio} times as rigid as the middle; sagging positive",
)
def stepped_beam_stiffness(convention: str = "sagging") -> Derivation:
    ends = S.rigidity_ratio * S.EI
    return _beam(EI={0: ends, S.L / 4: S.EI, 3 * S.L / 4: ends}).stiffness(convention)


@entry(
    "portal-frame",
    "Fixed portal frame under a uniform load",
    "analogy",
    "M_A M_B H_A",
    "A is a foot and B a knee; uniform {EI}; bending only",
    key={"h": "height of the frame"},
)
def portal_frame() -> Derivation:
    members = Member("A", "B"), Member("B", "C", loads=UniformLoad(S.w)), Member("C", "D")
    return _fixed(*members, A=(0, 0), B=(0, h), C=(S.L, h), D=(S.L, 0)).analogy()


@entry(
    "parabolic-arch",
    "Fixed parabolic arch under a point load",
    "analogy",
    "M_A M_B H_A",
    "The rigidity is {EI} times the secant of the slope; bending only",
    key={"a": "distance from A to the load", "f": "rise of the arch"},
)
def parabolic_arch() -> Derivation:
    arch = Member("A", "B", vertical=PointLoad(S.W, at=a), shape="parabola", rise=f, secant=True)
    return _fixed(arch, A=(0, 0), B=(S.L, 0)).analogy()


@entry(
    "ring",
    "Ring squeezed by two opposite loads",
    "analogy",
    "M_A M_B dy_C",
    "Thin and uniform; loaded at A and C, with B between",
    key={"R": "radius of the ring", "dy_C": "shortening of the loaded diameter"},
)
def ring() -> Derivation:
    nodes = {"A": (0, S.R), "B": (S.R, 0), "C": (0, -S.R), "D": (-S.R, 0)}
    arcs = [Member(start, end, radius=S.R) for start, end in zip("ABCD", "BCDA", strict=True)]
    return Frame(nodes, arcs, forces={"A": (0, -S.W), "C": (0, S.W)}).analogy()
