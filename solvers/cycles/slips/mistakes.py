"""What a student is told about each typical mistake of power cycles and plant cooling."""

from solvers.core.slips import Mistake
from solvers.core.text import Text

CELSIUS = Mistake(
    "cycle-celsius-for-kelvin",
    Text("Celsius where kelvin is needed", "الدرجة المئوية حيث يلزم الكلفن"),
    Text(
        "You multiplied or divided temperatures in degrees Celsius. The gas law, the isentropic relations and "
        "Carnot's limit all need absolute temperatures. Add 273.15 first; only a difference is the same on both "
        "scales.",
        "ضربت درجات حرارة مئوية أو قسمتها. لكن قانون الغاز وعلاقات ثبات الإنتروبيا وحد كارنو تحتاج كلها إلى درجات "
        "مطلقة. أضف `273.15` أولًا، فالفرق وحده هو الذي يتساوى في المقياسين.",
    ),
    "carnot-limit",
)
REJECTED_SHARE = Mistake(
    "rejected-share-for-efficiency",
    Text("The rejected share given as the efficiency", "نسبة الحرارة المطرودة بدل الكفاءة"),
    Text(
        "You divided the heat rejected by the heat added, which is the share that is wasted. The efficiency is the "
        "share that becomes work. Subtract your ratio from one.",
        "قسمت الحرارة المطرودة على الحرارة المضافة، وهذه نسبة ما يُهدر. أما الكفاءة فنسبة ما يتحول إلى شغل، فاطرح "
        "نسبتك من الواحد.",
    ),
    "air-standard",
)
WRONG_EXPONENT = Mistake(
    "isentropic-exponent",
    Text("The wrong isentropic exponent", "أس خاطئ في علاقة ثبات الإنتروبيا"),
    Text(
        "You used the exponent of another isentropic relation. The temperature ratio is the volume ratio to the power "
        "`k − 1`, or the pressure ratio to the power `(k − 1)/k`. The exponent `k` itself links pressure with volume.",
        "استخدمت أس علاقة أخرى من علاقات ثبات الإنتروبيا. نسبة درجتي الحرارة هي نسبة الحجم مرفوعة إلى `k − 1`، أو "
        "نسبة الضغط مرفوعة إلى `(k − 1)/k`. أما الأس `k` نفسه فيربط الضغط بالحجم.",
    ),
    "air-standard",
)
COMMON_LOGARITHM = Mistake(
    "cycle-log10-for-ln",
    Text("Common logarithm for natural", "اللوغاريثم العشري بدل الطبيعي"),
    Text(
        "You took the logarithm to base ten, which makes the isothermal heat and work 2.303 times too small. It comes "
        "from integrating `dv/v`, so it is the natural one. Use the `ln` key, not `log`.",
        "أخذت اللوغاريثم للأساس عشرة، فصغرت الحرارة والشغل عند ثبات درجة الحرارة `2.303` مرة. هذا اللوغاريثم ناتج عن "
        "تكامل `dv/v`، فهو طبيعي. استخدم المفتاح `ln` لا `log`.",
    ),
    "air-standard",
)
WRONG_SPECIFIC_HEAT = Mistake(
    "cp-and-cv-mixed",
    Text("The two specific heats mixed up", "الخلط بين الحرارتين النوعيتين"),
    Text(
        "You used the wrong specific heat for a process. At constant volume the gas does no work, and its heat is "
        "`cv·ΔT`, with `cv = cp/k`. At constant pressure, and for the work of a turbine or compressor, use `cp`.",
        "استخدمت حرارة نوعية لا تناسب الإجراء. عند ثبات الحجم لا يبذل الغاز شغلًا، فحرارته `cv·ΔT`، حيث `cv = cp/k`. "
        "أما عند ثبات الضغط، وفي شغل التوربين والضاغط، فاستخدم `cp`.",
    ),
    "air-standard",
)
OTTO_FOR_DIESEL = Mistake(
    "otto-formula-for-diesel",
    Text("The Otto formula for a Diesel cycle", "صيغة أوتو لدورة ديزل"),
    Text(
        "You used `1 − r^(1−k)`, which holds when the heat is added at constant volume. A Diesel cycle adds it while "
        "the piston moves out, and is less efficient at the same ratio. Include the factor with the cut-off ratio.",
        "استخدمت `1 − r^(1−k)`، وهي تصح حين تضاف الحرارة عند حجم ثابت. أما دورة ديزل فتضيفها والمكبس يتحرك، فكفاءتها "
        "أقل عند النسبة نفسها. أدخل العامل الذي يحوي نسبة قطع الوقود.",
    ),
    "diesel-efficiency",
)
NOT_THE_SWEPT_VOLUME = Mistake(
    "mean-pressure-on-wrong-volume",
    Text("Not the swept volume", "حجم غير الحجم المزاح"),
    Text(
        "You divided the net work by the wrong volume. The mean effective pressure acts only over the volume that the "
        "piston sweeps. Find the largest and the smallest volume of the whole cycle, and divide by their difference.",
        "قسمت الشغل الصافي على حجم خاطئ. فالضغط المتوسط الفعال لا يعمل إلا على الحجم الذي يزيحه المكبس. أوجد أكبر حجم "
        "وأصغر حجم في الدورة كلها، واقسم على الفرق بينهما.",
    ),
    "air-standard",
)
GROSS_FOR_NET = Mistake(
    "expansion-work-for-net-work",
    Text("Expansion work for net work", "شغل التمدد بدل الشغل الصافي"),
    Text(
        "You counted all the work of the expansion as output. A large part of it goes back into compressing the gas. "
        "Subtract the compression work first.",
        "احتسبت شغل التمدد كله ناتجًا للدورة. لكن جزءًا كبيرًا منه يعود لضغط الغاز، فاطرح شغل الانضغاط أولًا.",
    ),
    "brayton-efficiency",
)
REGENERATED_HEAT_COUNTED = Mistake(
    "regenerated-heat-as-heat-added",
    Text("Regenerated heat counted as heat added", "احتساب الحرارة المسترجعة حرارة مضافة"),
    Text(
        "You charged the source with all the warming of the gas. What the regenerator returns never leaves the "
        "engine, and costs no fuel. Add to the isothermal heat only the share `1 − ε` that it fails to return.",
        "حمَّلت المصدر تسخين الغاز كله. لكن ما يعيده المجدِّد لا يغادر المحرك ولا يكلف وقودًا. أضف إلى حرارة التمدد "
        "النسبة `1 − ε` التي يعجز عن إعادتها فقط.",
    ),
    "regenerative-cycles",
)
EFFICIENCY_INVERTED = Mistake(
    "isentropic-efficiency-inverted",
    Text("An isentropic efficiency the wrong way round", "استخدام الكفاءة الأيزنتروبية معكوسة"),
    Text(
        "Your real machine does better than the ideal one. Losses make a turbine give less work and a pump need more. "
        "Multiply the turbine's ideal work by its efficiency, and divide the pump's by its own.",
        "الآلة الحقيقية في حلك أفضل من المثالية. لكن الفواقد تجعل التوربين يعطي شغلًا أقل والمضخة تحتاج إلى شغل أكبر. "
        "اضرب الشغل المثالي للتوربين في كفاءته، واقسم شغل المضخة على كفاءتها.",
    ),
    "steam-cycle",
)
IDEAL_EXHAUST = Mistake(
    "isentropic-exhaust-for-real",
    Text("The ideal exhaust for the real one", "العادم المثالي بدل الحقيقي"),
    Text(
        "You stopped at the end of the isentropic expansion. A real turbine gives less work, so its exhaust keeps "
        "more enthalpy and is drier. Apply the turbine's efficiency, then find the dryness from the real enthalpy.",
        "توقفت عند نهاية التمدد ثابت الإنتروبيا. لكن التوربين الحقيقي يعطي شغلًا أقل، فيحتفظ عادمه بإنثالبي أكبر "
        "ويكون أجف. طبِّق كفاءة التوربين، ثم أوجد نسبة الجفاف من الإنثالبي الحقيقي.",
    ),
    "steam-cycle",
)
BAR_IN_PUMP_WORK = Mistake(
    "bar-in-pump-work",
    Text("Bar left in the pump work", "ترك الضغط بالبار في شغل المضخة"),
    Text(
        "You put the pressures into `v·Δp` in bar, which makes the pump work a hundred times too small. With `v` in "
        "`m³/kg`, pressures in `kPa` give `kJ/kg`.",
        "عوَّضت بالضغطين في `v·Δp` بالبار، فصغر شغل المضخة مئة مرة. إذا كان `v` بوحدة `m³/kg` فالضغط بوحدة `kPa` يعطي "
        "الشغل بوحدة `kJ/kg`.",
    ),
    "steam-cycle",
)
DRY_EXHAUST = Mistake(
    "exhaust-taken-as-dry",
    Text("The exhaust taken as dry steam", "اعتبار العادم بخارًا جافًا"),
    Text(
        "You treated the turbine's exhaust as dry saturated steam. Part of it has already condensed during the "
        "expansion. Its enthalpy is `hf + x·hfg`, so only `x·hfg` is left for the condenser to remove.",
        "عاملت عادم التوربين كأنه بخار مشبع جاف. لكن جزءًا منه تكثف أثناء التمدد. فالإنثالبي له `hf + x·hfg`، ولا "
        "يبقى للمكثف أن يزيل إلا `x·hfg`.",
    ),
    "steam-cycle",
)
NOT_THE_LOG_MEAN = Mistake(
    "condenser-mean-difference",
    Text("Not the log-mean difference", "فرق غير المتوسط اللوغاريثمي"),
    Text(
        "You sized the tubes on the arithmetic mean difference, or on the water's own rise. Heat is driven by the gap "
        "between steam and water, which shrinks exponentially along the tubes. Take the logarithmic mean of that gap "
        "at the two ends.",
        "حسبت مساحة الأنابيب على المتوسط الحسابي للفرق، أو على ارتفاع درجة حرارة الماء نفسه. والذي يدفع الحرارة هو "
        "الفرق بين البخار والماء، وهو يتناقص أسيًا على طول الأنابيب. خذ المتوسط اللوغاريثمي لهذا الفرق عند الطرفين.",
    ),
    "condenser-balance",
)
RANGE_AND_APPROACH = Mistake(
    "range-and-approach-swapped",
    Text("Range and approach swapped", "الخلط بين مدى التبريد وفرق الاقتراب"),
    Text(
        "You exchanged the two differences. The range is how far the water cools, from inlet to outlet. The approach "
        "is how far the cooled water still is above the air's wet bulb.",
        "بدَّلت بين الفرقين. مدى التبريد هو مقدار ما يبرده الماء من المدخل إلى المخرج. وفرق الاقتراب هو مقدار ما تزيد "
        "به درجة الماء المبرَّد على درجة البصيلة الرطبة للهواء.",
    ),
    "tower-balance",
)
APPROACH_TO_DRY_BULB = Mistake(
    "approach-from-dry-bulb",
    Text("Approach measured from the dry bulb", "قياس الاقتراب من البصيلة الجافة"),
    Text(
        "You measured the approach from the air's dry-bulb temperature. Evaporation can cool the water below that, so "
        "the real limit is the wet bulb. Measure from the wet bulb of the entering air.",
        "قست فرق الاقتراب من درجة البصيلة الجافة للهواء. لكن التبخر يستطيع تبريد الماء دونها، فالحد الحقيقي هو "
        "البصيلة الرطبة. قس من درجة البصيلة الرطبة للهواء الداخل.",
    ),
    "tower-balance",
)
SENSIBLE_HEAT_ONLY = Mistake(
    "tower-sensible-heat-only",
    Text("Only the air's sensible heat counted", "احتساب الحرارة المحسوسة للهواء وحدها"),
    Text(
        "You let the air take up only `cp·ΔT`. Most of a wet tower's heat leaves as the latent heat of the water that "
        "evaporates. Use the enthalpies of the moist air at inlet and outlet.",
        "جعلت الهواء يكتسب `cp·ΔT` فقط. لكن معظم حرارة البرج الرطب يخرج حرارة كامنة في الماء المتبخر. استخدم إنثالبي "
        "الهواء الرطب عند المدخل وعند المخرج.",
    ),
    "tower-balance",
)
INLET_VAPOUR_FORGOTTEN = Mistake(
    "make-up-from-outlet-humidity",
    Text("The entering air taken as dry", "اعتبار الهواء الداخل جافًا"),
    Text(
        "You counted all the vapour in the leaving air as evaporated water. The air brought some of it in. Multiply "
        "the flow of dry air by the rise in humidity, `ω2 − ω1`.",
        "احتسبت كل البخار في الهواء الخارج ماءً متبخرًا. لكن الهواء دخل ومعه جزء منه. اضرب معدل سريان الهواء الجاف في "
        "الزيادة في الرطوبة `ω2 − ω1`.",
    ),
    "tower-balance",
)
