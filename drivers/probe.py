"""Finds out what is on a port: by listening, and then by each family's harmless request."""

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, replace

from drivers.bluetooth.addresses import SCHEME as BLUETOOTH
from drivers.button_conversation import converse
from drivers.conversation import QUIET_S, Conversation
from drivers.diagnosis import is_text, not_understood
from drivers.driver import Driver, LineSettings
from drivers.families.described import Ascii, Described, Description
from drivers.families.mitutoyo_mux import MitutoyoMux
from drivers.families.opto_rs import OptoRs, OptoRsSimplex
from drivers.framing import Framer
from drivers.inquiry import Inquiry, unit_unknown
from drivers.messages import Message, Notice, Reading
from drivers.opening import open_transport
from drivers.parity import TRIAL
from drivers.ports import USB_ITN
from drivers.registry import DRIVERS
from drivers.tap import Tap

# Long enough for an Arduino to restart, and for someone to press the data button.
FIRST_LISTEN_S = 2.5
LISTEN_S = 0.6
ANSWER_WAIT_S = 0.5
_ENOUGH_LINES = 3
_SCRAP = 4
_NOT_TELLING = ("garbled", "fragment", "overflow", "damaged", "echo", "bad_request")
_IT_007R = replace(MitutoyoMux.line, baud=2400)
_FAST_BRIDGE = replace(Ascii.line, baud=115200)
_BRIDGE_REQUEST = b"r"
_ONLY_FAMILY: dict[str, type[Driver]] = {BLUETOOTH: OptoRs, USB_ITN: MitutoyoMux}

# Told of each attempt: the line's settings, and the driver, or None while listening.
Progress = Callable[[LineSettings, Driver | None], object]


@dataclass(frozen=True, slots=True)
class Finding:
    driver: Driver
    line: LineSettings
    evidence: Message
    # It spoke now and then without being asked: its button was pressed.
    on_button: bool = False
    identity: str | None = None
    # It has said which unit it is in.
    tells_unit: bool = False


class Probe:
    def __init__(self, address: str, progress: Progress) -> None:
        self._address = address
        self._progress = progress
        # The most telling bytes that no driver understood, and the settings at which they came.
        self.puzzle: tuple[Notice, LineSettings] | None = None

    def run(self) -> Finding | None:
        for scheme, only in _ONLY_FAMILY.items():
            if self._address.startswith(scheme):
                return self._ask(only(), only.line)
        drivers = [family() for family in DRIVERS.values()]
        lines = list(dict.fromkeys([*(driver.line for driver in drivers), _IT_007R, _FAST_BRIDGE]))
        for line in lines:
            wait_s = FIRST_LISTEN_S if line in (lines[0], _FAST_BRIDGE) else LISTEN_S
            if finding := self._listen(line, drivers, wait_s):
                return finding
        attempts = [(driver, driver.line) for driver in drivers if driver.request(None)]
        bridge = Ascii(Description(_BRIDGE_REQUEST))
        attempts += [(MitutoyoMux(), _IT_007R), (bridge, Ascii.line), (bridge, _FAST_BRIDGE)]
        return next(filter(None, (self._ask(*attempt) for attempt in attempts)), None)

    def _listen(self, line: LineSettings, drivers: list[Driver], wait_s: float) -> Finding | None:
        self._progress(line, None)
        framer, heard = Framer(), list[bytes]()
        with closing(Tap(open_transport(self._address, line))) as transport:
            deadline = time.monotonic() + wait_s
            if data := transport.read(QUIET_S):
                framer.lose_place()
            while len(heard) <= _ENOUGH_LINES and time.monotonic() < deadline:
                heard += framer.feed(data)
                data = transport.read(QUIET_S)
            heard += framer.feed(data)
        # A pty or a socket ignores the settings, so there they tell nothing.
        real_line = line if transport.has_control_lines else None
        for driver in _likeliest_first(drivers, real_line):
            if reading := _reading_among(driver, heard):
                on_button = len(heard) < _ENOUGH_LINES
                dialect = driver.dialect(None, sends_lf=b"\n" in transport.drain()[1])
                in_doubt = dialect.unit_in_doubt and not reading.unit
                evidence = unit_unknown(reading.raw) if in_doubt else reading
                return Finding(driver, real_line or driver.line, evidence, on_button)
        self._note(heard[-1] if heard else framer.unfinished, line)
        return None

    def _ask(self, driver: Driver, line: LineSettings) -> Finding | None:
        self._progress(line, driver)
        with closing(Tap(open_transport(self._address, line))) as tap:
            conversation = converse(driver, tap, interval_s=driver.least_interval_s(line))
            if not conversation.can_ask:
                return None
            # An earlier family's request may have left bytes in the gauge that spoil the first.
            for _attempt in range(2 if "N" in line.framing else len(TRIAL)):
                for answer in filter(_is_telling, conversation.ask(ANSWER_WAIT_S)):
                    return _inquired(conversation, line, answer)
                self._note(tap.drain()[1].strip(), line)
                conversation = converse(driver, tap, settle_s=0)
        return None

    def _note(self, data: bytes, line: LineSettings) -> None:
        """Text tells more than other bytes, and a wrong speed gives at most a scrap of it."""
        known = self.puzzle[0].raw if self.puzzle else b""
        is_better = is_text(data) and (not is_text(known) or len(known) < min(len(data), _SCRAP))
        if data and (is_better or not known):
            self.puzzle = not_understood(data, ""), line


def _inquired(conversation: Conversation, line: LineSettings, answer: Message) -> Finding:
    inquiry = Inquiry(conversation, None, ANSWER_WAIT_S, may_ask=True)
    inquiry.meet()
    [evidence] = inquiry.explain([answer])
    identity = inquiry.identity or conversation.identify(ANSWER_WAIT_S)
    return Finding(conversation.driver, line, evidence, False, identity, bool(inquiry.told_unit))


def _likeliest_first(drivers: Sequence[Driver], line: LineSettings | None) -> Iterator[Driver]:
    """A plain number fits several grammars, so the line's settings must speak for those."""
    known = [driver for driver in drivers if not isinstance(driver, Described)]
    yield from (driver for driver in known if driver.line == line)
    yield from (driver for driver in known if driver.headed or driver.sends_unit)
    if line is None:
        yield OptoRsSimplex()
    yield Ascii()


def _reading_among(driver: Driver, lines: Sequence[bytes]) -> Reading | None:
    """The driver must understand every line but the first, which may be a greeting or cut."""
    meanings = [driver.decode(line) for line in lines]
    trusted = meanings[1:] if len(meanings) > 1 else meanings
    readings = [one for meaning in trusted for one in meaning if isinstance(one, Reading)]
    return readings[-1] if readings and all(trusted) else None


def _is_telling(answer: Message) -> bool:
    return isinstance(answer, Reading) or answer.event not in _NOT_TELLING
