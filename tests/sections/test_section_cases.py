"""Printed problems, each solved through the public names."""

import json
from pathlib import Path

import pytest
import sympy as sp

import strutlab as sl

FOLDER = Path(__file__).parents[1] / "cases"
S = sl.symbols


def case(name):
    for file in ("textbook.json", "reference.json"):
        found = json.loads((FOLDER / file).read_text(encoding="utf-8"))
        for each in found["cases"] if isinstance(found, dict) else found:
            if each["id"] == name:
                return each["given"], each["expected"]
    raise KeyError(name)


def agrees(derivation, expected, *names, **renamed):
    """Compare results with the expected values of the same name, or with `result="key"`."""
    assert derivation.verify()
    assert derivation.latex()
    for name, key in ({name: name for name in names} | renamed).items():
        wanted = sl.quantity(expected[key])
        assert derivation.value(name).m_as(wanted.units) == pytest.approx(wanted.magnitude, rel=1e-6), name


def formula(text):
    return sp.sympify(text, locals={"b": S.b, "d": S.d, "D": S.D})


def test_block_loaded_off_one_axis():
    g, expected = case("short-rect-block-uniaxial-eccentric-stress")
    block = sl.Rectangle(g["width"], g["thickness"])
    agrees(block.stress(g["P"], ex=g["e"]), expected, "sigma_max", "sigma_min")
    other_way = {name: f"{name}_offset_along_thickness" for name in ("sigma_max", "sigma_min")}
    agrees(block.stress(g["P"], ey=g["e"]), expected, **other_way)


def test_masonry_pier():
    g, expected = case("masonry-pier-biaxial-corner-stresses")
    pier = sl.Rectangle(g["b"], g["d"]).stress(g["P"], ex=g["load_x"], ey=g["load_y"])
    agrees(pier, expected, sigma_1="sigma_D", sigma_2="sigma_C", sigma_3="sigma_B", sigma_4="sigma_A")
    agrees(pier, expected, sigma_max="sigma_B", sigma_min="sigma_D")
    agrees(pier.given(x="-2 m", y="1.5 m"), expected, sigma="sigma_A")
    named = sl.derive("masonry-pier", b=g["b"], d=g["d"], P=g["P"], ex=g["load_x"], ey=g["load_y"])
    agrees(named, expected, sigma_max="sigma_B")
    assert "tension" in pier.remarks[0]


@pytest.mark.parametrize(
    ("name", "entry", "results"),
    [
        ("rectangle-kern", "kern-rectangle", {"ex_max": "e_along_b", "ey_max": "e_along_d", "area": "kern_area"}),
        ("circle-kern", "kern-circle", {"radius": "radius", "diameter": "diameter", "area": "kern_area"}),
        ("hollow-circle-kern", "kern-tube", {"radius": "radius"}),
    ],
)
def test_kern_formulas(name, entry, results):
    kern, (_, expected) = sl.derive(entry), case(name)
    assert kern.verify()
    assert {result: kern[result] for result in results} == {r: formula(expected[key]) for r, key in results.items()}


@pytest.mark.parametrize(
    ("name", "section"),
    [
        ("angle", sl.Angle(160, 200, 30)),
        ("angle", sl.BuiltUp(sl.Rectangle(160, 200), holes=sl.Rectangle(130, 170).at(15, 15))),
        ("rect", sl.Rectangle(300, 600)),
        ("triangle", sl.Polygon([(0, 0), (120, 0), (0, 180)])),
        ("triangle", sl.Polygon([(0, 0), (0, 180), (120, 0), (0, 0)])),
    ],
)
def test_kern_corners(name, section):
    kern, (_, expected) = section.kern(), case("kerns")
    count = sum(key.startswith(name) for key in expected) // 2
    wanted = [complex(expected[f"{name}_{n}_ex"], expected[f"{name}_{n}_ey"]) for n in range(1, count + 1)]
    found = [complex(kern.value(f"ex_{n}"), kern.value(f"ey_{n}")) for n in range(1, count + 1)]
    first = min(range(count), key=lambda n: abs(found[n] - wanted[0]))
    assert found[first:] + found[:first] == pytest.approx(wanted, rel=1e-6)
    assert f"ex_{count + 1}" not in kern
    assert kern.verify()


def test_unequal_angle():
    angle, (_, expected) = sl.Angle(160, 200, 30).properties(), case("angle-200x160x30")
    names = {"cx": "x_c", "cy": "y_c", "I1": "I_max", "I2": "I_min", "theta1": "theta_p"}
    found = {key: angle.value(names.get(key, key), "deg" if key == "theta1" else None) for key in expected}
    assert {key: getattr(value, "magnitude", value) for key, value in found.items()} == pytest.approx(expected)
    assert angle.verify()


def test_rectangle_against_square():
    g, expected = case("rectangle-versus-square-equal-area")
    bar, square = sl.Rectangle(g["rect_b"], g["rect_h"]), sl.Rectangle(g["square_side"], g["square_side"])
    ratio = bar.properties().value("I_min") / square.properties().value("I_min")
    assert float(ratio) == pytest.approx(float(expected["ratio"]))


def test_round_sections():
    g, expected = case("stocky-round-column-euler-load")
    agrees(sl.Circle(g["d"]).properties(), expected, I_min="I")
    g, expected = case("steel-tube-three-end-conditions-kgf")
    agrees(sl.Tube(g["d_outer"], g["d_inner"]).properties(), expected, I_min="I")


def test_tee():
    g, expected = case("tee-section-euler-load-kgf")
    web, flange = sl.Rectangle(g["web_thickness"], g["web_height"]), sl.Rectangle("120 mm", g["flange_thickness"])
    for tee in (sl.Tee("120 mm", "166 mm", "16 mm", "16 mm"), sl.BuiltUp.stacked(web, flange)):
        agrees(tee.properties(), expected, "Ixx", "Iyy", c_top="centroid_from_top")


def test_two_tees_make_a_cross():
    g, expected = case("cruciform-of-two-tees-rankine")
    tee = sl.Tee(g["tee_flange_width"], g["tee_height"], g["thickness"], g["thickness"])
    for cross in (tee.turned("90 deg").pair(gap=0), sl.BuiltUp.stacked(tee, tee.turned("180 deg"))):
        agrees(cross.properties(), expected, "A", "I_min", "I_max")


def rolled(g, kind, **more):
    given = {key: g.get(f"{kind}_{key}") for key in ("A", "Ixx", "Iyy", "depth")}
    return sl.Tabulated(**given, left=g.get("centroid_from_back"), name=kind, **more)


def test_plated_joist():
    g, expected = case("flange-plated-joist-fixed-ends-rankine")
    agrees(rolled(g, "joist").plated(g["plate_width"], g["plate_thickness"]).properties(), expected, "A", "Ixx", "Iyy")


def test_plated_twin_joists():
    g, expected = case("twin-joist-plated-stanchion-rankine")
    stanchion = rolled(g, "joist").pair(spacing=g["joist_spacing"]).plated(g["plate_width"], g["plate_thickness"])
    agrees(stanchion.properties(), expected, "A", "Ixx", "Iyy")


def test_plated_channels():
    g, expected = case("plated-channels-fixed-ends-rankine")
    stanchion = rolled(g, "channel").pair(gap=g["gap"]).plated(g["plate_width"], g["plate_thickness"])
    agrees(stanchion.properties(), expected, "A", "Ixx", "Iyy")


def test_twice_plated_channels():
    g, expected = case("double-plated-channels-fixed-pinned-rankine")
    stanchion = rolled(g, "channel").pair(gap=g["gap"]).plated("300 mm", "10 mm").plated("300 mm", "10 mm")
    agrees(stanchion.properties(), expected, "A", "Ixx", "Iyy")


def test_gap_that_balances_two_channels():
    g, expected = case("back-to-back-channels-balanced-gap-euler")
    balanced = rolled(g, "channel").pair(gap=S.gap).properties().solve(S.gap, Ixx="Iyy")
    agrees(balanced, expected, "gap", spacing="centroid_spacing")


def test_spacing_that_balances_two_channels():
    g, expected = case("battened-channels-load-factor-versus-safety-factor")
    s = sp.Symbol("s")
    agrees(rolled(g, "channel").pair(spacing=s).properties().solve(s, Ixx="Iyy"), expected, s="centroid_spacing")


def test_spacing_that_balances_plated_joists():
    g, expected = case("plated-joists-balanced-spacing-and-implied-factor")
    joist = rolled(g, "joist", rx=g["joist_kx"], ry=g["joist_ky"])
    stanchion = joist.pair(spacing=S.spacing).plated(g["plate_width"], g["plate_thickness"])
    agrees(stanchion.properties().solve(S.spacing, Ixx="Iyy"), expected, "spacing")


def test_crossed_joists():
    g, expected = case("crossed-joists-cantilever-perry-robertson-factor")
    joist = sl.Tabulated(A=g["joist_A"], Ixx=g["joist_Imax"], Iyy=g["joist_Imin"])
    tee = sl.BuiltUp(joist, joist.turned("90 deg").at(y=g["centroid_spacing"]))
    agrees(tee.properties(), expected, "I_min", "I_max")


def test_crossed_joists_at_an_unknown_spacing():
    g, expected = case("crossed-joists-safe-height-perry-robertson")
    joist = sl.Tabulated(A=g["joist_A"], rx=g["joist_kxx"], ry=g["joist_kyy"])
    agrees(sl.BuiltUp(joist, joist.turned("90 deg").at(y=S.spacing)).properties(), expected, ry="k_min")
