from heatweb.chapters import registry
from solvers import mass_transfer
from solvers.core.text import Text


class MassTransferChapter(registry.Chapter):
    name = "heatweb.chapters.mass_transfer"
    title = Text("Mass transfer", "انتقال الكتلة")
    summary = Text(
        "How fast one substance moves through another: diffusion, evaporation and moist air. "
        "Ask first whether the second gas diffuses back, stands still or flows past.",
        "ما سرعة انتقال مادة خلال أخرى؟ الانتشار والتبخر والهواء الرطب. "
        "اسأل أولًا: هل ينتشر الغاز الثاني في الاتجاه المضاد، أم هو ساكن، أم يسري فوق السطح؟",
    )
    solvers = mass_transfer.SOLVERS
