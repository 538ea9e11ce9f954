"""The words that may stand in a unit, as students spell them."""

from collections import defaultdict
from dataclasses import dataclass


@dataclass(frozen=True)
class Atom:
    symbol: str
    size: str
    """Pint's name for one step on this scale."""
    origin: tuple[float, str] | None = None
    """Where the scale starts, if not at absolute zero or vacuum."""
    difference_only: bool = False


def _atom(symbol: str, others: str = "", size: str = "", origin: tuple[float, str] | None = None) -> tuple[Atom, str]:
    return Atom(symbol, size or symbol, origin), f"{symbol} {others}"


TABLE = (
    _atom("m", "meter meters metre metres م متر أمتار"),
    _atom("cm", "سم سنتيمتر"),
    _atom("mm", "مم ملم مليمتر ملليمتر"),
    _atom("μm", "um micron microns", "micrometer"),
    _atom("nm"),
    _atom("dm"),
    _atom("km", "كم كيلومتر"),
    _atom("Mm"),
    _atom("in", 'inch inches " بوصة بوصات', "inch"),
    _atom("ft", "foot feet ' قدم أقدام", "foot"),
    _atom("yd"),
    _atom("L", "l liter liters litre litres لتر"),
    _atom("mL", "ml cc مل"),
    _atom("gal", "gallon gallons جالون"),
    _atom("kg", "kgs كجم كغ كغم كيلوجرام كيلوغرام"),
    _atom("g", "gm gram grams جم غ غم جرام غرام"),
    _atom("mg"),
    _atom("Mg"),
    _atom("t", "tonne tonnes طن", "tonne"),
    _atom("lb", "lbm lbs رطل"),
    _atom("oz"),
    _atom("s", "sec secs second seconds ث ثانية ثانيه ثوان ثواني"),
    _atom("ms", "msec"),
    _atom("μs", "us", "microsecond"),
    _atom("min", "mins minute minutes د دقيقة دقيقه دقائق"),
    _atom("h", "hr hrs hour hours س ساعة ساعه ساعات", "hour"),
    _atom("day", "d days يوم أيام"),
    _atom("year", "yr years سنة سنوات"),
    _atom("K", "°K oK degK kelvin ك كلفن"),
    _atom("°C", "C oC degC celsius degree_Celsius °م م° م مئوية", "delta_degC", (0, "degC")),
    _atom("°F", "F oF degF fahrenheit degree_Fahrenheit °ف ف فهرنهايت", "delta_degF", (0, "degF")),
    _atom("°R", "R degR rankine", "degR"),
    (Atom("°C", "delta_degC", difference_only=True), "delta_degC delta_degree_Celsius"),
    (Atom("°F", "delta_degF", difference_only=True), "delta_degF delta_degree_Fahrenheit"),
    _atom("J", "joule joules جول"),
    _atom("mJ"),
    _atom("kJ", "كيلوجول"),
    _atom("MJ"),
    _atom("GJ"),
    _atom("Wh"),
    _atom("kWh"),
    _atom("cal"),
    _atom("kcal"),
    _atom("Btu"),
    _atom("W", "watt watts واط وات"),
    _atom("mW"),
    _atom("kW", "كيلوواط كيلووات"),
    _atom("MW", "ميجاواط ميغاواط"),
    _atom("GW"),
    _atom("hp"),
    _atom("N", "نيوتن"),
    _atom("mN"),
    _atom("kN"),
    _atom("MN"),
    _atom("dyn", "dyne dynes", "dyne"),
    _atom("lbf"),
    _atom("kgf"),
    _atom("Pa", "باسكال"),
    _atom("μPa", "uPa", "micropascal"),
    _atom("mPa"),
    _atom("hPa"),
    _atom("kPa", "كيلوباسكال"),
    _atom("MPa"),
    _atom("bar", "bara bars بار"),
    _atom("barg", size="bar", origin=(1, "atm")),
    _atom("mbar"),
    _atom("atm"),
    _atom("psi", "psia"),
    _atom("psig", size="psi", origin=(1, "atm")),
    _atom("mmHg"),
    _atom("cmHg"),
    _atom("inHg"),
    _atom("torr"),
    _atom("P", "poise", "poise"),
    _atom("cP", size="centipoise"),
    _atom("St", size="stokes"),
    _atom("cSt", size="centistokes"),
    _atom("gpm", size="gallon/minute"),
    _atom("mol", "mole moles gmol مول", "millibook_kilomole"),
    _atom("kmol", "kilomole kilomoles kmole kgmol kgmole كيلومول", "book_kilomole"),
    _atom("lbmol", "lbmole", "book_kilomole * pound / kilogram"),
    _atom("°", "deg degree degrees درجة درجه درجات", "book_degree"),
    _atom("rad", "radian radians راديان", "book_degree * radian / degree"),
    _atom("A", "amp amps ampere amperes أمبير", "ampere"),
    _atom("mA", size="milliampere"),
    _atom("kA", size="kiloampere"),
    _atom("V", "volt volts فولت", "volt"),
    _atom("mV", size="millivolt"),
    _atom("kV", size="kilovolt"),
    _atom("Ω", "ohm ohms أوم", "ohm"),
    _atom("mΩ", "mohm", "milliohm"),
    _atom("μΩ", "uΩ uohm μohm", "microohm"),
    _atom("nΩ", "nohm", "nanoohm"),
    _atom("%", "percent", "percent"),
)

# "MM" is a millimetre typed in capitals, never a megametre.
_EXACT_CASE_ONLY = {"Mm", "Mg"}

_exact: dict[str, list[Atom]] = defaultdict(list)
_any_case: dict[str, list[Atom]] = defaultdict(list)
for _unit, _spellings in TABLE:
    for _spelling in _spellings.split():
        _exact[_spelling].append(_unit)
        if _spelling not in _EXACT_CASE_ONLY and _unit not in _any_case[_spelling.casefold()]:
            _any_case[_spelling.casefold()].append(_unit)


def meanings(word: str) -> list[Atom]:
    """What one word can stand for. Case counts only when the word matches as typed."""
    return _exact.get(word) or _any_case.get(word.casefold(), [])
