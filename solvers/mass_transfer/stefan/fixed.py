"""Diffusion through a still gas along a path of fixed length.

Source: Elmardi Suleiman, notes on heat and mass transfer, equations 4.27 to 4.36. Valid for ideal gases at one
temperature, below the boiling point, with no currents in the gas.

>>> stefan_diffusion.solve(
...     find="rate", liquid="water", diameter="10 mm", path_length="15 cm", temperature=25, pressure="1 atm",
...     mass_diffusivity="0.256 cm2/s",
... )["mass_flow"]
3.137×10⁻¹⁰ kg/s
"""

from dataclasses import replace

import numpy as np

from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.charts import Chart, Curve
from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities import common, kinds
from solvers.core.quantities.common import MASS_FLOW, MOLAR_MASS
from solvers.core.quantities.figures import percent
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.mass_transfer import liquid, shared, slips
from solvers.mass_transfer.liquid import LIQUID
from solvers.mass_transfer.shared import DIFFUSIVITY, MASS_FLUX, MOLAR_FLUX, PATH_LENGTH, PRESSURE
from solvers.mass_transfer.stefan import ends, law
from solvers.properties.two_phase import LIQUID_DENSITY

VOLUME_FLOW = replace(common.VOLUME_FLOW, label=Text("Volume of liquid lost per time", "معدل الفقد في حجم السائل"))
DRYING_TIME = replace(common.TIME, label=Text("Time to dry", "زمن الجفاف"))
DRIFT = Quantity("drift_velocity", "v", kinds.SPEED, Text("Drift velocity of the mixture", "سرعة انجراف الخليط"))

FIND = Choice(
    "find",
    labels.FIND_LABEL,
    {
        "rate": Text("Rate of transfer", "معدل الانتقال"),
        "volume": VOLUME_FLOW.label,
        "time": DRYING_TIME.label,
        "diffusivity": DIFFUSIVITY.label,
    },
)
OF_ANY_GAS = FIND.among("rate", "diffusivity")
SOURCE = Choice(
    "source",
    Text("The source is", "المصدر"),
    {
        "liquid": Text("A liquid surface", "سطح سائل"),
        "pressure": Text("A gas of known partial pressure", "غاز معلوم الضغط الجزئي"),
        "mole_fraction": Text("A gas of known mole or volume fraction", "غاز معلوم الكسر المولي أو الحجمي"),
    },
    restricted={"pressure": OF_ANY_GAS, "mole_fraction": OF_ANY_GAS},
)
SECTION = shared.section_inputs("10 mm", "0.8 cm²", per_unit_area=FIND.other_than("volume"))
OVER_A_LIQUID, MEASURED = SOURCE.among("liquid"), FIND.among("diffusivity")

FIXED_PATH = Text(
    "The path keeps its length as the level falls, as a film of still air over an open surface does.",
    "يحتفظ المسار بطوله مع هبوط السطح، كما هو حال غشاء من الهواء الساكن فوق سطح مكشوف.",
)
BACKWARDS = Text(
    "The far side is richer than the source, so the transfer runs towards the source and is negative.",
    "التركيز عند الطرف البعيد أعلى منه عند المصدر، فيتجه الانتقال نحو المصدر وتكون إشارته سالبة.",
)
FICK_ALONE = Text(
    "Fick's law alone, which leaves out the drift, would give {flux}: {shortfall} too little.",
    "قانون فيك وحده، وهو يهمل الانجراف، يعطي {flux}، أي أقل من الصحيح بنسبة {shortfall}.",
)
WHY_MEASURED_FLUX = Why("The flux is the flow per unit area.", "الفيض هو معدل السريان لوحدة المساحة.")
WHY_MOLAR = Why("The molar mass turns kilograms into kilomoles.", "تحوِّل الكتلة المولية الكيلوجرامات إلى كيلومولات.")
WHY_DRIFT = Why(
    "The mixture drifts away from the source just fast enough to cancel the still gas's diffusion towards it.",
    "ينجرف الخليط بعيدًا عن المصدر بسرعة تكفي تمامًا لإلغاء انتشار الغاز الساكن نحوه.",
    law.LESSON,
)
WHY_VOLUME = Why("The liquid's density turns mass into volume.", "تحوِّل كثافة السائل الكتلة إلى حجم.")
WHY_TIME = Why(
    "The mass of liquid on each square metre leaves at a constant flux, so the area does not matter.",
    "تغادر كتلة السائل التي على كل متر مربع بفيض ثابت، فلا تؤثر المساحة في الزمن.",
    "falling-level",
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(shared.STEADY)
    find, area = sheet.chosen(FIND), shared.cross_section(sheet)
    law.prepare(sheet)
    if find != "rate":
        ends.require_outflow(sheet)
    if find == "diffusivity":
        if area:
            sheet.step(MASS_FLUX, sheet[MASS_FLOW] / area, WHY_MEASURED_FLUX)
        return [law.measured_diffusivity(sheet, sheet[PATH_LENGTH])]

    flux = law.flux(sheet, sheet[PATH_LENGTH])
    rate = sheet.step(MASS_FLOW, flux * area, shared.WHY_FLOW) if area else flux
    sheet.step(MOLAR_FLUX, flux / sheet[MOLAR_MASS], WHY_MOLAR)
    sheet.step(DRIFT, flux / sheet[law.PURE_DENSITY], WHY_DRIFT)
    _compare_with_fick(sheet)
    if find == "rate":
        return [rate]
    density = liquid.density(sheet, sheet[shared.TEMPERATURE])
    if find == "volume":
        return [sheet.step(VOLUME_FLOW, rate / density, WHY_VOLUME), rate]
    sheet.assume(FIXED_PATH)
    return [sheet.step(DRYING_TIME, density * sheet[law.LIQUID_DEPTH] / flux, WHY_TIME), rate]


def _compare_with_fick(sheet: Worksheet) -> None:
    (near, far), flux = ends.both(sheet), sheet[MASS_FLUX]
    if flux.value < 0:
        sheet.remark(BACKWARDS)
    elif flux.value > 0:
        linear = replace(flux, value=_flux_per_driving_force(sheet) * (near - far) / sheet[PRESSURE].value)
        sheet.remark(FICK_ALONE.fill(flux=linear.measure, shortfall=percent(1 - linear.value / flux.value)))


def _flux_per_driving_force(sheet: Worksheet) -> float:
    return (sheet[DIFFUSIVITY] * sheet[law.PURE_DENSITY] / sheet[PATH_LENGTH]).value


def charts(sheet: Worksheet) -> list[Chart]:
    total, (near, far) = sheet[PRESSURE].value, ends.both(sheet)

    def curves() -> list[Curve]:
        sources = np.union1d(np.linspace(min(near, far), min(max(4 * near, far), (total + 4 * near) / 5), 61), [near])
        scale = _flux_per_driving_force(sheet)
        return [
            Curve(Text("Stefan's law", "قانون ستيفان"), sources, scale * np.log((total - far) / (total - sources))),
            Curve(Text("Fick's law alone", "قانون فيك وحده"), sources, scale * (sources - far) / total, "estimate"),
        ]

    return [
        law.profile(sheet, sheet[PATH_LENGTH].value),
        Chart(
            "flux",
            Text("Flux against the pressure at the source", "الفيض مع الضغط الجزئي عند المصدر"),
            Text(
                "Stefan's law starts along the straight line of Fick's law, and then rises ever faster.",
                "يبدأ منحنى قانون ستيفان مع الخط المستقيم لقانون فيك، ثم يرتفع عنه بسرعة متزايدة.",
            ),
            ends.NEAR_PRESSURE,
            MASS_FLUX,
            [(near, sheet[MASS_FLUX].value)],
            curves,
        ),
    ]


stefan_diffusion = Solver(
    id="stefan-diffusion",
    title=Text("Diffusion through a still gas", "الانتشار خلال غاز ساكن"),
    summary=Text(
        "A vapour crosses a layer of still gas of fixed thickness. "
        "Find the rate, the drying time or the diffusivity from Stefan's law.",
        "بخار يعبر طبقة من غاز ساكن ثابتة السُّمك. أوجد المعدل أو زمن الجفاف أو الانتشارية من قانون ستيفان.",
    ),
    sketch=Text(
        "Vapour rises from the bottom of a tube through still gas, and a stream carries it away from the mouth.",
        "يصعد البخار من قاع أنبوب خلال غاز ساكن، ويحمله تيار بعيدًا عن الفوهة.",
    ),
    groups=(
        Group(labels.QUESTION, (FIND,)),
        Group(
            shared.PATH,
            (
                Number(PATH_LENGTH, "15 cm"),
                *SECTION,
                Number(MASS_FLOW, "3.1e-10 kg/s", MEASURED & SECTION[0].other_than("unit")),
                Number(MASS_FLUX, "4e-6 kg/(m²·s)", MEASURED & SECTION[0].among("unit")),
            ),
        ),
        Group(shared.STATE, (shared.gas_temperature("25 °C"), Number(PRESSURE, "1 atm"))),
        Group(
            Text("Diffusing substance", "المادة المنتشرة"),
            (
                SOURCE,
                liquid.choice(OVER_A_LIQUID),
                Number(law.LIQUID_DEPTH, "1 mm", FIND.among("time")),
                Number(ends.NEAR_PRESSURE, "20 kPa", SOURCE.among("pressure"), may_be_zero=True),
                Number(ends.NEAR_FRACTION, "0.2", SOURCE.among("mole_fraction")),
                LIQUID.number(ends.SURFACE_PRESSURE, "3.17 kPa", OVER_A_LIQUID),
                LIQUID.number(MOLAR_MASS, "18 kg/kmol"),
                LIQUID.number(DIFFUSIVITY, "0.256 cm²/s", FIND.other_than("diffusivity")),
                LIQUID.number(LIQUID_DENSITY, "997 kg/m³", FIND.among("volume", "time")),
            ),
        ),
        ends.far_group(OVER_A_LIQUID),
    ),
    outputs=(
        *(MASS_FLOW, MASS_FLUX, VOLUME_FLOW, DRYING_TIME, DIFFUSIVITY, MOLAR_FLUX, DRIFT),
        *(ends.SURFACE_PRESSURE, ends.NEAR_PRESSURE, ends.FAR_PRESSURE, law.DRIVING_FORCE),
    ),
    work=work,
    charts=charts,
    slips=slips.STEFAN,
)
