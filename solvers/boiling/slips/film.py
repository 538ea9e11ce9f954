"""Mistakes in film boiling."""

from solvers.core.slips import Mistake
from solvers.core.text import Text

CELSIUS = Mistake(
    "vapour-film-celsius-radiation",
    Text("Fourth powers of `°C`", "الأس الرابع لدرجات مئوية"),
    Text(
        "You raised Celsius temperatures to the fourth power. Radiation depends on the absolute temperature, so "
        "convert both to kelvin first. Only their plain difference is the same on both scales.",
        "رفعت درجات مئوية إلى الأس الرابع. والإشعاع يعتمد على درجة الحرارة المطلقة، فحوّل الدرجتين إلى الكلفن أولًا. "
        "فالفرق البسيط بينهما هو وحده الذي لا يتغير بين المقياسين.",
    ),
    "vapour-film",
)
BLACK_SURFACE = Mistake(
    "vapour-film-black-surface",
    Text("Emissivity left out", "إغفال الانبعاثية"),
    Text(
        "You let the surface radiate as a black body. A real one gives only a share of that, so multiply the "
        "radiation coefficient by the emissivity.",
        "جعلت السطح يشع كجسم أسود. والسطح الحقيقي لا يعطي إلا جزءًا من ذلك، فاضرب معامل الإشعاع في الانبعاثية.",
    ),
    "vapour-film",
)
RADIATION_ADDED_WHOLE = Mistake(
    "vapour-film-radiation-added-whole",
    Text("The two coefficients simply added", "جمع المعاملين جمعًا مباشرًا"),
    Text(
        "You added the whole radiation coefficient. Radiation makes more vapour and thickens the film, so part of its "
        "gain is lost. Use the three-quarters rule or Bromley's implicit equation, as the problem asks.",
        "أضفت معامل الإشعاع كاملًا. والإشعاع يولد بخارًا أكثر ويزيد سمك الغشاء، فيضيع جزء من كسبه. استخدم قاعدة "
        "الأرباع الثلاثة أو معادلة بروملي الضمنية، بحسب ما تطلبه المسألة.",
    ),
    "vapour-film",
)
RADIATION_LEFT_OUT = Mistake(
    "vapour-film-no-radiation",
    Text("Radiation left out", "إغفال الإشعاع"),
    Text(
        "You used the convection coefficient alone. A surface this hot also radiates through the film, so combine the "
        "two coefficients before you find the heat rate.",
        "استخدمت معامل الحمل وحده. وسطح بهذه السخونة يشع أيضًا عبر الغشاء، فادمج المعاملين قبل حساب معدل الحرارة.",
    ),
    "vapour-film",
)
NO_SUPERHEAT = Mistake(
    "vapour-film-no-superheat",
    Text("Superheat of the vapour left out", "إغفال فرط تسخين البخار"),
    Text(
        "You put the plain latent heat into Bromley's relation. The vapour leaves hotter than saturation, so each "
        "kilogram carries more. Add its share of `c_p ΔT`, which is `0.4` in the notes.",
        "عوّضت بالحرارة الكامنة وحدها في علاقة بروملي. والبخار يغادر أسخن من درجة التشبع، فيحمل كل كيلوجرام حرارة "
        "أكثر. أضف نصيبه من `c_p ΔT`، وهو `0.4` في المذكرة.",
    ),
    "vapour-film",
)
