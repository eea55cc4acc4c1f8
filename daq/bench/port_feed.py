"""Reads the gauges on one port in a thread, and turns what they say into signals."""

import threading
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

from msgspec.structs import replace

from daq.bench.connections import Resolutions, channel_of
from daq.bench.instruments import Connection
from daq.bench.link import ANSWER_WAIT_S, LOOKING, Link
from daq.bench.reader import Reader
from daq.bench.readings import GaugeEvent, Heard, Reading
from daq.bench.signals import Opened, Press, Sample, Signal, Trouble

_LISTEN_S = 0.2
# How often a port that is not current is looked at. Waiting on it would cost more processor time.
_GLANCE_S = 0.05
_FASTEST_DISPLAY_S = 0.05
# The last two are shown as Trouble and Opened.
_NOT_WORTH_SHOWING = (
    "echo",
    "identity",
    "unit",
    "mode",
    "acknowledged",
    "disconnected",
    "reconnected",
)
# After these the gauge's readings are still good. After any other event there is none.
_NO_TROUBLE = (
    "cancel",
    "low_battery",
    "mode_unknown",
    "not_zeroed",
    "other_channel",
    "readings_lost",
    "unit_jump",
    "unregistered",
    "unsure_press",
)
# Each stands in place of a reading, which may have been a press of the button.
_IN_PLACE_OF_READING = (
    "bad_data",
    "bad_unit",
    "damaged",
    "fragment",
    "garbled",
    "gauge_error",
    "hold",
    "no_data",
    "over_range",
    "readings_lost",
    "unconfirmed",
    "under_range",
    "unit_unknown",
)


@dataclass(slots=True, eq=False)
class Turn:
    """The time for which one connection is current."""

    connection: Connection | None
    # All that are read live: the current one, and those in a jig with it.
    in_order: Sequence[Connection] = ()
    zero_wanted: bool = False
    # The current one's port, once that has been found.
    device: str | None = None
    live: frozenset[Connection] = field(init=False)

    def __post_init__(self) -> None:
        self.live = frozenset(self.in_order)


class PortFeed:
    """The thread that reads one port for a LiveFeed."""

    def __init__(
        self,
        group: frozenset[Connection],
        deliver: Callable[[Connection, Signal], object],
        current_turn: Callable[[], Turn],
        resolutions: Resolutions,
    ) -> None:
        self._group, self._deliver, self._current_turn = group, deliver, current_turn
        self._by_channel = {channel_of(one): one for one in group}
        wired = {
            replace(one, channel=number) if len(group) > 1 else one: one
            for number, one in self._by_channel.items()
        }
        known = {named: resolutions[one] for named, one in wired.items() if one in resolutions}
        self._link = Link(*wired, resolutions=known)
        self._reader = Reader(self._link)
        self._opened_for: Turn | None = None
        self._thread: threading.Thread | None = None
        self._crash: Exception | None = None
        self._wake = threading.Event()
        self._stopped = False

    def keep_running(self, on_crash: Callable[[], object]) -> None:
        """Starts or wakes the thread, and raises any exception that has ended it."""
        if self._crash:
            raise self._crash
        if self._thread is None:
            self._stopped = False
            self._thread = threading.Thread(target=self._run, args=[on_crash], daemon=True)
            self._thread.start()
        self._wake.set()

    def stop(self) -> None:
        self._stopped = True
        self._wake.set()

    def join(self, timeout_s: float | None) -> None:
        if self._thread:
            self._thread.join(timeout_s)
            self._thread = None

    def _run(self, on_crash: Callable[[], object]) -> None:
        try:
            while not self._stopped:
                turn = self._current_turn()
                if live := turn.live & self._group:
                    self._read_live(turn, live)
                else:
                    self._listen_aside(turn)
            self._give_up_port()
        except Exception as error:
            self._crash = error
            on_crash()
        finally:
            self._link.close()

    def _listen_aside(self, turn: Turn) -> None:
        self._wake.clear()
        # The current gauge may name this same port in another way, and then it needs the port.
        if turn.device and turn.device == self._link.device:
            self._give_up_port()
        else:
            self._pass_on(self._reader.presses(0))
        if self._lasts(turn):
            self._wake.wait(_GLANCE_S)

    def _give_up_port(self) -> None:
        """Delivers the presses that are still waiting, and closes the port."""
        if self._link.is_open:
            self._pass_on(self._reader.presses(0))
        self._link.close()

    def _read_live(self, turn: Turn, live: frozenset[Connection]) -> None:
        link, reader = self._link, self._reader
        is_one_of_several = len(live) == 1 < len(self._group)
        link.only_channel = channel_of(*live) if is_one_of_several else None
        if not link.is_open:
            self._opened_for, turn.zero_wanted = None, False
            if reader.fault:
                self._tell(turn, live, Trouble(reader.fault.text))
            elif link.connection.by_bluetooth:
                self._tell(turn, live, Trouble(LOOKING))
            self._pass_on(reader.presses(0))
        elif self._opened_for is not turn:
            self._opened_for = turn
            self._tell(turn, live, Opened(not link.answers, link.can_zero, link.hides_mode))
        elif turn.zero_wanted:
            turn.zero_wanted = False
            self._pass_on(reader.zero())
        elif link.answers:
            self._sample(turn, live)
        else:
            self._pass_on(reader.presses(_LISTEN_S))
        if turn.connection in live:
            turn.device = link.device

    def _sample(self, turn: Turn, live: frozenset[Connection]) -> None:
        link, started = self._link, time.monotonic()
        answers, unasked = self._reader.ask()
        self._pass_on(unasked)
        for one in answers:
            if isinstance(one, GaugeEvent):
                self._pass_on([one], asked=True)
            else:
                self._tell(turn, live & {self._sender(one)}, Sample(one, started))
        if link.is_open and (mute := live - set(map(self._sender, answers))):
            self._tell(turn, mute, Trouble(link.silence(ANSWER_WAIT_S)))
        pace_s = link.interval_s
        if any(one.interval is None for one in live):
            pace_s = max(pace_s, _FASTEST_DISPLAY_S)
        while link.polls and link.is_open and self._lasts(turn):
            if (left_s := started + pace_s - time.monotonic()) <= 0:
                return
            self._pass_on(self._reader.presses(min(left_s, _LISTEN_S)))

    def _pass_on(self, heard: list[Heard], *, asked: bool = False) -> None:
        """Delivers presses and events, each as from the gauge that sent it."""
        turn = self._current_turn()
        # One line with the values of several channels is one press, and it is the live gauges'.
        own_lines = {
            one.raw for one in heard if isinstance(one, Reading) and self._sender(one) in turn.live
        }
        for one in heard:
            sender = self._sender(one)
            if isinstance(one, Reading):
                if sender in turn.live or one.raw not in own_lines:
                    self._deliver(sender, Press(one, time.monotonic()))
            elif one.name == "unsure_press" or (
                one.name in _IN_PLACE_OF_READING and not (asked or self._link.streams)
            ):
                # It may stand for a press, so it must be seen whichever gauge sent it.
                self._deliver(turn.connection or sender, replace(one, refuses_press=True))
            elif one.name == "cancel" or (
                sender in turn.live and one.name not in _NOT_WORTH_SHOWING
            ):
                self._deliver(sender, one if one.name in _NO_TROUBLE else Trouble(one.message))

    def _sender(self, heard: Heard) -> Connection:
        """The gauge on its channel. What names no channel counts as the current gauge's."""
        if heard.channel in self._by_channel:
            return self._by_channel[heard.channel]
        current = self._current_turn().connection
        return current if current and current in self._group else next(iter(self._group))

    def _lasts(self, turn: Turn) -> bool:
        return turn is self._current_turn() and not self._stopped

    def _tell(self, turn: Turn, gauges: Iterable[Connection], signal: Signal) -> None:
        for gauge in gauges if self._lasts(turn) else ():
            self._deliver(gauge, signal)
