"""What the screens share. Its heavy parts are loaded by `open`, after the first screen is up."""

from __future__ import annotations

from typing import TYPE_CHECKING

from daq.conformity.verdicts import Verdict
from daq.errors import InputError
from daq.settings import Settings

if TYPE_CHECKING:
    from daq.archive.protocol import Cover
    from daq.archive.store import Archive
    from daq.conformity.temperature import Temperatures
    from daq.plans.entry import Context

_LIFELIKE_PACE_S = 0.06
# A held key begins to repeat within this time, and nobody reads a new question in less.
_KEY_PAUSE_S = 0.75


class Workplace:
    archive: Archive
    # As last given, so that nobody types their name twice.
    cover: Cover

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.is_open = False
        # Of the protocol or the batch last closed; it becomes the command's exit code.
        self.verdict: Verdict | None = Verdict.INCOMPLETE
        # Whether the last lab's form was in study mode.
        self.study = False
        # The host and the database that were last given. The next user has another login.
        self.server = ("", "")
        self.simulator_pace_s = _LIFELIKE_PACE_S
        self.key_pause_s = _KEY_PAUSE_S

    def open(self, cover: Cover | None, temperatures: Temperatures | None) -> None:
        from daq.archive.protocol import Cover
        from daq.archive.store import Archive

        self._temperatures = temperatures
        self._read_catalogue()
        self.archive = Archive(self.settings.path("db"))
        self.cover, self.is_open = cover or Cover(), True

    @property
    def context(self) -> Context:
        """The settings and the catalogue. The catalogue is reloaded if its file has changed."""
        if self._stamp != self._catalogue_stamp():
            self._read_catalogue()
        return self._context

    def _read_catalogue(self) -> None:
        from daq.plans.entry import Context

        stamp = self._catalogue_stamp()
        self._context, self._stamp = Context.of(self.settings, self._temperatures), stamp

    def _catalogue_stamp(self) -> bytes | None:
        """The catalogue's bytes: an edit may keep its size and, on a coarse clock, its time."""
        from daq.files.text import read_bytes

        try:
            return read_bytes(self.settings.path("instruments"))
        except InputError:
            return None

    def close(self) -> None:
        if self.is_open:
            self.archive.close()
