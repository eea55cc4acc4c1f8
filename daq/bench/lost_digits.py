"""Notices a line that has lost a digit on the wire, where the grammar alone cannot show it."""

import re
from decimal import Decimal
from enum import Enum, auto

from drivers.messages import Reading

# In tolerance mode a gauge adds its own opinion, which comes and goes.
_OPINIONS = re.compile(rb"[ <=>]+(?=;|$)")
_PADDED = re.compile(rb"[-+ ](?:0[0-9]| +[0-9.])")
_DECIMALS = re.compile(rb"[.,]([0-9]+)")
_LAST_ZERO = re.compile(rb"[.,][0-9]+0(?![0-9])")


class Digits(Enum):
    WHOLE = auto()
    # Nothing shows a loss, but nothing would.
    UNPROVEN = auto()
    # It is believed only if the next line is like it.
    SHORT = auto()


class DigitGuard:
    """Compares each line of one gauge, in one unit, with its earlier lines."""

    def __init__(self, *, fixed_width: bool, fixed_decimals: bool) -> None:
        self._fixed_width, self._fixed_decimals = fixed_width, fixed_decimals
        self._believed: Reading | None = None
        self._last_width = 0
        # A gauge that has written 1.20 does not write 1.2.
        self._keeps_last_zeros = False

    def check(self, reading: Reading, *, is_coarse: bool) -> Digits:
        """`is_coarse` says that it has fewer decimals than the catalogue gives its instrument."""
        before, last_width = self._believed, self._last_width
        self._last_width = _width(reading)
        if before is None:
            is_short = is_coarse and self._fixed_decimals and not self._fixed_width
        else:
            is_short = self._is_shorter(reading, before)
        if is_short and self._last_width != last_width:
            return Digits.SHORT
        self._believed = reading
        self._keeps_last_zeros = self._keeps_last_zeros or bool(_LAST_ZERO.search(reading.raw))
        is_proven = self._fixed_width or is_short or (before and _agree(reading, before))
        return Digits.WHOLE if is_proven else Digits.UNPROVEN

    def _is_shorter(self, reading: Reading, before: Reading) -> bool:
        if _width(reading) >= _width(before):
            return False
        if _decimals(reading) < _decimals(before):
            return self._fixed_decimals or self._keeps_last_zeros
        # With no padding, 10.01 is rightly followed by 9.99. A lost digit would move it further.
        has_jumped = abs(reading.value - before.value) >= 1
        return self._fixed_decimals and (has_jumped or bool(_PADDED.search(before.raw)))


def _agree(reading: Reading, before: Reading) -> bool:
    """Whether they have one padded width, or are one value but for a flicker of the last digit."""
    if _width(reading) != _width(before):
        return False
    flicker = Decimal(2).scaleb(int(reading.value.as_tuple().exponent))
    return bool(_PADDED.search(before.raw)) or abs(reading.value - before.value) <= flicker


def _width(reading: Reading) -> int:
    return len(_OPINIONS.sub(b"", reading.raw))


def _decimals(reading: Reading) -> int:
    return sum(map(len, _DECIMALS.findall(reading.raw)))
