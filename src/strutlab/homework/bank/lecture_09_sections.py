"""Sections and built-up columns."""

import strutlab as sl
from strutlab.homework import Slip, define
from strutlab.homework.bank import slips

LECTURE = "09-sections"

CHANNEL = "an area of {A}, $I_{xx}$ = {Ixx} and $I_{yy}$ = {Iyy}, and its centroid is {back} from the back of its web"
CHANNEL_SIZES = {
    "A": "3400 to 3800 by 100 mm2",
    "Ixx": "20 to 23 by 0.5 x 10^6 mm4",
    "Iyy": "1.4 to 1.7 by 0.1 x 10^6 mm4",
    "back": "20 to 23 by 1 mm",
}

define(
    "least-radius-of-a-box",
    "The least radius of gyration of a box",
    """A rectangular hollow section is {b} wide and {d} deep overall, with square corners and a wall {t} thick. Find
    its least radius of gyration.""",
    numbers={"b": "60 to 100 by 10 mm", "d": "120 to 200 by 20 mm", "t": "5 to 10 by 1 mm"},
    model=lambda b, d, t: sl.Box(b, d, t).properties(),
    find="r_min",
    slips=[
        Slip("This is about the strong axis. The least radius is about the weak one.", find="r_max"),
        Slip("The hole is smaller than the outside by two walls each way, not one.", t=lambda t: t / 2),
    ],
    lecture=LECTURE,
    points=2,
)

define(
    "second-moment-of-a-tee",
    "The second moment of a tee",
    """A tee is {d} deep overall. Its flange is {b} wide and {t_f} thick, and its web is {t_w} thick. Find the second
    moment of area about the axis through the centroid that is parallel to the flange.""",
    numbers={
        "d": "140 to 200 by 10 mm",
        "b": "100 to 150 by 10 mm",
        "t_f": "12 to 20 by 2 mm",
        "t_w": "8 or 10 or 12 mm",
    },
    model=lambda d, b, t_f, t_w: sl.Tee(b, d, flange=t_f, web=t_w).properties(),
    find="Ixx",
    slips=[slips.NO_PARALLEL_AXIS, Slip("This is about the other axis, which runs along the web.", find="Iyy")],
    lecture=LECTURE,
    points=3,
)

define(
    "equally-strong-channels",
    "Two channels, equally strong both ways",
    f"""Two like channels are laced together back to back. Each has {CHANNEL}. What clear gap between the backs makes
    the column equally strong about both axes?""",
    numbers=CHANNEL_SIZES,
    model=lambda A, Ixx, Iyy, back: (
        sl.Tabulated(A=A, Ixx=Ixx, Iyy=Iyy, left=back, name="channel")
        .pair(gap=sl.symbols.gap)
        .properties()
        .solve("gap", Ixx="Iyy")
    ),
    find="gap",
    slips=[
        Slip("This is the distance between the centroids, not the clear gap between the backs.", find="spacing"),
        Slip("The parallel-axis term is lost for one of the two channels.", A=lambda A: A / 2),
    ],
    lecture=LECTURE,
    points=3,
)

define(
    "built-up-stanchion",
    "A built-up stanchion",
    rf"""A pin-ended stanchion {{L}} long is made of two like channels, back to back and {{gap}} apart, laced to act as
    one. Each has {CHANNEL}. Use Rankine's formula, with $\sigma_c$ = {{sigma_c}} and $a$ = {{a}}, to find the safe load
    with a safety factor of {{F}}.""",
    numbers={
        **CHANNEL_SIZES,
        "L": "4.5 to 6.5 by 0.5 m",
        "gap": "30 to 60 by 10 mm",
        "sigma_c": "320 MPa",
        "a": "1/7500",
        "F": "3 or 3.5 or 4",
    },
    model=lambda A, Ixx, Iyy, back, L, gap, sigma_c, a, F, axis="minor": sl.Column(
        length=L, section=sl.Tabulated(A=A, Ixx=Ixx, Iyy=Iyy, left=back, name="channel").pair(gap=gap), axis=axis
    ).strength("rankine", sigma_c=sigma_c, a=a, safety_factor=F),
    find="P_safe",
    slips=[slips.NO_SAFETY_FACTOR, slips.STRONG_AXIS, slips.NO_PARALLEL_AXIS, slips.ONE_LEFT_OUT],
    lecture=LECTURE,
    points=5,
)
