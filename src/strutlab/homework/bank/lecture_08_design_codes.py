"""Design codes."""

import strutlab as sl
from strutlab.homework import Slip, define
from strutlab.homework.bank import slips

LECTURE = "08-design-codes"

STRONG_AXIS = Slip(slips.STRONG_AXIS.message, axis="x")

define(
    "eurocode-resistance",
    "Buckling resistance to EN 1993-1-1",
    r"""A pin-ended H-section column {L} long has an area of {A}, and radii of gyration of {rx} and {ry}. Take $f_y$ =
    {f_y}, $E$ = {E}, buckling curve c ($\alpha = 0.49$) and $\gamma_{M1} = 1$. Find its design resistance to flexural
    buckling about the weak axis.""",
    numbers={
        "L": "3.5 to 6 by 0.25 m",
        "A": "9200 to 11400 by 200 mm2",
        "rx": "110 or 112 mm",
        "ry": "64 to 66 by 1 mm",
        "f_y": "235 or 275 or 355 MPa",
        "E": "210 GPa",
    },
    model=lambda L, A, rx, ry, f_y, E, axis="y", curve="c": sl.Column(
        length=L, E=E, section=sl.Tabulated(A=A, rx=rx, ry=ry), axis=axis
    ).strength("en1993", f_y=f_y, curve=curve),
    find="P_design",
    slips=[
        STRONG_AXIS,
        Slip("This is on buckling curve b, not c.", curve="b"),
        Slip("This is the squash load. Reduce it by the factor for buckling.", L=lambda L: L / 1000),
    ],
    lecture=LECTURE,
    points=3,
)

define(
    "aisc-braced-column",
    "A braced column to AISC 360",
    r"""A pin-ended wide-flange column {L} long has an area of {A}, $r_x$ = {rx} and $r_y$ = {ry}. A brace at
    mid-height holds it against buckling about the $y$ axis only. With $F_y$ = {f_y} and $E$ = {E}, find its design
    strength by LRFD ($\phi = 0.90$).""",
    numbers={
        "L": "24 to 34 by 2 ft",
        "A": "20 to 26 by 1 in2",
        "rx": "6 to 6.2 by 0.1 in",
        "ry": "3.6 or 3.7 in",
        "f_y": "36 or 50 ksi",
        "E": "29000 ksi",
    },
    model=lambda L, A, rx, ry, f_y, E, axis=None, method="lrfd", braced="y": sl.Column(
        length=L, E=E, section=sl.Tabulated(A=A, rx=rx, ry=ry), braces={braced: [sl.Brace(at=L / 2)]}, axis=axis
    ).strength("aisc360", f_y=f_y, method=method),
    find="P_design",
    slips=[
        Slip("This is about the braced axis. Compare KL/r about both axes: the larger governs.", axis="y"),
        Slip("This leaves out the brace, which halves the length about the y axis.", braced="x"),
        Slip("A unit is lost: the length is in feet, but the radii are in inches.", L=lambda L: L / 12),
        Slip("This is the allowable strength (ASD), not the design strength (LRFD).", method="asd"),
    ],
    lecture=LECTURE,
    points=4,
)

define(
    "permissible-stress",
    "A permissible stress to IS 800:1984",
    r"""A steel strut has a slenderness ratio of {slenderness}. With $f_y$ = {f_y} and $E$ = {E}, find its permissible
    stress $0.6\,\sigma_E f_y/(\sigma_E^n + f_y^n)^{1/n}$, where $\sigma_E$ is Euler's stress and $n = 1.4$.""",
    numbers={"slenderness": "60 to 180 by 5", "f_y": "250 or 300 or 340 MPa", "E": "200 GPa"},
    model=lambda slenderness, f_y, E: sl.derive("is800-1984", slenderness=slenderness, f_y=f_y, E=E),
    find="sigma_design",
    slips=[Slip("This is Euler's stress, which the formula goes on to combine with the yield stress.", find="sigma_E")],
    lecture=LECTURE,
    points=2,
)

define(
    "short-concrete-column",
    "A short reinforced concrete column",
    r"""A short column with a gross area of {A} holds {A_sc} of longitudinal steel. With $f_{ck}$ = {f_ck} and $f_y$ =
    {f_y}, find the factored load $0.4 f_{ck} A_c + 0.67 f_y A_{sc}$ that it can carry, where $A_c$ is the area of the
    concrete alone.""",
    numbers={
        "A": "90000 or 105000 or 120000 mm2",
        "A_sc": "2400 to 3600 by 200 mm2",
        "f_ck": "25 to 40 by 5 MPa",
        "f_y": "415 or 500 MPa",
    },
    model=lambda A, A_sc, f_ck, f_y: sl.derive("concrete-limit-state", A=A, A_sc=A_sc, f_ck=f_ck, f_y=f_y),
    find="P_design",
    slips=[Slip("The area of the concrete is the gross area less that of the steel.", A=lambda A, A_sc: A + A_sc)],
    lecture=LECTURE,
    tolerance=0.005,
)
