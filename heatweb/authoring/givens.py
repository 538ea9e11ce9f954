"""The editor's fields for one given: its value, and its range for practice."""

from collections.abc import Mapping
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from heatweb.examples import prose
from heatweb.workbench.templatetags.workbench import say
from solvers.core.inputs import Number
from solvers.core.problems.problem import Problem
from solvers.core.quantities.number_grammar import read_number
from solvers.core.refusal import Fault, Refusal
from solvers.core.text import Text

BOTH_ENDS = Text("Give both ends of the range, or neither.", "اكتب طرفي المدى معًا، أو اتركهما فارغين.")
ENDS_IN_ORDER = Text("The range must end higher than it starts.", "يجب أن تكون نهاية المدى أكبر من بدايته.")


def fields_for(record: Mapping[str, Any], problem: Problem) -> dict[str, forms.Field]:
    name = record["name"]
    if word := problem.words.get(name):
        options = [(key, say(label)) for key, label in word.choice.options.items()]
        value = word.choice.read(word.text)
        return {f"given-{name}": forms.ChoiceField(label=_("Value"), choices=options, initial=value)}
    fixed = record.get("range") == "fixed"
    low, high = ("", "") if fixed else record.get("range", ("", ""))
    return {
        f"given-{name}": _entry(_("Value"), record["text"]),
        f"low-{name}": _entry(_("Least"), low),
        f"high-{name}": _entry(_("Greatest"), high),
        f"fixed-{name}": forms.BooleanField(label=_("Keep it fixed"), initial=fixed, required=False),
    }


def _entry(label: Any, initial: str) -> forms.CharField:
    widget = forms.TextInput({"dir": "ltr", "autocomplete": "off", "autocapitalize": "off", "spellcheck": "false"})
    return forms.CharField(label=label, initial=initial, required=False, widget=widget)


def edited(record: Mapping[str, Any], problem: Problem, data: Mapping[str, Any]) -> dict[str, Any]:
    """The given's record with what was typed for it. A Refusal names the form's field."""
    name = record["name"]
    text, *ends = (prose.tidy(data.get(f"{part}-{name}", "")) for part in ("given", "low", "high"))
    changed = {key: value for key, value in record.items() if key != "range"} | {"text": text}
    if name in problem.words:
        return changed
    number = problem.givens[name].number
    _read(number, text, f"given-{name}")
    if data.get(f"fixed-{name}"):
        return changed | {"range": "fixed"}
    return changed | {"range": checked_range(number, text, *ends)} if any(ends) else changed


def checked_range(number: Number, stated: str, low: str, high: str) -> list[str]:
    """A bare end takes the unit of the stated value: from 3 to 5, beside 4 cm, is not metres."""
    if not (low and high):
        raise Refusal(Fault(BOTH_ENDS, f"{'high' if low else 'low'}-{number.name}", number.label))
    unit = read_number(stated)[1]
    low, least = _read(number, low, f"low-{number.name}", unit)
    high, greatest = _read(number, high, f"high-{number.name}", unit)
    if least >= greatest:
        raise Refusal(Fault(ENDS_IN_ORDER, f"high-{number.name}", number.label))
    return [low, high]


def _read(number: Number, entry: str, field: str, unit: str = "") -> tuple[str, float]:
    try:
        entry = f"{entry} {unit}" if unit and not read_number(entry)[1] else entry
        return entry, number.read(entry).si
    except Refusal as refusal:
        raise Refusal(*(Fault(fault.cause, field, number.label) for fault in refusal.faults)) from None
