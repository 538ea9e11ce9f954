"""Quantities that several condensation solvers use."""

from dataclasses import replace

from solvers.core.quantities import common, kinds
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text
from solvers.properties.two_phase import CORRECTED_LATENT_HEAT

MEAN_COEFFICIENT = replace(
    common.COEFFICIENT, symbol="h̄", label=Text("Mean heat transfer coefficient", "معامل انتقال الحرارة المتوسط")
)
CONDENSATE = replace(common.MASS_FLOW, label=Text("Condensate flow", "معدل سريان المتكثف"))
FILM_REYNOLDS = replace(common.REYNOLDS, label=Text("Film Reynolds number", "رقم رينولدز للغشاء"))
HEIGHT = replace(common.HEIGHT, symbol="L", label=Text("Height along the surface", "الارتفاع على امتداد السطح"))
TUBE_LENGTH = replace(common.LENGTH, label=Text("Tube length", "طول الأنبوب"))

TUBE_COUNT = Quantity("tube_count", "n", kinds.COUNT, Text("Number of tubes", "عدد الأنابيب"))
EXACT_COUNT = Quantity(
    "exact_tube_count", "n_0", kinds.NUMBER, Text("Tubes needed, before rounding", "عدد الأنابيب اللازم قبل التقريب")
)
ONE_TUBE_FLOW = Quantity(
    "single_tube_flow", "ṁ_1", kinds.MASS_FLOW, Text("Condensate from a lone tube", "متكثف أنبوب منفرد")
)
DIFFERENCE = Quantity(
    "temperature_difference", "ΔT", kinds.TEMPERATURE_DIFFERENCE, Text("Temperature difference", "فرق درجة الحرارة")
)
DENSITY_DIFFERENCE = Quantity("density_difference", "Δρ", kinds.DENSITY, Text("Density difference", "فرق الكثافة"))
SLOPE_GRAVITY = Quantity(
    "slope_gravity", "g_θ", kinds.ACCELERATION, Text("Gravity along the slope", "مركبة الجاذبية على امتداد الميل")
)
FILM_THICKNESS = Quantity("film_thickness", "δ", kinds.LENGTH, Text("Film thickness", "سُمك الغشاء"))
LOCAL_COEFFICIENT = Quantity(
    "local_coefficient",
    "h_x",
    kinds.COEFFICIENT,
    Text("Local heat transfer coefficient", "معامل انتقال الحرارة الموضعي"),
)
MEAN_AXIS = replace(MEAN_COEFFICIENT, label=Text("Mean coefficient", "المعامل المتوسط"))
LOCAL_AXIS = replace(LOCAL_COEFFICIENT, label=Text("Local coefficient", "المعامل الموضعي"))
"""The same two, with labels short enough for a chart."""
LOADING = Quantity("loading", "Γ", kinds.MASS_FLOW_PER_LENGTH, Text("Condensate loading", "حِمل المتكثف"))
SCALE = Quantity("coefficient_scale", "S", kinds.COEFFICIENT, Text("Property group", "مجموعة الخواص"))

FILM_STATE = (common.SATURATION_TEMPERATURE, common.FILM_TEMPERATURE, CORRECTED_LATENT_HEAT)
"""The outputs that say at which state the properties were taken."""
