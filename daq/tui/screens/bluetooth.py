"""The choice of a Bluetooth gauge for an instrument."""

from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import partial

from textual.message import Message
from textual.widgets import OptionList

from daq.bench.bluetooth_scan import Nearby, sightings
from daq.bench.instruments import Instrument
from daq.errors import GaugeError
from daq.language import _
from daq.reports.instruments.signals_and_ports import nearby_table
from daq.tui.screens.menu import Item, TableMenu
from daq.tui.screens.page import Key
from daq.tui.screens.probe import Probe
from daq.tui.workplace import Workplace


@dataclass
class Sighted(Message):
    seen: list[Nearby] | GaugeError


class Bluetooth(TableMenu):
    BINDINGS = [("f5", "scan_again")]

    def __init__(self, workplace: Workplace, instrument: Instrument) -> None:
        super().__init__(workplace)
        self._instrument = instrument
        self._seen: list[Nearby] | GaugeError = []
        self._listed: list[Nearby] = []

    def heading(self) -> tuple[object, object]:
        return _("Which Bluetooth gauge?"), self._instrument.title

    def invitation(self) -> str:
        return _("Type a part of its name or address")

    def keys(self) -> Sequence[Key]:
        if isinstance(self._seen, GaugeError):
            return [("F5", _("try again")), ("Esc", _("back"))]
        return [("↑↓", _("choose")), ("Enter", _("connect")), ("Esc", _("back"))]

    def on_mount(self) -> None:
        self.run_worker(self._scan, thread=True)

    def items(self) -> Sequence[Item]:
        if isinstance(self._seen, GaugeError):
            self._listed = []
            raise self._seen
        self._listed = [one for one in self._seen if self.typed.casefold() in one.port.casefold()]
        about = _(
            "Listening. Turn the gauge's Bluetooth on. Gauges of one model have one name: move "
            "yours, and see which display follows."
        )
        self.say(about)
        rows = self.under_header(nearby_table(self._listed))
        return [
            Item(row, partial(self._probe, gauge), about)
            for gauge, row in zip(self._listed, rows, strict=True)
        ]

    def on_sighted(self, sighted: Sighted) -> None:
        if sighted.seen == self._seen:
            return
        options = self.query_one(OptionList)
        # A newcomer must not slip under the cursor as Enter is pressed.
        chosen = None if options.highlighted is None else self._listed[options.highlighted].address
        self._seen = sighted.seen
        self.list_items()
        self.show_keys()
        addresses = [one.address for one in self._listed]
        if chosen in addresses:
            options.highlighted = addresses.index(chosen)

    def action_scan_again(self) -> None:
        if isinstance(self._seen, GaugeError):
            self.on_sighted(Sighted([]))
            self.run_worker(self._scan, thread=True)

    def _scan(self) -> None:
        """Scans until the screen has gone, and takes no more messages."""
        try:
            with closing(sightings()) as seen:
                all(self.post_message(Sighted(nearby)) for nearby in seen)
        except GaugeError as error:
            self.post_message(Sighted(error))

    def _probe(self, gauge: Nearby) -> None:
        self.app.switch_screen(Probe(self.workplace, self._instrument, gauge.port))
