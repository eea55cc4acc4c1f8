"""Typed zero checks. A 25–50 mm micrometer reads 25 on its standard. 30 h9 is 29.948 … 30."""

import pytest

from daq.archive.protocol import Cover
from daq.workflows.inspecting import Inspecting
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
