"""Common solids near room temperature, and the materials of which walls and lagging are made."""

from solvers.core.inputs import Picker, Preset
from solvers.core.quantities.figures import typed
from solvers.core.text import Text

SOURCE = Text(
    "Design values near room temperature from DIN EN 12524, as listed in the Python library ht",
    "قيم تصميمية قرب درجة حرارة الغرفة من المواصفة `DIN EN 12524`، كما وردت في مكتبة بايثون `ht`",
)


def _solid(english: str, arabic: str, density: float, conductivity: float, specific_heat: float) -> Preset:
    entries = {
        "density": f"{typed(density)} kg/m³",
        "specific_heat": f"{typed(specific_heat)} J/(kg·K)",
        "conductivity": f"{typed(conductivity)} W/(m·K)",
        "diffusivity": f"{typed(conductivity / (density * specific_heat), 4)} m²/s",
    }
    return Preset(Text(english, arabic), entries)


SOLIDS = Picker(
    "material",
    Text("Fill in from a common solid", "املأ الخواص من مادة شائعة"),
    SOURCE,
    {
        "aluminium_alloy": _solid("Aluminium alloy", "سبيكة ألومنيوم", 2800, 160, 880),
        "brass": _solid("Brass", "نحاس أصفر", 8400, 120, 380),
        "bronze": _solid("Bronze", "برونز", 8700, 65, 380),
        "cast_iron": _solid("Cast iron", "حديد زهر", 7500, 50, 450),
        "copper": _solid("Copper", "نحاس", 8900, 380, 380),
        "lead": _solid("Lead", "رصاص", 11300, 35, 130),
        "steel": _solid("Steel", "فولاذ", 7800, 50, 450),
        "stainless_steel": _solid("Stainless steel", "فولاذ مقاوم للصدأ", 7900, 17, 460),
        "zinc": _solid("Zinc", "خارصين (زنك)", 7200, 110, 380),
        "concrete": _solid("Concrete, dense", "خرسانة كثيفة", 2400, 2.0, 1000),
        "fired_clay": _solid("Fired clay", "طين محروق", 2000, 1.0, 800),
        "porcelain": _solid("Ceramic or porcelain", "خزف أو بورسلين", 2300, 1.3, 840),
        "glass": _solid("Window glass", "زجاج نوافذ", 2500, 1.0, 750),
        "granite": _solid("Granite", "جرانيت", 2600, 2.8, 1000),
        "clay_soil": _solid("Soil, clay or silt", "تربة طينية أو طميية", 1500, 1.5, 2085),
        "sandy_soil": _solid("Soil, sand and gravel", "تربة من رمل وحصى", 1950, 2.0, 1045),
        "ice": _solid("Ice at 0 °C", "جليد عند الصفر المئوي", 900, 2.2, 2000),
        "timber": _solid("Timber, light", "خشب خفيف", 500, 0.13, 1600),
        "rubber": _solid("Natural rubber", "مطاط طبيعي", 910, 0.13, 1100),
        "nylon": _solid("Nylon", "نايلون", 1150, 0.25, 1600),
        "pvc": _solid("PVC", "كلوريد البولي فينيل", 1390, 0.17, 900),
    },
)

LAYER_SOURCE = Text("Typical values, as listed in the Python library ht", "قيم نموذجية كما وردت في مكتبة بايثون `ht`")
# ht takes the refractories from the VDI Heat Atlas, the air from DIN EN 12524 and the rest from the ASHRAE Handbook.
LAYER_CONDUCTIVITIES = {
    "mineral_wool": (Text("Mineral wool", "صوف صخري"), 0.035),
    "glass_fibre": (Text("Glass fibre batts", "صوف زجاجي"), 0.043),
    "polystyrene": (Text("Expanded polystyrene", "بوليسترين ممدد"), 0.0355),
    "polyurethane": (Text("Polyurethane foam", "رغوة البولي يوريثان"), 0.026),
    "cellular_glass": (Text("Cellular glass", "زجاج خلوي"), 0.048),
    "perlite_board": (Text("Perlite board", "لوح بيرلايت"), 0.052),
    "still_air": (Text("Still air in a thin gap", "هواء ساكن في فجوة رقيقة"), 0.025),
    "common_brick": (Text("Common brick", "طوب أحمر"), 0.895),
    "lightweight_brick": (Text("Lightweight brick", "طوب خفيف"), 0.2),
    "cement_plaster": (Text("Cement plaster", "بياض إسمنتي"), 0.72),
    "plasterboard": (Text("Plasterboard", "لوح جبس"), 0.16),
    "fireclay_brick": (Text("Fireclay brick at 800 °C", "طوب حراري عند `800 °C`"), 1.15),
    "silica_brick": (Text("Silica brick at 800 °C", "طوب سيليكا عند `800 °C`"), 1.51),
    "magnesia_brick": (Text("Magnesia brick at 800 °C", "طوب مغنيسيا عند `800 °C`"), 5.37),
    "insulating_firebrick": (Text("Insulating firebrick at 800 °C", "طوب حراري عازل عند `800 °C`"), 0.32),
}
SOLIDS_IN_WALLS = ("concrete", "glass", "timber", "pvc", "steel", "stainless_steel", "aluminium_alloy", "copper")


def layer_materials(name: str, field: str) -> Picker:
    """Insulation, bricks and other materials of walls. It fills one field, with the conductivity."""
    presets = {
        key: Preset(label, {field: f"{typed(conductivity)} W/(m·K)"})
        for key, (label, conductivity) in LAYER_CONDUCTIVITIES.items()
    }
    for key in SOLIDS_IN_WALLS:
        solid = SOLIDS.presets[key]
        presets[key] = Preset(solid.label, {field: solid.entries["conductivity"]})
    return Picker(name, Text("Material", "المادة"), LAYER_SOURCE, presets)
