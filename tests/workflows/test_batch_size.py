"""A batch whose size was declared. 10 h9 is 9.964 … 10."""

import pytest

from daq.archive.listing import Selection
from daq.bench.catalogue import load_catalogue
from daq.workflows.inspecting import resume


def reports(daq, *options):
    return daq("batch", "report", "--batch=B", *options).prose


def test_two_good_parts_do_not_pass_a_batch_of_ten(shop, daq):
    shop.inspect("pin", "9.98 9.99", count=10)
    said = reports(daq)
    assert "Parts inspected: 2 of 10." in said
    assert "Batch size 10" in said
    assert "The batch conforms" not in said
    assert "The batch conforms" in reports(daq, "--quantity=2")
    assert "Parts inspected: 2 of 50." in reports(daq, "--quantity=50")
    assert (shop.batch().verdict_on_whole, shop.batch().parts_to_come) == ("incomplete", 8)
    [record] = daq("batch", "report", "--batch", "B", "--json").records
    assert (record["batch_verdict"], record["verdict"]) == ("incomplete", "pass")


def test_the_size_holds_in_a_later_sitting_until_another_is_given(shop, daq):
    shop.inspect("pin", "9.98", count=4)
    shop.inspect("pin", "9.98")
    assert shop.batch().parts_to_come == 2
    shop.inspect("pin", "9.98", count=3)
    assert shop.batch().verdict_on_whole == "pass"
    assert not shop.inspect("pin", "9.98").finished
    assert "The batch conforms" in reports(daq)


def test_a_bad_part_fails_the_batch_before_it_is_whole(shop):
    shop.inspect("pin", "9.95", count=10)
    assert shop.batch().verdict_on_whole == "fail"


def test_a_resumed_batch_ends_at_its_size(shop):
    shop.inspect("long-pin", "9.98", count=2)
    [begun] = shop.archive().summaries(Selection(status="open"))
    engine = resume(shop.archive(), begun.id, load_catalogue())
    assert [shop.type(engine, typed).finished for typed in ("9.98", "9.98 9.98")] == [False, True]


def test_the_size_travels_with_an_export(shop, daq, tmp_path):
    shop.inspect("pin", "9.98", count=10)
    daq("protocols", "export", "-o", path := tmp_path / "out.json")
    daq("protocols", "import", path, "--db", other := tmp_path / "other.db")
    assert "1 of 10" in reports(daq, "--db", other)


def test_a_full_batch_takes_no_reading_but_its_last_one_can_be_undone(shop):
    engine = shop.inspect("pin", "9.98 9.99 skip repeat 9.97", count=2)
    assert "Not taken: 9.97. The batch has all its parts." in str(engine.view().remark.text)
    assert not shop.type(engine, "undo").finished
    assert shop.type(engine, "9.95").finished
    assert shop.parts() == [("1", "pass"), ("2", "fail")]


@pytest.mark.parametrize("then", ["check_zero 0", "check_zero cancel", "ask_serial take"])
def test_a_full_batch_stays_full(shop, then):
    assert shop.inspect("pin", "9.98", then, "9.97", count=1).finished
    assert shop.parts() == [("1", "pass")]


def test_a_failed_last_check_names_the_parts_to_measure_again(shop):
    engine = shop.inspect("pin", "9.98 9.99 check_zero 0.05 0", count=2)
    assert (engine.finished, engine.waiting) == (False, ["1", "2"])
    assert shop.type(engine, "ask_serial 1 9.98").waiting == ["2"]
    assert shop.type(engine, "ask_serial 2 9.95").finished
    assert shop.parts() == [("1", "pass"), ("2", "fail")]


def test_the_reports_say_when_there_are_more_parts_than_declared(shop, daq):
    shop.inspect("pin", "9.98 9.99 check_zero 0.05 0 3 9.98 4 9.99", count=2)
    overrun = "More parts were inspected (4) than the declared batch size (2)."
    assert overrun in daq("batch", "stats", "--batch=B").prose
    assert overrun in (said := reports(daq))
    assert "Batch size 2" in said


def test_undo_in_a_later_sitting_says_how_to_measure_a_part_again(shop):
    shop.inspect("pin", "9.98", count=1)
    assert "give its serial number" in str(shop.inspect("pin", "undo").view().remark.text)


def test_the_customer_is_not_told_to_measure_again_what_has_been(shop, daq):
    shop.inspect("pin", "9.98 check_zero 0.012 0 ask_serial 1 9.99")
    said = reports(daq)
    assert "The next zero check failed." in said
    assert "Measure this part again" not in said


def test_a_batch_that_is_reopened_offers_no_part_beyond_its_size(shop):
    shop.inspect("pin", "9.98 9.99 check_zero 0.05 0 leave", count=2)
    engine = shop.inspect("pin", "9.98")
    assert "Give the serial number first." in str(engine.view().remark.text)
    assert shop.type(engine, "1 9.98 2 9.99").finished


def test_a_part_that_was_measured_after_a_failure_waits_too(shop):
    assert shop.inspect("pin", "9.98 check_zero 0.05 cancel 9.99 9.95").waiting == ["1", "2"]


def test_a_failure_in_a_later_sitting_keeps_the_voided_places(shop):
    shop.inspect("pin", "9.98 leave", count=1)
    engine = shop.inspect("pin", "check_zero 0.05 0 take")
    assert "to measure again are left: No. 1." in str(engine.view().remark.text)
    assert not engine.cancel()
    assert shop.type(engine, "check_zero 0 9.97 1 9.99").finished
    assert shop.parts() == [("1", "pass")]


def test_the_serial_question_comes_back_after_a_zero_check(shop):
    shop.inspect("pin", "check_zero 0 A7 9.98 check_zero cancel A9 9.95", asks_serials=True)
    assert shop.parts() == [("A7", "pass"), ("A9", "fail")]


def test_a_batch_of_void_parts_has_a_report(shop, daq):
    shop.inspect("pin", "9.98 check_zero 0.05 0 leave", count=1)
    outcome = daq("batch", "stats", "--batch=B")
    assert (outcome.code, "Measure this part again." in outcome.prose) == (2, True)
    lone_check = next(shop.archive().summaries())
    shown = daq("protocols", "show", lone_check.id).prose
    assert "ZERO CHECK ONLY" in shown
    assert "Zero check 0.000 mm: passed" in shown
    assert f"Part {lone_check.cover.part}" not in shown
    shop.inspect("pin", "1 9.99")
    assert "Left out" not in daq("batch", "stats", "--batch=B").prose


def test_the_customer_is_told_of_a_reading_that_was_questioned(shop, daq):
    shop.inspect("pin", "9.48 take")
    assert "Questioned and kept" in reports(daq)
