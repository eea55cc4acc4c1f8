"""The choice of a port for an instrument."""

from collections.abc import Sequence
from functools import partial

from daq.bench.discovery import Port, list_ports
from daq.bench.instruments import Instrument
from daq.language import _, join
from daq.reports.instruments.signals_and_ports import ports_table
from daq.tui.screens.bluetooth import Bluetooth
from daq.tui.screens.menu import Item, TableMenu
from daq.tui.screens.page import Key
from daq.tui.screens.probe import Probe
from daq.tui.workplace import Workplace

_LOOK_EVERY_S = 1


class Ports(TableMenu):
    BINDINGS = [("f5", "bluetooth")]

    def __init__(self, workplace: Workplace, instrument: Instrument) -> None:
        super().__init__(workplace)
        self._instrument = instrument
        self._seen = list_ports()

    def heading(self) -> tuple[object, object]:
        return _("Which port?"), self._instrument.title

    def invitation(self) -> str:
        return _("Or type an address: a port, a pyserial URL or a VISA resource")

    def keys(self) -> Sequence[Key]:
        return [
            ("↑↓", _("choose")),
            ("Enter", _("find the gauge")),
            ("F5", "Bluetooth"),
            ("Esc", _("back")),
        ]

    def on_mount(self) -> None:
        self.set_interval(_LOOK_EVERY_S, self._look_again)

    def items(self) -> Sequence[Item]:
        ports, advice = self._seen
        ports = [Port(self.typed)] if self.typed else ports
        about = join(" ", advice) or _(
            "Plug the gauge in now. A cable in keyboard mode needs no port."
        )
        self.say(about)
        rows = self.under_header(ports_table(ports))
        return [
            Item(row, partial(self._probe, port), about)
            for port, row in zip(ports, rows, strict=True)
        ]

    def action_bluetooth(self) -> None:
        if self.is_active:
            self.app.switch_screen(Bluetooth(self.workplace, self._instrument))

    def _look_again(self) -> None:
        if self.is_active and (seen := list_ports()) != self._seen:
            self._seen = seen
            self.list_items()

    def _probe(self, port: Port) -> None:
        self.app.switch_screen(Probe(self.workplace, self._instrument, port.device))
