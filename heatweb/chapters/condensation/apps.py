from heatweb.chapters import registry
from solvers import condensation
from solvers.core.text import Text


class CondensationChapter(registry.Chapter):
    name = "heatweb.chapters.condensation"
    title = Text("Condensation", "التكثيف")
    summary = Text(
        "A vapour turns to liquid on a cold surface. "
        "The heat must cross the film of condensate, so the thinner the film, the better the condenser.",
        "يتحول البخار إلى سائل على سطح بارد. ولا بد أن تعبر الحرارة غشاء المتكثف، فكلما رقّ الغشاء كان المكثف أفضل.",
    )
    solvers = condensation.SOLVERS
