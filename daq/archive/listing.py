"""Finding protocols. The tables here are only indexes: all that they hold follows from a record."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta
from functools import lru_cache
from operator import add
from typing import Any

from sqlite_utils import Database

from daq.archive.codec import decode, digest_of
from daq.archive.names import name_key
from daq.archive.protocol import Status, Summary
from daq.archive.record import Stored
from daq.archive.rows import cover_of
from daq.archive.spelling import folded, spellings
from daq.archive.zero_checks import HELD_ALONE
from daq.conformity.verdicts import Verdict
from daq.language import Text
from daq.quantities.dates import date_readings
from daq.runs.events import Event, Progress, Taken

_LONGEST_FRAGMENT = 3
_MICROSECOND = timedelta(microseconds=1)
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_DAY_US = timedelta(days=1) // _MICROSECOND
# The protocols of a batch have most of their words in common.
_folded = lru_cache(maxsize=256)(folded)
_IS_VOID = "EXISTS (SELECT 1 FROM annotations a WHERE a.protocol = p.number AND voids)"
_SUMMARY = f"""p.id, plan_id, title, subject, p.operator, p.operator_group, p.part, variant, batch,
    batch_size, repeats, started, p.status, p.verdict, program_version,
    {_IS_VOID} AS void, CASE WHEN batch != '' AND (p.status = '{Status.OPEN}' OR {_IS_VOID})
    THEN {HELD_ALONE} END AS zero_held"""


@dataclass(frozen=True, slots=True, kw_only=True)
class Selection:
    """What is empty selects everything."""

    # Each is looked for anywhere in the ID, the title, the designations, the names and the date.
    words: str = ""
    plan: str = ""
    batch: str = ""
    # Any part of the name will do.
    operator: str = ""
    # These match whole words, since A-2 is not A-21.
    group: str = ""
    part: str = ""
    instrument: str = ""
    verdict: Verdict | None = None
    status: Status | None = None
    # By the clock of the bench that measured. Both days are included.
    since: date | None = None
    until: date | None = None


def enter(db: Database, number: int, record: Stored, events: Sequence[Event] = ()) -> None:
    """Lists a new protocol. Giving its `events` spares decoding them.

    `place` is the start in microseconds, so the search index itself runs in order of time.
    """
    cover, started = record.cover, datetime.fromisoformat(record.started)
    place = (started - _EPOCH) // _MICROSECOND
    while db.execute("SELECT 1 FROM listing WHERE place = ?", [place]).fetchone():
        place += 1
    title, instruments = Text(""), ""
    with suppress(ValueError):
        plan = record.decoded_plan()
        used = (one.instrument.id for one in plan.characteristics if one.instrument)
        title, instruments = plan.title, " ".join(dict.fromkeys(used))
    names = (cover.operator, cover.group, cover.part, instruments)
    designations = (record.subject, record.subject.replace(" ", ""))
    about = (record.id, record.plan_id, title.en, title.ru, str(started), f"{started:%d.%m.%Y}")
    words = " ".join(filter(None, map(_folded, (*about, *designations, *names, cover.batch))))
    state, day = _state(record, events), started.date().isoformat()
    db.execute(
        "INSERT INTO listing VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        [place, number, *state, day, words, *map(_folded, names)],
    )
    tokens = {_token("plan " + record.plan_id), _token("batch " + cover.batch)}
    tokens.update(*map(_tokens, words.split()))
    db.execute("INSERT INTO fragments (rowid, tokens) VALUES (?, ?)", [place, " ".join(tokens)])


def update(db: Database, number: int, record: Stored) -> None:
    db.execute(
        "UPDATE listing SET status = ?, verdict = ?, readings = ? WHERE protocol = ?",
        [*_state(record), number],
    )


def summaries(db: Database, selection: Selection, *, oldest_first: bool) -> Iterator[Summary]:
    conditions = list(_conditions(selection))
    source, place = "listing l", "l.place"
    if wanted := " AND ".join(_fragments_wanted(selection)):
        source, place = "fragments f CROSS JOIN listing l ON l.place = f.rowid", "f.rowid"
        conditions.append(("fragments MATCH ?", [wanted]))
    # The day by a bench's clock is within one of the day by Greenwich.
    if selection.since:
        conditions.append((f"{place} >= ?", [_midnight(selection.since) - _DAY_US]))
    if selection.until:
        conditions.append((f"{place} <= ?", [_midnight(selection.until) + 2 * _DAY_US]))
    query = (
        f"SELECT {_SUMMARY} FROM {source} CROSS JOIN protocols p ON p.number = l.protocol "
        f"WHERE {' AND '.join(sql for sql, _values in conditions) or 1} "
        f"ORDER BY {place} {'ASC' if oldest_first else 'DESC'}"
    )
    return map(_summary, db.query(query, [one for _sql, values in conditions for one in values]))


def twins(db: Database, protocol_id: str) -> list[str]:
    """Other operators' protocols with the same readings in any order, the oldest first.

    Two variants of the simulator are two parts, so their readings agree only by chance.
    """
    found = db.execute(
        """SELECT theirs.id, theirs.operator, ours.operator FROM protocols ours
        JOIN listing l ON l.protocol = ours.number
        JOIN listing twin ON twin.readings = l.readings AND twin.operator != l.operator
        JOIN protocols theirs ON theirs.number = twin.protocol
        WHERE ours.id = ? AND coalesce(ours.variant = theirs.variant, 1) ORDER BY twin.place""",
        [protocol_id],
    )
    return [twin for twin, theirs, ours in found if name_key(theirs) != name_key(ours)]


def _conditions(selection: Selection) -> Iterator[tuple[str, Sequence[object]]]:
    exact = {
        "plan_id =": selection.plan,
        "batch =": selection.batch,
        "l.verdict =": selection.verdict,
        "l.status =": selection.status,
        "day >=": selection.since,
        "day <=": selection.until,
    }
    for comparison, value in exact.items():
        if value:
            yield f"{comparison} ?", [str(value)]
    for column, typed, edge in (
        *(("words", word, "") for word in _words(selection)),
        ("l.operator", selection.operator, ""),
        ("l.operator_group", selection.group, " "),
        ("l.part", selection.part, " "),
        ("instruments", selection.instrument, " "),
    ):
        if folded(typed):
            meant = [edge + one + edge for one in spellings(typed)]
            found = f"instr(' ' || {column} || ' ', ?)"
            yield f"({' OR '.join([found] * len(meant))})", meant


def _words(selection: Selection) -> list[str]:
    """A date with spaces in it, such as 31 March 2027, is one word."""
    return [selection.words] if date_readings(selection.words) else selection.words.split()


def _fragments_wanted(selection: Selection) -> Iterator[str]:
    """These only narrow the search. The conditions decide it."""
    for kind, value in (("plan", selection.plan), ("batch", selection.batch)):
        if value:
            yield _token(f"{kind} {value}")
    names = (selection.operator, selection.group, selection.part, selection.instrument)
    for typed in (*_words(selection), *names):
        meant = [" AND ".join(_covering(one.split())) for one in spellings(typed)]
        if all(meant):
            yield f"({' OR '.join(meant)})"


def _covering(words: Iterable[str]) -> Iterator[str]:
    for word in words:
        for start in range(max(1, len(word) - _LONGEST_FRAGMENT + 1)):
            yield _token(word[start : start + _LONGEST_FRAGMENT])


@lru_cache(maxsize=1000)
def _tokens(word: str) -> frozenset[str]:
    """SQLite's own trigrams cannot find the first two letters that someone types."""
    letters = longest = list(map(_token, word))
    fragments = set(letters)
    for length in range(1, _LONGEST_FRAGMENT):
        longest = list(map(add, longest, letters[length:]))
        fragments.update(longest)
    return frozenset(fragments)


def _token(fragment: str) -> str:
    """In hexadecimal no text can be taken for the search language."""
    return fragment.encode().hex()


def _midnight(day: date) -> int:
    return (datetime.combine(day, time(), UTC) - _EPOCH) // _MICROSECOND


def _state(
    record: Stored, events: Sequence[Event] = ()
) -> tuple[Status, Verdict | None, str | None]:
    """Gives the columns that change: the status, the verdict and the key of the readings."""
    if not record.closed:
        return Status.OPEN, None, None
    if record.void:
        return Status.VOID, None, None
    return Status.CLOSED, record.verdict, _readings_key(record, events)


def _readings_key(record: Stored, events: Sequence[Event]) -> str | None:
    try:
        standing = Progress(events or record.decoded_events()).standing.values()
    except (ValueError, LookupError):
        return None
    taken = (one for one in standing if isinstance(one, Taken))
    values = sorted(reading.value.normalize() + 0 for one in taken for reading in one.readings)
    return digest_of([record.plan_id, values]) if values else None


def _summary(row: dict[str, Any]) -> Summary:
    return Summary(
        row["id"],
        row["plan_id"],
        decode(row["title"], Text),
        row["subject"],
        cover_of(row),
        datetime.fromisoformat(row["started"]),
        Status.VOID if row["void"] else Status(row["status"]),
        Verdict(row["verdict"]) if row["verdict"] and not row["void"] else None,
        row["program_version"],
        None if row["zero_held"] is None else bool(row["zero_held"]),
    )
