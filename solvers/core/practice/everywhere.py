"""The mistakes that need no knowledge of the problem: a factor, a sign, or the wrong temperature scale."""

from dataclasses import replace

from solvers.core.practice.key import Part
from solvers.core.quantities.figures import typeset
from solvers.core.quantities.kinds import ICE_POINT, TEMPERATURE
from solvers.core.quantities.reader import Reading
from solvers.core.slips import Mistake
from solvers.core.text import Text

TOO_LARGE = Text("Your value is {factor} times too large.", "قيمتك أكبر من الصحيحة بعامل قدره {factor}.")
TOO_SMALL = Text("Your value is {factor} times too small.", "قيمتك أصغر من الصحيحة بعامل قدره {factor}.")
POWER_OF_TEN = Mistake(
    "power-of-ten",
    Text("A power of ten", "خطأ في قوى العشرة"),
    Text(
        "{size} The digits are right, so look for a prefix that was not converted, such as mm for m or kJ for J, "
        "and check the unit in which the answer is asked.",
        "{size} الأرقام صحيحة، فابحث عن بادئة لم تُحوَّل، مثل `mm` بدل `m` أو `kJ` بدل `J`، "
        "وراجع الوحدة المطلوبة للإجابة.",
    ),
)
MINUTES = Mistake(
    "factor-of-60",
    Text("Minutes not converted", "لم تُحوَّل الدقائق"),
    Text(
        "{size} A time or a rate was left in minutes. A watt is a joule per second, so work in seconds.",
        "{size} بقي زمن أو معدل بالدقائق دون تحويل. الواط جول في الثانية، فاحسب بالثواني.",
    ),
)
HOURS = Mistake(
    "factor-of-3600",
    Text("Hours not converted", "لم تُحوَّل الساعات"),
    Text(
        "{size} Hours and seconds were mixed. Bring every time and rate to one of them before you substitute.",
        "{size} اختلطت الساعات بالثواني. وحِّد وحدة الزمن في كل الأزمنة والمعدلات قبل التعويض.",
    ),
)
SIGN = Mistake(
    "wrong-sign",
    Text("Wrong sign", "خطأ في الإشارة"),
    Text(
        "The size is right but the sign is not. Check the order of each subtraction, and which direction counts as "
        "positive.",
        "المقدار صحيح والإشارة خاطئة. راجع ترتيب الحدود في كل عملية طرح، وأي الاتجاهين هو الموجب.",
    ),
)
SCALE = Mistake(
    "celsius-and-kelvin",
    Text("Celsius and kelvin mixed", "خلط بين الدرجات المئوية والكلفن"),
    Text(
        "Your value is 273 degrees out. A temperature in kelvin is the Celsius figure plus 273.15, "
        "but a difference is the same on both scales.",
        "تبعد قيمتك `273` درجة عن الصحيحة. درجة الحرارة بالكلفن هي الدرجة المئوية مضافًا إليها `273.15`، "
        "أما الفرق بين درجتين فلا يتغير من مقياس إلى آخر.",
    ),
)
FACTORS = {60: MINUTES, 3600: HOURS} | {10**power: POWER_OF_TEN for power in range(1, 10)}


def common_mistake(part: Part, reading: Reading) -> Mistake | None:
    """The mistake whose undoing makes a wrong value right."""

    def right_if(factor: float) -> bool:
        return part.accepts(reading.unit.to_si(reading.number * factor))

    if part.quantity.kind.dimension == TEMPERATURE.dimension and any(
        part.accepts(reading.si + shift) for shift in (ICE_POINT, -ICE_POINT)
    ):
        return SCALE
    if right_if(-1):
        return SIGN
    for factor, mistake in FACTORS.items():
        for size, undone in ((TOO_LARGE, 1 / factor), (TOO_SMALL, factor)):
            if right_if(undone):
                return replace(mistake, explanation=mistake.explanation.fill(size=size.fill(factor=typeset(factor))))
    return None
