"""Steady diffusion through a plane wall, by Fick's law.

Source: Elmardi Suleiman, notes on heat and mass transfer, equation 4.16. Valid for a dilute gas in a still medium.

>>> wall_diffusion.solve(
...     thickness="16 mm", inner_molar_concentration=1.2, outer_molar_concentration=0, mass_diffusivity=0.248e-12
... )["molar_flux"]
1.86×10⁻¹¹ kmol/(m²·s)
"""

import numpy as np

from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.charts import Chart, Curve
from solvers.core.inputs import ALWAYS, Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import AREA, MASS_FLOW, MOLAR_MASS, THICKNESS
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.mass_transfer import shared, slips
from solvers.mass_transfer.shared import DIFFUSIVITY, MASS_FLUX, MOLAR_FLOW, MOLAR_FLUX

INNER = Text("Concentration at the inner face", "التركيز عند الوجه الداخلي")
OUTER = Text("Concentration at the outer face", "التركيز عند الوجه الخارجي")
CONCENTRATION = Text("Concentration", "التركيز")
INNER_MOLAR = Quantity("inner_molar_concentration", "c_1", kinds.MOLAR_CONCENTRATION, INNER)
OUTER_MOLAR = Quantity("outer_molar_concentration", "c_2", kinds.MOLAR_CONCENTRATION, OUTER)
INNER_MASS = Quantity("inner_concentration", "C_1", kinds.DENSITY, INNER)
OUTER_MASS = Quantity("outer_concentration", "C_2", kinds.DENSITY, OUTER)

BASIS = Choice(
    "basis",
    labels.GIVEN_AS_LABEL,
    {"molar": Text("Molar concentrations", "تراكيز مولية"), "mass": Text("Mass concentrations", "تراكيز كتلية")},
)
FACES = {"molar": (INNER_MOLAR, OUTER_MOLAR), "mass": (INNER_MASS, OUTER_MASS)}

DILUTE = Text(
    "The substance is dilute, and the concentrations are those just inside the wall, not in the gas beside it.",
    "المادة المنتشرة مخففة، والتركيزان مأخوذان داخل مادة الجدار عند وجهيه، لا في الغاز المجاور له.",
)
WHY_FICK = Why(
    "This is Fick's law for a straight profile. A positive flux runs from the inner face to the outer.",
    "هذا قانون فيك لتوزيع خطي. الفيض الموجب يتجه من الوجه الداخلي إلى الخارجي.",
    "ficks-law",
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(shared.STEADY, DILUTE)
    inner, outer = (sheet[each] for each in FACES[sheet.choices[BASIS.name]])
    fick = sheet[DIFFUSIVITY] * (inner - outer) / sheet[THICKNESS]
    flux = sheet.step(MOLAR_FLUX if INNER_MOLAR in sheet else MASS_FLUX, fick, WHY_FICK)
    if MOLAR_MASS in sheet:
        sheet.step(MASS_FLUX, sheet[MOLAR_MASS] * flux, shared.WHY_BY_MASS)
    flows = [
        sheet.step(flow, sheet[per_area] * sheet[AREA], shared.WHY_FLOW)
        for flow, per_area in ((MOLAR_FLOW, MOLAR_FLUX), (MASS_FLOW, MASS_FLUX))
        if AREA in sheet and per_area in sheet
    ]
    return [flux, *flows]


def charts(sheet: Worksheet) -> list[Chart]:
    inner, outer = (sheet[each] for each in FACES[sheet.choices[BASIS.name]])
    faces = [(0.0, inner.value), (sheet[THICKNESS].value, outer.value)]
    return [
        Chart(
            "profile",
            Text("Concentration through the wall", "التركيز عبر الجدار"),
            Text("It is a straight line from one face to the other.", "التوزيع خط مستقيم من أحد الوجهين إلى الآخر."),
            shared.POSITION,
            Quantity("concentration", "c", inner.quantity.kind, CONCENTRATION),
            faces,
            lambda: [Curve(CONCENTRATION, *np.transpose(faces))],
            point_labels=("1", "2"),
        )
    ]


wall_diffusion = Solver(
    id="wall-diffusion",
    title=Text("Diffusion through a wall", "الانتشار عبر جدار"),
    summary=Text(
        "A gas seeps through a solid wall or a still layer. Find the flux from Fick's law.",
        "غاز يتسرب عبر جدار صلب أو طبقة ساكنة. أوجد الفيض من قانون فيك.",
    ),
    sketch=Text(
        "A plane wall, through which the concentration falls in a straight line.",
        "جدار مستوٍ يهبط التركيز خلاله في خط مستقيم.",
    ),
    groups=(
        Group(
            Text("Wall", "الجدار"),
            (
                Number(THICKNESS, "16 mm"),
                Number(DIFFUSIVITY, "0.248e-12 m²/s"),
                Number(AREA, "2 m²", optional=ALWAYS, hint=Text("Gives the flow rate.", "تعطي معدل السريان.")),
            ),
        ),
        Group(
            CONCENTRATION,
            (
                BASIS,
                Number(INNER_MOLAR, "1.2 kmol/m³", BASIS.among("molar"), may_be_zero=True),
                Number(OUTER_MOLAR, "0.1 kmol/m³", BASIS.among("molar"), may_be_zero=True),
                Number(INNER_MASS, "2.4 kg/m³", BASIS.among("mass"), may_be_zero=True),
                Number(OUTER_MASS, "0.2 kg/m³", BASIS.among("mass"), may_be_zero=True),
                Number(
                    MOLAR_MASS,
                    "2 kg/kmol",
                    BASIS.among("molar"),
                    optional=ALWAYS,
                    hint=Text("Gives the flux by mass too.", "تعطي الفيض الكتلي أيضًا."),
                ),
            ),
        ),
    ),
    outputs=(MOLAR_FLUX, MASS_FLUX, MOLAR_FLOW, MASS_FLOW),
    work=work,
    charts=charts,
    slips=slips.WALL,
)
