"""The three things that can happen at the surface, each with its own solution."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar

from solvers.core.algebra.expressions import Equation, Expr, Variable
from solvers.core.algebra.functions import PI, erf, erfc, erfcx, erfinv, exp, sqrt
from solvers.core.quantities import kinds
from solvers.core.quantities.common import (
    COEFFICIENT,
    CONDUCTIVITY,
    DIFFUSIVITY,
    FLUID_TEMPERATURE,
    SURFACE_TEMPERATURE,
    TEMPERATURE,
    TIME,
)
from solvers.core.quantities.quantity import Quantity
from solvers.core.refusal import refuse
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.transient import shared
from solvers.transient.shared import HEAT_TAKEN_IN, INITIAL_TEMPERATURE, RATIO

DEPTH = Quantity("depth", "x", kinds.LENGTH, Text("Depth", "العمق"))
SPREAD = Quantity("diffusion_length", "ℓ", kinds.LENGTH, Text("Diffusion length", "طول الانتشار"))
SIMILARITY = Quantity("similarity_variable", "Z", kinds.NUMBER, Text("Similarity variable", "متغير التشابه"))
HEAT_FLUX = Quantity(
    "heat_flux", "q″", kinds.HEAT_FLUX, Text("Heat flux into the surface", "الفيض الحراري الداخل إلى السطح")
)
SURFACE_BIOT = Quantity(
    "surface_biot", "β", kinds.NUMBER, Text("Biot number on the diffusion length", "رقم بيوت على طول الانتشار")
)

LESSON = "semi-infinite-solid"
STEADY_FLUX = Text(
    "The heat flux into the surface does not change.", "الفيض الحراري الداخل إلى السطح لا يتغير مع الزمن."
)
NO_FLUX = Text("With no heat flux, nothing changes.", "إذا انعدم الفيض الحراري فلن يتغير شيء.")
WRONG_DIRECTION = Text(
    "{target} is never reached. The temperature starts at {start}, and this heat flux moves it the other way.",
    "لا يمكن بلوغ {target}. تبدأ درجة الحرارة من {start}، وهذا الفيض الحراري يدفعها في الاتجاه الآخر.",
)

WHY_RATIO = Why(
    "This is the share of the initial temperature difference that is still left at this depth.",
    "هذه هي النسبة المتبقية عند هذا العمق من فرق درجة الحرارة الابتدائي.",
    LESSON,
)
WHY_INVERSE = Why(
    "The ratio equals `erf Z`, so the inverse error function gives `Z`, with no table to read.",
    "النسبة تساوي `erf Z`، فنحصل على `Z` من دالة الخطأ العكسية دون الرجوع إلى جدول.",
    LESSON,
)
WHY_SPREAD_FROM_DEPTH = Why(
    "The definition of `Z` gives the diffusion length.", "نحصل على طول الانتشار من تعريف `Z`.", LESSON
)
WHY_ROOT = Why(
    "The solution cannot be turned round by algebra, so Brent's method solves it.",
    "لا يمكن عكس هذا الحل جبريًا، فنحله عدديًا بطريقة برنت.",
    LESSON,
)
WHY_SURFACE = Why(
    "At the surface the same solution holds with `Z = 0`.", "ينطبق الحل نفسه على السطح بوضع `Z = 0`.", LESSON
)
WHY_SURFACE_BIOT = Why(
    "It compares the resistance of the layer that has changed with that of the fluid film.",
    "يقارن هذا الرقم مقاومة الطبقة التي تغيرت درجة حرارتها بمقاومة غشاء المائع.",
    LESSON,
)
WHY_FIXED_FLUX = Why(
    "Fourier's law at the surface. The flux falls as the profile flattens; it is negative when heat leaves the solid.",
    "نطبق قانون فورير عند السطح. يتناقص الفيض كلما قل انحدار المنحنى، ويكون سالبًا إذا خرجت الحرارة من الجسم.",
    LESSON,
)
WHY_FILM_FLUX = Why(
    "Newton's law of cooling at the surface. The flux is negative when heat leaves the solid.",
    "نطبق قانون نيوتن للتبريد عند السطح، ويكون الفيض سالبًا إذا خرجت الحرارة من الجسم.",
    LESSON,
)
WHY_HEAT = Why(
    "The heat is the surface flux integrated over the time.", "كمية الحرارة هي تكامل الفيض السطحي على الزمن.", LESSON
)


@dataclass(frozen=True)
class Surface(ABC):
    sheet: Worksheet
    assumption: ClassVar[Text]
    why: ClassVar[Why]

    @property
    def initial(self) -> Variable:
        return self.sheet[INITIAL_TEMPERATURE]

    @abstractmethod
    def temperature(self, similarity: Expr, spread: Expr) -> Expr:
        """At Z = `similarity`, when √(αt) = `spread`."""

    @abstractmethod
    def require_reachable(self, target: Variable) -> None:
        """Refuse a temperature that no point ever has."""

    @abstractmethod
    def record_surface(self, spread: Variable) -> None:
        """The steps for the surface's temperature, flux and heat, as far as they are not given."""

    def record_groups(self, spread: Variable) -> None:  # noqa: B027
        """Any step that the temperature needs besides Z."""

    def find_similarity(self, spread: Variable) -> Variable:
        target = self.sheet[TEMPERATURE]
        return self.sheet.root(SIMILARITY, lambda z: Equation(target, self.temperature(z, spread)), WHY_ROOT, near=0.5)

    def find_spread(self, depth: Variable) -> Variable:
        target = self.sheet[TEMPERATURE]
        return self.sheet.root(
            SPREAD,
            lambda spread: Equation(target, self.temperature(depth / (2 * spread), spread)),
            WHY_ROOT,
            near=depth.value or 0.01,
        )


class FixedTemperature(Surface):
    assumption = shared.SUDDEN_SURFACE
    why = Why(
        "With a fixed surface temperature, the share of the difference that is left is the error function of `Z`.",
        "عند ثبات درجة حرارة السطح تكون النسبة المتبقية من الفرق هي دالة الخطأ للمتغير `Z`.",
        LESSON,
    )

    def temperature(self, similarity: Expr, spread: Expr) -> Expr:
        surface = self.sheet[SURFACE_TEMPERATURE]
        return surface + (self.initial - surface) * erf(similarity)

    def require_reachable(self, target: Variable) -> None:
        shared.require_reachable(target, self.initial, self.sheet[SURFACE_TEMPERATURE])

    def find_similarity(self, spread: Variable | None = None) -> Variable:
        sheet, surface = self.sheet, self.sheet[SURFACE_TEMPERATURE]
        ratio = sheet.step(RATIO, (sheet[TEMPERATURE] - surface) / (self.initial - surface), WHY_RATIO)
        return sheet.step(SIMILARITY, erfinv(ratio), WHY_INVERSE)

    def find_spread(self, depth: Variable) -> Variable:
        if depth.value == 0:
            raise refuse(DEPTH, shared.HELD_FROM_THE_START)
        return self.sheet.step(SPREAD, depth / (2 * self.find_similarity()), WHY_SPREAD_FROM_DEPTH)

    def record_surface(self, spread: Variable) -> None:
        sheet = self.sheet
        if CONDUCTIVITY not in sheet:
            return
        k, rise = sheet[CONDUCTIVITY], sheet[SURFACE_TEMPERATURE] - self.initial
        if spread.value > 0:  # At the first instant the flux is infinite.
            sheet.step(HEAT_FLUX, k * rise / (sqrt(PI) * spread), WHY_FIXED_FLUX)
        sheet.step(HEAT_TAKEN_IN, 2 * k * rise * sqrt(sheet[TIME] / (PI * sheet[DIFFUSIVITY])), WHY_HEAT)


class FixedFlux(Surface):
    assumption = STEADY_FLUX
    why = Why(
        "This is the solution for a constant heat flux into the surface.",
        "هذا هو الحل في حالة فيض حراري ثابت يدخل من السطح.",
        LESSON,
    )

    def temperature(self, similarity: Expr, spread: Expr) -> Expr:
        shape = exp(-(similarity**2)) / sqrt(PI) - similarity * erfc(similarity)
        return self.initial + 2 * self.sheet[HEAT_FLUX] * spread / self.sheet[CONDUCTIVITY] * shape

    def require_reachable(self, target: Variable) -> None:
        flux = self.sheet[HEAT_FLUX].value
        if flux == 0:
            raise refuse(HEAT_FLUX, NO_FLUX)
        if (target.value - self.initial.value) * flux < 0:
            raise refuse(TEMPERATURE, WRONG_DIRECTION.fill(target=target.measure, start=self.initial.measure))

    def record_surface(self, spread: Variable) -> None:
        sheet, flux = self.sheet, self.sheet[HEAT_FLUX]
        sheet.step(
            SURFACE_TEMPERATURE, self.initial + 2 * flux * spread / (sheet[CONDUCTIVITY] * sqrt(PI)), WHY_SURFACE
        )
        sheet.step(HEAT_TAKEN_IN, flux * sheet[TIME], WHY_HEAT)


class Convection(Surface):
    assumption = shared.STEADY_FLUID
    why = Why(
        "This is the solution for convection at the surface. Its second term is what the fluid film holds back.",
        "هذا هو الحل في حالة الحمل عند السطح، وحده الثاني يمثل ما يحجزه غشاء المائع.",
        LESSON,
    )

    @property
    def difference(self) -> Expr:
        return self.sheet[FLUID_TEMPERATURE] - self.initial

    def biot(self, spread: Expr) -> Expr:
        return self.sheet[COEFFICIENT] * spread / self.sheet[CONDUCTIVITY]

    def record_groups(self, spread: Variable) -> None:
        self.sheet.step(SURFACE_BIOT, self.biot(spread), WHY_SURFACE_BIOT)

    def temperature(self, similarity: Expr, spread: Expr) -> Expr:
        recorded = SURFACE_BIOT in self.sheet and spread is self.sheet[SPREAD]
        z, biot = similarity, self.sheet[SURFACE_BIOT] if recorded else self.biot(spread)
        if z.value + biot.value < _OVERFLOW:
            held_back = exp(2 * z * biot + biot**2) * erfc(z + biot)
        else:
            held_back = exp(-(z**2)) * erfcx(z + biot)
        return self.initial + self.difference * (erfc(z) - held_back)

    def require_reachable(self, target: Variable) -> None:
        shared.require_reachable(target, self.initial, self.sheet[FLUID_TEMPERATURE])

    def record_surface(self, spread: Variable) -> None:
        sheet, biot = self.sheet, self.sheet[SURFACE_BIOT]
        h, time = sheet[COEFFICIENT], sheet[TIME]
        left = exp(biot**2) * erfc(biot) if biot.value < _OVERFLOW else erfcx(biot)
        surface = sheet.step(SURFACE_TEMPERATURE, self.initial + self.difference * (1 - left), WHY_SURFACE)
        sheet.step(HEAT_FLUX, h * (sheet[FLUID_TEMPERATURE] - surface), WHY_FILM_FLUX)
        # At tiny β the exact form is 0/0 to working precision, and its limit stands in.
        mean_left = (left - 1 + 2 * biot / sqrt(PI)) / biot**2 if biot.value > 1e-4 else 1 - 4 * biot / (3 * sqrt(PI))
        sheet.step(HEAT_TAKEN_IN, h * self.difference * time * mean_left, WHY_HEAT)


_OVERFLOW = 10
"""Beyond this, exp(β²) outgrows a calculator; erfcx(β) is exp(β²)·erfc(β) in one piece."""

SURFACES: dict[str, type[Surface]] = {"temperature": FixedTemperature, "flux": FixedFlux, "convection": Convection}
