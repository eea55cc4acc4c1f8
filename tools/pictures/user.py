"""A reader of the walk-throughs, at an 80×24 terminal."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from textual import events
from textual.pilot import Pilot

from daq.language import current_language
from daq.settings import load_settings
from daq.tui.app import GaugeApp
from tools.pictures.saving import save_screen

_PATIENCE_S = 30
_PAUSE_S = 0.3


def either(english: str, russian: str) -> str:
    return russian if current_language() == "ru" else english


def number(text: str) -> str:
    return either(text, text.replace(".", ","))


class User:
    def __init__(self, pilot: Pilot[None]) -> None:
        self._pilot = pilot

    async def press(self, keys: str) -> None:
        """Presses each of the keys, whose names are separated by spaces."""
        for key in keys.split():
            await self._pilot.press(key)
            await self._pilot.pause(_PAUSE_S)

    async def type(self, text: str, then: str = "enter") -> None:
        for character in text:
            self._pilot.app.post_message(events.Key(character, character))
        await self.press(then)

    async def see(self, english: str, russian: str) -> None:
        """Waits for what the walk-through promises, and fails if the screen never shows it."""
        text = either(english, russian)
        try:
            async with asyncio.timeout(_PATIENCE_S):
                while text not in self._screen():
                    await asyncio.sleep(_PAUSE_S)
        except TimeoutError:
            raise AssertionError(f"The screen does not show '{text}':\n{self._screen()}") from None

    async def export(self) -> None:
        """Accepts the export form, and waits for the file."""
        await self.press("enter")
        await self.see("Written:", "Записано:")
        await self.press("enter")

    def take_picture(self, name: str) -> None:
        save_screen(name, self._pilot.app.export_screenshot())

    def _screen(self) -> str:
        return "\n".join(row.text for row in self._pilot.app.screen._compositor.render_strips())


@asynccontextmanager
async def running_daq(db: str | None = None) -> AsyncIterator[User]:
    async with GaugeApp(load_settings({"db": db})).run_test(size=(80, 24)) as pilot:
        pilot.app.workplace.key_pause_s = 0
        await pilot.pause(1)
        yield User(pilot)
