"""The size of a text. Laying one out is slow, and the same few come back in chart after chart."""

from functools import lru_cache

from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path

FAMILY = "DejaVu Sans"


@lru_cache(maxsize=4096)
def extent(text: str, size: float) -> tuple[float, float, float]:
    """Width, height and descent, in points."""
    return text_to_path.get_text_width_height_descent(text, FontProperties(family=FAMILY, size=size), ismath=False)
