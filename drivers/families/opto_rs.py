"""Opto-RS, `+012.345`: Sylvac, Bowers, Trimos and TESA."""

import re
from collections.abc import Sequence

from drivers.driver import NUMBER, Driver, DtrPulse, LineSettings, Request, signed_number
from drivers.messages import N_, Message, Notice, Reading, identified

# In tolerance mode the gauge adds its own opinion, which is ignored.
_READING = re.compile(rb"([-+ ]) *(%b) *[<=>]?" % NUMBER)
# Only inches are written so, whatever a TESA unit says that its unit is.
_INCHES = re.compile(rb"[-+]\.[0-9]{6}")
_IDENTITY = re.compile(rb"SY[0-9][0-9A-Z.]*")
_ERROR = re.compile(rb"ERR([0-9]{1,2})")
_ERRORS = {
    b"0": ("gauge_error", N_("The gauge's sensor failed: moved too fast, or a dirty scale.")),
    b"1": ("bad_request", N_("The gauge did not understand the request.")),
    b"2": ("parity_error", N_("The gauge reports a parity error. It expects 4800 baud, 7E2.")),
    b"3": ("over_range", N_("The gauge is beyond its range.")),
}
_OTHER_ERROR = ("gauge_error", N_("The gauge reports error {code}."))
_UNITS = {b"MM": "mm", b"IN": "in", b"INCH": "in", b"UM": "um", b"MIL": "mil"}
# Each mode, with the peak that it holds. TESA numbers them; the form of its answer is unconfirmed.
_MODES = {
    **dict.fromkeys((b"NOR", b"REF", b"TOL1", b"DIA", b"AXI", b"CEN", b"0")),
    **dict.fromkeys((b"MAX", b"1"), "max"),
    **dict.fromkeys((b"MIN", b"2"), "min"),
    **dict.fromkeys((b"DEL", b"3"), "runout"),
    b"4": "mid",
}
_PEAKS = (b"MAX", b"MIN", b"DEL")
_ECHOES = (b"?", b"UNI?", b"ID?", b"MOD?", b"MEM?", b"PRE")


class OptoRsSimplex(Driver):
    name = "opto-rs-simplex"
    title = "Opto-RS Simplex"
    # The simplex plug takes its plus from RTS.
    line = LineSettings(4800, "7E2", dtr=True, rts=True)
    has_dialects = True

    def request(self, channel: int | None) -> Request:
        # Sylvac needs 110 ms or more, and TESA 50 to 500.
        return DtrPulse(0.15)

    def dialect(self, identity: str | None, *, sends_lf: bool) -> Driver:
        """TESA's lines end in CR LF, and Sylvac's in CR."""
        name = (identity or "").upper()
        is_tesa = name.startswith(("TE", "TT")) or (sends_lf and not name.startswith("SY"))
        return Tesa() if is_tesa else self

    def decode(self, line: bytes) -> Sequence[Message]:
        if found := _READING.fullmatch(line):
            unit = "in" if _INCHES.fullmatch(line) else None
            return [Reading(line, signed_number(found[1], found[2]), unit)]
        if found := _ERROR.fullmatch(line):
            return [Notice(line, *_ERRORS.get(found[1], _OTHER_ERROR), {"code": found[1].decode()})]
        if line in _ECHOES:
            return [_aside(line, "echo", N_("The gauge echoes the request."))]
        word = line.upper().replace(b" ", b"")
        if word in _UNITS:
            return [_aside(line, "unit", N_("The gauge's unit is {unit}."), unit=_UNITS[word])]
        # A longer word for a peak, such as DELTA, must not pass for an unknown one.
        mode = word[:3] if word[:3] in _PEAKS else word.removeprefix(b"MEM")
        if mode in _MODES:
            return [_aside(line, "mode", N_("The gauge reports its mode."), hold=_MODES[mode])]
        return [identified(line)] if _IDENTITY.fullmatch(line) else []


class OptoRs(OptoRsSimplex):
    """On a duplex cable, which also carries commands."""

    name = "opto-rs"
    title = "Opto-RS"
    # The duplex plug takes its plus from DTR and its minus from RTS.
    line = LineSettings(4800, "7E2", dtr=True, rts=False)
    unit_request = b"UNI?\r"
    identity_request = b"ID?\r"
    mode_request = b"MOD?\r"

    def request(self, channel: int | None) -> bytes:
        return b"?\r"

    def zero_command(self, channel: int | None) -> bytes | None:
        """Recalls the preset, which may not be zero. Newer gauges may not know the command."""
        return b"PRE\r"


class Tesa(OptoRs):
    """A TT80 says `mm`, and writes a number that can only be micrometres."""

    unit_in_doubt = True
    mode_request = b"MEM?\r"

    def zero_command(self, channel: int | None) -> None:
        """It has only commands that overwrite the stored offset."""


def _aside(line: bytes, event: str, template: str, **fields: object) -> Notice:
    """A notice that is no answer to a request for a reading."""
    return Notice(line, event, template, fields, answers_request=False)
