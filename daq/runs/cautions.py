"""The protocol's notes on what went unchecked: the zero, and what a wire cannot show."""

from collections.abc import Iterable

from daq.bench.readings import Caution, Reading
from daq.language import Text, phrase

NO_ZERO_CHECK = phrase("No zero check is on record.")
CAUTION_NOTES = {
    Caution.MODE: phrase(
        "The gauge did not tell its mode. A held value or a preset could be seen only on its "
        "display."
    ),
    Caution.DIGITS: phrase(
        "The gauge's lines have no known length, so a digit lost on the wire could be seen only "
        "by comparing with its display."
    ),
    Caution.GAUGE: phrase(
        "The gauge was found by its Bluetooth name alone, so it may have been a neighbour's gauge."
    ),
    Caution.CHANNEL: phrase(
        "No channel was named, so the first gauge that sent a reading was taken to be the right "
        "one."
    ),
}


def caution_notes(readings: Iterable[Reading]) -> list[Text]:
    found = {caution for reading in readings for caution in reading.cautions}
    return [note for caution, note in CAUTION_NOTES.items() if caution in found]
