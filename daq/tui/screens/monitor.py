"""The bytes on a gauge's line, beside their meaning."""

from collections import deque
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass

from textual.app import ComposeResult
from textual.message import Message

from daq.bench.instruments import Connection
from daq.bench.monitor import Exchange, exchanges
from daq.bench.naming import driver_name
from daq.errors import GaugeError
from daq.language import _
from daq.reports.instruments.signals_and_ports import exchange_lines
from daq.reports.lines import Line, Style, paragraph
from daq.tui.screens.page import Key, Page
from daq.tui.widgets.lines import Window
from daq.tui.workplace import Workplace

_KEPT_LINES = 200


@dataclass
class Traffic(Message):
    seen: Exchange | GaugeError


class Monitor(Page):
    def __init__(self, workplace: Workplace, connection: Connection) -> None:
        super().__init__(workplace)
        self._connection = connection
        self._seen_lines: deque[Line] = deque(maxlen=_KEPT_LINES)

    def heading(self) -> tuple[object, object]:
        return self._connection.port, driver_name(self._connection.driver)

    def keys(self) -> Sequence[Key]:
        return [("Esc", _("back"))]

    def body(self) -> ComposeResult:
        yield Window()

    def on_mount(self) -> None:
        self.run_worker(self._follow, thread=True)

    def on_traffic(self, traffic: Traffic) -> None:
        seen, width = traffic.seen, self.app.size.width - 1
        if isinstance(seen, GaugeError):
            self._seen_lines.extend(paragraph(f"✗ {seen.text}", width, Style.BAD))
        elif seen:
            self._seen_lines.extend(exchange_lines(seen, width))
        self.query_one(Window).show([], list(self._seen_lines), len(self._seen_lines))

    def _follow(self) -> None:
        """Until the screen has gone, and takes no more messages."""
        try:
            with closing(exchanges(self._connection)) as watched:
                all(self.post_message(Traffic(exchange)) for exchange in watched)
        except GaugeError as error:
            self.post_message(Traffic(error))
