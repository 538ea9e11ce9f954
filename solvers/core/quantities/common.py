"""Quantities that more than one chapter uses."""

from solvers.core.quantities import kinds
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text

DIAMETER = Quantity("diameter", "d", kinds.LENGTH, Text("Diameter", "القطر"))
RADIUS = Quantity("radius", "R", kinds.LENGTH, Text("Radius", "نصف القطر"))
LENGTH = Quantity("length", "L", kinds.LENGTH, Text("Length", "الطول"))
INNER_DIAMETER = Quantity("inner_diameter", "d_i", kinds.LENGTH, Text("Inner diameter", "القطر الداخلي"))
OUTER_DIAMETER = Quantity("outer_diameter", "d_o", kinds.LENGTH, Text("Outer diameter", "القطر الخارجي"))
WIDTH = Quantity("width", "b", kinds.LENGTH, Text("Width", "العرض"))
HEIGHT = Quantity("height", "H", kinds.LENGTH, Text("Height", "الارتفاع"))
THICKNESS = Quantity("thickness", "δ", kinds.LENGTH, Text("Thickness", "السُّمك"))
AREA = Quantity("area", "A", kinds.AREA, Text("Surface area", "مساحة السطح"))
VOLUME = Quantity("volume", "V", kinds.VOLUME, Text("Volume", "الحجم"))
MASS = Quantity("mass", "m", kinds.MASS, Text("Mass", "الكتلة"))
TIME = Quantity("time", "t", kinds.TIME, Text("Time", "الزمن"))
VELOCITY = Quantity("velocity", "u", kinds.SPEED, Text("Fluid velocity", "سرعة المائع"))
MASS_FLOW = Quantity("mass_flow", "ṁ", kinds.MASS_FLOW, Text("Mass flow rate", "معدل السريان الكتلي"))
VOLUME_FLOW = Quantity("volume_flow", "Q_v", kinds.VOLUME_FLOW, Text("Volume flow rate", "معدل السريان الحجمي"))
PRESSURE = Quantity("pressure", "p", kinds.PRESSURE, Text("Absolute pressure", "الضغط المطلق"))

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
LATENT_HEAT = Quantity("latent_heat", "h_fg", kinds.SPECIFIC_ENERGY, Text("Latent heat", "الحرارة الكامنة"))
SURFACE_TENSION = Quantity("surface_tension", "σ", kinds.SURFACE_TENSION, Text("Surface tension", "التوتر السطحي"))
EXPANSION = Quantity(
    "expansion_coefficient", "β", kinds.EXPANSION, Text("Expansion coefficient", "معامل التمدد الحجمي")
)
MOLAR_MASS = Quantity("molar_mass", "M", kinds.MOLAR_MASS, Text("Molar mass", "الكتلة المولية"))
GAS_CONSTANT = Quantity("gas_constant", "R", kinds.GAS_CONSTANT, Text("Gas constant", "ثابت الغاز"))

ANY_TEMPERATURE = Quantity("any_temperature", "T", kinds.TEMPERATURE, Text("Temperature", "درجة الحرارة"))
FILM_TEMPERATURE = Quantity("film_temperature", "T_f", kinds.TEMPERATURE, Text("Film temperature", "درجة حرارة الغشاء"))
SATURATION_TEMPERATURE = Quantity(
    "saturation_temperature", "T_sat", kinds.TEMPERATURE, Text("Saturation temperature", "درجة حرارة التشبع")
)
INLET_TEMPERATURE = Quantity(
    "inlet_temperature", "T_in", kinds.TEMPERATURE, Text("Inlet temperature", "درجة حرارة الدخول")
)
OUTLET_TEMPERATURE = Quantity(
    "outlet_temperature", "T_out", kinds.TEMPERATURE, Text("Outlet temperature", "درجة حرارة الخروج")
)
TEMPERATURE = Quantity(
    "temperature", "T", kinds.TEMPERATURE, Text("Temperature at the point", "درجة الحرارة عند النقطة")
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
OVERALL_COEFFICIENT = Quantity(
    "overall_coefficient",
    "U",
    kinds.COEFFICIENT,
    Text("Overall heat transfer coefficient", "معامل انتقال الحرارة الإجمالي"),
)
HEAT_RATE = Quantity("heat_rate", "q", kinds.POWER, Text("Heat rate", "معدل انتقال الحرارة"))
HEAT_RATE_PER_LENGTH = Quantity(
    "heat_rate_per_length",
    "q′",
    kinds.POWER_PER_LENGTH,
    Text("Heat rate per unit length", "معدل انتقال الحرارة لوحدة الطول"),
)
HEAT_FLUX = Quantity("heat_flux", "q″", kinds.HEAT_FLUX, Text("Heat flux", "الفيض الحراري"))

GRASHOF = Quantity("grashof", "Gr", kinds.NUMBER, Text("Grashof number", "رقم جراشوف"))
RAYLEIGH = Quantity("rayleigh", "Ra", kinds.NUMBER, Text("Rayleigh number", "رقم رايلي"))
STANTON = Quantity("stanton", "St", kinds.NUMBER, Text("Stanton number", "رقم ستانتون"))
NUSSELT = Quantity("nusselt", "Nu", kinds.NUMBER, Text("Nusselt number", "رقم نسلت"))
PRANDTL = Quantity("prandtl", "Pr", kinds.NUMBER, Text("Prandtl number", "رقم براندتل"))
REYNOLDS = Quantity("reynolds", "Re", kinds.NUMBER, Text("Reynolds number", "رقم رينولدز"))
LOCAL_NUSSELT = Quantity(
    "local_nusselt", "Nu_x", kinds.NUMBER, Text("Local Nusselt number at the end", "رقم نسلت الموضعي عند النهاية")
)
