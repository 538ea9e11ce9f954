from heatweb.chapters import registry
from solvers import exchangers
from solvers.core.text import Text


class ExchangersChapter(registry.Chapter):
    name = "heatweb.chapters.exchangers"
    title = Text("Heat exchangers", "المبادلات الحرارية")
    summary = Text(
        "How large an exchanger must be, and what a given one will do. "
        "If you know an outlet temperature, size it; if you know only the inlets, rate it.",
        "ما الحجم اللازم للمبادل، وما أداء مبادل معلوم؟ "
        "إن عرفت إحدى درجتي الخروج فحدِّد حجمه، وإن لم تعرف إلا درجتي الدخول فاحسب أداءه.",
    )
    solvers = exchangers.SOLVERS
