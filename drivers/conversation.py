"""Sends requests to one port, and tells their answers from the lines that come unasked."""

import time
from collections import deque
from collections.abc import Iterable
from contextlib import suppress

from drivers.diagnosis import is_text, never_ended, not_understood
from drivers.driver import Driver, DtrPulse, Request
from drivers.framing import DAMAGED, LONGEST_LINE, Fragment, Framer
from drivers.messages import N_, Message, Notice, PortFault, Reading, quoted
from drivers.transport import Transport

# Longer than any gap within a line, the latency of a USB adapter included.
QUIET_S = 0.1
# An unfinished line is given up after this long.
STALL_S = 1.0
_LONGEST_LATENESS_S = 3.0
_MOST_UNASKED = 10_000


class Conversation:
    def __init__(
        self,
        driver: Driver,
        transport: Transport,
        *,
        interval_s: float = 0,
        settle_s: float | None = None,
    ) -> None:
        """Waits for `settle_s`, and discards whatever the gauge prints in that time."""
        self.driver = driver
        self._transport = transport
        self._interval_s = interval_s
        self._framer = Framer()
        self._unasked: deque[Message] = deque(maxlen=_MOST_UNASKED)
        self._unanswered_since: float | None = None
        self._unanswered_channels: set[int | None] = set()
        # Whether its lines end in LF, which tells some makers apart.
        self.hears_lf = False
        self._has_read = False
        self._must_see_ending = driver.has_dialects
        # What has come since the last end of line, even if it has been given up.
        self._unended, self._unended_since = b"", 0.0
        if settle_s:
            self._discard_for(settle_s)
        self._heard_at = time.monotonic()
        quiet_s = QUIET_S if settle_s is None else 0
        self._may_ask_at = time.monotonic() + quiet_s
        # Unless silence comes first, the port may have opened in mid-line.
        if not settle_s and (data := transport.read(quiet_s)):
            self._framer.lose_place()
            self._unasked.extend(self._decode(data))

    @property
    def can_ask(self) -> bool:
        request = self.driver.request(None)
        return self._transport.has_control_lines if isinstance(request, DtrPulse) else bool(request)

    @property
    def _owes_answer(self) -> bool:
        """Whether a request has timed out, so that what comes next may be its late answer."""
        recent = time.monotonic() - self._may_ask_at < _LONGEST_LATENESS_S
        return self._unanswered_since is not None and recent

    def close(self) -> None:
        self._transport.close()

    def listen(self, wait_s: float) -> list[Message]:
        """What the gauge sent by itself. Returns as soon as there is something."""
        if not self._unasked:
            return self._receive(time.monotonic() + wait_s)
        messages = list(self._unasked)
        self._unasked.clear()
        return messages

    def presses(self, wait_s: float) -> list[Message]:
        """Like `listen`, but a reading that may be a late answer comes as a notice."""
        if self._unasked:
            return self.listen(0)
        return self._doubting_late(self.listen(wait_s))

    def ask(self, wait_s: float, channel: int | None = None) -> list[Message]:
        """A fresh answer, or nothing after silence. What came earlier is left for `listen`."""
        return self._exchange(self.driver.request(channel), wait_s, channel)

    def query(self, command: bytes | None, wait_s: float, *, prompt: bool = False) -> list[Notice]:
        """Returns the notices that answer it. Silence is not lateness: many commands get none.

        A `prompt` one is for a gauge that has just spoken, and is known to answer in words. It is
        sent at once, and a reading that comes meanwhile is a press of the button.
        """
        if command is None:
            return []
        deadline = self._send(command, paced=not prompt) + wait_s
        while True:
            heard = [one for one in self._receive(deadline) if one.raw != command.strip()]
            readings = [one for one in heard if isinstance(one, Reading)]
            if not self.driver.streams:
                self._unasked += self._doubting_late(readings) if prompt else map(_unsure, readings)
            answers = [one for one in heard if isinstance(one, Notice)]
            if answers or time.monotonic() >= deadline:
                return answers

    def identify(self, wait_s: float) -> str | None:
        """Whatever text the gauge answers with: few manuals give its form."""
        for answer in self.query(self.driver.identity_request, wait_s):
            if answer.event in ("identity", "garbled") and is_text(answer.raw):
                return answer.raw.decode().strip()
        return None

    def unended(self, within_s: float) -> Notice | None:
        """Tells of bytes that have come lately and made no line: the gauge is not silent."""
        is_recent = time.monotonic() - self._heard_at <= within_s + STALL_S
        return never_ended(self._unended) if self._unended and is_recent else None

    def _discard_for(self, seconds: float) -> None:
        """The last read begins after the time is up, so nothing earlier stays in a buffer."""
        deadline = time.monotonic() + seconds
        while (left_s := deadline - time.monotonic()) > 0:
            self._framer.feed(self._transport.read(left_s))
        self._framer.feed(self._transport.read(0))
        if self._framer.unfinished:
            self._framer.lose_place()

    def _exchange(
        self, request: Request | None, wait_s: float, channel: int | None
    ) -> list[Message]:
        asked_at = self._send(request)
        answer = self._await_answer(asked_at + wait_s, channel)
        if not answer:
            if request:
                self._unanswered_since = self._unanswered_since or asked_at
                self._unanswered_channels.add(channel)
            return []
        if self._unanswered_since is not None:
            # This may answer an earlier request. If so, the right answer follows as late.
            lateness = min(time.monotonic() - self._unanswered_since, _LONGEST_LATENESS_S)
            deadline = time.monotonic() + lateness + QUIET_S
            while later := self._await_answer(deadline, channel):
                self._unasked.extend(_unsure(one) for one in answer if isinstance(one, Reading))
                answer = later
                if time.monotonic() >= deadline:
                    break
            self._unanswered_since = None
            self._unanswered_channels.clear()
        return answer

    def _send(self, request: Request | None, *, paced: bool = True) -> float:
        """Keeps the family's pace, and returns the time of asking."""
        if request and paced and (early_s := self._may_ask_at - time.monotonic()) > 0:
            time.sleep(early_s)
        self._set_aside_earlier()
        self._may_ask_at = time.monotonic() + self._interval_s
        if isinstance(request, DtrPulse):
            self._transport.set_dtr(False)
            time.sleep(request.seconds)
            self._transport.set_dtr(True)
        elif request:
            self._transport.write(request)
        return time.monotonic()

    def _set_aside_earlier(self) -> None:
        """Nothing that began before a request is its answer."""
        earlier = self._decode(self._transport.read(0))
        if self._framer.unfinished:
            earlier += self._receive(time.monotonic() + QUIET_S)
        if self._framer.unfinished:
            self._framer.lose_place()
        self._unasked.extend(self._doubting_late(earlier))

    def _doubting_late(self, messages: Iterable[Message]) -> list[Message]:
        owed = self._unanswered_channels if self._owes_answer else ()
        return [
            _unsure(one)
            if isinstance(one, Reading) and any(_answers(one, channel) for channel in owed)
            else one
            for one in messages
        ]

    def _await_answer(self, deadline: float, channel: int | None) -> list[Message]:
        while True:
            messages = self._receive(deadline)
            lines = [one.raw for one in messages if _answers(one, channel)]
            # Of several answers the first is ours, unless it may be an earlier request's.
            ours = lines[-1 if self._owes_answer else 0] if lines else None
            self._unasked.extend(
                self._doubting_late(one for one in messages if one.raw is not ours)
            )
            if ours:
                return [one for one in messages if one.raw is ours]
            if time.monotonic() >= deadline:
                unfinished = self._framer.unfinished
                return [] if is_text(unfinished) else self._give_up_line()

    def _receive(self, deadline: float) -> list[Message]:
        while True:
            data = self._transport.read(min(deadline - time.monotonic(), QUIET_S))
            now = time.monotonic()
            messages = self._decode(data)
            if not messages and self._has_stalled(now):
                return self._give_up_line()
            if messages or now >= deadline:
                return messages

    def _has_stalled(self, now: float) -> bool:
        """Text may take its time to become a line. Other bytes never will."""
        unfinished = self._framer.unfinished
        since = self._heard_at if is_text(unfinished) else self._unended_since
        return bool(unfinished) and now - since > STALL_S

    def _give_up_line(self) -> list[Message]:
        """Left in place, it would join the next line and might make another number."""
        notice = self._not_understood(self._framer.unfinished, whole=False)
        self._framer.lose_place()
        self._unended_since = time.monotonic()
        return [notice]

    def _decode(self, data: bytes) -> list[Message]:
        messages: list[Message] = []
        driver = self.driver
        for line in self._framer.feed(data and self._noted(data)):
            trusted = (type(line) is not Fragment or driver.headed) and line[-1:] != DAMAGED
            messages += (trusted and driver.decode(line)) or [self._not_understood(line)]
            self._has_read = self._has_read or any(isinstance(one, Reading) for one in messages)
        return messages

    def _not_understood(self, data: bytes, *, whole: bool = True) -> Notice:
        return not_understood(data, self.driver.name, whole=whole, has_read=self._has_read)

    def _noted(self, data: bytes) -> bytes:
        """Notes how lines end. After the first CR, it waits for an LF that may be on its way."""
        if self._must_see_ending and data.endswith(b"\r"):
            with suppress(PortFault):
                data += self._transport.read(QUIET_S)
        self.hears_lf |= b"\n" in data
        self._must_see_ending &= b"\r" not in data
        self._heard_at, end = time.monotonic(), max(data.rfind(b"\r"), data.rfind(b"\n"))
        if end >= 0 or not self._unended:
            self._unended, self._unended_since = b"", self._heard_at
        self._unended = (self._unended + data[end + 1 :])[-LONGEST_LINE:]
        return data


def _unsure(reading: Reading) -> Notice:
    template = N_(
        "{data} is not taken: it may be the answer to an earlier request. If you pressed the "
        "button, press it again."
    )
    fields = {"data": quoted(reading.raw)}
    return Notice(reading.raw, "unsure_press", template, fields, reading.channel)


def _answers(message: Message, channel: int | None) -> bool:
    if isinstance(message, Notice) and not message.answers_request:
        return False
    return channel is None or message.channel in (None, channel)
