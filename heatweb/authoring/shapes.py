"""Reads a YAML file of a known shape into plain values. A fault names its line."""

import re
from collections.abc import Callable, Collection, Mapping
from typing import Any

import yaml

from heatweb.examples import prose
from solvers.core.refusal import Fault, Refusal
from solvers.core.text import Text, listed

DEEPEST = 10
MOST_VALUES = 200_000

AT_LINE = Text("Line {line}", "السطر {line}")
NOT_UNICODE = Text(
    "The file is not text in UTF-8. Save it with that encoding.",
    "الملف ليس نصًا بترميز `UTF-8`. احفظه بهذا الترميز.",
)
NOT_YAML = Text(
    "This is not valid YAML. Check the indentation, which takes spaces, and the quotation marks.",
    "هذه ليست صيغة `YAML` صحيحة. راجع الإزاحة، وتكون بالمسافات، وعلامات الاقتباس.",
)
EMPTY = Text("The file is empty.", "الملف فارغ.")
ALIAS = Text("Aliases are not accepted. Write the value out.", "الإحالات غير مقبولة. اكتب القيمة كاملة.")
TOO_INTRICATE = Text("The file is nested too deeply or has too many values.", "تداخل الملف أو عدد قيمه يتجاوز الحد.")
NOT_TEXT = Text("A text of at most {most} characters is needed here.", "المطلوب هنا نص لا يزيد عدد أحرفه على {most}.")
NOT_VALID = Text("{value} is not accepted here.", "القيمة {value} غير مقبولة هنا.")
NOT_A_LIST = Text(
    "A list of {least} to {most} items is needed here.", "المطلوب هنا قائمة عدد عناصرها من {least} إلى {most}."
)
NOT_A_MAPPING = Text("Keys and values are needed here.", "المطلوب هنا مفاتيح وقيم.")
REPEATED_KEY = Text("The key {key} appears twice.", "المفتاح {key} مكرر.")
UNKNOWN_KEY = Text("The key {key} is not one of these: {keys}.", "المفتاح {key} ليس من هذه المفاتيح: {keys}.")
MISSING_KEY = Text("The key {key} is missing.", "المفتاح {key} غير موجود.")

Shape = Callable[[yaml.Node], Any]
_LOADER = yaml.CSafeLoader if yaml.__with_libyaml__ else yaml.SafeLoader


def refusal_at(place: Any, cause: Text) -> Refusal:
    return Refusal(Fault(cause, label=AT_LINE.fill(line=str(place.start_mark.line + 1))))


def parse(content: bytes) -> yaml.Node:
    """The file's tree. No object is ever constructed from it, whatever its tags say."""
    try:
        depth = 0
        for count, event in enumerate(yaml.parse(content, _LOADER)):
            depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
            if isinstance(event, yaml.AliasEvent):
                raise refusal_at(event, ALIAS)
            if depth > DEEPEST or count > MOST_VALUES:
                raise refusal_at(event, TOO_INTRICATE)
        root: yaml.Node | None = yaml.compose(content, _LOADER)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise Refusal(Fault(NOT_YAML, label=AT_LINE.fill(line=str(line)))) from None
    except yaml.YAMLError:
        raise Refusal(Fault(NOT_UNICODE)) from None
    if root is None:
        raise Refusal(Fault(EMPTY))
    return root


def text(most: int, pattern: str = "(?s).*") -> Shape:
    def read(node: yaml.Node) -> str:
        if not isinstance(node, yaml.ScalarNode) or len(node.value) > most:
            raise refusal_at(node, NOT_TEXT.fill(most=str(most)))
        value = "" if node.tag.endswith(":null") else prose.tidy(node.value)
        if not re.fullmatch(pattern, value):
            raise refusal_at(node, NOT_VALID.fill(value=f"“{value[:60]}”"))
        return value

    return read


def one_of(words: Collection[str]) -> Shape:
    return text(100, "|".join(map(re.escape, words)))


def flag(node: yaml.Node) -> bool:
    return bool(text(5, "(?i)true|false")(node).lower() == "true")


def items(shape: Shape, least: int, most: int) -> Shape:
    def read(node: yaml.Node) -> list[Any]:
        if not (isinstance(node, yaml.SequenceNode) and least <= len(node.value) <= most):
            raise refusal_at(node, NOT_A_LIST.fill(least=str(least), most=str(most)))
        return [shape(each) for each in node.value]

    return read


def pairs(node: yaml.Node) -> dict[str, yaml.Node]:
    if not isinstance(node, yaml.MappingNode):
        raise refusal_at(node, NOT_A_MAPPING)
    found = {}
    for key, value in node.value:
        if (name := text(60, r"\w+")(key)) in found:
            raise refusal_at(key, REPEATED_KEY.fill(key=name))
        found[name] = value
    return found


def mapping(shape: Shape) -> Shape:
    return lambda node: {key: shape(value) for key, value in pairs(node).items()}


def record(required: Mapping[str, Shape], optional: Mapping[str, Shape], ignored: Collection[str] = ()) -> Shape:
    shapes = {**required, **optional}

    def read(node: yaml.Node) -> dict[str, Any]:
        found = {key: value for key, value in pairs(node).items() if key not in ignored}
        for key in (key for key in found if key not in shapes):
            raise refusal_at(found[key], UNKNOWN_KEY.fill(key=key, keys=listed(*shapes)))
        for key in (key for key in required if key not in found):
            raise refusal_at(node, MISSING_KEY.fill(key=key))
        return {key: shapes[key](value) for key, value in found.items()}

    return read
