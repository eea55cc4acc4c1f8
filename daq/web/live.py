"""The batches that are being watched, each drawn again only when the archive has changed."""

import secrets
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context
from functools import cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

from daq.archive.store import Archive
from daq.language import current_language
from daq.workflows.following import BatchNow, FollowedBatch

_MOST_WATCHED = 8

Draw = Callable[[BatchNow], str]


class Drawn(NamedTuple):
    html: str
    # Changes whenever `html` does.
    stamp: str


class _Watched:
    def __init__(self, archive: Archive, id_start: str) -> None:
        self._archive, self._batch = archive, FollowedBatch(archive, id_start)
        self._state: object = None
        self._drawn = Drawn("", "")

    def drawn(self, draw: Draw) -> Drawn:
        if (state := self._archive.file.revision()) != self._state:
            if (html := draw(self._batch.now())) != self._drawn.html:
                self._drawn = Drawn(html, secrets.token_hex(4))
            self._state = state
        return self._drawn


class LiveBatches:
    """Only a connection that stays open can tell a change, and SQLite ties it to one thread."""

    def __init__(self, path: Path) -> None:
        self._path, self._thread = path, ThreadPoolExecutor(1)
        self._watched = lru_cache(_MOST_WATCHED)(self._watch)

    def drawn(self, id_start: str, draw: Draw) -> Drawn:
        """The batch of this protocol as it stands, in the current language."""

        def work() -> Drawn:
            return self._watched(id_start, current_language()).drawn(draw)

        return self._thread.submit(copy_context().run, work).result()

    def close(self) -> None:
        if "_archive" in vars(self):
            self._thread.submit(self._archive.close).result()
        self._thread.shutdown()

    @cached_property
    def _archive(self) -> Archive:
        return Archive(self._path)

    def _watch(self, id_start: str, _language: str) -> _Watched:
        return _Watched(self._archive, id_start)
