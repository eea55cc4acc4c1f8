"""The templates, and how they show documents. All text is escaped unless it is `Markup`."""

from collections.abc import Iterable

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from daq.files.text import printable
from daq.language import _, in_sense, local
from daq.reports.document import Block
from daq.reports.paper.elements import Element, NewPage, Signature
from daq.reports.paper.layout import laid_out
from daq.reports.paper.markup import HtmlWriter

_SCREEN = HtmlWriter(sized=False)


def elements_html(elements: Iterable[Element]) -> Markup:
    """Leaves out what only paper has a use for."""
    return Markup(
        _SCREEN.elements(one for one in elements if not isinstance(one, NewPage | Signature))
    )


def blocks_html(blocks: Iterable[Block]) -> Markup:
    return elements_html(laid_out(blocks))


def render(template: str, **values: object) -> Markup:
    return Markup(_TEMPLATES.get_template(template).render(values))


def _shown(value: object) -> object:
    """Without the signs that would turn the text after them round."""
    return value if isinstance(value, Markup) else printable(str(value))


_TEMPLATES = Environment(
    loader=PackageLoader("daq.web"),
    autoescape=True,
    undefined=StrictUndefined,
    finalize=_shown,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
_TEMPLATES.globals.update(_=_, in_sense=in_sense)
_TEMPLATES.filters.update(local=local, blocks=blocks_html, elements=elements_html)
