"""What each key of docs/labs.md stores, and what it leaves alone. 10 h9 is 9.964 … 10."""

import time
from unittest.mock import Mock

import pytest

from daq.archive.protocol import Cover
from daq.archive.store import Archive
from daq.bench.catalogue import load_catalogue
from daq.bench.signals import Opened, Sample, Trouble
from daq.errors import StorageError
from daq.language import Text
from daq.plans.gauge_study_plan import study_plan
from daq.standards.sizes import parse_size
from daq.workflows.inspecting import Inspecting
from daq.workflows.measuring import Measuring
from daq.workflows.recording import Recording
from daq.workflows.view import Pending
from tests.support import decimals, from_gauge, lab_plan, simulated
from tests.workflows.hand import CANCEL, GAUGES, HOLE, LENGTH, PIN, RUNOUT, Hand

SWEEP = f"name: r, kind: sweep, schemes: radial_centres, {RUNOUT}"
CHECKED = "steps: [do: prepare, do: zero, do: measure]"
SILENT = Opened(silent=True, can_zero=False)
PULLED = Trouble(Text("The cable is pulled."))


def values(engine):
    """The values that stand in the open run."""
    return " ".join(str(one) for result in engine.run.evaluate().results for one in result.values)


def place(engine):
    return engine.run.plan.steps.index(engine.view().step)


def test_a_skipped_point_leaves_the_part_incomplete(shop):
    shop.inspect("long-pin", "skip 9.98")
    assert shop.parts() == [("1", "incomplete")]


def test_skipping_a_check_out_of_turn_does_not_skip_the_point(shop):
    shop.inspect("pin", "check_zero skip 9.98")
    assert shop.parts() == [("1", "pass")]


def test_enter_vouches_for_a_zero_but_makes_up_no_reading(shop):
    engine = shop.inspect("two-gauges", "take take")
    assert (place(engine), values(engine)) == (1, "")
    shop.type(engine, "9.98 40")
    assert shop.parts() == [("1", "pass")]


def test_a_check_out_of_turn_goes_back_to_the_point_that_it_interrupted(shop):
    engine = shop.inspect("long-pin", "9.95")
    engine.move(-1)
    assert shop.type(engine, "check_zero").view().interrupted
    assert engine.cancel()
    assert not engine.cancel()
    shop.type(engine, "check_zero check_zero 0 9.98")
    assert values(engine) == "9.98"


def test_undoing_a_check_out_of_turn_asks_for_it_again(shop):
    engine = shop.inspect("long-pin", "9.98 check_zero 0 undo")
    assert (engine.view().step.action, engine.view().interrupted) == ("zero", True)
    shop.type(engine, "cancel 9.99")
    assert shop.parts() == [("1", "pass")]


def test_the_conclusion_is_reached_only_with_every_step_done(shop):
    engine = Measuring(Recording(shop.archive(), shop.plan("long-pin"), Cover()))
    for by, expected in ((-1, 0), (1, 1), (1, 1), (-1, 0)):
        engine.move(by)
        assert place(engine) == expected
    assert shop.type(engine, "9.98 9.99 9.95").view().remark.refuses_value
    engine.move(-1)
    engine.move(1)
    assert (shop.type(engine, "take").closed.verdict, values(engine)) == ("pass", "9.98 9.99")


@pytest.mark.parametrize(
    ("answer", "parts"), [("take 9.98", [("1", "fail")]), ("undo 9.98 9.98", [("1", "pass")])]
)
def test_a_slip_is_saved_and_must_be_kept_or_withdrawn(shop, answer, parts):
    engine = shop.inspect("long-pin", "0.998")
    assert shop.type(engine, "9.97").view().remark.refuses_value
    assert (engine.view().question, values(engine)) == (Pending.SLIP, "0.998")
    shop.type(engine, answer)
    assert shop.parts() == parts


def test_a_vernier_answer_is_no_reading(shop):
    """The caliper reads to 0.1 mm, and its ten divisions span 19 mm: a module of 2."""
    engine = Measuring(Recording(shop.archive(), lab_plan(1, "caliper-125"), Cover()))
    engine.go_to(first := next(one for one in engine.run.plan.steps if one.action == "vernier"))
    assert shop.type(engine, "0.05").view().step == first
    assert shop.type(engine, "0.1 2").view().step.action != "vernier"
    assert (engine.run.is_done(first), values(engine)) == (True, "")


def test_the_button_goes_past_an_instruction_and_checks_the_zero(hand):
    user = hand(f"{PIN}, {CHECKED}")
    user.engine.type("9.970")
    assert (user.engine.view().remark.refuses_value, place(user.engine)) == (True, 0)
    for value in ("9.950", "0.005", "0.001", "9.980"):
        user.press(value)
    assert user.values == decimals("9.980")


def test_nothing_is_taken_unasked_or_from_another_gauge_or_from_before_the_step(hand):
    user = hand(PIN, LENGTH)
    user.show("10.500" + " 9.990" * 20)
    user.show("10.500")
    user.engine.take()
    for _sample in range(5):
        user.engine.hear(*user.others, Sample(from_gauge("9.970"), time.monotonic() + 1))
        user.engine.hear(user.gauge, Sample(from_gauge("9.970"), time.monotonic() - 60))
    assert values(user.engine) == ""
    user.show("9.980", times=4)
    assert values(user.engine) == "9.980"


@pytest.mark.parametrize("stop", ["cancel", "pull", "ask_serial take", "refusal"])
def test_a_wait_for_a_reading_can_be_ended(hand, shop, stop):
    user = hand(PIN)
    user.engine.take()
    if stop == "pull":
        user.engine.hear(user.gauge, PULLED)
    else:
        shop.type(user.engine, stop)
    user.show("9.980", times=5)
    assert user.values == []


@pytest.mark.parametrize("signal", [PULLED, SILENT])
def test_enter_takes_no_old_reading_from_a_gauge_that_is_not_speaking(hand, signal):
    user = hand(PIN)
    user.show("9.980", times=5)
    user.engine.hear(user.gauge, signal)
    user.engine.take()
    user.show("9.980", times=5)
    assert user.values == []


def test_hands_free_takes_sizes_but_no_zero_and_can_be_turned_off(hand):
    user = hand(f"{PIN}, steps: [do: zero, do: measure]")
    user.engine.toggle_hands_free()
    user.show("0.500" + " 0.000" * 20)
    assert place(user.engine) == 0
    user.engine.take()
    user.show("9.970", times=20)
    user.show("10.500" + " 9.980" * 20)
    user.engine.toggle_hands_free()
    user.show("10.500" + " 9.990" * 20)
    assert user.values == decimals("9.980")


def test_the_timer_logs_a_series_each_second_though_the_gauge_stands_still(hand, shop):
    gauge = hand(PIN).gauge
    user = Hand(shop.series("", connection=gauge))
    user.engine.cycle_timer()
    for part in range(2):
        user.engine.view().watch.since += 60
        user.show("9.980", times=5)
        assert len(values(user.engine).split()) == part
        user.engine.view().watch.since = time.monotonic() - 1
        user.show("9.980")
    assert values(user.engine) == "9.980 9.980"


def test_a_held_back_reading_lapses_once_the_gauge_moves(hand):
    user = hand(PIN)
    user.show("9.980")
    for _press in range(2):
        user.press("9.980")
    assert (len(user.values), user.engine.view().awaits_confirmation) == (1, True)
    user.show("9.980")
    assert user.engine.view().awaits_confirmation
    user.show("10.500")
    user.engine.repeat()
    assert values(user.engine) == ""


def test_a_gauge_cannot_cancel_a_typed_reading_or_one_before_a_refused_press(hand):
    user = hand(f"{PIN}, points: 4")
    user.press("9.980")
    user.engine.type("9.970")
    user.engine.hear(user.gauge, CANCEL)
    user.press("9.990")
    user.press("99.000")
    user.engine.hear(user.gauge, CANCEL)
    assert values(user.engine) == "9.980 9.970 9.990"


@pytest.mark.parametrize("end", ["enter", "button"])
def test_a_live_sweep_needs_a_full_turn_and_counts_nothing_before_its_start(hand, end):
    user = hand(SWEEP)
    press = user.engine.take if end == "enter" else lambda: user.press("0.500")
    user.show("0.900")
    press()
    user.show("0.500", times=19)
    press()
    assert user.values == []
    user.show("0.540")
    press()
    assert user.values == decimals("0.040")


@pytest.mark.parametrize("stop", ["cancel", "pull"])
def test_a_sweep_that_was_broken_off_is_not_saved(hand, stop):
    user = hand(SWEEP)
    user.engine.take()
    user.show("0.500 0.510", times=15)
    user.engine.cancel() if stop == "cancel" else user.engine.hear(user.gauge, PULLED)
    user.show("0.500")
    user.engine.take()
    assert user.values == []


@pytest.mark.parametrize(
    ("keys", "span"),
    [(["repeat"], "0.05"), (["repeat", "0.5;0.52", "undo"], "0.05"), (["back"], "0.01")],
)
def test_another_sweep_adds_to_the_first_and_going_back_replaces_it(hand, shop, keys, span):
    engine = hand(SWEEP, LENGTH).engine
    engine.type("0.5;0.55")
    engine.move(-1) if keys == ["back"] else shop.type(engine, *keys)
    engine.type("0.5;0.51")
    assert values(engine) == span


@pytest.mark.parametrize(("back", "spans"), [(0, "0.01 0.01 0.04"), (-2, "0.01 0.04 0.01")])
def test_another_sweep_is_of_this_surface_or_else_of_the_last(hand, shop, back, spans):
    engine = hand(*(SWEEP.replace("name: r", f"name: {name}") for name in "abc"), LENGTH).engine
    shop.type(engine, "0.5;0.51 " * 3).move(back)
    assert values(shop.type(engine, "repeat 0.5;0.54")) == spans


def test_f6_begins_another_sweep_though_the_present_step_has_a_live_gauge(hand, shop):
    engine = hand(SWEEP, PIN).engine
    assert values(shop.type(engine, "0.5;0.51 repeat 0.5;0.54")) == "0.04"


@pytest.mark.parametrize("done", ["9.98", "skip", "0.998 take"])
def test_a_run_goes_on_from_where_it_is_and_not_from_the_first_gap(hand, shop, done):
    engine = hand(f"{PIN}, points: 3").engine
    engine.move(1)
    assert place(shop.type(engine, done)) == 2


def test_at_the_conclusion_the_last_instrument_is_the_one_checked(shop):
    engine = Measuring(Recording(shop.archive(), shop.plan("two-gauges"), Cover()))
    shop.type(engine, "0 9.98 40 check_zero 0.05 close")
    assert [one.verdict for one in engine.closed.evaluation.results] == ["pass", "inconclusive"]


def test_a_slip_does_not_hold_up_a_series(shop):
    assert values(shop.series("0.998 9.98")) == "0.998 9.98"


def test_a_simulated_scale_must_be_read_rightly_and_is_marked_as_simulated(shop):
    plan = lab_plan(3, "micrometer-25", simulated=True, hole="")
    with Measuring(Recording(shop.archive(), plan, Cover(variant=1))) as engine:
        engine.go_to(plan.measuring_steps[0])
        [shown] = engine.view().scale
        assert values(shop.type(engine, str(shown + 1))) == ""
        [reading] = shop.type(engine, str(shown)).run.progress.last.readings
    assert (reading.value, reading.source) == (shown, "simulated")


def test_a_gauge_is_read_where_the_catalogue_has_it_today(hand, shop, file):
    plan = hand(PIN).engine.run.plan
    moved = "like: digital-micrometer-25, connection: {driver: mitutoyo-mux, port: moved}"
    today = load_catalogue(file(f"instruments: [{{id: my-micrometer, {moved}}}]"))
    assert Inspecting(shop.archive(), plan, Cover(), today).view().connection.port == "moved"


def test_f3_checks_the_instrument_of_the_present_step(hand, shop):
    shop.type(hand(PIN, LENGTH).engine, "check_zero 0.02 cancel 9.98 40")
    [part] = shop.batch().parts
    assert [one.verdict for one in part.evaluation.results] == ["inconclusive", "pass"]


def test_hands_free_takes_nothing_while_a_question_is_open(hand):
    user = hand(PIN)
    user.engine.toggle_hands_free()
    user.engine.ask_serial()
    user.show("10.500" + " 9.980" * 20)
    assert user.values == []


def test_a_gauge_cancels_a_reading_of_the_second_part_too(hand):
    user = hand(f"{PIN}, points: 2")
    for value in ("9.980", "9.990", "9.950"):
        user.press(value)
    user.engine.hear(user.gauge, CANCEL)
    assert (values(user.engine), len(user.values)) == ("", 1)


@pytest.mark.parametrize("by_gauge", [False, True])
def test_after_an_undo_a_hole_is_rocked_anew_and_may_read_the_same(hand, by_gauge):
    user = hand(HOLE.format(hold="least"))
    user.show("0.100 0.020 0.100")
    user.press("0.100")
    user.engine.hear(user.gauge, CANCEL) if by_gauge else user.engine.undo()
    user.show("0.100 0.020 0.100 0.040 0.100")
    user.engine.take()
    assert user.values == decimals("45.020")


def test_a_rocked_gauge_that_was_left_tilted_has_not_moved(hand):
    user = hand(HOLE.format(hold="least"))
    user.show("0.100 0.020 0.100")
    for _press in range(2):
        user.press("0.100")
    assert user.values == decimals("45.020")


def test_a_rocked_zero_check_takes_the_turning_point(hand):
    user = hand(HOLE.format(hold="least").replace("[{", "[{do: zero, hold: least}, {"))
    user.show("0.100 0.000 0.100 0.001 0.100")
    user.engine.take()
    assert [one.passed for one in user.engine.run.progress.checks.values()] == [True]


def test_a_value_that_the_disk_refused_is_named(shop, monkeypatch):
    engine = shop.inspect("long-pin", "undo 10.01")
    assert (engine.view().remark.placement, engine.view().zero_has_failed) == ("rework", False)
    monkeypatch.setattr(Archive, "add_events", Mock(side_effect=StorageError("Full.")))
    remark = shop.type(engine, "9.97").view().remark
    assert (remark.refuses_value, remark.text.en) == (True, "NOT SAVED 9.97. Full.")


@pytest.mark.parametrize(
    ("lab", "instrument", "more"),
    [
        (4, "snap-gauge-50", {}),
        (4, "digital-snap-gauge-50", {}),
        (6, "digital-indicator-12", {"schemes": "radial_centres", "degree": "7"}),
    ],
)
def test_the_simulator_does_every_step_that_reads_a_gauge(lab, instrument, more):
    plan = lab_plan(lab, instrument, simulated=True, **more)
    assert simulated(plan, 1).verdict in ("pass", "fail")


def test_a_gauge_that_speaks_only_when_pressed_may_give_equal_parts(hand):
    user = hand(PIN)
    for _part in range(2):
        user.press("9.980")
    assert user.values == decimals("9.980 9.980")


def test_a_gauge_is_still_rocked_after_a_refusal(hand):
    user = hand(HOLE.format(hold="least"))
    for rocking in ("0.100 0.020 0.100", "0.100 " * 15, "0.200 0.040 0.100"):
        user.show(rocking)
        user.engine.take()
    assert user.values == decimals("45.020 45.040")


def test_in_a_study_an_unmoved_gauge_does_not_measure_the_next_part(hand, shop):
    micrometer = hand(PIN).engine.run.plan.characteristics[0].instrument
    plan = study_plan(parse_size("10 h9"), micrometer, ["A", "B"], 2, 2)
    user = Hand(Measuring(Recording(shop.archive(), plan, Cover())))
    for _part in range(2):
        user.show("9.980")
        user.press("9.980")
    assert (place(user.engine), user.engine.view().awaits_confirmation) == (1, True)


@pytest.mark.parametrize(
    ("keys", "step", "taken"),
    [
        # The check is on a 25 mm standard. It holds at the least turning point, not at the other.
        ("spec: 25 k6, instrument: my-big", "{do: zero, hold: least}, {do: measure}", False),
        (
            # With no tolerance, neither passes nor fails.
            "kind: form, measures: straightness, positions: 3, length: 50, instrument: my-big",
            "{do: measure, hold: least}",
            True,
        ),
    ],
)
def test_turning_points_are_in_dispute_only_if_they_fare_differently(
    hand, monkeypatch, keys, step, taken
):
    monkeypatch.setitem(GAUGES, "big", "digital-micrometer-50")
    user = hand(f"name: d, {keys}, steps: [{step}]")
    user.show("25.100 25.000 25.100 25.050 25.100")
    user.engine.take()
    assert bool(user.engine.run.progress.events) is taken
