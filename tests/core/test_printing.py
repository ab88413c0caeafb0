import subprocess
import sys

import pytest
import sympy as sp

import strutlab as sl
from strutlab.core.symbols import A, E, H, I, L, P, W, c, e, k, r, w, x


@pytest.mark.parametrize(
    ("expr", "expected"),
    [
        (sp.sin(L * k), r"\sin kL"),
        (sp.sqrt(P / (E * I)), r"\sqrt{\frac{P}{EI}}"),
        (-x + L, "L - x"),
        (-e * (1 - sp.sec(k * L)), r"e(\sec kL - 1)"),
        (-H * (L - x) / P, r"-\frac{H}{P}(L - x)"),
        (W * sp.tan(k * L / 2) / (2 * k), r"\frac{W}{2k}\tan\frac{kL}{2}"),
        (P / A * (1 + e * c / r**2), r"\frac{P}{A}\left(1 + \frac{ec}{r^2}\right)"),
        (w / (1 - P * L**2 / (E * I)), r"\frac{w}{1 - PL^2/EI}"),
        (5 * w * L**4 / (384 * E * I), r"\frac{5wL^4}{384EI}"),
    ],
)
def test_latex_is_what_a_textbook_writes(expr, expected):
    assert sl.latex(expr) == expected


def test_a_notation_reaches_sentences_and_equations():
    text = sl.derive("fixed-pinned").latex(notation={"k": "n", "L": "l"})
    assert r"\tan nl = nl" in text
    assert "$y(l) = 0$" in text


def test_a_notation_may_not_give_two_quantities_one_letter():
    with pytest.raises(sl.InputError, match="prints both"):
        sl.derive("eccentric-pinned").markdown(notation={"r": "k"})


def test_importing_the_package_loads_only_sympy():
    heavy = "{'numpy', 'scipy', 'matplotlib', 'pint', 'typer', 'rich'}"
    program = f"import sys, strutlab; print(sorted({heavy} & sys.modules.keys()))"
    assert subprocess.run([sys.executable, "-c", program], capture_output=True, text=True).stdout.strip() == "[]"


def test_the_end_of_a_bracket_is_not_left_alone_on_a_line():
    worked = sl.derive("uniform-load", L="3 m", E="200 GPa", I="1e6 mm4", w="2 kN/m", P="100 kN").latex()
    assert r" - 1\biggr]" in worked
    assert r"\quad{} - 1\biggr]" not in worked
