import re
import unicodedata
from datetime import datetime
from functools import cache
from typing import Any
from zoneinfo import available_timezones

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext_lazy as _

from heatweb.accounts import throttle
from heatweb.accounts.roles import SignedInRequest
from heatweb.courses.models import CODE_LENGTH, Course, Quiz

MOST_ATTEMPTS = 100
YEARS = range(2000, 2101)
JOIN_CODE = "join code"
_PLACE = re.compile("(Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific)/")


def _line_field(label: Any) -> forms.CharField:
    return forms.CharField(label=label, max_length=200, widget=forms.TextInput({"dir": "auto"}))


def count_field(label: Any, most: int, **options: Any) -> forms.IntegerField:
    widget = forms.TextInput({"inputmode": "numeric", "dir": "ltr"})
    return forms.IntegerField(label=label, min_value=1, max_value=most, widget=widget, **options)


@cache
def _time_zones() -> list[tuple[str, str]]:
    return [(name, name.replace("_", " ")) for name in ("UTC", *sorted(filter(_PLACE.match, available_timezones())))]


class CourseForm(forms.ModelForm):  # type: ignore[type-arg]
    name = _line_field(_("Name of the course"))
    time_zone = forms.ChoiceField(
        label=_("Time zone"), choices=_time_zones, help_text=_("Closing dates are set and shown in it.")
    )

    class Meta:
        model = Course
        fields = ("name", "time_zone")

    def clean_name(self) -> str:
        name: str = self.cleaned_data["name"]
        if self.instance.owner.taught_courses.filter(name=name).exclude(pk=self.instance.pk).exists():
            raise ValidationError(_("You already have a course with this name."))
        return name


class QuizForm(forms.ModelForm):  # type: ignore[type-arg]
    """Use it with the course's time zone active."""

    title = _line_field(_("Title of the quiz"))
    closes = forms.DateTimeField(
        label=_("Closing date and time"),
        required=False,
        widget=forms.DateTimeInput({"type": "datetime-local", "dir": "ltr"}, "%Y-%m-%dT%H:%M"),
    )
    attempt_limit = count_field(
        _("Attempts for each student"),
        MOST_ATTEMPTS,
        required=False,
        help_text=_("Leave it empty for no limit. Every attempt has new numbers, and the best one counts."),
    )

    class Meta:
        model = Quiz
        fields = ("title", "closes", "attempt_limit")

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        hint = _("In the course's time zone, %(zone)s. Leave it empty to keep the quiz open.")
        self.fields["closes"].help_text = hint % {"zone": self.instance.course.time_zone}

    def clean_closes(self) -> datetime | None:
        closes: datetime | None = self.cleaned_data["closes"]
        if closes and closes.year not in YEARS:
            raise ValidationError(_("Check the year of the closing date."))
        return closes


class JoinForm(forms.Form):
    code = forms.CharField(
        label=_("Join code"),
        max_length=40,
        help_text=_(
            "Your instructor gives it to you, and will see your name and your answers to the course's quizzes."
        ),
        widget=forms.TextInput({"dir": "ltr", "autocomplete": "off", "autocapitalize": "characters"}),
    )

    def __init__(self, request: SignedInRequest) -> None:
        super().__init__(request.POST if request.method == "POST" else None, initial=request.GET.dict())
        self.request = request

    def clean_code(self) -> Course:
        """Case, spaces, dashes and the script of the digits do not matter."""
        code = "".join(str(unicodedata.digit(each, each)) for each in self.cleaned_data["code"] if each.isalnum())
        if len(code) != CODE_LENGTH:
            raise ValidationError(_("A join code has eight letters and digits."))
        if not throttle.may_guess(self.request, JOIN_CODE):
            raise ValidationError(throttle.TOO_MANY_TRIES)
        course = Course.objects.filter(code=code.upper()).first()
        if not course:
            throttle.count_wrong_guess(self.request, JOIN_CODE)
            raise ValidationError(_("No course has this join code. Check it with your instructor."))
        if course.owner_id == self.request.user.pk:
            raise ValidationError(_("This is the join code of your own course."))
        if not (course.admits or course.students.contains(self.request.user)):
            raise ValidationError(_("This course is closed to new students. Ask your instructor to open it."))
        return course
