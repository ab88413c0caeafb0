"""Thick cylinders."""

from strutlab.catalogue.registry import entry
from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.symbols.registry import indexed
from strutlab.core.values import Input
from strutlab.cylinders import Cylinder
from strutlab.cylinders.stresses import stresses
from strutlab.cylinders.thin_wall import thin_wall_error

_ELASTIC = "Elastic, far from the ends, with tension positive"


@entry("lame", "Lamé's equations for a thick cylinder", "cylinders", "hoop radial axial", _ELASTIC)
def lame(
    r_inner: Input = None,
    r_outer: Input = None,
    p_inner: Input = S.p_inner,
    p_outer: Input = S.p_outer,
    E: Input = None,
    nu: Input = None,
    ends: str = "closed",
) -> Derivation:
    tube = Cylinder([r_inner, r_outer], E=E, nu=nu, ends=ends)
    return stresses(tube._loaded(p_inner, p_outer), from_first_principles=True)


@entry(
    "thin-wall",
    "The error of the thin-wall formula",
    "cylinders",
    "hoop_thin error",
    "Pressure in the bore only",
    key={"hoop_thin": "hoop stress by the thin-wall formula"},
)
def _thin_wall(d_inner: Input = None, wall: Input = None, p_inner: Input = None) -> Derivation:
    return thin_wall_error(d_inner, wall, p_inner)


@entry("shrink-fit", "Shrink fit of two tubes of one material", "cylinders", "contact_1", "{interference} is radial")
def shrink_fit(interference: Input = None, E: Input = S.E) -> Derivation:
    return Cylinder([None] * 3, interference=[interference], E=E).stresses()


@entry("shrink-fit-two-materials", "Shrink fit of two materials", "cylinders", "contact_1", "{interference} is radial")
def shrink_fit_two_materials() -> Derivation:
    moduli, ratios = ([indexed(each, k) for k in (1, 2)] for each in (S.E, S.nu))
    return Cylinder([None] * 3, interference=[None], E=moduli, nu=ratios).stresses()


@entry(
    "compound-cylinder",
    "Compound cylinder under pressure",
    "cylinders",
    "hoop_inner_1 hoop_inner_2",
    "One material; tube 1 is inside; subscript f is for the fit and w for the working pressure",
    key={
        "hoop_inner_1": "hoop stress at the inner face of a tube",
        "hoop_inner_2": "hoop stress at the inner face of a tube",
    },
)
def compound_cylinder(p_inner: Input = S.p_inner, p_outer: Input = 0) -> Derivation:
    return Cylinder([None] * 3).stresses(p_inner, p_outer)
