"""Typed zero checks. A 25–50 mm micrometer reads 25 on its standard. 30 h9 is 29.948 … 30."""

import pytest

from daq.archive.protocol import Cover
from daq.plans.steps import Action
from daq.reports.listings import summary_word, work_name
from daq.workflows.inspecting import Inspecting
from daq.workflows.view import Tone
from tests.support import lab_plan, plan_text


@pytest.fixture
def after_good_part(shop, file):
    plan = lab_plan(file(plan_text("name: d, spec: 30 h9, instrument: micrometer-50")))
    return shop.type(Inspecting(shop.archive(), plan, Cover(batch="B")), "29.98 check_zero")


@pytest.mark.parametrize(
    ("typed", "why"), [("0", "a deviation"), ("-0.01", "a deviation"), ("250", "the range")]
)
def test_what_the_instrument_cannot_show_is_refused(shop, after_good_part, typed, why):
    assert why in str(shop.type(after_good_part, typed).view().remark.text)
    assert shop.parts() == [("1", "pass")]


def test_a_check_just_below_the_range_fails_and_the_reports_agree(shop, after_good_part, daq):
    shop.type(after_good_part, "24.97")
    assert shop.parts() == []
    said = daq("batch", "report", "--batch=B").prose
    assert "A zero check failed, so these parts must be measured again: No. 1." in said
    assert "No zero check is on record" not in said


@pytest.mark.parametrize("typed", ["25.15 take", "250 take", "25.15 cancel check_zero take"])
def test_only_a_value_answers_a_failed_or_refused_check(shop, after_good_part, typed):
    view = shop.type(after_good_part, typed).view()
    assert (view.step.action, view.remark.tone) == (Action.ZERO, Tone.BAD)
    assert not any(one.passed for one in view.run.progress.checks.values())


def test_the_customer_is_told_of_a_failure_that_was_cleared(shop, after_good_part, daq):
    shop.type(after_good_part, "25.15 25 ask_serial 1 29.98")
    assert "a zero check failed on" in daq("batch", "report", "--batch=B").prose


def test_a_check_between_parts_is_not_listed_as_a_part(shop, after_good_part):
    shop.type(after_good_part, "25.15 leave")
    archive = shop.archive()
    check, part = archive.summaries()
    assert check == archive.load(check.id).summary
    assert (summary_word(check, None).label, part.zero_held) == ("zero is off", None)
    assert work_name(check).endswith(": zero check")


def test_one_note_names_the_instrument_that_went_unchecked(shop, daq):
    shop.inspect("two-gauges", "0 9.98 40.1 9.99 40.1")
    said = daq("batch", "stats", "--batch=B").prose
    assert said.count("No zero check") == 1
    assert "No zero check is on record: Digital caliper" in said


def test_a_check_after_a_full_batch_is_not_listed_as_an_open_part(shop):
    engine = shop.inspect("pin", "9.98 check_zero 0", count=1)
    archive = shop.archive()
    check, _part = archive.summaries()
    assert check == archive.load(check.id).summary
    assert (summary_word(check, None).label, check.serial) == ("zero is right", "")
    assert work_name(check).endswith(": zero check")
    assert not shop.type(engine, "undo").run.progress.standing


def test_a_check_between_parts_becomes_the_next_part_with_its_first_reading(shop):
    shop.inspect("long-pin", "9.98 9.98 check_zero 0 9.98")
    begun, _first = shop.archive().summaries()
    assert (begun.serial, begun.status, begun.zero_held) == ("2", "open", None)
