"""Thick cylinders."""

import sympy as sp

import strutlab as sl
from strutlab.homework import Slip, define
from strutlab.homework.bank import slips

LECTURE = "13-thick-cylinders"

define(
    "hoop-stress-at-the-bore",
    "The hoop stress in a hydraulic cylinder",
    """A hydraulic cylinder is {d_inner} in inside diameter and {d_outer} outside. The oil is at {p}. Find the greatest
    hoop stress, with tension positive.""",
    numbers={"d_inner": "80 to 120 by 10 mm", "d_outer": "150 to 200 by 10 mm", "p": "25 to 50 by 5 MPa"},
    model=lambda d_inner, d_outer, p, thin=False: (
        sl.derive("thin-wall", d_inner=d_inner, wall=(d_outer - d_inner) / 2, p_inner=p)
        if thin
        else sl.Cylinder(diameters=[d_inner, d_outer]).stresses(inner=p)
    ),
    find="hoop_max",
    slips=[
        Slip("This is the hoop stress at the outside, where it is least.", find="hoop_outer"),
        Slip("This is the thin-wall formula, and the wall is too thick for it.", find="hoop_thin", thin=True),
    ],
    lecture=LECTURE,
    points=2,
)

define(
    "wall-of-a-pipe",
    "How thick must the pipe be?",
    """A pipe with a bore {D} in diameter carries water at {p}. The hoop stress must nowhere exceed {limit}. Use
    Lamé's equations to find the least thickness of the wall.""",
    numbers={"D": "150 to 300 by 25 mm", "p": "10 to 16 by 1 MPa", "limit": "35 to 50 by 5 MPa"},
    model=lambda D, p, limit, stress="hoop_max": (
        sl.derive("thin-wall", d_inner=D, p_inner=p)
        if stress == "hoop_thin"
        else sl.Cylinder(diameters=D, thickness=[None]).stresses(inner=p)
    ).solve("wall", **{stress: limit}),
    find="wall",
    slips=[
        slips.RADIUS_FOR_DIAMETER,
        Slip("This is the thin-wall formula, and the wall is too thick for it.", stress="hoop_thin"),
    ],
    lecture=LECTURE,
    points=3,
)

define(
    "shrink-fit-pressure",
    "The pressure in a shrink fit",
    """A steel hoop is shrunk on to a steel tube. The bore is {d_inner} in diameter, the junction {d_junction} and the
    outside {d_outer}. Before fitting, the two diameters at the junction differ by {misfit}. With $E$ = {E}, find the
    contact pressure.""",
    numbers={
        "d_inner": "100 to 120 by 10 mm",
        "d_junction": "150 to 180 by 10 mm",
        "d_outer": "210 to 250 by 10 mm",
        "misfit": "0.06 to 0.12 by 0.01 mm",
        "E": "200 or 210 GPa",
    },
    model=lambda d_inner, d_junction, d_outer, misfit, E: sl.Cylinder(
        diameters=[d_inner, d_junction, d_outer], interference=misfit / 2, E=E
    ).stresses(),
    find="contact_1",
    slips=[Slip("The misfit of the diameters has been used as that of the radii.", misfit=lambda misfit: 2 * misfit)],
    lecture=LECTURE,
    points=3,
)

define(
    "compound-cylinder",
    "A compound cylinder at work",
    """One steel tube is shrunk on to another. The radii are {r_inner} at the bore, {r_junction} at the junction and
    {r_outer} outside, and the fit leaves a contact pressure of {contact}. Fluid at {p} is then let in. Find the hoop
    stress at the bore, with tension positive.""",
    numbers={
        "r_inner": "70 to 90 by 5 mm",
        "r_junction": "110 to 125 by 5 mm",
        "r_outer": "145 to 170 by 5 mm",
        "contact": "5 to 8 by 1 MPa",
        "p": "80 to 110 by 5 MPa",
    },
    model=lambda r_inner, r_junction, r_outer, contact, p: sl.Cylinder(
        radii=[r_inner, r_junction, r_outer], contact=[contact]
    ).stresses(inner=p),
    find="hoop_inner",
    slips=[
        Slip("This is from the fluid alone. Add the stress left by the fit.", find="working_hoop_inner_1"),
        Slip("This is from the fit alone. Add the stress from the fluid.", find="fit_hoop_inner_1"),
        Slip("This is at the inner face of the outer tube, not at the bore.", find="hoop_inner_2"),
    ],
    lecture=LECTURE,
    points=5,
)

define(
    "derive-hoop-stress",
    "Derive the hoop stress at the bore",
    r"""A thick tube with radii $r_i$ and $r_o$ holds a pressure $p$, with none outside. From Lamé's equations,
    $\sigma_\theta = a + b/r^2$ and $\sigma_r = a - b/r^2$, derive the hoop stress at the bore (type `r_i`, `r_o`
    and `p`).""",
    model=lambda: sl.Cylinder().stresses(inner=sp.Symbol("p", positive=True)),
    find="hoop_inner",
    slips=[Slip("This is the hoop stress at the outside.", find="hoop_outer")],
    lecture=LECTURE,
    points=3,
)
