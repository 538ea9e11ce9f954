"""People, and what they do, for the tests of a class."""

from django.contrib.auth.models import User
from django.test import Client

from heatweb.accounts.roles import make_instructor
from heatweb.examples.models import Example
from heatweb.quizzes.models import Sitting
from heatweb.quizzes.papers import paper_for
from tests.site.quizzes.student import right_answers

SPHERE = "transient-copper-sphere"
PLATE = "transient-copper-plate"
CONCEPT = "transient-biot-meaning"
RADIUS_SLIP = "Radius or edge for the characteristic length"


def person(name, *, teaches=False, joins=None):
    """A signed-in client, with its `user`."""
    client = Client()
    client.user = User.objects.create_user(name)
    if teaches:
        make_instructor(client.user)
    if joins:
        joins.students.add(client.user)
    client.force_login(client.user)
    return client


def own_example(owner, **fields):
    written = {"title": {"en": "A private sphere"}, "statement": {"en": "Its diameter is {diameter}."}}
    content = Example.objects.get(id=SPHERE).snapshot | written | {"kind": "instructor", "book": "", "place": {}}
    del content["id"]
    return Example.objects.create(**content | fields, owner=owner.user)


def press_start(client, quiz, number=1):
    return client.post(f"/en/courses/quizzes/{quiz.pk}/start/{number}/", follow=True)


def begin(client, quiz, number=1):
    press_start(client, quiz, number)
    return Sitting.objects.filter(user=client.user).latest("started")


def answer(client, question, **answers):
    """The right answers, unless others are given."""
    typed = answers or right_answers(question)
    client.post(question.get_absolute_url(), {f"answer.{name}": entry for name, entry in typed.items()})


def biot_from_the_radius(question):
    """A sphere's volume over its area is a third of its radius."""
    return f"{3 * paper_for(question).key.answers['biot'].key.value:.4g}"


def finish(client, sitting):
    client.post(sitting.get_absolute_url())
