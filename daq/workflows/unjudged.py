"""The text that came with inspected parts and was not judged, so that no pass covers it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from daq.archive.protocol import Protocol
from daq.workflows.tables.evidence.headings import lot_size
from daq.workflows.tables.evidence.part_remarks import is_phrase
from daq.workflows.tables.evidence.plain_words import is_plainly_good
from daq.workflows.tables.signatures import only_records, only_signs

# Stands between the texts in the remark that keeps what a sheet says of all its parts.
BETWEEN_TEXTS = " | "


@dataclass(frozen=True, slots=True)
class Unjudged:
    """It is false if there is no such text. Operators, dates and the like do not count."""

    # The labels of the parts that have remarks.
    parts: Sequence[str]
    has_sheet_text: bool
    # The greatest that a sheet states, or zero.
    lot_size: int

    def __bool__(self) -> bool:
        return bool(self.parts) or self.has_sheet_text

    @classmethod
    def of(
        cls, remarks: Iterable[tuple[str, Sequence[str]]], headings: Iterable[str]
    ) -> "Unjudged":
        """`remarks` has each part's label, with what is said of that part."""
        sheets = [_of_sheet(one) for one in set(headings) if one]
        return cls(
            [label for label, said in remarks if not all(map(_says_nothing, said))],
            any(has_text for has_text, _size in sheets),
            max((size for _has_text, size in sheets), default=0),
        )


def unjudged_in(parts: Sequence[Protocol], labels: Sequence[str] = ()) -> Unjudged:
    labels = labels or [one.summary.cover.part or one.summary.short_id for one in parts]
    remarks = (
        [one.text for one in part.annotations if not (one.voids or one.is_of_sheet)]
        for part in parts
    )
    of_sheets = (one.text for part in parts for one in part.annotations if one.is_of_sheet)
    headings = (text.partition(": ")[2] for text in of_sheets)
    return Unjudged.of(zip(labels, remarks, strict=True), headings)


@lru_cache
def _of_sheet(heading: str) -> tuple[bool, int]:
    texts = heading.split(BETWEEN_TEXTS)
    return not all(map(only_records, texts)), max(map(lot_size, texts))


@lru_cache
def _says_nothing(remark: str) -> bool:
    """One part may differ in who measured it and when. Another drawing or gauge is news."""
    label, _colon, said = remark.partition(": ")
    is_signed = only_records(remark) and only_signs(label) and not is_phrase(said)
    return is_signed or is_plainly_good(remark)
