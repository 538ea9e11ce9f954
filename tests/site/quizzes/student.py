"""A student at a question's page."""

from heatweb.examples.models import Example
from heatweb.quizzes import asking
from heatweb.quizzes.papers import ConceptPaper, paper_for
from tests.site.pages import Page

BALLS = "transient-ball-bearings"
PRACTICE = f"/en/practice/{BALLS}/?seed=7"


def balls(seed=7):
    """The parts of the ball-bearing question."""
    return asking.key_for(Example.objects.get(id=BALLS), seed).answers


def times(part, factor):
    return f"{part.unit.from_si(part.key.value) * factor:.5g}"


def send(client, address, help="", **answers):
    """Fills in the page's form and sends it, as a browser without JavaScript does."""
    fields = Page(client.get(address)).fields | {f"answer.{name}": entry for name, entry in answers.items()}
    return Page(client.post(address, fields | ({"help": help} if help else {}), follow=True))


def right_answers(question):
    paper = paper_for(question)
    if isinstance(paper, ConceptPaper):
        return {"choice": next(offer.place for offer in paper.offers if offer.right)}
    return {name: part.written for name, part in paper.key.answers.items()}


def wrong_option(question):
    return next(offer for offer in paper_for(question).offers if not offer.right)
