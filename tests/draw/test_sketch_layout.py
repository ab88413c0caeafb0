"""Whatever is sketched, its labels are clear of each other and nothing runs off the figure."""

import io
import math
from itertools import combinations

import matplotlib as mpl
import numpy as np
import pytest
import sympy as sp

import strutlab as sl
from strutlab import symbols as S
from strutlab.draw.sketches import PICTURES, can_sketch
from strutlab.draw.style import new_figure

a, b = sp.symbols("a b")


def steel(**held):
    return sl.Column(length="4 m", E="200 GPa", section=sl.Tube("100 mm", "80 mm"), **held)


def gable():
    nodes = {"A": (0, 0), "B": (0, 4), "C": (5, 6), "D": (10, 4), "E": (10, 1)}
    members = [
        sl.Member("A", "B", 2, sl.LinearLoad(3, 0)),
        sl.Member("B", "C", (3, 6), vertical=[sl.UniformLoad(5), sl.PointLoad(-2, at=1)]),
        sl.Member("C", "D", {0: 3, 2: 1}, sl.Couple(4, 2)),
        sl.Member("D", "E", 2, weight=sl.UniformLoad(1)),
    ]
    return sl.Frame(nodes, members, {"A": "pinned", "E": "fixed"}, forces={"B": (2, -3)})


MODELS = {
    "loaded": lambda: steel(base="fixed").bending("150 kN", sl.UniformLoad("5 kN/m"), sl.PointLoad("-3 kN", "1.3 m")),
    "springs": lambda: sl.Column(
        base=sl.Support(lateral=S.kappa, rotational=S.mu), top=sl.Support(lateral=2 * S.kappa, rotational=math.inf)
    ),
    "every restraint": lambda: sl.Column(
        length=10, EI=5, base="guided", top="fixed", hinges=[3], braces=[sl.Brace(6, 2, 3), sl.Brace(8, 0, math.inf)]
    ),
    "400 segments": lambda: sl.Column(
        base="fixed", top="free", segments=[sl.Segment(1, EI=800 - n, thrust=1 - n / 400) for n in range(400)]
    ),
    "40 braces": lambda: sl.Column(length=41, EI=1, braces=[sl.Brace(n) for n in range(1, 41)]),
    "crowded": lambda: sl.Column(length=9, EI=1, braces=[sl.Brace(3), sl.Brace(3.05)]).bending(
        -2, *(sl.PointLoad(n, at=n) for n in (1, 2, 2.01, 2.02, 7))
    ),
    "every load": lambda: sl.Column(length=6, EI=100).bending(
        5, sl.LinearLoad(-2, 4, 1, 5), sl.Couple(3, at=0.01), sl.Eccentricity(base=0.1, top=-0.2), sl.Bow(0.01)
    ),
    "own symbols": lambda: sl.Column(length=a + b, braces=[sl.Brace(a)]),
    "two axes": lambda: sl.Column(length=3, E=1, section=sl.Rectangle(1, 2), base={"x": "fixed", "y": "pinned"}),
    "no load": lambda: sl.Column().bending(0),
    "strength": lambda: steel(base="fixed").strength("rankine", sigma_c="320 MPa", a=1 / 7500),
    "angle": lambda: sl.Angle("100 mm", "150 mm", "12 mm"),
    "thin strip": lambda: sl.Rectangle(500, 2).stress(1, ex=200, ey=0.5),
    "pair": lambda: sl.Channel(80, 200, 10, 6).pair(gap=100),
    "table": lambda: sl.Tabulated(A=5, Ixx=4, Iyy=2),
    "gable": gable,
    "shaft": lambda: sl.Cylinder([0, 1, 2], contact=[3]),
    "thin tubes": lambda: sl.Cylinder([100, 101, 102, 103], contact=[1, 2]).stresses(inner=5, outer=-1),
    "overturning dam": lambda: sl.derive("gravity-dam", height=20, crest=0, base=4, water=20),
}
ENTRIES = """fixed-fixed eccentric-fixed-free initial-curvature eccentric-uniform-load alignment-sway stepped rankine
secant parallel-axis principal-axes eccentric-stress kern-tube gravity-dam stepped-beam-stiffness parabolic-arch ring
thin-wall crinkling beam-test rankine-constant concrete-limit-state"""


def assert_legible(figure, ax):
    figure.draw_without_rendering()
    boxes = [(text.get_text(), text.get_window_extent()) for text in ax.texts]
    for (first, one), (second, other) in combinations(boxes, 2):
        assert not one.overlaps(other), (first, second)
    for text, box in boxes:
        assert ax.bbox.contains(*box.p0) and ax.bbox.contains(*box.p1), text
        for line in ax.lines:
            assert not box.padded(-1).count_contains(ax.transData.transform(line.get_xydata())), text
    points = np.concatenate([line.get_xydata() for line in ax.lines] + [patch.get_xy() for patch in ax.patches])
    points = points[np.isfinite(points).all(axis=1)]
    assert ax.viewLim.count_contains(points) == len(points)


@pytest.mark.parametrize("name", [*MODELS, *PICTURES, *ENTRIES.split()])
def test_labels_are_clear_and_nothing_is_clipped(name):
    figure = sl.sketch(MODELS[name]() if name in MODELS else name)
    assert figure.axes[0].texts
    assert_legible(figure, figure.axes[0])
    assert max(figure.get_size_inches()) < 8


@pytest.mark.parametrize("size", [(3, 2), (12, 8)])
def test_a_sketch_fits_the_axes_that_it_is_given(size):
    figure = new_figure(size)
    left, right = figure.subplots(1, 2)
    assert sl.sketch("fixed-pinned", ax=left) is figure
    assert_legible(figure, left)
    assert not right.lines


def test_a_derivation_with_no_model_gets_a_general_picture_or_is_refused():
    assert can_sketch(sl.derive("parallel-axis"))
    formula = sl.derive("rankine")
    assert not can_sketch(formula)
    with pytest.raises(sl.InputError, match="nothing to sketch"):
        sl.sketch(formula)


@pytest.mark.parametrize("kind", ["png", "svg", "pdf"])
def test_the_same_drawing_gives_the_same_bytes(kind):
    def saved(figure):
        figure.savefig(file := io.BytesIO(), format=kind)
        return file.getvalue()

    figure = sl.sketch("rigid-bar")
    assert saved(figure) == saved(figure) == saved(sl.sketch("rigid-bar"))


def test_a_figure_shows_itself_as_a_small_png_and_leaves_the_settings_alone():
    before = dict(mpl.rcParams.find_all("^(?!backend)"))
    figure = sl.sketch("end-conditions")
    png = figure._repr_png_()
    assert png.startswith(b"\x89PNG") and len(png) < 30_000
    assert repr(figure) == "<Figure>" and figure.canvas.manager is None
    assert dict(mpl.rcParams.find_all("^(?!backend)")) == before


@pytest.mark.parametrize(
    ("subject", "options", "words"),
    [
        ("equilibra", {}, "equilibria"),
        ("fixed-pined", {}, "fixed-pinned"),
        (3, {}, "subject must be"),
        ("equilibria", {"ax": "left"}, "ax must be"),
        ("equilibria", {"notation": "brittish"}, "british"),
        ("fixed-free", {"compact": "yes"}, "compact must be"),
        ("fixed-free", {"notation": {"P": "L"}}, "prints both"),
    ],
)
def test_bad_arguments_are_refused(subject, options, words):
    with pytest.raises(sl.InputError, match=words):
        sl.sketch(subject, **options)
