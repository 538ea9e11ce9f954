"""Slips in Newton's law of cooling, and on a sphere or in a still fluid."""

from solvers.convection.slips.common import HALF_REYNOLDS, WALL_VISCOSITY
from solvers.core.slips import Mistake, Slip
from solvers.core.text import Text

BOTH_FACES = Mistake(
    "convection-both-faces-counted",
    Text("Both faces counted", "حساب الوجهين"),
    Text(
        "Your result is that of both faces of the plate. The question is about one face, whose area is the length "
        "times the width.",
        "نتيجتك تخص وجهي اللوح معًا. والسؤال عن وجه واحد، ومساحته الطول في العرض.",
    ),
    "convection-coefficient",
)
DIAMETER_FOR_RADIUS = Mistake(
    "convection-surface-diameter-for-radius",
    Text("Diameter for radius in the surface", "القطر بدل نصف القطر في مساحة السطح"),
    Text(
        "You put the diameter into a formula that is written for the radius, so the surface is too large. With the "
        "diameter, a tube has `A = πdL` and a sphere `A = πd²`.",
        "عوّضت بالقطر في علاقة مكتوبة لنصف القطر، فجاءت مساحة السطح أكبر من الصحيحة. بدلالة القطر تكون مساحة الأنبوب "
        "`A = πdL` ومساحة الكرة `A = πd²`.",
    ),
    "convection-coefficient",
)
CROSS_SECTION = Mistake(
    "convection-cross-section-for-surface",
    Text("The cross-section for the surface", "مساحة المقطع بدل مساحة السطح"),
    Text(
        "You used the circle `πd²/4` in Newton's law. Heat passes through the surface that the fluid touches: `πdL` "
        "for a tube, and `πd²` for a sphere.",
        "استخدمت مساحة الدائرة `πd²/4` في قانون نيوتن. والحرارة تعبر السطح الذي يلامسه المائع، وهو `πdL` للأنبوب "
        "و`πd²` للكرة.",
    ),
    "convection-coefficient",
)
SURFACE_ALONE = Mistake(
    "convection-temperature-for-difference",
    Text("A temperature for the difference", "درجة الحرارة بدل الفرق"),
    Text(
        "You multiplied by the surface temperature itself. Heat is driven by how much hotter the surface is than the "
        "fluid, so take the fluid's temperature from it first.",
        "ضربت في درجة حرارة السطح نفسها. والذي يدفع الحرارة هو زيادتها على درجة حرارة المائع، فاطرح منها درجة حرارة "
        "المائع أولًا.",
    ),
    "convection-coefficient",
)
SHIFTED_DIFFERENCE = Mistake(
    "convection-273-added-to-difference",
    Text("273 added to a difference", "إضافة 273 إلى فرق"),
    Text(
        "You added 273 to the temperature difference. The shift between the two scales cancels in a subtraction, so a "
        "difference is the same number in kelvins as in degrees Celsius.",
        "أضفت 273 إلى فرق درجة الحرارة. والإزاحة بين التدريجين تُحذف عند الطرح، فقيمة الفرق بالكلفن هي قيمته بالدرجات "
        "المئوية.",
    ),
    "convection-coefficient",
)
CELSIUS_EXPANSION = Mistake(
    "celsius-in-expansion-coefficient",
    Text("Celsius in the expansion coefficient", "الدرجة المئوية في معامل التمدد"),
    Text(
        "You took `β = 1/T` with the temperature in degrees Celsius, which makes the buoyancy far too strong. A gas "
        "expands in proportion to its absolute temperature, so use kelvins.",
        "حسبت `β = 1/T` بالدرجة المئوية، فجاء الطفو أقوى بكثير من حقيقته. يتمدد الغاز بالتناسب مع درجة حرارته "
        "المطلقة، فاستخدم الكلفن.",
    ),
    "buoyancy",
)
GRASHOF_FOR_RAYLEIGH = Mistake(
    "grashof-for-rayleigh",
    Text("Grashof for Rayleigh", "رقم جراشوف بدل رقم رايلي"),
    Text(
        "You stopped at the Grashof number. The correlation is written for the Rayleigh number, so multiply by the "
        "Prandtl number: `Ra = Gr·Pr`.",
        "توقفت عند رقم جراشوف. والعلاقة مكتوبة لرقم رايلي، فاضرب في رقم براندتل: `Ra = Gr·Pr`.",
    ),
    "buoyancy",
)
WIDTH_FOR_HEIGHT = Mistake(
    "width-for-height",
    Text("The width as the length", "العرض بدل الارتفاع"),
    Text(
        "You based the Rayleigh and Nusselt numbers on the plate's width. The layer grows as the fluid rises, so the "
        "length that counts is the height. The width enters only the area.",
        "حسبت رقمي رايلي ونسلت على عرض اللوح. والطبقة تنمو مع صعود المائع، فالطول المعتبر هو الارتفاع. ولا يدخل العرض "
        "إلا في المساحة.",
    ),
    "buoyancy",
)

_TUBE = {"shape": ["tube"]}

NEWTON = (
    Slip(DIAMETER_FOR_RADIUS, {"area": "2 * pi * diameter * length"}, only=_TUBE),
    Slip(CROSS_SECTION, {"area": "pi * diameter^2 / 4"}, only=_TUBE),
    Slip(BOTH_FACES, {"area": "2 * area"}, only={"shape": ["plate"]}),
    Slip(SURFACE_ALONE, {"temperature_difference": "surface_temperature - 273.15"}),
    Slip(
        SHIFTED_DIFFERENCE,
        {"temperature_difference": "temperature_difference + 273.15"},
        only={"find": ["heat_rate", "coefficient"]},
    ),
)
SPHERE = (
    *WALL_VISCOSITY,
    Slip(DIAMETER_FOR_RADIUS, {"area": "4 * pi * diameter^2"}),
    Slip(CROSS_SECTION, {"area": "pi * diameter^2 / 4"}),
    HALF_REYNOLDS,
)
NATURAL = (
    Slip(
        CELSIUS_EXPANSION,
        {"expansion_coefficient": "1 / (film_temperature - 273.15)"},
        only={"expansion_as": ["ideal_gas"]},
    ),
    Slip(GRASHOF_FOR_RAYLEIGH, {"rayleigh": "grashof"}),
    Slip(WIDTH_FOR_HEIGHT, {"height": "width", "width": "height"}),
    Slip(BOTH_FACES, {"area": "2 * area"}, only={"shape": ["vertical_plate"]}),
)
