"""Wording that the forms of several chapters share."""

from solvers.core.text import Text

QUESTION = Text("Question", "السؤال")
FIND_LABEL = Text("Find", "المطلوب")
SHAPE_LABEL = Text("Shape", "الشكل")
METHOD_LABEL = Text("Method", "طريقة الحل")
GIVEN_AS_LABEL = Text("The problem gives", "المعطى في المسألة")
DIMENSIONS = Text("Dimensions", "الأبعاد")
TEMPERATURES = Text("Temperatures", "درجات الحرارة")
FLUID = Text("Fluid", "المائع")
FLOW = Text("Flow", "السريان")
EXTRAPOLATED = Text("The result is extrapolated, so it is less certain.", "النتيجة مستقرأة خارج المدى، فهي أقل دقة.")
AT_THE_SURFACE = Text("At the surface", "عند السطح")
BOUNDARY_LABEL = Text("Surface condition", "الشرط عند السطح")
