"""Sliders, moved from Python."""

import base64
import sys
from itertools import pairwise

import numpy as np
import pytest
import sympy as sp

import strutlab as sl
from strutlab.core.working import Working

pytestmark = pytest.mark.filterwarnings("error")

STRUT = {"L": "3 m", "E": "200 GPa", "I": "2e6 mm4", "A": "2000 mm2", "c": "50 mm"}
EULER = np.pi**2 * 400 / 9  # kN


def figure_of(explorer):
    return explorer._scene.screen.figure


def words(explorer):
    return " ".join(text.get_text() for text in figure_of(explorer).texts).replace("\N{THIN SPACE}", " ")


def picture(explorer):
    (output,) = explorer.widget.children[-1].outputs
    return output["data"]["image/png"]


def test_the_figure_follows_the_thrust_from_zero_to_buckling(monkeypatch):
    explorer = sl.explore("initial-curvature", C_0="10 mm", **STRUT)
    monkeypatch.setattr(Working, "__init__", lambda *_: pytest.fail("derived again"))
    (thrust,), ax = explorer.sliders.values(), figure_of(explorer).axes[0]
    limits, pictures = ax.axis(), set()
    assert thrust.description == "axial thrust P (kN)"
    assert thrust.min == 0 and thrust.max > EULER
    for load in (0, 100, 400):
        thrust.value = load
        peak = 10 / (1 - thrust.value / EULER)
        assert ax.lines[-1].get_ydata().max() == pytest.approx(peak)
        assert f"{peak:.4g} mm" in words(explorer)
        assert "buckled" not in words(explorer)
        pictures.add(picture(explorer))
    for load in (EULER, thrust.max):
        thrust.value = load
        assert "buckled" in words(explorer)
        assert f"{EULER:.4g} kN" in words(explorer)
        assert not [line for line in ax.lines if line.get_gid() == "curve"]
    assert len(pictures) == 3
    assert ax.axis() == limits


def test_a_range_sets_its_slider_and_the_curve():
    explorer = sl.explore("fixed-free", E="200 GPa", I="2e6 mm4", L=("1 m", "2 m", "9 m"))
    length = explorer.sliders["L"]
    assert (length.min, length.value, length.max) == (1, 2, 9)
    assert figure_of(explorer).axes[1].get_xlim() == (1, 9)
    assert f"{np.pi**2 * 400 / 16:.4g} kN" in words(explorer)


def test_a_callers_own_symbols_get_sliders_that_keep_to_the_column():
    a, F = sp.symbols("a F")
    explorer = sl.explore(sl.Column(length=10, EI=1000).bending(0, sl.PointLoad(F, at=a)))
    place, force = explorer.sliders["a"], explorer.sliders["F"]
    assert 0 <= place.min < place.max <= 10
    place.value, force.value = 4, force.max
    assert figure_of(explorer).axes[1].lines[-1].get_ydata().max() == pytest.approx(force.max * 4 * 6 / 10)


def test_a_symbol_that_changes_nothing_has_no_slider():
    assert set(sl.explore("fixed-end-uniform-load").sliders) == {"L", "w"}


def test_impossible_sizes_are_explained_in_the_figure():
    explorer = sl.explore("kern-tube")
    outer, inner = explorer.sliders["D"], explorer.sliders["d"]
    outer.value, inner.value = outer.min, inner.max
    assert f"{inner.max:g} mm" in words(explorer).replace("\n", " ")


def test_one_output_holds_the_sliders_and_a_still_picture():
    bundle = sl.explore("rankine")._repr_mimebundle_()
    assert set(bundle) == {"application/vnd.jupyter.widget-view+json", "image/png", "text/plain"}
    assert base64.b64decode(bundle["image/png"]).startswith(b"\x89PNG")


@pytest.mark.parametrize(
    "name",
    [
        "alignment-sway",
        "end-couple",
        "inclined-load",
        "stepped",
        "uniform-load-tie",
        "en1993",
        "masonry-pier",
        "ring",
        "shrink-fit",
    ],
)
def test_each_kind_of_entry_redraws_at_both_ends(name):
    explorer = sl.explore(name)
    slider, pictures = next(iter(explorer.sliders.values())), set()
    for end in (slider.min, slider.max):
        slider.value = end
        pictures.add(picture(explorer))
    assert len(pictures) == 2


def test_refusals():
    with pytest.raises(sl.InputError, match="no open symbol"):
        sl.explore("fixed-free", L="3 m", E="200 GPa", I="2e6 mm4")
    with pytest.raises(sl.InputError, match="'L'"):
        sl.explore("fixed-free", l=("1 m", "2 m"))
    with pytest.raises(sl.InputError, match="low, high"):
        sl.explore("fixed-free", L=["1 m"])


def test_without_ipywidgets_the_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "ipywidgets", None)
    with pytest.raises(sl.StrutlabError, match=r"strutlab\[notebooks\]"):
        sl.explore("fixed-free")


def test_long_numbers_do_not_overlap():
    channel = sl.Tabulated(A="3500 mm2", Ixx="20e6 mm4", Iyy="1.5e6 mm4", left="21 mm", depth="200 mm")
    explorer = sl.explore(channel.pair(gap=sl.symbols.gap).properties(), ["Ixx", "Iyy", "I_min"], against="gap")
    boxes = [text.get_window_extent() for text in figure_of(explorer).texts if text.get_text()]
    assert len(boxes) >= 6
    assert all(left.x1 <= right.x0 + 1 for left, right in pairwise(boxes))
