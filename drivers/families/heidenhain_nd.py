"""Heidenhain's ND 281B, ND 221B and ND 261 displays: 15 characters in fixed places."""

import re
from collections.abc import Sequence

from drivers.driver import NUMBER, Driver, LineSettings, signed_number
from drivers.messages import N_, Message, Notice, Reading

# The sign, ten places, a blank, the unit, the display's own sorting, and what it is holding.
_LINE = re.compile(rb'([-+ ])(?=.{14}$) *(%b) ([ "?])[<=>? ]([ASGD ])' % NUMBER)
_HOLDS = {b"S": "min", b"G": "max", b"D": "runout"}


class HeidenhainNd(Driver):
    name = "heidenhain-nd"
    title = "Heidenhain ND"
    line = LineSettings(9600, "7E2")
    headed = fixed_width = True
    sends_unit = sends_mode = True

    def least_interval_s(self, line: LineSettings) -> float:
        # The manual's delay before the answer, and the answer's length.
        return 0.05 + 187 / line.baud

    def request(self, channel: int | None) -> bytes:
        return b"\x02"

    def decode(self, line: bytes) -> Sequence[Message]:
        found = _LINE.fullmatch(line)
        if not found:
            return []
        sign, digits, unit, series = found.groups()
        if unit == b"?":
            return [Notice(line, "gauge_error", N_("The gauge reports a fault. See its display."))]
        value = signed_number(sign, digits)
        return [Reading(line, value, "in" if unit == b'"' else "mm", hold=_HOLDS.get(series))]
