"""What an Opto-RS line leaves out: its unit, and whether it is a held peak."""

from decimal import Decimal

import pytest

from daq import Gauge
from daq.bench.catalogue import load_catalogue
from daq.bench.instruments import Connection
from daq.bench.link import Link
from daq.errors import InputError
from drivers import probe
from simulator.faults import Fault
from simulator.gauge import VirtualGauge
from simulator.protocol_sim import plug_in
from tests.drivers.tesa import tesa
from tests.support import decimals
from tests.virtual_gauges import meanings


def link_to(gauge, driver="opto-rs", **keys):
    return Link(Connection(driver=driver, port=plug_in(gauge), settle=0, interval=0, **keys))


def sylvac():
    gauge = VirtualGauge("opto-rs")
    gauge.show(decimals("12.345"))
    return gauge


@pytest.mark.parametrize(
    ("line", "word", "stated", "meant"),
    [
        (b"+012.345", b"um", None, "0.012345"),
        (b"+012.345", b"UM", "mm", "0.012345"),
        (b"+0.5000", b"mil", None, "0.0127"),
        (b"+.000500", b"mil", None, "0.0127"),
        (b"+0012.34", b"mm", "um", "0.01234"),
        (b"+0012.34", b"mm", None, None),
        (b"+0012.34", b"MM", "in", None),
        # As the first release's probe saved it.
        (b"+0012.34", b"mm", "mm", None),
        (b"+0.5000", b"in", "in", None),
        (b"+012.345", b"5m", None, None),
        (b"+012.345", b"5m", "um", "0.012345"),
    ],
)
def test_a_tesa_unit_is_read_only_in_a_unit_that_is_sure(line, word, stated, meant):
    with link_to(tesa(line, word), unit=stated) as link:
        assert meanings(link.ask()) == [Decimal(meant) if meant else "unit_unknown"]


@pytest.mark.parametrize(("stated", "meant"), [(None, "unit_unknown"), ("mil", Decimal("0.0127"))])
def test_a_tesa_unit_that_cannot_be_asked_is_known_by_its_line_ending(stated, meant):
    gauge = tesa(b"+0.5000")
    gauge.fault = Fault.PIECES
    with link_to(gauge, listen=True, unit=stated) as link:
        gauge.press_data_button()
        assert meanings(link.presses(1)) == [meant]


def test_nothing_is_read_or_measured_until_the_unit_is_stated(daq):
    port = plug_in(tesa())
    wiring = ["--driver=opto-rs", "--port", port, "--count=1"]
    for command in (["read"], ["measure", "12.3±0.1"]):
        outcome = daq(*command, *wiring)
        assert (outcome.code, "State the unit (--unit)" in outcome.err) == (2, True)
    with Gauge(driver="opto-rs", port=port) as gauge, pytest.raises(InputError, match="State the"):
        gauge.read()
    assert daq("read", *wiring, "--unit=um", "--json").record["value_mm"] == Decimal("0.01234")
    assert daq("read", *wiring, "--unit=mm", "--json").record["value_mm"] == Decimal("12.34")


@pytest.mark.parametrize(("options", "saved"), [([], None), (["--unit=mm"], "mm")])
def test_the_probe_saves_only_a_unit_that_was_stated(daq, file, monkeypatch, options, saved):
    for name in ("FIRST_LISTEN_S", "LISTEN_S", "QUIET_S"):
        monkeypatch.setattr(probe, name, 0)
    monkeypatch.setattr(probe, "ANSWER_WAIT_S", 0.05)
    own, saving = file(""), ["--save=tt", "--like=digital-indicator-12", *options]
    outcome = daq("instruments", "probe", plug_in(tesa()), *saving, "--instruments", own)
    connection = load_catalogue(own).instrument("tt").connection
    assert (connection.unit, connection.unit_checked) == (saved, bool(saved))
    assert ("with --unit" in outcome.err) == (saved is None)


def test_a_tesa_unit_is_not_sent_a_zero_that_it_lacks():
    with link_to(tesa(), unit="um") as link:
        assert not link.can_zero


@pytest.mark.parametrize("make", [sylvac, lambda: tesa(b"+12345.0", b"um")])
def test_a_peak_is_not_judged_whenever_the_mode_changes(make):
    gauge, heard = make(), []
    with link_to(gauge) as link:
        for gauge.holds_peak in (False, True, False, False):
            heard += link.ask()
        gauge.holds_peak = True
        gauge.press_data_button()
        heard += link.presses(1)
    size = Decimal("12.345")
    assert meanings(heard) == [size, "hold", "hold", size, "hold"]


def test_a_gauge_that_wakes_after_the_port_is_opened_is_asked_then():
    gauge = sylvac()
    gauge.fault, gauge.holds_peak = Fault.SILENT, True
    with link_to(gauge) as link:
        gauge.fault = None
        assert "hold" in meanings(link.ask() + link.ask())


def test_a_gauge_that_stops_telling_its_mode_is_not_trusted(monkeypatch):
    monkeypatch.setattr("daq.bench.link._COMMAND_WAIT_S", 0.05)
    gauge = sylvac()
    with link_to(gauge) as link:
        link.ask()
        gauge.family.answer = lambda command, gauge: gauge.reading() * (command == b"?")
        assert meanings(link.ask()) == ["unconfirmed"]


def test_a_press_while_the_mode_is_asked_is_taken():
    gauge = sylvac()
    answer = gauge.family.answer
    with link_to(gauge) as link:
        gauge.family.answer = lambda command, gauge: (
            gauge.reading() * (command == b"MOD?") + answer(command, gauge)
        )
        link.ask()
        gauge.family.answer = answer
        assert meanings(link.presses(0)) == decimals("12.345")


def test_the_inch_button_is_followed_in_presses_and_despite_a_stated_unit():
    gauge = sylvac()
    gauge.show(decimals("25.400"))
    with link_to(gauge, unit="mm") as link:
        gauge.inches = True
        gauge.press_data_button()
        assert meanings(link.presses(1)) == decimals("25.4")


@pytest.mark.parametrize(("lost", "last"), [(2, "hold"), (3, "hold"), (99, Decimal("12.345"))])
def test_lost_answers_do_not_pass_for_a_gauge_without_modes(monkeypatch, lost, last):
    monkeypatch.setattr("daq.bench.link._COMMAND_WAIT_S", 0.02)
    gauge, asked = sylvac(), []
    gauge.holds_peak, answer = True, gauge.family.answer

    def forgetful(command, gauge):
        asked.append(command)
        is_lost = command == b"MOD?" and asked.count(command) <= lost
        return b"" if is_lost else answer(command, gauge)

    gauge.family.answer = forgetful
    with link_to(gauge) as link:
        *first, final = meanings(link.ask() + link.ask())
    assert (set(first) <= {"unconfirmed", "hold", "mode_unknown"}, final) == (True, last)
    assert ("mode_unknown" in first) == (last != "hold")


@pytest.mark.parametrize(
    ("lines", "meant"),
    [
        ("+015.030 +015.00 +015.030", ["15.030", None, "15.030"]),
        ("+015.030 +05.030 +015.030", ["15.030", None, "15.030"]),
        # The resolution is switched, and a gauge writes no leading zeros.
        ("+015.030 +015.03 +015.04", ["15.030", None, "15.04"]),
        ("+9.990 +10.010 +9.980", ["9.990", "10.010", "9.980"]),
    ],
)
def test_a_line_that_has_lost_a_digit_is_not_taken(lines, meant):
    gauge, left = sylvac(), iter(lines.split())
    answer = gauge.family.answer
    with link_to(gauge) as link:
        gauge.family.answer = lambda command, gauge: (
            f"{next(left)}\r".encode() if command == b"?" else answer(command, gauge)
        )
        heard = [one for _line in meant for one in link.ask()]
    assert meanings(heard) == [Decimal(one) if one else "unconfirmed" for one in meant]


def test_a_mode_told_late_says_nothing_of_an_earlier_press(monkeypatch):
    monkeypatch.setattr("daq.bench.link._COMMAND_WAIT_S", 0.02)
    gauge = sylvac()
    gauge.holds_peak, answer = True, gauge.family.answer

    def lets_go_unheard(command, gauge):
        gauge.holds_peak, gauge.family.answer = False, answer
        return b""

    with link_to(gauge) as link:
        link.ask()
        gauge.family.answer = lets_go_unheard
        gauge.press_data_button()
        assert meanings(link.presses(1)) == ["unconfirmed"]


@pytest.mark.parametrize("answers", ["DELTA DELTA", "ERR2 ERR2 MAX"])
def test_neither_a_longer_word_nor_a_line_error_hides_a_peak(answers):
    gauge, left = sylvac(), answers.split()
    answer = gauge.family.answer
    gauge.family.answer = lambda command, gauge: (
        f"{left.pop(0) if left[1:] else left[0]}\r".encode()
        if command == b"MOD?"
        else answer(command, gauge)
    )
    with link_to(gauge) as link:
        assert meanings(link.ask()) == ["hold"]
