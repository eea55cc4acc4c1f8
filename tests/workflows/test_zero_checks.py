"""No pass rests on a reading next to a failed zero check of its instrument."""

import pytest

from daq.archive.protocol import Cover
from daq.plans.series import series_plan
from daq.standards.sizes import parse_size
from daq.workflows.batch_values import pooled_values
from daq.workflows.measuring import Measuring
from daq.workflows.recording import Recording
from daq.workflows.series_tally import SeriesTally
from tests.support import lab_plan, run_of, shipped_context, typed

GOOD_PART = "0 19.995 0 11.990"


def test_a_failure_at_one_size_doubts_the_other_size_on_that_micrometer(shop):
    shop.inspect("two-sizes", "0 19.995 -0.012 0 11.990")
    [part] = shop.batch().parts
    assert [one.verdict for one in part.evaluation.results] == ["inconclusive", "pass"]


def test_measuring_the_doubted_size_again_mends_it(shop):
    inspecting = shop.inspect("two-sizes", "0 19.995 -0.012 0")
    assert "measure again: a" in str(inspecting.view().remark.text)
    inspecting.move(-2)
    shop.type(inspecting, "19.995 11.990")
    assert shop.parts() == [("1", "pass")]


@pytest.mark.parametrize(
    "way", ["same sitting", "resumed", "continued in another window", "other window", "plan"]
)
def test_a_failed_check_voids_the_passes_before_it(shop, way):
    waiting = shop.inspect("two-sizes")
    first = shop.inspect("two-sizes", GOOD_PART, "19.99")
    failing = {
        "same sitting": lambda: shop.type(first, "check_zero 0.012"),
        "resumed": lambda: shop.resume("check_zero 0.012"),
        "continued in another window": lambda: shop.inspect("two-sizes", "0.012"),
        "other window": lambda: shop.type(waiting, "0.012"),
        "plan": lambda: shop.inspect("pin", "check_zero 0.012"),
    }[way]()
    assert "now void: 1" in str(failing.view().remark.text)
    assert [one.summary.cover.part for one in shop.batch().to_measure_again] == ["1"]
    assert shop.parts() == []


def test_only_passes_since_the_last_good_check_are_voided(shop):
    shop.inspect("pin", "9.98 check_zero 0 9.99 9.95 9.97 check_zero 0.005 0 9.98")
    assert shop.parts() == [("1", "pass"), ("3", "fail"), ("5", "pass")]
    assert shop.parts("left_out") == [("2", None), ("4", None)]


def test_a_batch_passes_once_its_voided_parts_are_measured_again(shop):
    inspecting = shop.inspect("pin", "9.98 check_zero 0.005 0 9.99")
    assert inspecting.batch.verdict == "inconclusive"
    shop.type(inspecting, "ask_serial 1 9.98")
    assert (inspecting.batch.verdict, shop.parts()) == ("pass", [("2", "pass"), ("1", "pass")])


def test_nothing_passes_until_a_check_holds_even_in_a_later_sitting(shop):
    shop.inspect("pin", "check_zero 0.005 cancel 9.98 leave")
    later = shop.inspect("pin")
    assert later.view().zero_has_failed
    shop.type(later, "9.98 check_zero 0 9.98")
    assert [verdict for _serial, verdict in shop.parts()] == [*["inconclusive"] * 2, "pass"]


def test_another_instrument_and_another_batch_are_not_doubted(shop):
    shop.inspect("pin", "9.98", batch="other")
    shop.inspect("pin", "9.98")
    shop.inspect("two-gauges", "0 9.98 check_zero 0.05")
    assert shop.parts() == shop.parts(name="other") == [("1", "pass")]


def test_a_good_check_that_was_undone_shields_nothing(shop):
    shop.inspect("pin", "9.98 check_zero 0 undo 0.005")
    assert shop.parts() == []


def test_undoing_a_good_check_after_a_failure_voids_what_it_shielded(shop):
    inspecting = shop.inspect("pin", "9.98 check_zero 0 check_zero 0.005")
    assert shop.parts() == [("1", "pass")]
    shop.type(inspecting, "undo")
    assert shop.parts() == []


def test_the_size_sent_at_a_zero_check_is_refused_and_voids_nothing(shop):
    inspecting = shop.inspect("pin", "9.98 check_zero 9.97")
    assert inspecting.view().remark.refuses_value
    assert shop.parts() == [("1", "pass")]


@pytest.fixture
def two_stacks(file):
    """40 d9 is 39.858 … 39.92, and 30 d9 is 29.883 … 29.935."""
    entry = "  - {{name: {0}, kind: comparison, spec: {1}, instrument: snap-gauge-50}}\n"
    sizes = entry.format("a", "40 d9") + entry.format("b", "30 d9")
    return lab_plan(file(f"characteristics:\n{sizes}"))


def test_a_comparator_must_be_zeroed_anew_on_going_back_to_another_stack(shop, two_stacks):
    measuring = shop.type(Measuring(Recording(shop.archive(), two_stacks, Cover())), "0 -0.11 0")
    measuring.move(-2)
    assert shop.type(measuring, "-0.10").view().remark.refuses_value
    assert shop.type(measuring, "check_zero 0 -0.10 -0.10").view().remark.refuses_value
    shop.type(measuring, "check_zero 0 -0.10 take")
    assert measuring.closed.verdict == "pass"


def test_a_stored_reading_from_the_wrong_stack_is_no_pass(two_stacks):
    run, (zero_a, measure_a, zero_b, measure_b) = run_of(two_stacks), two_stacks.steps
    run.check_zero(zero_a, None)
    run.check_zero(zero_b, None)
    for step in (measure_a, measure_b):
        run.take(step, [typed("-0.10")])
    assert [one.verdict for one in run.evaluate().results] == ["inconclusive", "pass"]
    only_other = run_of(two_stacks)
    only_other.check_zero(zero_b, None)
    assert only_other.is_set_otherwise(measure_a)


def test_zeroing_another_instrument_leaves_a_comparator_set(shop, file):
    sizes = "{name: a, kind: comparison, spec: 40 d9, instrument: snap-gauge-50}, "
    sizes += "{name: b, spec: 10 h9, instrument: micrometer-25, steps: [do: zero, do: measure]}"
    plan = lab_plan(file(f"characteristics: [{sizes}]"))
    measuring = shop.type(Measuring(Recording(shop.archive(), plan, Cover())), "0 -0.11 0")
    measuring.move(-2)
    assert shop.type(measuring, "-0.10 9.98 take").closed.verdict == "pass"


def test_a_comparator_must_pass_on_the_stack_that_it_failed_on(shop, two_stacks):
    plan = two_stacks
    zero_a, measure_a, zero_b, _measure_b = (one for one in plan.steps if one.action.reads_gauge)
    measuring = Measuring(Recording(shop.archive(), plan, Cover()))
    for step, value in ((zero_a, "0"), (measure_a, "-0.11"), (zero_b, "0"), (zero_a, "0.05")):
        measuring.go_to(step)
        measuring.type(value)
    assert measuring.run.evaluate().results[0].verdict == "inconclusive"


def test_in_a_series_only_the_parts_next_to_a_failure_are_doubted(shop):
    context = shipped_context()
    micrometer = context.catalogue.instrument("digital-micrometer-25")
    plan = series_plan(context, context.criterion(parse_size("10 h9")), instrument=micrometer)
    measuring = Measuring(Recording(shop.archive(), plan, Cover()))
    tally = SeriesTally(measuring.run)
    for word in "9.98 check_zero 0 9.98 9.95 check_zero 0.01 cancel 9.98".split():  # noqa: SIM905
        tally.counts()
        shop.type(measuring, word)
    assert measuring.view().remark.judged.verdict == "inconclusive"
    shop.type(measuring, "check_zero 0 9.98 close")
    expected = ["pass", "inconclusive", "fail", "inconclusive", "pass"]
    for result in (measuring.closed.evaluation.results[0], tally.last_parts(5)):
        assert [one.verdict for one in result.judgement.parts] == expected
    assert tally.counts() == {"pass": 2, "inconclusive": 2, "fail": 1}


def test_statistics_give_no_pass_to_a_size_on_a_failed_part_once_its_gauge_fails_a_check(shop):
    shop.inspect("two-gauges", "0 9.98 40.3 check_zero 0.03")
    diameter, length = pooled_values(shop.batch().parts_with_doubts)
    assert [list(one.outcomes.verdicts) for one in (diameter, length)] == [
        ["inconclusive"],
        ["fail"],
    ]
