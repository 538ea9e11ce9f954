from django.contrib import messages
from django.contrib.auth import login, logout
from django.contrib.auth import views as auth
from django.contrib.auth.decorators import login_required
from django.contrib.messages.views import SuccessMessageMixin
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse_lazy
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_http_methods, require_safe

from heatweb.accounts.forms import DeleteAccountForm, SignInForm, SignUpForm
from heatweb.accounts.roles import SignedInRequest, is_relied_on

sign_in = auth.LoginView.as_view(template_name="accounts/login.html", form_class=SignInForm)
sign_out = auth.LogoutView.as_view()


class ChangePassword(SuccessMessageMixin, auth.PasswordChangeView):  # type: ignore[type-arg]
    template_name = "accounts/password.html"
    success_url = reverse_lazy("account")
    success_message = _("Your password has been changed.")


@sensitive_post_parameters()
@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def sign_up(request: HttpRequest) -> HttpResponse:
    form = SignUpForm(request.POST if request.method == "POST" else None)
    onward = request.POST.get("next", request.GET.get("next", ""))
    if not (onward.startswith("/") and url_has_allowed_host_and_scheme(onward, allowed_hosts=None)):
        onward = ""
    if user := form.save():
        login(request, user)
        return redirect(onward or "account")
    return render(request, "accounts/signup.html", {"form": form, "next": onward})


@login_required
@never_cache
@require_safe
def account(request: SignedInRequest) -> HttpResponse:
    return render(request, "accounts/account.html")


@sensitive_post_parameters()
@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def delete_account(request: SignedInRequest) -> HttpResponse:
    user, form = request.user, DeleteAccountForm(request)
    relied_on = is_relied_on(user)
    if not relied_on and form.is_valid():
        logout(request)
        user.delete()
        messages.success(request, _("Your account and all its work have been deleted."))
        return redirect("home")
    return render(request, "accounts/delete.html", {"form": form, "relied_on": relied_on})


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    """The answer to a form without a valid CSRF token."""
    return render(request, "accounts/stale_form.html", status=403)
