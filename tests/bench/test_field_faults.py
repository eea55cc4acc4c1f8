"""The faults seen in the field, each produced by the simulator and met through a real link."""

import math
import threading
import time
from decimal import Decimal
from itertools import islice

import pytest
from serial.tools import list_ports

from daq.bench.instruments import Connection
from daq.bench.link import Link
from daq.bench.readings import Reading, Source, written_reading
from daq.bench.stream import Pace, one_by_one
from daq.errors import GaugeError
from daq.quantities.units import Unit
from drivers import conversation, ports
from simulator import faults
from simulator.families import FAMILIES
from simulator.faults import Fault
from simulator.gauge import VirtualGauge
from simulator.protocol_sim import plug_in, unplug
from simulator.uart import Line
from tests.support import decimals, lab_plan, run_of

COUNTING = decimals("25.001 25.002 25.003 25.004 25.005 25.006 25.007 25.008 25.009")


def bench(driver="mitutoyo-mux", fault=None, shown=COUNTING, every_s=None, **keys):
    gauge = VirtualGauge(driver, fault=fault, every_s=every_s)
    gauge.show(shown)
    return gauge, Link(Connection(driver=driver, port=plug_in(gauge), **keys))


def first(link, count, timeout_s=5):
    """Values, and the names of events."""
    with link:
        heard = islice(one_by_one(link, Pace(timeout_s=timeout_s)), count)
        return [one.value if isinstance(one, Reading) else one.name for one in heard]


def complaint(link, timeout_s=1.4):
    with pytest.raises(GaugeError) as caught:
        first(link, 10**6, timeout_s)
    return caught.value.text.en


def test_a_port_opened_in_mid_line_does_not_turn_minus_into_plus():
    gauge, link = bench("opto-rs", listen=True)
    gauge.port_opened = lambda: gauge.send(b" 00.020\r- 00.020\r")
    assert first(link, 2) == ["fragment", Decimal("-0.020")]


def test_the_end_of_a_line_is_never_a_reading():
    _gauge, link = bench("ascii", Fault.MID_LINE)
    assert first(link, 2) == ["fragment", COUNTING[1]]


def test_a_line_cut_short_does_not_join_the_next(monkeypatch):
    monkeypatch.setattr(conversation, "STALL_S", 0.1)
    gauge, link = bench("ascii", every_s=math.inf, listen=True)
    with link:
        gauge.send(b"1")
        assert [one.name for one in link.listen(1)] == ["fragment"]
        gauge.send(b"12.345\r\n6.789\r\n")
        assert [getattr(one, "value", None) for one in link.listen(1)] == [None, Decimal("6.789")]


def test_a_cut_answer_is_passed_over():
    found = first(bench(fault=Fault.CUT)[1], 4)
    assert [one for one in found if isinstance(one, Decimal)][:3] == [
        COUNTING[n] for n in (0, 1, 3)
    ]


@pytest.mark.parametrize("driver", ["mitutoyo-mux", "starrett", "mitutoyo-dmx"])
def test_a_reply_in_pieces_with_any_ending(driver):
    assert first(bench(driver, Fault.PIECES)[1], 3) == COUNTING[:3]


@pytest.mark.parametrize("driver", [name for name, family in FAMILIES.items() if family.error])
def test_an_error_is_an_event_and_the_readings_go_on(driver):
    every_s = 0.15 if driver in ("mitutoyo-uwave", "ascii") else None
    found = first(bench(driver, Fault.ERROR, every_s=every_s, settle=0)[1], 4)
    assert [one if isinstance(one, Decimal) else None for one in found] == [
        *COUNTING[:2],
        None,
        COUNTING[3],
    ]


def test_a_stale_reply_is_not_taken_as_the_answer():
    gauge, link = bench()
    with link:
        gauge.send(b"01A+0099.999\r")
        assert [one.value for one in link.ask()] == COUNTING[:1]


def test_a_late_reply_is_not_taken_as_the_answer_to_a_later_request(monkeypatch):
    monkeypatch.setattr(faults, "LATE_BY_S", 0.45)
    _gauge, link = bench(fault=Fault.LATE)
    with link:
        answers = [[one.value for one in link.ask(0.3)] for _request in range(4)]
    assert answers == [COUNTING[:1], COUNTING[1:2], [], COUNTING[3:4]]


@pytest.mark.parametrize("driver", ["starrett", "opto-rs", "heidenhain-nd"])
def test_the_inch_button_is_followed_exactly_where_the_unit_can_be_known(driver):
    assert first(bench(driver, Fault.INCH, decimals("25.400"))[1], 5) == decimals("25.4") * 5


def test_elsewhere_a_jump_of_25_4_times_is_questioned():
    assert first(bench(fault=Fault.INCH, shown=decimals("25.400"))[1], 5)[3:] == ["unit_jump", 1]


def test_inches_taken_for_millimetres_cannot_pass_a_runout():
    run = run_of(lab_plan(6, "digital-indicator-12", schemes="radial_centres", degree="6"))
    gauge, link = bench(shown=decimals("0.400 0.600"))
    gauge.inches = True
    with link:
        run.take(run.plan.measuring_steps[0], link.ask() + link.ask())
    [result] = run.evaluate().results
    assert (result.judgement.placement, result.verdict) == ("good", "inconclusive")


def test_a_held_peak_is_not_judged_as_the_present_value():
    gauge, link = bench("mitutoyo-idh", listen=True)
    with link:
        gauge.send(b"GM01,+0016.2345\r\n")
        assert [one.name for one in link.listen(1)] == ["hold"]


@pytest.mark.parametrize("driver", ["opto-rs", "opto-rs-simplex"])
def test_each_cable_is_powered_its_own_way_unless_overridden(driver):
    assert first(bench(driver)[1], 1) == COUNTING[:1]
    assert "nothing came" in complaint(bench(driver, rts=driver == "opto-rs", unit="mm")[1], 0.3)


def test_an_adapter_that_restarts_is_given_time_to_settle(monkeypatch):
    monkeypatch.setattr(faults, "RESTART_S", 0.4)
    with bench(fault=Fault.RESTART)[1] as hasty:
        assert hasty.ask(0.05) == []
    with bench(fault=Fault.RESTART, settle=0.5)[1] as patient:
        assert patient.ask()[0].value == COUNTING[0]


@pytest.mark.parametrize("listen", [False, True])
@pytest.mark.parametrize("driver", FAMILIES)
def test_what_is_printed_while_settling_is_discarded_at_every_opening(driver, listen):
    gauge, link = bench(
        driver, shown=decimals("0.000"), every_s=math.inf, listen=listen, settle=0.02
    )
    greeting = gauge.reading()
    gauge.port_opened = lambda: gauge.send(greeting * 2)
    gauge.show(decimals("12.700"))
    for _opening in range(2):
        with link:
            gauge.press_data_button()
            [reading] = link.listen(1)
        assert reading.value == Decimal("12.7") * (3600 if reading.unit is Unit.ARCSEC else 1)


def test_a_line_that_began_while_settling_is_no_reading():
    gauge, link = bench("ascii", every_s=math.inf, settle=0.02)
    gauge.port_opened = lambda: gauge.send(b"0.00\r\n-1")
    with link:
        gauge.send(b"2.70\r\n12.71\r\n")
        assert [getattr(one, "value", None) for one in link.listen(1)] == [None, Decimal("12.71")]


def test_a_bridge_that_greets_after_a_pause_does_not_fail_a_part(daq):
    gauge = VirtualGauge("ascii", fault=Fault.RESTART)
    gauge.show(decimals("12.70"))
    restart = gauge.port_opened

    def restart_and_greet():
        restart()
        threading.Timer(0.2, gauge.send, [b"0.00\r\n"]).start()

    gauge.port_opened = restart_and_greet
    wiring = ["--driver=ascii", "--port", plug_in(gauge), "--unit=mm", "--settle=1"]
    outcome = daq("measure", "12.7±0.1", *wiring, "--count=1", "--json")
    assert (outcome.code, outcome.records[1]["value_mm"]) == (0, Decimal("12.70"))


def test_a_slow_adapter_is_never_polled_too_fast():
    gauge, link = bench(fault=Fault.SLOW, baud=2400)
    gauge.line = Line(2400)
    assert (first(link, 2), len(gauge.commands)) == (COUNTING[:2], 2)


@pytest.mark.parametrize(
    ("fault", "advice"),
    [(Fault.PARITY, "framing 7E2."), (Fault.SPEED, "lower speed."), (Fault.POLARITY, "inverting")],
)
def test_wrong_settings_show_the_bytes_and_the_likely_cure(fault, advice):
    message = complaint(bench(fault=fault)[1])
    assert advice in message
    assert "\\x" in message


@pytest.mark.parametrize(
    ("sent", "advice"), [(b"\x95\xab\x56", "inverting"), (b"12.345", "no end of line")]
)
@pytest.mark.parametrize("driver", ["mitutoyo-mux", "pro3600"])
def test_bytes_with_no_terminator_are_not_called_silence(driver, sent, advice):
    gauge, link = bench(driver, every_s=0.05 if driver == "pro3600" else None, settle=0)
    gauge.reading = lambda _channel: sent
    assert advice in complaint(link, 0.2)


def test_the_simulated_cable_honours_the_speed():
    assert "no reading" in complaint(bench("pro3600", baud=19200)[1])


def test_three_troubles_with_a_port_have_three_messages():
    assert "Join the port's group" in complaint(bench(fault=Fault.DENIED)[1])
    assert "Close the other program" in complaint(bench(fault=Fault.BUSY)[1])
    assert "Is the gauge on?" in complaint(bench(fault=Fault.SILENT)[1], 0.2)


def test_the_stream_goes_on_after_a_pulled_cable():
    found = first(bench(fault=Fault.UNPLUG)[1], 6)
    assert found == [*COUNTING[:3], "disconnected", "reconnected", COUNTING[3]]


def test_a_cable_that_stays_out_ends_in_a_fault():
    _gauge, link = bench()
    with link, pytest.raises(GaugeError, match="connection is lost"):
        unplug(link.connection.port)
        list(one_by_one(link, Pace(timeout_s=0.3)))


def test_another_channel_of_a_multiplexer_is_never_judged():
    gauge, link = bench(channel=2, listen=True)
    gauge.show(decimals("7.000"), channel=2)
    with link:
        gauge.press_data_button(1)
        gauge.press_data_button(2)
        other, own = link.listen(1)
    assert (other.name, own.value) == ("other_channel", 7)


# The key for the point: under a US layout, on a Russian keypad, and under a Russian layout.
@pytest.mark.parametrize("typed", ["-25.013\n", "-25,013\n", "-25ю013\n"])
def test_a_keyboard_cable_under_any_layout(typed):
    assert written_reading(typed, Unit.MM, Source.TYPED).value == Decimal("-25.013")


def test_a_usb_itn_with_no_port_is_explained(daq, file, tmp_path, monkeypatch):
    file("0fe7\n", "usb/1-1/idVendor")
    file("4001\n", "usb/1-1/idProduct")
    monkeypatch.setattr(ports, "USB_DEVICES", tmp_path / "usb")
    monkeypatch.setattr(list_ports, "comports", list)
    assert "works as a keyboard" in daq("instruments", "ports").err


def test_holding_the_data_button_withdraws_the_last_reading(daq):
    gauge = VirtualGauge("mitutoyo-uwave", every_s=0.05, fault=Fault.CANCEL)
    gauge.show(decimals("24.991 25.100 0 24.992 24.993"))
    wiring = ["--driver", "mitutoyo-uwave", "--port", plug_in(gauge)]
    outcome = daq("measure", "25h7", *wiring, "--count", 3, "--json")
    saved = daq("protocols", "show", outcome.records[0]["protocol_id"], "--json").record
    assert [one["value"] for one in saved["readings"]] == decimals("24.991 24.992 24.993")
    assert [one["value"] for one in saved["withdrawn"]] == decimals("25.100")
    assert (outcome.code, outcome.records[3]) == (0, {"event": "withdrawn", "number": 2})


def test_a_flood_with_no_terminator_is_one_clear_fault_in_bounded_memory():
    _gauge, link = bench("ascii", Fault.FLOOD, every_s=0.001, settle=0)
    with link:
        heard, deadline = [], time.monotonic() + 0.3
        while time.monotonic() < deadline:
            heard += link.listen(0.05)
        assert len(link._conversation._framer.unfinished) <= 256
    assert [one.name for one in heard[3:]] == ["overflow"]
