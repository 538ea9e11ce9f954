"""The number at the start of an entry: Arabic digits, decimal commas, fractions and powers of ten."""

import math
import re
import unicodedata
from decimal import Decimal

from solvers.core.refusal import Fault, Refusal
from solvers.core.text import Text

LONGEST_ENTRY = 100

NOT_A_NUMBER = Text(
    "This is not a readable number. Type one number and, if you like, its unit.",
    "هذا ليس عددًا يمكن قراءته. اكتب عددًا واحدًا، وأتبعه بوحدته إن شئت.",
)
TOO_LONG = Text(
    "This is not a readable number: it is longer than {limit} characters.",
    "هذا ليس عددًا يمكن قراءته، فطوله يزيد على {limit} حرف.",
).fill(limit=str(LONGEST_ENTRY))
TWO_READINGS = Text(
    "This can be read in two ways: {first} or {second}. Which do you mean?",
    "يمكن قراءة هذه القيمة بطريقتين: {first} أو {second}. أيهما تقصد؟",
)

_SAME_SIGN = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑", "-"),
        **dict.fromkeys("º˚", "°"),
        **dict.fromkeys("⋅∙•", "·"),
        **dict.fromkeys("”“″", '"'),
        **dict.fromkeys("’′", "'"),
        **dict.fromkeys("⁄∕", "/"),
        **{"٫": ".", "،": ",", "٪": "%", "ـ": ""},
    }
)
_NUMBER = re.compile(
    r"""(?P<sign>[-+]?)\s*(?:
        (?P<bare_power>10\s*\^\s*(?:[-+]?\d+|\([-+]?\d+\)))
      | (?:(?P<whole>\d+)[\s-]+)?(?P<above>\d+)/(?P<below>\d+)
      | (?P<digits>\d{1,3}(?:[ ٬]\d{3})+(?![\d/])(?:[.,]\d+)? | [.,]?\d(?:[\d.,]*\d)?\.?)
        (?:\s*[eE](?P<exponent>[-+]?\d+)
          |\s*[xX×*·]\s*(?P<power>10\s*(?:\^\s*[-+]?\d+|\^\s*\([-+]?\d+\)|[-+]\d+)))?
    )""",
    re.VERBOSE | re.ASCII,
)
_COMMA_GROUPS = re.compile(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?")
_POINT_GROUPS = re.compile(r"[1-9]\d{0,2}(\.\d{3})+,\d+")
_IN_DOUBT = re.compile(r"[1-9]\d{0,2},(?!000)\d{3}")
_DECIMAL = re.compile(r"\d*[.,]?\d*")


def tidy(text: str) -> str:
    """One spelling for each digit and sign, without direction marks or vowel signs."""
    if not text.isascii():
        text = _plainly_spelled(text)
    return " ".join(text.replace("**", "^").split())


def _plainly_spelled(text: str) -> str:
    text = re.sub("[⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", r"^\g<0>", text)
    text = re.sub("[¼-¾⅐-⅞]", r" \g<0>", text)
    text = unicodedata.normalize("NFKC", text.translate(_SAME_SIGN)).translate(_SAME_SIGN)
    kept = (str(unicodedata.decimal(char, char)) for char in text if unicodedata.category(char) not in ("Cf", "Mn"))
    return "".join(kept)


def read_number(entry: str) -> tuple[float, str]:
    """The number, and the tidied text that follows it."""
    if len(entry) > LONGEST_ENTRY:
        raise Refusal(Fault(TOO_LONG))
    text = tidy(entry)
    if not (match := _NUMBER.match(text)):
        raise Refusal(Fault(NOT_A_NUMBER))
    size = _fraction(match) if match["below"] else _scientific(match)
    return -size if match["sign"] == "-" else size, text[match.end() :].strip()


def _fraction(match: re.Match[str]) -> float:
    if not int(match["below"]):
        raise Refusal(Fault(NOT_A_NUMBER))
    return int(match["whole"] or 0) + int(match["above"]) / int(match["below"])


def _scientific(match: re.Match[str]) -> float:
    power = match["bare_power"] or match["power"]
    exponent = re.sub(r"[\s^()]", "", power[2:]) if power else match["exponent"] or "0"
    mantissa = _without_separators(match) if match["digits"] else "1"
    size = float(f"{mantissa}e{exponent}")
    if not math.isfinite(size) or (size == 0 and Decimal(mantissa) != 0):
        raise Refusal(Fault(NOT_A_NUMBER))
    return size


def _without_separators(match: re.Match[str]) -> str:
    digits = match["digits"]
    if _IN_DOUBT.fullmatch(digits):
        before, after = match.string[: match.start("digits")], match.string[match.end("digits") :]
        first, second = (before + digits.replace(",", mark) + after for mark in (".", ""))
        raise Refusal(Fault(TWO_READINGS.fill(first=first, second=second), readings=(first, second)))
    if _COMMA_GROUPS.fullmatch(digits):
        digits = digits.replace(",", "")
    elif _POINT_GROUPS.fullmatch(digits):
        digits = digits.replace(".", "")
    digits = digits.replace(" ", "").replace("٬", "")
    if not _DECIMAL.fullmatch(digits):
        raise Refusal(Fault(NOT_A_NUMBER))
    return digits.replace(",", ".")
