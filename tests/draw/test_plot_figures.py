"""How plots are laid out, and what they refuse."""

import matplotlib as mpl
import numpy as np
import pytest
from matplotlib.figure import Figure

import strutlab as sl

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize("case", [("fixed-fixed", "equation"), ("uniform-load",), ("portal-frame",), ("masonry-pier",)])
def test_words_are_clear_of_lines_and_of_each_other(case):
    before = dict(mpl.rcParams)
    figure = sl.plot(*case)
    figure.draw_without_rendering()
    for ax in figure.axes:
        boxes = [each.get_window_extent() for each in (*ax.texts, ax.get_legend()) if each]
        for index, box in enumerate(boxes):
            assert figure.bbox.contains(*box.min) and figure.bbox.contains(*box.max)
            assert not box.count_overlaps(boxes[:index])
            for line in ax.lines:
                points = line.get_transform().transform(line.get_xydata())
                assert not box.count_contains(points[np.isfinite(points).all(axis=1)])
    assert dict(mpl.rcParams) == before


def test_curves_differ_in_dashes_even_from_one_call_to_the_next():
    ax = Figure().add_subplot()
    for name in ("rankine", "johnson"):
        assert sl.plot(name, ax=ax) is ax.figure
    first, second = (line for line in ax.lines if line.get_gid() == "curve")
    assert first.get_linestyle() != second.get_linestyle()
    assert first.get_color() != second.get_color()


def test_each_panel_goes_on_its_own_axes():
    axes = Figure().subplots(2)
    sl.plot("central-load", ax=axes)
    assert "deflection" in axes[0].get_ylabel()
    assert "moment" in axes[1].get_ylabel()


def test_notation_reaches_the_labels():
    assert sl.plot("fixed-free", "equation", notation="british").axes[0].get_xlabel() == "$nl$"


def test_no_value_is_written_across_a_long_straight_line():
    nodes = {"A": (0, 0), "B": (0, 4), "C": (8, 4), "D": (8, 1)}
    members = [
        sl.Member("A", "B", EI=1),
        sl.Member("B", "C", EI=2, loads=[sl.UniformLoad(30)]),
        sl.Member("C", "D", EI=1),
    ]
    figure = sl.plot(sl.Frame(nodes, members, supports={"A": "fixed", "D": "pinned"}, forces={"B": (20, 0)}).analogy())
    figure.draw_without_rendering()
    (ax,) = figure.axes
    paths = [line.get_path().transformed(line.get_transform()) for line in ax.lines]
    assert len(ax.texts) == 8
    for text in ax.texts:
        assert not any(path.intersects_bbox(text.get_window_extent(), filled=False) for path in paths), text


def test_a_name_in_the_legend_stays_text():
    figure = sl.plot({"$5 steel $^": "rankine", "_other": "johnson"})
    figure.draw_without_rendering()
    names = [text.get_text().strip() for text in figure.axes[0].get_legend().get_texts()]
    assert names[:2] == [r"\$5 steel \$^", "_other"]


@pytest.mark.parametrize(
    ("arguments", "options", "message"),
    [
        ((sl.Column(),), {}, "use sketch"),
        (("fixed-fre",), {}, "fixed-free"),
        (("fixed-free", "mode"), {}, "'modes'"),
        (("fixed-free", "K"), {}, "constant"),
        (("fixed-free", "P_cr"), {"against": "Q"}, "E, I, L"),
        (("fixed-free", "P_cr"), {"against": "L", "over": ("5 m", "1 m")}, "rising order"),
        (("fixed-free", "P_cr"), {"against": "L", "over": (1, 5), "E": "200 GPa"}, "plain number"),
        (("fixed-free", "P_cr"), {"over": 3}, "two ends"),
        (("fixed-free", "P_cr"), {"L": list(range(1, 30))}, "1 to 12"),
        ((["rankine", "johnson"],), {"f_y": "250 MPa"}, "f_y"),
        ((["fixed-free", "fixed-fixed"],), {}, "cannot share"),
        (("uniform-load-tie", "load-deflection"), {}, "under a thrust"),
        (("central-load", ["y", "M"]), {"ax": Figure().add_subplot()}, "2 axes"),
    ],
)
def test_refusals_say_what_would_be_right(arguments, options, message):
    with pytest.raises(sl.InputError, match=message):
        sl.plot(*arguments, **options)


def test_an_axis_is_named_in_words():
    assert sl.plot("stepped-beam-stiffness").axes[-1].get_xlabel().startswith("relative rigidity")
    assert "stiffness ratio" in sl.plot("alignment-sway", "K", against="G_A").axes[0].get_xlabel()
    assert sl.plot("thin-wall", "error").axes[0].get_ylabel().startswith("error")
