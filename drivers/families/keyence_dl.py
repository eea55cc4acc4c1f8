"""Keyence GT2 through a DL-RS1A, `M0,+012.3456,…`: one value for each amplifier."""

import re
from collections.abc import Sequence

from drivers.driver import Driver, LineSettings, signed_number
from drivers.messages import N_, Message, Notice, Reading

_VALUES = re.compile(rb"M0((?:,(?:[-+][0-9]{3}\.[0-9]{4}|\+EEE\.EEEE))+)")
_ERROR = re.compile(rb"ER,[A-Z0-9]{2},([0-9]{2})")
_NOT_READINGS = {
    b"+EEE.EEEE": ("gauge_error", N_("The gauge reports a fault. See its display.")),
    b"+999.9999": ("over_range", N_("The gauge is beyond its range.")),
    b"-999.9999": ("under_range", N_("The gauge is below its range.")),
    b"-999.9998": ("no_data", N_("The gauge has no valid value.")),
}
_BAD_REQUEST = ("bad_request", N_("The gauge did not understand the request."))
_ERRORS = {
    **dict.fromkeys((b"00", b"20", b"21", b"22"), _BAD_REQUEST),
    b"02": ("no_data", N_("The adapter gets no data from the gauge. Is it on and plugged in?")),
    b"29": ("line_error", N_("The gauge reports an error on the line. Check the line settings.")),
    b"65": ("no_data", N_("There is no amplifier with this number.")),
}
_OTHER_ERROR = ("gauge_error", N_("The gauge reports error {code}."))


class KeyenceDl(Driver):
    name = "keyence-dl"
    title = "Keyence DL"
    line = LineSettings(9600)
    headed = fixed_width = True
    channels = range(1, 100)
    all_channels_at_once = True

    def request(self, channel: int | None) -> bytes:
        return b"M0\r\n"

    def decode(self, line: bytes) -> Sequence[Message]:
        if found := _VALUES.fullmatch(line):
            values = enumerate(found[1].split(b",")[1:], start=1)
            return [_amplifier(line, value, channel) for channel, value in values]
        if found := _ERROR.fullmatch(line):
            return [Notice(line, *_ERRORS.get(found[1], _OTHER_ERROR), {"code": found[1].decode()})]
        return []


def _amplifier(line: bytes, value: bytes, channel: int) -> Message:
    if value in _NOT_READINGS:
        return Notice(line, *_NOT_READINGS[value], channel=channel)
    return Reading(line, signed_number(value[:1], value[1:]), channel=channel)
