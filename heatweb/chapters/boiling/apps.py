from heatweb.chapters import registry
from solvers import boiling
from solvers.core.text import Text


class BoilingChapter(registry.Chapter):
    name = "heatweb.chapters.boiling"
    title = Text("Boiling", "الغليان")
    summary = Text(
        "How much heat a hot surface gives to a boiling liquid, and when it burns out. "
        "Start with the boiling curve: it tells you which relation you need.",
        "كم من الحرارة ينقل السطح الساخن إلى سائل يغلي، ومتى يحترق؟ ابدأ بمنحنى الغليان، "
        "فهو يدلك على العلاقة التي تحتاج إليها.",
    )
    solvers = boiling.SOLVERS
