"""The two constants of Rohsenow's relation, and their values for pairs of a liquid and a surface."""

from solvers.core.inputs import Group, Number, Picker, Preset
from solvers.core.quantities import kinds
from solvers.core.quantities.figures import typed
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.properties.fluids import WATER, Fluid

SURFACE_CONSTANT = Quantity("surface_constant", "C_sf", kinds.NUMBER, Text("Surface constant", "ثابت السطح والسائل"))
PRANDTL_EXPONENT = Quantity("prandtl_exponent", "n", kinds.NUMBER, Text("Prandtl exponent", "أس رقم براندتل"))

FOR_WATER, FOR_OTHERS = 1.0, 1.7
MISPRINTED_BRASS = 0.06

WRONG_EXPONENT = Text(
    "The exponent of the Prandtl number is {exponent}, but for {fluid} it should be {usual}. "
    "Check it, and the surface constant that goes with it.",
    "أس رقم براندتل هنا {exponent}، والمعتمد في حالة {fluid} هو {usual}. راجعه، وراجع ثابت السطح المقترن به.",
)
BRASS_MISPRINT = Text(
    "Our copy of the notes prints 0.060 for water on brass. The usual value is 0.006, "
    "which gives 1000 times the flux at the same temperature.",
    "ورد في نسختنا من المذكرة `0.060` للماء على النحاس الأصفر. والقيمة المعتمدة `0.006`، "
    "وهي تعطي فيضًا أكبر `1000` مرة عند درجة الحرارة نفسها.",
)


def _pair(english: str, arabic: str, constant: float, exponent: float = FOR_WATER) -> Preset:
    entries = {SURFACE_CONSTANT.name: typed(constant), PRANDTL_EXPONENT.name: typed(exponent)}
    return Preset(Text(english, arabic), entries)


SURFACES = Picker(
    "surface_pair",
    Text("Liquid and surface", "السائل والسطح"),
    Text(
        "Table 2.1 of the notes, with the usual textbook values for water on brass and pentane on copper",
        "الجدول `2.1` في المذكرة، مع القيمتين المعتمدتين في الكتب للماء على النحاس الأصفر وللبنتان على النحاس",
    ),
    {
        "water_copper": _pair("Water on copper", "ماء على نحاس", 0.013),
        "water_brass": _pair("Water on brass", "ماء على نحاس أصفر", 0.006),
        "water_platinum": _pair("Water on platinum", "ماء على بلاتين", 0.013),
        "water_ground_stainless": _pair(
            "Water on ground and polished stainless steel", "ماء على فولاذ لا يصدأ، مجلَّخ ومصقول", 0.008
        ),
        "water_polished_stainless": _pair(
            "Water on mechanically polished stainless steel", "ماء على فولاذ لا يصدأ، مصقول آليًا", 0.013
        ),
        "benzene_chromium": _pair("Benzene on chromium", "بنزين عطري على كروم", 0.010, FOR_OTHERS),
        "ethanol_chromium": _pair("Ethanol on chromium", "إيثانول على كروم", 0.0027, FOR_OTHERS),
        "pentane_chromium": _pair("Pentane on chromium", "بنتان على كروم", 0.015, FOR_OTHERS),
        "pentane_copper": _pair("Pentane on polished copper", "بنتان على نحاس مصقول", 0.0154, FOR_OTHERS),
        "isopropanol_copper": _pair("Isopropanol on copper", "أيزوبروبانول على نحاس", 0.00225, FOR_OTHERS),
    },
)
GROUP = Group(
    Text("Surface", "السطح"),
    (Number(SURFACE_CONSTANT, "0.013", at_most=1), Number(PRANDTL_EXPONENT, "1", at_least=0.1, at_most=3)),
    SURFACES,
)


def check(sheet: Worksheet, fluid: Fluid | None) -> None:
    """Warn of constants left over from another liquid, or copied from the misprint."""
    exponent = sheet[PRANDTL_EXPONENT].value
    usual, mistaken = (FOR_WATER, FOR_OTHERS) if fluid is WATER else (FOR_OTHERS, FOR_WATER)
    if fluid and exponent == mistaken:
        sheet.warn(WRONG_EXPONENT.fill(exponent=typed(exponent), fluid=fluid.label.in_a_sentence, usual=typed(usual)))
    if sheet[SURFACE_CONSTANT].value == MISPRINTED_BRASS:
        sheet.warn(BRASS_MISPRINT)
