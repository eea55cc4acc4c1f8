"""Syncing with a department's PostgreSQL, to which benches send their closed protocols.

Nothing remembers how far a sync got. Each compares what both sides hold, so one that was cut short
is simply run again, and two at once can only insert the same row twice, which the server ignores.
"""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

from daq.archive.merging import Delivery, Merged, merge, pages
from daq.archive.record import Stored
from daq.archive.server import tables
from daq.archive.server.connection import connected
from daq.archive.server.copies import Copies
from daq.archive.server.pulling import Pulled, news
from daq.archive.server.sending import send
from daq.archive.sources import Tick
from daq.archive.store import Archive
from daq.language import Text, phrase

_PAGE = 100


@dataclass(slots=True)
class Synced:
    # Whether the server keeps its senders apart.
    guarded: bool
    sent: Merged = field(default_factory=Merged)
    pulled: Pulled = field(default_factory=Pulled)
    # Not sent, since they no longer give their digests.
    changed_here: list[str] = field(default_factory=list)

    @property
    def changed(self) -> list[str]:
        """The IDs of the protocols that were not synced because they fail their digests."""
        return self.changed_here + [protocol_id for protocol_id, _sender in self.pulled.changed]


def sync(
    archive: Archive,
    url: str,
    *,
    pull: bool = False,
    marks: bool = False,
    only: Collection[str] | None = None,
    tick: Tick = lambda: None,
) -> Synced:
    """Sends the closed protocols to the server and, with `pull`, imports those that it has.

    A pull takes the teachers' marks too only if `marks`.

    `only` has the IDs of one student's work. Then nothing else is sent, and nothing is pulled from
    a server that would give everyone's.
    """
    with connected(url, _stopped) as server:
        synced = Synced(tables.make_ready(server))
        copies = Copies(server, guarded=synced.guarded)
        for page in pages(_closed(archive, only, synced, tick), _PAGE):
            send(archive, copies, page, synced.sent)
        if pull and (only is None or synced.guarded):
            merge(archive, _news(archive, copies, synced.pulled, tick), synced.pulled, marks=marks)
    return synced


def _closed(
    archive: Archive, only: Collection[str] | None, synced: Synced, tick: Tick
) -> Iterator[Stored]:
    for protocol_id in archive.ids() if only is None else only:
        record = archive.stored(protocol_id)
        if not record.intact:
            synced.changed_here.append(protocol_id)
        elif record.closed:
            yield record
        tick()


def _news(archive: Archive, copies: Copies, pulled: Pulled, tick: Tick) -> Iterator[Delivery]:
    for ids in copies.pages_of_ids(_PAGE):
        for found in filter(None, copies.of(ids).values()):
            tick()
            yield from news(archive, copies, found, pulled)


def _stopped(reason: Text) -> Text:
    return phrase("The sync stopped, and nothing is lost. {reason}", reason=reason)
