"""Typed quantities. Expected values are written in Pint's own plain spelling, or as exact conversions."""

import json
import math
import re
import warnings
from decimal import Decimal
from pathlib import Path

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from strutlab.core import dimensions as kinds
from strutlab.core.errors import InputError, StrutlabWarning
from strutlab.core.typed import quantity, read_quantity, read_unit

CASES = Path(__file__).parents[1] / "cases"
TABLE = [[*line.split("\t"), ""][:3] for line in (CASES / "quantities.tsv").read_text("utf-8").splitlines()[1:]]
Q = pint.get_application_registry().Quantity
seeded = settings(derandomize=True, deadline=None, max_examples=300, database=None)
pytestmark = pytest.mark.filterwarnings("error::strutlab.core.errors.StrutlabWarning")


def assert_reads(found, magnitude, unit):
    assert (found.magnitude, found.units) == (magnitude, Q(1, unit).units)


@pytest.mark.parametrize(("typed", "reading", "remark"), TABLE)
def test_the_table_of_typed_forms(typed, reading, remark):
    if reading == "refused":
        with pytest.raises(InputError, match="Is MPa meant" if "MPa" in remark else "Cannot use"):
            quantity(typed)
        return
    if "warns" in remark:
        with pytest.warns(StrutlabWarning, match="comma was read as thousands"):
            found = quantity(typed)
    else:
        found = quantity(typed)
    number, unit = reading.split()
    assert found.m_as(unit) == pytest.approx(float(number), rel=1e-9)


# fmt: off
NUMBERS = {
    "0.1": 0.1, ".5": 0.5, "5.": 5, "+5": 5, "- 5": -5, "–5": -5, "2.1*10**5": 210000, "2.1E+05": 210000,
    "2,1e5": 210000, "2,1·10⁵": 210000, "2X10^(-3)": 0.002, "2 × 10^{3}": 2000, "10^6": 1e6, "-10⁻³": -0.001,
    "1/7500": 1 / 7500, "1 / 7 500": 1 / 7500, "1/10^3": 0.001, "1-1/2": 1.5, "-1 1/2": -1.5, "1½": 1.5,
    "1 ½": 1.5, "¾": 0.75, "-¾": -0.75, "1,234,567": 1234567, "1,234.5": 1234.5, "1.234,5": 1234.5,
    "2.100.000": 2100000, "1.500": 1.5, "1234,567": 1234.567, "1 234,567": 1234.567, "12,34,567.5": 1234567.5,
    "1'500": 1500, "1_500": 1500, "1\u202f500": 1500, "1\xa0500": 1500, "0.000 125": 0.000125, "１２": 12,
    "\ufeff 3 ": 3, "0": 0, "1 1⁄2": 1.5,
}
UNITS = {
    "mm": ["MM", "millimetres", "Millimeter", "mm.", "㎜"],
    "inch": ["in.", "inches", '"', "''", "″"],
    "foot": ["ft", "feet", "'", "’"],
    "um": ["µm", "μm", "microns"],
    "mm**2": ["mm2", "mm²", "mm^2", "sq mm", "sq.mm", "square millimetres", "mm squared", "sqmm"],
    "inch**4": ["in4", "in.4", "in.^4", "in.⁴", "in ** 4"],
    "1/m": ["/m", "1/m", "m-1", "m⁻¹", "per metre"],
    "kN": ["Kn", "kilonewtons", "kilo newtons", "k N", "* kN"],
    "MN": ["MN", "Mn", "M N"],
    "kgf": ["kg", "Kgs", "kp", "kg-f", "kilogram-force"],
    "lbf": ["lbs", "pounds", "pounds force", "lb_f"],
    "tf": ["t", "tonnes", "metric tons"],
    "force_long_ton": ["long tons"],
    "force_short_ton": ["short ton"],
    "MPa": ["mpa", "M Pa", "megapascals"],
    "N/mm**2": ["N/sq.mm", "N mm-2", "Nmm⁻²", "N per mm2", "n / mm^2", "N/(mm2)", "N/mm/mm"],
    "lbf/inch**2": ["lb/in.2", "pounds per square inch"],
    "lbf/ft**2": ["psf"],
    "kip/ft**2": ["ksf"],
    "kgf/cm**2": ["ksc"],
    "ksi": ["kpsi"],
    "lbf/ft": ["plf"],
    "lbf/inch": ["pli"],
    "lbf/ft**3": ["pcf"],
    "kip/ft**3": ["kcf"],
    "m**2": ["sqm"],
    "cm**2": ["sqcm"],
    "inch**2": ["sqin"],
    "ft**2": ["sqft"],
    "kN/m": ["kN/m run", "kN per metre", "kNm-1"],
    "kip/ft": ["k/ft", "klf"],
    "N*m": ["Nm", "NM", "N.m", "N x m", "m·N", "newton-metres"],
    "kN*m": ["kn m", "KNM", "kN - m"],
    "kN*m**2": ["kNm2", "kN-m²", "kN.m^2"],
    "kip*ft": ["k-ft", "ft-kips", "kipft", "ftk"],
    "lbf*inch": ["in.-lb", "lb-in.", "inlb"],
    "kN*m/deg": ["kNm/°", "(kN m)/deg"],
    "1/(N*mm**2)": ["1/(N mm2)", "/Nmm2"],
    "degree": ["º", "deg", "Degrees"],
}
REFUSED = [
    "", " ", "-", "inf m", "1e999 m", "1e-999 m", "1e308 GPa", "1e99999999999 m", "10^999999999 m", "1/0 m",
    "1 1/0 in", "1 3/2 in", "1 100/200", "1 - 1/2 in", "1/2/3 m", "1/2 x 10^5 m", "2 x 105 MPa", "2 x 10-5 m",
    "2.10^5 MPa", "10^2.5 m", "2² m", "2·5 m", "30 x 50 mm", "1, 2 m", "1,2,3 m", "1,50,0 m", "12 5 mm",
    "0 125 m", "1 5000 mm", "1,234,5 m", "1.234.5 m", "--5 m", "5 m 20 cm", "1m50", "1 in 200", "1:200",
    "5 ft 2", "5 ft 13 in", "5.5 ft 6 in", "5 in 6 ft", "30° 75'", "5 ft 6 min", "5 ± 1 m", "5 m + 1 m",
    "5 N/mm 2", "5 N/mm mm", "5 N/", "5 kN-", "5 (m", "5 m)", "5 ()", "5 m^", "5 m^0", "5 m^99", "5 (m^9)^9",
    "5 mm²3", "5 s", "5 °C", "5 mN", "5 mn/m2", "5 mNm", "5 nm", "10k", "5 tons", "5 ton/in2", "5 t/in2",
    "5 m m", "5 tsi", "5 mPas", "1.1/2 in", "5'100\"", "11⁄2 in",
    "5 m\x00", "٥ m", "__import__('os')", "5 " + "(" * 400 + "m" + ")" * 400, "1" * 1001,
]
# fmt: on


@pytest.mark.parametrize(("typed", "value"), NUMBERS.items())
def test_numbers(typed, value):
    assert_reads(quantity(typed), value, "")
    assert_reads(quantity(f"{typed} mm"), value, "mm")
    assert_reads(quantity(f"{typed}kN"), value, "kN")


@pytest.mark.parametrize(("typed", "unit"), [(each, unit) for unit in UNITS for each in UNITS[unit]])
def test_units(typed, unit):
    assert_reads(quantity(f"2.5 {typed}"), 2.5, unit)
    assert read_unit(typed) == Q(1, unit).units


@pytest.mark.parametrize(
    ("typed", "expected", "magnitude", "unit"),
    [
        ("5'6\"", None, 66, "inch"),
        ("5'6", None, 66, "inch"),
        ("5′ 6½″", None, 66.5, "inch"),
        ("-5' - 6 1/2''", None, -66.5, "inch"),
        ("5 feet, 6 inches", kinds.SPAN, 66, "inch"),
        ("5ft6in", None, 66, "inch"),
        ("5 ft. 0 in.", None, 60, "inch"),
        ("5 ft2", None, 5, "ft**2"),
        ("30°15'", None, 30.25, "degree"),
        ("-0° 30′ 36″", None, -0.51, "degree"),
        ("30 deg 15 min", kinds.ANGLE, 30.25, "degree"),
        ("30' 36\"", kinds.ANGLE, 0.51, "degree"),
        ("30'", kinds.ANGLE, 30, "arcminute"),
        ("30'", kinds.LENGTH, 30, "foot"),
        ("5 nm", kinds.MOMENT, 5, "N*m"),
        ("5 nm", kinds.LENGTH, 5, "nanometer"),
        ("5 kNm/rad", kinds.ROTATIONAL_STIFFNESS, 5, "kN*m/rad"),
        ("5 kNm", kinds.ROTATIONAL_STIFFNESS, 5, "kN*m"),
        ("5 t/m", kinds.LINE_LOAD, 5, "tf/m"),
        ("2e5", kinds.STRESS, 2e5, ""),
        ("5 %", kinds.LENGTH, 0.05, ""),
    ],
)
def test_compound_forms_and_the_expected_dimension(typed, expected, magnitude, unit):
    assert_reads(read_quantity(typed, expected), magnitude, unit)


@pytest.mark.parametrize("typed", REFUSED, ids=lambda text: ascii(text[:20]))
def test_doubtful_text_is_refused(typed):
    with pytest.raises(InputError, match="span"):
        read_quantity(typed, name="span")


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("5 kN", kinds.STRESS),
        ("5 mm3", kinds.INERTIA),
        ("5 Nm", kinds.LENGTH),
        ("5 deg", kinds.RATIO),
        ("5 m", kinds.ANGLE),
        ("5 kN m/deg", kinds.MOMENT),
        ("5 ft 6 in", kinds.FORCE),
    ],
)
def test_a_wrong_dimension_names_the_argument_and_what_is_wanted(typed, expected):
    with pytest.raises(InputError) as refusal:
        read_quantity(typed, expected, "stiffness")
    assert all(part in str(refusal.value) for part in (typed, "stiffness", expected.name, expected.example))


def test_units_alone():
    assert read_unit("%") == Q(1, "percent").units
    assert read_unit("", kinds.RATIO) == Q(1).units
    for typed in ("kN", "%", "", "5 mm", None):
        with pytest.raises(InputError, match="unit"):
            read_unit(typed, kinds.LENGTH)


def test_only_text_and_quantities_are_taken():
    length = Q(3, "m")
    assert quantity(length) is length
    assert quantity("50 cm") + length == Q(350, "cm")
    for other in (3, None, b"3 m", ["3 m"]):
        with pytest.raises(InputError, match="must be text"):
            quantity(other)


def test_a_new_application_registry_is_followed():
    quantity("3 m")
    before, own = pint.get_application_registry().get(), pint.UnitRegistry()
    pint.set_application_registry(own)
    try:
        assert quantity("3 m") + own.Quantity(1, "m") == own.Quantity(4, "m")
    finally:
        pint.set_application_registry(before)


def texts_in(value):
    if isinstance(value, dict | list):
        for each in value.values() if isinstance(value, dict) else value:
            yield from texts_in(each)
    elif isinstance(value, str):
        yield value


@pytest.mark.parametrize("file", ["textbook.json", "reference.json"])
def test_the_givens_of_the_known_answers(file):
    givens = texts_in([case.get("given") for case in json.loads((CASES / file).read_text("utf-8"))])
    found = [match for text in givens if (match := re.fullmatch(r"(-?\d[\d.e/-]*) (\S+)", text))]
    assert len(found) > 5
    for match in found:
        above, _, below = match[1].partition("/")
        assert_reads(quantity(match[0]), float(above) / float(below or 1), match[2])


PRINTED = st.sampled_from(
    [
        *(
            "m",
            "um",
            "inch**4",
            "ft",
            "kN",
            "MN*m",
            "N*m",
            "N/mm**2",
            "GPa",
            "psi",
            "ksi",
            "kip*ft",
            "lbf/ft",
        ),
        *("kgf/cm**2", "tf*m", "force_long_ton/inch**2", "force_short_ton", "kN*m/rad", "deg", "rad", "1/m"),
        *("1/(N*m**2)", "GPa*mm**4/m**2", "m**0.5", "bar", "arcmin", "percent", ""),
    ]
)


@seeded
@given(st.floats(-1e30, 1e30, allow_subnormal=False), PRINTED, st.sampled_from(["", "~", "~P", "P", "C", "~C"]))
def test_what_pint_prints_is_read_back(magnitude, unit, style):
    original = Q(magnitude, unit)
    assert quantity(format(original, style)).m_as(unit) == pytest.approx(magnitude, rel=1e-14, abs=0)


@seeded
@given(
    st.integers(0, 10**12),
    st.text("0123456789", min_size=1, max_size=2),
    st.sampled_from([("", "."), ("", ","), (",", "."), (".", ","), (" ", ","), ("\u2009", "."), ("'", ".")]),
    st.integers(-30, 30),
    st.sampled_from(["e{}", "E{:+03}", " x 10^{}", "*10**{}", "×10^({})"]),
)
def test_a_number_is_the_nearest_float_however_it_is_written(whole, part, marks, power, style):
    typed = f"{whole:,}".replace(",", marks[0]) + marks[1] + part + style.format(power)
    assert quantity(f"{typed} mm").magnitude == float(Decimal(f"{whole}.{part}e{power}"))


PIECES = [*"0123456789 .,-+/*^()'\"°%²⁻½×ex", "10", "000", "m", "mm", "kN", "ft", "in", "per", "sq", "deg"]


@seeded
@given(
    st.text(max_size=30) | st.lists(st.sampled_from(PIECES), max_size=10).map(lambda bits: "1" + "".join(bits)),
    st.sampled_from([None, kinds.LENGTH, kinds.ANGLE]),
)
def test_junk_is_a_finite_quantity_or_an_input_error(text, expected):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", StrutlabWarning)
        try:
            assert math.isfinite(read_quantity(text, expected).to_base_units().magnitude)
        except InputError as refusal:
            assert "quantity" in str(refusal)
