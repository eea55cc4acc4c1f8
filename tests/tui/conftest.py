import asyncio
import io
import time
from contextlib import asynccontextmanager
from functools import partial

import pytest
from msgspec import structs
from textual import events

from daq.archive.protocol import Cover
from daq.reports.protocols.as_json import protocol_json
from daq.settings import load_settings
from daq.tui.app import GaugeApp
from daq.tui.screens.lab_set_up import LabSetUp
from daq.tui.screens.run_start import resumed
from simulator.protocol_sim import plug_in
from tests.tui import headless
from tests.virtual_gauges import showing


class User:
    """Someone at an 80×24 terminal."""

    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app

    @property
    def view(self):
        return self.app.screen.measuring.view()

    @property
    def rows(self):
        return headless.rows_of(self.app.screen) or [" " * 80]

    @property
    def sees(self):
        """The screen as running text. On the run screen, the list of stages comes last."""
        halves = [row.partition("│")[::2] if row[24] == "│" else ("", row) for row in self.rows]
        return " ".join(" ".join(half[side] for side in (1, 0) for half in halves).split())

    async def press(self, *keys):
        for key in keys:
            self.app.post_message(events.Key(key, None))
            await headless.settle(self.pilot)
        await headless.settle(self.pilot)
        headless.forget_rows(self.app.screen)

    async def type(self, text):
        """At a cable's speed, with no wait between keys. A line feed is Enter."""
        for character in text:
            key = (
                events.Key("enter", "\r") if character == "\n" else events.Key(character, character)
            )
            self.app.post_message(key)
        await self.press()

    async def until(self, happened):
        deadline = time.monotonic() + 20
        while not (happened in self.sees if isinstance(happened, str) else happened()):
            assert time.monotonic() < deadline, "\n".join(["", *self.rows])
            await asyncio.sleep(0.025)
        await self.press()

    def protocol(self):
        archive = self.app.workplace.archive
        return archive.load(next(archive.summaries()).id)

    def saved_values(self, kind="readings"):
        return [reading["value"] for reading in protocol_json(self.protocol())[kind]]


@pytest.fixture
def opened(monkeypatch):
    headless.lighten(monkeypatch)
    # A terminal takes UTF-8. On Windows the pipe that the tests have in its place does not.
    monkeypatch.setattr("sys.__stdout__", io.TextIOWrapper(io.BytesIO(), "utf-8"))

    @asynccontextmanager
    async def open_app(instruments=None, request=None, resume=None, **start):
        if request:
            start["opening"] = partial(LabSetUp, request=request)
            cover = start.get("cover") or Cover()
            start["cover"] = structs.replace(cover, operator=cover.operator or "Студент 1")
        if resume:
            start["opening"] = partial(resumed, protocol_id=resume)
        app = GaugeApp(load_settings({"instruments": instruments and str(instruments)}), **start)
        app.workplace.simulator_pace_s = 0.004
        app.workplace.key_pause_s = 0
        async with app.run_test(size=(80, 24)) as pilot:
            user = User(pilot)
            await user.until(lambda: app.workplace.is_open)
            yield user

    return open_app


@pytest.fixture
def micrometer(file):
    """A gauge on a port, and the catalogue that names it."""
    gauge = showing("19.970")
    port = plug_in(gauge)
    connection = f"{{driver: mitutoyo-mux, port: '{port}', interval: 0.01, settle: 0}}"
    own = file(
        f"instruments: [{{id: mine, like: digital-micrometer-25, connection: {connection}}}]"
    )
    return gauge, port, own
