"""A failed zero check reaches the same instrument's passes in other batches, and no others."""

from datetime import UTC, datetime, timedelta

import pytest
from msgspec.structs import replace

from daq.archive.listing import Selection
from daq.archive.protocol import Cover
from daq.bench.instruments import Connection
from daq.bench.readings import Source, written_reading
from daq.quantities.units import Unit
from daq.runs.evaluation import evaluate
from daq.runs.events import Closed, Taken, ZeroChecked
from daq.workflows.batch_results import batch_results
from daq.workflows.batches import batch_around
from daq.workflows.rechecking import load_reviewed, reviewed_summaries
from daq.workflows.same_instrument import InstrumentUse
from tests.support import shipped_context

MIDNIGHT = datetime(2026, 3, 2, tzinfo=UTC)
GOOD_PART = "0 19.995 0 11.990"


def listed(shop, batch):
    archive = shop.archive()
    summaries = archive.summaries(Selection(batch=batch), oldest_first=True)
    return [one.verdict for one in reviewed_summaries(archive, summaries)]


def test_a_failure_in_the_next_batch_takes_the_passes_since_the_last_good_check(shop, daq):
    first = shop.inspect("pin", "9.98 check_zero 0 9.99 9.97", batch="A")
    second = shop.inspect("two-sizes", "0.012")
    assert "Passes in other work, now in doubt: 2 (in batch A)." in str(second.view().remark.text)
    shop.type(second, GOOD_PART)
    expected = ["pass", "inconclusive", "inconclusive"]
    assert (listed(shop, "A"), listed(shop, "B")) == (expected, ["pass"])
    assert [one.verdict for one in batch_results(shop.archive(), "A").parts] == expected
    assert first.batch.verdict == shop.batch("A").verdict == "inconclusive"
    said = daq("batch", "stats", "--batch", "A").prose
    assert (said.count("Measure this part again."), ".;" in said) == (2, False)
    assert shop.inspect("pin", batch="A").waiting == ["2", "3"]
    shop.type(first, "ask_serial 2 repeat 9.99 ask_serial 3 repeat 9.97")
    assert first.tally.verdict == batch_results(shop.archive(), "A").verdict == "pass"


def test_an_open_window_learns_of_a_failure_in_another_batch(shop):
    first = shop.inspect("pin", "9.98", batch="A")
    shop.inspect("pin", "check_zero 0.012 0")
    assert shop.type(first, "9.99").tally.parts == {"inconclusive": 1, "pass": 1}


def test_nothing_passes_after_a_failure_until_a_check_holds(shop):
    shop.inspect("pin", "check_zero 0.012", batch="A")
    shop.inspect("pin", "9.98 check_zero 0 9.99")
    assert shop.parts() == [("1", "inconclusive"), ("2", "pass")]


def test_a_table_is_held_against_a_failure_as_typed_values_are(shop, daq, file):
    shop.inspect("pin", "check_zero 0.012", batch="A")
    table = file("d\n9.98\n", "parts.csv")
    assert daq("inspect", shop.plan_file("pin"), "--parts", table, "--batch", "B").code == 3
    assert [verdict for _part, verdict in shop.parts()] == ["inconclusive"]


def test_a_good_check_that_was_undone_clears_nothing(shop):
    shop.inspect("pin", "check_zero 0.012", batch="A")
    shop.inspect("pin", "check_zero 0 undo", batch="C")
    shop.inspect("pin", "9.98")
    assert shop.parts() == [("1", "inconclusive")]


def test_the_good_parts_of_a_series_lose_their_passes(shop):
    micrometer = shipped_context().catalogue.instrument("digital-micrometer-25")
    series = shop.series("9.98 9.95 close", instrument=micrometer).closed
    shop.inspect("pin", "check_zero 0.012")
    assert batch_around(shop.archive(), series).tally.parts == {"inconclusive": 1, "fail": 1}
    [shown] = load_reviewed(shop.archive(), [series.summary.id])
    parts = shown.shown_results[0].judgement.parts
    assert [one.verdict for one in parts] == ["inconclusive", "fail"]
    assert (shown.verdict, "zero check" in shown.cautions[0].en) == ("fail", True)


def save(archive, plan, event, **cover):
    protocol_id, events = archive.begin(plan, Cover(**cover)), [event, Closed()]
    archive.add_events(protocol_id, 0, events, evaluate(plan, events))
    return protocol_id


@pytest.mark.parametrize(
    ("read_at", "failed_at", "failing", "expected"),
    [
        (9, 18, {}, "doubt"),
        (23, 24 + 5, {}, "doubt"),
        (16, 24 + 8, {}, "caution"),
        (16, 24 * 9, {}, "stands"),
        (24 * 3, 9, {}, "doubt"),
        (9, 10, {"operator": "Student B"}, "caution"),
        (9, 10, {"variant": 1}, "stands"),
    ],
)
def test_how_far_a_failure_reaches(shop, read_at, failed_at, failing, expected):
    archive, plan = shop.archive(), shop.plan("pin")
    step, reading = plan.steps[0].id, written_reading("9.98", Unit.MM, Source.TYPED)
    read, failed = (MIDNIGHT + timedelta(hours=one) for one in (read_at, failed_at))
    passed = save(archive, plan, Taken(step, (reading,), at=read))
    save(archive, plan, ZeroChecked(step, None, False, True, at=failed), **failing)
    [shown] = load_reviewed(archive, [passed])
    assert ("doubt" if shown.objections else "caution" if shown.cautions else "stands") == expected


@pytest.mark.parametrize(
    ("one", "other", "expected"),
    [
        ({"serial": "7", "who": "A", "imported": True}, {"serial": "7", "who": "B"}, "SAME"),
        ({"serial": "7"}, {"serial": "8"}, "OTHER"),
        ({"port": "COM3", "who": "A"}, {"port": "COM3", "who": "B"}, "SAME"),
        ({"port": "COM3"}, {"port": "COM4"}, "PERHAPS"),
        ({"port": "COM3", "who": "A", "imported": True}, {"port": "COM3", "who": "B"}, "OTHER"),
        ({"who": "A", "imported": True}, {"who": "B", "imported": True}, "OTHER"),
        ({"who": "A", "imported": True}, {"who": "a", "imported": True}, "SAME"),
        ({"imported": True}, {"imported": True}, "OTHER"),
    ],
)
def test_what_shows_that_an_instrument_is_the_same(shop, one, other, expected):
    [size] = shop.plan("pin").characteristics

    def use(serial=None, port=None, who="", imported=False):
        connection = Connection(driver="ascii", port=port) if port else None
        tool = replace(size.instrument, serial=serial, connection=connection)
        read = replace(size, instrument=tool)
        return InstrumentUse.of(read, Cover(operator=who), is_imported=imported)

    assert use(**one).compared_with(use(**other)).name == expected


def test_checks_are_found_by_the_index(shop):
    shop.inspect("pin", "check_zero 0 9.98 check_zero 0.012", batch="A")
    shop.inspect("pin", "check_zero 0 9.98")
    archive, asked = shop.archive(), []
    archive.file.db.conn.set_trace_callback(asked.append)
    list(reviewed_summaries(archive, archive.summaries()))
    by_time = [one for one in asked if "julianday" in one]
    plans = [
        str(archive.file.db.execute(f"EXPLAIN QUERY PLAN {one}").fetchall()) for one in by_time
    ]
    assert plans
    assert all("INDEX zero_checks (<expr>=? AND <expr>>?" in one for one in plans)


@pytest.mark.parametrize(
    ("again", "is_replaced"),
    [("9.97 undo leave", False), ("9.97", True), ("9.97 9.97 undo 9.96", True)],
)
def test_only_a_repeat_that_stands_replaces_a_pass(shop, again, is_replaced):
    first = shop.inspect("long-pin", "9.98 9.99", batch="A").closed.summary.id
    shop.inspect("long-pin", "ask_serial 1 repeat", again, batch="A")
    assert bool(shop.archive().load(first).repeated_by) == is_replaced
    assert any(one.replaces for one in shop.batch("A").protocols) == is_replaced
    said = str(shop.inspect("pin", "check_zero 0.012").view().remark.text)
    assert ("now in doubt: 1 (in batch A)" in said) != is_replaced
