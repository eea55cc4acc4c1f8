from datetime import date, timedelta
from decimal import Decimal

import pytest

from daq.bench.catalogue import load_catalogue
from daq.errors import InputError, StorageError
from daq.plans.entry import Context
from daq.plans.todays_bench import with_todays_bench
from daq.runs.blunders import suspected_blunder
from daq.runs.run import Run
from tests.support import decimals, from_gauge, lab_plan, run_of, typed

GOOD = ["-0.11", "-0.11", "-0.11"]


def measure(run, values):
    for step, value in zip(run.plan.measuring_steps, values, strict=False):
        run.take(step, [typed(value)])
    return run


def zero_step(run):
    return next(step for step in run.plan.steps if step.action == "zero")


def test_undo_withdraws_the_last_reading_and_keeps_it_on_record():
    run = measure(run_of(lab_plan(4)), GOOD)
    run.undo()
    assert run.evaluate().verdict == "incomplete"
    assert [type(event).__name__ for event in run.progress.events[-2:]] == ["Taken", "Withdrawn"]


def test_one_point_can_be_measured_again():
    run = measure(run_of(lab_plan(4)), ["-0.11", "-0.05", "-0.11"])
    run.take(run.plan.measuring_steps[1], [typed("-0.1")])
    assert list(run.evaluate().results[0].values) == decimals("39.89 39.9 39.89")


def test_a_reading_that_the_journal_refused_is_not_taken():
    class FullDisk:
        def append(self, first, events, result):
            raise StorageError("full")

    run = Run(lab_plan(4), FullDisk())
    with pytest.raises(StorageError):
        measure(run, GOOD)
    assert run.progress.events == []


def test_a_reading_off_the_scale_is_refused_and_the_slip_is_named():
    with pytest.raises(InputError, match=r"off the scale.*type the deviation"):
        measure(run_of(lab_plan(4)), ["39.89"])


@pytest.mark.parametrize(
    ("before", "after", "verdict"),
    [
        (["0"], [], "pass"),
        (["0.05"], [], "inconclusive"),
        (["0.05", "0"], [], "pass"),
        (["0"], ["0.05"], "inconclusive"),
        (["0"], ["0.05", "0"], "inconclusive"),
    ],
)
def test_a_failed_zero_check_puts_the_readings_beside_it_in_doubt(before, after, verdict):
    run = run_of(lab_plan(4))
    for value in before:
        run.check_zero(zero_step(run), typed(value))
    measure(run, GOOD)
    for value in after:
        run.check_zero(zero_step(run), typed(value))
    assert run.evaluate().verdict == verdict


@pytest.mark.parametrize(("days_left", "verdict"), [(2, "pass"), (-2, "inconclusive")])
def test_a_lapsed_calibration_bars_a_pass(file, days_left, verdict):
    due = date.today() + timedelta(days_left)  # noqa: DTZ011
    own = file(f"instruments: [{{id: own, like: snap-gauge-50, calibration_due: {due}}}]")
    run = run_of(lab_plan(4, context=Context(load_catalogue(own))))
    run.check_zero(zero_step(run), None)
    assert measure(run, GOOD).evaluate().verdict == verdict


def test_a_mean_cannot_hide_a_reading_that_is_plainly_out():
    run = measure(run_of(lab_plan(3, hole="")), ["19.96", "19.96", "20.02"])
    [result] = run.evaluate().results
    assert (result.values, result.verdict) == ((Decimal("19.98"),), "inconclusive")


def test_the_block_joins_the_error_limit():
    """8 µm of the snap gauge and 0.4 µm of a 40 mm block, rounded up."""
    assert lab_plan(4).characteristics[0].expected_error == Decimal("0.00801")


def test_the_jaws_are_added_to_an_inside_reading(file):
    own = file("instruments: [{id: own, like: caliper-250, jaws: 10}]")
    run = run_of(lab_plan(1, context=Context(load_catalogue(own))))
    results = measure(run, ["48", "22.05"]).evaluate().results
    assert [result.values[0] for result in results[:2]] == decimals("48 32.05")


def test_the_vernier_answers_are_checked():
    run = run_of(lab_plan(1))
    resolution, module = [step for step in run.plan.steps if step.characteristic == "inner"][:2]
    assert [run.answer(resolution, text).is_right for text in ("0.1", "0,05 мм")] == [False, True]
    assert [run.answer(module, text).is_right for text in ("1", "2")] == [False, True]


def test_the_largest_of_several_sweeps_counts():
    run = run_of(lab_plan(6, schemes="radial_centres"))
    [step] = run.plan.measuring_steps
    for greatest in ("0.52", "0.55", "0.53"):
        run.take(step, [typed("0.50"), typed(greatest)], adding=True)
    assert run.evaluate().results[0].values == (Decimal("0.05"),)


@pytest.mark.parametrize(
    ("lab", "reading", "question"),
    [
        (3, typed("19.47"), "half-millimetre"),
        (3, typed("1.997"), "point slipped"),
        (3, from_gauge("0.7862"), "mm or inch"),
        (4, typed("0.11"), "sign"),
        (4, typed("-110"), "micrometres"),
    ],
)
def test_a_likely_blunder_is_questioned(lab, reading, question):
    assert question in suspected_blunder(lab_plan(lab).characteristics[0], reading).question.en


@pytest.mark.parametrize("value", ["19.97", "19.94", "19.8"])
def test_a_part_that_is_merely_bad_is_not_questioned(value):
    assert suspected_blunder(lab_plan(3).characteristics[0], typed(value)) is None


def test_a_repeat_keeps_the_limits_but_takes_the_error_limit_of_today(file):
    entry = "instruments: [{id: own, like: snap-gauge-50, error_limit: %s, source: certificate}]"
    old = lab_plan(4, "own", context=Context(load_catalogue(file(entry % "4um"))))
    run = run_of(with_todays_bench(old, Context(load_catalogue(file(entry % "40um")))))
    for step in run.plan.measuring_steps:
        run.take(step, [typed("-0.1")])
    assert (run.plan.subject, run.evaluate().verdict) == ("40 d9", "inconclusive")
