"""Mistakes about horizontal tubes, outside and inside."""

from solvers.core.slips import Mistake
from solvers.core.text import Text

LENGTH_FOR_DIAMETER = Mistake(
    "horizontal-tube-length-for-diameter",
    Text("Length for a horizontal tube's diameter", "الطول مكان قطر الأنبوب الأفقي"),
    Text(
        "You put the tube's length under the root. On a horizontal tube the film runs round the tube, not along it, "
        "so the diameter belongs there. The length enters only the area.",
        "وضعت طول الأنبوب تحت الجذر. والغشاء على الأنبوب الأفقي ينحدر حوله لا على طوله، فالقطر هو الذي يوضع هناك. "
        "والطول لا يدخل إلا في المساحة.",
    ),
    "film-round-a-tube",
)
VERTICAL_CONSTANT = Mistake(
    "horizontal-tube-vertical-constant",
    Text("Constant of a vertical surface", "ثابت السطح الرأسي"),
    Text(
        "You used `0.943`, which belongs to a vertical surface. Round a horizontal tube only part of gravity drains "
        "the film, and the constant that goes with the diameter is `0.725`.",
        "استخدمت `0.943`، وهو ثابت السطح الرأسي. وحول الأنبوب الأفقي لا يصرّف الغشاءَ إلا جزء من الجاذبية، والثابت "
        "الذي يوافق القطر هو `0.725`.",
    ),
    "film-round-a-tube",
)
DIAMETER_FOR_RADIUS = Mistake(
    "tube-film-diameter-for-radius",
    Text("Diameter for the tube's radius", "قطر الأنبوب مكان نصف قطره"),
    Text(
        "You put the diameter into the thickness at the top. That formula holds `3 r`, because a step along the "
        "surface is `r dα`. Halve the diameter first.",
        "وضعت القطر في صيغة السمك عند القمة. وهي تحوي `3 r`، لأن الخطوة على السطح هي `r dα`. فاقسم القطر على اثنين "
        "أولًا.",
    ),
    "film-round-a-tube",
)
ANGLE_FROM_BELOW = Mistake(
    "tube-film-angle-from-below",
    Text("Angle measured from the bottom", "قياس الزاوية من القاع"),
    Text(
        "You used the supplement of the angle. Its sine is the same, but its film is not: the film thickens all the "
        "way down. Measure the angle, and integrate, from the top.",
        "استخدمت مكملة الزاوية. وجيبها هو نفسه، لكن غشاءها مختلف، فالغشاء يزداد سمكًا على طول انحداره. قِس الزاوية من "
        "القمة، وابدأ التكامل منها.",
    ),
    "film-round-a-tube",
)
ALL_IN_ONE_COLUMN = Mistake(
    "bank-count-for-column",
    Text("All the tubes counted as one column", "عدّ الأنابيب كلها عمودًا واحدًا"),
    Text(
        "You put the total number of tubes under the root. A tube receives condensate only from those above it, so "
        "`N` counts one column. In a square array that is the square root of the total.",
        "وضعت العدد الكلي للأنابيب تحت الجذر. والأنبوب لا يتلقى متكثفًا إلا مما فوقه، فالعدد `N` لعمود واحد. وهو في "
        "المصفوفة المربعة الجذر التربيعي للعدد الكلي.",
    ),
    "condenser-tube-banks",
)
NO_DRIPPING = Mistake(
    "bank-dripping-left-out",
    Text("Coefficient of a lone tube", "معامل أنبوب منفرد"),
    Text(
        "You gave the bank the coefficient of a lone tube. The lower tubes work under the condensate of those above, "
        "so use `N d` in place of `d`, with `N` tubes in a column.",
        "أعطيت الحزمة معامل أنبوب منفرد. والأنابيب السفلى تعمل تحت متكثف ما فوقها، فضع `N d` مكان `d`، حيث `N` عدد "
        "أنابيب العمود.",
    ),
    "condenser-tube-banks",
)
ONE_TUBE = Mistake(
    "bank-area-of-one-tube",
    Text("Area of one tube only", "مساحة أنبوب واحد فقط"),
    Text(
        "You used the area of a single tube. The heat rate and the condensate belong to the whole bank, whose area is "
        "`n π d L` with all `n` tubes.",
        "استخدمت مساحة أنبوب واحد. ومعدل الحرارة والمتكثف للحزمة كلها، ومساحتها `n π d L` بجميع أنابيبها `n`.",
    ),
    "condenser-tube-banks",
)
FLOW_NOT_SHARED = Mistake(
    "loading-flow-not-shared",
    Text("The whole flow on one tube", "التدفق كله على أنبوب واحد"),
    Text(
        "You loaded one tube with the flow of them all. The tubes share the condensate, so the loading must allow for "
        "their number.",
        "حمّلت أنبوبًا واحدًا تدفق الأنابيب كلها. والأنابيب تتقاسم المتكثف، فيجب أن يدخل عددها في حساب الحِمل.",
    ),
    "condensate-loading",
)
KERN_LEFT_OUT = Mistake(
    "loading-kern-left-out",
    Text("Kern's allowance left out", "إغفال تعديل كيرن"),
    Text(
        "You used the loading of separate tubes, `ṁ/(L n)`. Here extra liquid lies on the wall, so Kern raises the "
        "loading: use `n^(2/3)` for `n` in a bundle, and `0.5 n` inside tubes.",
        "استخدمت حِمل الأنابيب المنفصلة `ṁ/(L n)`. وهنا يغطي الجدارَ سائل إضافي، فيزيد كيرن الحِمل: ضع `n^(2/3)` مكان "
        "`n` في الحزمة، و`0.5 n` داخل الأنابيب.",
    ),
    "condensate-loading",
)
OUTSIDE_CONSTANT = Mistake(
    "chato-outside-constant",
    Text("Constant for the outside of a tube", "ثابت السطح الخارجي للأنبوب"),
    Text(
        "You used `0.725`, which is for the outside of a tube. Inside, a stream of condensate covers the bottom of "
        "the wall, so Chato's constant is `0.555`.",
        "استخدمت `0.725`، وهو للسطح الخارجي للأنبوب. أما في الداخل فيغطي مجرى من المتكثف أسفل الجدار، ولذلك فثابت "
        "شاتو `0.555`.",
    ),
    "condensing-inside-tubes",
)
NO_SUBCOOLING = Mistake(
    "chato-no-subcooling",
    Text("Latent heat not corrected", "الحرارة الكامنة دون تصحيح"),
    Text(
        "You used the plain latent heat. Chato's method also counts the cooling of the film below saturation, so use "
        "`h_fg + (3/8) c_p ΔT` in the coefficient and in the condensate flow.",
        "استخدمت الحرارة الكامنة وحدها. وطريقة شاتو تحسب أيضًا تبريد الغشاء دون التشبع، فاستخدم `h_fg + (3/8) c_p ΔT` "
        "في المعامل وفي تدفق المتكثف.",
    ),
    "condensate-subcooling",
)
LIQUID_FOR_VAPOUR = Mistake(
    "inlet-liquid-for-vapour",
    Text("Liquid's properties for the vapour", "خواص السائل مكان خواص البخار"),
    Text(
        "You formed the Reynolds number with the liquid's properties. This check asks whether the entering vapour "
        "drags the film, so it takes the vapour's density and viscosity.",
        "حسبت رقم رينولدز بخواص السائل. والغرض من هذا التحقق معرفة هل يجر البخار الداخل الغشاء، فيلزمه كثافة البخار "
        "ولزوجته.",
    ),
    "condensing-inside-tubes",
)
