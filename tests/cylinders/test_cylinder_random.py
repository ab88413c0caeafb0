"""Random compound cylinders against a displacement model, `u = Ar + B/r`, that knows nothing of Lamé's stresses."""

import numpy as np
import pytest

import strutlab as sl
from strutlab.cylinders.profile import profile


def displacement_model(radii, E, nu, misfits, inner, outer, closed):
    """Returns a function from tube and radius to the radial, hoop and axial stress and the movement."""
    n = len(E)

    def state(k, r):
        """Those four, as rows that multiply the unknowns: A, B and the axial strain of each tube."""
        mu, lam = E[k] / 2 / (1 + nu[k]), E[k] * nu[k] / (1 + nu[k]) / (1 - 2 * nu[k])
        strains = np.array([[1, -1 / r**2, 0], [1, 1 / r**2, 0], [0, 0, 1]])
        rows = np.zeros((4, 3 * n))
        rows[:, 3 * k : 3 * k + 3] = [*(2 * mu * strains + lam * strains.sum(axis=0)), r * strains[1]]
        return rows

    equations = [(state(0, radii[0])[0], -inner), (state(n - 1, radii[n])[0], -outer)]
    for k in range(1, n):
        jump = state(k, radii[k]) - state(k - 1, radii[k])
        equations += [(jump[0], 0), (jump[3], misfits[k - 1])]
    if closed:
        unit = np.eye(3 * n)
        equations += [(unit[3 * k + 2] - unit[2], 0) for k in range(1, n)]
        force = sum(state(k, radii[k])[2] * (radii[k + 1] ** 2 - radii[k] ** 2) for k in range(n))
        equations.append((force, inner * radii[0] ** 2 - outer * radii[n] ** 2))
    else:
        equations += [(state(k, radii[k])[2], 0) for k in range(n)]
    unknowns = np.linalg.solve(*map(np.array, zip(*equations, strict=True)))
    return lambda k, r: state(k, r) @ unknowns


def near(expected):
    return pytest.approx(expected, rel=1e-7, abs=1e-7)


@pytest.mark.parametrize("seed", [*range(16), 17, 19, 21, 23, 26, 28])
def test_against_the_displacement_model(seed):
    dice = np.random.default_rng(seed)
    n, closed, alike = (1, 2, 2, 3, 3, 4, 6, 14)[seed % 8], bool(seed & 8), seed % 3 == 0
    radii = np.cumsum(dice.uniform(10, 60, n + 1)).round(1)
    E = np.resize(dice.uniform(7e4, 2e5, 1 if alike else n).round(), n)
    nu = np.resize(dice.uniform(0.1, 0.45, 1 if alike else n).round(2), n)
    misfits, (inner, outer) = dice.uniform(0.01, 0.1, n - 1).round(4), dice.uniform(0, 90, 2).round(1)
    fit = displacement_model(radii, E, nu, misfits, 0, 0, closed=False)
    working = displacement_model(radii, E, nu, 0 * misfits, inner, outer, closed)
    contact = [-fit(k, radii[k])[0] for k in range(1, n)]
    stated = {"contact": contact} if seed & 16 else {"interference": misfits}
    d = sl.Cylinder(radii, E=E, nu=nu, ends="closed" if closed else "open", **stated).stresses(inner, outer)

    hoops, shears = [], []
    for k in range(n):
        for side, r in (("inner", radii[k]), ("outer", radii[k + 1])):
            radial, hoop, axial, u = fit(k, r) + working(k, r)
            names = (f"radial_{side}", f"hoop_{side}", "axial", f"u_{side}")
            assert [d.value(f"{name}_{k + 1}") for name in names] == near([radial, hoop, axial, u])
            for part, model in (("fit", fit), ("working", working)) if n > 1 else ():
                assert [d.value(f"{part}_{name}_{k + 1}") for name in names[:2]] == near(model(k, r)[:2])
            hoops.append(hoop)
            shears.append(np.ptp([radial, hoop, axial]) / 2)
    assert [d.value(name) for name in ("hoop_max", "hoop_min")] == near([max(hoops), min(hoops)])
    assert d.value("shear_max") == near(max(shears))
    assert [d.value(f"contact_{k}") for k in range(1, n)] == near(contact)
    assert [d.value(f"interference_{k}") for k in range(1, n)] == near(misfits)

    middles = (radii[1:] + radii[:-1]) / 2
    inside = np.array([fit(k, r) + working(k, r) for k, r in enumerate(middles)])
    for name, column in (("radial", 0), ("hoop", 1), ("u", 3)):
        assert d.function(name)(middles) == near(inside[:, column])
    drawn = profile(d, points=3)
    assert [tube.hoop.total[1] for tube in drawn.tubes] == near(inside[:, 1])
    assert drawn.contact == near(contact)
    assert d.verify()
    assert d.latex()


def test_hundreds_of_tubes():
    n = 200
    radii, E, nu = np.linspace(100, 600, n + 1), np.resize([2e5, 1e5], n), np.resize([0.3, 0.25], n)
    d = sl.Cylinder(radii, interference=1e-4, E=E, nu=nu).stresses(inner=50)
    model = displacement_model(radii, E, nu, [1e-4] * (n - 1), 50, 0, closed=False)
    for k in (0, 99, 199):
        assert d.value(f"hoop_inner_{k + 1}") == pytest.approx(model(k, radii[k])[1], rel=1e-6)
    assert "first three and the last three" in d.text()


def test_many_walls_given_by_thickness_act_as_one():
    d = sl.Cylinder(diameters="200 mm", thickness=["1 mm"] * 50, contact=0).stresses(inner="10 MPa")
    assert d.value("hoop_max").m_as("MPa") == pytest.approx(26)


def test_numbers_may_arrive_after_a_symbolic_solution():
    radii, E, nu = [10, 20, 30, 45, 60, 70], [2e5, 1e5, 7e4, 2e5, 1e5], [0.3, 0.2, 0.33, 0.25, 0.1]
    d = sl.Cylinder([*radii[:-1], None], contact=0, E=E, nu=nu, ends="closed").stresses(50, 5).given(r_outer=70)
    model = displacement_model(radii, E, nu, [0] * 4, 50, 5, closed=True)
    assert [d.value("hoop_inner"), d.value("axial_1")] == near(model(0, 10)[1:3])
    assert d.verify()
