"""Each formula against its statement in the books, written out again here in plain floats."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

import strutlab as sl
from strutlab import symbols as S
from strutlab.catalogue import all_entries

E, Y, M = 2e5, 250, 0.4
SLENDERNESS = np.array([0, 1e-3, 10, 60, 88, 125, 140, 300.0])


def euler(s):
    return math.pi**2 * E / max(s, 1e-7) ** 2


def first_yield(s, amplified, limit=Y):
    """The mean stress at which `stress * amplified(stress / Euler's)` reaches the limit."""
    top = min(euler(s) * (1 - 1e-14), 1e4 * limit)
    return brentq(lambda stress: stress * amplified(stress / euler(s)) - limit, 0, top, xtol=1e-13)


def secant(s, m=M, limit=Y):
    return first_yield(s, lambda p: 1 + m / math.cos(math.pi / 2 * math.sqrt(p)), limit)


def bowed(s, eta, limit=Y):
    return first_yield(s, lambda p: 1 + eta / (1 - p), limit)


def eurocode(s, alpha):
    return bowed(s, max(alpha * (math.sqrt(Y / euler(s)) - 0.2), 0))


def aisc(s):
    return 0.658 ** (Y / euler(s)) * Y if s <= 4.71 * math.sqrt(E / Y) else 0.877 * euler(s)


def parabola(s, divisor, until):
    return Y - Y**2 * s**2 / (divisor * E) if s <= until else euler(s)


CROSSING = brentq(lambda s: parabola(s, 64, math.inf) - euler(s), 80, 125)
OFFSET = {"sigma_y": Y, "eccentricity_ratio": M}
CURVES = [
    ("short-column", {"sigma_c": 320}, lambda s: 320),
    ("rankine", {"sigma_c": 320, "a": 1 / 7500}, lambda s: 320 / (1 + s**2 / 7500)),
    ("rankine", {"sigma_c": 320, "a": "theory"}, lambda s: 1 / (1 / 320 + 1 / euler(s))),
    ("rankine", {"sigma_c": 320, "a": "1/7500", "eccentricity_ratio": M}, lambda s: 320 / (1 + s**2 / 7500) / (1 + M)),
    ("straight-line", {"sigma_0": 367.5, "c_1": 1.2}, lambda s: 367.5 - 1.2 * s),
    ("johnson", {"sigma_y": Y}, lambda s: parabola(s, 4 * math.pi**2, math.pi * math.sqrt(2 * E / Y))),
    ("johnson", {"sigma_y": Y, "coefficient": S.sigma_y**2 / (64 * S.E)}, lambda s: parabola(s, 64, CROSSING)),
    ("secant", OFFSET, secant),
    ("secant", {"sigma_y": Y, "eccentricity_ratio": 0}, lambda s: min(Y, euler(s))),
    ("perry", OFFSET, lambda s: bowed(s, 1.2 * M)),
    ("webb", OFFSET, lambda s: first_yield(s, lambda p: 1 + M * (1 + 0.26 * p) / (1 - p))),
    ("webb", OFFSET | {"eccentricity_ratio": 5}, lambda s: first_yield(s, lambda p: 1 + 5 * (1 + 0.26 * p) / (1 - p))),
    ("perry-robertson", {"sigma_y": Y, "eta": 0}, lambda s: min(Y, euler(s))),
    ("perry-robertson", {"sigma_y": Y, "eta": "brittle"}, lambda s: bowed(s, 0.015 * s)),
    ("perry-robertson", {"sigma_y": Y, "eta": 0.003 * S.slenderness}, lambda s: bowed(s, 0.003 * s)),
    ("perry-robertson", {"eta": 0.1} | OFFSET, lambda s: bowed(s, 0.1 + 1.2 * M)),
    (
        "perry-robertson",
        {"sigma_y": Y, "sigma_t": 40, "eta": 1.5},
        lambda s: min(bowed(s, 1.5), first_yield(s, lambda p: 1.5 / (1 - p) - 1, 40)),
    ),
    ("bs449", {"f_y": Y}, lambda s: bowed(s, 0.3 * (s / 100) ** 2) / 1.7),
    ("is800-1962", {"f_y": Y}, lambda s: secant(s, 0.2) / 1.68),
    ("is800-1984", {"f_y": Y}, lambda s: 0.6 * (euler(s) ** -1.4 + Y**-1.4) ** (-1 / 1.4)),
    ("en1993", {"f_y": Y, "curve": "a0"}, lambda s: eurocode(s, 0.13)),
    ("is800-2007", {"f_y": Y, "curve": "D"}, lambda s: eurocode(s, 0.76) / 1.1),
    ("aisc360", {"f_y": Y}, lambda s: 0.9 * aisc(s)),
    ("aisc360", {"f_y": Y, "method": "ASD"}, lambda s: aisc(s) / 1.67),
]


@pytest.mark.parametrize(("name", "constants", "expected"), CURVES, ids=[each[0] for each in CURVES])
def test_both_routes_follow_the_curve(name, constants, expected):
    kind = "design" if "f_y" in constants else "failure"
    curve = sl.derive(name, E=E, **constants).function(f"sigma_{kind}")
    wanted = np.array([expected(s) for s in SLENDERNESS])
    assert (curve() if name == "short-column" else curve(SLENDERNESS)) == pytest.approx(wanted, rel=1e-9)
    worked = sl.Column(length=700, E=E, section=sl.Tabulated(A=30, r=10), base="fixed", top="free")
    worked = worked.strength(name, **constants)
    assert worked.value(f"P_{kind}") == pytest.approx(30 * expected(140), rel=1e-9)
    assert worked.verify()
    assert "nan" not in worked.text()


@pytest.mark.parametrize("name", [name for name, each in all_entries().items() if each.topic in ("strength", "codes")])
def test_entry_needs_no_givens(name):
    derivation = sl.derive(name)
    assert derivation.verify()
    assert set(all_entries()[name].headline) <= set(derivation.results)


def test_a_factor_on_the_stress_is_not_a_factor_on_the_load():
    by_load, by_stress = (
        sl.derive("secant", E=E, slenderness=100, **OFFSET, **{factor: 2})
        for factor in ("safety_factor", "stress_factor")
    )
    assert by_load.value("sigma_safe") == pytest.approx(secant(100) / 2)
    assert by_stress.value("sigma_safe") == pytest.approx(secant(100, limit=Y / 2))
    assert by_stress.value("load_factor") == pytest.approx(secant(100) / secant(100, limit=Y / 2))
    assert any("margin on the load" in remark for remark in by_stress.remarks)


@pytest.mark.parametrize("name", ["johnson", "perry", "webb", "perry-robertson"])
def test_stress_factor_divides_the_strength_first(name):
    others = {"johnson": {}, "perry-robertson": {"eta": "ductile"}}.get(name, {"eccentricity_ratio": M})
    safe = sl.derive(name, E=E, sigma_y=Y, stress_factor=2, **others)
    weaker = sl.derive(name, E=E, sigma_y=Y / 2, **others)
    assert safe.function("sigma_safe")(SLENDERNESS) == pytest.approx(weaker.function("sigma_failure")(SLENDERNESS))


def test_materials_give_constants_that_can_be_overridden():
    iron = sl.derive("rankine", material="Cast iron", slenderness=40)
    assert iron.value("sigma_failure", "MPa").magnitude == pytest.approx(550 / 2)
    other = sl.derive("rankine", material="cast iron", sigma_c="540 MPa", slenderness=40)
    assert other.value("sigma_failure", "MPa").magnitude == pytest.approx(540 / 2)


@pytest.mark.parametrize(
    ("name", "material", "stress"),
    [
        ("rankine", "mild steel", 320 / (1 + 60**2 / 7500)),
        ("rankine", "wrought iron", 250 / (1 + 60**2 / 9000)),
        ("rankine", "strong timber", 50 / (1 + 60**2 / 750)),
        ("rankine", "timber", 35 / (1 + 60**2 / 3000)),
        ("straight-line", "structural steel", 367.5 - 2 * 60),
        ("straight-line", "mild steel", 150 - 0.57 * 60),
        ("straight-line", "mild steel 135", 135 - 0.675 * 60),
    ],
)
def test_each_material_has_its_published_constants(name, material, stress):
    found = sl.derive(name, material=material, slenderness=60).value("sigma_failure", "MPa")
    assert found.magnitude == pytest.approx(stress)


@pytest.mark.parametrize(("curve", "chi"), {"a0": 0.7253, "a": 0.6656, "b": 0.5970, "c": 0.5399, "d": 0.4671}.items())
def test_each_buckling_curve_gives_the_tabulated_reduction_at_unit_relative_slenderness(curve, chi):
    found = sl.derive("en1993", E=E, f_y=Y, curve=curve, slenderness=math.pi * math.sqrt(E / Y))
    assert found.value("chi") == pytest.approx(chi, abs=5e-5)


def test_a_straight_line_never_goes_negative_silently():
    line = sl.derive("straight-line", sigma_0=367.5, c_1=2)
    with pytest.raises(sl.UnstableError, match=r"falls to zero at a slenderness of 183\.8"):
        line.given(slenderness=200)
    with pytest.warns(sl.StrutlabWarning):
        assert line.function("sigma_failure")([100, 200]) == pytest.approx([167.5, math.nan], nan_ok=True)


@pytest.mark.parametrize(
    ("convention", "slenderness", "kind"),
    [("40-120", 39, "short"), ("32-120", 39, "medium"), ("40-120", 120, "medium"), ("40-100", 120, "long")],
)
def test_classification_names_its_convention(convention, slenderness, kind):
    remarks = sl.derive("classification", convention=convention, slenderness=slenderness).remarks
    assert remarks == (f"By the {convention} convention, the column is {kind}.",)


@pytest.mark.parametrize("section", [sl.Rectangle(400, 250), sl.Circle(250), sl.ISection(250, 500, 20, 10)])
def test_classification_by_least_width(section):
    found = sl.Column(length=3000, section=section).strength("classification", convention="width-12")
    assert found.value("length_ratio") == pytest.approx(12)
    assert found.remarks == ("By the width-12 convention, the column is long.",)


@pytest.mark.parametrize(
    ("ends", "load", "coefficient"),
    [("pinned", "uniform", 5 / 384), ("fixed", "uniform", 1 / 384), ("pinned", "central", 1 / 48)],
)
def test_rigidity_from_a_beam(ends, load, coefficient):
    test = sl.derive("beam-test", ends=ends, load=load, W=7, L=3, delta=0.01)
    assert test.value("EI") == pytest.approx(coefficient * 7 * 27 / 0.01)


def test_rankine_constants_from_two_struts():
    loads = {f"P_{n}": 50 * 320 / (1 + s**2 / 7500) for n, s in ((1, 60), (2, 150))}
    fit = sl.derive("rankine-constant", A=50, slenderness_1=60, slenderness_2=150)
    assert (fit.given(**loads).value("a"), fit.given(**loads).value("sigma_c")) == pytest.approx((1 / 7500, 320))
    with pytest.raises(sl.InputError, match="do not fit"):
        fit.given(P_1=100, P_2=120)


def test_definitions():
    tube = sl.derive("crinkling", E=E, t=1, r_mean=100, nu=0.3)
    assert tube.value("sigma_failure") == pytest.approx(E / 100 / math.sqrt(3 * 0.91))
    limit = sl.derive("concrete-limit-state", A=90000, steel_ratio=0.01, f_ck=20, f_y=415)
    assert limit.value("P_design") == pytest.approx(0.4 * 20 * 89100 + 0.67 * 415 * 900)
    working = sl.derive("concrete-working-stress", A=90000, sigma_cc=5, sigma_sc=130)
    assert working.solve("A_sc", P_design=5 * 89000 + 130 * 1000).value("A_sc") == pytest.approx(1000)
