"""The live feed with several gauges, and presses of the data button that must not vanish."""

from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from queue import SimpleQueue

import pytest
from msgspec.structs import replace

from daq.bench.instruments import Connection
from daq.bench.link import Link
from daq.bench.live_feed import LiveFeed
from daq.bench.reader import Reader
from daq.bench.readings import GaugeEvent
from daq.bench.signals import Opened, Press, Sample, Trouble
from daq.bench.stream import Pace, batches
from simulator.families import MitutoyoUwave
from simulator.gauge import VirtualGauge
from simulator.protocol_sim import plug_in, unplug
from simulator.servers import serve_on_pty
from tests.support import decimals, needs_pty
from tests.virtual_gauges import meanings


class Watched(LiveFeed):
    def __init__(self):
        self.seen, self._arriving = [], SimpleQueue()
        super().__init__(lambda *said: self._arriving.put(said))

    def next(self, kind):
        """The next signal of this kind, with its connection."""
        for _signal in range(1000):
            self.seen.append(said := self._arriving.get(timeout=10))
            if isinstance(said[1], kind):
                return said
        pytest.fail(f"no {kind.__name__} came")

    def value(self, kind):
        connection, signal = self.next(kind)
        return connection, signal.reading.value

    def visit(self, connection, among):
        self.switch_to(connection, [one for one in among if one != connection])
        assert self.next(Opened)[0] == connection


@pytest.fixture
def feed():
    with ThreadPoolExecutor(1) as pool:
        running = pool.submit((feed := Watched()).run)
        yield feed
        feed.stop()
        running.result()


def wired(values, driver="mitutoyo-mux", **keys):
    """A gauge with one value for each channel."""
    gauge = VirtualGauge(driver)
    for channel, value in enumerate(decimals(values), start=1):
        gauge.show([value], channel=channel)
    return gauge, Connection(driver=driver, port=plug_in(gauge), settle=0, **keys)


def test_another_gauge_is_heard_but_not_polled(feed):
    (_micrometer, current), (caliper, other) = wired("1.000"), wired("2.000", listen=True)
    idle, polled = wired("3.000")
    everyone = [current, other, polled]
    feed.visit(other, everyone)
    feed.visit(current, everyone)
    caliper.press_data_button()
    assert feed.value(Press) == (other, 2)
    assert (feed.value(Sample), list(idle.commands)) == ((current, 1), [])


def test_no_press_is_dropped_and_no_port_reopened_across_switches(feed):
    gauges = dict(wired(value, listen=True)[::-1] for value in ("1.000", "2.000"))
    for connection in gauges:
        feed.visit(connection, gauges)
    for gauge in gauges.values():
        gauge.port_opened = pytest.fail
    for connection in [*gauges, None] * 3:
        for gauge in gauges.values():
            gauge.press_data_button()
        feed.switch_to(connection, [one for one in gauges if one != connection])
        assert {feed.value(Press), feed.value(Press)} == set(zip(gauges, (1, 2), strict=True))


def test_an_absent_other_gauge_is_retried_quietly_and_missed_once_current(feed):
    (_micrometer, current), (caliper, other) = wired("1.000"), wired("2.000", listen=True)
    unplug(other.port)
    feed.visit(current, [other])
    feed.next(Sample)
    caliper.port_opened = caliper.press_data_button
    plug_in(caliper, other.port)
    assert feed.value(Press) == (other, 2)
    unplug(other.port)
    feed.next(Sample)
    assert [type(signal) for whose, signal in feed.seen if whose == other] == [Press]
    feed.switch_to(other, [current])
    assert feed.next(Trouble)[0] == other
    plug_in(caliper, other.port)
    assert feed.next(Opened)[0] == other


@pytest.mark.parametrize("first_channel", [1, None])
@pytest.mark.parametrize("driver", ["mitutoyo-mux", "mitutoyo-dmx", "mahr-millimar"])
def test_each_channel_of_a_multiplexer_is_its_own_gauge(feed, driver, first_channel):
    gauge, one = wired("1.000 2.000", driver, channel=first_channel)
    two = replace(one, channel=2)
    feed.visit(two, [one])
    gauge.port_opened = pytest.fail
    assert feed.value(Sample) == (two, 2)
    feed.visit(one, [two])
    assert feed.value(Sample) == (one, 1)
    gauge.press_data_button(2)
    assert feed.value(Press) == (two, 2)


def test_a_line_with_every_channel_is_one_press_of_the_current_gauge(feed):
    gauge, one = wired("1.000", "keyence-dl", channel=1, listen=True)
    two = replace(one, channel=2)
    feed.visit(two, [one])
    gauge.send(b"M0,+001.0000,+002.0000\r\nM0,+003.0000,+004.0000\r\n")
    assert [feed.value(Press), feed.value(Press)] == [(two, 2), (two, 4)]


def test_an_answer_without_the_current_channel_is_trouble(feed):
    _gauge, one = wired("1.000", "keyence-dl", channel=1)
    absent = replace(one, channel=2)
    feed.visit(absent, [one])
    assert feed.next(Trouble)[0] == absent


def test_a_press_just_before_its_port_is_given_up_still_comes(feed):
    gauge, connection = wired("1.000", listen=True)
    feed.visit(connection, [])
    feed.visit(wired("2.000")[1], [connection])
    # After this press the port rests, so the next one waits in it.
    gauge.press_data_button()
    assert feed.value(Press) == (connection, 1)
    gauge.press_data_button()
    feed.switch_to(None)
    assert feed.value(Press) == (connection, 1)


def test_a_cancel_comes_from_its_own_transmitter(feed):
    channel = MitutoyoUwave.cancel[5:7]
    gauge, other = wired("1.00", "mitutoyo-uwave", channel=int(channel))
    current = Connection(driver=other.driver, port=other.port, settle=0, channel=7)
    feed.visit(current, [other])
    gauge.send(MitutoyoUwave.cancel)
    whose, event = feed.next(GaugeEvent)
    assert (whose, event.name) == (other, "cancel")


def test_gauges_that_take_turns_on_one_cable_each_get_it(feed):
    _gauge, in_mm = wired("1.000", unit="mm")
    in_inches = Connection(driver=in_mm.driver, port=in_mm.port, unit="in")
    for connection, value in [(in_mm, 1), (in_inches, Decimal("25.4")), (in_mm, 1)]:
        feed.visit(connection, [in_mm, in_inches])
        assert feed.value(Sample) == (connection, value)


@needs_pty
def test_a_port_named_in_two_ways_goes_to_the_current_gauge(feed, tmp_path, monkeypatch):
    from drivers import ports

    with serve_on_pty(wired("1.000")[0]) as device:
        monkeypatch.setattr(ports, "list_ports", lambda: [ports.Port(device)])
        (alias := tmp_path / "by-id").symlink_to(device)
        both = [Connection(driver="mitutoyo-mux", port=str(name)) for name in (device, alias)]
        for connection in both * 2:
            feed.visit(connection, both)


def test_a_press_that_may_be_a_late_answer_is_refused_aloud():
    gauge, connection = wired("1.000 2.000", channel=1)
    gauge.receive = lambda _request: None
    with Link(connection, Connection(driver=connection.driver, channel=2)) as link:
        link.only_channel = 1
        assert link.ask(0.01) == []
        for asks_again in (False, True):
            gauge.press_data_button(1)
            gauge.press_data_button(2)
            if asks_again:
                link.ask(0.01)
            assert meanings(link.presses(1)) == ["unsure_press", 2]


def test_a_press_during_the_zero_command_is_refused_aloud():
    gauge, connection = wired("0.000", "opto-rs", unit="mm")
    gauge.zero = gauge.press_data_button
    with Link(connection) as link:
        assert link.zero().value == 0
        assert meanings(link.presses(0)) == ["unsure_press"]


def test_a_zero_that_did_not_take_stays_on_the_screen(feed):
    gauge, connection = wired("12.345", "starrett")
    gauge.zero = lambda: None
    feed.visit(connection, [connection])
    feed.zero()
    assert "not set to zero. It reads 12.345 mm" in feed.next(GaugeEvent)[1].message.en


def test_a_jig_says_why_two_gauges_cannot_share_their_port(feed):
    _gauge, first = wired("1.000 2.000", channel=1)
    second = replace(first, channel=2, baud=2400)
    feed.switch_to(first, jig=[first, second])
    connection, trouble = feed.next(Trouble)
    assert (connection, "differ in `baud`" in trouble.text.en) == (second, True)


def test_a_press_just_before_the_cable_is_pulled_still_comes():
    gauge, connection = wired("1.000")
    gauge.receive = lambda _request: unplug(connection.port)
    with Link(connection) as link:
        gauge.press_data_button()
        assert meanings(Reader(link).ask().unasked) == [1, "disconnected"]


def test_a_press_while_parts_are_polled_is_refused_aloud():
    gauge, connection = wired("1.000")
    with Link(connection) as link:
        gauge.press_data_button()
        assert meanings(next(batches(link, Pace()))) == ["not_asked", 1]


def test_a_jigs_gauges_are_all_read_live_on_one_port_or_on_several(feed):
    _mux, shared = wired("1.100 2.200 3.300")
    first, second, idle = (replace(shared, channel=number) for number in (1, 2, 3))
    _gauge, apart = wired("4.400")
    feed.switch_to(first, [second, idle, apart], jig=[first, second, apart])
    heard = {}
    while len(heard) < 3:
        connection, value = feed.value(Sample)
        assert heard.setdefault(connection, value) == value
    assert heard == dict(zip((first, second, apart), decimals("1.1 2.2 4.4"), strict=True))


def test_a_press_while_a_peak_is_held_is_refused_aloud(feed):
    gauge, connection = wired("1.000", "opto-rs", interval=0.3)
    feed.visit(connection, [connection])
    feed.next(Sample)
    gauge.holds_peak = True
    gauge.press_data_button()
    event = feed.next(GaugeEvent)[1]
    assert (event.name, event.refuses_press) == ("hold", True)
