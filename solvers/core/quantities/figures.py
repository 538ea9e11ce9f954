"""Numbers rounded and written for people."""

from decimal import Decimal

RESULT_FIGURES = 4
GIVEN_FIGURES = 6
WHOLE_FIGURES = 10
EXACT_FIGURES = 15

_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def rounded(value: float, figures: int) -> float:
    return float(f"{value:.{figures}g}")


def mantissa_and_exponent(value: float, figures: int) -> tuple[str, int]:
    """The exponent is 0 wherever the number reads well without one."""
    if value == 0:
        return "0", 0
    written = f"{value:.{figures}g}"
    if "e" not in written and abs(float(written)) < 1e6:
        return written, 0
    number = Decimal(written).normalize()
    exponent = 0 if -4 <= number.adjusted() < 6 else number.adjusted()
    return f"{number.scaleb(-exponent):f}", exponent


def superscript(exponent: int) -> str:
    return str(exponent).translate(_SUPERSCRIPTS)


def typeset(value: float, figures: int = RESULT_FIGURES) -> str:
    """As a book prints it: −1.3×10⁻⁵."""
    mantissa, exponent = mantissa_and_exponent(value, figures)
    return mantissa.replace("-", "−") + (f"×10{superscript(exponent)}" if exponent else "")


def typed(value: float, figures: int = EXACT_FIGURES) -> str:
    """As a keyboard types it: -1.3e-5."""
    mantissa, exponent = mantissa_and_exponent(value, figures)
    return mantissa + (f"e{exponent}" if exponent else "")


def percent(share: float) -> str:
    return f"{typeset(100 * share, 3)} %"


def change(rival: float, own: float) -> str:
    """How far a rival method lies from the student's own, with its sign."""
    share = round(rival / own - 1, 3)
    return ("+" if share > 0 else "") + percent(share)
