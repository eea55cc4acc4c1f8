"""A value that is in doubt supports no index of capability."""

from decimal import Decimal
from statistics import mean, stdev

import pytest

from daq.workflows.batch_values import pooled_values


def test_a_reading_in_doubt_is_left_out(daq, file):
    """An indicator of 1 µm steps cannot show the last span, which may be in inches."""
    entry = "name: f, spec: runout 0.02, instrument: digital-indicator-12"
    spans = ["0.010", "0.012", "0.008", "0.00155"]
    sheet = "serial,f\n" + "".join(f"{at},{one}\n" for at, one in enumerate(spans, start=1))
    plan = file(f"characteristics: [{{{entry}}}]")
    daq("inspect", plan, "--parts=-", "--batch=B", stdin=sheet)
    found = daq("batch", "stats", "--batch=B", "--json").record
    sure = [float(one) for one in spans[:3]]
    assert found["n"] == 3
    assert float(found["ppk"]) == pytest.approx((0.02 - mean(sure)) / (3 * stdev(sure)))
    assert "left out of the statistics: 4." in daq("batch", "stats", "--batch=B").prose


def test_a_batch_that_is_mostly_in_doubt_has_no_index(shop):
    shop.inspect("two-gauges", "0 9.98 40.3 9.99 40.3 9.97 40.3 check_zero 0.03")
    diameter, _length = pooled_values(shop.batch().parts_with_doubts)
    assert diameter.capability.ppk is None
    assert max(diameter.values) == Decimal("9.99")


def test_doubted_parts_are_left_out_and_named_even_if_they_are_most(shop):
    shop.inspect("pin", "check_zero 0.03 cancel 9.98 9.99 check_zero 0 9.97")
    [diameter] = pooled_values(shop.batch().parts_with_doubts)
    assert (diameter.values, diameter.left_out) == ([Decimal("9.97")], ["1", "2"])
    assert diameter.is_doubted


def test_a_file_that_doubts_its_own_values_has_no_index(daq):
    rows = [("10.01", "ok"), ("10.02", "nok"), ("10.00", "ok")]
    sheet = "feature,nominal,+tol,-tol,actual,status\n"
    sheet += "".join(f"d,10,0.1,-0.1,{value},{status}\n" for value, status in rows)
    assert daq("batch", "stats", "-", "--json", stdin=sheet).record["cpk"] is None


@pytest.mark.parametrize(("title", "has_index"), [("a", False), ("a (°)", True)])
def test_angles_that_may_be_degrees_and_minutes_have_no_index(daq, title, has_index):
    sheet = f"{title}\n35.30\n35.20\n35.10\n"
    found = daq("batch", "stats", "-", "--spec=35°±20′", "--json", stdin=sheet).record
    assert (found["cpk"] is not None) == has_index
