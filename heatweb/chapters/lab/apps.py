from heatweb.chapters import registry
from solvers import lab
from solvers.core.text import Text

EXPERIMENT = registry.Tool(
    "lab-experiment",
    Text("The condensation experiment", "تجربة التكثيف"),
    Text(
        "Type, paste or upload your readings. Get the reduced table, its uncertainty, plots, fits and a report.",
        "اكتب قراءاتك أو الصقها أو ارفعها، لتحصل على جدول النتائج وارتيابها، والرسوم، وتوفيق المنحنيات، "
        "وتقرير للطباعة.",
    ),
)
FITS = registry.Tool(
    "lab-fits",
    Text("Fit your own data", "توفيق منحنى لبياناتك"),
    Text(
        "Fit a line, a quadratic or a power law to any columns, with standard errors, residuals and warnings.",
        "وفِّق خطًا مستقيمًا أو معادلة تربيعية أو علاقة قوى لأي أعمدة، مع الأخطاء المعيارية والبواقي والتنبيهات.",
    ),
)


class LabChapter(registry.Chapter):
    name = "heatweb.chapters.lab"
    title = Text("The laboratory", "المختبر")
    summary = Text(
        "Readings become results. Reduce a condensation experiment, find how far to trust it, and fit a law to it.",
        "من القراءات إلى النتائج: عالج قراءات تجربة التكثيف، واعرف مدى الثقة بها، ووفِّق لها علاقة.",
    )
    solvers = lab.SOLVERS
    tools = (EXPERIMENT, FITS)
