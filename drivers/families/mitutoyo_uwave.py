"""Mitutoyo's U-WAVE-R wireless receiver, `DT10000+00000011.88M`. It only pushes."""

import re
from collections.abc import Sequence

from drivers.driver import NUMBER, Driver, LineSettings, signed_number
from drivers.messages import N_, Message, Notice, Reading, identified

_READING = re.compile(rb"DT1[0-9]{2}([0-9]{2})([-+])(?=.{12}$)(%b)([MI0])" % NUMBER)
# Captured packets are shorter than the manual's, so the code is taken from the end.
_STATUS = re.compile(rb"ST1[0-9F]{2}([0-9]{2}|FF)[0-9A-F]+([0-9]{2})")
_INFORMATION = re.compile(rb"[RT]I1[0-9A-F]+")
_UNITS = {b"M": "mm", b"I": "in", b"0": None}
_STATUSES = {
    b"00": ("low_battery", N_("The transmitter's battery is low.")),
    b"01": ("no_data", N_("The adapter gets no data from the gauge. Is it on and plugged in?")),
    b"02": ("unregistered", N_("A signal came from a transmitter that is not registered.")),
    b"03": (
        "readings_lost",
        N_("Readings were lost over the radio link. Take the last one again."),
    ),
    b"04": ("no_transmitter", N_("The transmitter is disconnected.")),
    b"05": ("no_data", N_("The receiver holds no reading.")),
    b"50": ("bad_request", N_("The gauge did not understand the request.")),
    b"51": ("acknowledged", N_("The search for transmitters has ended.")),
    b"99": ("cancel", N_("The last reading is cancelled from the gauge.")),
}
_OTHER_STATUS = ("gauge_error", N_("The gauge reports error {code}."))


class MitutoyoUwave(Driver):
    name = "mitutoyo-uwave"
    title = "Mitutoyo U-WAVE"
    line = LineSettings(57600)
    headed = fixed_width = True
    sends_unit = True
    channels = range(100)
    identity_request = b"IR1000000\r"

    def decode(self, line: bytes) -> Sequence[Message]:
        if found := _READING.fullmatch(line):
            channel, sign, digits, unit = found.groups()
            return [Reading(line, signed_number(sign, digits), _UNITS[unit], int(channel))]
        if found := _STATUS.fullmatch(line):
            event, template = _STATUSES.get(found[2], _OTHER_STATUS)
            sender = None if found[1] == b"FF" else int(found[1])
            return [Notice(line, event, template, {"code": found[2].decode()}, sender)]
        return [identified(line)] if _INFORMATION.fullmatch(line) else []
