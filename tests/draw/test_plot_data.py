"""The numbers on each kind of plot, against formulas written out here."""

import numpy as np
import pytest
from numpy import cos, pi, sin, sqrt, tan
from numpy.testing import assert_allclose

import strutlab as sl

STEEL = {"L": "3 m", "E": "200 GPa", "I": "2e6 mm4"}
EULER = pi**2 * 400 / 9  # kN


def drawn(figure, role="curve", panel=0):
    return [line.get_xydata().T for line in figure.axes[panel].lines if line.get_gid() == role]


def words(figure, panel=0):
    return [text.get_text() for text in figure.axes[panel].texts]


def test_modes_of_a_pinned_column_are_sines():
    figure = sl.plot("pinned-pinned")
    for n, ((across, height), (axis, _)) in enumerate(zip(drawn(figure), drawn(figure, "guide"), strict=True), 1):
        assert_allclose(abs(across - axis[0]), abs(sin(n * pi * height)), atol=1e-9)
    assert r"9\,\pi^2" in figure.axes[0].get_xticklabels()[2].get_text()
    assert figure.get_supxlabel() == ""


def test_modes_are_those_of_the_axis_that_governs():
    column = sl.Column(length=3, E=1000, section=sl.Rectangle(1, 1.1), base={"x": "pinned", "y": "fixed"})
    label = sl.plot(column.buckling()).axes[0].get_xticklabels()[0].get_text()
    assert f"{pi**2 * 1000 * 1.1**3 / 12 / 9:.4g}" in label


def test_the_characteristic_equation_and_its_roots():
    figure = sl.plot("fixed-pinned", "equation")
    (z, left), (_, right) = drawn(figure)
    kept = np.isfinite(left)
    assert_allclose(left[kept], tan(z[kept]), rtol=1e-8)
    assert (~kept).sum() == 3  # one gap at each pole
    assert_allclose(right, z)
    assert_allclose(np.ravel(drawn(figure, "dot")), [4.4934095] * 2 + [7.7252518] * 2, rtol=1e-7)


def test_a_symbolic_column_is_plotted_in_pure_numbers():
    figure = sl.plot("eccentric-pinned")
    for share, (x, y), (_, M) in zip((0, 0.25, 0.5, 0.75), drawn(figure), drawn(figure, panel=1), strict=True):
        u = pi / 2 * sqrt(share)
        assert_allclose(y, cos(u * (1 - 2 * x)) / cos(u) - 1, atol=1e-9)
        assert_allclose(M, share * (y + 1), atol=1e-9)
    assert "$y/e$" in figure.axes[0].get_ylabel()
    assert figure.get_supxlabel() == ""


def test_with_no_thrust_a_tie_is_a_beam():
    figure = sl.plot("uniform-load-tie")
    assert drawn(figure)[0][1].max() == pytest.approx(5 / 384)
    assert drawn(figure, panel=1)[0][1].max() == pytest.approx(1 / 8)


def test_a_worked_column_is_plotted_in_its_units():
    figure = sl.plot("central-load", ["M", "V", "slope"], P="100 kN", W="5 kN", **STEEL)
    ((x, M),), ((_, V),), ((_, slope),) = (drawn(figure, panel=n) for n in range(3))
    k = 0.5
    assert_allclose(M, 5 * sin(k * np.minimum(x, 3 - x)) / (2 * k * cos(1.5 * k)), atol=1e-9)
    assert V.max() == pytest.approx(2.5 / cos(1.5 * k))
    assert slope[0] == pytest.approx(np.degrees(5 / 200 * (1 / cos(1.5 * k) - 1)))
    assert "kN" in figure.axes[0].get_ylabel()
    assert "degrees" in figure.axes[2].get_ylabel()


def test_load_against_deflection_for_a_growing_bow():
    curves = drawn(sl.plot("initial-curvature", "load-deflection"))
    for bow, (y, share) in zip((0.001, 0.004, 0.01), curves, strict=True):
        assert_allclose(y, bow / (1 - share))


def test_a_given_load_is_marked_on_its_curve():
    figure = sl.plot("initial-curvature", "load-deflection", P="200 kN", C_0="6 mm", **STEEL)
    assert_allclose(np.ravel(drawn(figure, "dot")), [6 / (1 - 200 / EULER), 200])


def test_a_family_of_curves_stops_at_the_critical_load():
    figure = sl.plot("eccentric-pinned", "M_max", against="P", over=(0, "600 kN"), e=["10 mm", "20 mm"], **STEEL)
    for e, (P, M) in zip((0.01, 0.02), drawn(figure), strict=True):
        below = P < EULER
        assert_allclose(M[below], (P * e / cos(pi / 2 * sqrt(P / EULER)))[below], atol=1e-9)
        assert np.isnan(M[~below]).all()


def test_numbers_that_were_made_up_are_stated_and_used():
    figure = sl.plot("fixed-free", "P_cr", against="L", I="3e6 mm4")
    ((L, P),) = drawn(figure)
    assert figure.get_supxlabel() == r"Drawn for $E = 200\,\mathrm{GPa}$"
    assert_allclose(P, pi**2 * 600 / (2 * L) ** 2)


def test_plain_numbers_stay_plain():
    figure = sl.plot("fixed-free", "P_cr", against="L", over=(1000, 2000), E=2e5, I=1e6)
    ((L, P),) = drawn(figure)
    assert_allclose(P, pi**2 * 2e11 / (2 * L) ** 2)
    assert figure.axes[0].get_ylabel() == "critical load $P_{cr}$ ($10^{3}$)"


def test_strength_formulas_together():
    constants = {"E": "200 GPa", "sigma_y": "320 MPa", "sigma_c": "320 MPa", "a": 1 / 7500}
    figure = sl.plot(["euler", "rankine", "johnson", "straight-line"], **constants, sigma_0="360 MPa", c_1="2 MPa")
    (s, euler), (_, rankine), (_, johnson), (_, line) = drawn(figure)
    elastic = pi**2 * 2e5 / s**2
    assert_allclose(euler, np.minimum(320, elastic))
    assert_allclose(rankine, 320 / (1 + s**2 / 7500))
    assert_allclose(johnson, np.where(elastic > 160, 320 - 320**2 / (4 * elastic), elastic))
    assert_allclose(line[s < 179], 360 - 2 * s[s < 179])
    assert np.isnan(line[s > 181]).all()


def test_secant_curves_are_at_first_yield():
    figure = sl.plot("secant", sigma_y="280 MPa", E="210 GPa", eccentricity_ratio=[0.1, 1])
    for ratio, (s, stress) in zip((0.1, 1), drawn(figure), strict=True):
        assert_allclose(stress * (1 + ratio / cos(s / 2 * sqrt(stress / 210e3))), 280, rtol=1e-8)


def test_a_column_is_marked_on_its_strength_curve():
    column = sl.Column(length="2 m", E="200 GPa", section=sl.Circle("80 mm"))
    figure = sl.plot(column.strength("rankine", sigma_c="320 MPa", a=1 / 7500))
    ((s, stress),) = drawn(figure)
    assert_allclose(stress, 320 / (1 + s**2 / 7500))
    assert_allclose(np.ravel(drawn(figure, "dot")), [100, 320 / (1 + 100**2 / 7500)])


def test_errors_of_perry_and_webb():
    (p, perry), (_, webb) = drawn(sl.plot(["perry", "webb"], "error"))
    assert_allclose(perry, 100 * (1.2 / (1 - p) * cos(pi / 2 * sqrt(p)) - 1), atol=1e-7)
    assert_allclose(webb, 100 * ((1 + 0.26 * p) / (1 - p) * cos(pi / 2 * sqrt(p)) - 1), atol=1e-7)


def test_code_curves_together():
    (s, indian), (_, american) = drawn(sl.plot(["is800-1984", "aisc360"], f_y="250 MPa", E="200 GPa"))
    elastic = pi**2 * 2e5 / s**2
    assert_allclose(indian, 0.6 * elastic * 250 / (elastic**1.4 + 250**1.4) ** (1 / 1.4))
    assert_allclose(american, 0.9 * np.where(s < 4.71 * sqrt(800), 0.658 ** (250 / elastic) * 250, 0.877 * elastic))


def test_stress_over_a_section_and_its_neutral_axis():
    figure = sl.plot(sl.Rectangle("300 mm", "400 mm").stress("600 kN", ex="30 mm", ey="80 mm"))
    (kern_x, kern_y), (x, y) = drawn(figure)
    assert (kern_x.max(), kern_y.max()) == pytest.approx((300 / 6, 400 / 6))
    assert_allclose(1 + 12 * 30 * x / 300**2 + 12 * 80 * y / 400**2, 0, atol=1e-9)
    assert_allclose(drawn(figure, panel=1)[0][1], [5 * (1 - 0.6 - 1.2), 5 * (1 + 0.6 + 1.2)])


def test_an_empty_triangular_dam_bears_on_its_heel():
    figure = sl.plot("gravity-dam", height="10 m", base="6 m", crest=0, water=0, gamma_masonry="24 kN/m3")
    assert_allclose(drawn(figure, panel=1)[0], [[0, 6], [0.24, 0]], atol=1e-12)


def test_moments_are_drawn_on_the_side_in_tension():
    figure = sl.plot("fixed-end-uniform-load", L="6 m", w="10 kN/m")
    ((x, y),) = drawn(figure)
    moment = -30 + 30 * x[1:-1] - 5 * x[1:-1] ** 2
    assert_allclose(y[1:-1] / y.max(), -moment / 30, atol=1e-9)
    assert sorted(words(figure)) == ["15", "A", "B", "−30", "−30"]


def test_a_peak_moment_between_samples_is_found():
    beam = sl.Frame(
        {"A": (0, 0), "B": (9, 0)}, [sl.Member("A", "B", 1, [sl.LinearLoad(0, 100)])], {"A": "fixed", "B": "fixed"}
    )
    x = 9 * sqrt(0.3)
    assert f"{-270 + 135 * x - 100 * x**3 / 54:.4g}" in words(sl.plot(beam.analogy()))


def test_stress_through_a_compound_wall():
    cylinder = sl.Cylinder(radii=["100 mm", "125 mm", "150 mm"], contact=["8 MPa"])
    (r, total), (_, fit), (_, working) = drawn(sl.plot(cylinder.stresses(inner="60 MPa"), "hoop"))
    assert_allclose(working, 48 * (1 + 150**2 / r**2))
    assert fit[0] == pytest.approx(-2 * 8 * 125**2 / (125**2 - 100**2))
    assert_allclose(total, fit + working)
