import os
import sys
from getpass import getpass
from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser, call_command

from heatweb.accounts.forms import SignUpForm
from heatweb.accounts.roles import make_instructor


class Command(BaseCommand):
    help = "Create an instructor's account. It asks for the password, or reads HEATWEB_PASSWORD."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("name")

    def handle(self, *args: Any, name: str, **options: Any) -> None:
        password, again = _passwords()
        call_command("migrate", interactive=False, verbosity=0)
        form = SignUpForm({"username": name, "password1": password, "password2": again})
        user = form.save()
        if not user:
            raise CommandError(" ".join(f"{field.label}: {error}" for field in form for error in field.errors))
        make_instructor(user)
        self.stdout.write(f"{user.username} is an instructor, and can sign in at /en/accounts/login/")


def _passwords() -> tuple[str, str]:
    if password := os.environ.get("HEATWEB_PASSWORD"):
        return password, password
    if not sys.stdin.isatty():
        raise CommandError("There is no terminal in which to ask for the password. Set HEATWEB_PASSWORD.")
    return getpass("Password: "), getpass("Password again: ")
