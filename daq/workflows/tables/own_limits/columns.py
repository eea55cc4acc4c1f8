"""What each column of a table with limits in its rows holds."""

import re
from dataclasses import dataclass
from enum import Enum
from functools import cached_property
from math import gcd

from daq.errors import InputError, Remedy
from daq.files.cells import is_value
from daq.files.several_values import listed_values, range_ends
from daq.files.table import SourceTable
from daq.files.table_column import Column, folded
from daq.files.text import first_few
from daq.quantities.answers import rejects
from daq.workflows.tables.own_limits.row_names import scales_in

_UP = r"(?:upper|up|high|hi|plus|\+|верх(?:н\w*)?)"
_LOW = r"(?:lower|low|lo|minus|-|ниж(?:н\w*)?|низ)"
_DEVIATION = r"(?:tol(?:erance)?|dev(?:iation)?|допуск|откл(?:онение)?)"
_LIMIT = r"(?:(?:spec(?:ification)?)?(?:limit|lim)|spec|предел|граница)"
_AS_DRAWN = (
    r"требовани[ея](?:по)?(?:чертеж[ау]|кд)|(?:размер|значение)?по(?:чертежу|кд)"
    r"|drawing(?:requirement|size|dimension)"
)
_OF_A_BALLOON = (
    r"(?:char(?:acteristic)?|dim(?:ension)?|feature|balloon)(?:no|number|#)|item(?:no)?$"
)
_NUMBERED = r"(.*?)#?[0-9]+"


class Holds(Enum):
    """The value matches a column's title, without its spaces, points and brackets."""

    NOMINAL = r"(?:nom(?:inal)?|target|номинал\w*?)(?:value|size|dim(?:ension)?|размер|значение)?"
    UPPER_DEVIATION = rf"{_UP}{_DEVIATION}|{_DEVIATION}{_UP}|es"
    LOWER_DEVIATION = rf"{_LOW}{_DEVIATION}|{_DEVIATION}{_LOW}|ei"
    UPPER_LIMIT = rf"usl|(?:{_UP}|max){_LIMIT}|{_LIMIT}(?:{_UP}|max)|наибольший\w*размер"
    LOWER_LIMIT = rf"lsl|(?:{_LOW}|min){_LIMIT}|{_LIMIT}(?:{_LOW}|min)|наименьший\w*размер"
    # Limits or deviations: the figures tell.
    UPPER = _UP
    LOWER = _LOW
    # These may also be the extremes that were measured.
    GREATEST = "max(?:imum)?|макс"
    LEAST = "min(?:imum)?|мин"
    PLUS_MINUS = rf"(?:±|\+/?-){_DEVIATION}?|{_DEVIATION}(?:±|\+/?-)"
    TOLERANCE = (
        rf"tol(?:erance)?|spec(?:ification)?|requirement|callout|допуск|требование|{_AS_DRAWN}"
        "|spec(?:ification)?/limits?"
    )
    VALUE = (
        r"(?:act(?:ual)?|meas(?:ured|urement)?|факт\w*?|измерен\w*?|действительн\w*?)"
        "(?:value|size|размер|значение)?|value|reading|значение|показание"
        "|(?:organi[sz]ation|supplier)?measurementresults?(?:data)?"
    )
    DEVIATION = "dev(?:iation)?|откл(?:онение)?"
    UNIT = r"units?|uom|ед(?:изм)?|единиц\w*"
    # Zero, or nothing, is good.
    EXCESS = "out(?:of)?(?:tol(?:erance)?|spec)?|oot|oos|exceed|excess|внедопуска|превышение"
    # Yes, or 1, is good.
    IS_GOOD = "in(?:tol(?:erance)?|spec)|ok|pass(?:ed)?|conforms?|вдопуске|годен"
    STATUS = (
        "status|verdict|judge?ment|results?|pass/fail|ok/n(?:ok|g)|статус|результаты?|заключение"
    )
    NAME = (
        "(?:char(?:acteristic)?|feature|parameter|dim(?:ension)?|element)(?:name|id)?"
        r"|(?:\w+(?:ый|ая))?(?:характеристика|параметр)|наименованиепараметра|элемент|размер"
        "|dimension/specification"
    )
    # Any of these names the characteristic if nothing above does.
    LABEL = "name|description|label|id|наименование|название"
    QUALIFIER = "ax(?:is)?|type|property|balloon(?:no)?|ось|тип|поз(?:иция)?"

    def matches(self, title: str) -> bool:
        return re.fullmatch(self.value, _squeezed(title)) is not None


DEVIATIONS = (Holds.LOWER_DEVIATION, Holds.UPPER_DEVIATION)
LIMITS = (Holds.LOWER_LIMIT, Holds.UPPER_LIMIT)
EITHER = (Holds.LOWER, Holds.UPPER)
EXTREMES = (Holds.LEAST, Holds.GREATEST)
SINGLE = (Holds.PLUS_MINUS, Holds.TOLERANCE)
FLAGS = (Holds.EXCESS, Holds.IS_GOOD, Holds.STATUS)
Pair = tuple[Holds, Holds]


@dataclass(frozen=True)
class Titled:
    """A table's columns, by what their titles say that they hold."""

    table: SourceTable
    found: dict[Holds, list[Column]]

    @classmethod
    def of(cls, table: SourceTable) -> "Titled":
        found: dict[Holds, list[Column]] = {holds: [] for holds in Holds}
        for column in table.columns:
            titles = (column.name, column.subtitle)
            if holds := next((one for one in Holds if any(map(one.matches, titles))), None):
                found[holds].append(column)
        # `Result` or `Размер` may be a word about the value, or the value itself.
        is_needed = not found[Holds.VALUE]
        for holds in (Holds.STATUS, Holds.NAME) if is_needed else (Holds.STATUS,):
            or_whole = is_needed and holds is Holds.STATUS
            for column in [one for one in found[holds] if _holds_sizes(one, or_whole=or_whole)]:
                found[holds].remove(column)
                found[Holds.VALUE].append(column)
        # What the drawing says may be a bare nominal size, with its tolerance in other columns.
        for column in list(found[Holds.TOLERANCE]):
            is_bare = all(map(is_value, column.sample))
            if is_bare and re.fullmatch(_AS_DRAWN, _squeezed(column.name)):
                found[Holds.TOLERANCE].remove(column)
                found[Holds.NOMINAL] = found[Holds.NOMINAL] or [column]
        if not any(found[one] for one in (Holds.NAME, Holds.NOMINAL)):
            numbers = (one for one in table.columns if re.match(_OF_A_BALLOON, _squeezed(one.name)))
            found[Holds.NAME] = list(numbers)[:1] if found[Holds.TOLERANCE] else []
        return cls(table, found)

    def one(self, holds: Holds) -> Column | None:
        return self.table.find(*(column.title for column in self.found[holds]))

    def among(self, *kinds: Holds) -> list[Column]:
        return [column for holds in kinds for column in self.found[holds]]

    @property
    def sources(self) -> list[Pair]:
        """The pairs of columns that give limits, the surest first."""
        has_nominal = bool(self.found[Holds.NOMINAL])
        is_listing = has_nominal or bool(self.found[Holds.NAME])
        sure = [one for one in (DEVIATIONS, LIMITS) if self.among(*one)]
        sure = [one for one in sure if is_listing or one is LIMITS]
        unsure = [one for one in (EITHER, SINGLE, EXTREMES) if is_listing and self.among(*one)]
        return sure or unsure[:1]

    @property
    def of_limits(self) -> list[Column]:
        return self.among(Holds.NOMINAL, *(holds for pair in self.sources for holds in pair))

    @property
    def names(self) -> list[Column]:
        """The column that names the characteristics, then those that may tell namesakes apart."""
        worded = [one for one in self.among(Holds.LABEL) if not one.holds_numbers]
        first = [*self.among(Holds.NAME), *worded][:1]
        others = [*self.among(Holds.NAME), *(one for one in worded if not one.names_parts)]
        return list(dict.fromkeys([*first, *others, *self.among(Holds.QUALIFIER)]))

    @property
    def skipped_numbers(self) -> list[int]:
        """The gaps in a column such as `Char No`, unless it counts in steps, as 10, 20, 30 does."""
        numbering = (
            one for one in self.table.columns if re.match(_OF_A_BALLOON, _squeezed(one.name))
        )
        cells = "\n".join(cell for one in numbering for cell in set(one.cells))
        numbers = set(map(int, re.findall(r"(?m)^#?([0-9]{1,3})(?![0-9])", cells)))
        return (
            sorted(set(range(min(numbers), max(numbers))) - numbers) if gcd(*numbers) == 1 else []
        )

    @property
    def untitled(self) -> list[Column]:
        """Those whose titles say none of this."""
        known = self.among(*Holds)
        return [one for one in self.table.columns if one not in known]

    @cached_property
    def flags(self) -> dict[Column, Holds | None]:
        """Those with the file's own verdicts: by their titles, or by a bad answer in them."""
        told = [one for one in self.untitled if any(map(says_bad, set(one.cells)))]
        return dict.fromkeys(told) | {one: holds for holds in FLAGS for one in self.found[holds]}

    def readings_behind(self, values: list[Column]) -> list[Column]:
        """Our own export gives each value's reading beside it, and that is no second value."""
        if not any(_squeezed(one.name) in ("value", "значение") for one in values):
            return []
        if not any(_is_of_protocols(one) for one in self.untitled):
            return []
        titled = self.among(Holds.VALUE)
        return [one for one in titled if _squeezed(one.name) in ("reading", "показание")]

    def values(self, grouped_by: str | None) -> list[Column]:
        """Those named for values, or the one of deviations, or else the only ones with numbers."""
        grouping = self.table.column(grouped_by) if grouped_by else None
        numeric = [one for one in self.untitled if one.holds_numbers and one is not grouping]
        stems = {one: re.fullmatch(_NUMBERED, _squeezed(one.name)) for one in numeric}
        series = {one: stem[1] for one, stem in stems.items() if stem}
        titled = self.among(Holds.VALUE)
        named = [one for one in titled if one not in self.readings_behind(titled)]
        named += [one for one, stem in series.items() if Holds.VALUE.matches(stem)]
        spare = [one for one in numeric if not one.names_parts]
        is_series = len(series) > 1 and len(set(series.values())) == 1
        found = named or list(series) * is_series or self.among(Holds.DEVIATION)
        if found or len(spare) == 1:
            return found or spare
        raise InputError(
            "{path}: which column holds the values? Choose one of these{column}: {names}.",
            column=Remedy.COLUMN.mention(),
            path=self.table.name,
            names=first_few([one.label for one in spare or self.table.columns]),
        )


def says_bad(cell: str) -> bool:
    return Holds.EXCESS.matches(cell) or rejects(cell)


def _is_of_protocols(column: Column) -> bool:
    return bool(column.sample) and all(re.fullmatch("[0-9a-f]{32}", one) for one in column.sample)


def _holds_sizes(column: Column, *, or_whole: bool) -> bool:
    """The rows of checks have words there. Zeros and ones are verdicts."""

    def is_size(cell: str) -> bool:
        if cell.isdigit() or scales_in(cell):
            return or_whole and cell not in ("0", "1")
        return bool(is_value(cell.lstrip("Øø⌀R<")) or range_ends(cell) or listed_values(cell))

    is_titled = re.fullmatch(
        "results?|результаты?|размер", _squeezed(column.subtitle or column.name)
    )
    return bool(is_titled) and any(map(is_size, column.sample))


def _squeezed(title: str) -> str:
    """A form may number its fields, as in `9. Results`."""
    return re.sub(
        r"^[0-9]+[a-z]?\. (?=\D)|[\s.()\[\]]|(?<=\w)-(?=\w)", "", folded(title).replace("−", "-")
    )
