"""Cut STIX Two Math down to the characters that the site's formulas and headings use.

python -m tools.subset_maths_font stix-two-math-latin-400-normal.woff2

The input comes from the npm package @fontsource/stix-two-math.
"""

import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

OUTPUT = Path(__file__).resolve().parent.parent / "static/fonts/stix-two-math-subset.woff2"

RANGES = {
    "ASCII": (0x20, 0x7E),
    "Greek capitals": (0x391, 0x3A9),
    "Greek small letters": (0x3B1, 0x3C9),
    "italic Latin": (0x1D434, 0x1D467),
    "italic Greek and ∂": (0x1D6FC, 0x1D71B),
}
SIGNS = "\xa0°·×±²³¹⁰⁴⁵⁶⁷⁸⁹⁻−–’“”′″…ℎℓ∂∑∫√∞≈≤≥≪→⇒∝¯˙𝛥‴‾―≠≫∇∼≡⋅⋯ϕϑ∣‖÷½⟹←↔"


def main(source: str) -> None:
    font = TTFont(source)
    subsetter = subset.Subsetter(subset.Options(layout_features=["kern"], hinting=False, name_IDs=["*"]))
    subsetter.populate(unicodes=[code for low, high in RANGES.values() for code in range(low, high + 1)], text=SIGNS)
    subsetter.subset(font)
    font.save(OUTPUT)


if __name__ == "__main__":
    main(sys.argv[1])
