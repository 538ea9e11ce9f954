"""The log-mean of the temperature differences at the two ends of a tube or an exchanger.

It is the true mean difference wherever the coefficient and the specific heats are constant.

>>> from solvers.core.algebra.expressions import Constant
>>> log_mean(Worksheet({}), Constant(55), Constant(13), lesson="").measure
29.12 K
>>> log_mean(Worksheet({}), Constant(100), Constant(100), lesson="").measure
100 K
"""

import math
from dataclasses import replace

from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.algebra.functions import ln
from solvers.core.quantities import kinds
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet

LMTD = Quantity(
    "lmtd",
    "ΔT_lm",
    kinds.TEMPERATURE_DIFFERENCE,
    Text("Log-mean temperature difference", "متوسط فرق درجة الحرارة اللوغاريثمي"),
)

NEARLY_EQUAL = 1e-5
"""Closer than this, the arithmetic mean is right to eleven figures, which is more than the quotient keeps."""

WHY_LOG_MEAN = Why(
    "The temperature difference changes exponentially along the surface, so its mean is the log-mean of the two ends.",
    "يتغير فرق درجة الحرارة أسيًا على امتداد السطح، فمتوسطه هو المتوسط اللوغاريثمي للفرقين عند الطرفين.",
)
WHY_LIMIT = Why(
    "The two end differences are equal, or so nearly equal that the log-mean formula would divide zero by zero. "
    "Its limit is their ordinary mean.",
    "الفرقان عند الطرفين متساويان أو يكادان، فتؤول صيغة المتوسط اللوغاريثمي إلى قسمة صفر على صفر. "
    "ونهايتها هي متوسطهما الحسابي.",
)


def log_mean(sheet: Worksheet, first: Expr, second: Expr, *, lesson: str, quantity: Quantity = LMTD) -> Variable:
    """The two differences must have the same sign, which the mean keeps. One may be zero only if both are."""
    if math.isclose(first.value, second.value, rel_tol=NEARLY_EQUAL):
        return sheet.step(quantity, (first + second) / 2, replace(WHY_LIMIT, lesson=lesson))
    return sheet.step(quantity, (first - second) / ln(first / second), replace(WHY_LOG_MEAN, lesson=lesson))
