"""What each step of a run records, and how that reaches the verdict."""

import re
from datetime import timedelta

import pytest

from daq.bench.catalogue import load_catalogue
from daq.bench.readings import Source, written_reading
from daq.plans.entry import Context
from daq.plans.series import series_plan
from daq.runs.blunders import suspected_blunder
from daq.runs.events import now
from daq.runs.run import Run
from daq.runs.shared_set_up import set_up_events
from daq.runs.zero_checks import Check
from daq.standards.sizes import parse_size
from tests.support import Memory, from_gauge, lab_plan, plan_text, run_of, typed

PIN = "name: d, spec: 10 h9, instrument: digital-micrometer-25"
CHECKED = "steps: [do: zero, do: measure]"


@pytest.fixture
def start(file):
    def run_by(*characteristics):
        run = run_of(lab_plan(file(plan_text(*characteristics))))
        return run, *run.plan.steps

    return run_by


def test_a_point_left_out_is_not_made_up_for_by_the_last(start):
    run, _first, last = start(f"{PIN}, points: 2")
    run.take(last, [typed("9.98")])
    assert run.evaluate().verdict == "incomplete"


def test_a_doubted_point_is_not_cleared_by_a_later_one(start):
    run, zero, first, last = start(f"{PIN}, points: 2, {CHECKED}")
    run.check_zero(zero, typed("0.01"))
    assert not run.is_done(zero)
    run.take(first, [typed("9.98")])
    run.check_zero(zero, typed("0"))
    run.take(last, [typed("9.98")])
    assert run.evaluate().verdict == "inconclusive"


def test_a_check_that_failed_elsewhere_in_the_batch_bars_a_pass(start):
    class Batch(Memory):
        def batch_checks(self):
            return [Check(now() - timedelta(hours=1), "digital-micrometer-25", None, passed=False)]

    run, step = start(PIN)
    run = Run(run.plan, Batch())
    run.take(step, [typed("9.98")])
    assert run.evaluate().verdict == "inconclusive"


def test_a_failed_check_is_handed_on_to_the_next_part(start):
    run, zero, step = start(f"{PIN}, {CHECKED}")
    run.check_zero(zero, typed("0"))
    run.check_zero(zero, typed("0.01"))
    following = Run(run.plan, Memory(), set_up_events(run.plan, run.progress.events))
    following.take(step, [typed("9.98")])
    assert following.evaluate().verdict == "inconclusive"


@pytest.mark.parametrize("steps", [CHECKED, "steps: [do: measure]"])
def test_a_25_to_50_micrometer_is_checked_on_its_25_mm_standard(start, steps):
    run, *_, step = start(f"name: d, spec: 25 k6, instrument: digital-micrometer-50, {steps}")
    zero, sent = run.zero_step_for(step), [typed("25.002"), None, typed("25.001")]
    assert [run.check_zero(zero, one) for one in sent] == [False, True, True]
    assert [one.reading for one in run.progress.checks.values()] == sent
    assert not run.is_done(step)


def test_a_check_out_of_turn_is_the_nearest_earlier_one_of_that_size(start):
    twice = "steps: [do: zero, do: prepare, do: zero, do: measure, do: zero]"
    run, *steps = start(f"{PIN}, {twice}", f"name: length, spec: 40±0.2, {CHECKED}")
    assert [run.zero_step_for(steps[n]) for n in (1, 3, 6)] == [steps[n] for n in (0, 2, 5)]


@pytest.mark.parametrize(
    ("keys", "value"),
    [
        ("kind: angle, spec: 30°±10′, instrument: digital-protractor", "30"),
        ("spec: 1±0.1, instrument: digital-micrometer-25", "1"),
    ],
)
def test_a_zero_far_off_fails_where_it_is_not_plainly_a_size(start, keys, value):
    run, step = start(f"name: d, {keys}")
    reading = written_reading(value, run.plan.characteristics[0].unit, Source.TYPED)
    assert not run.check_zero(run.zero_step_for(step), reading)


def test_with_no_instrument_a_check_bears_only_on_its_own_size(start):
    run, zero, *steps = start(f"name: a, spec: 10 h9, {CHECKED}", "name: b, spec: 10 h9")
    run.check_zero(zero, typed("0.01"))
    for step in steps:
        run.take(step, [typed("9.98")])
    assert [one.verdict for one in run.evaluate().results] == ["inconclusive", "pass"]


@pytest.mark.parametrize("checked", [False, True])
def test_a_planned_check_that_was_not_made_is_noted(start, checked):
    run, zero, step, other = start(f"{PIN}, {CHECKED}", "name: length, spec: 40±0.2")
    run.check_zero(zero, typed("0")) if checked else run.skip(zero)
    run.take(other, [typed("40")])
    assert "No zero check" not in str(run.evaluate().notes)
    run.take(step, [typed("9.98")])
    assert ("No zero check" in str(run.evaluate().notes)) is not checked


@pytest.mark.parametrize("intent", ["skip", "confirm"])
def test_going_past_a_step_does_it_but_never_withdraws_a_reading(start, intent):
    run, prepare, step = start(f"{PIN}, steps: [do: prepare, do: measure]")
    run.take(step, [typed("9.95")])
    for one in (prepare, step):
        getattr(run, intent)(one)
    assert (run.next_step(), run.evaluate().verdict) == (None, "fail")


def test_the_next_step_is_sought_onwards_and_then_from_the_start(start):
    run, first, second, third = start(f"{PIN}, points: 3")
    assert [run.next_step(second), run.next_step(third)] == [third, first]


def test_a_dependent_tolerance_borrows_from_the_size_above_it(start):
    """9.97 is 0.03 from the go limit, so a bow of 0.04 is within 0.02 + 0.03."""
    form = "kind: form, measures: straightness, positions: 3, length: 50, tolerance: 0.02"
    run, *_ = start(PIN, f"name: axis, {form}, depends_on: d, instrument: digital-indicator-12")
    for step, value in zip(run.plan.measuring_steps, ["9.97", "1", "1.04", "1"], strict=True):
        run.take(step, [typed(value)])
    assert run.evaluate().verdict == "pass"


@pytest.mark.parametrize(
    ("reading", "slip"),
    [
        (typed("20.47"), "half-millimetre"),
        (typed("199.7"), "point slipped"),
        (typed("1997"), "point slipped"),
        (typed("0.1997"), "point slipped"),
        (typed("0.01997"), "point slipped"),
        (typed("19970"), "micrometres"),
        (from_gauge("508.0"), "mm or inch"),
        (from_gauge("1.997"), None),
        (from_gauge("19970"), None),
        (typed("-19.97"), "negative"),
    ],
)
def test_each_slip_is_named_without_the_value_that_would_pass(reading, slip):
    """The shaft is 20 h9, 19.948 … 20. A gauge misplaces no point."""
    found = suspected_blunder(lab_plan(3).characteristics[0], reading)
    question = found and found.question
    assert not (question and re.search(r"\d", question.en.partition(" mm")[2]))
    assert slip in question.en if slip else question is None


def test_a_lapsed_calibration_doubts_each_part_of_a_series(file):
    own = file("instruments: [{id: old, like: micrometer-25, calibration_due: 2001-01-01}]")
    context = Context(load_catalogue(own))
    size, old = context.criterion(parse_size("10 h9")), context.catalogue.instrument("old")
    run = run_of(series_plan(context, size, instrument=old))
    assert run.undo() is None
    run.take(run.plan.steps[0], [typed("9.98")])
    assert [one.verdict for one in run.evaluate().results[0].judgement.parts] == ["inconclusive"]


def test_a_bore_gauge_is_rocked_at_a_check_out_of_turn(start):
    run, _zero, step = start("name: h, kind: comparison, spec: 45 H9, instrument: bore-gauge-50")
    assert run.plain_zero_step(step).hold == "least"
