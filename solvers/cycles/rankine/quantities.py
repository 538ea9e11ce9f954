"""The quantities of the steam cycle. The pump takes in state 1, the boiler 2, the turbine 3 and the condenser 4."""

from solvers.core.quantities import kinds
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text


def _energy(name: str, symbol: str, label: Text) -> Quantity:
    return Quantity(name, symbol, kinds.SPECIFIC_ENERGY, label)


def _entropy(name: str, symbol: str, label: Text) -> Quantity:
    return Quantity(name, symbol, kinds.SPECIFIC_ENTROPY, label)


def _temperature(name: str, symbol: str, label: Text) -> Quantity:
    return Quantity(name, symbol, kinds.TEMPERATURE, label)


def _fraction(name: str, symbol: str, label: Text) -> Quantity:
    return Quantity(name, symbol, kinds.FRACTION, label)


BOILER_PRESSURE = Quantity("boiler_pressure", "p_b", kinds.PRESSURE, Text("Boiler pressure", "ضغط الغلاية"))
BOILING_POINT = _temperature(
    "boiling_temperature", "T_sat", Text("Saturation temperature in the boiler", "درجة حرارة التشبع في الغلاية")
)
INLET_TEMPERATURE = _temperature(
    "turbine_inlet_temperature", "T_3", Text("Turbine inlet temperature", "درجة الحرارة عند مدخل التوربين")
)
CONDENSER_PRESSURE = Quantity("condenser_pressure", "p_c", kinds.PRESSURE, Text("Condenser pressure", "ضغط المكثف"))
CONDENSER_TEMPERATURE = _temperature("condenser_temperature", "T_c", Text("Condenser temperature", "درجة حرارة المكثف"))
TURBINE_EFFICIENCY = _fraction(
    "turbine_efficiency", "η_t", Text("Isentropic efficiency of the turbine", "الكفاءة الأيزنتروبية للتوربين")
)
PUMP_EFFICIENCY = _fraction(
    "pump_efficiency", "η_p", Text("Isentropic efficiency of the pump", "الكفاءة الأيزنتروبية للمضخة")
)

LIQUID_ENTHALPY = _energy("liquid_enthalpy", "h_f", Text("Enthalpy of the condensate", "إنثالبي المتكثف"))
LIQUID_ENTROPY = _entropy("liquid_entropy", "s_f", Text("Entropy of the condensate", "إنتروبيا المتكثف"))
LATENT_ENTROPY = _entropy("latent_entropy", "s_fg", Text("Entropy of evaporation", "إنتروبيا التبخر"))
LIQUID_VOLUME = Quantity(
    "liquid_specific_volume",
    "v_f",
    kinds.SPECIFIC_VOLUME,
    Text("Specific volume of the condensate", "الحجم النوعي للمتكثف"),
)
FEED_ENTHALPY = _energy("feed_enthalpy", "h_2", Text("Enthalpy of the feed water", "إنثالبي ماء التغذية"))
INLET_ENTHALPY = _energy("inlet_enthalpy", "h_3", Text("Enthalpy at the turbine inlet", "الإنثالبي عند مدخل التوربين"))
INLET_ENTROPY = _entropy("inlet_entropy", "s_3", Text("Entropy at the turbine inlet", "الإنتروبيا عند مدخل التوربين"))
IDEAL_QUALITY = _fraction(
    "isentropic_quality", "x_4s", Text("Dryness after an isentropic expansion", "نسبة الجفاف بعد تمدد ثابت الإنتروبيا")
)
IDEAL_ENTHALPY = _energy(
    "isentropic_enthalpy", "h_4s", Text("Enthalpy after an isentropic expansion", "الإنثالبي بعد تمدد ثابت الإنتروبيا")
)
EXHAUST_ENTHALPY = _energy("exhaust_enthalpy", "h_4", Text("Enthalpy of the exhaust", "إنثالبي بخار العادم"))

PUMP_WORK = _energy("pump_work", "w_p", Text("Pump work", "شغل المضخة"))
TURBINE_WORK = _energy("turbine_work", "w_t", Text("Turbine work", "شغل التوربين"))
BOILER_DUTY = Quantity(
    "boiler_heat_rate", "Q_b", kinds.POWER, Text("Heat rate in the boiler", "معدل إضافة الحرارة في الغلاية")
)
CONDENSER_DUTY = Quantity(
    "condenser_heat_rate", "Q_c", kinds.POWER, Text("Heat rate in the condenser", "معدل طرد الحرارة في المكثف")
)

REFERENCE_TEMPERATURE = _temperature(
    "reference_condenser_temperature",
    "T_ref",
    Text("Condenser temperature to compare with", "درجة حرارة المكثف المرجعية"),
)
REFERENCE_WORK = _energy("reference_net_work", "w_ref", Text("Net work of the reference", "الشغل الصافي المرجعي"))
REFERENCE_EFFICIENCY = _fraction(
    "reference_efficiency", "η_ref", Text("Efficiency of the reference", "الكفاءة المرجعية")
)
WORK_GAIN = _fraction("work_gain", "G", Text("Relative gain in net work", "الزيادة النسبية في الشغل الصافي"))

ANY_ENTHALPY = _energy("any_enthalpy", "h", Text("Specific enthalpy", "الإنثالبي النوعي"))
ANY_QUALITY = _fraction("any_quality", "x", Text("Dryness", "نسبة الجفاف"))
