"""The readings of an R&R study, arranged by appraiser, part and trial."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum, auto

from daq.batch.offsets import Floats, offsets
from daq.errors import InputError, Remedy

_LOOK_ALIKES = str.maketrans("авекмнорстх", "abekmhopctx")


class Design(StrEnum):
    # Every appraiser measures every part.
    CROSSED = auto()
    # Each has parts of their own, as when measuring destroys a part.
    NESTED = auto()
    ONE_APPRAISER = auto()


@dataclass(frozen=True, slots=True)
class Trial:
    # Empty where the study names nobody.
    appraiser: str
    part: str
    # None where it was not measured.
    value: Decimal | None
    # Its name or number, if the study gives one; it serves to catch a row entered twice.
    trial: str | None = None


def arranged(trials: Sequence[Trial], *, nested: bool = False) -> tuple[Design, Floats]:
    """Finds the design, and the readings by appraiser, part and trial. Refuses any gap in them.

    With `nested`, parts of one name under two appraisers are different parts.
    """
    _refuse_repeats(trials)
    parts_of: dict[str, dict[str, list[Decimal]]] = defaultdict(dict)
    for one in trials:
        values = parts_of[one.appraiser].setdefault(one.part, [])
        values += [] if one.value is None else [one.value]
    design = _design(parts_of.values(), nested)
    every_part = list(dict.fromkeys(one.part for one in trials))
    readings = {
        (appraiser, part): own.get(part, [])
        for appraiser, own in parts_of.items()
        for part in (own if design is Design.NESTED else every_part)
    }
    repeats = _equal_repeats(readings)
    counts = Counter(appraiser for appraiser, _part in readings)
    if len(set(counts.values())) > 1:
        raise InputError(
            "In a nested study everyone has equally many parts, but here: {counts}.",
            counts=", ".join(f"{name} {count}" for name, count in counts.items()),
        )
    if min(counts.values(), default=0) < 2:
        raise InputError("A gauge study needs two parts or more.")
    if repeats < 2:
        raise InputError("A gauge study needs two trials or more of each part by each appraiser.")
    in_order = [value for values in readings.values() for value in values]
    return design, offsets(in_order).reshape(len(counts), -1, repeats)


def _design(parts_of_each: Collection[Iterable[str]], nested: bool) -> Design:
    """One part in common makes a study crossed, so that a slip cannot make it nested."""
    if len(parts_of_each) < 2:
        return Design.ONE_APPRAISER
    names = [part for parts in parts_of_each for part in parts]
    if nested:
        return Design.NESTED
    if len(set(names)) < len(names):
        return Design.CROSSED
    spellings: dict[tuple[str, ...], str] = {}
    for name in names:
        if (first := spellings.setdefault(_essence(name), name)) != name:
            raise InputError(
                "'{one}' and '{other}' may be one part. Spell them alike, or say that each "
                "appraiser has parts of their own{nested}.",
                one=first,
                other=name,
                nested=Remedy.NESTED.mention(),
            )
    return Design.NESTED


def _essence(name: str) -> tuple[str, ...]:
    """What is the same in `Part 01`, `part-1`, `#1` and `1.0`."""
    plain = re.sub(r"^(?:part|деталь|no|№)|[.,]0+$", "", name.casefold())
    words = re.findall(r"\d+|[^\W\d_]+", plain.translate(_LOOK_ALIKES))
    return tuple(word.lstrip("0") for word in words)


def _equal_repeats(readings: dict[tuple[str, str], list[Decimal]]) -> int:
    """The number of readings that each appraiser has of each part."""
    sizes = Counter(filter(None, map(len, readings.values())))
    usual = max(sizes, key=lambda size: (sizes[size], size), default=0)
    for (appraiser, part), values in readings.items():
        if len(values) != usual:
            raise InputError(
                "Appraiser {appraiser}, part {part}: the number of readings is {count}, not "
                "{usual}. Everyone must measure every part equally often.",
                appraiser=appraiser or "—",
                part=part,
                count=len(values),
                usual=usual,
            )
    return usual


def _refuse_repeats(trials: Sequence[Trial]) -> None:
    named = Counter((one.appraiser, one.part, one.trial) for one in trials if one.trial)
    for (appraiser, part, trial), count in named.items():
        if count > 1:
            raise InputError(
                "Appraiser {appraiser}, part {part}: trial {trial} is given more than once.",
                appraiser=appraiser or "—",
                part=part,
                trial=trial,
            )
