"""Any document, to be scrolled and exported."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from textual import events
from textual.app import ComposeResult
from textual.containers import VerticalScroll
from textual.message import Message
from textual.timer import Timer

from daq.bench.instruments import Connection
from daq.bench.live_feed import LiveFeed
from daq.bench.signals import Press, Signal
from daq.language import _
from daq.reports.document import Document
from daq.reports.lines import Line
from daq.reports.terminal import document_lines
from daq.tui.screens.export_dialogs import document_form
from daq.tui.screens.page import Key, Page
from daq.tui.widgets.lines import Lines
from daq.tui.workplace import Workplace

_WIDEST = 100
_END_OF_TYPING_S = 0.15
_LONGEST_VALUE = 20


@dataclass
class CustomerReportWanted(Message):
    """Asks the app to open the customer's report. Importing it here would be circular."""

    batch: str
    gauges: Sequence[Connection]


class ReportView(Page):
    BINDINGS = [("f3", "export"), ("f6", "for_customer")]

    def __init__(self, workplace: Workplace, document: Document, batch: str = "") -> None:
        """With the name of the `batch` that it is about, it leads to the customer's report."""
        super().__init__(workplace)
        self.document, self._batch = document, batch
        self._gauges: Sequence[Connection] = ()
        self._feed: LiveFeed | None = None
        self._typed = ""
        self._stray_timer: Timer | None = None

    def heading(self) -> tuple[object, object]:
        return self.document.title, ""

    def keys(self) -> Sequence[Key]:
        customer = [("F6", _("report for the customer"))] * bool(self._batch)
        return [("F3", _("export")), *customer, ("Esc", _("back")), ("↑↓ PgUp PgDn", _("scroll"))]

    def body(self) -> ComposeResult:
        with VerticalScroll():
            yield Lines(self._draw_document, id="document")

    def listen_to(self, gauges: Sequence[Connection]) -> None:
        """Goes on hearing the gauges of a run that has just ended, to refuse what they send."""
        self._gauges = gauges

    def on_screen_resume(self) -> None:
        if self._gauges:
            self._feed = LiveFeed(self._hear_stray)
            self._feed.switch_to(None, self._gauges)
            self.run_worker(self._feed.run, thread=True)

    def on_screen_suspend(self) -> None:
        # The next screen may start a run, which needs the ports.
        if self._feed:
            self._feed.stop()

    def on_unmount(self) -> None:
        self.on_screen_suspend()

    def on_key(self, event: events.Key) -> None:
        # A cable in keyboard mode may still be sending parts after the run has ended.
        self._typed = self._typed + str(event.character) if event.is_printable else ""
        if any(map(str.isdigit, self._typed)):
            if self._stray_timer:
                self._stray_timer.stop()
            refuse = partial(self.refuse_stray, self._typed[-_LONGEST_VALUE:])
            self._stray_timer = self.set_timer(_END_OF_TYPING_S, refuse)

    def show(self, document: Document) -> None:
        self.document = document
        self.query_one("#document", Lines).show(self._draw_document)

    def _hear_stray(self, gauge: Connection, signal: Signal) -> None:
        if isinstance(signal, Press):
            self.call_later(self.refuse_stray, signal.reading)

    def document_for(self, width: int) -> Document:
        return self.document

    def _draw_document(self, width: int) -> list[Line]:
        width = min(width, _WIDEST)
        return document_lines(self.document_for(width), width)

    def action_for_customer(self) -> None:
        if self._batch:
            self.post_message(CustomerReportWanted(self._batch, self._gauges))

    def action_export(self) -> None:
        self.app.push_screen(document_form(self.workplace, self.document))
