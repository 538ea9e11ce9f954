"""What a student is told about each typical mistake of transient conduction."""

from solvers.core.slips import Mistake
from solvers.core.text import Text

SIZE_FOR_LENGTH = Mistake(
    "radius-for-characteristic-length",
    Text("Radius or edge for the characteristic length", "نصف القطر أو الضلع بدل الطول المميز"),
    Text(
        "You took the radius or the edge itself as the characteristic length. A body stores heat in its volume and "
        "loses it through its surface, so the length is `V/A`: `r/3` for a sphere, `r/2` for a long cylinder and "
        "`a/6` for a cube.",
        "أخذت نصف القطر أو طول الضلع نفسه طولًا مميزًا. يخزن الجسم الحرارة في حجمه ويفقدها من سطحه، فالطول المميز هو "
        "`V/A`، أي `r/3` للكرة، و`r/2` للأسطوانة الطويلة، و`a/6` للمكعب.",
    ),
    "biot-number",
)
DIAMETER_FOR_RADIUS = Mistake(
    "transient-diameter-for-radius",
    Text("Diameter for radius", "القطر بدل نصف القطر"),
    Text(
        "You put the diameter where the formula needs the radius, which makes the body twice its real size. Halve the "
        "diameter first, and work out every length and area from that.",
        "عوَّضت بالقطر حيث تحتاج الصيغة إلى نصف القطر، فصار الجسم ضعف مقاسه الحقيقي. اقسم القطر على اثنين أولًا، ثم "
        "احسب منه كل الأطوال والمساحات.",
    ),
    "biot-number",
)
WHOLE_THICKNESS = Mistake(
    "transient-whole-thickness",
    Text("Whole thickness with both faces exposed", "السُّمك كله مع أن الوجهين مكشوفان"),
    Text(
        "You used the whole thickness, as if heat crossed one face only. Both faces are exposed, so each serves the "
        "half of the plate next to it. Use half the thickness.",
        "استخدمت السُّمك كله كأن الحرارة تعبر وجهًا واحدًا. الوجهان مكشوفان، فكل منهما يخدم نصف اللوح المجاور له. "
        "استخدم نصف السُّمك.",
    ),
    "biot-number",
)
HALF_THICKNESS = Mistake(
    "transient-half-thickness",
    Text("Half the thickness with one face insulated", "نصف السُّمك مع أن أحد الوجهين معزول"),
    Text(
        "You halved the thickness, as for a plate with both faces exposed. No heat crosses the insulated face, so it "
        "acts as the mid-plane of a plate twice as thick. Use the whole thickness.",
        "أخذت نصف السُّمك كما في لوح مكشوف الوجهين. لا تعبر الحرارة الوجه المعزول، فهو بمثابة المستوى الأوسط للوح "
        "سُمكه الضعف. استخدم السُّمك كله.",
    ),
    "series-solution",
)
ENDS_LEFT_OUT = Mistake(
    "transient-ends-left-out",
    Text("The cylinder's ends left out", "إهمال طرفي الأسطوانة"),
    Text(
        "You used `r/2`, which counts only the curved surface. Here the two ends exchange heat too. Add them to the "
        "area before you divide the volume by it.",
        "استخدمت `r/2`، وهو لا يحتسب إلا السطح الجانبي. والطرفان هنا يتبادلان الحرارة أيضًا، فأضفهما إلى المساحة قبل "
        "أن تقسم الحجم عليها.",
    ),
    "biot-number",
)
MIXED_LENGTHS = Mistake(
    "different-lengths-in-biot-and-fourier",
    Text("Different lengths in Bi and Fo", "طولان مختلفان في رقمي بيوت وفورير"),
    Text(
        "You based the Biot number on `V/A` but the Fourier number on the radius. Their product is the exponent of "
        "the cooling law only if both hold the same length. Use `V/A` in both.",
        "حسبت رقم بيوت على `V/A` ورقم فورير على نصف القطر. ولا يساوي حاصل ضربهما أس قانون التبريد إلا إذا كان الطول "
        "فيهما واحدًا. استخدم `V/A` في كليهما.",
    ),
    "lumped-cooling",
)
WRONG_CONDUCTIVITY = Mistake(
    "solid-and-fluid-conductivity-mixed",
    Text("The solid's and the fluid's conductivity mixed up", "الخلط بين موصلية الجسم وموصلية المائع"),
    Text(
        "You used one material's conductivity in both the Nusselt and the Biot number. They look alike, but the "
        "Nusselt number describes the flow and holds the fluid's conductivity. The Biot number describes the inside "
        "of the body and holds the solid's.",
        "استخدمت موصلية مادة واحدة في رقمي نسلت وبيوت معًا. الرقمان متشابهان في الشكل، لكن رقم نسلت يصف السريان فتدخل "
        "فيه موصلية المائع، ورقم بيوت يصف داخل الجسم فتدخل فيه موصلية الجسم.",
    ),
    "biot-number",
)
CHANGE_FOR_REMAINDER = Mistake(
    "change-for-remaining-difference",
    Text("The change so far for the difference left", "التغير الحاصل بدل الفرق المتبقي"),
    Text(
        "You measured the ratio from the initial temperature, which gives `1 − θ`. The ratio `θ` is the share of the "
        "difference that is still left. Subtract the temperature of the surroundings both above and below the line.",
        "قست النسبة من درجة الحرارة الابتدائية، فحصلت على `1 − θ`. النسبة `θ` هي ما تبقى من الفرق، فاطرح درجة حرارة "
        "الوسط المحيط في البسط وفي المقام.",
    ),
    "lumped-cooling",
)
FLUID_NOT_SUBTRACTED = Mistake(
    "fluid-temperature-not-subtracted",
    Text("Temperatures in place of differences", "درجات الحرارة بدل فروقها"),
    Text(
        "You took the ratio as `T/Ti`, as if the fluid were at zero. What decays is the difference between the body "
        "and the fluid. Use `θ = (T − T∞)/(Ti − T∞)`.",
        "أخذت النسبة `T/Ti` كأن المائع عند الصفر. والذي يتناقص هو الفرق بين الجسم والمائع، فاستخدم `θ = (T − T∞)/(Ti "
        "− T∞)`.",
    ),
    "lumped-cooling",
)
COMMON_LOGARITHM = Mistake(
    "transient-log10-for-ln",
    Text("Common logarithm for natural", "اللوغاريثم العشري بدل الطبيعي"),
    Text(
        "You took the logarithm to base ten, which makes the result 2.303 times too small. The cooling law is a power "
        "of `e`, so only the natural logarithm undoes it. Use the `ln` key, not `log`.",
        "أخذت اللوغاريثم للأساس عشرة، فصغر الناتج `2.303` مرة. قانون التبريد قوة للعدد `e`، فلا يعكسه إلا اللوغاريثم "
        "الطبيعي. استخدم المفتاح `ln` لا `log`.",
    ),
    "lumped-cooling",
)
TIME_LEFT_OUT = Mistake(
    "coefficient-not-divided-by-time",
    Text("The time left out of the coefficient", "إسقاط الزمن من حساب المعامل"),
    Text(
        "You stopped at `−ρ·cp·Lc·ln θ`, which is the coefficient times the time. Divide it by the time in seconds. "
        "The units show the gap: joules must become watts.",
        "توقفت عند `−ρ·cp·Lc·ln θ`، وهو المعامل مضروبًا في الزمن، فاقسمه على الزمن بالثواني. والوحدات تكشف ذلك، إذ "
        "يجب أن يتحول الجول إلى واط.",
    ),
    "lumped-cooling",
)
INITIAL_RATE_THROUGHOUT = Mistake(
    "initial-rate-times-time",
    Text("The initial rate for the whole time", "المعدل الابتدائي طوال الزمن"),
    Text(
        "You multiplied the initial heat rate by the time. The rate falls as the body nears the fluid's temperature, "
        "so that is too much. Take the change in stored energy, `ρ·V·cp·(Ti − T)`.",
        "ضربت معدل انتقال الحرارة الابتدائي في الزمن. لكن المعدل يتناقص كلما اقترب الجسم من درجة حرارة المائع، "
        "فالناتج أكبر من الصحيح. احسب التغير في الطاقة المخزونة `ρ·V·cp·(Ti − T)`.",
    ),
    "heat-rate-and-heat",
)
ALL_THE_HEAT = Mistake(
    "heat-after-endless-time",
    Text("All the heat that could ever flow", "أقصى حرارة ممكنة بدل الحرارة المنتقلة"),
    Text(
        "You used the whole difference between the initial temperature and the surroundings. That gives the heat "
        "after an endless wait. Use the change that the body's mean temperature has made so far.",
        "استخدمت الفرق كله بين درجة الحرارة الابتدائية والوسط المحيط، وهذا يعطي الحرارة بعد انتظار لا نهائي. استخدم "
        "التغير الذي حدث فعلًا في درجة الحرارة المتوسطة للجسم.",
    ),
    "heat-rate-and-heat",
)
ENDLESS_BATH = Mistake(
    "bath-taken-as-endless",
    Text("The bath's own change ignored", "إهمال تغير درجة حرارة الحوض"),
    Text(
        "You let the body approach the bath's initial temperature, or at the pace that it would have in an endless "
        "bath. This bath changes too, so the gap closes from both sides. Find the common end temperature, and use "
        "both heat capacities in the time constant.",
        "جعلت الجسم يقترب من درجة حرارة الحوض الابتدائية، أو بالسرعة التي تكون له في حوض غير محدود. لكن هذا الحوض "
        "يتغير أيضًا، فيضيق الفرق من الجهتين. أوجد درجة حرارة الاتزان، وأدخل السعتين الحراريتين في الثابت الزمني.",
    ),
    "finite-bath",
)
LUMPED_TOO_FAR = Mistake(
    "lumped-model-at-large-biot",
    Text("The lumped model beyond its limit", "نموذج السعة الإجمالية خارج حدوده"),
    Text(
        "You gave the whole body one temperature. That holds only for a Biot number below 0.1; here the inside lags "
        "behind the surface. Use the series solution.",
        "افترضت للجسم كله درجة حرارة واحدة. وهذا لا يصح إلا لرقم بيوت أقل من `0.1`، أما هنا فالداخل يتأخر عن السطح. "
        "استخدم حل المتسلسلة.",
    ),
    "biot-number",
)
LUMPED_BIOT_IN_SERIES = Mistake(
    "volume-over-area-in-series",
    Text("The lumped body's length in the series", "طول السعة الإجمالية في المتسلسلة"),
    Text(
        "You based the Biot number on `V/A`, as for a lumped body. The series and its tables are written for the "
        "distance from the centre to the surface. Use the radius.",
        "حسبت رقم بيوت على `V/A` كما في نموذج السعة الإجمالية. لكن المتسلسلة وجداولها مبنية على المسافة من المركز إلى "
        "السطح، فاستخدم نصف القطر.",
    ),
    "series-solution",
)
CENTRE_AND_MEAN = Mistake(
    "centre-and-mean-mixed",
    Text("Centre and mean temperature mixed up", "الخلط بين درجة المركز والدرجة المتوسطة"),
    Text(
        "You used the series of the mean for the centre, or the reverse. The centre, like an insulated face, changes "
        "last and lags behind the mean. Its terms have the coefficients `C` alone; those of the mean have `C·M`.",
        "استخدمت متسلسلة المتوسط للمركز، أو العكس. المركز، ومثله الوجه المعزول، آخر ما يتغير، فهو يتأخر عن المتوسط. "
        "معاملات حدوده هي `C` وحدها، ومعاملات حدود المتوسط هي `C·M`.",
    ),
    "series-solution",
)
ONE_TERM_TOO_SOON = Mistake(
    "one-term-at-small-fourier",
    Text("One term too early", "الاكتفاء بحد واحد في وقت مبكر"),
    Text(
        "You kept only the first term of the series. Below a Fourier number of about 0.2, the later terms have not "
        "died away. Add terms until the next one changes nothing.",
        "اكتفيت بالحد الأول من المتسلسلة. وحين يقل رقم فورير عن نحو `0.2` لا تكون الحدود التالية قد اضمحلت بعد. أضف "
        "حدودًا حتى لا يغيِّر الحد التالي شيئًا.",
    ),
    "series-solution",
)
RADIUS_IN_HEAT = Mistake(
    "radius-for-volume-over-area-in-heat",
    Text("The radius in the heat per area", "نصف القطر في حساب الحرارة لوحدة المساحة"),
    Text(
        "You multiplied the heat stored per unit volume by the radius, as one does with the half-thickness of a slab. "
        "A round body has less volume behind each unit of surface. Use `R/2` for a cylinder and `R/3` for a sphere.",
        "ضربت الحرارة المخزونة لوحدة الحجم في نصف القطر، كما يُفعل بنصف سُمك اللوح. لكن الحجم خلف كل وحدة من سطح "
        "الجسم المستدير أقل من ذلك. استخدم `R/2` للأسطوانة و`R/3` للكرة.",
    ),
    "heat-from-the-mean",
)
ERF_AND_ERFC = Mistake(
    "erf-and-erfc-mixed",
    Text("The error function and its complement mixed up", "الخلط بين دالة الخطأ ومتممتها"),
    Text(
        "You set `erf Z` equal to the share of the change that has happened, which is `erfc Z`. Use `erf Z = (T − "
        "Ts)/(Ti − Ts)`. As a check, `Z = 0` must give the surface temperature.",
        "ساويت `erf Z` بنسبة التغير الذي حدث، وهذه النسبة هي `erfc Z`. استخدم `erf Z = (T − Ts)/(Ti − Ts)`. وللتحقق، "
        "يجب أن تعطي `Z = 0` درجة حرارة السطح.",
    ),
    "semi-infinite-solid",
)
TWO_DROPPED = Mistake(
    "two-dropped-from-similarity-variable",
    Text("The 2 dropped from Z", "إسقاط العدد 2 من متغير التشابه"),
    Text(
        "You worked with `x/√(αt)`. The argument of the error function is `Z = x/(2√(αt))`, with the 2 outside the "
        "root. Put it back before you use the table or solve for the depth or the time.",
        "استخدمت `x/√(αt)`، بينما متغير دالة الخطأ هو `Z = x/(2√(αt))`، والعدد 2 خارج الجذر. أعده قبل أن تستخدم "
        "الجدول أو تحسب العمق أو الزمن.",
    ),
    "semi-infinite-solid",
)
FINAL_FLUX_THROUGHOUT = Mistake(
    "final-flux-times-time",
    Text("The final flux for the whole time", "الفيض النهائي طوال الزمن"),
    Text(
        "You multiplied the flux at the end by the time. The flux was larger at every earlier moment, so it must be "
        "integrated. With a fixed surface temperature the heat is exactly twice that product.",
        "ضربت الفيض عند نهاية المدة في الزمن. لكن الفيض كان أكبر في كل لحظة سابقة، فلا بد من تكامله. وعند ثبات درجة "
        "حرارة السطح تساوي الحرارة ضعف حاصل الضرب هذا تمامًا.",
    ),
    "semi-infinite-solid",
)
