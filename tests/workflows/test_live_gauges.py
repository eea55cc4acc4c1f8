"""What the engine takes from a gauge that is rocked, stands still, or speaks out of turn."""

import math

import pytest
from msgspec.structs import replace

from daq.bench.readings import GaugeEvent
from daq.bench.signals import Opened, Press
from daq.language import Text
from daq.runs.events import Taken
from daq.workflows.measuring import Measuring
from daq.workflows.recording import Recording
from tests.support import decimals, from_gauge
from tests.workflows.hand import CANCEL, HOLE, LENGTH, PIN, ROCKING, RUNOUT, Hand


def mirrored(values):
    return " ".join(str(-one) for one in decimals(values))


@pytest.mark.parametrize("way", ["asked after", "asked before", "button", "hands-free"])
@pytest.mark.parametrize(
    ("hold", "turn", "size"), [("least", str, "44.988"), ("greatest", mirrored, "45.012")]
)
def test_the_extreme_of_the_turning_points_is_taken(hand, way, hold, turn, size):
    user = hand(HOLE.format(hold=hold).replace("H9", "H9" if hold == "least" else "+0/-0.062"))
    {"asked before": user.engine.take, "hands-free": user.engine.toggle_hands_free}.get(way, str)()
    # The wobble comes first, and again after the true turning point.
    user.show(turn(f"0.050 0.029 0.034 {ROCKING}"))
    if way == "button":
        user.press(turn("0.036"))
    elif way == "asked after":
        user.engine.take()
    else:
        user.show(turn("0.036"), times=10)
    assert user.values == decimals(size)


def test_a_turning_point_is_not_taken_while_the_gauge_goes_beyond_it(hand):
    user = hand(HOLE.format(hold="least"))
    user.show("0.050 0.029 0.034 0.020 0.005")
    user.engine.take()
    assert user.values == []
    user.show("-0.012", times=15)
    assert user.values == decimals("44.988")


def two_holes(hand, first, second):
    """The first is taken, and rocked through once more as the gauge leaves it."""
    user = hand(HOLE.format(hold="least"))
    user.show(f"0.100 {first} 0.100")
    user.engine.take()
    user.show(f"0.100 {first} 0.100 0.300 {second}")
    return user


@pytest.mark.parametrize(
    ("second", "size"),
    [
        ("0.200 0.080 0.100", "45.080"),
        ("0.200 0.040 0.100", "45.040"),
        ("0.200 0.080 0.080 0.080 0.080", "45.080"),
        ("0.200 0.020 0.100", "45.020"),
    ],
)
def test_the_last_holes_size_is_not_carried_into_the_next(hand, second, size):
    user = two_holes(hand, "0.020", second)
    user.engine.take()
    assert user.values == decimals(f"45.020 {size}")


def test_hands_free_does_not_take_the_last_hole_again_as_the_gauge_leaves_it(hand):
    user = two_holes(hand, "0.020", "")
    user.engine.toggle_hands_free()
    user.show("0.300", times=30)
    assert len(user.values) == 1


def test_hands_free_does_not_take_a_gauge_that_rests_tilted(hand):
    user = hand(HOLE.format(hold="least"))
    user.engine.toggle_hands_free()
    user.show("0.300 " + "0.040 " * 30)
    assert user.values == []


def test_two_undersize_holes_alike_both_fail(hand):
    user = hand(HOLE.format(hold="least"))
    for _hole in range(2):
        user.show(ROCKING)
        user.engine.take()
    assert user.values == decimals("44.988 44.988")


@pytest.mark.parametrize(
    ("first", "second"),
    [
        # The same undersize again and a wobble, or a good hole?
        ("-0.012", "0.200 0.030 0.100"),
        # A good hole and a wobble, or a knock on the way into an oversize one?
        ("0.020", "0.200 0.040 0.100 0.090 0.100"),
        # A wobble and a good hole, or an oversize hole and a slip off its diameter?
        ("0.020", "0.200 0.080 0.200 0.050 0.200"),
    ],
)
def test_turning_points_that_disagree_never_give_a_pass(hand, first, second):
    user = two_holes(hand, first, second)
    user.engine.take()
    assert len(user.values) == 1
    assert "Rock it again" in user.remark
    user.show("0.100 0.035 0.100")
    user.engine.take()
    assert user.values[1:] == decimals("45.035")


def test_a_bore_gauge_is_rocked_though_the_plan_does_not_say_so(hand):
    user = hand("name: h, kind: comparison, spec: 45 H9, instrument: my-bore")
    user.press("0.000")
    user.show(f"{ROCKING} 0.036 0.036 0.036")
    user.engine.take()
    assert user.values == decimals("44.988")


def test_coming_back_to_the_size_answers_a_wobble_outside_the_zone(hand):
    user = hand(HOLE.format(hold="least"))
    user.show("0.200 0.080 0.200 0.050 0.200 0.050 0.200")
    user.engine.take()
    assert user.values == decimals("45.050")


@pytest.mark.parametrize(
    ("rocked", "checks"),
    [
        ("0.050 0.000 0.050", [True]),
        ("0.050 -0.030 0.050", [False]),
        ("0.050 -0.030 0.040 0.000 0.000 0.000 0.000", []),
    ],
)
def test_a_bore_gauges_zero_is_checked_at_its_turning_point(hand, rocked, checks):
    user = hand("name: h, kind: comparison, spec: 45 H9, instrument: my-bore")
    user.show(rocked)
    user.engine.take()
    assert [one.passed for one in user.engine.run.progress.checks.values()] == checks


def test_a_second_gauge_left_on_the_last_part_does_not_finish_the_next(hand):
    user = hand(PIN, LENGTH)
    for diameter in ("9.980", "9.970"):
        for value in (diameter, "40.10"):
            user.show(value, times=4)
            user.engine.take()
    assert (len(user.values), user.engine.view().awaits_confirmation) == (1, True)


@pytest.mark.parametrize("resumed", [False, True])
def test_a_gauge_is_still_unmoved_in_the_next_sitting(hand, shop, resumed):
    sizes = [PIN, PIN.replace("name: d", "name: other")][: 1 + resumed]
    first = hand(*sizes)
    first.press("9.980")
    later = hand(*sizes)
    if resumed:
        later = Hand(
            Measuring(Recording.resumed(shop.archive(), first.engine.recording.protocol_id))
        )
    later.show("9.980", times=4)
    later.engine.take()
    assert later.engine.view().awaits_confirmation


@pytest.mark.parametrize("intent", ["take", "cycle_timer"])
def test_the_blocks_of_a_zero_check_are_not_taken_for_a_part(hand, intent):
    user = hand("name: h, kind: comparison, spec: 45 JS9, instrument: my-bore")
    user.press("0.000")
    getattr(user.engine, intent)()
    user.engine.view().watch.since -= 5
    user.show("0.000", times=15)
    assert (user.values, user.engine.view().awaits_confirmation) == ([], True)


def test_a_timer_replaces_no_reading_that_is_only_looked_at(hand):
    user = hand(f"{PIN}, points: 3")
    for value in ("9.950", "9.980"):
        user.press(value)
    user.engine.move(-2)
    user.engine.cycle_timer()
    user.engine.view().watch.since -= 5
    user.show("9.980", times=5)
    assert user.engine.run.evaluate().verdict == "fail"


def test_a_sweep_that_only_flickers_must_be_confirmed(hand):
    user = hand(f"name: r, kind: sweep, schemes: radial_centres, {RUNOUT}")
    user.engine.take()
    user.show("0.500 0.501", times=15)
    user.engine.take()
    assert user.values == []
    user.engine.repeat()
    assert user.values == decimals("0.001")


def test_a_typed_zero_does_not_overrule_a_gauge_that_is_still_off(hand):
    user = hand(f"{PIN}, steps: [do: zero, do: measure]")
    user.show("0.010", times=4)
    user.engine.take()
    user.engine.type("0")
    assert user.remark.endswith("The gauge shows 0.01 mm. Set its zero first.")
    assert user.engine.view().step.action == "zero"
    user.engine.type("0.009")
    assert user.engine.run.progress.events[-1].reading.raw == "0.009"


def test_a_gauge_is_remembered_past_a_part_that_was_typed(hand):
    first = hand(PIN)
    first.press("9.980")
    first.engine.type("9.97")
    later = hand(PIN)
    later.show("9.980", times=4)
    later.engine.take()
    assert len(later.values) == 2


def test_an_unmoved_gauge_does_not_fill_the_next_size(hand):
    user = hand(PIN, PIN.replace("name: d", "name: other"))
    user.show("9.980")
    user.press("9.980")
    user.press("9.980")
    assert (user.values, user.engine.view().awaits_confirmation) == ([], True)


@pytest.mark.parametrize(("gap_s", "parts"), [(0.15, 0), (2, 1)])
def test_a_double_press_does_not_fill_the_next_point(hand, gap_s, parts):
    user = hand(f"{PIN}, points: 2")
    for at in (100, 100 + gap_s):
        user.engine.hear(user.gauge, Press(from_gauge("9.980"), at))
    assert len(user.values) == parts


def test_a_held_value_can_be_dropped(hand):
    user = hand(HOLE.format(hold="least"))
    user.show("0.090 -0.200 0.090")
    user.engine.repeat()
    user.show("0.090 0.030 0.050")
    user.engine.take()
    assert user.values == decimals("45.030")


@pytest.mark.parametrize("by_button", [False, True])
def test_a_gauge_that_has_not_moved_makes_no_new_part(hand, by_button):
    user = hand(PIN)
    for _press in range(3):
        user.show("9.980 9.981", times=3)
        user.press("9.981") if by_button else user.engine.take()
    assert len(user.values) == 1
    assert "has not moved" in user.remark
    user.engine.repeat()
    assert len(user.values) == 2


def test_an_equal_part_is_taken_once_the_gauge_has_opened(hand):
    user = hand(PIN)
    for _part in range(2):
        user.show("10.500 9.980 9.980 9.980 9.980")
        user.engine.take()
    assert user.values == decimals("9.980 9.980")


def test_another_gauges_press_is_refused_with_its_value(hand):
    user = hand(PIN, LENGTH)
    user.press("40.05", *user.others)
    assert user.remark.startswith("Not taken: 40.05 mm.")
    assert not user.engine.in_mid_part


def test_a_gauge_cancels_only_its_own_last_reading(hand):
    user = hand(PIN, LENGTH)
    user.press("9.980")
    user.engine.hear(*user.others, CANCEL)
    assert isinstance(user.engine.run.progress.last, Taken)
    user.engine.hear(user.gauge, CANCEL)
    assert (user.engine.run.progress.last, user.engine.view().connection) == (None, user.gauge)


def test_a_gauge_cancels_the_reading_that_closed_a_part(hand):
    user = hand(PIN)
    user.press("9.950")
    user.engine.hear(user.gauge, CANCEL)
    user.press("9.980")
    assert user.values == decimals("9.980")


@pytest.mark.parametrize("intent", ["skip", "undo", "check_zero", "repeat", "ask_serial"])
def test_the_presses_of_an_unfinished_turn_are_not_dropped_unasked(hand, intent):
    user = hand(f"name: r, kind: sweep, schemes: radial_centres, {RUNOUT}")
    user.engine.hear(user.gauge, Opened(silent=True, can_zero=False))
    for value in ("0.500", "0.550", "0.510"):
        user.press(value)
    getattr(user.engine, intent)()
    assert user.remark == "First end the sweep, or drop it."
    user.engine.take()
    assert user.values == decimals("0.050")


@pytest.mark.parametrize("shown", [from_gauge("0.050"), None])
def test_nothing_passes_after_a_zero_command_that_left_the_gauge_off(hand, shown):
    user = hand(PIN)
    user.engine.check_zero()
    event = GaugeEvent("not_zeroed", Text("Not zero."), upsets_zero=True, shown=shown)
    user.engine.hear(user.gauge, event)
    user.engine.cancel()
    user.press("9.980")
    assert [one.verdict for one in user.engine.batch.parts] == ["inconclusive"]


def test_five_decimals_with_no_unit_pass_no_size(hand):
    user = hand("name: d, spec: 0.4±0.05, instrument: my-micrometer")
    user.engine.hear(user.gauge, Press(replace(from_gauge("0.40155"), unit_assumed=True)))
    assert [one.verdict for one in user.engine.batch.parts] == ["inconclusive"]


def test_a_gauge_is_not_zeroed_until_its_drift_is_on_record(hand):
    user = hand(PIN)
    user.engine.hear(user.gauge, Opened(silent=False, can_zero=True))
    user.press("9.980")
    user.engine.check_zero()
    assert not user.engine.view().can_zero
    user.press("0.100")
    assert user.engine.view().can_zero
    assert user.engine.batch.parts == []


def test_enter_waits_for_a_gauge_that_has_gone_quiet(hand, monkeypatch):
    user = hand(PIN)
    user.show("9.980", times=5)
    with monkeypatch.context() as later:
        later.setattr("daq.workflows.watch._FRESH_S", -math.inf)
        user.engine.take()
    assert user.values == []
    user.show("10.050", times=5)
    assert user.values == decimals("10.050")


def test_the_last_size_is_not_taken_for_a_zero(shop):
    measuring = shop.inspect("two-sizes", "0 19.99 19.99")
    assert "looks like the part's size" in str(measuring.view().remark.text)


def test_a_key_that_bounces_does_not_take_two_points_at_one_place(hand):
    user = hand(PIN + ", points: 2")
    user.show("9.980", times=4)
    user.engine.take()
    user.engine.take()
    user.show("9.980", times=4)
    assert (user.values, user.engine.view().awaits_confirmation) == ([], True)


@pytest.mark.parametrize("first", ["take", "9.980"])
def test_a_further_point_from_a_gauge_that_has_not_moved_needs_another_key(hand, shop, first):
    user = hand(PIN + ", points: 2")
    user.show("9.980", times=4)
    shop.type(user.engine, first)
    for _press in range(2):
        user.show("9.980 9.981", times=10)
        user.engine.take()
    assert (user.values, user.engine.view().awaits_confirmation) == ([], True)
    user.engine.repeat()
    assert user.engine.closed.evaluation.results[0].readings == decimals("9.980 9.981")


def test_an_equal_point_is_taken_once_the_gauge_has_moved(hand):
    user = hand(PIN + ", points: 2")
    for _point in range(2):
        user.show("10.100 9.980 9.980 9.980 9.980")
        user.engine.take()
    assert user.engine.closed.verdict == "pass"


def test_a_typed_zero_does_not_pass_while_the_live_gauge_is_off(hand):
    user = hand(PIN + ", steps: [do: zero, do: measure]")
    user.show("0.030", times=4)
    user.engine.type("0")
    assert "Set its zero first" in user.remark
    assert not user.engine.run.progress.checks
