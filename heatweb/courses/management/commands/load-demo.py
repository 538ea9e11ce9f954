from typing import Any

from django.conf import settings
from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.core.management import BaseCommand, CommandError, CommandParser, call_command
from django.urls import reverse
from django.utils import translation

from heatweb.accounts.forms import NameField
from heatweb.accounts.roles import is_instructor
from heatweb.courses import demonstration


class Command(BaseCommand):
    help = "Give an instructor a demonstration course with a simulated class. A new name becomes a new instructor."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("name")
        parser.add_argument("--language", choices=dict(settings.LANGUAGES), default="en")

    def handle(self, *args: Any, name: str, language: str, **options: Any) -> None:
        call_command("prepare")
        try:
            named = User.objects.filter(username__iexact=NameField().clean(name))
        except ValidationError as error:
            raise CommandError(error.messages[0]) from error
        if not named.exists():
            call_command("create-instructor", name, stdout=self.stdout)
        instructor = named[0]
        if not is_instructor(instructor):
            raise CommandError(f"{instructor} is a student. Name an instructor, or give a new name.")
        with translation.override(language):
            course = demonstration.load(instructor)
            address = reverse("teach-course", args=[course.pk])
        self.stdout.write(f"The course is at {address} and its join code is {course.spaced_code}")
