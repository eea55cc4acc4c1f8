"""What a customer is told of each part. 10 h9 is 9.964 … 10."""

import shutil
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from daq.archive.listing import Selection
from daq.quantities.units import Unit
from daq.standards.zones import Zone
from daq.workflows.batch_results import batch_results
from daq.workflows.printed_figures import Rounding
from daq.workflows.rechecking import recheck
from tests.support import OLD_ARCHIVES


def told(shop, **options):
    results = batch_results(shop.archive(), "B", **options)
    return results.verdict, [(one.label, one.verdict) for one in results.parts]


def values(outcome):
    return [(one.number and str(one.number), one.verdict) for one in outcome.points]


def test_an_open_part_is_shown_and_none_of_its_values_passes(shop):
    shop.inspect("long-pin", "9.98 9.97 9.99")
    assert told(shop) == ("incomplete", [("1", "pass"), ("2", "incomplete")])
    [row] = batch_results(shop.archive(), "B").sections[0].rows
    assert row.verdict == "incomplete"
    assert values(row.outcomes[1]) == [("9.99", "incomplete"), (None, "incomplete")]


def test_an_open_part_that_has_failed_fails_the_batch(shop):
    shop.inspect("long-pin", "9.98 9.97 9.95")
    assert told(shop) == ("fail", [("1", "pass"), ("2", "fail")])


def test_a_void_part_is_named_and_the_report_does_not_speak_for_the_batch(shop):
    shop.inspect("pin", "9.98 9.95")
    bad = shop.batch().parts[1].summary.id
    shop.archive().annotate(bad, "Dirt", voids=True)
    results = batch_results(shop.archive(), "B")
    assert told(shop) == ("pass", [("1", "pass")])
    assert ([one.summary.id for one in results.withdrawn], results.speaks_for_batch) == (
        [bad],
        False,
    )


def test_a_part_whose_zero_check_failed_waits_and_bars_a_pass(shop):
    shop.inspect("two-gauges", "0 9.98 40.0 check_zero 0.012")
    [part] = batch_results(shop.archive(), "B").parts
    assert told(shop) == ("inconclusive", [("1", "inconclusive")])
    assert part.waiting
    assert values(part.outcomes[0]) == [("9.98", "inconclusive")]


def test_a_failed_zero_check_also_doubts_the_good_sizes_of_a_failed_part(shop):
    shop.inspect("two-gauges", "0 9.98 40.3 check_zero 0.012")
    [part] = batch_results(shop.archive(), "B").parts
    assert [one.verdict for one in part.outcomes] == ["inconclusive", "fail"]


def test_each_plan_has_its_own_section_and_one_may_be_chosen(shop, refused):
    shop.inspect("pin", "9.98").leave()
    shop.inspect("long-pin", "9.98 9.95").leave()
    whole = batch_results(shop.archive(), "B")
    assert ([one.plan.id for one in whole.sections], whole.verdict) == (["pin", "long-pin"], "fail")
    chosen = batch_results(shop.archive(), "B", "pin")
    assert (chosen.verdict, *map(str, chosen.other_plans)) == ("pass", "long-pin")
    assert not chosen.speaks_for_batch
    with refused("Its plans: pin, long-pin"):
        batch_results(shop.archive(), "B", "bolt")


@pytest.mark.parametrize("name", ["", "b", "B "])
def test_only_the_exact_name_finds_a_batch(shop, refused, name):
    shop.inspect("pin", "9.98")
    with refused("no batch named"):
        batch_results(shop.archive(), name)


def test_no_pass_that_a_recheck_doubts_is_passed(shop, tmp_path):
    shutil.copy(OLD_ARCHIVES / "v2-batches.db", tmp_path / "protocols.db")
    archive = shop.archive()
    doubted = [one.protocol.summary for one in recheck(archive, Selection()) if not one.holds]
    doubted = [one for one in doubted if one.cover.batch]
    assert doubted
    for summary in doubted:
        results = batch_results(archive, summary.cover.batch)
        [part] = [one for one in results.parts if one.protocol.summary.id == summary.id]
        assert part.verdict == "inconclusive"
        assert "inconclusive" in [value.verdict for one in part.outcomes for value in one.points]
        assert results.verdict != "pass"


@given(
    st.sampled_from([Unit.MM, Unit.INCH, Unit.UM]),
    st.decimals("0.001", "99", places=3),
    st.decimals("0", "0.2", places=2),
    st.integers(-9, 9),
    st.integers(2, 12),
)
@settings(max_examples=40)
def test_a_printed_value_stands_to_the_limit_and_its_bonus_as_it_truly_does(
    unit, limit, bonus_mm, off, digit
):
    drawn = limit * unit.size_mm
    rounding, held = (
        Rounding(unit, 3, Zone(None, drawn)),
        drawn + bonus_mm + Decimal(off).scaleb(-digit),
    )
    places = rounding.places_for([held], Zone(None, drawn + bonus_mm))
    printed, bonus = (rounding.rounded(one, places) for one in (held, bonus_mm))
    assert rounding.limit(drawn) == limit
    assert printed.compare(limit + bonus) == Decimal(off).compare(0)
    assert abs(printed - held / unit.size_mm) <= Decimal("0.0005")
