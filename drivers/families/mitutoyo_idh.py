"""Mitutoyo's ID-H indicator and VL-50, `GN01,+0016.2345`. The channel is the unit's id."""

import re
from collections.abc import Sequence

from drivers.driver import NUMBER, Driver, LineSettings, signed_number
from drivers.messages import Message, Reading, acknowledged

_READING = re.compile(rb"G([NXMW])([0-9]{2}),([-+])(?=.{9}$)(%b)" % NUMBER)
_ACKNOWLEDGEMENT = re.compile(rb"CH([0-9]{2})")
_HOLDS = {b"N": None, b"X": "max", b"M": "min", b"W": "runout"}


class MitutoyoIdh(Driver):
    name = "mitutoyo-idh"
    title = "Mitutoyo ID-H"
    line = LineSettings(9600, "7E2")
    headed = fixed_width = True
    sends_mode = True
    channels = range(100)

    def least_interval_s(self, line: LineSettings) -> float:
        # The pace of the one working program that is known.
        return 0.3

    def request(self, channel: int | None) -> bytes:
        return b"GA%02d\r\n" % (1 if channel is None else channel)

    def zero_command(self, channel: int | None) -> bytes:
        return b"CR%02d\r\n" % (1 if channel is None else channel)

    def decode(self, line: bytes) -> Sequence[Message]:
        if found := _READING.fullmatch(line):
            mode, channel, sign, digits = found.groups()
            return [Reading(line, signed_number(sign, digits), None, int(channel), _HOLDS[mode])]
        found = _ACKNOWLEDGEMENT.fullmatch(line)
        return [acknowledged(line, int(found[1]))] if found else []
