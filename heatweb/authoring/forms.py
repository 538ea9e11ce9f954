"""The editor of an example."""

import secrets
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from django import forms
from django.contrib.auth.models import User
from django.db.models import F
from django.http import QueryDict
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from heatweb.authoring import givens, results
from heatweb.authoring.drafts import LANGUAGES
from heatweb.authoring.preview import Preview
from heatweb.examples import prose
from heatweb.examples.models import ASKED, CONTENT, Audience, Example
from heatweb.workbench.language import current_language
from heatweb.workbench.templatetags.workbench import say
from solvers.core.refusal import Refusal
from solvers.core.text import Language, Text

TEXTS = {"title": _("Title"), "statement": _("Statement"), "commentary": _("Commentary, shown after the answers")}
NOT_IN_THIS_CASE = Text(
    "The case that you chose has no use for “{label}”. To publish that case, start from the solver’s own form.",
    "الحالة التي اخترتها لا تستخدم «{label}». لنشر هذه الحالة ابدأ من نموذج الحاسبة نفسها.",
)
NO_SUCH_GIVEN = Text(
    "There is no given called {name}. Each given’s placeholder is beside it, under “Givens”.",
    "لا يوجد معطى باسم {name}. تجد اسم كل معطى بجانبه في قسم «المعطيات».",
)


class WrittenField(forms.CharField):
    def __init__(self, part: str, language: Language, initial: str) -> None:
        attributes = {"lang": language, "dir": "rtl" if language == "ar" else "ltr"}
        rows = {"title": 0, "statement": 9, "commentary": 3}[part]
        super().__init__(
            label=TEXTS[part],
            initial=initial,
            required=False,
            max_length=prose.LONGEST_TEXT if rows else prose.LONGEST_TITLE,
            widget=forms.Textarea({**attributes, "rows": rows}) if rows else forms.TextInput(attributes),
        )
        # The browser would cut a pasted text short without a word.
        del self.widget.attrs["maxlength"]

    def to_python(self, value: Any) -> str:
        text = prose.tidy(super().to_python(value) or "")
        return text if isinstance(self.widget, forms.Textarea) else " ".join(text.split())


@dataclass(frozen=True)
class GivenRow:
    name: str
    label: Text
    unit: str
    fields: list[forms.BoundField]
    range: list[str] | None
    """What practice draws from, with the form as it stands."""


class Editor(forms.Form):
    """`action` is "publish" or "draft". Anything else only asks for a preview."""

    version = forms.IntegerField(widget=forms.HiddenInput, min_value=1, max_value=2**31 - 2)
    opening = forms.CharField(widget=forms.HiddenInput, required=False)
    """Names this opening of the editor, so that sending a new example twice saves it once."""
    asked = forms.MultipleChoiceField(
        label=_("Results asked for"),
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": _("Ask for at least one result.")},
    )
    audience = forms.ChoiceField(label=_("Publish for"), widget=forms.RadioSelect, required=False)

    def __init__(self, example: Example, author: User, data: QueryDict | None = None) -> None:
        super().__init__(data)
        self.example, self.author = example, author
        self.action = data.get("action", "") if data else ""
        self.stated = example.problem.solve()
        for part in TEXTS:
            for language in LANGUAGES:
                self.fields[f"{part}_{language}"] = WrittenField(part, language, getattr(example, part).get(language))
        for record in example.givens:
            self.fields |= givens.fields_for(record, example.problem)
        self._offer("asked", [(name, say(label)) for name, (label, _) in results.on_offer(self.stated).items()])
        courses = [(str(course.pk), course.name) for course in author.taught_courses.all()]
        self._offer("audience", [(Audience.EVERYONE.value, Audience.EVERYONE.label), *courses])
        for_a_course = example.course_id or example.audience == Audience.COURSE
        self.initial = {
            "version": example.version,
            "opening": (data.get("opening") if data else "") or secrets.token_hex(8),
            "asked": [answer["name"] for answer in example.answers],
            "audience": str(example.course_id) if for_a_course else Audience.EVERYONE.value,
        }
        self.preview: Preview | None = None
        """The example as the form has it, if that can be solved."""
        if not self.is_bound:
            self._try(self.initial["asked"], {})

    def _offer(self, name: str, choices: list[tuple[str, Any]]) -> None:
        field = self.fields[name]
        assert isinstance(field, forms.ChoiceField)
        field.choices = choices

    def clean(self) -> None:
        data = self.cleaned_data
        written = {part: {each: data[key] for each in LANGUAGES if data.get(key := f"{part}_{each}")} for part in TEXTS}
        for part in ("title", "statement"):
            if not written[part] and not any(self.has_error(f"{part}_{each}") for each in LANGUAGES):
                self.add_error(f"{part}_{current_language()}", gettext("Write this in at least one language."))
        records = list(self._given_records())
        if "asked" in data and len(records) == len(self.example.givens):
            self._try(data["asked"], {**written, "givens": records})
        if self.action != "draft":
            self._check_for_students()

    def _given_records(self) -> Iterator[dict[str, Any]]:
        for record in self.example.givens:
            try:
                if not any(self.has_error(f"{part}-{record['name']}") for part in ("given", "low", "high")):
                    yield givens.edited(record, self.example.problem, self.cleaned_data)
            except Refusal as refusal:
                self._refuse(refusal)

    def _try(self, asked: list[str], changes: dict[str, Any]) -> None:
        asking = results.asking_for(asked, self.example, self.stated)
        try:
            self.preview = Preview(Example(**self.example.snapshot | changes | asking))
        except Refusal as refusal:
            self._refuse(refusal, prefix="given-")
        except KeyError as unused:  # Only a changed choice can leave a given that feeds nothing.
            self.add_error(None, say(NOT_IN_THIS_CASE.fill(label=self.example.given_labels[unused.args[0]])))

    def _refuse(self, refusal: Refusal, prefix: str = "") -> None:
        for fault in refusal.faults:
            field = prefix + fault.field
            self.add_error(field if field in self.fields else None, say(fault.message))

    def _check_for_students(self) -> None:
        """A draft may have these faults."""
        known = {ASKED, *self.example.problem.entries}
        for field in (f"{part}_{each}" for part in ("statement", "commentary") for each in LANGUAGES):
            for name in sorted(prose.placeholders(self.cleaned_data.get(field, "")) - known)[:5]:
                self.add_error(field, say(NO_SUCH_GIVEN.fill(name=f"{{{name}}}")))
        if self.cleaned_data.get("audience") == "":
            self.add_error("audience", gettext("Choose who will see the example."))
        if self.preview and not self.preview.ranges_work(tries=3 if self.action == "publish" else 1):
            message = gettext(
                "No question can be drawn from your ranges: the numbers cannot be solved, or they change the method "
                "or bring a new warning. Move the ranges closer to the stated values."
            )
            self.add_error(None, message)

    def save(self) -> bool:
        """False, with nothing stored, if someone else has saved since this form was opened."""
        assert self.preview
        values = {name: getattr(self.preview.example, name) for name in CONTENT} | self._audience()
        if self.example.owner_id is None:
            Example.objects.get_or_create(id=self.example.id, owner=self.author, defaults=values)
            return True
        unchanged = Example.objects.filter(id=self.example.id, version=self.cleaned_data["version"])
        return bool(unchanged.update(version=F("version") + 1, **values))

    def _audience(self) -> dict[str, Any]:
        chosen = self.cleaned_data["audience"]
        course = int(chosen) if chosen.isdigit() else None
        audience = Audience.COURSE if course else Audience.EVERYONE
        return {"audience": audience if self.action == "publish" else Audience.DRAFT, "course_id": course}

    @property
    def languages(self) -> list[tuple[Language, list[forms.BoundField]]]:
        """The text fields, those of the page's language first."""
        ordered = sorted(LANGUAGES, key=lambda each: each != current_language())
        return [(each, [self[f"{part}_{each}"] for part in TEXTS]) for each in ordered]

    @property
    def rows(self) -> list[GivenRow]:
        numbers = self.example.problem.givens
        return [
            GivenRow(
                name,
                label,
                numbers[name].number.quantity.kind.listed.symbol if name in numbers else "",
                [field for field in self if field.name.partition("-")[2] == name],
                self.preview.ranges.get(name) if self.preview else None,
            )
            for name, label in self.example.given_labels.items()
        ]
