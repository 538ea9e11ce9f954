"""The kinds of quantity that inputs and results can have."""

from dataclasses import replace

from solvers.core.quantities.kind import Kind
from solvers.core.text import Text

# Plain numbers
NUMBER = Kind(Text("a plain number", "عدد بلا وحدة"), ("",), ("",), 1e-9, 1e12)
COUNT = Kind(Text("a whole number", "عدد صحيح"), ("",), ("",), 1, 1e7, whole=True)
FRACTION = Kind(Text("a fraction", "نسبة"), ("", "%"), ("", "%"), 0, 1)
HUMIDITY = Kind(Text("a specific humidity", "رطوبة نوعية"), ("kg/kg", "g/kg"), ("lb/lb",), 1e-9, 1e2)

# Geometry and motion
LENGTH = Kind(Text("a length", "طول"), ("m", "mm"), ("ft", "in"), 1e-9, 1e5)
AREA = Kind(Text("an area", "مساحة"), ("m^2", "cm^2", "mm^2"), ("ft^2", "in^2"), 1e-18, 1e10)
AREA_PER_LENGTH = Kind(Text("an area per length", "مساحة لوحدة الطول"), ("m^2/m",), ("ft^2/ft",), 1e-9, 1e7)
VOLUME = Kind(Text("a volume", "حجم"), ("m^3", "L", "cm^3"), ("ft^3", "in^3"), 1e-27, 1e12)
ANGLE = Kind(Text("an angle", "زاوية"), ("deg",), ("deg",), 1e-3, 180)
MASS = Kind(Text("a mass", "كتلة"), ("kg", "g"), ("lb",), 1e-18, 1e12)
TIME = Kind(Text("a time", "زمن"), ("s", "min", "h"), ("s", "min", "h"), 1e-9, 1e12)
SPEED = Kind(Text("a speed", "سرعة"), ("m/s", "mm/s"), ("ft/s",), 1e-9, 1e4)
ACCELERATION = Kind(Text("an acceleration", "تسارع"), ("m/s^2",), ("ft/s^2",), 1e-6, 1e6)
FORCE = Kind(Text("a force", "قوة"), ("N", "kN"), ("lbf",), 1e-12, 1e12)
PRESSURE = Kind(Text("an absolute pressure", "ضغط مطلق"), ("Pa", "kPa", "MPa"), ("psi",), 1e-3, 1e10, absolute=True)
PRESSURE_DIFFERENCE = Kind(Text("a pressure difference", "فرق ضغط"), ("Pa", "kPa", "MPa"), ("psi",), 1e-6, 1e10)

# Temperature
ICE_POINT = 273.15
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

# Properties of matter
DENSITY = Kind(Text("a density", "كثافة"), ("kg/m^3",), ("lb/ft^3",), 1e-6, 1e5)
SPECIFIC_VOLUME = Kind(Text("a specific volume", "حجم نوعي"), ("m^3/kg",), ("ft^3/lb",), 1e-5, 1e6)
SPECIFIC_HEAT = Kind(
    Text("a specific heat", "حرارة نوعية"),
    ("J/(kg*K)", "kJ/(kg*K)"),
    ("Btu/(lb*delta_degF)",),
    1e-3,
    1e7,
    doubtful_below=20,
)
GAS_CONSTANT = replace(SPECIFIC_HEAT, noun=Text("a gas constant per unit mass", "ثابت غاز لوحدة الكتلة"))
SPECIFIC_ENTROPY = replace(SPECIFIC_HEAT, noun=Text("a specific entropy", "إنتروبيا نوعية"))
SPECIFIC_ENERGY = Kind(
    Text("an energy per mass", "طاقة لوحدة الكتلة"), ("J/kg", "kJ/kg"), ("Btu/lb",), 1e-3, 1e9, doubtful_below=5e3
)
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
VISCOSITY = Kind(Text("a dynamic viscosity", "لزوجة ديناميكية"), ("Pa*s",), ("lb/(ft*hr)",), 1e-9, 1e6)
SURFACE_TENSION = Kind(Text("a surface tension", "توتر سطحي"), ("N/m",), ("lbf/ft",), 1e-9, 1e2)
EXPANSION = Kind(Text("an expansion coefficient", "معامل تمدد"), ("1/K",), ("1/delta_degF",), 1e-9, 1e2)

# Heat and work
ENERGY = Kind(Text("an amount of heat", "كمية حرارة"), ("J", "kJ", "MJ"), ("Btu",), 1e-15, 1e18)
ENERGY_PER_AREA = Kind(
    Text("an amount of heat per area", "كمية حرارة لوحدة المساحة"),
    ("J/m^2", "kJ/m^2", "MJ/m^2"),
    ("Btu/ft^2",),
    1e-6,
    1e15,
)
HEAT_CAPACITY = Kind(Text("a heat capacity", "سعة حرارية"), ("J/K", "kJ/K"), ("Btu/delta_degF",), 1e-15, 1e15)
POWER = Kind(Text("a heat rate", "معدل انتقال حرارة"), ("W", "kW", "MW"), ("Btu/hr",), 1e-12, 1e12)
SHAFT_POWER = replace(POWER, noun=Text("a power", "قدرة"), us=("hp",))
POWER_PER_LENGTH = Kind(
    Text("a heat rate per length", "معدل انتقال حرارة لوحدة الطول"), ("W/m", "kW/m"), ("Btu/(hr*ft)",), 1e-9, 1e12
)
HEAT_FLUX = Kind(Text("a heat flux", "فيض حراري"), ("W/m^2", "kW/m^2", "MW/m^2"), ("Btu/(hr*ft^2)",), 1e-6, 1e12)
HEAT_GENERATION = Kind(
    Text("a heat rate per volume", "معدل توليد حراري لوحدة الحجم"),
    ("W/m^3", "kW/m^3", "MW/m^3"),
    ("Btu/(hr*ft^3)",),
    1e-6,
    1e15,
)
COEFFICIENT = Kind(
    Text("a heat transfer coefficient", "معامل انتقال حرارة"), ("W/(m^2*K)",), ("Btu/(hr*ft^2*delta_degF)",), 1e-9, 1e12
)
CONDUCTANCE = Kind(
    Text("a heat rate per degree", "معدل انتقال حرارة لكل درجة"), ("W/K", "kW/K"), ("Btu/(hr*delta_degF)",), 1e-9, 1e12
)
RESISTANCE = Kind(Text("a thermal resistance", "مقاومة حرارية"), ("K/W",), ("hr*delta_degF/Btu",), 1e-12, 1e9)
LENGTH_RESISTANCE = Kind(
    Text("a thermal resistance of unit length", "مقاومة حرارية لوحدة الطول"),
    ("m*K/W",),
    ("hr*ft*delta_degF/Btu",),
    1e-12,
    1e6,
)
AREA_RESISTANCE = Kind(
    Text("a thermal resistance of unit area", "مقاومة حرارية لوحدة المساحة"),
    ("m^2*K/W",),
    ("hr*ft^2*delta_degF/Btu",),
    1e-12,
    1e6,
)

# Flow
MASS_FLOW = Kind(Text("a mass flow rate", "معدل سريان كتلي"), ("kg/s", "kg/h"), ("lb/hr",), 1e-15, 1e7)
MASS_FLOW_PER_LENGTH = Kind(
    Text("a mass flow rate per length", "معدل سريان كتلي لوحدة الطول"), ("kg/(m*s)",), ("lb/(hr*ft)",), 1e-12, 1e5
)
MASS_FLUX = Kind(Text("a mass flux", "فيض كتلي"), ("kg/(m^2*s)",), ("lb/(hr*ft^2)",), 1e-15, 1e7)
VOLUME_FLOW = Kind(Text("a volume flow rate", "معدل سريان حجمي"), ("m^3/s", "L/min"), ("gal/min",), 1e-15, 1e6)

# Amount of substance
MOLAR_MASS = Kind(Text("a molar mass", "كتلة مولية"), ("kg/kmol",), ("lb/lbmol",), 1e-1, 1e4)
MOLAR_GAS_CONSTANT = Kind(
    Text("a gas constant per mole", "ثابت غاز مولي"), ("J/(kmol*K)",), ("Btu/(lbmol*delta_degF)",), 1, 1e6
)
MOLAR_CONCENTRATION = Kind(Text("a molar concentration", "تركيز مولي"), ("kmol/m^3",), ("lbmol/ft^3",), 1e-15, 1e3)
MOLAR_FLOW = Kind(Text("a molar flow rate", "معدل سريان مولي"), ("kmol/s", "kmol/h"), ("lbmol/hr",), 1e-18, 1e6)
MOLAR_FLUX = Kind(Text("a molar flux", "فيض مولي"), ("kmol/(m^2*s)",), ("lbmol/(hr*ft^2)",), 1e-18, 1e6)

# Electricity
CURRENT = Kind(Text("an electric current", "تيار كهربائي"), ("A",), ("A",), 1e-9, 1e7)
VOLTAGE = Kind(Text("a voltage", "فرق جهد"), ("V",), ("V",), 1e-9, 1e7)
RESISTIVITY = Kind(Text("an electric resistivity", "مقاومة نوعية كهربائية"), ("ohm*m",), ("ohm*ft",), 1e-12, 1e6)

# Money, in whatever currency the problem uses
PRICE_PER_VOLUME = Kind(Text("a price per volume", "سعر لوحدة الحجم"), ("1/m^3",), ("1/gal",), 1e-6, 1e12)
PRICE_PER_POWER = Kind(Text("a price per unit of power", "سعر لوحدة القدرة"), ("1/W",), ("1/hp",), 1e-9, 1e9)
COST_RATE = Kind(Text("a cost per time", "تكلفة لوحدة الزمن"), ("1/s", "1/day"), ("1/day",), 1e-15, 1e9)

BY_NAME = {name.lower(): kind for name, kind in list(globals().items()) if isinstance(kind, Kind)}
"""Stored problems name their kinds, so a name here never changes."""
