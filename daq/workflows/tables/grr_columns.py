"""Which columns of an R&R sheet hold the labels, which hold readings, and what their titles say.

A long sheet has one column of readings. In a wide one, the titles of several give the labels that
have no column of their own.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum

from daq.errors import InputError, Remedy
from daq.files.cells import has_digit, written_number
from daq.files.table import SourceTable
from daq.files.table_column import Column, folded
from daq.files.text import first_few
from daq.workflows.tables.row_statistics import statistics_equal_to, statistics_of


class Factor(Enum):
    """What labels a reading. The value matches the titles of its column."""

    APPRAISER = "(?:appraiser|operator|inspector|op)s?|оператор[ыа]?|контролер[ыа]?|исполнител[ьия]"
    PART = "(?:part|sample|piece|specimen)s?|детал[ьи]|образ(?:ец|ца|цы)"
    TRIAL = "(?:trial|repeat|replicate|rep|run)s?|попытк[аи]|повтор[аы]?|сери[яи]"

    def is_named_by(self, title: str) -> bool:
        pattern = rf"(?:(?:№|номер) ?)?(?:{self.value})(?: ?(?:no\.?|#|№|id|name|number))?"
        return re.fullmatch(pattern, folded(title)) is not None


Labels = dict[Factor, str]

_OF_VALUES = re.compile(
    "(?:value|reading|measurement|result)s?|measured|значение|показание|размер|результат"
)
_OF_ORDER = re.compile("(?:run|std) ?order|порядок")
_NUMBERED = re.compile(r"(.*?)[\s#№.-]*[0-9]+(?:st|nd|rd|th|-[йея])?(\D*)")


@dataclass(frozen=True, slots=True)
class StudyChoices:
    """What the user has said of a sheet. Columns are given by name or number."""

    appraiser: str | None = None
    part: str | None = None
    trial: str | None = None
    values: Sequence[str] = ()
    nested: bool = False


NO_CHOICES = StudyChoices()


@dataclass(frozen=True, slots=True)
class StudyColumns:
    labels: dict[Factor, Column]
    # Each with the labels that its title gives.
    readings: dict[Column, Labels]
    unused: list[Column]


def study_columns(table: SourceTable, choices: StudyChoices) -> StudyColumns:
    chosen = list(dict.fromkeys(map(table.column, choices.values)))
    labels = _label_columns(table, choices, chosen)
    spare = [one for one in table.columns if one not in labels.values()]
    readings = chosen or _reading_columns(table, spare, labels)
    if twice := [one.label for one in readings if one not in spare]:
        raise InputError("The column {column} cannot be used for two purposes.", column=twice[0])
    unused = [one for one in spare if one not in readings]
    titled = _titled(table, readings, labels, is_chosen=bool(chosen))
    if Factor.PART not in {*labels, *titled[readings[0]]}:
        raise InputError(
            "{path}: which column names the parts? Choose one of these{option}: {names}.",
            **_choice(table, Remedy.PART, unused),
        )
    # Without this, two people's readings would pass for one person's repeats.
    if Factor.APPRAISER not in labels and (unsure := list(filter(_may_name_people, unused))):
        raise InputError(
            "{path}: which column names the appraisers? Choose one of these{option}: {names}. If "
            "none does, leave them out{leave}.",
            leave=Remedy.LEAVE_OUT.mention(",".join(str(table.place_of(one)) for one in unsure)),
            **_choice(table, Remedy.APPRAISER, unsure),
        )
    return StudyColumns(labels, titled, unused)


def _label_columns(
    table: SourceTable, choices: StudyChoices, taken: Sequence[Column]
) -> dict[Factor, Column]:
    keys = dict(zip(Factor, (choices.appraiser, choices.part, choices.trial), strict=True))
    labels = {factor: table.column(key) for factor, key in keys.items() if key}
    if not (table.has_header or labels) and len(table.columns) == len(Factor) + 1:
        return dict(zip(Factor, table.columns, strict=False))
    for factor in Factor:
        free = [one for one in table.columns if one not in (*taken, *labels.values())]
        titles = [one.name for one in free if factor.is_named_by(one.name)]
        if factor not in labels and (found := table.find(*titles)):
            labels[factor] = found
    return labels


def _reading_columns(
    table: SourceTable, spare: Sequence[Column], labels: dict[Factor, Column]
) -> list[Column]:
    numeric = [
        one
        for one in spare
        if one.holds_numbers and not (one.names_parts and not has_digit(one.title))
        if not _OF_ORDER.fullmatch(folded(one.name))
    ]
    named = [one for one in numeric if _OF_VALUES.fullmatch(folded(one.name))]
    numbered = [one for one in numeric if _NUMBERED.fullmatch(one.name)]
    if len(named) == 1 and len(numbered) < 2:
        return named
    if len(numeric) == 1:
        return numeric
    if len(labels) == len(Factor) or not numeric:
        raise _which_readings(table, numeric)
    return numbered if len(numbered) > 1 else numeric


def _titled(
    table: SourceTable, readings: list[Column], labels: dict[Factor, Column], *, is_chosen: bool
) -> dict[Column, Labels]:
    if len(readings) == 1:
        return {readings[0]: {}}

    def each_is(factor: Factor) -> dict[Column, Labels]:
        return {one: {factor: one.name or str(one.number)} for one in readings}

    stems = [_stem(one.name) for one in readings]
    is_series = len(set(stems)) == 1 and stems[0] is not None
    missing = [factor for factor in (Factor.PART, Factor.APPRAISER) if factor not in labels]
    if missing[:1] != [Factor.APPRAISER]:
        is_free = missing or Factor.TRIAL not in labels
        if is_free and (is_series or is_chosen):
            return each_is(Factor.PART if missing else Factor.TRIAL)
        if is_chosen:
            raise InputError(
                "The column {column} is taken for the trials' numbers. If it holds readings, "
                "choose it too{option}.",
                column=labels[Factor.TRIAL].label,
                option=Remedy.COLUMN.mention(),
            )
        raise _which_readings(table, readings)
    parts, stem = labels[Factor.PART].cells, stems[0] or ""
    has_repeats = Factor.TRIAL in labels or len(set(parts)) < len(parts)
    if not (is_chosen or _are_alike(readings)):
        raise _which_readings(table, readings)
    if not Factor.TRIAL.is_named_by(stem) and (has_repeats or Factor.APPRAISER.is_named_by(stem)):
        return each_is(Factor.APPRAISER)
    if is_series or (is_chosen and not any(stems)):
        return each_is(Factor.TRIAL)
    if not all(stems):
        raise _which_readings(table, readings)
    return {
        one: {Factor.APPRAISER: name or "", Factor.TRIAL: one.name}
        for one, name in zip(readings, stems, strict=True)
    }


def _stem(title: str) -> str | None:
    """Gives `Anna` for `Anna 2` or `Trial 2 Anna`. None for a title that counts no trial."""
    if not (found := _NUMBERED.fullmatch(title)):
        return None
    before, after = (re.findall(r"[^\s_,-]+", words) for words in found.groups())
    # In `Trial 1 Op 2` the last number is the appraiser's.
    if has_digit(found[1]) and not (has_digit(before[-1]) or Factor.TRIAL.is_named_by(before[-1])):
        return None
    words = [*before, *after]
    return " ".join([one for one in words if not Factor.TRIAL.is_named_by(one)] or words)


def _are_alike(readings: Sequence[Column]) -> bool:
    """Whether they may be of one size, and the last is not the mean of the others."""
    numbers = [
        [one for one in map(written_number, each.sample) if one is not None] for each in readings
    ]
    if not all(numbers):
        return True
    is_mean = len(numbers) > 2 and all(
        "mean" in statistics_equal_to(last, statistics_of(others))
        for *others, last in zip(*numbers, strict=False)
    )
    return max(map(min, numbers)) <= min(map(max, numbers)) and not is_mean


def _may_name_people(column: Column) -> bool:
    return 1 < len(set(column.sample)) <= len(column.sample) // 2


def _which_readings(table: SourceTable, columns: Sequence[Column]) -> InputError:
    return InputError(
        "{path}: which columns hold the readings? Choose among these{option}: {names}.",
        **_choice(table, Remedy.COLUMN, columns),
    )


def _choice(table: SourceTable, remedy: Remedy, columns: Sequence[Column]) -> dict[str, object]:
    names = first_few([one.label for one in columns or table.columns])
    return {"path": table.name, "option": remedy.mention(), "names": names}
