"""Finding the zero checks of real instruments by their time, whichever protocol made them."""

from datetime import date, datetime
from typing import NamedTuple

from sqlite_utils import Database

from daq.archive import ledger, rows
from daq.archive.codec import decode
from daq.archive.protocol import Cover
from daq.archive.record import opened_plan
from daq.plans.characteristic import Characteristic
from daq.runs.events import ZeroChecked

# These three repeat the index `zero_checks` word for word, or SQLite would not use it.
_IS_CHECK = """instr(event, '"zero_checked"') AND json_valid(event)
    AND json_extract(event, '$.carried') IS NOT 1"""
_PASSED = "json_extract(event, '$.passed')"
_TIME = "julianday(json_extract(event, '$.at'))"
_JULIAN_DAY_OF_ORDINAL_ZERO = 1721424.5
# Of a protocol `p` that has no readings, whether all the checks that were made in it passed.
HELD_ALONE = f"""(SELECT min({_PASSED}) FROM events WHERE protocol = p.number AND {_IS_CHECK}
    AND NOT EXISTS (SELECT 1 FROM events own WHERE own.protocol = p.number
        AND json_valid(own.event) AND json_extract(own.event, '$.event') = 'taken'))"""


class Place(NamedTuple):
    """Where a check is stored. Places sort by time, to the millisecond."""

    julian_day: float
    protocol: int
    event: int


class SavedCheck(NamedTuple):
    event: ZeroChecked
    characteristic: Characteristic
    protocol_id: str
    cover: Cover
    is_imported: bool


def of_batch(db: Database, batch: str) -> dict[str, bool]:
    """The batch's protocols that made a zero check, each with whether all its checks held."""
    query = f"""SELECT id, min({_PASSED}) FROM protocols p CROSS JOIN events ON protocol = p.number
        WHERE batch = ? AND {_IS_CHECK} GROUP BY p.number"""
    return {one: bool(held) for one, held in db.execute(query, [batch])}


def between(db: Database, first: date, last: date, *, passed: bool) -> list[Place]:
    """Lists the checks of these days by Greenwich, in order, except those that were undone."""
    query = f"""SELECT {_TIME}, protocol, e.number, {_PASSED} AND EXISTS (
            SELECT 1 FROM events later WHERE later.protocol = e.protocol AND later.number > e.number
            AND instr(later.event, '"undone"') AND json_valid(later.event)
            AND json_extract(later.event, '$.undone')
            AND json_extract(later.event, '$.number') = e.number)
        FROM events e CROSS JOIN protocols p ON p.number = protocol
        WHERE {_IS_CHECK} AND {_PASSED} = ? AND {_TIME} BETWEEN ? AND ? AND variant IS NULL"""
    start, end = (day.toordinal() + _JULIAN_DAY_OF_ORDINAL_ZERO for day in (first, last))
    found = db.execute(query, [passed, start, end + 1]).fetchall()
    # A part that was reopened has a copy of its checks, and only the copy is marked as undone.
    undone = {time for time, *_where, is_undone in found if is_undone}
    return sorted(Place(time, *where) for time, *where, _is_undone in found if time not in undone)


def has_failure_near(db: Database, protocol_id: str, started: datetime, days: int) -> bool:
    """Whether any check failed while this protocol was open, or within so many days of that."""
    query = f"""SELECT 1 FROM events CROSS JOIN protocols p ON p.number = protocol
        WHERE {_IS_CHECK} AND {_PASSED} = 0 AND variant IS NULL
        AND {_TIME} BETWEEN julianday(:started) - :days AND :days + (
            SELECT max({_TIME}) FROM protocols own CROSS JOIN events ON protocol = own.number
            WHERE id = :id AND json_valid(event))"""
    asked = {"id": protocol_id, "started": started.isoformat(), "days": days}
    return db.execute(f"{query} LIMIT 1", asked).fetchone() is not None


def read(db: Database, place: Place) -> SavedCheck | None:
    """Reads one check. A damaged record gives None, and is left for `verify` to find."""
    query = """SELECT id, plan, operator, operator_group, part, variant, batch, repeats, event
        FROM protocols p CROSS JOIN events e ON protocol = p.number
        WHERE p.number = ? AND e.number = ?"""
    [row] = db.query(query, [place.protocol, place.event])
    try:
        event, (plan, _) = decode(row["event"], ZeroChecked), opened_plan(row["plan"].encode())
        checked = plan.characteristic_of(plan.step(event.step))
    except (ValueError, LookupError):
        return None
    is_imported = row["id"] in ledger.origins(db, place.protocol, row["id"])
    return SavedCheck(event, checked, row["id"], rows.cover_of(row), is_imported)
