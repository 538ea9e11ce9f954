"""The charts' colours, and what each becomes in the dark theme."""

INK, GRID, PAPER, SHADE = "#2b3340", "#e2e0d9", "#fffffe", "#eef2f5"
ACCENT, SECOND, THIRD, FOURTH, GUIDE, MARK = "#0b5c8a", "#3f8a74", "#85649f", "#9a7412", "#767d88", "#c2410c"
IN_THE_DARK = {
    INK: "#d9dee6",
    GRID: "#323a46",
    PAPER: "#1b212b",
    SHADE: "#252d39",
    ACCENT: "#7cc4ee",
    SECOND: "#7fcdb4",
    THIRD: "#c3a6dc",
    FOURTH: "#dcc06e",
    GUIDE: "#98a1ae",
    MARK: "#ffa574",
}
# Curves differ in their dashes too, for readers who cannot tell the colours apart.
PENS = (
    (ACCENT, "-", 2.2),
    (SECOND, "--", 1.7),
    (THIRD, "-.", 1.7),
    (FOURTH, (0, (1, 1)), 2),
    (INK, (0, (7, 2)), 1.4),
    (GUIDE, (0, (4, 1, 1, 1, 1, 1)), 1.7),
)
GUIDE_PENS = ((GUIDE, ":", 1.3), (GUIDE, "--", 1), (GUIDE, "-.", 1))
MARKERS = ((ACCENT, "o"), (SECOND, "s"), (THIRD, "^"), (FOURTH, "D"), (INK, "v"), (GUIDE, "P"))
FLAG = (INK, "x")
FAMILY_PEN = (GUIDE, "-", 0.9)
ESTIMATE_PEN = (ACCENT, (0, (2, 2)), 1.5)
