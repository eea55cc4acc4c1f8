"""Bridges that print a Digimatic frame's 13 nibbles, `FFFF801234530`."""

import re
from collections.abc import Sequence

from drivers.driver import Driver, LineSettings, signed_number
from drivers.messages import Message, Reading

_FRAME = re.compile(rb"(?i:FFFF)([08])([0-9]{6})([0-5])([0-7])")
# Beyond 0 and 1, the last nibble also carries a laser micrometer's own judgement.
_INCH_CODES = b"1567"


class DigimaticHex(Driver):
    name = "digimatic-hex"
    title = "Digimatic HEX"
    line = LineSettings(9600)
    headed = fixed_width = True
    streams = True
    sends_unit = True

    def decode(self, line: bytes) -> Sequence[Message]:
        if found := _FRAME.fullmatch(line):
            sign, digits, decimals, unit = found.groups()
            value = signed_number(b"-" if sign == b"8" else b"+", digits).scaleb(-int(decimals))
            return [Reading(line, value, "in" if unit in _INCH_CODES else "mm")]
        return []
