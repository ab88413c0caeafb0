"""Strength formulas on whole columns: axes, supports, unknowns and refusals."""

import math

import pytest

import strutlab as sl
from strutlab import symbols as S

TUBE = sl.Tube(100, 80)
STEEL = {"sigma_c": 320, "a": 1 / 7500}
STEPPED = sl.Column(E=2e5, segments=[sl.Segment(1000, I=2e6), sl.Segment(1000, I=1e6)], base="fixed", top="free")
TWO_WAYS = sl.Column(length=3000, E=2e5, section=sl.Rectangle(50, 80), K={"x": 2, "y": 1})


@pytest.mark.parametrize("held", [{"base": "fixed"}, {"braces": [sl.Brace(at=1700)]}, {"K": 0.8}])
def test_rankine_neither_needs_nor_shows_the_modulus(held):
    stiff = sl.Column(length=4000, E=123456, section=TUBE, **held)
    found = sl.Column(length=4000, section=TUBE, **held).strength("rankine", **STEEL)
    assert found.value("sigma_failure") == pytest.approx(320 / (1 + stiff.buckling().value("slenderness") ** 2 / 7500))
    assert stiff.strength("rankine", **STEEL).text() == found.text()
    assert found.verify()


def test_springs_set_the_effective_length():
    spring = sl.Support(lateral=math.inf, rotational=3e8)
    column = sl.Column(length=4000, E=2e5, section=TUBE, base=spring)
    found = column.strength("johnson", sigma_y=250)
    assert found.value("slenderness") == pytest.approx(column.buckling().value("slenderness"))


@pytest.mark.parametrize("stiffness", [{"EI": 2e11}, {"E": 2e5, "I": 1e6}, {"E": 2e5, "section": sl.Tabulated(I=1e6)}])
def test_eulers_safe_load_needs_no_area(stiffness):
    found = sl.Column(length=3000, **stiffness).strength("euler", safety_factor=2)
    assert found.value("P_safe") == pytest.approx(math.pi**2 * 2e11 / 3000**2 / 2)
    assert found.verify()


def test_euler_above_yield_says_so():
    euler = sl.Column(E=2e5, section=TUBE).strength("euler", sigma_y=250)
    assert "does not apply" in euler.given(L=2000).remarks[0]
    assert euler.given(L=4000).remarks == ()


def test_a_stepped_column_has_only_eulers_load():
    assert STEPPED.strength("euler", safety_factor=2).value("P_safe") == pytest.approx(STEPPED.critical_loads()[0] / 2)


def test_the_more_slender_axis_governs():
    found = TWO_WAYS.strength("rankine", **STEEL)
    assert found.value("slenderness") == pytest.approx(6000 * math.sqrt(12) / 80)
    assert found.remarks == ("The x axis governs.",)
    assert TWO_WAYS.strength("euler").remarks == ("The x axis governs.",)


@pytest.mark.parametrize("e", [12, -12])
@pytest.mark.parametrize(
    ("name", "offset", "load"), [("secant", "e", sl.Eccentricity), ("perry-robertson", "C_0", sl.Bow)]
)
def test_the_right_fibre_of_a_tee_yields(name, offset, load, e):
    column = sl.Column(length=3000, E=2e5, section=sl.Tee(120, 150, 16, 16), axis="x")
    found = column.strength(name, sigma_y=250, **{offset: e})
    assert column.bending(found.value("P_failure"), load(e)).value("sigma_max") == pytest.approx(250)
    assert any("x axis alone" in remark for remark in found.remarks)


def test_yield_on_the_far_side_is_noticed():
    column = sl.Column(length=3000, E=2e5, section=sl.Tee(120, 150, 16, 16), axis="x")
    found = column.strength("secant", sigma_y=250, e=300)
    assert column.bending(found.value("P_failure"), sl.Eccentricity(300)).value("sigma_min") < -250
    assert any("far side" in remark for remark in found.remarks)


def test_solving_for_a_diameter_that_sets_the_eccentricity():
    secant = sl.Column(length="2 m", E="200 GPa", section=sl.Circle(S.d)).strength(
        "secant", sigma_y="80 MPa", e=S.d / 10
    )
    found = secant.solve(S.d, P_failure="100 kN")
    assert found.value("d", "mm").magnitude == pytest.approx(60.03037)
    assert found.verify()


def test_solving_for_constants():
    assert sl.derive("rankine", sigma_c=300, slenderness=100).solve("a", sigma_failure=100).value("a") == pytest.approx(
        2e-4
    )
    line = sl.derive("straight-line", sigma_0="150 MPa", slenderness=100).solve("c_1", sigma_failure="93 MPa")
    assert line.value("c_1", "MPa").magnitude == pytest.approx(0.57)


@pytest.mark.parametrize("name", ["johnson", "aisc360", "en1993", "is800-1962"])
@pytest.mark.parametrize("length", [2000, 6000])
def test_solving_for_the_length(name, length):
    constants = {"sigma_y": 250} if name == "johnson" else {"f_y": 250} | ({"curve": "b"} if name == "en1993" else {})
    result = "P_failure" if name == "johnson" else "P_design"
    found = sl.derive(name, E=2e5, section=TUBE, **constants)
    assert found.solve(S.L, **{result: found.given(L=length).value(result)}).value("L") == pytest.approx(length)


@pytest.mark.parametrize(
    ("column", "name", "constants", "message"),
    [
        (sl.Column(), "rankin", {}, "Did you mean 'rankine'"),
        (sl.Column(), "rankine", {"sigma_y": 1}, "keywords are: sigma_c"),
        (sl.Column(), "rankine", {"sigma_c": -1}, "sigma_c must be positive"),
        (sl.Column(), "rankine", {"sigma_c": "3 m"}, "sigma_c"),
        (sl.Column(), "rankine", {"material": "cheese"}, "Unknown material"),
        (sl.Column(length=3000), "rankine", {"material": "timber"}, "plain number"),
        (sl.Column(length=S.a), "rankine", {}, "constant of this formula"),
        (sl.Column(section=sl.Rectangle(S.a, S.a)), "rankine", {"a": 1 / 7500}, "constant of this formula"),
        (sl.Column(section=sl.Tube(S.D, S.a * S.D)), "rankine", {"material": "timber"}, "constant of this formula"),
        (sl.Column(section=sl.Tube(S.D, S.alpha * S.D)), "en1993", {"alpha": 0.34}, "constant of this formula"),
        (sl.Column(), "rankine", {"a": 7500}, "Give 1/7500"),
        (sl.Column(), "euler", {"safety_factor": 2, "stress_factor": 2}, "alternatives"),
        (sl.Column(), "en1993", {"safety_factor": 2}, "holds its own factors"),
        (sl.Column(), "is800-2007", {"curve": "a0"}, "Unknown curve"),
        (sl.Column(), "perry-robertson", {"eta": "soft"}, "Unknown rule for eta"),
        (sl.Column(E=2e5), "johnson", {"sigma_y": 250, "coefficient": 0.1}, "never meets"),
        (sl.Column(length=500, E=2e5, section=TUBE), "yield-bow", {"sigma_y": 250}, "still straight"),
        (sl.Column(top="free"), "rankine", {}, "mechanism"),
        (STEPPED, "rankine", STEEL, "no single slenderness"),
        (TWO_WAYS, "secant", {"e": 5}, "axis='x' or 'y'"),
    ],
)
def test_refusals(column, name, constants, message):
    with pytest.raises(sl.StrutlabError, match=message):
        column.strength(name, **constants)
