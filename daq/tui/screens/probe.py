"""Finding out what is on a port, and saving it in the catalogue."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import cast

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Vertical
from textual.message import Message

from daq.bench.catalogue_editing import connect_instrument
from daq.bench.discovery import Found, probe
from daq.bench.instruments import Connection, GaugeUnit, Instrument
from daq.bench.readings import Reading
from daq.errors import DaqError, GaugeError, InputError
from daq.language import Text, _
from daq.reports.instruments.signals_and_ports import found_lines
from daq.reports.lines import Style, paragraph
from daq.tui.screens.monitor import Monitor
from daq.tui.screens.page import Key, Page
from daq.tui.widgets.fields import Field, Option, Picker, text_field
from daq.tui.widgets.lines import Lines
from daq.tui.workplace import Workplace


@dataclass
class News(Message):
    told: Text | Found | GaugeError


class _Abandoned(Exception):
    """The screen has been left, so the port is to be let go."""


class Probe(Page):
    AUTO_FOCUS = ""
    BINDINGS = [
        Binding("enter", "go_on", priority=True),
        ("f2", "monitor"),
        ("up", "app.focus_previous"),
        ("down", "app.focus_next"),
    ]

    def __init__(self, workplace: Workplace, instrument: Instrument, address: str) -> None:
        super().__init__(workplace)
        self._instrument, self._address = instrument, address
        self._outcome: Found | GaugeError | None = None
        self._serial = text_field(_("Inventory number"), instrument.serial or "")
        self._units = Picker()
        self._unit = Field(_("Its numbers are in"), self._units)

    def heading(self) -> tuple[object, object]:
        return self._address, self._instrument.title

    def keys(self) -> Sequence[Key]:
        if self._outcome is None:
            return [("Esc", _("back"))]
        enter = _("save") if isinstance(self._outcome, Found) else _("try again")
        return [("Enter", enter), ("F2", _("watch the line")), ("Esc", _("back"))]

    def body(self) -> ComposeResult:
        with Vertical(id="probe"):
            yield Lines(id="finding")
            yield from (self._serial, self._unit)
        yield Lines(id="about")

    def on_mount(self) -> None:
        self._start()

    def on_news(self, news: News) -> None:
        told = news.told
        self._outcome = None if isinstance(told, Text) else told
        self._serial.display = isinstance(told, Found)
        self._unit.display = isinstance(told, Found) and told.unit_unknown
        finding = self.query_one("#finding", Lines)
        if isinstance(told, Found):
            finding.show(lambda width: [*found_lines(told, width), []])
            self._offer_units(told)
            (self._units if told.doubtful_line else self._serial.control).focus()
        elif isinstance(told, Text):
            finding.show(lambda width: paragraph(f"{told} …", width))
        else:
            finding.show(lambda width: paragraph(f"✗ {told.text}", width, Style.BAD))
        self.show_keys()

    def on_picker_changed(self) -> None:
        self.query_one("#about", Lines).show(lambda width: [])

    def action_go_on(self) -> None:
        if isinstance(self._outcome, GaugeError):
            self._start()
        elif self._outcome and self.is_active:
            try:
                self._save(self._outcome)
            except DaqError as error:
                problem = f"✗ {error.text}"
                self.query_one("#about", Lines).show(
                    lambda width: paragraph(problem, width, Style.BAD)
                )

    def action_monitor(self) -> None:
        if isinstance(self._outcome, Found):
            self.app.push_screen(Monitor(self.workplace, self._connection(self._outcome)))
        elif self._outcome:
            self.app.push_screen(
                Monitor(self.workplace, Connection(driver="ascii", port=self._address))
            )

    def _offer_units(self, found: Found) -> None:
        """A unit that is in doubt has no default."""
        names = {"mm": _("millimetres"), "in": _("inches")}
        if found.doubtful_line:
            names = {
                "": _("choose with ← →"),
                "um": _("micrometres"),
                "mil": _("mils (0.001 in)"),
                **names,
            }
        self._units.offer([Option(*one) for one in names.items()], next(iter(names)))

    def _start(self) -> None:
        self.on_news(News(Text(self._address)))
        self.run_worker(self._search, thread=True)

    def _search(self) -> None:
        def tell(told: Text | Found | GaugeError) -> None:
            if not self.post_message(News(told)):
                raise _Abandoned

        with suppress(_Abandoned):
            try:
                tell(probe(self._address, tell))
            except GaugeError as error:
                tell(error)

    def _connection(self, found: Found) -> Connection:
        unit = cast("GaugeUnit | None", self._unit.value or None)
        return found.in_unit(unit) if found.unit_unknown else found.connection

    def _save(self, found: Found) -> None:
        settings = self.workplace.settings
        if found.doubtful_line and not self._unit.value:
            raise InputError("Choose the unit first.")
        if isinstance(found.sample, Reading):
            self._instrument.check_unit(found.sample.unit)
        path = settings.path("instruments")
        connect_instrument(path, self._instrument, self._serial.value, self._connection(found))
        self.app.pop_screen()
