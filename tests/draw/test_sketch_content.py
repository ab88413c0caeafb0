"""A sketch shows the model's own geometry, in the signs that the equations use."""

import math

import numpy as np
import pytest
import sympy as sp

import strutlab as sl
from strutlab import symbols as S


def drawn(figure, role):
    """The points, as complex numbers, of each line or area that plays a role."""
    ax = figure.axes[0]
    lines = [line.get_xydata() for line in ax.lines if line.get_label() == f"_{role}"]
    return [each @ [1, 1j] for each in lines + [p.get_xy() for p in ax.patches if p.get_label() == f"_{role}"]]


def centre(points):
    return complex(points.real.min() + points.real.max(), points.imag.min() + points.imag.max()) / 2


def way(points):
    return np.round((points[-1] - points[0]) / abs(points[-1] - points[0]), 6)


def labels(figure):
    return [text.get_text() for text in figure.axes[0].texts]


def shape(figure):
    """Heights as shares of the length, and deflections from the base as shares of the greatest."""
    points = drawn(figure, "column")[0]
    points = points - points[0]
    return points.imag / points.imag[-1], points.real / abs(points.real).max()


@pytest.mark.parametrize(
    ("base", "top", "symbols", "mode"),
    [
        ("pinned", "pinned", "pin roller", lambda x: np.sin(np.pi * x)),
        ("fixed", "free", "fixed", lambda x: 1 - np.cos(np.pi * x / 2)),
        ("fixed", "fixed", "fixed sleeve", lambda x: np.sin(np.pi * x) ** 2),
        ("fixed", "guided", "fixed guide", lambda x: np.sin(np.pi * x / 2) ** 2),
    ],
)
def test_ends_and_buckled_shape(base, top, symbols, mode):
    figure = sl.sketch(sl.Column(base=base, top=top))
    x, y = shape(figure)
    assert y == pytest.approx(mode(x), abs=1e-6)
    assert {role for role in ("pin", "roller", "fixed", "sleeve", "guide") if drawn(figure, role)} == {*symbols.split()}


def test_the_effective_length_lies_between_the_inflexion_points():
    figure = sl.sketch(sl.Column(base="fixed"))
    (column,), (point,), (line,) = (drawn(figure, role) for role in ("column", "inflexion", "KL"))
    assert centre(point).imag / column[-1].imag == pytest.approx(1 - math.pi / 4.493409, abs=1e-4)
    assert line.imag == pytest.approx([centre(point).imag, column[-1].imag], abs=1e-3)
    assert "$KL = 0.699L$" in labels(figure)


def test_a_higher_mode_is_drawn_as_asked():
    x, y = shape(sl.sketch(sl.Column().buckling(3)))
    assert y == pytest.approx(np.sin(3 * np.pi * x), abs=1e-3)


def test_no_number_is_quoted_for_a_spring_that_only_stands_in():
    spring = sl.Support(lateral=math.inf, rotational=S.mu)
    assert "$KL$" in labels(sl.sketch(sl.Column(base=spring, top=spring)))


def test_a_beam_bends_as_the_handbook_says():
    x, y = shape(sl.sketch(sl.Column(length=2, EI=3).bending(0, sl.UniformLoad(-4))))
    assert y == pytest.approx(-3.2 * (x - 2 * x**3 + x**4), abs=1e-6)


def test_a_pull_lessens_a_bow_by_the_known_factor():
    figure = sl.sketch(sl.Column(length=1, EI=1).bending(-(math.pi**2), sl.Bow(0.01)), free_body=False)
    (bow,), (column,) = drawn(figure, "bow"), drawn(figure, "column")
    assert (column - column[0]).real == pytest.approx((bow - bow[0]).real / 2, abs=1e-6)  # 1/(1 + T/P_E)


def test_a_fixed_column_under_an_eccentric_load_stays_straight():
    assert np.ptp(drawn(sl.sketch("eccentric-fixed-fixed"), "column")[0].real) == 0


@pytest.mark.parametrize("sign", [1, -1])
def test_arrows_follow_the_signs_of_the_loads(sign):
    loads = sl.PointLoad(sign, at=1), sl.Couple(sign, at=3), sl.UniformLoad(sign, end=2)
    figure = sl.sketch(sl.Column(length=4, EI=100).bending(sign, *loads), free_body=False)
    assert way(drawn(figure, "thrust")[0]) == -1j * sign
    assert {way(each) for role in ("point-load", "spread-arrow") for each in drawn(figure, role)} == {sign}
    first, second = np.diff(drawn(figure, "couple")[0][:3])
    assert np.sign((second / first).imag) == -sign


def test_a_pinned_column_bows_away_from_its_eccentric_load():
    figure = sl.sketch("eccentric-pinned", free_body=False)
    assert [way(bracket) for bracket in drawn(figure, "bracket")] == [-1, -1]
    assert shape(figure)[1].max() == 1


@pytest.mark.parametrize(
    ("name", "unknowns"), [("fixed-pinned", {"H"}), ("fixed-free", {r"\delta"}), ("fixed-fixed", {"H", "M_0"})]
)
def test_the_free_body_has_the_unknowns_of_the_steps(name, unknowns):
    shown = {text.strip("$") for text in labels(sl.sketch(name))}
    assert shown & {"H", "M_0", r"\delta"} == unknowns
    assert {"x", "y", "M"} <= shown


def test_the_free_body_keeps_clear_of_the_callers_own_letters():
    derivation = sl.Column(length=sp.Symbol("H"), base="fixed").buckling()
    assert "side force H₁" in derivation.text()
    assert "$H_1$" in [text.replace("{1}", "1") for text in labels(sl.sketch(derivation))]


def test_notation_and_numbers_reach_the_labels():
    column = sl.derive("fixed-pinned").given(L="3 m")
    shown = labels(sl.sketch(column, notation={"L": "l", "P": "N", "y": "v"}))
    assert {"$N$", "$v$", "$l - x$", r"$l = 3\,\mathrm{m}$"} <= set(shown)
    assert not any(letter in text for text in shown for letter in "LPy")


def test_a_strength_formula_shows_its_column_with_numbers_given_later():
    rating = sl.Column(base="fixed", top="free", section=sl.Circle()).strength("euler").given(L=7)
    figure = sl.sketch(rating)
    assert "$L = 7$" in labels(figure) and drawn(figure, "fixed") and not drawn(figure, "moment")


@pytest.mark.parametrize("name", ["fixed-pinned", "uniform-load", "kern-rectangle", "portal-frame", "lame"])
def test_a_compact_sketch_is_small_and_has_no_labels(name):
    figure = sl.sketch(name, compact=True)
    assert not labels(figure) and max(figure.get_size_inches()) < 1.7


def test_the_kern_of_a_rectangle_is_its_middle_third():
    figure = sl.sketch(sl.Rectangle(3, 6))
    (solid,), (kern,) = drawn(figure, "solid"), drawn(figure, "kern")
    assert np.ptp(solid.imag) / np.ptp(solid.real) == pytest.approx(2)
    assert [np.ptp(kern.real), np.ptp(kern.imag)] == pytest.approx([np.ptp(solid.real) / 3, np.ptp(solid.imag) / 3])


def test_the_major_axis_of_an_equal_angle_is_its_axis_of_symmetry():
    assert way(drawn(sl.sketch(sl.Angle(100, 100, 10)), "major")[0]) == pytest.approx((1 + 1j) / 2**0.5, abs=1e-5)


def test_the_neutral_axis_is_where_the_stress_vanishes():
    figure = sl.sketch(sl.Rectangle(6, 6).stress(1, ey=2))  # y = -r^2/e = -1.5
    unit = np.ptp(drawn(figure, "solid")[0].imag) / 6
    assert drawn(figure, "neutral-axis")[0].imag / unit == pytest.approx([-1.5, -1.5])
    assert centre(drawn(figure, "load")[0]) / unit == pytest.approx(2j, abs=1e-3)


def test_the_resultant_on_a_dam_cuts_the_base_where_statics_says():
    dam = sl.derive("gravity-dam", height=6, crest=3, base=3, water=6, gamma_masonry=2, gamma_water=1)
    figure = sl.sketch(dam)  # W = 36 and F = 18
    line = drawn(figure, "resultant")[0]
    unit = np.ptp(drawn(figure, "dam")[0].real) / 3
    assert line[0] / unit == pytest.approx(1.5 + 2j)
    assert way(line) == pytest.approx((1 - 2j) / 5**0.5, abs=1e-5)


def test_the_analogous_column_has_widths_of_one_over_the_rigidity():
    nodes = {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)}
    members = [sl.Member("A", "B", 1), sl.Member("B", "C", 2, sl.UniformLoad(10)), sl.Member("C", "D", 1)]
    figure = sl.sketch(sl.Frame(nodes, members, {"A": "fixed", "D": "fixed"}))
    post, beam, _ = drawn(figure, "strip")
    assert np.ptp(post.real) / np.ptp(beam.imag) == pytest.approx(2)
    height = centre(drawn(figure, "elastic-centre")[0]).imag / np.ptp(post.imag)
    assert 4 * height == pytest.approx((2 * 4 * 2 + 3 * 4) / 11, abs=1e-3)
    assert {way(arrow) for arrow in drawn(figure, "spread-arrow")} == {-1j}


def test_a_cylinder_is_to_scale_and_its_pressure_pushes_on_the_bore():
    figure = sl.sketch(sl.Cylinder([2, 3, 4], contact=[1]).stresses(inner=5, outer=0))
    radii = np.array([abs(face).max() for face in drawn(figure, "face")])
    assert radii / radii[0] == pytest.approx([1, 0.75, 0.5])
    assert {abs(tail) < abs(tip) < radii[-1] for tail, tip in drawn(figure, "pressure")} == {True}
