from heatweb.chapters import registry
from solvers import cycles
from solvers.core.text import Text


class CyclesChapter(registry.Chapter):
    name = "heatweb.chapters.cycles"
    title = Text("Power cycles and plant cooling", "دورات القدرة وتبريد المحطات")
    summary = Text(
        "How much of its heat an engine turns into work, and how a power plant gets rid of the rest "
        "through its condenser and cooling tower.",
        "كم يحوّل المحرك من حرارته إلى شغل؟ وكيف تتخلص محطة القدرة من الباقي عبر المكثف وبرج التبريد؟",
    )
    solvers = cycles.SOLVERS
