import strutlab as sl
from strutlab.homework import Slip, define

define(
    "shelf-prop",
    "A shelf prop",
    "A pin-ended prop is {b} by {d} in section and {L} long. With $E$ = {E}, at what load does it buckle?",
    numbers={"b": "20 to 30 by 1 mm", "d": "45 to 80 by 5 mm", "L": "1.2 to 2.4 by 0.1 m", "E": "200 GPa"},
    model=lambda b, d, L, E, axis="minor": sl.Column(length=L, E=E, section=sl.Rectangle(b, d), axis=axis).buckling(),
    find="P_cr",
    slips=[Slip("This is the load about the strong axis.", axis="major")],
    points=2,
)

define(
    "mast-formula",
    "A mast",
    "Find the critical load of a mast of height $L$ and rigidity $EI$, fixed at its foot.",
    model=lambda: sl.Column(base="fixed", top="free").buckling(),
    find="P_cr",
    points=3,
)
