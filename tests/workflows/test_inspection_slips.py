"""Slips in an inspection, and what the engine says of them. 10 h9 is 9.964 … 10."""

import pytest

from daq.reports.lines import plain
from daq.reports.protocols.questioned import questioned_note
from daq.tui import run_remark, run_side
from daq.workflows.view import Pending
from tests.workflows.hand import LENGTH, PIN


def test_a_part_whose_readings_are_all_undone_can_be_named(shop):
    shop.inspect("long-pin", "9.98 undo ask_serial A-7 9.98 9.99")
    assert (shop.parts(), shop.parts("left_out")) == ([("A-7", "pass")], [])


def test_a_part_whose_readings_are_all_undone_is_not_in_the_report(shop):
    shop.inspect("long-pin", "9.98 9.98 9.97 undo leave")
    assert (shop.parts(), shop.parts("left_out")) == ([("1", "pass")], [])
    assert shop.inspect("long-pin").recording.cover.part == "2"


def test_a_verdict_that_was_undone_is_still_listed(shop):
    shop.inspect("pin", "9.98 9.95 undo leave")
    assert (shop.parts(), shop.parts("left_out")) == ([("1", "pass")], [("2", None)])


@pytest.mark.parametrize(
    ("spec", "typed", "is_asked"),
    [
        ("10 h7", "99.7", True),
        ("10 h7", "8.99", True),
        ("10 h7", "9.97", False),
        ("10 h7", "9.9", False),
        ("(10)", "99.7", True),
        ("(10)", "9.2", False),
    ],
)
def test_a_typed_value_that_is_far_out_is_questioned(hand, spec, typed, is_asked):
    """10 h7 is 9.985 … 10, so no slip would make these good."""
    engine = hand(f"name: d, spec: {spec}, instrument: my-caliper", LENGTH).engine
    engine.type(typed)
    assert (engine.view().question is Pending.SLIP) == is_asked
    assert engine.in_mid_part


def test_a_derived_size_fails_as_soon_as_its_last_term_is_taken(hand):
    step = "name: step, kind: derived, spec: 30±0.1, sum: {length: 1, d: -1}"
    engine = hand(PIN, LENGTH, step, "name: width, spec: 5±0.1").engine
    engine.type("9.98")
    assert engine.view().troubled_sums() == []
    engine.type("40.18")
    said = plain(run_remark.remark_lines(engine.view(), 99)[-1])
    assert said == "✗ step. 30.200 mm is 100 µm above the upper limit."
    assert plain(run_side.stages(engine.view())[0][2]) == "✗ step"
    engine.undo()
    assert engine.view().troubled_sums() == []


def test_each_arrow_in_a_full_batch_says_whose_zero_can_be_checked(shop):
    engine = shop.inspect("two-gauges", "0 9.98 40", count=1)
    for by, name in ((1, "length"), (1, "length"), (-1, "d")):
        engine.move(by)
        assert str(engine.view().remark.text).startswith(f"{name}: you can check")
        assert engine.finished


@pytest.mark.parametrize(
    ("shown", "typed", "is_asked"),
    [
        ("10.003", "9.999", True),
        ("9.960", "9.964", True),
        ("9.990", "9.980", False),
        ("10.003", "10.002", False),
        ("9.990", "10.002", False),
        # The micrometer is not on the part.
        ("0.000", "9.980", False),
    ],
)
def test_a_good_value_typed_against_a_gauge_just_outside_is_questioned(
    hand, shown, typed, is_asked
):
    person = hand(PIN)
    person.show(shown)
    person.engine.type(typed)
    assert (person.engine.view().question is Pending.SLIP) == is_asked


def test_the_protocol_says_what_the_gauge_showed_if_the_typed_value_is_kept(hand, shop):
    person = hand(PIN)
    person.show("10.003")
    person.engine.type("9.999")
    assert "9.999 mm was typed, but the gauge shows 10.003 mm" in person.remark
    person.engine.take()
    [part] = shop.batch().parts
    assert "9.999 mm — typed while the gauge showed 10.003 mm" in questioned_note(part)[0]
