"""Any document, to be scrolled and exported."""

from collections.abc import Sequence

from textual import events
from textual.app import ComposeResult
from textual.containers import VerticalScroll

from daq.bench.instruments import Connection
from daq.bench.live_feed import LiveFeed, Press, Signal
from daq.language import _
from daq.reports.document import Document
from daq.reports.lines import Line
from daq.reports.terminal import document_lines
from daq.tui.screens.export_dialog import document_form
from daq.tui.screens.page import Key, Page
from daq.tui.widgets.lines import Lines
from daq.tui.workplace import Workplace

_WIDEST = 100
_LONGEST_VALUE = 20


class ReportView(Page):
    BINDINGS = [("f3", "export")]

    def __init__(self, workplace: Workplace, document: Document) -> None:
        super().__init__(workplace)
        self.document = document
        self._gauges: Sequence[Connection] = ()
        self._feed: LiveFeed | None = None
        self._typed = ""

    def heading(self) -> tuple[object, object]:
        return self.document.title, ""

    def keys(self) -> Sequence[Key]:
        return [("F3", _("export")), ("Esc", _("back")), ("↑↓ PgUp PgDn", _("scroll"))]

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
            self.refuse_stray(self._typed[-_LONGEST_VALUE:])

    def show(self, document: Document) -> None:
        self.document = document
        self.query_one("#document", Lines).show(self._draw_document)

    def _hear_stray(self, gauge: Connection, signal: Signal) -> None:
        if isinstance(signal, Press):
            self.call_later(self.refuse_stray, signal.reading)

    def _draw_document(self, width: int) -> list[Line]:
        return document_lines(self.document, min(width, _WIDEST))

    def action_export(self) -> None:
        self.app.push_screen(document_form(self.workplace, self.document))
