import pytest
from hypothesis import given
from hypothesis import strategies as st

from solvers.core.inputs import Number
from solvers.core.quantities import kinds, unit_names
from solvers.core.quantities.kind import Kind
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.quantities.reader import read
from solvers.core.quantities.units import Unit
from solvers.core.refusal import Refusal
from solvers.core.text import Text
from tests.support import fault_of

PER_VOLUME = Kind(Text("a price", "سعر"), ("1/m^3",), ("1/gal",), 0, 1e9)

SPELLINGS = [
    (kinds.LENGTH, 0.04, ["4 cm", "4cm", " 4  CM ", "0.04 m", ".04m", "40 mm", "٤ سم", "۴ cm", "0.04", "40 MM"]),
    (kinds.LENGTH, 0.04, ["\u200f4\u00a0cm\u200e", "\u20664\u202fcm\u2069", "40 millimeters", "+4 cm", "40000 µm"]),
    (kinds.LENGTH, 1.5, ["1,5 m", "1٫5 m", "١٫٥ م", "0,015e2 m", "1 1/2 m", "3/2 m", "1،5 متر"]),
    (kinds.LENGTH, 0.05715, ["2 1/4 in", "2¼ in", "2.25 in.", '2.25"', "2-1/4 inches", "2.25”"]),
    (kinds.LENGTH, 0.25, ["0,250", "0,250 m", "¼ m"]),
    (kinds.AREA, 0.02, ["200 cm2", "200 cm²", "0.02 م²", "0.02 m**2"]),
    (kinds.DIFFUSIVITY, 1.3e-5, ["1.3e-5 m2/s", "1.3×10^-5 m²/s", "1.3 x 10-5 m^2/s", "1.3*10**-5 m2 s-1"]),
    (kinds.DIFFUSIVITY, 1.3e-5, ["1.3×10⁻⁵ m²/s", "0.0468 m2/h", "1.3E-05", "1.3 × 10^(−5)", "13 cSt", "13e-6 m² s⁻¹"]),
    (kinds.DIFFUSIVITY, 1e-5, ["10^-5 m2/s", "10⁻⁵"]),
    (kinds.TEMPERATURE, 923.15, ["650 C", "650°C", "650 ºC", "650 oC", "650 ℃", "650 °م", "923.15 K", "923.15 °K"]),
    (kinds.TEMPERATURE, 923.15, ["1202 F", "650", "650 degC", "650 deg C", "650 ° c", "٦٥٠ درجة مئوية", "1661.67 °R"]),
    (kinds.TEMPERATURE, 90.15, ["−183 °C", "-183", "- 183 C"]),
    (kinds.TEMPERATURE, 273.15, ["0 °C", "0", "32 degrees Fahrenheit"]),
    (kinds.TEMPERATURE_DIFFERENCE, 35, ["35 °C", "35 K", "63 °F", "63 delta_degF"]),
    (kinds.CONDUCTIVITY, 50, ["50 W/mK", "50 w/mk", "50 W/m·K", "50 W/m.°C", "50 W/(m K)", "50 W/m-K", "50 W/m/K"]),
    (kinds.CONDUCTIVITY, 50, ["50 W m-1 K-1", "0.5 W/cmK", "50 W/moC", "50 (W/m)/K", "50 واط/م.ك", "50 W (m K)^-1"]),
    (kinds.CONDUCTIVITY, 45.0, ["26 Btu/hr.ft.°F", "26 BTU/h-ft-F", "26 Btu/(hr*ft*delta_degF)"]),
    (kinds.COEFFICIENT, 300, ["300 W/m2K", "300 W/m²·°C", "0.3 kW/m2 C", "1080 kJ/m2h°C", "0.3 KW/M2K"]),
    (kinds.SPECIFIC_HEAT, 4180, ["4.18 kj/kgK", "4.18 J/g.°C", "4180 J/kg°C", "4.18 KJ/Kg.K"]),
    (kinds.MASS_FLOW, 13.889, ["50,000 kg/h", "50 000 kg/hr", "٥٠٬٠٠٠ kg/h", "50 t/h"]),
    (kinds.MASS, 1_250_000, ["1,250,000", "1 250 000 kg"]),
    (kinds.MASS, 1250.5, ["1,250.5", "1.250,5", "1 250,5"]),
    (kinds.VISCOSITY, 0.0012, ["1.2 cP", "1.2e-3 kg/ms", "1.2e-3 Ns/m2", "1.2 mPa s", "1.2 mN*s/m^2", "1.2 cp"]),
    (kinds.PRESSURE, 101325, ["1 atm", "1.01325 bar", "760 mm Hg", "101.325 kpa", "14.696 psia", "0 psig"]),
    (kinds.PRESSURE_DIFFERENCE, 344738, ["50 psi", "50 psig"]),
    (kinds.VOLUME_FLOW, 0.0018927, ["30 gal/min", "30 gpm", "113.56 L/min"]),
    (kinds.TIME, 240, ["4 min", "240 sec", "4 دقائق", "240000 ms"]),
    (kinds.FRACTION, 0.75, ["0.75", "75 %", "٧٥٪", "75 percent", "3/4"]),
    (kinds.POWER, 0.005, ["5 mW"]),
    (kinds.POWER, 5e6, ["5 MW"]),
    (PER_VOLUME, 1000, ["1 1/L", "1/L"]),
]


@pytest.mark.parametrize(("kind", "entry", "si"), [(kind, e, si) for kind, si, entries in SPELLINGS for e in entries])
def test_reads(kind, entry, si):
    reading = read(entry, kind)
    assert reading.si == pytest.approx(si, rel=1e-4)
    assert read(reading.typed, kind).si == pytest.approx(si, rel=1e-4)
    assert read(reading.typeset, kind).si == pytest.approx(si, rel=1e-4)


@pytest.mark.parametrize(
    ("kind", "entry", "meanings"),
    [
        (kinds.PRESSURE, "1,013 bar", [101_300, 101_300_000]),
        (kinds.MASS_FLOW, "10,500 kg/h", [10.5 / 3600, 10_500 / 3600]),
        (kinds.POWER, "5 mw", [0.005, 5e6]),
    ],
)
def test_asks_when_an_entry_can_be_read_two_ways(kind, entry, meanings):
    fault = fault_of(read, entry, kind)
    assert [read(each, kind).si for each in fault.readings] == pytest.approx(meanings)


@pytest.mark.parametrize(
    "entry",
    [
        "abc",
        "1.2.3",
        "nan",
        "inf",
        "1e999",
        "1e-999",
        "9**9**9",
        "1" * 101,
        "1/0",
        "1,2,3",
        "4 5 m",
        "2+2",
        "-",
        "1e308 km",
    ],
)
def test_refuses_what_is_no_number(entry):
    assert "not a readable number" in str(fault_of(read, entry, kinds.LENGTH).cause)


@pytest.mark.parametrize(
    ("kind", "entry", "expected"),
    [
        (kinds.LENGTH, "4 kg", "a length, for example in m, mm, ft, in"),
        (kinds.LENGTH, "4 blorps", "not known"),
        (kinds.LENGTH, "4 ft 3 in", "not known"),
        (kinds.LENGTH, "4 m^99", "not known"),
        (kinds.LENGTH, "4 ((((((m))))))", "not known"),
        (kinds.LENGTH, "4 m/", "not known"),
        (kinds.AREA, "4 mm", "an area"),
        (kinds.CONDUCTIVITY, "4 W/cm", "a thermal conductivity"),
        (kinds.TEMPERATURE, "5 delta_degC", "a temperature"),
        (kinds.NUMBER, "2 m", "without a unit"),
    ],
)
def test_refuses_a_unit_that_does_not_fit(kind, entry, expected):
    assert expected in str(fault_of(read, entry, kind).cause)


@pytest.mark.parametrize(
    ("kind", "entry", "limit"),
    [
        (kinds.LENGTH, "-4 cm", "greater than zero"),
        (kinds.TEMPERATURE, "-300 °C", "−273.15 °C"),
        (kinds.FRACTION, "1.2", "0 to 1"),
    ],
)
def test_a_value_out_of_bounds_is_told_the_range(kind, entry, limit):
    fault = fault_of(Number(Quantity("size", "s", kind, Text("Size", "المقاس")), "").read, entry)
    assert fault.field == "size"
    assert limit in str(fault.message)


def test_equal_temperatures_in_different_units_are_equal():
    assert len({read(entry, kinds.TEMPERATURE).si for entry in ("650 C", "1202 F", "923.15 K")}) == 1


def test_pint_knows_every_atom():
    assert all(Unit(((atom, 1),)).scale > 0 for atom, _ in unit_names.TABLE)


@pytest.mark.parametrize("kind", kinds.BY_NAME.values(), ids=kinds.BY_NAME)
def test_whatever_a_page_shows_can_be_typed_back(kind):
    for unit in (*kind.units("si"), *kind.units("us")):
        assert read(Measure(412.5, kind, 9).written_in(unit), kind).si == pytest.approx(412.5)


PIECES = [
    *"0123456789.,/^*()-+ eExX×°%²⁻½٫٬",
    "m",
    "K",
    "kg",
    "W",
    "ms",
    "in",
    "سم",
    "meter",
    "dimensionless",
    "decibel",
]


@given(
    st.text(max_size=120) | st.lists(st.sampled_from(PIECES), max_size=25).map("".join),
    st.sampled_from(list(kinds.BY_NAME.values())),
)
def test_any_text_is_read_or_refused(text, kind):
    for entry in (text, f"1 {text}"):
        try:
            reading = read(entry, kind)
        except Refusal:
            continue
        assert reading.unit.dimension == kind.dimension
