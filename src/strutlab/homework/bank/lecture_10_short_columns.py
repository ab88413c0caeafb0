"""Short columns and the kern."""

import strutlab as sl
from strutlab.homework import Slip, define

LECTURE = "10-short-columns"

define(
    "pier-with-offset-load",
    "A pier loaded off both axes",
    """A short pier is {b} wide and {d} deep in plan. A load of {P} acts {ex} from the centre in the direction of the
    width, and {ey} from it in the direction of the depth. Find the least stress at any corner, with compression
    positive and tension negative. Take the pier as uncracked, and leave out its weight.""",
    numbers={
        "b": "800 to 1000 by 50 mm",
        "d": "450 to 600 by 50 mm",
        "P": "300 to 600 by 50 kN",
        "ex": "130 to 180 by 10 mm",
        "ey": "60 to 90 by 10 mm",
    },
    model=lambda b, d, P, ex, ey: sl.Rectangle(b, d).stress(P, ex=ex, ey=ey),
    find="sigma_min",
    slips=[
        Slip("This is the greatest stress, at the corner nearest the load.", find="sigma_max"),
        Slip("The offset along the depth has been left out.", ey=lambda ey: 0 * ey),
        Slip("The offset along the width has been left out.", ex=lambda ex: 0 * ex),
        Slip("Each moment has been taken about the wrong axis.", ex=lambda ey: ey, ey=lambda ex: ex),
    ],
    lecture=LECTURE,
    points=3,
)

define(
    "kern-of-a-chimney",
    "The kern of a chimney",
    """A round brick chimney is {D} in outside diameter and {d} inside. How far from the centre may the resultant load
    on its base act, if there is to be no tension?""",
    numbers={"D": "2.4 to 3.4 by 0.1 m", "d": "1.4 to 1.9 by 0.1 m"},
    model=lambda D, d: sl.Tube(D, d).kern(),
    find="radius",
    slips=[
        Slip("This is the diameter of the kern. The question asks for its radius.", find="diameter"),
        Slip("This is for a solid circle. The hole makes the kern larger.", d=lambda d: d / 1e6),
        Slip("Radii have been put into a formula that needs diameters.", D=lambda D: D / 2, d=lambda d: d / 2),
    ],
    lecture=LECTURE,
    points=2,
)

define(
    "toe-of-a-dam",
    "The toe of a gravity dam",
    """A masonry dam is {height} high, {crest} wide at the top and {base} wide at the base. Its wet face is vertical
    and its dry face is straight. The water is {water} deep. Masonry weighs {masonry} and water {fluid}. Leave out
    uplift, and find the compressive stress at the toe, the dry edge of the base.""",
    numbers={
        "height": "15 or 15.5 m",
        "crest": "1.5 to 2.5 by 0.5 m",
        "base": "9.6 to 10.4 by 0.2 m",
        "water": "14 to 14.5 by 0.25 m",
        "masonry": "22 or 23 or 24 kN/m3",
        "fluid": "9.81 kN/m3",
    },
    model=lambda height, crest, base, water, masonry, fluid: sl.derive(
        "gravity-dam", height=height, crest=crest, base=base, water=water, gamma_masonry=masonry, gamma_water=fluid
    ),
    find="sigma_toe",
    slips=[
        Slip("This is the stress at the heel, the wet edge of the base.", find="sigma_heel"),
        Slip("This is for water up to the top of the dam.", water=lambda height: height),
    ],
    lecture=LECTURE,
    points=5,
)

define(
    "derive-middle-quarter",
    "Derive the kern of a circle",
    """A short column has a solid round section of diameter $D$. Derive the greatest distance from the centre at which
    a thrust can act without causing tension.""",
    model=lambda: sl.Circle().kern(),
    find="radius",
    slips=[Slip("This is the diameter of the kern. The question asks for its radius.", find="diameter")],
    lecture=LECTURE,
    points=2,
)
