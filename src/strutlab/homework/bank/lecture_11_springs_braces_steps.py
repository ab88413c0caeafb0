"""Springs, braces and steps."""

import math

import strutlab as sl
from strutlab.homework import Slip, define
from strutlab.homework.bank import slips

LECTURE = "11-springs-braces-steps"

define(
    "braced-at-mid-height",
    "A brace at mid-height",
    """A pin-ended column {L} long has a rigidity of {EI}. A rigid brace stops its middle from moving sideways, but
    lets it turn. Find the critical load in the plane of the brace.""",
    numbers={"L": "8 to 11 by 0.25 m", "EI": "200 to 400 by 25 kN m2"},
    model=lambda L, EI, braced=True, rotational=0: sl.Column(
        length=L, EI=EI, braces=[sl.Brace(at=L / 2, rotational=rotational)] * braced
    ).buckling(),
    find="P_cr",
    slips=[
        Slip("This is the load without the brace.", braced=False),
        Slip("The wrong K: the brace does not stop the column from turning.", rotational=math.inf),
    ],
    lecture=LECTURE,
)

define(
    "stiffness-for-full-bracing",
    "How stiff must a brace be?",
    """A pin-ended column is {L} long, with $I$ = {I} and $E$ = {E}. A spring holds it sideways at mid-height. Find the
    least stiffness of the spring that makes it as good as a rigid brace.""",
    numbers={"L": "8 to 11 by 0.25 m", "I": "1 to 2 by 0.1 x 10^6 mm4", "E": "200 or 210 GPa"},
    model=lambda L, I, E: sl.derive("braced", L=L, I=I, E=E),
    find="kappa_full",
    slips=[Slip("Half the length has been used in a formula that needs all of it.", L=lambda L: L / 2)],
    lecture=LECTURE,
    points=3,
)

define(
    "post-on-a-soft-footing",
    "A post on a soft footing",
    """A post {L} high, with a rigidity of {EI}, is free at its top. Its footing cannot slide, but turns against a
    stiffness of {mu}. Set up the buckling condition, solve it by trial, and find the critical load.""",
    numbers={"L": "3 to 4.5 by 0.5 m", "EI": "600 to 1000 by 100 kN m2", "mu": "400 to 1000 by 100 kN m/rad"},
    model=lambda L, EI, mu, base=None: sl.Column(
        length=L, EI=EI, base=base or sl.Support(lateral=math.inf, rotational=mu), top="free"
    ).buckling(),
    find="P_cr",
    slips=[
        Slip("The wrong K: this is for a footing that does not turn at all.", base="fixed"),
        Slip("This treats the post as rigid. It bends as well as tilting.", EI=lambda EI: 1e4 * EI),
    ],
    lecture=LECTURE,
    points=4,
)

define(
    "stepped-mast",
    "A mast in two parts",
    """A mast is fixed at its base and free at its top. The lower {L_1} has $I$ = {I_1}, and the upper {L_2} has $I$ =
    {I_2}. With $E$ = {E}, find the load at the top that makes it buckle.""",
    numbers={
        "L_1": "2.5 to 3.5 by 0.5 m",
        "I_1": "8 to 12 by 1 x 10^6 mm4",
        "L_2": "2.5 to 3.5 by 0.5 m",
        "I_2": "2 to 4 by 0.5 x 10^6 mm4",
        "E": "200 GPa",
    },
    model=lambda L_1, I_1, L_2, I_2, E: sl.Column(
        E=E, segments=[sl.Segment(L_1, I=I_1), sl.Segment(L_2, I=I_2)], base="fixed", top="free"
    ).buckling(),
    find="P_cr",
    slips=[
        Slip("This gives the whole mast the section of its upper part.", I_1=lambda I_2: I_2),
        Slip("This gives the whole mast the section of its lower part.", I_2=lambda I_1: I_1),
        Slip("The two sections have changed places.", I_1=lambda I_2: I_2, I_2=lambda I_1: I_1),
    ],
    lecture=LECTURE,
    points=5,
)

define(
    "derive-sway-column",
    "Derive the load of a column that sways",
    r"""A column of length $L$ and rigidity $EI$ is fixed at its base. A stiff beam stops its top from turning, with a
    moment $M_0$, but lets it sway by $\delta$. Derive the critical load in terms of $E$, $I$ and $L$.""",
    model=lambda base="fixed", top="guided": sl.Column(base=base, top=top).buckling(),
    find="P_cr",
    slips=[slips.FIXED_ENDS, slips.CANTILEVER],
    lecture=LECTURE,
    points=3,
)
