"""What keeps a long batch quick must change nothing that is saved or counted."""

from datetime import timedelta
from functools import partial
from itertools import product
from random import Random

import pytest

from daq.archive.codec import encode
from daq.archive.listing import Selection
from daq.archive.protocol import Cover
from daq.archive.store import Archive
from daq.errors import StorageError
from daq.files.table_file import read_table
from daq.reports.protocols.as_json import protocol_json
from daq.runs.events import Progress, Taken, now
from daq.runs.zero_checks import Check, around_failures, doubted_readings
from daq.workflows import running_batch
from daq.workflows.batch_log import BatchLog
from daq.workflows.tables import saving_parts
from daq.workflows.tables.parts_file import parts_in
from daq.workflows.tables.saving_parts import save_parts
from tests.support import lab_plan


@pytest.fixture
def saving(shop, file, monkeypatch):
    """Starts saving a table of pins, two to a commit."""
    monkeypatch.setattr(saving_parts, "_POINTS_AT_A_TIME", 2)

    def start(rows, **options):
        plan = shop.plan("pin")
        parts = parts_in(read_table(file(f"serial;d\n{rows}\n", "parts.csv")), plan)
        return save_parts(shop.archive(), plan, Cover(batch="B"), parts, **options)

    return start


def test_a_part_is_reported_once_others_can_read_it_just_as_it_is_reported(shop, saving):
    elsewhere = shop.archive()
    for rows, again in (("A;9.98\nB;9.95\nC;-", False), ("B;9.97", True)):
        for part in saving(rows, again=again):
            stored = elsewhere.load(part.summary.id)
            assert (stored, protocol_json(stored)) == (part, protocol_json(part))
    assert shop.parts() == [("A", "pass"), ("C", "incomplete"), ("B", "pass")]
    [found] = elsewhere.summaries(Selection(part="C", verdict="incomplete", words="10h9"))
    assert found.cover.part == "C"


def test_rows_that_share_readings_are_judged_as_each_would_be_alone(shop, file):
    plan = lab_plan(
        file(
            "characteristics:\n"
            "  - {name: a, spec: 10 H9}\n"
            "  - {name: b, spec: 10 h9}\n"
            "  - {name: gap, kind: derived, spec: 0.03 ±0.02, sum: {a: 1, b: -1}}\n"
            "  - {name: at, kind: position, tolerance: 0.1, at: [5, 5], depends_on: a}\n"
        )
    )
    rows = product(("10", "10.000", "10.03", "-"), ("10", "9.97"), ("5", "5.06"), ["5"])
    lines = (";".join([f"N{serial}", *row]) for serial, row in enumerate(rows))
    table = read_table(file("\n".join(["serial;a;b;at_x;at_y", *lines]), "parts.csv"))
    parts = parts_in(table, plan)
    saved = [one.evaluation for one in save_parts(shop.archive(), plan, Cover(), parts)]
    assert list(map(encode, saved)) == [encode(one.evaluation(plan)) for one in parts]
    assert {one.verdict for one in saved} == {"pass", "fail", "incomplete"}


def test_a_commit_that_fails_keeps_none_of_its_parts(shop, saving, monkeypatch):
    def full_at_the_fourth(log, protocol):
        if protocol.summary.cover.part == "D":
            raise StorageError("The disk is full.")

    monkeypatch.setattr(BatchLog, "note_added", full_at_the_fourth)
    told = []
    with pytest.raises(StorageError):
        told.extend(one.summary.cover.part for one in saving("A;9.98\nB;9.97\nC;9.99\nD;9.98"))
    assert told == [one.summary.cover.part for one in shop.batch().protocols] == ["A", "B"]


def test_a_zero_that_fails_while_a_table_is_being_judged_bars_its_passes(shop, saving, monkeypatch):
    window, transaction = shop.inspect("pin"), BatchLog.transaction

    def after_a_failed_check(log):
        monkeypatch.setattr(BatchLog, "transaction", transaction)
        shop.type(window, "check_zero 0.02")
        return transaction(log)

    monkeypatch.setattr(BatchLog, "transaction", after_a_failed_check)
    assert [one.verdict for one in saving("A;9.98\nB;9.97")] == ["inconclusive"] * 2


def test_a_window_adds_to_the_batch_between_a_tables_commits(shop, saving):
    table = saving("A;9.98\nB;9.97\nC;9.95")
    next(table)
    window = shop.inspect("pin", "9.99", part="own")
    list(table)
    assert [serial for serial, _verdict in shop.parts()] == ["A", "B", "own", "C"]
    assert shop.type(window, "9.98").tally.parts == {"pass": 4, "fail": 1}


def test_the_checks_around_failures_doubt_the_same_readings_as_all_of_them(shop):
    plan, chance, start = shop.plan("pin"), Random(1), now()
    [size], times = plan.characteristics, [start + timedelta(seconds=n) for n in range(20)]
    taken = {number: Taken("d.1", (), at=at) for number, at in enumerate(times)}
    doubted = partial(doubted_readings, plan, Progress(), size, taken)
    for _batch in range(200):
        checks = {
            Check(
                chance.choice(times),
                chance.choice([size.instrument.id, size.instrument.id, "another"]),
                chance.choice([None, 20]),
                passed=chance.random() < 0.85,
            )
            for _check in range(14)
        }
        assert doubted(around_failures(checks)) == doubted(checks)


def test_a_part_loads_and_gathers_no_more_in_a_long_batch_than_in_a_short(shop, monkeypatch):
    window, load, gather = shop.inspect("pin"), Archive.load, running_batch.gather
    work, costs = [], []
    monkeypatch.setattr(Archive, "load", lambda *given: work.append(1) or load(*given))
    monkeypatch.setattr(
        running_batch, "gather", lambda some, checks: work.extend(some) or gather(some, checks)
    )
    for _part in range(12):
        work.clear()
        shop.type(window, "check_zero 0 9.98")
        costs.append(len(work))
    assert costs[2:] == [costs[1]] * 10
