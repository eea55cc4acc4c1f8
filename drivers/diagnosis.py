"""What bytes that make no sense say about the line's settings."""

import re

from drivers.framing import DAMAGED, LONGEST_LINE, Fragment
from drivers.messages import N_, Notice, quoted

_TEXT = re.compile(rb"[\t\n\r -~]*")
_ENDLESS = N_("Bytes keep coming with no end of line: {data}. Check the line settings.")


def is_text(data: bytes) -> bool:
    return _TEXT.fullmatch(data) is not None


def not_understood(
    data: bytes, driver: str, *, whole: bool = True, has_read: bool = False
) -> Notice:
    """The notice for a line that breaks the grammar, or for bytes that never became a line.

    If the port `has_read` the gauge before, the driver and the settings are not to blame.
    """
    is_damaged, is_fragment = data.endswith(DAMAGED), isinstance(data, Fragment)
    data = data.removesuffix(DAMAGED)
    event, template = "damaged" if is_damaged else "garbled", _likely_setting(data)
    if is_damaged and len(_TEXT.sub(b"", data)) <= 1:
        template = N_("{data} has a wrong parity bit, and is dropped. Check the cable.")
    elif template is None and len(data) > LONGEST_LINE:
        event, template = "overflow", _ENDLESS
    elif template is None and (is_fragment or not whole):
        event = "fragment"
        template = N_("{data} may be only a part of a line, and is dropped.")
    elif has_read:
        template = N_("{data} is not a whole reading. Check the cable, and press again.")
    template = template or N_(
        "{data} is not a reading in the format of {driver}. Check the driver and the line settings."
    )
    fields = {"data": quoted(data), "driver": driver}
    return Notice(bytes(data), event, template, fields, answers_request=event != "fragment")


def never_ended(data: bytes) -> Notice:
    """The notice for bytes that come with no end of line."""
    template = _likely_setting(data) or _ENDLESS
    return Notice(data, "overflow", template, {"data": quoted(data)})


def _likely_setting(data: bytes) -> str | None:
    """The program that shows the sentence fills {framing} and {baud} with where to set them."""
    if is_text(data):
        return None
    if is_text(bytes(byte & 0x7F for byte in data)):
        parities = {byte.bit_count() % 2 for byte in data}
        if parities == {0}:
            return N_(
                "{data} looks like 7 data bits with even parity. Try the framing 7E2{framing}."
            )
        if parities == {1}:
            return N_(
                "{data} looks like 7 data bits with odd parity. Try the framing 7O1{framing}."
            )
    # Sampled too fast, each bit sent is seen twice or more, so no bit stands alone.
    if not any(re.search("010|101", f"{byte:08b}0") for byte in data):
        return N_(
            "{data} looks like a gauge that is slower than the port. Try a lower speed{baud}."
        )
    return N_(
        "{data} is not text. Try another speed{baud}; with a TTL adapter, the signal "
        "may need inverting."
    )
