"""A reading, whoever made it."""

import re
from decimal import Decimal
from enum import StrEnum
from typing import Any

from msgspec import Struct

from daq.errors import InputError
from daq.geometry.trace import Trace
from daq.language import Text
from daq.quantities.lengths import INCH, MICROMETRE, UNIT, written_scale
from daq.quantities.numbers import tidy
from daq.quantities.units import Unit

# A change of fewer steps of the last digit is jitter.
_LEAST_MOVE_STEPS = 3


class Source(StrEnum):
    GAUGE = "gauge"
    TYPED = "typed"
    FILE = "file"
    SIMULATED = "simulated"


class Caution(StrEnum):
    """What the wire could not show about a gauge's reading."""

    # Whether the gauge was holding a value.
    MODE = "mode"
    # Whether the line had lost a digit.
    DIGITS = "digits"
    # Which of a receiver's gauges was meant.
    CHANNEL = "channel"
    # Whether a gauge that was found by its Bluetooth name alone was the one that was meant.
    GAUGE = "gauge"


class Rival(Struct, frozen=True):
    """A value that may have been meant, and what to ask if it would not pass."""

    value: Decimal
    question: Text


class Origin(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """How a reading was worked out from a file. It holds all that judging it again needs."""

    file: str
    method: Text
    # The method for scripts, as keys with their values.
    details: tuple[tuple[str, Any], ...] = ()
    notes: tuple[Text, ...] = ()
    # These bar a pass.
    doubts: tuple[Text, ...] = ()
    rivals: tuple[Rival, ...] = ()
    # What the chosen method leaves open.
    caveats: tuple[Text, ...] = ()
    # The profile for drawing, in millimetres.
    trace: Trace | None = None


class Reading(Struct, frozen=True, omit_defaults=True, gc=False):
    """One value from a gauge, the keyboard or a file.

    Attributes:
        value: The exact value. A length is in millimetres, and an angle in seconds of arc.
        unit: The unit of `value`, such as "mm" or "arcsec".
        source: Where it came from: "gauge", "typed", "file" or "simulated".
        raw: The line as it came over the wire, or the text as it was typed.
        step: One step of the last digit that a gauge sent, or None if a person wrote the value.
        channel: The channel of a multiplexer, or None.
        unit_assumed: Whether the gauge sent no unit, and would write more decimals if it were
            switched to inches.
        hold: "max", "min", "runout" or "mid" if the gauge is holding that in place of its present
            reading. Otherwise None.
        origin: How the value was worked out from a file, such as a roughness profile, or None.
        cautions: What the gauge's line could not show, such as whether it was holding a value.
        displayed: What a connected gauge showed while this value was typed, if the two lie on
            different sides of a limit and the gauge's value is just outside it. Otherwise None.
    """

    value: Decimal
    unit: Unit
    source: Source
    raw: str
    step: Decimal | None = None
    channel: int | None = None
    unit_assumed: bool = False
    hold: str | None = None
    origin: Origin | None = None
    cautions: tuple[Caution, ...] = ()
    displayed: Decimal | None = None


class GaugeEvent(Struct, frozen=True):
    """Something from a gauge that is not a reading."""

    name: str
    message: Text
    channel: int | None = None
    # It came in place of a reading that a person may have sent.
    refuses_press: bool = False
    # A zero command was sent and did not give zero. `shown` is what the gauge then read.
    upsets_zero: bool = False
    shown: "Reading | None" = None


Heard = Reading | GaugeEvent


def has_moved(earlier: Reading, later: Reading) -> bool:
    """Whether two readings differ by more than a gauge's jitter."""
    change = abs(later.value - earlier.value)
    return change > 0 and change >= _LEAST_MOVE_STEPS * (later.step or 0)


def looks_like_reading(text: str) -> bool:
    """Whether a cable in keyboard mode may have typed this where a name was wanted."""
    return bool(re.fullmatch(r"[-+]?[0-9]+[.,][0-9]+", text.strip()))


def written_reading(text: str, unit: Unit, source: Source) -> Reading:
    return Reading(unit.parse(text), unit.held, source, text.strip())


def written_sweep(text: str, source: Source, unit: Unit = Unit.MM) -> list[Reading]:
    """Lengths parted by spaces or semicolons. A comma with a space after it parts them too."""
    words: list[str] = []
    for word in re.split(r",?\s+|;", text):
        if words and re.fullmatch(UNIT, word):
            words[-1] += word
        elif word:
            words.append(word)
    if any(re.fullmatch(r"[-+]|to|до|.*[0-9]-[0-9.,].*", tidy(word)) for word in words):
        raise InputError(
            "Type the least and the greatest reading with only a space between them, and each "
            "sign next to its number: −0.02 0.03."
        )
    # As in a callout, an inch mark anywhere makes the bare numbers inches.
    unit = Unit.INCH if INCH in map(written_scale, words) else unit
    readings = [written_reading(word, unit, source) for word in words]
    bare = [one for one in readings if one.value and not written_scale(one.raw)]
    if bare and MICROMETRE in map(written_scale, words):
        raise InputError(
            "{value} has no unit, though another value has. Give each its unit.", value=bare[0].raw
        )
    return readings
