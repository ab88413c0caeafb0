"""Published and independently computed answers, through the public names."""

import json
from itertools import pairwise
from pathlib import Path

import numpy as np
import pytest
import sympy as sp

import strutlab as sl
from strutlab import Couple, Frame, Member, PointLoad, UniformLoad
from strutlab.catalogue.registry import ENTRIES

CASES = {
    case["id"]: case["expected"]
    for name in ("textbook", "reference")
    for case in json.loads((Path(__file__).parents[1] / "cases" / f"{name}.json").read_text(encoding="utf-8"))
}
L, R, W, w, a, f, h, EI = SYMBOLS = sp.symbols("L R W w a f h EI")


def fixed(nodes, members, **more):
    return Frame(nodes, members, {members[0].start: "fixed", members[-1].end: "fixed"}, **more)


def beam(length, **member):
    return fixed({"A": (0, 0), "B": (length, 0)}, [Member("A", "B", **member)])


def portal(width, height, EI=(1, 1, 1), loads=(), **more):
    members = [Member("A", "B", EI[0]), Member("B", "C", EI[1], loads), Member("C", "D", EI[2])]
    return fixed({"A": (0, 0), "B": (0, height), "C": (width, height), "D": (width, 0)}, members, **more)


def checked(derivation):
    assert derivation.verify()
    assert derivation.latex()
    return derivation


def same(found, expected):
    plain = found.xreplace({each: sp.Symbol(each.name) for each in found.free_symbols})
    return sp.simplify(plain - sp.sympify(expected, {each.name: each for each in SYMBOLS})) == 0


@pytest.mark.parametrize(
    ("case", "load", "entry"),
    [
        ("fixed-beam-point-load-end-moments", PointLoad(W, at=a), "fixed-end-point-load"),
        ("fixed-beam-half-span-udl-end-moments", UniformLoad(w, end=L / 2), "fixed-end-half-span-load"),
    ],
)
def test_fixed_end_moments(case, load, entry):
    for derivation in (checked(beam(L, loads=[load]).analogy()), sl.derive(entry)):
        assert all(same(derivation[name], formula) for name, formula in CASES[case].items())


def test_uniform_stiffness_in_both_conventions():
    expected = CASES["uniform-beam-stiffness-and-carry-over"]
    for derivation in (checked(beam(L).stiffness()), beam(L).analogy(), sl.derive("beam-stiffness")):
        assert same(derivation["stiffness_B"], expected["stiffness"])
        assert same(derivation["carry_over_AB"], expected["carry_over"])
    assert checked(beam(L).stiffness("moment-distribution"))["carry_over_BA"] == sp.Rational(1, 2)


def test_stepped_stiffness():
    expected = CASES["stepped-beam-stiffness-and-carry-over"]
    steps = beam(12, EI={0: 1.5 * EI, 3: EI, 9: 1.5 * EI}).stiffness()
    members = [Member("A", "C", 1.5 * EI), Member("C", "D", EI), Member("D", "B", 1.5 * EI)]
    nodes = fixed({"A": (0, 0), "C": (3, 0), "D": (9, 0), "B": (12, 0)}, members).stiffness()
    for derivation in (steps, nodes, sl.derive("stepped-beam-stiffness", L=12, rigidity_ratio=1.5)):
        assert same(checked(derivation)["stiffness_A"], expected["stiffness"])
        assert same(derivation["carried_AB"], expected["far_end_moment"])
        assert same(derivation["carry_over_AB"], expected["carry_over"])


def test_portal_in_inches():
    rigidity = sl.quantity("29e6 psi") * sl.quantity("1 in^4") / 12
    d = checked(portal("100 in", "100 in", [rigidity] * 3, [PointLoad("1000 lbf")]).analogy())
    found = {name: d.value(name.replace("load", "BC_1"), "lbf*in").magnitude for name in ("M_A", "M_B", "M_load")}
    assert found | {"H": d.value("H_A", "lbf").magnitude} == pytest.approx(CASES["portal-central"], rel=1e-7)


@pytest.mark.parametrize(("name", "forces"), [("ridge", {"C": (0, "-20 kN")}), ("side", {"B": ("10 kN", 0)})])
def test_gable(name, forces):
    places = [(0, 0), (0, 8), (10, 12), (20, 8), (20, 0)]
    nodes = {node: (f"{x} m", f"{y} m") for node, (x, y) in zip("ABCDE", places, strict=True)}
    members = [Member(*ends, n) for ends, n in zip(pairwise("ABCDE"), (2, 1, 1, 2), strict=True)]
    d = checked(fixed(nodes, members, forces=forces).analogy())
    expected = {key.removesuffix(f"_{name}"): v for key, v in CASES["gable-fixed"].items() if key.endswith(name)}
    assert {key: d.value(key).to_base_units().magnitude for key in expected} == pytest.approx(expected, rel=1e-7)


def test_unequal_legs():
    members = [Member("A", "B", 1), Member("B", "C", 2, [PointLoad(60, at=3)]), Member("C", "D", 1.5)]
    d = checked(fixed({"A": (0, 0), "B": (0, 6), "C": (8, 6), "D": (8, 2)}, members, forces={"B": (20, 0)}).analogy())
    expected = CASES["portal-unequal-legs"]
    assert {name: d.value(name.replace("load", "BC_1")) for name in expected} == pytest.approx(expected, rel=1e-7)
    assert d.function("M_BC")(3) == pytest.approx(expected["M_load"], rel=1e-7)


def test_closed_box():
    squeeze = [PointLoad(100)]
    members = [Member("A", "B", 1), Member("B", "C", 2, squeeze), Member("C", "D", 1), Member("D", "A", 2, squeeze)]
    d = checked(Frame({"A": (0, 0), "B": (0, 2), "C": (4, 2), "D": (4, 0)}, members).analogy())
    assert {"M_corner": d.value("M_D"), "M_load": d.value("M_BC_1")} == CASES["closed-box"]


def test_ring():
    d = checked(sl.derive("ring", R=1, W=1, EI=1))
    found = {"M_load": d.value("M_A"), "M_side": d.value("M_B"), "shortening": d.value("dy_C") - d.value("dy_A")}
    assert found == pytest.approx(CASES["ring-two-loads"], rel=1e-7)
    assert same(sl.derive("ring")["M_A"], W * R / sp.pi)


@pytest.mark.parametrize("radius", [R, 1])
def test_semicircular_arch(radius):
    d = checked(beam(2 * radius, radius=radius, vertical=PointLoad(1)).analogy())
    found = [d["H_A"], d["M_A"] / radius, d["M_AB_1"] / radius]
    expected = [CASES["fixed-arches"][f"semi_{name}"] for name in ("H", "M_spring", "M_crown")]
    assert list(map(float, found)) == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize("at", [0.5, 0.25])
def test_parabolic_arch(at):
    d = checked(sl.derive("parabolic-arch", L=1, f=1, W=1, a=at))
    names = {"H": "H_A", "V_left": "V_A", "M_left": "M_A", "M_right": "M_B", "M_load": "M_AB_1"}
    for theirs, ours in names.items():
        assert d.value(ours) == pytest.approx(CASES["fixed-arches"][f"para_{theirs}_a{at}"], rel=1e-7)


def test_straight_haunches():
    frame = beam(40, EI={0: (27, 1), 16: 1, 28: (1, (3.2 / 1.2) ** 3)}, loads=[UniformLoad(1)])
    ends, moments = checked(frame.stiffness("moment-distribution")), checked(frame.analogy())
    found = {f"k_{end}": 40 * ends.value(f"stiffness_{end}") for end in "AB"}
    found |= {f"C_{way}": ends.value(f"carry_over_{way}") for way in ("AB", "BA")}
    found |= {f"FEM_{end}": -moments.value(f"M_{end}") / 40**2 for end in "AB"}
    assert found == pytest.approx(CASES["haunch-straight"], rel=1e-7)


def test_symbolic_portal_matches_slope_deflection():
    legs, top = sp.symbols("EI_1 EI_2")
    d = checked(portal(L, h, (legs, top, legs), [UniformLoad(w)]).analogy())
    assert same(d["M_B"], -w * L**2 / (6 * (2 + top * h / (legs * L))))


def test_beam_with_a_hinge_and_a_symbolic_node():
    nodes, members = {"A": (0, 0), "B": (a, 0), "C": (L, 0)}, [Member("A", "B"), Member("B", "C")]
    d = checked(fixed(nodes, members, forces={"B": (0, -W)}, hinges=["B"]).analogy())
    assert same(d["dy_B"], -W / (3 * EI / a**3 + 3 * EI / (L - a) ** 3))  # two cantilevers share the load
    with pytest.raises(sl.InputError, match="BC must run forwards"):
        d.given(a=5, L=4)


def test_pinned_beam_and_a_couple_at_its_end():
    nodes, members = {"A": (0, 0), "B": (L, 0)}, [Member("A", "B", loads=Couple(W * L, at=0))]
    d = checked(Frame(nodes, members, {"A": "pinned", "B": "fixed"}).analogy())
    assert same(d["rotation_A"], W * L**2 / (4 * EI))
    assert same(d["M_B"], -W * L / 2)
    simple = checked(Frame(nodes, members, {"A": "pinned", "B": "pinned"}).analogy())
    assert same(simple["rotation_B"], -W * L**2 / (6 * EI))


def test_sloping_beam_shares_its_axial_load():
    """A rounded midpoint must not turn the beam into a very flat arch."""
    c, s = np.cos(0.5), np.sin(0.5)
    nodes = {"A": (0, 0), "B": (0.7 * c, 0.7 * s), "C": (6 * c, 6 * s)}
    d = checked(fixed(nodes, [Member(*ends, 1, weight=UniformLoad(2)) for ends in ("AB", "BC")]).analogy())
    assert [d.value(name) for name in ("M_A", "V_A", "H_A")] == pytest.approx([-6 * c, 6, 0], abs=1e-9)


def test_funicular_shapes_do_not_bend():
    arch = checked(beam(20, EI=1, shape="parabola", rise=4, vertical=UniformLoad(3)).analogy())
    assert (arch.value("M_A"), arch.value("H_A")) == (0, pytest.approx(3 * 20**2 / (8 * 4)))
    halves = [Member(*ends, 1, [UniformLoad(5)], radius=2**0.5) for ends in ("AB", "BA")]
    assert checked(Frame({"A": (-1, -1), "B": (1, 1)}, halves).analogy()).value("M_B") == pytest.approx(0, abs=1e-12)


def test_vertical_point_load_on_a_circle_is_a_force_at_a_node():
    whole = beam(8, EI=1, radius=5, vertical=PointLoad(7, at=1)).analogy()
    members = [Member("A", "C", 1, radius=5), Member("C", "B", 1, radius=5)]
    split = fixed({"A": (0, 0), "C": (1, 1), "B": (8, 0)}, members, forces={"C": (0, -7)}).analogy()
    assert checked(whole).value("M_AB_1") == pytest.approx(checked(split).value("M_C"), rel=1e-12)


@pytest.mark.parametrize("member", [{"EI": (a * EI, EI)}, {"shape": "parabola", "rise": a}])
def test_symbolic_quadrature_agrees_with_numbers(member):
    d = checked(beam(L, vertical=PointLoad(W, L / 4), **member).analogy())
    numbers = {key: sp.S(value).subs({a: 3, EI: 2}) if key != "shape" else value for key, value in member.items()}
    numbers["EI"] = tuple(numbers["EI"]) if "EI" in numbers else 2
    expected = beam(8, vertical=PointLoad(5, 2), **numbers).analogy().value("M_A")
    assert d.function("M_A")(L=8, a=3, W=5, EI=2) == pytest.approx(expected, rel=1e-9)


def test_moment_along_a_member_with_units():
    moment = beam("6 m", EI="2000 kN m2", loads=UniformLoad("10 kN/m")).analogy().function("M_AB", "kN m")
    found = moment(s=np.array([0, 3, 6, 7]) * sl.quantity("1 m")).magnitude
    assert found == pytest.approx([-30, 15, -30, np.nan], nan_ok=True)


def test_relative_rigidities_leave_movements_in_terms_of_EI():
    relative = portal("6 m", "4 m", (1, 2, 1), forces={"B": ("5 kN", 0)}).analogy()
    actual = checked(portal("6 m", "4 m", ("3 MN m2", "6 MN m2", "3 MN m2"), forces={"B": ("5 kN", 0)}).analogy())
    k = (2 / 6) / (1 / 4)
    sway = 1000 * 5e3 * 4**3 * (2 + 3 * k) / (12 * 3e6 * (1 + 6 * k))
    assert actual.value("dx_B", "mm").magnitude == pytest.approx(sway)
    assert relative.given(EI="3 MN m2").value("dx_B", "mm").magnitude == pytest.approx(sway)
    with pytest.raises(sl.InputError, match="EI"):
        relative.value("dx_B")


def test_solve():
    d = checked(beam("6 m", EI=1, loads=UniformLoad()).analogy().solve("w", M_A="-30 kN m"))
    assert d.value("w", "kN/m").magnitude == pytest.approx(10)
    d = checked(portal(6, h, loads=[UniformLoad(10)]).analogy().solve(h, M_B=-24))
    assert d.value("h") == pytest.approx(3)


@pytest.mark.parametrize("name", [name for name in sl.entries() if ENTRIES[name].topic == "analogy"])
def test_catalogue_entry_holds(name):
    derivation = checked(sl.derive(name))
    assert all(result in derivation for result in ENTRIES[name].headline)


@pytest.mark.parametrize("places", [(1, 4), (4, 1)])
def test_loads_whose_order_is_unknown(places):
    d = checked(beam(6, EI=1, loads=[PointLoad(2, at=a), PointLoad(5, at=f)]).analogy())
    s = np.linspace(0, 6, 13)

    def fixed_ended(load, at):
        near, far = -load * at * (6 - at) ** 2 / 36, -load * at**2 * (6 - at) / 36
        return near + (far - near) * s / 6 + load * np.minimum(s * (6 - at), at * (6 - s)) / 6

    expected = fixed_ended(2, places[0]) + fixed_ended(5, places[1])
    assert d.function("M_AB")(s=s, a=places[0], f=places[1]) == pytest.approx(expected)
    numbers = beam(6, EI=1, loads=[PointLoad(2, at=places[0]), PointLoad(5, at=places[1])]).analogy()
    assert numbers.function("M_AB")(s) == pytest.approx(expected)
    assert d.given(a=places[0], f=places[1]).value("M_AB_1") == numbers.value("M_AB_1")


def test_two_and_three_hinged_frames_in_symbols():
    nodes = {"A": (0, 0), "B": (0, h), "C": (L / 2, h + f), "D": (L, h), "E": (L, 0)}
    members = [Member(*ends, vertical=[UniformLoad(w)] * ("C" in ends)) for ends in pairwise("ABCDE")]
    pins = {"A": "pinned", "E": "pinned"}
    assert same(checked(Frame(nodes, members, pins, hinges=["C"]).analogy())["H_A"], w * L**2 / (8 * (h + f)))
    arch = Frame({"A": (0, 0), "E": (2 * R, 0)}, [Member("A", "E", radius=R, vertical=UniformLoad(w))], pins)
    assert same(checked(arch.analogy())["H_A"], 4 * w * R / (3 * sp.pi))


def test_moment_at_midspan():
    assert same(sl.derive("fixed-end-uniform-load")["M_AB_mid"], w * L**2 / 24)
    assert same(sl.derive("fixed-end-triangular-load")["M_B"], -w * L**2 / 20)
