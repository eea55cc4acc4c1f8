"""Mitutoyo's MUX-10 format, `01A+0000.123`: USB-ITN, IT-016U, IT-007R, DMX-1 and MUX-10."""

import re
from collections.abc import Sequence

from drivers.driver import NUMBER, Driver, LineSettings, signed_number
from drivers.messages import N_, Message, Notice, Reading

# The number has 8 characters, or 9 from an IT-007R. Fewer means a damaged line.
_READING = re.compile(rb"0([0-9])A([-+ ])(?=.{8,9}$) *(%b)" % NUMBER)
_ERROR = re.compile(rb"9([0-9])([1289])")
_IT_007R_BAUD = 2400
_ERRORS = {
    b"1": ("no_data", N_("The adapter gets no data from the gauge. Is it on and plugged in?")),
    b"2": ("bad_data", N_("The adapter cannot read the gauge's data. Check the gauge's plug.")),
    b"8": ("busy", N_("The adapter is busy.")),
    b"9": (
        "gauge_error",
        N_("The adapter reports a system error. Unplug it and plug it in again."),
    ),
}


class MitutoyoMux(Driver):
    name = "mitutoyo-mux"
    title = "Mitutoyo MUX"
    line = LineSettings(9600)
    headed = True
    channels = range(10)
    identity_request = b"V\r"

    def has_fixed_width(self, line: LineSettings) -> bool:
        # An IT-007R's nine characters, less one, would pass for the usual eight.
        return line.baud != _IT_007R_BAUD

    def least_interval_s(self, line: LineSettings) -> float:
        # The IT-007R needs a second between requests.
        return 1.0 if line.baud == _IT_007R_BAUD else 0.02

    def request(self, channel: int | None) -> bytes:
        return b"%d\r" % (1 if channel is None else channel)

    def decode(self, line: bytes) -> Sequence[Message]:
        if found := _READING.fullmatch(line):
            channel, sign, digits = found.groups()
            return [Reading(line, signed_number(sign, digits), None, int(channel))]
        if found := _ERROR.fullmatch(line):
            return [Notice(line, *_ERRORS[found[2]], channel=int(found[1]))]
        return []
