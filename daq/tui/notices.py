"""How the screens report an error or a finished piece of work."""

from textual.dom import DOMNode

from daq.errors import DaqError
from daq.reports.document import Paragraph
from daq.reports.lines import Span, Style


def notify_error(node: DOMNode, error: DaqError) -> None:
    """Shows the error in a pop-up. It may quote a user's text, which must not be read as markup."""
    node.app.notify(str(error.text), severity="error", markup=False)


def success(text: str) -> Paragraph:
    return Paragraph(text, lead=Span("✓", Style.GOOD))


def refusal(text: str) -> Paragraph:
    return Paragraph(text, Style.BAD, lead=Span("✗", Style.BAD))
