"""The Pro 3600 protractor, `+ 33.43`: a stream of degrees."""

import re
from collections.abc import Sequence

from drivers.driver import Driver, LineSettings, signed_number
from drivers.messages import Message, Reading

_READING = re.compile(rb"([-+])(?=.{6}$) *([0-9]{1,3}\.[0-9]{2})")


class Pro3600(Driver):
    name = "pro3600"
    title = "Pro 3600"
    line = LineSettings(9600)
    headed = fixed_width = True
    streams = True
    sends_unit = True

    def decode(self, line: bytes) -> Sequence[Message]:
        found = _READING.fullmatch(line)
        return [Reading(line, signed_number(found[1], found[2]), "deg")] if found else []
