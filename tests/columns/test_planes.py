"""Segments whose minor axes differ still bend in one plane."""

import math

import pytest
from scipy.optimize import brentq

import strutlab as sl
from strutlab.symbols import b


def mast(lower, upper, **options):
    segments = [sl.Segment(3000, section=lower), sl.Segment(2000, section=upper)]
    return sl.Column(E=2e5, segments=segments, base="fixed", top="free", **options)


def by_hand(lower, upper):
    """tan(k1 L1) tan(k2 L2) = k2/k1, in the second moments of the two parts."""

    def gap(load):
        k1, k2 = (math.sqrt(load / (2e5 * each)) for each in (lower, upper))
        return k1 * math.sin(3000 * k1) * math.sin(2000 * k2) - k2 * math.cos(3000 * k1) * math.cos(2000 * k2)

    return brentq(gap, *(math.pi**2 * 2e5 * each / 10000**2 for each in sorted((lower, upper))))


WIDE, NARROW = sl.Rectangle(100, 80), sl.Rectangle(50, 80)
ABOUT_X, ABOUT_Y = by_hand(100 * 80**3 / 12, 50 * 80**3 / 12), by_hand(80 * 100**3 / 12, 80 * 50**3 / 12)


def test_the_weaker_of_the_two_planes_governs():
    column = mast(WIDE, NARROW)
    buckled = column.buckling()
    assert [buckled.value(f"P_cr_{axis}") for axis in "xy"] == pytest.approx([ABOUT_X, ABOUT_Y])
    assert buckled.value("P_cr") == pytest.approx(min(ABOUT_X, ABOUT_Y))
    assert column.critical_loads(2) == pytest.approx(sorted([ABOUT_X, ABOUT_Y]))
    assert column.strength("euler").value("P_failure") == pytest.approx(min(ABOUT_X, ABOUT_Y))
    assert mast(WIDE, NARROW, axis="y").buckling().value("P_cr") == pytest.approx(ABOUT_Y)
    assert buckled.verify()


def test_there_is_no_minor_axis_to_choose():
    with pytest.raises(sl.InputError, match="axis='x'"):
        mast(WIDE, NARROW).bending(1000, sl.UniformLoad(1))
    with pytest.raises(sl.InputError, match="same minor axis"):
        mast(WIDE, NARROW, axis="major")


def test_inclined_axes_must_line_up():
    with pytest.raises(sl.InputError, match="two planes"):
        mast(WIDE, NARROW.turned("45 deg"))
    turned = mast(sl.Rectangle(60, 80).turned("45 deg"), NARROW.turned("45 deg"))
    assert turned.buckling().value("P_cr") == pytest.approx(by_hand(80 * 60**3 / 12, 80 * 50**3 / 12))


def test_a_size_given_later_may_not_change_the_plane():
    buckled = mast(sl.Rectangle(b, 80), NARROW).buckling()
    assert buckled.given(b=60).value("P_cr") == pytest.approx(by_hand(80 * 60**3 / 12, 80 * 50**3 / 12))
    with pytest.raises(sl.InputError, match="same minor axis"):
        buckled.given(b=100)
