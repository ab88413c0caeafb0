"""What a section tells a column, and what it refuses."""

import math

import numpy as np
import pytest
import sympy as sp

import strutlab as sl
from strutlab.core.working import Working
from strutlab.sections import describe

S = sl.symbols
JOIST = sl.Tabulated(A=60, Ixx=9000, Iyy=400, width=14, depth=30)


def board(section, index=None):
    work = Working("", section)
    return work, describe(section, work, index)


def test_steps_are_written_on_demand_and_once():
    work, bar = board(sl.Rectangle(30, 50))
    assert (bar.has_one_inertia, bar.axis_name("minor"), work.finish().steps) == (False, "y", ())
    assert [(bar.area, bar.inertia("minor"), bar.fibres("minor")) for _ in "12"] == [(S.A, S.I, (S.c, S.c))] * 2
    assert len(work.finish().steps) == 3
    assert [work.number(each) for each in (S.I, bar.inertia("major"), bar.fibres("x")[0])] == [112500, 312500, 25]


def test_an_empty_table_is_the_symbolic_section():
    work, table = board(sl.Tabulated())
    assert (table.area, table.inertia("minor"), table.fibres("x")) == (S.A, S.I, (S.c, S.c))
    assert work.finish().steps == ()


def test_segments_have_a_suffix():
    _, tube = board(sl.Tube(10, 8), 2)
    assert [each.name for each in (tube.area, tube.inertia("minor"), tube.fibres("y")[0])] == ["A_2", "I_2", "c_2"]


def test_the_order_of_symbolic_sides_is_decided_where_it_can_be():
    assert board(sl.Rectangle(0.4 * S.d, S.d))[1].axis_name("minor") == "y"
    assert board(sl.Rectangle(S.d + S.t, S.d))[1].axis_name("minor") == "x"
    assert board(sl.Rectangle())[1].axis_name("minor") is None
    least = sl.Rectangle().properties().function("I_min")
    assert least(b=np.array([1, 6]), d=np.array([6, 2])) == pytest.approx([0.5, 4])


@pytest.mark.parametrize(("b", "d", "wanted"), [(4, 20, (2, 2)), (40, 3, (3 - 102 / 42, 102 / 42))])
def test_fibres_follow_the_axis_that_the_numbers_make_minor(b, d, wanted):
    work, tee = board(sl.Tee(S.b, S.d, 1, 1))
    for name, distance in zip(("plus", "minus"), tee.fibres("minor"), strict=True):
        work.result(name, distance)
    found = work.finish().given(b=b, d=d)
    assert (found.value("plus"), found.value("minus")) == pytest.approx(wanted)


def test_a_missing_inertia_is_remarked_on_and_never_borrowed():
    work, table = board(sl.Tabulated(A=60, Ixx=9000))
    assert work.number(table.inertia("minor")) == 9000
    assert "governs" in work.finish().remarks[0]
    assert work.number(table.inertia("y")) is None
    assert "I_min" not in sl.Tabulated(A=60, Ixx=9000).properties()


def test_one_c_serves_one_axis():
    work, table = board(sl.Tabulated(A=60, Ixx=9000, Iyy=400, c=7))
    assert table.fibres("minor") == table.fibres("y") == (S.c, S.c)
    assert "about y" in work.finish().remarks[0]
    with pytest.raises(sl.InputError, match="both axes"):
        table.fibres("x")


def test_data_that_no_section_could_have_are_remarked_on():
    assert "Check the data" in sl.Tabulated(A=60, Ixx=9e4, Iyy=400, depth=30).properties().remarks[0]


def test_a_turned_table_exchanges_its_axes():
    found = sl.Tabulated(A=2, rx=3, ry=1, left=1, width=5, depth=8).turned("90 deg").properties()
    assert [found.value(name) for name in ("rx", "Iyy", "c_bottom", "c_top", "c_left")] == [1, 18, 1, 4, 4]


def test_an_angle_cannot_bend_about_x():
    with pytest.raises(sl.InputError, match="not a principal axis"):
        board(sl.Angle(3, 4, 1))[1].inertia("x")
    assert board(sl.Angle(3, 4, 1).pair(gap=1))[1].axis_name("x") == "x"


@pytest.mark.parametrize("tube", [sl.Tube(10, 8), sl.Tube(10, thickness=1), sl.Tube(inner=8, thickness=1)])
def test_any_two_sizes_make_a_tube(tube):
    assert tube.properties()["Ixx"] == sp.pi * (10**4 - 8**4) / 64


def test_a_polygon_of_many_sides():
    step = math.tau / 24
    corners = [(f"{5 + math.cos(n * step):.14f} m", f"{math.sin(-n * step):.14f} m") for n in range(24)]
    polygon, area = sl.Polygon(corners), 12 * math.sin(step)
    found, inertia = polygon.properties(), area * (2 + math.cos(step)) / 12
    assert [found.value(name).to_base_units().m for name in ("A", "x_c", "I_min")] == pytest.approx([area, 5, inertia])
    corner = inertia / area / math.cos(step / 2)
    assert polygon.kern().value("area", "m2").m == pytest.approx(area * corner**2)
    assert found.verify()


def test_a_square_on_its_corner_stays_exact():
    assert sl.Rectangle(S.b, S.b).turned("45 deg").kern()["area"] == S.b**2 / 18


def test_parts_may_touch():
    bars = sl.BuiltUp(sl.Circle(2), sl.Circle(2).at(2), sl.Rectangle(4, 1).at(1, 1.5), holes=sl.Circle(1).at(0.5))
    assert bars.properties().value("A") == pytest.approx(4 + 1.75 * math.pi)
    assert sl.BuiltUp(JOIST, sl.Rectangle(1, 20).at(2), sl.Rectangle(20, 2).at(y=16)).properties().value("A") == 120


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: sl.Tube("80 mm", "10 cm"), "inner diameter"),
        (lambda: sl.Tube(S.D, 2 * S.D), "inner diameter"),
        (lambda: sl.Tube(10, thickness=5), "thickness"),
        (lambda: sl.Tube(10, 8, thickness=1), "two of"),
        (lambda: sl.Rectangle(-1, 2), "width"),
        (lambda: sl.Rectangle("1 m", 2), "plain number"),
        (lambda: sl.ISection(10, 20, 10, 1), "flange"),
        (lambda: sl.Tee(10, 20, 1, 11), "web"),
        (lambda: sl.Angle(10, 20, 10), "thickness"),
        (lambda: sl.Box(10, 20, inner_width=5), "inner_depth"),
        (lambda: sl.Polygon([(0, 0), (3, 1), (3, 0), (0, 2)]), "Sides 1 and 3"),
        (lambda: sl.Polygon([(0, 0), (1, 1), (2, 2)]), "one line"),
        (lambda: sl.Polygon([(0, 0), (1, 1)]), "from 3"),
        (lambda: sl.Polygon([(0, 0), (S.b, S.b), (S.b, 0), (0, 2 * S.b)]), "cross"),
        (lambda: sl.Polygon([]), "from 3"),
        (lambda: sl.Polygon([(0, 0), (1, 1), 3]), "Corner 3"),
        (lambda: sl.Polygon("square"), "points"),
        (lambda: sl.Tabulated(Ixx=4, Iyy=1, Ixy=-2), "Ixy"),
        (lambda: sl.Tabulated(I=4, Ixx=4), "together"),
        (lambda: sl.Tabulated(width=4, left=5), "left"),
        (lambda: sl.Tabulated(A=1, I=4).pair(spacing=3), "which axis"),
        (lambda: sl.Tabulated(A=1, Ixx=4, Iyy=2, c=3).kern(), "both axes"),
        (lambda: sl.BuiltUp(), "from 1"),
        (lambda: sl.BuiltUp("plate"), "part 1"),
        (lambda: sl.BuiltUp(sl.Rectangle(2, 2), sl.Circle(2).at(1.9)), "Part 2 overlaps"),
        (lambda: sl.BuiltUp(JOIST, JOIST), "overlaps"),
        (lambda: sl.BuiltUp(JOIST, sl.Rectangle(20, 2).at(y=15)), "overlaps"),
        (lambda: sl.BuiltUp(sl.Tube(10, 8), holes=sl.Circle(1)), "Hole 1"),
        (lambda: sl.BuiltUp(sl.Circle(9), holes=[sl.Circle(2), sl.Circle(2).at(1)]), "Hole 2 overlaps"),
        (lambda: sl.BuiltUp(sl.Circle(9), holes=sl.Circle(9)), "no material"),
        (lambda: JOIST.pair(spacing=13), "overlap"),
        (lambda: JOIST.turned(90), "degrees or radians"),
        (lambda: JOIST.stress([1, 2], ex=1), "each load"),
        (lambda: JOIST.stress(1, allowable_direct=1), "both"),
    ],
)
def test_refusals(make, words):
    with pytest.raises(sl.InputError, match=words):
        make()


@pytest.mark.parametrize(
    ("section", "good", "bad"),
    [
        (sl.Tube(10, S.t), 8, 11),
        (sl.Polygon([(0, 0), (4, 0), (4, 4), (S.t, 2), (0, 4)]), 1, 5),
        (sl.BuiltUp(sl.Rectangle(2, 2), sl.Circle(2).at(S.t)), 2, 1.5),
        (sl.BuiltUp(sl.Rectangle(4, 4), holes=sl.Circle(S.t).at(1)), 2, 3),
    ],
)
def test_impossible_numbers_are_refused_when_they_come_late(section, good, bad):
    found = section.properties()
    assert found.function("Iyy")(t=good) == pytest.approx(found.given(t=good).value("Iyy"))
    assert found.verify()
    with pytest.raises(sl.InputError):
        found.given(t=bad)
    with pytest.raises(sl.InputError):
        found.function("Iyy")(t=bad)


def test_solve_keeps_to_possible_sections():
    holed = sl.BuiltUp(sl.Rectangle(4, 4), holes=sl.Circle(S.D)).properties()
    assert holed.solve(S.D, A=16 - math.pi).value("D") == pytest.approx(2)
    with pytest.raises(sl.InputError, match="No value"):
        holed.solve(S.D, A=1)
