"""Mistakes in the laws of Fick and Stefan."""

from solvers.core.slips import Mistake
from solvers.core.text import Text

NO_GRADIENT = Mistake(
    "fick-without-gradient",
    Text("Not divided by the thickness", "عدم القسمة على السمك"),
    Text(
        "You did not divide the difference of concentration by the thickness. Fick's law takes the gradient, so a "
        "thicker wall lets less through: the flux is `D (C_1 − C_2)/δ`.",
        "لم تقسم فرق التركيز على السمك. وقانون فيك يعتمد على التدرج، فالجدار الأسمك يمرر أقل: الفيض هو "
        "`D (C_1 − C_2)/δ`.",
    ),
    "ficks-law",
)
MEAN_FOR_DIFFERENCE = Mistake(
    "fick-mean-for-difference",
    Text("Mean concentration for the difference", "متوسط التركيز مكان الفرق"),
    Text(
        "You used the mean of the two concentrations. Diffusion is driven by their difference: with equal "
        "concentrations nothing would flow, however high they were.",
        "استخدمت متوسط التركيزين. والانتشار يدفعه الفرق بينهما، فلو تساويا لما سرى شيء مهما ارتفعا.",
    ),
    "ficks-law",
)
DIAMETER_FOR_RADIUS = Mistake(
    "diffusion-diameter-for-radius",
    Text("Diameter used as the radius", "القطر مكان نصف القطر"),
    Text(
        "You took the cross-section as `π d²`, which is four times too large. The flux acts on a circle of area "
        "`π d²/4`.",
        "حسبت مساحة المقطع من `π d²`، وهذا أربعة أضعافها. والفيض يعبر دائرة مساحتها `π d²/4`.",
    ),
    "stefans-law",
)
EQUAL_MASSES = Mistake(
    "counter-diffusion-equal-masses",
    Text("Equal mass flows", "تساوي التدفقين الكتليين"),
    Text(
        "You gave both gases the same mass flow. It is the molar flows that are equal and opposite, so multiply each "
        "by its own gas's molar mass.",
        "أعطيت الغازين التدفق الكتلي نفسه. والمتساويان المتعاكسان هما التدفقان الموليان، فاضرب كلًّا منهما في الكتلة "
        "المولية لغازه.",
    ),
    "counter-diffusion",
)
LINEAR_LAW = Mistake(
    "stefan-linear-law",
    Text("Fick's law alone through a still gas", "قانون فيك وحده خلال غاز ساكن"),
    Text(
        "You used the plain difference of partial pressures, as in counter-diffusion. Here the second gas stands "
        "still, so the mixture drifts and carries more across. Use Stefan's `P ln((P − p_2)/(P − p_1))` in place of "
        "`p_1 − p_2`.",
        "استخدمت الفرق البسيط بين الضغطين الجزئيين كما في الانتشار المضاد. والغاز الثاني هنا ساكن، فينجرف الخليط "
        "وينقل مقدارًا أكبر. استخدم صيغة ستيفان `P ln((P − p_2)/(P − p_1))` مكان `p_1 − p_2`.",
    ),
    "stefans-law",
)
COMMON_LOGARITHM = Mistake(
    "stefan-common-logarithm",
    Text("`log` in place of `ln`", "اللوغاريثم العشري مكان الطبيعي"),
    Text(
        "You took the logarithm to base ten. Stefan's law comes from integrating `dp/(P − p)`, which gives the "
        "natural logarithm. Use the `ln` key.",
        "أخذت اللوغاريثم للأساس عشرة. وقانون ستيفان ناتج من تكامل `dp/(P − p)`، وهو يعطي اللوغاريثم الطبيعي. استخدم "
        "المفتاح `ln`.",
    ),
    "stefans-law",
)
FAR_SIDE_EMPTY = Mistake(
    "stefan-far-side-empty",
    Text("Far side taken as empty", "افتراض خلو الطرف البعيد"),
    Text(
        "You set the partial pressure at the far end to zero. Some of the diffusing gas is there already, and weakens "
        "the drive. Keep `P − p_2` on top of the ratio.",
        "جعلت الضغط الجزئي عند الطرف البعيد صفرًا. وهناك أصلًا قدر من الغاز المنتشر يضعف القوة الدافعة. أبقِ "
        "`P − p_2` في بسط النسبة.",
    ),
    "stefans-law",
)
PATH_HELD = Mistake(
    "falling-level-path-held",
    Text("Path held at one length", "تثبيت طول المسار"),
    Text(
        "You kept the path at its first or its last length. It grows as the level falls, and the flux falls with it. "
        "Use the mean of the two lengths, which is exact.",
        "أبقيت المسار عند طوله الأول أو الأخير. وهو يطول مع هبوط السطح، فيقل الفيض. استخدم متوسط الطولين، فهو يعطي "
        "النتيجة بالضبط.",
    ),
    "falling-level",
)
