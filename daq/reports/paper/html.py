"""Documents as one HTML file that needs no other."""

from base64 import b64encode
from collections.abc import Iterable
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from daq.files.text import printable
from daq.language import _, current_language
from daq.reports.document import Document
from daq.reports.drawings import inks
from daq.reports.lines import tied
from daq.reports.paper.figures import picture_of


def write_html(path: Path, documents: Iterable[Document], title: object) -> None:
    templates = Environment(
        loader=FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters |= {
        "text": lambda value: printable(str(value)),
        "tied": lambda text: tied(text, "\u00a0"),
        "kind": lambda block: type(block).__name__,
        "picture": picture_of,
        "base64": lambda data: b64encode(data).decode(),
    }
    page = templates.get_template("page.html").generate(
        documents=documents,
        title=title,
        language=current_language(),
        inks=inks,
        blanks=(_("signature"), _("name"), _("date")),
    )
    with path.open("w", encoding="utf-8") as file:
        file.writelines(page)
