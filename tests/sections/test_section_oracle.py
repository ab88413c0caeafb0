"""Seeded random sections against sectionproperties and Shapely."""

import math
import random

import numpy as np
import pytest
import shapely
from sectionproperties.analysis import Section
from sectionproperties.pre import Geometry, library

import strutlab as sl
from strutlab.core.working import Working
from strutlab.sections import describe
from strutlab.sections.geometry import Patch, common_area
from strutlab.sections.outline import outline


def star(dice, centre=(0, 0)):
    count = dice.randint(4, 6)
    polar = [(dice.uniform(30, 100), (n + dice.uniform(0, 0.8)) * math.tau / count) for n in range(count)]
    return [(centre[0] + r * math.cos(angle), centre[1] + r * math.sin(angle)) for r, angle in polar]


def both(kind, dice):
    """The same random shape for us and for the oracle."""
    b, d, t, w = dice.uniform(60, 200), dice.uniform(60, 200), dice.uniform(8, 20), dice.uniform(8, 20)
    if kind == "polygon":
        points = star(dice, (b, -d))[:: dice.choice((1, -1))]
        return sl.Polygon(points), Geometry(shapely.Polygon(points))
    if kind == "cross":
        bars = shapely.box(-b / 2, -t / 2, b / 2, t / 2) | shapely.box(-t / 2, -d / 2, t / 2, d / 2)
        return sl.Cruciform(b, d, t), Geometry(bars)
    if kind == "holed":
        ours = sl.BuiltUp(sl.Rectangle(b, d), holes=[sl.Rectangle(t, w).turned("25 deg").at(9, -6)])
        hole = shapely.affinity.rotate(shapely.box(9 - t / 2, -6 - w / 2, 9 + t / 2, -6 + w / 2), 25)
        return ours, Geometry(shapely.box(-b / 2, -d / 2, b / 2, d / 2) - hole)
    return {
        "rectangle": lambda: (sl.Rectangle(b, d), library.rectangular_section(d, b)),
        "box": lambda: (sl.Box(b, d, t), library.rectangular_hollow_section(d, b, t, 0, 1)),
        "I": lambda: (sl.ISection(b, d, t, w), library.i_section(d, b, t, w, 0, 1)),
        "tee": lambda: (sl.Tee(b, d, t, w), library.tee_section(d, b, t, w, 0, 1)),
        "channel": lambda: (sl.Channel(b, d, t, w), library.channel_section(d, b, t, w, 0, 1)),
        "angle": lambda: (sl.Angle(b, d, t), library.angle_section(d, b, t, 0, 0, 1)),
    }[kind]()


KINDS = ["rectangle", "box", "I", "tee", "channel", "angle", "cross", "polygon", "holed"]
CASES = [(kind, "plain") for kind in KINDS] + [(kind, "turned") for kind in ("box", "tee", "channel", "angle")]


@pytest.fixture(params=CASES, ids=" ".join, scope="module")
def pair(request):
    kind, placing = request.param
    dice = random.Random(f"{kind} {placing}")
    ours, geometry = both(kind, dice)
    if placing == "turned":
        degrees = dice.choice((90, 270, 37, -112))
        ours = ours.mirrored().turned(f"{degrees} deg")
        geometry = Geometry(shapely.affinity.rotate(shapely.affinity.scale(geometry.geom, -1, 1), degrees))
    theirs = Section(geometry.create_mesh(0))
    theirs.calculate_geometric_properties()
    return ours, theirs


def test_properties(pair):
    ours, theirs = pair
    found, (zx_top, zx_bottom, zy_right, zy_left) = ours.properties(), theirs.get_z()
    names = ("A", "Ixx", "Iyy", "Ixy", "I_max", "I_min", "rx", "ry", "r_max", "r_min", "Zx", "Zy")
    wanted = (theirs.get_area(), *theirs.get_ic(), *theirs.get_ip(), *theirs.get_rc(), *theirs.get_rp())
    wanted += (min(zx_top, zx_bottom), min(zy_right, zy_left))
    assert [found.value(name) for name in names] == pytest.approx(wanted, rel=1e-8, abs=1e-4)
    assert found.value("c_right") == pytest.approx(theirs.get_ic()[1] / zy_right)
    assert math.sin(found.value("theta_p") - math.radians(theirs.get_phi())) == pytest.approx(0, abs=1e-6)
    assert found.verify()


def test_fibres_about_the_minor_axis(pair):
    ours, theirs = pair
    work = Working("", ours)
    described = describe(ours, work)
    moduli = [work.number(described.inertia("minor") / each) for each in described.fibres("minor")]
    assert sorted(moduli) == pytest.approx(sorted(theirs.get_zp()[2:]))


def stresses(theirs, ex, ey):
    return theirs.calculate_stress(n=1e4, mxx=1e4 * ey, myy=-1e4 * ex).get_stress()[0]["sig_zz"]


@pytest.mark.parametrize(("ex", "ey"), [(17, -31), (0, -12)])
def test_stress(pair, ex, ey):
    ours, theirs = pair
    found, wanted = ours.stress(1e4, ex=ex, ey=ey), stresses(theirs, ex, ey)
    assert (found.value("sigma_max"), found.value("sigma_min")) == pytest.approx((wanted.max(), wanted.min()))


def test_a_load_on_the_edge_of_the_kern_just_causes_no_tension(pair):
    ours, theirs = pair
    kern = ours.kern()
    corners = np.array([(kern.value(f"ex_{n}"), kern.value(f"ey_{n}")) for n in range(1, 20) if f"ex_{n}" in kern])
    for load in (*corners, (corners[0] + corners[1]) / 2):
        assert stresses(theirs, *load).min() == pytest.approx(0, abs=1e-7)
    assert kern.value("area") == pytest.approx(shapely.Polygon(corners).area)
    assert shapely.Polygon(outline(ours).kern).area == pytest.approx(kern.value("area"))


def test_common_areas():
    dice = random.Random(4)

    def shape():
        centre = (dice.uniform(-70, 70), dice.uniform(-70, 70))
        if dice.random() < 0.4:
            radius = dice.uniform(5, 120)
            return Patch((centre,), radius), shapely.Point(centre).buffer(radius, 512)
        points = star(dice, centre)
        return Patch(tuple(points)), shapely.Polygon(points)

    for _ in range(300):
        (one, first), (other, second) = shape(), shape()
        assert common_area([one], [other]) == pytest.approx((first & second).area, rel=1e-5, abs=0.05)
