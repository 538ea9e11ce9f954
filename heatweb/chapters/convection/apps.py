from heatweb.chapters import registry
from solvers import convection
from solvers.core.text import Text


class ConvectionChapter(registry.Chapter):
    name = "heatweb.chapters.convection"
    title = Text("Convection and pipe flow", "الحمل والسريان في الأنابيب")
    summary = Text(
        "What a moving fluid does to a surface: friction, and the heat that it carries away. "
        "Start with the Reynolds number: it tells you which relation you need.",
        "ما يفعله المائع المتحرك بالسطح: الاحتكاك، والحرارة التي يحملها معه. "
        "ابدأ برقم رينولدز، فهو يدلك على العلاقة التي تحتاج إليها.",
    )
    solvers = convection.SOLVERS
