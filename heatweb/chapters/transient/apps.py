from heatweb.chapters import registry
from solvers import transient
from solvers.core.text import Text


class TransientChapter(registry.Chapter):
    name = "heatweb.chapters.transient"
    title = Text("Transient conduction", "التوصيل العابر")
    summary = Text(
        "How fast a solid cools or warms after its surroundings change. "
        "Start with the Biot number: it tells you which model you need.",
        "ما سرعة تبريد الجسم الصلب أو تسخينه بعد أن يتغير محيطه؟ ابدأ برقم بيوت، فهو يدلك على النموذج الذي تحتاج إليه.",
    )
    solvers = transient.SOLVERS
