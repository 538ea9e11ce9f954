import re
import unicodedata
from typing import Any

from django import forms
from django.contrib.auth import authenticate, password_validation
from django.contrib.auth.forms import AuthenticationForm, UsernameField
from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from heatweb.accounts.throttle import TOO_MANY_TRIES

NAME_TAKEN = _("Someone already has this name. Choose another.")
# Arabic vowel marks, the tatweel and direction marks: nobody types them the same way twice.
_UNSEEN = re.compile("[\u064b-\u0652\u0640\u061c\u200b-\u200f\u202a-\u202e\u2066-\u2069]")


class NameField(UsernameField):
    """Unlike Django's, a name may have spaces."""

    def __init__(self, **options: Any) -> None:
        super().__init__(label=_("Name"), max_length=60, **options)
        self.widget.attrs["dir"] = "auto"

    def to_python(self, value: Any) -> str:
        name = " ".join(_UNSEEN.sub("", super().to_python(value) or "").split())
        if not re.fullmatch(r"[\w .@+'-]*", unicodedata.normalize("NFKC", name)):
            raise ValidationError(_("A name may have only letters, digits, spaces and these signs: . @ + - _"))
        return name


def _password_field(label: Any, autocomplete: str, **options: Any) -> forms.CharField:
    widget = forms.PasswordInput({"autocomplete": autocomplete})
    return forms.CharField(label=label, strip=False, widget=widget, **options)


class SignInForm(AuthenticationForm):
    username = NameField()

    def clean_username(self) -> str:
        """The name as it is stored, whatever capitals were typed."""
        typed: str = self.cleaned_data["username"]
        stored = list(User.objects.filter(username__iexact=typed).values_list("username", flat=True))
        return stored[0] if len(stored) == 1 else typed

    def get_invalid_login_error(self) -> ValidationError:
        return ValidationError(_why_not(self.request, _("The name or the password is wrong.")))


class SignUpForm(forms.Form):
    username = NameField(help_text=_("In Arabic or English. The instructor of a course that you join will see it."))
    password1 = _password_field(
        _("Password"), "new-password", help_text=_("At least 8 characters. Keep it safe: no e-mail can recover it.")
    )
    password2 = _password_field(_("Password again"), "new-password")

    def clean_username(self) -> str:
        name: str = self.cleaned_data["username"]
        if User.objects.filter(username__iexact=name).exists():
            raise ValidationError(NAME_TAKEN)
        return name

    def clean_password1(self) -> str:
        password: str = self.cleaned_data["password1"]
        password_validation.validate_password(password, User(username=self.cleaned_data.get("username", "")))
        return password

    def clean_password2(self) -> None:
        if self.cleaned_data["password2"] != self.data.get("password1"):
            raise ValidationError(_("The two passwords differ."))

    def save(self) -> User | None:
        """The new user, or None if the form has errors."""
        if not self.is_valid():
            return None
        user = User(username=self.cleaned_data["username"])
        user.set_password(self.cleaned_data["password1"])
        try:
            with transaction.atomic():
                user.save()
        except IntegrityError:  # The same form was sent twice at once.
            self.add_error("username", NAME_TAKEN)
            return None
        return user


class DeleteAccountForm(forms.Form):
    password = _password_field(_("Password"), "current-password")

    def __init__(self, request: HttpRequest) -> None:
        super().__init__(request.POST if request.method == "POST" else None)
        self.request = request

    def clean_password(self) -> None:
        name = self.request.user.get_username()
        if not authenticate(self.request, username=name, password=self.cleaned_data["password"]):
            raise ValidationError(_why_not(self.request, _("The password is wrong.")))


def _why_not(request: HttpRequest | None, otherwise: Any) -> Any:
    return TOO_MANY_TRIES if getattr(request, "axes_locked_out", False) else otherwise
