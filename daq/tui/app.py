"""The text UI. A screen's code is loaded when it is opened, so that the first comes up quickly."""

from __future__ import annotations

import asyncio
import gc
import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TYPE_CHECKING

from textual import events
from textual.app import App
from textual.binding import Binding
from textual.widgets import Input

from daq.conformity.verdicts import Verdict
from daq.errors import DaqError, ExitCode
from daq.language import thread_initializer
from daq.settings import Settings
from daq.tui.notices import notify_error
from daq.tui.screens.home import Home
from daq.tui.screens.page import Page
from daq.tui.workplace import Workplace

if TYPE_CHECKING:
    from daq.archive.protocol import Cover
    from daq.conformity.temperature import Temperatures
    from daq.tui.screens.protocol import MeasuringWanted
    from daq.tui.screens.report import CustomerReportWanted

_TERMINAL_CHECK_S = 2
_WAIT_S, _MOST_WAITS = 0.01, 300
# Many small collections go unnoticed. The rare large ones that suit a command would be felt.
_COLLECTIONS = (2000, 10, 100)


class GaugeApp(App[None]):
    TITLE = "Gauge DAQ"
    CSS_PATH = "app.tcss"
    ENABLE_COMMAND_PALETTE = False
    # Whatever was taken is already saved, so leaving at once loses nothing.
    BINDINGS = [Binding("ctrl+c", "quit", priority=True)]

    def __init__(
        self,
        settings: Settings,
        *,
        cover: Cover | None = None,
        opening: Callable[[Workplace], Page] | None = None,
        temperatures: Temperatures | None = None,
    ) -> None:
        """Opens at the home screen, or at `opening`."""
        super().__init__()
        self.workplace = Workplace(settings)
        self._opening = opening
        self._failure: DaqError | None = None
        if cover or opening or temperatures:
            self.workplace.open(cover, temperatures)

    def run_to_end(self) -> Verdict | None:
        # Going through all the loaded code for garbage would stall the live digits.
        gc.freeze()
        gc.set_threshold(*_COLLECTIONS)
        self.run()
        if self._failure:
            raise self._failure
        if self.return_code:
            raise DaqError("The text UI stopped on an error. Every reading taken is saved.")
        return self.workplace.verdict

    def on_mount(self) -> None:
        # Textual runs its thread workers in this executor.
        workers = ThreadPoolExecutor(initializer=thread_initializer())
        asyncio.get_running_loop().set_default_executor(workers)
        if not self.is_headless:
            self.set_interval(_TERMINAL_CHECK_S, _end_if_terminal_is_gone)
        self.push_screen(Home(self.workplace))
        if self._opening:
            try:
                self.push_screen(self._opening(self.workplace))
            except DaqError as error:
                self.fail(error)

    async def on_event(self, event: events.Event) -> None:
        """Sends what a cable types to the run, even if a report or the help has been opened."""
        typed = isinstance(event, events.Paste) or (
            isinstance(event, events.Key) and event.is_printable and event.key != "space"
        )
        if isinstance(event, events.Key | events.Paste) and not event.is_forwarded:
            await self._until_field_listens()
        if typed and not event.is_forwarded and not isinstance(self.focused, Input):
            runs = [
                one for one in self.screen_stack if isinstance(one, Page) and one.takes_readings
            ]
            for run in runs[-1:]:
                run.come_forward()
        await super().on_event(event)

    async def _until_field_listens(self) -> None:
        """Holds keys back while a form or a run is opening, since it would drop them."""
        for _wait in range(_MOST_WAITS):
            screen = self.screen_stack[-1] if self.screen_stack else None
            if not screen or screen.focused or screen.AUTO_FOCUS not in ("Input", "ReadingField"):
                return
            await asyncio.sleep(_WAIT_S)

    def on_unmount(self) -> None:
        self.workplace.close()

    def on_home_failed(self, message: Home.Failed) -> None:
        self.fail(message.error)

    def on_measuring_wanted(self, message: MeasuringWanted) -> None:
        from daq.tui.screens.repeat_set_up import RepeatSetUp
        from daq.tui.screens.run_start import resumed

        protocol = message.protocol
        # A second press may arrive after the first has left the protocol's screen.
        if getattr(self.screen, "protocol", None) is not protocol:
            return
        try:
            if protocol.summary.status == "open":
                self.switch_screen(resumed(self.workplace, protocol.summary.id))
            else:
                self.push_screen(RepeatSetUp(self.workplace, protocol))
        except DaqError as error:
            notify_error(self, error)

    def on_customer_report_wanted(self, message: CustomerReportWanted) -> None:
        from daq.tui.screens.customer_report import CustomerReport

        # A second press may arrive after the first has opened it.
        if isinstance(self.screen, CustomerReport):
            return
        try:
            report = CustomerReport(self.workplace, message.batch)
            report.listen_to(message.gauges)
            self.push_screen(report)
        except DaqError as error:
            notify_error(self, error)

    def fail(self, error: DaqError) -> None:
        self._failure = error
        self.exit()


def _end_if_terminal_is_gone() -> None:
    """Where no hang-up signal comes, Textual would spin for ever and keep the gauge's port."""
    if not os.isatty(0):
        # An orderly exit would wait on that terminal. Every reading is already on the disk.
        os._exit(ExitCode.FAULT)
