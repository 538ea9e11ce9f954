"""The kinds of quantity that inputs and results can have."""

from solvers.core.quantities.kind import Kind
from solvers.core.text import Text

NUMBER = Kind(Text("a plain number", "عدد بلا وحدة"), ("",), ("",), 1e-9, 1e12)
FRACTION = Kind(Text("a fraction", "نسبة"), ("", "%"), ("", "%"), 0, 1)
LENGTH = Kind(Text("a length", "طول"), ("m", "mm"), ("ft", "in"), 1e-9, 1e5)
AREA = Kind(Text("an area", "مساحة"), ("m^2", "cm^2", "mm^2"), ("ft^2", "in^2"), 1e-18, 1e10)
VOLUME = Kind(Text("a volume", "حجم"), ("m^3", "L", "cm^3"), ("ft^3", "in^3"), 1e-27, 1e12)
MASS = Kind(Text("a mass", "كتلة"), ("kg", "g"), ("lb",), 1e-18, 1e12)
TIME = Kind(Text("a time", "زمن"), ("s", "min", "h"), ("s", "min", "h"), 1e-9, 1e12)
SPEED = Kind(Text("a speed", "سرعة"), ("m/s", "mm/s"), ("ft/s",), 1e-9, 1e4)
TEMPERATURE = Kind(Text("a temperature", "درجة حرارة"), ("degC",), ("degF",), 0, 10273.15, absolute=True)
TEMPERATURE_DIFFERENCE = Kind(
    Text("a temperature difference", "فرق في درجة الحرارة"), ("K",), ("delta_degF",), 1e-6, 1e4
)
TEMPERATURE_RATE = Kind(
    Text("a rate of temperature change", "معدل تغير في درجة الحرارة"),
    ("K/s", "K/min"),
    ("delta_degF/s", "delta_degF/min"),
    1e-12,
    1e9,
)
DENSITY = Kind(Text("a density", "كثافة"), ("kg/m^3",), ("lb/ft^3",), 1e-6, 1e5)
SPECIFIC_HEAT = Kind(
    Text("a specific heat", "حرارة نوعية"), ("J/(kg*K)", "kJ/(kg*K)"), ("Btu/(lb*delta_degF)",), 1e-3, 1e7
)
HEAT_CAPACITY = Kind(Text("a heat capacity", "سعة حرارية"), ("J/K", "kJ/K"), ("Btu/delta_degF",), 1e-15, 1e15)
VOLUMETRIC_HEAT_CAPACITY = Kind(
    Text("a heat capacity per volume", "سعة حرارية لوحدة الحجم"),
    ("J/(m^3*K)", "kJ/(m^3*K)"),
    ("Btu/(ft^3*delta_degF)",),
    1e-3,
    1e10,
)
CONDUCTIVITY = Kind(
    Text("a thermal conductivity", "موصلية حرارية"), ("W/(m*K)",), ("Btu/(hr*ft*delta_degF)",), 1e-6, 1e7
)
DIFFUSIVITY = Kind(
    Text("a diffusivity or kinematic viscosity", "انتشارية أو لزوجة حركية"), ("m^2/s",), ("ft^2/hr",), 1e-18, 1e2
)
COEFFICIENT = Kind(
    Text("a heat transfer coefficient", "معامل انتقال حرارة"), ("W/(m^2*K)",), ("Btu/(hr*ft^2*delta_degF)",), 1e-9, 1e12
)
ENERGY = Kind(Text("an amount of heat", "كمية حرارة"), ("J", "kJ", "MJ"), ("Btu",), 1e-15, 1e18)
ENERGY_PER_AREA = Kind(
    Text("an amount of heat per area", "كمية حرارة لوحدة المساحة"),
    ("J/m^2", "kJ/m^2", "MJ/m^2"),
    ("Btu/ft^2",),
    1e-6,
    1e15,
)
POWER = Kind(Text("a heat rate", "معدل انتقال حرارة"), ("W", "kW", "MW"), ("Btu/hr",), 1e-12, 1e12)
HEAT_FLUX = Kind(Text("a heat flux", "فيض حراري"), ("W/m^2", "kW/m^2", "MW/m^2"), ("Btu/(hr*ft^2)",), 1e-6, 1e12)
VISCOSITY = Kind(Text("a dynamic viscosity", "لزوجة ديناميكية"), ("Pa*s",), ("lb/(ft*hr)",), 1e-9, 1e6)
MASS_FLOW = Kind(Text("a mass flow rate", "معدل سريان كتلي"), ("kg/s", "kg/h"), ("lb/hr",), 1e-15, 1e7)
VOLUME_FLOW = Kind(Text("a volume flow rate", "معدل سريان حجمي"), ("m^3/s", "L/min"), ("gal/min",), 1e-15, 1e6)
PRESSURE = Kind(Text("an absolute pressure", "ضغط مطلق"), ("Pa", "kPa", "MPa"), ("psi",), 1e-3, 1e10, absolute=True)
PRESSURE_DIFFERENCE = Kind(Text("a pressure difference", "فرق ضغط"), ("Pa", "kPa", "MPa"), ("psi",), 1e-6, 1e10)

BY_NAME = {name.lower(): kind for name, kind in list(globals().items()) if isinstance(kind, Kind)}
"""Stored problems name their kinds, so a name here never changes."""
