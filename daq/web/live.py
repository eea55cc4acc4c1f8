"""The batches that are being watched, each drawn again only when the archive has changed."""

import secrets
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from daq.archive.store import Archive
from daq.language import current_language
from daq.workflows.following import BatchNow, FollowedBatch

_MOST_WATCHED = 8


class Region(NamedTuple):
    """A part of the page. It is drawn again only when what it shows is another object."""

    name: str
    shown: Callable[[BatchNow], Any]
    draw: Callable[[Any], str]


class Drawn(NamedTuple):
    html: str
    # Changes whenever `html` does.
    stamp: str


class _Watched:
    def __init__(self, archive: Archive, id_start: str) -> None:
        self._archive, self._batch = archive, FollowedBatch(archive, id_start)
        self._at_revision = lru_cache(1)(lambda _revision: self._batch.now())
        self._last: dict[str, tuple[object, Drawn]] = {}

    def drawn(self, region: Region) -> Drawn:
        shown = region.shown(self._at_revision(self._archive.file.revision()))
        before, drawn = self._last.get(region.name, (None, None))
        if drawn is None or shown is not before:
            html = region.draw(shown)
            drawn = drawn if drawn and drawn.html == html else Drawn(html, secrets.token_hex(4))
            self._last[region.name] = shown, drawn
        return drawn


class LiveBatches:
    """Only a connection that stays open can tell a change, and SQLite ties it to one thread."""

    def __init__(self, path: Path) -> None:
        self._path, self._thread = path, ThreadPoolExecutor(1)
        self._watched = lru_cache(_MOST_WATCHED)(self._watch)

    def drawn(self, id_start: str, region: Region) -> Drawn:
        """The batch of this protocol as it stands, in the current language."""

        def work() -> Drawn:
            return self._watched(id_start, current_language()).drawn(region)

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
