"""Stress, kerns and the catalogue entries, against hand calculations."""

import math

import numpy as np
import pytest
import sympy as sp

import strutlab as sl
from strutlab.sections.outline import outline
from strutlab.sections.plane import linear_stress

S = sl.symbols
ENTRIES = "parallel-axis principal-axes eccentric-stress masonry-pier kern-rectangle kern-circle kern-tube gravity-dam"


@pytest.mark.parametrize("name", ENTRIES.split())
def test_entries_verify(name):
    assert sl.derive(name).verify()


def test_the_stress_formula():
    d, Q, Mx, My = sl.derive("eccentric-stress"), S.Ixx * S.Iyy - S.Ixy**2, S.P * S.ey, S.P * S.ex
    wanted = {"a": S.P / S.A, "b": (My * S.Ixx - Mx * S.Ixy) / Q, "c": (Mx * S.Iyy - My * S.Ixy) / Q}
    assert all(sp.cancel(d[name] - value) == 0 for name, value in wanted.items())


def test_linear_stress_in_floats():
    wanted = np.linalg.solve([[4, 0, 0], [0, 1, 5], [0, 6, 1]], [1, 2, 3])
    assert linear_stress(1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 1.0) == pytest.approx(wanted)


def test_general_theorems():
    assert sl.derive("parallel-axis", Ixx=5, A=2, hy=-3).value("Ixx_new") == 23
    d = sl.derive("principal-axes", Ixx=9, Iyy=3, Ixy=-4)
    assert [d.value(name) for name in ("I_max", "I_min", "theta_p")] == pytest.approx([11, 1, math.atan(0.5)])


def test_several_loads_and_a_moment():
    d = sl.Rectangle(2, 3).stress([60, 30], ex=[0.5, -0.4], ey=[0, 1], Mx=-6)
    assert (d.value("Mx"), d.value("My")) == pytest.approx((24, 18))
    assert (d.value("sigma_max"), d.value("sigma_min")) == pytest.approx((15 + 8 + 9, 15 - 8 - 9))
    on_the_axis = d.function("sigma")(x=np.array([d.value("x_neutral"), 0]), y=np.array([0, d.value("y_neutral")]))
    assert on_the_axis == pytest.approx([0, 0], abs=1e-12)
    assert d.verify()


def test_a_pull_and_a_negative_offset():
    f = sl.Rectangle(2, 3).stress(ey=S.ey).function("sigma_max")
    assert f(P=np.array([6, -6, -6]), ey=np.array([-1, 1, 0])) == pytest.approx([3, 1, -1])


def test_a_tube_loaded_off_both_axes():
    d = sl.Tube(10, 8).stress(100, ex=3, ey=-4)
    assert d.value("sigma_max") == pytest.approx(100 / (9 * math.pi) + 500 * 5 / (math.pi * 5904 / 64))


@pytest.mark.parametrize(("P", "share", "verdict"), [(60, 10 / 20 + 5 / 25, "passes"), (120, 1.4, "fails")])
def test_interaction(P, share, verdict):
    d = sl.Rectangle(2, 3).stress(P, ey=0.25, allowable_direct=20, allowable_bending=25)
    assert d.value("interaction") == pytest.approx(share)
    assert verdict in d.remarks[-1]


def test_the_load_that_a_stress_allows():
    d = sl.Rectangle("200 mm", "300 mm").stress(ey="100 mm").solve(S.P, sigma_max="6 MPa")
    assert d.value("P", "kN").magnitude == pytest.approx(120)


def test_a_table_with_one_inertia():
    d = sl.Tabulated(A=10, I=40, c=4).stress(100, ex=-1)
    assert (d.value("sigma_max"), d.value("sigma_min")) == pytest.approx((20, 0))


def test_the_kern_of_a_circle_with_an_offset_bore_is_an_ellipse():
    # The kern is the polar of the outer circle, whose centre is q from the centroid.
    area, q = 21 * math.pi, 8 / 21
    ixx, iyy = math.pi * (625 - 16) / 4, math.pi * ((625 - 16) / 4 + 25 * q**2 - 4 * (2 + q) ** 2)
    d = sl.BuiltUp(sl.Circle(10), holes=sl.Circle(4).at(2)).kern()
    assert d.value("area") == pytest.approx(ixx * iyy / area**2 * math.pi * 5 / (25 - q**2) ** 1.5, rel=1e-6)
    assert d.value("ex_max") == pytest.approx(iyy / area / (5 - q))
    assert d.value("ex_min") == pytest.approx(-iyy / area / (5 + q))


def test_a_round_pier_with_a_square_flue():
    pier = sl.BuiltUp(sl.Circle(10), holes=sl.Rectangle(3, 3))
    radius = (math.pi * 1e4 / 64 - 81 / 12) / (25 * math.pi - 9) / 5
    assert pier.kern().value("radius") == pytest.approx(radius)
    assert pier.stress(1, ex=0.6 * radius, ey=0.8 * radius).value("sigma_min") == pytest.approx(0, abs=1e-12)


@pytest.mark.parametrize("shape", [sl.Tee, sl.Channel, sl.ISection])
def test_numbers_may_come_first_or_last(shape):
    sizes = {"b": 300, "d": 90, "t_f": 30, "t_w": 200}
    early, late = shape(*sizes.values()), shape()
    assert late.kern().function("area")(**sizes) == pytest.approx(early.kern().value("area"))
    stress = late.stress(9, ex=-5, ey=7).function("sigma_min")
    assert stress(**sizes) == pytest.approx(early.stress(9, ex=-5, ey=7).value("sigma_min"))
    assert late.kern().verify()


def test_a_symbolic_kern_refuses_sizes_that_change_the_outermost_corners():
    kern = sl.Rectangle(1, 10).plated(S.b, 1).kern()
    assert kern.given(b=5).value("area") == pytest.approx(sl.ISection(5, 12, 1, 1).kern().value("area"))
    with pytest.raises(sl.InputError, match="outermost"):
        kern.given(b=0.5)


def test_a_triangular_dam_needs_a_base_of_its_height_over_root_density():
    dam = sl.derive(
        "gravity-dam", height="30 m", water="30 m", crest=0, gamma_masonry="22.5 kN/m3", gamma_water="10 kN/m3"
    )
    just = dam.solve("base", sigma_heel=0)
    assert just.value("base", "m").magnitude == pytest.approx(20)
    assert just.value("sigma_toe", "kPa").magnitude == pytest.approx(22.5 * 30)
    assert "outside the middle third" in dam.given(base="15 m").remarks[0]
    assert "overturns" in dam.given(base="10 m").remarks[1]
    with pytest.raises(sl.InputError, match="water"):
        sl.derive("gravity-dam", height=10, water=11)


def test_outlines():
    drawn = outline(sl.Box("100 mm", "200 mm", "10 mm"))
    assert [kind for kind, _ in drawn.shapes] == ["solid", "hole"]
    assert drawn.shapes[1][1][2] == pytest.approx((0.04, 0.09))
    assert drawn.to_scale
    assert not outline(sl.Angle()).to_scale
    assert outline(sl.Tabulated()).kern == ()
    loaded = outline(sl.Rectangle().stress(ex=S.ex).given(b=2, d=3, P=6, ex=0.5))
    assert (*loaded.loads[0], *loaded.stress) == pytest.approx((0.5, 0, 1, 1.5, 0))
