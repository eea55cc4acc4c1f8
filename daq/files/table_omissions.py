"""The lines of a table that are not read as parts, and what is said of them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import StrEnum, auto
from itertools import compress

from daq.errors import Remedy
from daq.files.table_hints import Place, places_text
from daq.files.text import shortened
from daq.language import N_, Text, join, phrase


class Why(StrEnum):
    EMPTY = auto()
    # An empty line between the values of a single column.
    GAP = auto()
    COMMENT = auto()
    HEADING = auto()
    UNITS = auto()
    ASKED = auto()
    LIMITS = auto()
    SUMMARY = auto()
    UNUSED = auto()
    UNCLEAR = auto()


_NOTES = {
    Why.GAP: N_("Empty lines were left out: {lines}. Write a dash for what was not measured."),
    Why.COMMENT: N_("Lines that start with # were left out: {lines}."),
    Why.HEADING: N_("Lines above the table were left out: {lines}."),
    Why.ASKED: N_("Left out as asked: {lines}."),
    Why.LIMITS: N_("Left out, since they repeat the limits: {lines}."),
    Why.SUMMARY: N_("Left out, since they are worked out from the parts: {lines}."),
    Why.UNUSED: N_("Not used: {lines}."),
}
_LONGEST_LIST = 200


@dataclass(frozen=True, slots=True)
class Omission:
    why: Why
    places: Sequence[Place]
    # Why they may be data after all, and how to settle it. Until then nothing passes.
    doubt: Text | None = None
    # What they are called in the file.
    labels: Sequence[str] = ()

    @property
    def only_names(self) -> bool:
        """Whether its note says no more than that these are not read."""
        return not self.doubt and self.why in (Why.HEADING, Why.COMMENT, Why.UNUSED)

    @property
    def note(self) -> Text | None:
        if self.doubt or self.why not in _NOTES:
            return self.doubt
        pairs = zip(self.places, self.labels, strict=False)
        lines = ", ".join(
            [
                f"{place} ('{shortened(label, 40)}')" if label else str(place)
                for place, label in pairs
            ]
        ) or places_text(self.places, ", ")
        if len(lines) > _LONGEST_LIST:
            lines = lines[:_LONGEST_LIST].rpartition(", ")[0] + ", …"
        return phrase(_NOTES[self.why], lines=lines)


def in_doubt(why: Why, places: Sequence[Place], reason: Text) -> Omission:
    """Lines that are left out for now, with the two ways to settle them."""
    listed = places_text(places[:_LONGEST_LIST])
    ways = phrase(
        "If it is a part, keep it{keep}; if not, leave it out{leave}.",
        keep=Remedy.KEEP.mention(listed),
        leave=Remedy.LEAVE_OUT.mention(listed),
    )
    return Omission(why, places, join(" ", [reason, ways]))


def may_be_unmeasured(why: Why, places: Sequence[Place]) -> Omission:
    reason = phrase(
        "{where} is empty, and may be a part that was not measured.", where=named(places[0])
    )
    return in_doubt(why, places, reason)


def named(place: Place) -> Text:
    """For the start of a sentence."""
    if isinstance(place, int):
        return phrase("Line {place}", place=place)
    return phrase("Column {place}", place=place)


def without(omissions: Iterable[Omission], places: Iterable[Place]) -> list[Omission]:
    """The same, less some lines that have proved to belong to the table."""
    taken, left = set(places), []
    for one in omissions:
        kept = [place not in taken for place in one.places]
        if all(kept):
            left.append(one)
        elif any(kept):
            rest, labels = list(compress(one.places, kept)), list(compress(one.labels, kept))
            left.append(Omission(one.why, rest, one.doubt, labels))
    return left
