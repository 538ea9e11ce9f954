"""Parts of a page that are rendered once. Most of a form is the same for everyone, and templates are slow."""

from dataclasses import dataclass, field

from django.template.base import FilterExpression, Node, NodeList, Parser, Token
from django.template.context import Context

from heatweb.workbench.language import current_language

MOST_VERSIONS = 4096
"""Of one part. A part that has more begins again."""


def remembered(parser: Parser, token: Token) -> Node:
    """`{% remembered a b %}…{% endremembered %}` is rendered once for each language and each `a` and `b`.

    These must decide all of it, and be declarations or plain settings: never what a user typed.
    """
    deciders = [parser.compile_filter(each) for each in token.split_contents()[1:]]
    part = parser.parse(("endremembered",))
    parser.delete_first_token()
    return _Remembered(part, deciders)


@dataclass(eq=False)
class _Remembered(Node):
    nodelist: NodeList
    deciders: list[FilterExpression]
    versions: dict[tuple[object, ...], str] = field(default_factory=dict)

    def render(self, context: Context) -> str:
        key = (current_language(), *(each.resolve(context) for each in self.deciders))
        if (html := self.versions.get(key)) is None:
            if len(self.versions) >= MOST_VERSIONS:
                self.versions.clear()
            html = self.versions[key] = self.nodelist.render(context)
        return html
