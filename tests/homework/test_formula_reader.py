"""Typed formulas. Each expected reading is built with Python's own operators."""

import pytest
import sympy
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from sympy import Float, Rational, cos, exp, pi, sec, sin, sqrt, tan

from strutlab.core.errors import InputError
from strutlab.homework.formulas.reader import read_formula

NAMES = "E I L P A W H K k x y e c r u w a n nu delta sigma_y P_E P_cr C_1 C_2"
ALL = sympy.symbols(NAMES, positive=True)
E, I, L, P, A, W, H, K, k, x, y, e, c, r, u, w, a, n, nu, delta, sigma_y, P_E, P_cr, C_1, C_2 = ALL
slope, curvature = sympy.symbols("slope curvature")
SYMBOLS = {each.name: each for each in ALL} | {
    "l": L,
    "EI": E * I,
    "kL": k * L,
    "y'": slope,
    "y''": curvature,
}
EULER = pi**2 * E * I / L**2
seeded = settings(derandomize=True, deadline=None, max_examples=200, database=None)

READINGS = [
    (EULER, ["pi**2*E*I/L**2", "π²EI/l²", "Pi^2EI/L^2", "𝜋²𝐸𝐼/𝐿²", "π²·E×I÷L²", "pi^2 E I L^-2", "π²EIL⁻²."]),
    (EULER / 4, ["π²EI/4L²", "pi^2 EI / (2L)^2", "pi^2 E I / 4 L^2", "π²/4 EI/L²", "π²EI/4 L²", "¼π²EI/L²"]),
    (EULER / 4, [r"$\frac{\pi^2 EI}{4L^{2}}$", r"\dfrac{\pi^{2}\,E I}{\left(2L\right)^2}", "π²/4L² EI/1"]),
    (EULER / K**2 / 4, ["π²EI/4(KL)²", "π²EI/4 (KL)²", "π²EI/4K² L²"]),
    (Float("2.467") * E * I / L**2, ["2.467 EI/L^2", "2.467EI/L²"]),
    (k * L / 2, ["1/2 kL", "½kL", r"\frac12 kL", "kL/2", "1/2*k*L", "1/2(kL)"]),
    (1 / (2 * k * L), ["1/2kL", "1/(2 k L)"]),
    (
        P / A * (1 + e * c / r**2),
        ["P/A (1 + ec/r^2)", "P/A(1+ec/r²)", "(P/A)[1 + ec/r²]", "P/A {1 + e c/r^2}"],
    ),
    (P / A + P * e * c / (A * r**2), ["P/A + P/A ec/r²", "P/A + Pec/Ar²"]),
    (E / (2 * (1 + nu)), ["E/2(1+ν)", "E/[2(1 + nu)]"]),
    (W / (2 * k) * tan(k * L / 2), ["W/2k tan(kL/2)", "W/2k tan kL/2", "W/(2k)tan(kL/2)"]),
    (W / (2 * k) * tan(k * L / 2), [r"\frac{W}{2k}\tan\frac{kL}{2}", r"W/2k \tan{\left(kL/2\right)}"]),
    (w * L**2 / 8 * sec(u), ["wL^2/8 sec u", "wL²/8 Sec(u)"]),
    (H / P * (L - x), ["H/P (L − x)", "H(L-x)/P", "H/P(L-x)"]),
    (P / (a * (L - a)), ["P/a(L-a)"]),
    (sec(L / (2 * r) * sqrt(P / (A * E))), ["sec(L/2r√(P/AE))", "sec[(L/2r) sqrt(P/AE)]"]),
    (L / (2 * sqrt(3)), ["L/2√3", "L/2sqrt(3)"]),
    (W * x / (2 * P), ["W/(2P) x", "Wx/2P"]),
    (1 / ((1 - a) * (1 + a)), ["1/(1-a)(1+a)"]),
    (1 + (L / r) ** 2 / 7500, ["1 + 1/7500 (L/r)²", "1 + 1/7500(L/r)^2"]),
    (sigma_y**2 / (4 * pi**2 * E) * (L / r) ** 2, ["σy²/4π²E (L/r)²"]),
    (sin(k * x) ** 2, ["sin^2 kx", "sin²kx", "sin(kx)^2", "sin^2(k x)", "(sin k*x)^2"]),
    (
        C_1 * cos(k * x) + C_2 * sin(k * x),
        ["C1 cos kx + C2 sin kx", "C₁coskx+C₂sinkx", "C_1cos k x+C_{2}sin(kx)"],
    ),
    (e * (sec(k * L / 2) - 1), ["e(sec(kL/2) - 1)", "e[sec kL/2 − 1]"]),
    (a * sin(pi * x / L), ["a sin πx/L", "asin(pi x/L)", "a sin pi*x/L"]),
    (1 - cos(pi * x / (2 * L)), ["1 - cos πx/2L", "1 - cos πx/(2L)"]),
    (tan(u) / u, ["tan u/u"]),
    (tan(u) / (2 * u), ["tan u/2u"]),
    (sin(k * x) / sin(k * L), ["sin kx/sin kL"]),
    (sin(k * (L - x)), ["sin k(L-x)"]),
    (cos(k * L) * (1 - cos(k * x)), ["cos kL(1 - cos kx)", "cos kL (1 - cos kx)"]),
    (sin(2 * u) * cos(u), ["sin2u cos u"]),
    (sympy.acos(a), ["cos^-1 a", "arccos(a)", "cos⁻¹(a)"]),
    (sqrt(P / (E * I)), ["sqrt(P/EI)", "√(P/EI)", r"\sqrt{\frac{P}{EI}}", "(P/EI)^(1/2)", "√P/√EI"]),
    (sqrt(2) * L, ["√2L", "sqrt2 L", "2L/√2"]),
    (L ** Rational(1, 3), [r"\sqrt[3]{L}", "∛L"]),
    (sigma_y, ["sigma_y", "sigmay", "σy", "σ_y", "σᵧ", r"\sigma_{y}", r"\sigma_\mathrm{y}"]),
    (delta / (1 - P / P_E), ["δ/(1 - P/PE)", "delta/(1-P/P_E)", "δ/(1 − P/Pₑ)"]),
    (P_cr * L, ["PcrL", "P_cr L", r"P_{\text{cr}}L"]),
    (P * E * I, ["PEI"]),
    (k * L**2, ["kL^2"]),
    (-(L**2), ["-L^2", "L*-L"]),
    (sympy.Integer(200000), ["2e5", "2E5", "2 x 10^5", "2×10⁵"]),
    (Float("0.002"), ["2e-3", "0,002", ".002"]),
    (2 * e, ["2e"]),
    (2 * e - 1, ["2e - 1"]),
    (L**2 * e - 1, ["L^2e-1"]),
    (e**x, ["e^x"]),
    (exp(-k * x), ["exp(-kx)"]),
]


@pytest.mark.parametrize(("text", "reading"), [(text, value) for value, texts in READINGS for text in texts])
def test_readings(text, reading):
    assert read_formula(text, SYMBOLS) == reading


@pytest.mark.parametrize(
    ("text", "left", "right"),
    [
        ("tan kL = kL", tan(k * L), k * L),
        ("EI y'' = -Py", E * I * curvature, -P * y),
        ("EIy″ + Py = 0", E * I * curvature + P * y, 0),
        ("EI d²y/dx² = −Py", E * I * curvature, -P * y),
        (r"y^{\prime} = 0", slope, 0),
        ("L = L", L, L),
    ],
)
def test_equations_stay_unevaluated(text, left, right):
    equation = read_formula(text, SYMBOLS)
    assert isinstance(equation, sympy.Eq)
    assert equation.args == (left, right)


def test_only_decimals_are_floats():
    assert not read_formula("20/3 EI", SYMBOLS).has(Float)
    assert read_formula("2.0 EI", SYMBOLS).has(Float)


def test_a_rigidity_of_its_own_is_not_split():
    rigidity = sympy.Symbol("EI")
    assert read_formula("PL²/EI", SYMBOLS | {"EI": rigidity}) == P * L**2 / rigidity


def test_a_shorter_name_is_tried_when_the_longest_leads_nowhere():
    assert read_formula("abc", {"ab": L, "a": a, "bc": c}) == a * c


def test_a_subscript_that_could_be_a_factor_is_queried():
    with pytest.raises(InputError, match=r"write P_e or P\*e"):
        read_formula("Pe", {"P": P, "e": e, "P_e": P_E})


@pytest.mark.parametrize("text", ["EI/Q", "E_t", "E'", "e^x", "import"])
def test_an_unknown_symbol_gets_the_allowed_ones(text):
    with pytest.raises(InputError, match="allowed are: E, I, L"):
        read_formula(text, {"E": E, "I": I, "L": L})


REFUSED = {
    "empty": ["", "  "],
    "must be text": [None, 3],
    "must follow": ["L +", "sin", "P =", r"\frac{L}"],
    "out of place": ["L)", "*L", "()", "L!", "L; P", "L.real", "__import__('os')"],
    "not closed": ["(L", "(L]"],
    "more than one": ["P = L = 2"],
    "no sign between": ["π2EI/L2", "1 1/2", "2.5.1", "C12"],
    "two things": ["2,467 EI"],
    "power of ten or a sum": ["2e+3L"],
    "unclear": ["sin2(u)", "log10(u)", "exp^-1 u"],
    "without": ["y(x)"],
    "LaTeX": [r"\input{L}"],
    "no real value": ["1/0", "1.0/0.0", "L/(L-L)", "0^-1", "tan(pi/2)", "sqrt(-1)", "ln 0", "arcsin(2)"],
    "tower": ["9^9^9", "9**9**9", "9^(9^9)", "L²^2", "exp(exp(exp(9)))", "2^exp(9)", "((9^x)^x)^x"],
    "too high": ["L^999999999", "((L+1)^99+1)^99", "exp(1e90 ln 9)", "9^(x+1e50)", "exp(exp(9.0))"],
    "digits": ["((9^99)^99)^99", "1e999999999", "1e999", "9" * 900, "1.5e-500", "9^99*9^99"],
    "root": ["12^(99990/99991)", "12^(1/11) * 12^(1/7)"],
    "nested": ["(" * 400 + "L" + ")" * 400, "√" * 900 + "L", "sec " * 15 + "1", r"\frac" * 190],
    "numbers are nested": ["1/(π-" * 15 + "1" + ")" * 15],
    "limit is 1,000": ["L+" * 500 + "L"],
}


@pytest.mark.parametrize(
    ("text", "reason"),
    [(text, reason) for reason, texts in REFUSED.items() for text in texts],
    ids=lambda value: ascii(value)[:24],
)
def test_refusals(text, reason):
    with pytest.raises(InputError, match=reason):
        read_formula(text, SYMBOLS)


def expressions(leaves):
    def grow(parts):
        pairs = st.tuples(parts, parts)
        return st.one_of(
            pairs.map(lambda two: two[0] + two[1]),
            pairs.map(lambda two: two[0] - two[1]),
            pairs.map(lambda two: two[0] * two[1]),
            pairs.map(lambda two: two[0] / two[1]),
            st.tuples(parts, st.sampled_from([2, 3, -2])).map(lambda two: two[0] ** two[1]),
            st.tuples(st.sampled_from([sin, cos, tan, sqrt]), leaves).map(lambda two: two[0](two[1] * k)),
        )

    return st.recursive(leaves, grow, max_leaves=7)


LETTERS = [E, I, L, P, k, e, sigma_y, P_cr, C_1]
POINT = {each: Rational(index + 7, 11) for index, each in enumerate(LETTERS)}
STYLES = [
    str,
    sympy.latex,
    lambda value: sympy.latex(value, mul_symbol="dot"),
    lambda value: str(value).replace("**", "^").replace("(", "[").replace(")", "]").replace("_", ""),
    lambda value: str(value).replace("**", "^").translate(str.maketrans("*-", "×−")).replace("sqrt", "√"),
]


@seeded
@given(expressions(st.sampled_from([*LETTERS, pi]) | st.integers(1, 12).map(sympy.Integer)))
def test_a_printed_expression_is_read_back(expression):
    assume(not expression.has(sympy.zoo, sympy.nan))
    expected = float(expression.evalf(30, subs=POINT))
    for style in STYLES:
        found = read_formula(style(expression), SYMBOLS)
        assert float(found.evalf(30, subs=POINT)) == pytest.approx(expected), style(expression)


MONOMIALS = st.tuples(
    st.integers(2, 400),
    st.lists(st.tuples(st.sampled_from([E, I, L, P, k, w, pi]), st.integers(1, 3)), min_size=1, max_size=3),
)


@seeded
@given(MONOMIALS, MONOMIALS, st.sampled_from(["", " "]), st.sampled_from([("", "²", "³"), ("", "^2", "**3")]))
def test_factors_side_by_side_bind_tighter_than_a_slash(above, below, gap, powers):
    def typed(number, factors):
        return gap.join([str(number), *(f"{base}{powers[power - 1]}" for base, power in factors)])

    def value(number, factors):
        return number * sympy.Mul(*(base**power for base, power in factors))

    letters = {name: each for name, each in SYMBOLS.items() if name != "P_E"}
    assert read_formula(f"{typed(*above)}{gap}/{gap}{typed(*below)}", letters) == value(*above) / value(*below)


PIECES = [*"0129 .,+-*/^=()[]{}_'\\√²₁πeELkx", "sin", "exp", "ln", "sec", r"\frac", "99", "1e9", "0.0"]


@settings(seeded, max_examples=1000)
@given(st.text(max_size=30) | st.lists(st.sampled_from(PIECES), max_size=12).map("".join))
def test_junk_is_a_formula_or_an_input_error(text):
    try:
        formula = read_formula(text, SYMBOLS)
    except InputError as refusal:
        assert "formula" in str(refusal)
    else:
        assert formula.free_symbols <= {*ALL, slope, curvature}
        assert not formula.has(sympy.zoo, sympy.nan, sympy.I)
