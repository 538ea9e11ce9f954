"""The admin makes instructors and resets passwords."""

from django.contrib import admin
from django.contrib.auth import admin as auth
from django.contrib.auth.models import User
from django.db.models import Exists, OuterRef, QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from heatweb.accounts.forms import SignInForm
from heatweb.accounts.roles import INSTRUCTORS, is_relied_on, make_instructor

admin.site.site_header = admin.site.site_title = "heatweb"
admin.site.login_form = SignInForm
admin.site.unregister(User)


@admin.register(User)
class UserAdmin(auth.UserAdmin):  # type: ignore[type-arg]
    list_display = ("username", "instructor", "is_active", "is_superuser", "last_login")
    actions = ("make_instructors",)

    def get_queryset(self, request: HttpRequest) -> QuerySet[User]:
        instructors = User.objects.filter(pk=OuterRef("pk"), groups__name=INSTRUCTORS)
        users: QuerySet[User] = super().get_queryset(request)
        return users.annotate(instructor=Exists(instructors))

    def get_readonly_fields(self, request: HttpRequest, obj: User | None = None) -> tuple[str, ...]:
        """Django's own check would refuse to save a user whose name has a space."""
        return ("username",) if obj else ()

    def has_delete_permission(self, request: HttpRequest, obj: User | None = None) -> bool:
        return super().has_delete_permission(request, obj) and not (obj and is_relied_on(obj))

    @admin.display(boolean=True, description=_("Instructor"))
    def instructor(self, user: User) -> bool:
        return bool(vars(user)["instructor"])

    @admin.action(description=_("Make the selected users instructors"), permissions=["change"])
    def make_instructors(self, request: HttpRequest, users: QuerySet[User]) -> None:
        for user in users:
            make_instructor(user)
        self.message_user(request, _("They are instructors now."))
