"""What the name of a row says of its values: their unit, their scale, or that they are no good."""

import re
from collections.abc import Iterator
from functools import lru_cache

from daq.errors import Remedy
from daq.files.cells import name_and_unit, units_in_words
from daq.files.table_hints import Hints, Place
from daq.language import Text, phrase
from daq.quantities.answers import rejects
from daq.workflows.tables.own_limits.file_units import FileUnit

SCALE = r"(?i)(?<![^\W\d])(?:[HН]R[ABCВС]|[HН][BВ]W?|[HН]V|R[aаzq]|Rmax)(?![^\W\d])"
_LATIN = str.maketrans("НВСА", "HBCA", "W")
_NOT_A_VERDICT = r"(?i)\b(?:(?:pass|ok|accept|годен) ?/ ?\w+|fail-?safe|after rework)\b"
_UNMEASURED = (
    r"(?i)\b(?:(?:not (?:yet )?|un)(?:measured|checked|inspected)|skipped|estimated"
    r"|не ?(?:(?:из|за|про)?мер[еия]|провер[ея]|контролир|проверял)[^\W\d]*)\b"
)


@lru_cache
def unit_in_name(name: str) -> FileUnit | None:
    """`Plating (µm)` has one, but `Lead in`, `Bore 25 mm` and «Паз (см. эскиз)» have none."""
    stem, last = name_and_unit(name)
    if last and re.search(r"[,(\[]", name[len(stem) :]):
        return FileUnit.named(last)
    units = map(FileUnit.named, sorted(units_in_words(name.replace("_", " "))))
    return next((one for one in units if not one.foreign), None)


def scales_in(text: str) -> set[str]:
    """Those of hardness and roughness, each in one spelling."""
    return {one.upper().translate(_LATIN) for one in re.findall(SCALE, text)}


def is_unmeasured(text: str) -> bool:
    return re.search(_UNMEASURED, text) is not None


def rejections_in(name: str, place: Place, hints: Hints) -> Iterator[Text]:
    """`Slot SCRAP` is in doubt. A defect's name, as in `Burr height`, only says what is checked."""
    is_bad = rejects(re.sub(_NOT_A_VERDICT, "", name)) or is_unmeasured(name)
    if is_bad and place not in hints.keep:
        yield phrase(
            "The name may say that this is rejected or was not measured. If it does not, keep its "
            "line{keep}.",
            keep=Remedy.KEEP.mention(place),
        )
