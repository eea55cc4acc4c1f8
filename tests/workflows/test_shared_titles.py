"""Characteristics that have the same title. 10 h9 is 9.964 … 10, and 20 h9 is 19.948 … 20."""

import pytest

from daq.archive.protocol import Cover
from daq.reports.lines import plain
from daq.reports.part_verdicts import deciding
from daq.tui.run_side import stages
from daq.workflows.inspecting import Inspecting
from tests.support import lab_plan, plan_text


@pytest.fixture
def inspect(shop, file):
    def inspect(typed, *keys, title="Neck"):
        entries = (f"name: d{at}, title: {title}, {one}" for at, one in enumerate(keys))
        plan = lab_plan(file(plan_text(*entries)))
        return shop.type(Inspecting(shop.archive(), plan, Cover(batch="B")), typed)

    return inspect


@pytest.mark.parametrize(
    ("first", "second", "marks"),
    [
        ("balloon: 4, spec: 10 h9", "balloon: 9, spec: 20 h9", ("No. 4", "No. 9")),
        ("balloon: 4, spec: 10 h9", "spec: 20 h9", ("No. 4", "20 h9")),
        ("balloon: 4, spec: 10 h9", "balloon: 4, spec: 20 h9", ("10 h9", "20 h9")),
        ("spec: 10 h9", "spec: 10 h9", ("1", "2")),
    ],
)
def test_each_has_its_own_line_and_mark_at_the_bench(inspect, first, second, marks):
    lines, current = stages(inspect("9.96", first, second).view())
    assert list(map(plain, lines[:2])) == [f"✗ Neck ({marks[0]})", f"▸ Neck ({marks[1]})"]
    assert current == 1


def test_a_failure_marks_only_its_own_line(inspect):
    keys = ("balloon: 1, spec: 10 h9", "balloon: 2, spec: 20 h9", "balloon: 3, spec: 10 h9")
    lines, _current = stages(inspect("9.98 19.94", *keys).view())
    assert [plain(line)[0] for line in lines[:3]] == ["✓", "✗", "▸"]


def test_a_verdict_and_a_note_say_which_is_meant(inspect, daq):
    coarse = "balloon: 2, spec: 20 h9, instrument: caliper-125"
    engine = inspect("9.96 20", "balloon: 1, spec: 10 h9", coarse)
    assert deciding(engine.closed)[0] == "Neck (No. 1): 9.960 mm, scrap"
    assert "• Neck (No. 2). " in daq("batch", "stats", "--batch=B").prose


def test_a_title_that_ends_in_a_full_stop_gains_no_other(inspect, daq):
    inspect("20", "spec: 20 h9, instrument: caliper-125", title="Diam.")
    said = daq("batch", "stats", "--batch=B").prose
    assert "• Diam. " in said
    assert "Diam.." not in said


def test_titles_with_commas_are_listed_with_semicolons(inspect, daq):
    guarded = "spec: 10 h9, instrument: micrometer-25, rule: guarded"
    inspect("9.98 19.98 19.98", guarded, "spec: 20 h9", "spec: 20 h8", title="'Neck, left'")
    assert "(Neck, left (20 h9); Neck, left (20 h8))" in daq("batch", "report", "--batch=B").prose
