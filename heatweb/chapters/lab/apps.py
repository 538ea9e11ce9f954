from heatweb.chapters import registry
from solvers import lab
from solvers.core.text import Text


class LabChapter(registry.Chapter):
    name = "heatweb.chapters.lab"
    title = Text("The laboratory", "المختبر")
    summary = Text(
        "Readings become results. Reduce a condensation experiment, find how far to trust it, and fit a law to it.",
        "من القراءات إلى النتائج: عالج قراءات تجربة التكثيف، واعرف مدى الثقة بها، ووفِّق لها علاقة.",
    )
    solvers = lab.SOLVERS
