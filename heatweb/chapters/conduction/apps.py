from heatweb.chapters import registry
from solvers import conduction
from solvers.core.text import Text


class ConductionChapter(registry.Chapter):
    name = "heatweb.chapters.conduction"
    title = Text("Steady conduction", "التوصيل المستقر")
    summary = Text(
        "How much heat crosses a wall or a lagged pipe, and how hot a solid runs when it generates heat. "
        "Where no heat is generated, add the resistances as in an electric circuit.",
        "كم من الحرارة يعبر جدارًا أو أنبوبًا معزولًا؟ وإلى أي درجة يسخن جسم تتولد فيه حرارة؟ "
        "حيث لا يوجد توليد حراري اجمع المقاومات كما في الدائرة الكهربائية.",
    )
    solvers = conduction.SOLVERS
