"""Known answers, through the public names."""

import json
from pathlib import Path

import pytest

import strutlab as sl

FOLDER = Path(__file__).parents[1] / "cases"
CASES = {
    case["id"]: case
    for name in ("textbook.json", "reference.json")
    for case in json.loads((FOLDER / name).read_text(encoding="utf-8"))
}


def assert_agrees(derivation, expected, names):
    assert derivation.verify()
    for theirs, text in expected.items():
        wanted = sl.quantity(text)
        assert derivation.value(names.get(theirs, theirs)).m_as(wanted.units) == pytest.approx(wanted.m, rel=1e-6)


@pytest.mark.parametrize("name", ["thick-pipe-10mpa-hoop-stress", "thick-cylinder-inner-and-outer-pressure"])
def test_single_tube(name):
    given, expected = CASES[name]["given"], CASES[name]["expected"]
    tube = sl.Cylinder(radii=[given["r_inner"], given["r_outer"]])
    assert_agrees(tube.stresses(inner=given["p_inner"], outer=given["p_outer"]), expected, {})
    assert_agrees(sl.derive("lame", **given), expected, {})


def test_compound_cylinder():
    case = CASES["compound-cylinder-shrink-plus-fluid-pressure"]
    given = case["given"]
    faces = {"bore": "inner_1", "junction_inner_tube": "outer_1", "junction_outer_tube": "inner_2"}
    faces |= {"junction": "outer_1", "outside": "outer_2"}
    parts = {"shrink": "fit_", "fluid": "working_", "total": ""}
    names = {f"{part}_{face}": f"{parts[part]}hoop_{faces[face]}" for part in parts for face in faces}
    names |= {"fluid_a": "working_a_1", "fluid_b": "working_b_2"}
    radii = {name: given[name] for name in ("r_inner", "r_junction", "r_outer")}
    cylinder = sl.Cylinder(radii=list(radii.values()), contact=[given["p_shrink"]])
    assert_agrees(cylinder.stresses(inner=given["p_fluid"], outer=0), case["expected"], names)
    from_catalogue = sl.derive("compound-cylinder", **radii, p_contact=given["p_shrink"], p_inner=given["p_fluid"])
    assert_agrees(from_catalogue, case["expected"], names)


def test_junction_for_a_stress_ratio():
    case = CASES["shrink-fit-junction-diameter-for-stress-ratio"]
    fit = sl.Cylinder(diameters=[case["given"]["d_inner"], None, case["given"]["d_outer"]]).stresses()
    assert_agrees(fit.solve("d_junction", hoop_ratio=2 / 3), case["expected"], {})


def test_closed_ends():
    given, expected = CASES["thick-closed"]["given"], CASES["thick-closed"]["expected"]
    vessel = sl.Cylinder([given["a"], given["b"]], E=given["E"], nu=float(given["nu"]), ends="closed")
    expected = {name: f"{value} {'mm' if name == 'u_bore' else 'MPa'}" for name, value in expected.items()}
    names = {"hoop": "hoop_inner", "shear": "shear_max", "u_bore": "u_inner"}
    assert_agrees(vessel.stresses(inner=given["p"]), expected, names)
