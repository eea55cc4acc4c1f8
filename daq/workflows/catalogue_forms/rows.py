"""The rows of the two forms. A row's key is that of the catalogue."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from daq.bench.instrument_types import DISPLAY_NAMES, MICROMETERS, TYPE_NAMES
from daq.language import Text, phrase
from daq.workflows.catalogue_forms import values

_COMPARATORS = ("snap-gauge", "bore-gauge", "indicator", "comparator", "optimeter")
_NO_OR_YES = {"": phrase("no"), "yes": phrase("yes")}


@dataclass(frozen=True, slots=True)
class Row:
    key: str
    label: Text
    value: values.Value
    hint: Text
    required: bool = False
    choices: Mapping[str, Text] = field(default_factory=dict)
    # Other types have the row only while it is filled in, so that nothing hidden is in force.
    types: tuple[str, ...] = ()


_IDENTITY = (
    Row(
        "name",
        phrase("Name"),
        values.WORDING,
        phrase("The name to show in lists and protocols."),
        required=True,
    ),
    Row(
        "serial",
        phrase("Inventory number"),
        values.WORDS,
        phrase("Or the serial number. It distinguishes instruments of the same name."),
    ),
)
_ERROR = (
    Row(
        "error_limit",
        phrase("Error limit"),
        values.ERROR_LIMIT,
        phrase("With its unit: 4 um, 0.004 mm, or 2 min for an angle."),
        required=True,
    ),
    Row(
        "error_bands",
        phrase("Limits at larger sizes"),
        values.BANDS,
        phrase("If larger sizes have a larger limit, give size: limit, as 100: 40 um; 200: 50 um."),
    ),
    Row(
        "source",
        phrase("Source of the limit"),
        values.SOURCE,
        phrase(
            "The document that states the error limit. Without one, protocols call the limit "
            "unconfirmed."
        ),
    ),
    Row(
        "certificate",
        phrase("Certificate"),
        values.WORDS,
        phrase("The number of its certificate of calibration or verification."),
    ),
    Row("calibration_date", phrase("Calibrated on"), values.DATE, phrase("Such as 31.03.2026.")),
    Row(
        "calibration_due",
        phrase("Calibrated until"),
        values.DATE,
        phrase(
            "After this day, no part measured with it can pass. If this is empty, the date is not "
            "checked."
        ),
    ),
)
VERNIER_ROWS = (
    Row(
        "vernier_count",
        phrase("Divisions of the vernier"),
        values.DIVISIONS,
        phrase("Usually 10 for a resolution of 0.1 mm, and 20 for 0.05 mm."),
        required=True,
    ),
    Row(
        "vernier_length",
        phrase("Length of the vernier"),
        values.SIZE,
        phrase("On the main scale, from the vernier's first line to its last: 19 or 39 mm."),
        required=True,
    ),
)
INSTRUMENT_ROWS = (
    *_IDENTITY,
    Row(
        "type",
        phrase("Type of instrument"),
        values.WORDS,
        phrase("Labs and plans offer it wherever they need this type."),
        required=True,
        choices=TYPE_NAMES,
    ),
    Row(
        "display",
        phrase("Read from"),
        values.DISPLAY,
        phrase("The simulator draws this kind of scale."),
        required=True,
        choices={str(display): name for display, name in DISPLAY_NAMES.items()},
    ),
    Row(
        "range",
        phrase("Range"),
        values.RANGE,
        phrase("The sizes that it measures, such as 25–50. The default unit is mm or degrees."),
        required=True,
    ),
    Row(
        "resolution",
        phrase("Resolution"),
        values.RESOLUTION,
        phrase("With its unit: 0.01 mm, 1 um, or 5 min for an angle."),
        required=True,
    ),
    *VERNIER_ROWS,
    Row(
        "scale",
        phrase("Range of the scale"),
        values.SCALE,
        phrase("How far it reads to either side of zero, with the unit: 0.3 mm or 30 um."),
        types=_COMPARATORS,
    ),
    Row(
        "reversed",
        phrase("Reversed scale"),
        values.FLAG,
        phrase("Its reading grows as the size shrinks, as that of a dial bore gauge does."),
        choices=_NO_OR_YES,
        types=_COMPARATORS,
    ),
    Row(
        "jaws",
        phrase("Width of the jaws"),
        values.SIZE,
        phrase("Only if it must be added to an inside reading. It is marked on the jaws."),
        types=("caliper",),
    ),
    Row(
        "extensions",
        phrase("Extensions"),
        values.SIZES,
        phrase("Their lengths in mm: 13; 25; 50."),
        types=("inside-micrometer",),
    ),
    Row(
        "overtravel",
        phrase("Overtravel"),
        values.SIZE,
        phrase("How far beyond the range a reading is still taken, in mm."),
        types=MICROMETERS,
    ),
    *_ERROR[:2],
    Row(
        "bounds_difference",
        phrase("Limit of a difference"),
        values.FLAG,
        phrase("The limit holds for a difference of two readings, as an indicator's usually does."),
        choices=_NO_OR_YES,
        types=("indicator",),
    ),
    *_ERROR[2:],
)
BLOCK_SET_ROWS = (
    *_IDENTITY,
    Row(
        "blocks",
        phrase("Blocks, mm"),
        values.BLOCKS,
        phrase("Single sizes, and series with their step: 1.005; 1.01–1.49 (0.01); 10–100 (10)."),
        required=True,
    ),
    *_ERROR,
)
