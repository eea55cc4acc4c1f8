import json
import os
import signal
import subprocess
import sys
import time
from decimal import Decimal

import pytest

from simulator.protocol_sim import plug_in
from tests.support import ROOT, needs_pty
from tests.virtual_gauges import showing


def wired(gauge, family="mitutoyo-mux"):
    return ["--driver", family, "--port", plug_in(gauge), "--unit", "mm"]


def test_each_reading_is_a_part_with_a_verdict(daq):
    outcome = daq(
        "measure", "25h7", *wired(showing("24.990 25.004 24.970")), "--count", 3, "--json"
    )
    first, *parts = outcome.records
    assert [
        (one["value_mm"], one["zone"], one["verdict"], one["error_limit"]) for one in parts
    ] == [
        (Decimal("24.990"), "good", "pass", Decimal("0.001")),
        (Decimal("25.004"), "rework", "fail", Decimal("0.001")),
        (Decimal("24.970"), "scrap", "fail", Decimal("0.001")),
    ]
    assert "one step of its last digit" in first["notes"][0]
    saved = daq("protocols", "show", first["protocol_id"], "--json").record
    assert (outcome.code, saved["status"], saved["verdict"]) == (1, "closed", "fail")
    assert saved["readings"][0]["raw"] == "01A+0024.990"


def test_a_coarse_gauge_that_is_not_listed_cannot_pass_a_fine_part(daq):
    assert daq("measure", "25h6", *wired(showing("24.99")), "--count", 1).code == 3


def test_an_instrument_of_the_catalogue_brings_its_port_and_its_error_limit(daq, file):
    port = plug_in(showing("24.990", "opto-rs"))
    connection = f"{{driver: opto-rs, port: '{port}'}}"
    own = file(f"instruments: [{{id: m, like: digital-micrometer-25, connection: {connection}}}]")
    outcome = daq(
        "measure", "25h7", "--instrument", "m", "--instruments", own, "--count", 1, "--json"
    )
    assert (outcome.code, outcome.records[1]["error_limit"]) == (0, Decimal("0.002"))


def test_a_reading_out_of_range_stops_the_run_and_loses_nothing(daq):
    gauge = wired(showing("24.990 31.000"))
    outcome = daq(
        "measure", "25h7", *gauge, "--instrument", "digital-micrometer-25", "--count", 3, "--json"
    )
    assert (outcome.code, "outside the range" in outcome.err) == (2, True)
    saved = daq("protocols", "show", outcome.records[0]["protocol_id"], "--json").record
    assert (saved["status"], saved["verdict"], len(saved["readings"])) == ("open", "incomplete", 1)


def test_a_missing_port_is_a_fault_and_leaves_no_protocol(daq, tmp_path):
    outcome = daq("measure", "25h7", "--driver", "opto-rs", "--port", tmp_path / "ttyUSB9")
    assert (outcome.code, "no such port" in outcome.err) == (4, True)
    assert daq("protocols", "list", "--json").records == []


def test_a_silent_gauge_is_a_fault_and_never_a_pass(daq):
    outcome = daq("measure", "25h7", *wired(showing("25")), "--listen", "--timeout", "0.1")
    assert (outcome.code, "Is the gauge on?" in outcome.err) == (4, True)


def test_simulated_parts_are_mostly_good_and_some_are_not(daq):
    verdicts = [
        one["verdict"]
        for one in daq("measure", "20h8", "--simulate", "--count", 60, "--json").records[1:]
    ]
    assert 60 == len(verdicts) > verdicts.count("pass") > 30


def test_read_converts_inches_exactly(daq):
    port = plug_in(showing("0.98430"))
    outcome = daq(
        "read", "--driver", "mitutoyo-mux", "--port", port, "--unit", "in", "--count", 1, "--json"
    )
    assert outcome.record == {"value_mm": Decimal("25.00122"), "channel": 1, "raw": "01A+00.98430"}


def test_read_gives_an_error_that_looks_like_a_number_as_an_event(daq):
    outcome = daq("read", *wired(showing("1")), "--channel", 2, "--timeout", "0.1", "--json")
    assert (outcome.code, outcome.records[0]["event"]) == (4, "no_data")


def start_measuring(port, *more, stdin=subprocess.DEVNULL):
    arguments = [
        "25h7",
        "--driver",
        "mitutoyo-mux",
        "--port",
        port,
        "--unit",
        "mm",
        "--json",
        *more,
    ]
    command = [sys.executable, "-m", "daq", "measure", *arguments]
    return subprocess.Popen(command, stdin=stdin, stdout=subprocess.PIPE, cwd=ROOT)


@needs_pty
@pytest.mark.parametrize(
    ("lines", "delay_s"), [(1, 0), (2, 0.003), (5, 0.011), (9, 0.02), (30, 0.021)]
)
def test_every_printed_reading_outlives_sigkill(daq, lines, delay_s):
    from simulator.servers import serve_on_pty

    gauge = showing(" ".join(f"24.{900 + number}" for number in range(100)))
    with serve_on_pty(gauge) as port, start_measuring(port, "--count", "400") as process:
        output = b"".join(process.stdout.readline() for _line in range(lines))
        time.sleep(delay_s)
        process.send_signal(signal.SIGKILL)
        output += process.stdout.read()
    first, *printed = (json.loads(line, parse_float=Decimal) for line in output.splitlines())
    saved = daq("protocols", "show", first["protocol_id"], "--json").record
    values = [reading["value"] for reading in saved["readings"]]
    assert values[: len(printed)] == [one["value_mm"] for one in printed]
    assert (len(printed) >= lines - 1, saved["status"]) == (True, "open")


@needs_pty
def test_on_a_terminal_enter_the_button_and_typing_each_take_a_part(daq):
    from simulator.servers import serve_on_pty

    gauge, (keyboard, terminal) = showing("24.991 24.992"), os.openpty()
    with serve_on_pty(gauge) as port, start_measuring(port, stdin=terminal) as process:
        protocol_id = json.loads(process.stdout.readline())["protocol_id"]
        for act in (
            lambda: os.write(keyboard, b"\n"),
            gauge.press_data_button,
            lambda: os.write(keyboard, b"oops\n24,993\n"),
        ):
            act()
            process.stdout.readline()
        process.send_signal(signal.SIGINT)
        assert process.wait() == 0
    saved = daq("protocols", "show", protocol_id, "--json").record
    assert [(str(one["value"]), one["source"]) for one in saved["readings"]] == [
        ("24.991", "gauge"),
        ("24.992", "gauge"),
        ("24.993", "typed"),
    ]


def test_a_drifting_series_is_warned_of_apart_from_its_results(daq):
    worn = showing(" ".join(f"24.9{88 + part}" for part in range(10)))
    outcome = daq("measure", "25h7", *wired(worn), "--count", 10, "--json")
    assert [one["verdict"] for one in outcome.records[1:]] == ["pass"] * 10
    # The last three average 24.996, and the middle is 24.9895.
    assert "! Size: drifts to upper limit; offset −0.00" in outcome.err


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_the_list_tells_one_series_from_another(daq, lang):
    for part in ("Pin", "Axle"):
        daq("measure", "25h7", *wired(showing("24.990")), "--count", 1, "--part", part)
    listed = daq("protocols", "list", "--lang", lang).out
    assert "25 h7, Pin" in listed
    assert "25 h7, Axle" in listed
