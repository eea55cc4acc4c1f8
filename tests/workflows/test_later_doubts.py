"""A zero check that fails after a part did not pass. 10 h9 is 9.964 … 10, 8 H11 8 … 8.09."""

import csv

import pytest

from daq.language import speaking
from daq.reports.batch_report import remarks_cell
from daq.reports.batch_watch import statistics_blocks
from daq.workflows.batch_values import pooled_values
from daq.workflows.view import Pending

FAILED = "zero check"


@pytest.fixture
def failed_on_length(shop):
    shop.inspect("two-gauges", "0 9.98 41 check_zero 0.05 0")
    [part] = shop.batch().parts
    return part.summary.id


def test_a_failed_part_shows_the_doubt_on_its_good_size(failed_on_length, daq, tmp_path):
    shown = daq("protocols", "show", failed_on_length).prose
    assert FAILED in shown
    assert "> 99.9 %" not in shown
    [record] = daq("protocols", "show", failed_on_length, "--json").records
    verdicts = [(one["verdict"], one["verdict_today"]) for one in record["characteristics"]]
    assert (record["verdict"], verdicts) == ("fail", [("pass", "inconclusive"), ("fail", "fail")])
    daq("protocols", "export", failed_on_length, "-o", path := tmp_path / "out.csv")
    rows = csv.DictReader(path.read_text("utf-8-sig").splitlines())
    assert [one["Verdict on it"].lower() for one in rows] == ["inconclusive", "fail"]


@pytest.mark.usefixtures("failed_on_length")
def test_a_reason_follows_its_own_characteristic(shop):
    batch = shop.batch()
    with speaking("en"):
        cell = remarks_cell(batch.parts_with_doubts[0], batch).lower()
    assert cell.index("inconclusive") < cell.index(FAILED) < cell.index("41.000")


def test_an_inconclusive_part_joins_those_to_measure_again(shop):
    engine = shop.inspect("located", "8.09 15.13 -10 40")
    assert (shop.parts(), engine.waiting) == ([("1", "inconclusive")], [])
    assert shop.type(engine, "8.09 check_zero 0.2 0").waiting == ["1"]


def test_a_position_is_told_with_its_verdict_and_its_bonus(shop):
    remark = shop.inspect("located", "8.09 15.13 -10").view().remark
    assert "Position: 0.260 mm, max 0.290 mm" in remark.text.en
    assert remark.judged.verdict == "inconclusive"


@pytest.mark.parametrize(
    ("typed", "asked"),
    [("10.01", "swapped"), ("15 10.01", "sign"), ("15 -12", "mistyped"), ("15.2 -10.1", None)],
)
def test_a_coordinate_that_is_far_out_is_questioned(shop, typed, asked):
    view = shop.inspect("located", f"8.09 {typed}").view()
    assert (view.question is Pending.SLIP) == bool(asked)
    assert not asked or asked in view.remark.text.en


def test_the_notes_on_a_position_are_given_once_and_with_its_charts(shop, daq):
    shop.inspect("located", "8.09 15.13 -10 40 8.05 15.01 -10 40 8.02 15 -10.02 40")
    blocks = statistics_blocks(pooled_values(shop.batch().parts))
    assert "less its part's bonus" in repr(blocks)
    assert daq("batch", "report", "--batch=B").prose.count("Too coarse") == 1
