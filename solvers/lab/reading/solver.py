"""One reading of the condensation rig, reduced to the condensing coefficient and its uncertainty.

Source: the thesis on condensation, chapter IV, with the coolant side's resistance taken out of its coefficient.
Valid for pure steam on a vertical specimen, up to 200 °C.

>>> condensation_reading.solve(**condensation_reading.example())["heat_transfer_coefficient"]
9006 W/(m²·K)
"""

import numpy as np

from solvers.core.algebra.expressions import Variable
from solvers.core.charts import AnyChart, Bars, Chart, Curve
from solvers.core.quantities.common import (
    FILM_TEMPERATURE,
    HEAT_RATE,
    MASS_FLOW,
    NUSSELT,
    OVERALL_COEFFICIENT,
    PRANDTL,
)
from solvers.core.solver import Solver
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from solvers.correlations.log_mean import LMTD
from solvers.lab import slips
from solvers.lab.quantities import (
    APPARENT,
    CALIBRATED,
    CONDENSING,
    COOLANT_SIDE,
    DIFFERENCE,
    FILM_REYNOLDS,
    HEAT_UNCERTAINTY,
    NUSSELT_UNCERTAINTY,
    RATIO,
    RELATIVE_UNCERTAINTY,
    THEORY,
    UNCERTAINTY,
    WALL,
)
from solvers.lab.reading import inputs, uncertainty, working

NUSSELT_FILM = Text("Nusselt's film", "غشاء نسلت")
ASSUMPTIONS = (
    Text(
        "The rig is steady, the steam is saturated and free of air, and the coolant loses no heat.",
        "الجهاز في حالة مستقرة، والبخار مشبع وخالٍ من الهواء، وماء التبريد لا يفقد حرارة.",
    ),
    Text(
        "The instruments err independently. The specimen's size and the properties of water are taken as exact.",
        "أخطاء أجهزة القياس مستقل بعضها عن بعض، وأبعاد العينة وخواص الماء تُعدّ دقيقة.",
    ),
)
POSSIBLE_NUSSELT = Range(
    NUSSELT,
    Text("real measurements", "القياسات الواقعية"),
    Text(
        "A Nusselt number of this size is impossible. Check the units, and that `h` comes from the measured heat.",
        "رقم نسلت بهذا المقدار مستحيل. راجع الوحدات، وتأكد أن `h` محسوب من الحرارة المقيسة.",
    ),
    low=0.1,
    high=1e6,
)
LIKE_A_FILM = Range(
    RATIO,
    Text("filmwise condensation", "التكثيف الغشائي"),
    Text(
        "Air in the steam lowers it, patches of drops raise it, and a wrong calibration does either.",
        "الهواء في البخار يخفضها، وبقع القطرات ترفعها، والمعايرة الخاطئة قد تفعل هذا أو ذاك.",
    ),
    low=0.7,
    high=1.5,
)
LIKE_DROPS = Range(
    RATIO,
    Text("dropwise condensation", "التكثيف النقطي"),
    Text(
        "Drops should pass several times the heat of a film. Look for a film on the specimen, or air in the steam.",
        "يُتوقع أن تنقل القطرات أضعاف ما ينقله الغشاء. ابحث عن غشاء على العينة أو هواء في البخار.",
    ),
    low=1.5,
)
LAMINAR = Range(
    FILM_REYNOLDS,
    Text("the laminar film", "الغشاء الرقائقي"),
    Text(
        "The film is turbulent, so Nusselt's theory is too low.", "الغشاء مضطرب، فتعطي نظرية نسلت قيمة أقل من الواقع."
    ),
    high=1800,
)
SMALL_ERRORS = Range(
    RELATIVE_UNCERTAINTY,
    Text("the rule for small errors", "قاعدة الأخطاء الصغيرة"),
    Text(
        "The reading says little about `h`, and the uncertainty itself is only a rough guide.",
        "لا تدل هذه القراءة على `h` إلا دلالة ضعيفة، والارتياب نفسه تقدير تقريبي.",
    ),
    high=0.3,
)


def work(sheet: Worksheet) -> list[Variable]:
    """The steps depend on the choices alone, never on the numbers: `replay` repeats them down a whole table."""
    sheet.assume(*ASSUMPTIONS)
    working.balance(sheet)
    if CALIBRATED in sheet:
        working.from_calibration(sheet)
    else:
        working.from_wall(sheet)
    working.compare(sheet)
    sheet.check(POSSIBLE_NUSSELT)
    if sheet.chosen(inputs.SPECIMEN) == "copper":
        working.describe_film(sheet)
        sheet.check(LAMINAR)
        sheet.check(LIKE_A_FILM)
    else:
        sheet.check(LIKE_DROPS)
    doubt = uncertainty.carry(sheet)
    sheet.check(SMALL_ERRORS)
    return [sheet[CONDENSING], doubt]


def charts(sheet: Worksheet) -> list[AnyChart]:
    difference, measured, theory = (sheet[each].value for each in (DIFFERENCE, CONDENSING, THEORY))
    shares = np.linspace(0.5, 1.5, 61)
    same_heat = Text("The measured heat rate", "معدل الحرارة المقيس")
    return [
        Chart(
            "coefficient",
            Text("The reading beside Nusselt's theory", "القراءة مقارنة بنظرية نسلت"),
            Text(
                "The measured heat rate fixes a curve, and the wall temperature picks the point on it.",
                "يحدد معدل الحرارة المقيس منحنى، وتحدد درجة حرارة الجدار النقطة عليه.",
            ),
            DIFFERENCE,
            CONDENSING,
            [(difference, measured)],
            lambda: [
                Curve(same_heat, difference * shares, measured / shares),
                Curve(NUSSELT_FILM, difference * shares, theory * shares**-0.25),
            ],
        ),
        Bars(
            "uncertainty",
            Text("Where the uncertainty comes from", "مصادر الارتياب"),
            UNCERTAINTY,
            [(each.label, sheet[each].value) for each in uncertainty.SOURCES if each in sheet],
        ),
    ]


condensation_reading = Solver(
    id="condensation-reading",
    title=Text("One reading of the condensation rig", "قراءة واحدة من جهاز التكثيف"),
    summary=Text(
        "Turn a coolant flow and two temperatures into the condensing coefficient and its uncertainty, "
        "and compare it with Nusselt's theory.",
        "احسب معامل التكثيف وارتيابه من معدل سريان ماء التبريد ودرجتي حرارته، وقارنه بنظرية نسلت.",
    ),
    sketch=Text(
        "A vertical specimen hangs in steam. Coolant flows down inside it and back up, and condensate drips off.",
        "عينة رأسية معلقة في البخار، يسري ماء التبريد داخلها نزولًا ثم صعودًا، ويتقاطر المتكثف منها.",
    ),
    groups=(inputs.SPECIMEN_GROUP, inputs.COOLANT_SIDE_GROUP, inputs.READING_GROUP, inputs.ACCURACY_GROUP),
    outputs=(
        CONDENSING,
        UNCERTAINTY,
        RELATIVE_UNCERTAINTY,
        THEORY,
        RATIO,
        MASS_FLOW,
        HEAT_RATE,
        HEAT_UNCERTAINTY,
        LMTD,
        OVERALL_COEFFICIENT,
        APPARENT,
        COOLANT_SIDE,
        WALL,
        FILM_TEMPERATURE,
        NUSSELT,
        NUSSELT_UNCERTAINTY,
        FILM_REYNOLDS,
        PRANDTL,
    ),
    work=work,
    charts=charts,
    slips=slips.READING,
)
