"""The commands that are never sent, whoever writes them into a description."""

import re

# They reset a gauge, erase its stored values, turn off or reconfigure its Bluetooth, or wear its
# flash memory.
_HARMFUL = re.compile(
    rb"(?:FAC|BT)?RST|M70(?![0-9])|BT(?:0|OFF)|CFGBT|ECO|ADVI|SYST(?:EM)?PRES", re.IGNORECASE
)


def is_harmful(commands: bytes) -> bool:
    """Gauges ignore blanks, so the check does too. A question changes nothing."""
    bare = (re.sub(rb"[^0-9A-Za-z?]", b"", one) for one in re.split(rb"[;\r\n]", commands))
    return any(_HARMFUL.match(one) and not one.endswith(b"?") for one in bare)
