"""The numbers that a drawing of a frame is made from."""

import numpy as np
import pytest

import strutlab as sl
from strutlab.analogy.pictures import picture


def test_portal():
    members = [sl.Member("A", "B", 1), sl.Member("B", "C", 2, [sl.UniformLoad(10)]), sl.Member("C", "D", 1)]
    nodes = {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)}
    found = picture(sl.Frame(nodes, members, {"A": "fixed", "D": "fixed"}))
    top = found.members[1]
    assert found.centre == pytest.approx((3, (8 * 2 + 3 * 4) / 11))
    assert np.allclose(top.widths, 0.5)
    assert np.allclose(top.normals, [0, -1])
    assert top.moments == pytest.approx(5 * top.distances * (6 - top.distances) - 18)
    assert top.static_moments.max() == pytest.approx(45)
    assert np.allclose(top.loads[0].sizes, 10)


@pytest.mark.parametrize("name", ["ring", "parabolic-arch", "fixed-end-point-load", "portal-frame"])
def test_symbolic_frames_get_representative_numbers(name):
    found = picture(sl.derive(name))
    for member in found.members:
        assert np.allclose(member.points[[0, -1]], [found.nodes[member.start], found.nodes[member.end]])
        assert np.isfinite(member.moments).all()
        assert np.ptp(member.moments) > 0


def test_stepped_beam():
    (member,) = picture(sl.derive("stepped-beam-stiffness", L=12, rigidity_ratio=2, EI=1)).members
    assert member.moments is None
    assert np.interp([1, 6, 11], member.distances, member.widths) == pytest.approx([0.5, 1, 0.5])
