"""What the working says about each relation. A relation and its inverse share their reason."""

from solvers.core.steps import Why

DECAY = Why(
    "In counterflow this is the smaller end difference over the larger.",
    "هذا الحد في السريان المتعاكس هو أصغر فرقي الطرفين مقسومًا على أكبرهما.",
    "counterflow-exchanger",
)
COUNTERFLOW = Why(
    "This is the counterflow relation between the effectiveness and the number of transfer units.",
    "هذه علاقة السريان المتعاكس بين الفاعلية وعدد وحدات انتقال الحرارة.",
    "counterflow-exchanger",
)
BALANCED = Why(
    "The capacity rates are equal, or so close that the general counterflow relation would divide zero by zero. "
    "This is its limit.",
    "معدلا السعة الحرارية متساويان أو يكادان، فتؤول علاقة السريان المتعاكس العامة إلى قسمة صفر على صفر. وهذه نهايتها.",
    "counterflow-exchanger",
)
PARALLEL = Why(
    "This is the parallel-flow relation between the effectiveness and the number of transfer units.",
    "هذه علاقة السريان المتوازي بين الفاعلية وعدد وحدات انتقال الحرارة.",
    "parallel-flow-exchanger",
)
ISOTHERMAL = Why(
    "One side stays at one temperature, so the capacity ratio is zero and every arrangement follows this relation.",
    "يبقى أحد الجانبين عند درجة حرارة ثابتة، فنسبة معدلي السعة صفر، وتتبع كل ترتيبات السريان هذه العلاقة.",
    "one-side-at-one-temperature",
)
VERY_SMALL = Why(
    "So little heat passes that the temperatures hardly change. In this limit `ε` equals `NTU` in every arrangement.",
    "الحرارة المنتقلة ضئيلة فلا تكاد درجات الحرارة تتغير. وفي هذه النهاية تتساوى `ε` و`NTU` في كل ترتيبات السريان.",
    "exchanger-balance",
)
SMALLER_MIXED = Why(
    "This is the cross-flow relation for a mixed stream that has the smaller capacity rate.",
    "هذه علاقة السريان المتعارض حين يكون المائع المخلوط صاحب معدل السعة الأصغر.",
    "correction-factor",
)
LARGER_MIXED = Why(
    "This is the cross-flow relation for a mixed stream that has the larger capacity rate.",
    "هذه علاقة السريان المتعارض حين يكون المائع المخلوط صاحب معدل السعة الأكبر.",
    "correction-factor",
)
SERIES = Why(
    "With both fluids unmixed, the exact relation is a series. `γ` is the regularised incomplete gamma function. "
    "After the first three terms comes the total of all the others.",
    "إذا كان المائعان غير مخلوطين فالعلاقة الدقيقة متسلسلة، و`γ` هي دالة جاما الناقصة المنظَّمة. "
    "وبعد الحدود الثلاثة الأولى يأتي مجموع بقية الحدود.",
    "correction-factor",
)
UNMIXED = Why(
    "The sum gives the value that the chart for two unmixed fluids shows.",
    "يعطي المجموع القيمة التي يعرضها مخطط المائعين غير المخلوطين.",
    "correction-factor",
)
UNMIXED_BACKWARDS = Why(
    "The series for two unmixed fluids cannot be turned round, so it is solved by trial. "
    "By hand, read the chart of effectiveness against `NTU`.",
    "لا يمكن عكس متسلسلة المائعين غير المخلوطين جبريًا، فنحلها بالمحاولة. وفي الحل اليدوي اقرأ مخطط الفاعلية مع `NTU`.",
    "correction-factor",
)
SHELL_ROOT = Why(
    "This root appears throughout the shell-and-tube relation.",
    "يتكرر هذا الجذر في علاقة مبادل الغلاف والأنابيب.",
    "correction-factor",
)
SHELL_QUOTIENT = Why(
    "Turning the relation for one shell round leads to the logarithm of this quotient.",
    "يؤدي عكس علاقة ممر الغلاف الواحد إلى لوغاريثم هذا الكسر.",
    "correction-factor",
)
ONE_SHELL = Why(
    "This is the relation for one shell pass with an even number of tube passes.",
    "هذه علاقة ممر غلاف واحد مع عدد زوجي من ممرات الأنابيب.",
    "correction-factor",
)
EACH_SHELL = Why(
    "The shells share the transfer units equally, and each follows the relation for one shell pass.",
    "تتقاسم ممرات الغلاف وحدات انتقال الحرارة بالتساوي، ويتبع كل منها علاقة الممر الواحد.",
    "correction-factor",
)
END_RATIO = Why(
    "Each shell multiplies the temperature difference between the streams by this factor.",
    "يضرب كل ممر غلاف فرق درجة الحرارة بين المائعين في هذا العامل.",
    "correction-factor",
)
SHELLS_IN_SERIES = Why(
    "The streams pass through the shells in opposite orders, which links the effectiveness of one to that of all.",
    "يمر المائعان بممرات الغلاف في اتجاهين متعاكسين، وهذا يربط فاعلية الممر الواحد بفاعلية المبادل كله.",
    "correction-factor",
)
BALANCED_SHELLS = Why(
    "The capacity rates are equal, or so close that the relation for shells in series would divide zero by zero. "
    "This is its limit.",
    "معدلا السعة الحرارية متساويان أو يكادان، فتؤول علاقة الممرات المتتالية إلى قسمة صفر على صفر. وهذه نهايتها.",
    "correction-factor",
)
LIMIT = Why(
    "This is what the relation for this arrangement tends to as the area grows without end.",
    "هذه هي القيمة التي تؤول إليها علاقة هذا الترتيب حين تكبر المساحة بلا حد.",
    "limiting-outlets",
)
