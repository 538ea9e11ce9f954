"""The notes from which the problems come."""

from solvers.core.text import Text

BOOKS = {
    "A": Text(
        "O. M. Elmardi Suleiman, introductory notes on heat and mass transfer, Nile Valley University (in Arabic).",
        "أسامة محمد المرضي سليمان، مذكرة تمهيدية في انتقال الحرارة والكتلة، جامعة وادي النيل.",
    ),
    "B": Text(
        "O. M. Elmardi Suleiman, heat exchanger problems and solutions, 2020 (in Arabic).",
        "أسامة محمد المرضي سليمان، مسائل وحلول في المبادلات الحرارية، `2020`.",
    ),
    "C": Text(
        "An Arabic heat transfer textbook, chapter 5. Our copy does not name the author.",
        "كتاب عربي في انتقال الحرارة، الفصل الخامس. لا تذكر نسختنا اسم المؤلف.",
    ),
    "D": Text(
        "An Arabic university thesis on condensation. Our copy does not give the full citation.",
        "رسالة جامعية عربية في التكثيف. لا تتضمن نسختنا بياناتها الكاملة.",
    ),
    "E": Text(
        "An Arabic heat transfer textbook, chapter 3. Our copy does not name the author.",
        "كتاب عربي في انتقال الحرارة، الفصل الثالث. لا تذكر نسختنا اسم المؤلف.",
    ),
}
