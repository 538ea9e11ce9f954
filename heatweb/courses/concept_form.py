"""The form in which an instructor writes a multiple-choice question, in either language or both."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from django import forms
from django.conf import settings
from django.http import QueryDict
from django.utils.translation import gettext as _

from heatweb.chapters.registry import chapters
from heatweb.courses.models import OwnConcept
from heatweb.workbench.language import current_language
from heatweb.workbench.templatetags.workbench import say

OPTIONS = range(5)
LANGUAGES = dict(settings.LANGUAGES)


@dataclass(frozen=True)
class Side:
    """The fields of one language."""

    language: str
    name: str
    question: forms.BoundField
    options: list[tuple[forms.BoundField, forms.BoundField]]

    @property
    def in_use(self) -> bool:
        fields = [self.question, *(field for option in self.options for field in option)]
        return self.language == current_language() or any(field.value() or field.errors for field in fields)


class ConceptForm(forms.Form):
    def __init__(self, data: QueryDict | None, own: OwnConcept) -> None:
        super().__init__(data)
        self.own = own
        choices = [(label, say(chapter.title)) for label, chapter in chapters().items()]
        self.fields["chapter"] = forms.ChoiceField(label=_("Chapter"), choices=choices, initial=own.chapter)
        self._add("question", _("Question"), 600, own.question or {})
        stored = dict(enumerate(own.options or []))
        for number in OPTIONS:
            option = stored.get(number, {"text": {}, "why": {}})
            wrong = _("Wrong answer %(number)s") % {"number": number}
            self._add(f"text{number}", wrong if number else _("The right answer"), 200, option["text"])
            self._add(f"why{number}", _("Why it is wrong") if number else _("Why it is right"), 400, option["why"])

    def _add(self, name: str, label: str, longest: int, written: dict[str, str]) -> None:
        for language in LANGUAGES:
            widget = forms.Textarea({"rows": 2, "lang": language, "dir": "rtl" if language == "ar" else "ltr"})
            self.fields[f"{name}_{language}"] = forms.CharField(
                label=label, max_length=longest, required=False, initial=written.get(language), widget=widget
            )

    @property
    def sides(self) -> Iterator[Side]:
        for language in sorted(LANGUAGES, key=lambda each: each != current_language()):
            options = [(self[f"text{number}_{language}"], self[f"why{number}_{language}"]) for number in OPTIONS]
            yield Side(language, LANGUAGES[language], self[f"question_{language}"], options)

    def clean(self) -> dict[str, Any]:
        """A language that is used at all must be complete, so that no student gets a mixture."""
        if self.errors:
            return self.cleaned_data
        numbers = self._numbers
        names = ["question", *(f"{part}{number}" for number in numbers for part in ("text", "why"))]
        used = [language for language in LANGUAGES if any(self._written(name)[language] for name in names)]
        for language in used or [current_language()]:
            texts = {name: self._written(name)[language] for name in names}
            answers = [texts[f"text{number}"] for number in numbers]
            for name, text in texts.items():
                if not text:
                    self.add_error(f"{name}_{language}", _("Fill this in too."))
                elif name.startswith("text") and answers.count(text) > 1:
                    self.add_error(f"{name}_{language}", _("Two answers are the same."))
        return self.cleaned_data

    def save(self) -> OwnConcept:
        self.own.chapter, self.own.question = self.cleaned_data["chapter"], self._written("question")
        self.own.options = [{"text": self._written(f"text{n}"), "why": self._written(f"why{n}")} for n in self._numbers]
        if not self.own.pk:  # The same form may have been sent twice.
            same = (each for each in self.own.owner.concepts.all() if each.question == self.own.question)
            self.own.pk = next((each.pk for each in same if each.options == self.own.options), None)
        self.own.save()
        return self.own

    @property
    def _numbers(self) -> list[int]:
        """The right answer and the wrong ones that have any text, of which there must be one."""
        wrong = [
            n for n in OPTIONS[1:] if any([*self._written(f"text{n}").values(), *self._written(f"why{n}").values()])
        ]
        return [0, *(wrong or [1])]

    def _written(self, name: str) -> dict[str, str]:
        return {language: " ".join(self.cleaned_data.get(f"{name}_{language}", "").split()) for language in LANGUAGES}
