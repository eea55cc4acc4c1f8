"""Every part that is measured is in its batch's report, whichever way it came."""

import subprocess
import sys

import pytest

from daq.errors import StorageError
from daq.workflows.view import Pending


def test_two_windows_give_out_different_serial_numbers(shop):
    one, other = shop.inspect("pin"), shop.inspect("pin")
    for window, value in ((one, "9.95"), (other, "9.98"), (other, "9.99"), (one, "9.97")):
        shop.type(window, value)
    assert shop.parts() == [("1", "fail"), ("2", "pass"), ("3", "pass"), ("4", "pass")]


def test_two_commands_at_once_lose_no_part(shop):
    command = [sys.executable, "-m", "daq", "inspect", shop.plan_file("pin"), "--simulate"]
    command += ["--count", "5", "--batch", "B"]
    for process in [subprocess.Popen(command, stdout=subprocess.DEVNULL) for _ in range(2)]:
        assert process.wait() in (0, 1, 3)
    assert sorted(int(serial) for serial, _verdict in shop.parts()) == list(range(1, 11))


def test_a_part_left_open_keeps_its_number_and_bars_the_batch(shop):
    shop.inspect("long-pin", "9.98 9.98 9.95")
    assert shop.inspect("long-pin", "9.99 9.99").batch.verdict == "fail"
    assert shop.parts("left_out") == [("2", "fail")]
    shop.resume("9.98 take")
    assert shop.parts() == [("1", "pass"), ("2", "fail"), ("3", "pass")]


def test_rows_of_a_table_are_numbered_past_a_void_one(shop, daq, file):
    def load(rows):
        table = file(f"d\n{rows}", "parts.csv")
        return daq("inspect", shop.plan_file("pin"), "--parts", table, "--batch", "B", "--json")

    daq("protocols", "void", load("9.980\n9.985\n9.900\n").records[0]["id"], "--reason", "dirt")
    load("9.990\n")
    assert shop.parts() == [("#2", "pass"), ("#3", "fail"), ("#4", "pass")]


@pytest.mark.parametrize("first_given", [False, True])
@pytest.mark.parametrize(
    ("answer", "parts", "replaced"),
    [
        ("take", [("A", "fail"), ("A", "pass")], []),
        ("repeat", [("A", "pass")], [("A", "fail")]),
        ("C", [("A", "fail"), ("C", "pass")], []),
    ],
)
def test_a_known_serial_number_is_questioned(shop, first_given, answer, parts, replaced):
    shop.inspect("pin", "9.95", part="A")
    later = shop.inspect("pin", part="A") if first_given else shop.inspect("pin", "ask_serial A")
    assert later.view().question is Pending.SAME_PART
    assert shop.type(later, "9.97").view().remark.refuses_value
    shop.type(later, answer, "9.98")
    assert (shop.parts(), shop.parts("replaced")) == (parts, replaced)


@pytest.mark.parametrize("begun", ["ask_serial", "ask_serial 1"])
def test_asking_for_a_serial_number_can_be_cancelled(shop, begun):
    shop.inspect("pin", "9.95", begun, "cancel 9.98")
    assert shop.parts() == [("1", "fail"), ("2", "pass")]


def test_accepting_the_first_serial_number_does_not_skip_the_question(shop):
    shop.inspect("pin", "9.95", part="A")
    later = shop.inspect("pin", "take", part="A", asks_serials=True)
    assert later.view().question is Pending.SAME_PART


def test_of_two_parts_with_one_number_neither_is_replaced_by_guess(shop):
    shop.inspect("pin", "9.95 ask_serial A take 9.96", part="A")
    later = shop.inspect("pin", "repeat", part="A")
    assert "Several parts" in str(later.view().remark.text)
    assert later.view().question is Pending.SAME_PART


def test_a_part_from_a_file_replaces_another_only_when_told_to(shop, daq):
    def inspect(value, *more):
        return daq(
            "inspect", shop.plan_file("pin"), "--readings", "-", "--json", *more, stdin=value
        )

    first = inspect("9.95", "--batch", "B", "--part", "A").record
    again = inspect("9.96", "--batch", "B", "--part", "A", "--again").record
    by_id = inspect("9.97", "--repeats", again["id"]).record
    assert {one["part_id"] for one in (first, again, by_id)} == {first["id"]}
    assert "counts as another" in inspect("10.01", "--batch", "B", "--part", "A").err
    assert shop.parts() == [("A", "pass"), ("A", "fail")]
    [found] = daq("batch", "stats", "--batch", "B", "--json").records
    assert (found["n"], found["replaced"]) == (2, [first["id"], again["id"]])


def test_measuring_by_another_plan_replaces_nothing(shop, daq):
    scrap = shop.inspect("pin", "9.95").closed.summary.id
    repeat = ("--repeats", scrap, "--batch", "B", "--part", "1")
    daq("inspect", shop.plan_file("long-pin"), "--readings", "-", *repeat, stdin="9.98\n9.98")
    assert shop.parts() == [("1", "fail"), ("1", "pass")]


def test_voiding_a_repeat_brings_the_earlier_protocol_back(shop):
    repeat = shop.inspect("pin", "9.95 ask_serial 1 repeat 9.98").closed
    shop.archive().annotate(repeat.summary.id, "the wrong part", voids=True)
    assert shop.parts() == [("1", "fail")]


def test_a_pass_lapses_once_the_part_is_being_measured_again(shop):
    shop.inspect("long-pin", "9.98 9.98 ask_serial 1 repeat 9.95")
    assert (shop.parts(), shop.parts("replaced")) == ([], [("1", "pass")])


def test_a_fail_stands_while_the_part_is_being_measured_again(shop):
    shop.inspect("long-pin", "9.95 9.98 ask_serial 1 repeat 9.98")
    assert shop.parts() == [("1", "fail")]


def test_exports_do_not_show_a_replaced_pass_as_a_part(shop, daq, tmp_path):
    repeat = shop.inspect("pin", "9.98 ask_serial 1 repeat 9.95").closed.summary.id
    for name in ("b.dfq", "b.csv"):
        daq("protocols", "export", "-o", tmp_path / name)
    values = [
        line for line in (tmp_path / "b.dfq").read_text("utf-8").split("\n") if "K0001" in line
    ]
    assert values == ["K0001/1 9.95"]
    assert (tmp_path / "b.csv").read_text("utf-8").splitlines()[1].endswith(f",{repeat},")


def test_the_report_names_every_protocol_with_a_reading(shop, daq):
    shop.inspect("long-pin", "10.01 10.01 ask_serial 1 repeat 9.98 9.98", "9.99 9.99 undo")
    report = daq("batch", "stats", "--batch", "B").prose
    for protocol in shop.batch().protocols:
        assert protocol.summary.short_id in report
    assert "Replaced by measuring again" in report
    assert "d: 10.010 mm, rework" in report


def test_a_last_zero_check_is_not_a_part(shop):
    shop.inspect("pin", "9.98 check_zero 0 leave")
    assert (shop.batch().verdict, shop.parts("left_out")) == ("pass", [])
    shop.inspect("pin", "9.99")
    assert shop.parts() == [("1", "pass"), ("2", "pass")]


def test_undo_does_not_reach_the_set_up_of_an_earlier_part(shop):
    inspecting = shop.inspect("two-gauges", "0 9.98 40 9.97 undo undo")
    assert str(inspecting.view().remark.text) == "There is nothing to undo."


def test_a_part_that_cannot_be_reopened_stays_as_it_was(shop, monkeypatch):
    def full_disk(*arguments):
        raise StorageError("The disk is full.")

    inspecting = shop.inspect("pin", "9.95")
    with monkeypatch.context() as patched:
        patched.setattr("daq.archive.store.Archive.add_events", full_disk)
        assert "NOT SAVED" in str(shop.type(inspecting, "undo").view().remark.text)
    shop.type(inspecting, "9.98")
    assert shop.parts() == [("1", "fail"), ("2", "pass")]
    assert len(inspecting.batch.parts) == 2
