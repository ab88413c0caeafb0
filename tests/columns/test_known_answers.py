"""Further columns against reference values and closed forms."""

import json
import math
from pathlib import Path

import mpmath as mp
import numpy as np
import pytest
import sympy as sp
from scipy.optimize import brentq
from scipy.special import jv

import strutlab as sl
from strutlab.core.symbols import E, I, L, P, W, e, w, x

CASES = json.loads((Path(__file__).parents[1] / "cases" / "reference.json").read_text(encoding="utf-8"))
EXPECTED = {case["id"]: case["expected"] for case in CASES}
PE = math.pi**2
UNIT = {"length": 1, "EI": 1}


def near(value):
    return pytest.approx(value, rel=2e-7)


def held(rotational):
    return sl.Support(lateral=math.inf, rotational=rotational)


def both_routes(column):
    fast, derived = column.critical_loads(1)[0], column.buckling()
    assert derived.verify()
    assert derived.value("P_cr") == pytest.approx(fast, rel=1e-12)
    return fast


@pytest.mark.parametrize("kips", [0, 150, 300, 450])
def test_aisc_benchmark(kips):
    column = sl.Column(length="336 in", E="29000 ksi", I="484 in^4")
    bent, expected = column.bending(f"{kips} kip", sl.UniformLoad("0.2 kip/ft")), EXPECTED["aisc-case1"]
    assert bent.value("M_max").m_as("kip*inch") == near(expected[f"M_mid_P{kips}"])
    assert bent.value("y_max", "in").magnitude == near(expected[f"defl_mid_P{kips}"])


def test_stability_functions():
    member, expected = sl.derive("stability-functions", E=1, I=1, L=1), EXPECTED["stability-s-c"]
    for key, value in expected.items():
        name, ratio = {"s": "stiffness", "c": "carry_over"}[key[0]], float(key.partition("rho")[2])
        assert member.function(name)(ratio * PE) == near(value)
        assert member.given(P=ratio * PE).value(name) == near(value)
    assert (member.function("stiffness")(0), member.function("carry_over")(0)) == pytest.approx((4, 0.5))
    with pytest.raises(sl.UnstableError):
        member.given(P=4 * PE)


@pytest.mark.parametrize("R", [1, 5, 10])
def test_rotational_springs(R):
    expected = EXPECTED["rotational-springs"]
    assert both_routes(sl.Column(**UNIT, base=held(R), top="free")) == near(expected[f"flagpole_R{R}"])
    assert both_routes(sl.Column(**UNIT, base=held(R))) == near(expected[f"braced_one_R{R}"])
    assert sl.derive("end-springs", L=1, EI=1, mu=R).value("P_cr") == near(expected[f"braced_both_R{R}"])


def test_spring_at_mid_height():
    braced, expected = sl.derive("braced"), dict(EXPECTED["mid-spring-brace"])
    assert braced["kappa_full"] == int(expected.pop("k_full")) * sp.pi**2 * E * I / L**3
    stiffness = np.array([float(key.partition("_k")[2]) for key in expected])
    assert braced.function("P_cr")(kappa=stiffness * PE, E=1, I=1, L=1) / PE == near(list(expected.values()))


@pytest.mark.parametrize("share", [0, 0.25, 0.5, 0.75])
def test_load_at_mid_height(share):
    parts, expected = [sl.Segment(0.5), sl.Segment(0.5, thrust=share)], EXPECTED["intermediate-load"]
    assert both_routes(sl.Column(EI=1, segments=parts)) == near(expected[f"pinned_top{share}"])
    cantilever = sl.Column(EI=1, segments=parts, base="fixed", top="free")
    assert both_routes(cantilever) == near(expected[f"cantilever_top{share}"])


def test_alignment_charts():
    braced, sway = (sl.derive(f"alignment-{frame}").function("K") for frame in ("braced", "sway"))
    for key, K in EXPECTED["k-factor-braced"].items():
        A, B = (float(part[2:]) for part in key.split("_")[1:])
        assert braced(G_A=A, G_B=B) == near(K)
        z = math.pi / sway(G_A=A, G_B=B)
        assert (A * B * z**2 - 36) / (6 * (A + B)) == pytest.approx(z / math.tan(z), abs=1e-9)


def test_stepped_cantilever():
    stepped = sl.derive("stepped")
    assert r"\tan k_{1}L_{1}\tan k_{2}L_{2} = \frac{k_{2}}{k_{1}}" in stepped.latex()
    load = brentq(lambda P: math.tan(math.sqrt(P / 3) * 2) * math.tan(math.sqrt(P)) - math.sqrt(3), 0.1, 1.2)
    assert stepped.given(E=1, I_1=3, I_2=1, L_1=2, L_2=1).value("P_cr") == pytest.approx(load, rel=1e-10)


def test_further_closed_forms():
    k, at = sp.sqrt(P / (E * I)), {P: 3, E: 2, I: 1.5, L: 1.2, e: 0.1, w: 0.7, W: 2, sl.symbols.theta: 0.4}
    n, theta = k * sp.sqrt(sp.cos(sl.symbols.theta)), sl.symbols.theta
    for name, result, formula in [
        ("inclined-load", "y_max", sp.tan(theta) * (sp.tan(n * L) / n - L)),
        ("end-couple", "carry_over", (k * L - sp.sin(k * L)) / (k * L * sp.cos(k * L) - sp.sin(k * L))),
        ("eccentric-uniform-load", "M_mid", (P * e - w / k**2) * sp.sec(k * L / 2) + w / k**2),
        ("eccentric-fixed-fixed", "M_secant", P * e * sp.sec(k * L / 4)),
        ("eccentric-fixed-fixed", "y_max", sp.S.Zero),
        ("moment-equation", "M_central", W * sp.tan(k * L / 2) / (2 * k)),
        ("fourth-order", "P_cr_fixed_fixed", 4 * sp.pi**2 * E * I / L**2),
    ]:
        assert float(sl.derive(name)[result].subs(at)) == pytest.approx(float(formula.subs(at)), rel=1e-12)
    assert sl.derive("inclined-load", P=3, E=1, I=1, L=2, theta="90 deg").value("y_max") == pytest.approx(8)
    assert sl.derive("end-couple", P=0, E=1, I=1, L=1).value("carry_over") == pytest.approx(-0.5)


def test_point_load_at_a_position_of_the_callers_own():
    a, span, force = sp.symbols("a L F")
    bent = sl.Column(length=span, EI=1).bending(2, sl.PointLoad(force, at=a))
    k, at = math.sqrt(2), {a: 0.3, span: 1, force: 5, x: 0.2}
    expected = 5 * math.sin(k * 0.7) * math.sin(k * 0.2) / (2 * k * math.sin(k)) - 5 * 0.7 * 0.2 / 2
    assert float(bent["y"].subs(at)) == pytest.approx(expected, rel=1e-12)
    assert bent["R_top"] == force * a / span
    assert bent.function("M_max")(a=0.3, L=1, F=-5) == pytest.approx(
        5 * math.sin(0.7 * k) * math.sin(0.3 * k) / (k * math.sin(k))
    )
    with pytest.raises(sl.InputError, match="off the column"):
        bent.function("y")(a=1.3, L=1, F=5, x=0.1)


@pytest.mark.parametrize("load", [0.5, 2, 5, 9])
def test_with_unequal_end_moments_the_peak_moves_inwards(load):
    bent, z, ratio = sl.Column(**UNIT).bending(load, sl.Eccentricity(base=0.2, top=1)), math.sqrt(load), 0.2
    inside = math.cos(z) < ratio
    factor = math.sqrt(1 - 2 * ratio * math.cos(z) + ratio**2) / math.sin(z) if inside else 1
    height = math.atan2(1 - ratio * math.cos(z), ratio * math.sin(z)) / z if inside else 1
    assert (bent.value("M_max"), bent.value("x_M_max")) == pytest.approx((load * factor, height), rel=1e-10)


def test_no_thrust_gives_beam_theory():
    propped = sl.Column(base="fixed").bending(0, sl.UniformLoad(w))
    assert (propped["R_top"], propped["M_base"], propped["M_max"]) == (3 * w * L / 8, -w * L**2 / 8, w * L**2 / 8)
    assert sp.expand(propped["V"]) == 5 * w * L / 8 - w * x
    triangular = sl.Column(**UNIT).bending(0, sl.LinearLoad(0, 1))
    assert (triangular.value("M_max"), triangular.value("x_M_max")) == pytest.approx((3**0.5 / 27, 3**-0.5))
    assert triangular.function("slope")(0) == pytest.approx(7 / 360)


def test_a_bow_on_fixed_ends_passes_smoothly_through_the_euler_load():
    deflection = sl.Column(**UNIT, base="fixed", top="fixed").bending(P, sl.Bow(1)).function("y")
    below, at, above = deflection(P=PE * np.array([1 - 1e-6, 1, 1 + 1e-6]), x=0.5)
    assert at == pytest.approx((below + above) / 2, rel=1e-10)
    assert at == pytest.approx(sl.Column(**UNIT, base="fixed", top="fixed").peaks(PE, sl.Bow(1)).y_max, rel=1e-10)


def test_no_mode_is_skipped_and_a_double_root_comes_twice():
    assert sl.Column(**UNIT).critical_loads(200) == pytest.approx(PE * np.arange(1, 201) ** 2, rel=1e-12)
    column = sl.Column(**UNIT, braces=[sl.Brace(0.5, lateral=16 * PE)])
    assert column.critical_loads(2) == pytest.approx([4 * PE, 4 * PE], rel=1e-12)
    shapes = [column.buckling(mode).function("y")(np.linspace(0, 1, 9)) for mode in (1, 2)]
    assert np.linalg.matrix_rank(shapes, tol=1e-3) == 2
    clamps = [sl.Brace(n / 3, rotational=math.inf) for n in (1, 2)]
    triple = sl.Column(**UNIT, base="fixed", top="fixed", braces=clamps).critical_loads(3)
    assert triple == pytest.approx([36 * PE] * 3, rel=1e-12)


def test_four_hundred_segments():
    uniform = sl.Column(EI=1, segments=[sl.Segment(1 / 400)] * 400)
    assert uniform.critical_loads(2) == pytest.approx([PE, 4 * PE], rel=1e-11)
    heights = np.linspace(0, 1, 11)
    assert uniform.buckling().function("y")(heights) == pytest.approx(np.sin(np.pi * heights), abs=1e-10)
    own_weight = [sl.Segment(1 / 400, thrust=1 - (n + 0.5) / 400) for n in range(400)]
    greenhill = (1.5 * brentq(lambda z: jv(-1 / 3, z), 1, 3)) ** 2
    mast = sl.Column(EI=1, segments=own_weight, base="fixed", top="free")
    assert mast.buckling().value("P_cr") == pytest.approx(greenhill, rel=1e-5)


def test_very_short_segments_and_very_soft_springs_lose_no_digits():
    sliver = [sl.Segment(0.5, EI=1), sl.Segment(1e-12, EI=3), sl.Segment(0.5, EI=1)]
    assert sl.Column(segments=sliver).critical_loads(1)[0] == pytest.approx(PE, rel=1e-11)
    assert sl.Column(segments=sliver).peaks(0, sl.UniformLoad(1)).y_max == pytest.approx(5 / 384, rel=1e-10)
    root = mp.findroot(lambda z: z * mp.tan(z) - mp.mpf("1e-9"), 3e-5)
    flagpole = sl.Column(**UNIT, base=held(1e-9), top="free")
    assert flagpole.critical_loads(1)[0] == pytest.approx(float(root**2), rel=1e-10)


def test_a_taut_wire():
    T, heights = 2000.0**2, np.array([1e-4, 1e-3, 0.3, 0.9995])
    layers = 1 - np.exp(-2000 * heights) - np.exp(-2000 * (1 - heights))
    for parts in (1, 5):
        wire = sl.Column(EI=1, segments=[sl.Segment(1 / parts)] * parts if parts > 1 else (), length=1)
        bent = wire.bending(-T, sl.UniformLoad(1))
        assert bent.value("y_max") == pytest.approx((1 / 8 - 1 / T) / T, rel=1e-10)
        assert bent.function("M")(heights) * T == pytest.approx(layers, rel=1e-10)


def test_an_unsymmetrical_section_uses_the_right_fibre_on_each_side():
    tee = sl.Tabulated(A=2, Ixx=5, Iyy=9, top=1, bottom=3)
    column = sl.Column(length=1, E=1, section=tee, axis="x")
    moment = 4 * 0.5 / math.cos(math.sqrt(4 / 5) / 2)
    for side, near_fibre, far_fibre in ((1, 1, 3), (-1, 3, 1)):
        bent = column.bending(4, sl.Eccentricity(side * 0.5))
        assert bent.value("sigma_max") == pytest.approx(2 + moment * near_fibre / 5)
        assert bent.value("sigma_min") == pytest.approx(2 - moment * far_fibre / 5)
    double = column.bending(4, sl.Eccentricity(base=0.5, top=-0.5))
    assert (double.value("sigma_max"), double.value("sigma_min")) == pytest.approx((2 + 2 * 3 / 5, 2 - 2 * 3 / 5))


def test_results_say_which_axis_governs_and_when_the_theory_fails():
    sizes = {"length": "3 m", "E": "200 GPa", "section": sl.Rectangle("50 mm", "100 mm")}
    held_weakly = sl.Column(
        **sizes, base={"minor": "fixed"}, top={"minor": "fixed"}, braces={"minor": [sl.Brace("1.5 m")]}
    )
    assert "The major axis governs." in held_weakly.buckling().remarks
    assert held_weakly.critical_loads(1)[0].m_as("N") == pytest.approx(PE * 2e5 * 50 * 100**3 / 12 / 3000**2)
    in_plane = sl.Column(**sizes, axis="major")
    assert "buckles first about its minor axis" in in_plane.bending("300 kN", sl.UniformLoad("1 kN/m")).remarks[0]
    assert not in_plane.bending("100 kN", sl.UniformLoad("1 kN/m")).remarks
    assert any("does not apply" in each for each in sl.Column(**sizes, K=0.25).buckling(sigma_y="250 MPa").remarks)


def test_a_load_may_move_to_the_very_ends():
    bent, heights = sl.Column(**UNIT).bending(0, sl.PointLoad(1, at=sp.Symbol("a"))), np.linspace(0, 1, 5)
    assert bent.function("M_max")(heights) == pytest.approx(heights * (1 - heights), abs=1e-14)
