"""Quantities that more than one chapter uses."""

from solvers.core.quantities import kinds
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text

DIAMETER = Quantity("diameter", "d", kinds.LENGTH, Text("Diameter", "القطر"))
RADIUS = Quantity("radius", "R", kinds.LENGTH, Text("Radius", "نصف القطر"))
LENGTH = Quantity("length", "L", kinds.LENGTH, Text("Length", "الطول"))
THICKNESS = Quantity("thickness", "δ", kinds.LENGTH, Text("Thickness", "السُّمك"))
AREA = Quantity("area", "A", kinds.AREA, Text("Surface area", "مساحة السطح"))
VOLUME = Quantity("volume", "V", kinds.VOLUME, Text("Volume", "الحجم"))
MASS = Quantity("mass", "m", kinds.MASS, Text("Mass", "الكتلة"))
TIME = Quantity("time", "t", kinds.TIME, Text("Time", "الزمن"))
VELOCITY = Quantity("velocity", "u", kinds.SPEED, Text("Fluid velocity", "سرعة المائع"))

DENSITY = Quantity("density", "ρ", kinds.DENSITY, Text("Density", "الكثافة"))
SPECIFIC_HEAT = Quantity("specific_heat", "c_p", kinds.SPECIFIC_HEAT, Text("Specific heat", "الحرارة النوعية"))
CONDUCTIVITY = Quantity("conductivity", "k", kinds.CONDUCTIVITY, Text("Thermal conductivity", "الموصلية الحرارية"))
DIFFUSIVITY = Quantity("diffusivity", "α", kinds.DIFFUSIVITY, Text("Thermal diffusivity", "الانتشارية الحرارية"))
FLUID_CONDUCTIVITY = Quantity(
    "fluid_conductivity",
    "k_f",
    kinds.CONDUCTIVITY,
    Text("Thermal conductivity of the fluid", "الموصلية الحرارية للمائع"),
)
VISCOSITY = Quantity("viscosity", "μ", kinds.VISCOSITY, Text("Dynamic viscosity", "اللزوجة الديناميكية"))
SURFACE_VISCOSITY = Quantity(
    "surface_viscosity",
    "μ_s",
    kinds.VISCOSITY,
    Text("Viscosity at the surface temperature", "اللزوجة عند درجة حرارة السطح"),
)
KINEMATIC_VISCOSITY = Quantity(
    "kinematic_viscosity", "ν", kinds.DIFFUSIVITY, Text("Kinematic viscosity", "اللزوجة الحركية")
)

FLUID_TEMPERATURE = Quantity(
    "fluid_temperature", "T_∞", kinds.TEMPERATURE, Text("Fluid temperature", "درجة حرارة المائع")
)
SURFACE_TEMPERATURE = Quantity(
    "surface_temperature", "T_s", kinds.TEMPERATURE, Text("Surface temperature", "درجة حرارة السطح")
)
COEFFICIENT = Quantity(
    "heat_transfer_coefficient", "h", kinds.COEFFICIENT, Text("Heat transfer coefficient", "معامل انتقال الحرارة")
)

NUSSELT = Quantity("nusselt", "Nu", kinds.NUMBER, Text("Nusselt number", "رقم نسلت"))
PRANDTL = Quantity("prandtl", "Pr", kinds.NUMBER, Text("Prandtl number", "رقم براندتل"))
REYNOLDS = Quantity("reynolds", "Re", kinds.NUMBER, Text("Reynolds number", "رقم رينولدز"))
