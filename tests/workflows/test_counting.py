"""Which protocols and values count in a batch. 10 h9 is 9.964 … 10."""

from contextlib import suppress
from dataclasses import replace
from datetime import timedelta
from decimal import Decimal

import pytest

from daq.archive.listing import Selection
from daq.archive.protocol import Cover
from daq.bench.catalogue import load_catalogue
from daq.workflows.batch_values import pooled_values
from daq.workflows.batches import batch_around, fate, gather, part_verdicts, that_count
from daq.workflows.class_overview import class_overview
from daq.workflows.inspecting import Inspecting
from daq.workflows.measuring import Measuring
from daq.workflows.recording import Recording
from daq.workflows.series_tally import SeriesTally
from daq.workflows.unattended import simulate_part
from tests.support import decimals, from_gauge


def test_a_batch_with_no_finished_part_is_incomplete_unless_it_has_failed(shop):
    assert shop.batch().verdict == "incomplete"
    shop.inspect("long-pin", "9.95")
    assert shop.batch().verdict == "fail"


def test_the_batch_of_a_protocol_has_its_plan_and_its_name(shop):
    shop.inspect("long-pin", "9.95 9.95")
    shop.inspect("pin", "9.95", batch="other")
    last, alone = shop.inspect("pin", "9.98 9.99").closed, shop.series("9.95 close").closed
    assert [one.verdict for one in batch_around(shop.archive(), last).parts] == ["pass", "pass"]
    assert batch_around(shop.archive(), alone).parts == [alone]


def test_a_repeat_counts_even_if_its_clock_was_slow_and_one_between_is_void(shop):
    shop.inspect("pin", "9.98 ask_serial 1 repeat 9.97 ask_serial 1 repeat 9.95")
    shop.archive().annotate(shop.batch().protocols[1].summary.id, "dirt", voids=True)
    first, void, last = shop.batch().protocols
    started = first.summary.started - timedelta(hours=1)
    early = replace(last, summary=replace(last.summary, started=started))
    assert [one.verdict for one in gather([first, void, early]).parts] == ["fail"]


def test_of_two_repeats_of_one_protocol_the_later_counts(shop):
    cover = Cover(batch="B", part="1", repeats=shop.inspect("pin", "9.97").closed.summary.id)
    for value in ("9.98", "9.95"):
        Inspecting(shop.archive(), shop.plan("pin"), cover).type(value)
    assert shop.parts() == [("1", "fail")]


def test_the_part_after_a_repeat_replaces_nothing(shop):
    shop.inspect("pin", "9.98 ask_serial 1 repeat 9.95 9.99")
    assert shop.parts() == [("1", "fail"), ("2", "pass")]


@pytest.mark.parametrize(
    ("typed", "expected"), [("9.98 9.98", None), ("10.01 9.98", "rework"), ("10.01 9.95", "scrap")]
)
def test_the_fate_of_a_shaft(shop, typed, expected):
    assert fate(shop.inspect("long-pin", typed).closed) == expected


@pytest.mark.parametrize(
    ("length", "counted"), [("40", 1), ("skip", 0), ("40 9.98 check_zero 0.5", 0)]
)
def test_rework_is_counted_only_if_the_other_size_is_proven(shop, length, counted):
    engine = shop.inspect("two-gauges", f"0 10.01 {length}")
    assert (shop.batch().tally.fates["rework"], engine.tally.fates["rework"]) == (counted, counted)


def test_each_reading_of_a_series_is_a_part(shop):
    both = [shop.series(typed).closed for typed in ("9.98 9.95 close", "9.99 close")]
    assert (part_verdicts(both[0]), fate(both[0])) == (["pass", "fail"], None)
    [pooled] = pooled_values(both)
    assert (pooled.values, len(pooled.labels)) == (decimals("9.98 9.95 9.99"), 3)


def test_an_open_series_is_a_batch_once_it_has_a_part(shop):
    engine = shop.series("")
    assert engine.recording.batch().parts == []
    batch = shop.type(engine, "9.98 skip 9.95").recording.batch()
    assert [part_verdicts(one) for one in batch.parts] == [["pass", "fail"]]
    assert (len(batch.protocols), batch.replaced, batch.left_out) == (1, [], [])


def test_each_point_is_pooled_by_itself(shop):
    shop.inspect("long-pin", "9.97 9.99 9.99 skip")
    [pooled] = pooled_values(shop.batch().parts)
    assert [(one.values, one.labels) for one in pooled.points] == [
        (decimals("9.97 9.99"), ["1", "2"]),
        (decimals("9.99"), ["1"]),
    ]
    assert (pooled.tolerance.zone.lower, pooled.subgroup) == (Decimal("9.964"), 1)


def test_a_batch_is_finished_when_it_has_its_count_of_parts(shop):
    shop.inspect("pin", "9.98")
    engine = shop.inspect("pin", count=3)
    finished = [shop.type(engine, typed).finished for typed in ("", "9.95", "9.98")]
    assert finished == [False, False, True]


def test_each_part_is_asked_for_its_serial_and_a_stray_reading_is_refused(shop):
    shop.inspect("pin", "A-7 9.98 9.95 skip take 9.99", asks_serials=True)
    assert shop.parts() == [("A-7", "pass"), ("A-8", "pass")]


def test_a_part_can_be_named_after_its_zero_check(shop):
    shop.inspect("two-gauges", "0 ask_serial 1 9.98 40", "check_zero 0 ask_serial X 9.95 40")
    assert shop.parts() == [("1", "pass"), ("X", "fail")]


def test_an_unnamed_batch_gets_a_name(shop):
    closed = shop.inspect("pin", "9.98", batch="").closed
    assert closed.summary.cover.batch.startswith("pin ")


def test_simulated_parts_stay_simulated_and_each_is_another_variant(shop):
    cover = Cover(batch="B", variant=5)
    for _sitting in range(2):
        with Inspecting(shop.archive(), shop.plan("pin"), cover, attended=False) as engine:
            for _part in range(2):
                closed = simulate_part(engine)
                assert engine.view().variant == closed.summary.cover.variant + 1
                assert closed.evaluation.truth
    assert [one.summary.cover.variant for one in shop.batch().parts] == [5, 6, 7, 8]


def test_a_students_work_is_the_latest_closed_protocol_of_the_selection(shop):
    shop.inspect("long-pin", "9.98 9.98 9.95 9.95 9.98")
    shop.inspect("long-pin", "9.98", batch="later")
    for batch, expected in (("B", ("closed", "2", 3)), ("later", ("open", "1", 1))):
        [student] = class_overview(shop.archive(), Selection(batch=batch))
        work = student.works["long-pin"]
        assert (work.summary.status, work.summary.cover.part, work.attempts) == expected


def test_a_pass_comes_back_when_its_repeat_is_voided(shop):
    repeat = shop.inspect("pin", "9.98 ask_serial 1 repeat 9.95").closed
    shop.archive().annotate(repeat.summary.id, "the wrong part", voids=True)
    assert shop.parts() == [("1", "pass")]
    batch = shop.batch()
    assert list(that_count(shop.archive(), batch.protocols)) == batch.parts


def test_undo_after_a_verdict_voids_it_and_keeps_all_but_the_last_reading(shop):
    shop.inspect("two-gauges", "0 9.98 41 undo 40")
    void, part = shop.batch().protocols
    assert (void.summary.status, part.summary.cover.repeats) == ("void", void.summary.id)
    assert [one.values[0] for one in part.evaluation.results] == decimals("9.98 40")


def test_undoing_the_check_that_shielded_a_pass_voids_its_protocol(shop):
    shop.inspect("pin", "9.98 check_zero 0 check_zero 0.005 undo")
    assert shop.batch().protocols[0].summary.status == "void"


def test_a_part_that_was_rolled_back_does_not_count(shop):
    recording = Recording(shop.archive(), shop.plan("pin"), Cover(batch="B"))
    with suppress(KeyboardInterrupt), recording.transaction():
        shop.type(Measuring(recording), "9.98 close")
        assert len(recording.batch().parts) == 1
        raise KeyboardInterrupt
    assert recording.batch().parts == []


def test_the_tally_of_a_series_follows_each_reading_and_each_undo(shop):
    engine = shop.series("")
    tally = SeriesTally(engine.run)
    for typed, passed, failed in (
        ("9.98 9.95 9.96", 1, 2),
        ("9.94", 1, 3),
        ("undo", 1, 2),
        ("undo", 1, 1),
        ("9.97 undo 9.99", 2, 1),
        ("9.965", 3, 1),
    ):
        shop.type(engine, typed)
        assert tally.counts() == {"pass": passed, "fail": failed}
    last = tally.last_parts(2)
    assert [(row.label.en, str(row.value)) for row in last.rows] == [("3", "9.99"), ("4", "9.965")]
    assert last.verdict == "pass"


def test_a_lapsed_calibration_doubts_each_part_of_a_series_wherever_it_is_shown(shop, file):
    own = file("instruments: [{id: old, like: micrometer-25, calibration_due: 2001-01-01}]")
    engine = shop.series("9.98", instrument=load_catalogue(own).instrument("old"))
    view = engine.view()
    shown = [view.remark.judged.verdict, view.judged_alone(from_gauge("9.98"), view.step).verdict]
    shown += SeriesTally(engine.run).counts()
    assert shown + part_verdicts(shop.type(engine, "close").closed) == ["inconclusive"] * 4


def test_a_check_that_failed_under_another_plan_bars_this_plans_batch(shop):
    last = shop.inspect("pin", "9.98 check_zero 0 9.99").closed
    shop.inspect("long-pin", "check_zero 0.005")
    for batch in (batch_around(shop.archive(), last), shop.inspect("pin").batch):
        assert (len(batch.parts), batch.verdict) == (1, "inconclusive")


def test_a_part_is_not_renamed_once_begun_and_a_known_number_can_be_given_up(shop):
    engine = shop.inspect("long-pin", "9.95 ask_serial 9.98 ask_serial 1 cancel")
    assert engine.recording.cover.part == "2"
    shop.inspect("long-pin", "9.97 9.97")
    shop.type(engine, "9.98 9.98")
    assert shop.parts() == [("1", "fail"), ("2", "pass"), ("3", "pass")]
