"""Reading and adding the copies of protocols on a server, whether it is open or guarded."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from msgspec.structs import replace

from daq.archive.codec import encode
from daq.archive.exchange import LARGEST_PROTOCOL, checked
from daq.archive.marks import Mark
from daq.archive.origins import Origin, Route
from daq.archive.protocol import Annotation
from daq.archive.record import Stored
from daq.archive.server.connection import Server
from daq.archive.server.logins import Kind, logins_on


@dataclass(frozen=True, slots=True)
class Copy:
    """One sender's copy of a protocol."""

    id: str
    digest: str
    origin: Origin
    # The JSON of each, with who sent it.
    annotations: list[tuple[str, Origin]] = field(default_factory=list)
    marks: list[tuple[str, Origin]] = field(default_factory=list)

    @property
    def said(self) -> set[str]:
        """The JSON of all its remarks and marks."""
        return {text for text, _sender in (*self.annotations, *self.marks)}


class Copies:
    """The copies of protocols that this login may see. An open server names no senders."""

    def __init__(self, server: Server, *, guarded: bool) -> None:
        self.server, self.guarded = server, guarded
        self._logins = {one.role: one for one in logins_on(server)} if guarded else {}
        self._sender = "sender" if guarded else "''"
        self._stamps = "owner, sender, relayed" if guarded else "'', '', false"
        [(role,)] = server.execute("SELECT session_user")
        self.me = self._origin(role if guarded else "")

    def pages_of_ids(self, size: int) -> Iterator[list[str]]:
        last, query = "", "SELECT DISTINCT id FROM gauge_daq_protocols WHERE id > %s ORDER BY id"
        while page := [one for (one,) in self.server.execute(f"{query} LIMIT {size}", [last])]:
            last = page[-1]
            yield page

    def of(self, ids: Sequence[str]) -> dict[str, list[Copy]]:
        """Each protocol's copies, the earliest first."""
        found = self.server.execute(
            f"SELECT id, digest, {self._sender} FROM gauge_daq_protocols WHERE id = ANY(%s) "
            f"ORDER BY {'received' if self.guarded else 'id'}",
            [ids],
        )
        copies = {(one, role): Copy(one, digest, self._origin(role)) for one, digest, role in found}
        for item in ("annotation", "mark") if self.guarded else ("annotation",):
            said = self.server.execute(
                f"SELECT protocol, {item}, {self._stamps} FROM gauge_daq_{item}s "
                "WHERE protocol = ANY(%s) ORDER BY id",
                [ids],
            )
            for protocol_id, text, owner, sender, relayed in said:
                if copy := copies.get((protocol_id, owner)):
                    kept = copy.marks if item == "mark" else copy.annotations
                    kept.append((text, self._origin(sender, relayed=relayed)))
        by_id: dict[str, list[Copy]] = {one: [] for one in ids}
        for copy in copies.values():
            by_id[copy.id].append(copy)
        return by_id

    def record_of(self, copy: Copy) -> Stored | None:
        """Loads a copy's record. Returns None if it is damaged or does not match its row."""
        found = self.server.execute(
            f"SELECT record FROM gauge_daq_protocols WHERE id = %s AND {self._sender} = %s "
            "AND octet_length(record) <= %s",
            [copy.id, copy.origin.name, LARGEST_PROTOCOL],
        ).fetchone()
        record = checked(found[0]) if found else None
        if record is None or (record.id, record.digest) != (copy.id, copy.digest):
            return None
        return replace(record, annotations=())

    def add(self, record: Stored) -> bool:
        """Adds this login's copy, without its remarks. False where it has one already."""
        added = self.server.execute(
            "INSERT INTO gauge_daq_protocols VALUES (%s, %s, %s) ON CONFLICT DO NOTHING",
            [record.id, record.digest, encode(replace(record, annotations=()))],
        )
        return bool(added.rowcount)

    def add_to(self, copy: Copy, said: Annotation | Mark, *, relayed: bool) -> bool:
        table = "gauge_daq_marks" if isinstance(said, Mark) else "gauge_daq_annotations"
        values = [copy.id, said.id, encode(said), *[copy.origin.name, relayed] * self.guarded]
        places = ", ".join(["%s"] * len(values))
        statement = f"INSERT INTO {table} VALUES ({places}) ON CONFLICT DO NOTHING"
        return bool(self.server.execute(statement, values).rowcount)

    def _origin(self, role: str, *, relayed: bool = False) -> Origin:
        login = self._logins.get(role)
        return Origin(
            route=Route.SERVER,
            name=role,
            holder=login.holder if login and login.kind is Kind.STUDENT else "",
            is_teacher=login is not None and login.kind is Kind.TEACHER and not relayed,
        )
