"""A cheap caliper's 24-bit frame, `1004D2`, as the sketch in drivers/hardware prints it."""

import re
from collections.abc import Sequence
from decimal import Decimal

from drivers.driver import Driver, LineSettings
from drivers.messages import Message, Reading

# The first digit holds the flags. Bits 21 and 22 have no known meaning, so they must be clear.
_FRAME = re.compile(rb"[0189][0-9A-F]{5}")
_MINUS, _INCH = 1 << 20, 1 << 23
_STEPS = {"mm": Decimal("0.01"), "in": Decimal("0.0005")}


class Caliper24(Driver):
    name = "caliper-24"
    title = "Caliper 24"
    line = LineSettings(9600)
    headed = fixed_width = True
    streams = True
    sends_unit = True

    def decode(self, line: bytes) -> Sequence[Message]:
        if not _FRAME.fullmatch(line):
            return []
        frame = int(line, 16)
        unit, count = "in" if frame & _INCH else "mm", frame % _MINUS
        return [Reading(line, (-count if frame & _MINUS else count) * _STEPS[unit], unit)]
