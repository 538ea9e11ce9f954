from django import template
from django.contrib.auth.models import User
from django.db.models import QuerySet
from django.urls import reverse

from heatweb.examples.models import Example
from heatweb.workbench.links import Links

register = template.Library()


@register.simple_tag
def examples_of(user: User) -> QuerySet[Example]:
    return user.examples.select_related("course").order_by("-position")


@register.simple_tag
def editor_address(links: Links) -> str:
    return reverse("new-example", args=[links.solver.id], query=dict(links.query))
