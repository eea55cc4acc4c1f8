"""What a sheet says of how its parts were measured: how warm, with what, and which of them."""

import re
from calendar import monthrange
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import UTC, date, datetime
from decimal import Decimal

from daq.conformity.temperature import REFERENCE_C, Temperatures
from daq.errors import Remedy
from daq.files.table import SourceTable
from daq.files.table_column import folded
from daq.files.table_hints import Place
from daq.files.table_omissions import Omission, Why, named
from daq.files.text import first_few
from daq.language import Text, join, phrase
from daq.standards.zones import Tolerance
from daq.workflows.tables.evidence.headings import sample_size
from daq.workflows.tables.evidence.outer_lines import outer_cells

# Lines and titles, as `folded` gives them.
_OF_PART_TEMPERATURE = (
    r"\b(?:(?:parts?|workpiece) temp(?:erature)?|(?:temp(?:erature)?|t)\.? (?:of (?:the )?)?parts?"
    r"|(?:темп(?:ература)?|[tт])\.? ?(?:детал|издели|заготов)\w+)\b"
)
_DEGREES = r"\D{0,12}?(-?[0-9]{1,3}(?:[.,][0-9]+)?)(?![0-9])"
_HOTTEST_C = 100
_DAY = r"[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{2,4}"
_MONTH = r"[0-9]{1,2}[-./][0-9]{4}|[0-9]{4}[-./][0-9]{1,2}|[0-9]{2}/[0-9]{2}"
_MONTHS = (
    *("jan|янв", "feb|фев", "mar|мар", "apr|апр", "may|ма[йя]", "jun|июн"),
    *("jul|июл", "aug|авг", "sep|сен", "oct|окт", "nov|ноя", "dec|дек"),
)
_IN_WORDS = (
    rf"\b(?:(?P<day>[0-9]{{1,2}})[-. ])?(?P<month>{'|'.join(_MONTHS)})[^\W\d]{{0,6}}\.?[-. ]"
    r"(?:(?P<late_day>[0-9]{1,2}),? (?=20))?(?P<year>(?:20)?[0-9]{2})\b"
)
_DUE = (
    r"\b(?:(?:re)?cal(?:ibrat\w+)?\W{1,3}(?:due|expir\w+|(?:valid )?(?:until|to))|next cal\w*"
    r"|(?:повер|калибров)\w+ (?:действ\w+ )?до"
    r"|(?:след\w*\.?|очередн\w+|срок) (?:повер|калибров)\w+)"
    rf"(?: date| on| до)?\W{{0,5}}({_DAY}|{_MONTH})\b"
)
_DATED = rf"\b(?:date|дата)(?: of inspection| контроля| измерени\w+)?\W{{0,5}}({_DAY})\b"
_SERIALS = (
    r"\b(?:(?P<plural>serials|serial (?:numbers|nos|range)|(?:заводские|серийные) номера"
    r"|номера деталей)|serial(?: no| number)?|s/?n|(?:зав\.?|детали) ?№+)\W{0,4}(?:from |с )?"
    r"[^\W\d]{0,3}-?(?P<first>[0-9]{1,9}) ?(?:[-–—…]|\.\.\.?|to|through|по) ?"
    r"[^\W\d]{0,3}-?(?P<last>[0-9]{1,9})\b(?![-./][0-9])"
)
_LONGEST, _MOST_SERIALS = 1000, 10**5


def unless_irrelevant(place: Place, finding: Text, why: Why = Why.COMMENT) -> Omission:
    leave = Remedy.LEAVE_OUT.mention(place)
    way = phrase("If that does not apply, leave it out{leave}.", leave=leave)
    return Omission(why, [place], join(" ", [finding, way]))


def heat_doubts(
    table: SourceTable, tolerance: Tolerance, sizes: Iterable[tuple[int, Decimal | None]]
) -> Iterator[Omission]:
    """Whether a steel part's good size, given with its line, would be bad at 20 °C."""
    stated = dict(_part_temperatures(table))
    is_size = tolerance.unit.is_length and not tolerance.is_form
    for line, size in sizes if stated and is_size else ():
        for place, by_line in stated.items():
            if size is None or (warmth := by_line.get(line)) is None:
                continue
            cooled = size - Temperatures(warmth, Decimal(REFERENCE_C)).excess(size)
            if tolerance.zone.margin(cooled) < 0 <= tolerance.zone.margin(size):
                finding = phrase(
                    "{place} gives the part's temperature as {degrees} °C. At 20 °C, a steel "
                    "part's {size} would be outside the limits. To correct the sizes, give the "
                    "temperatures of the part{option} and of the gauge.",
                    place=named(place),
                    degrees=warmth,
                    size=tolerance.unit.show(size),
                    option=Remedy.PART_TEMPERATURE.mention(),
                )
                yield unless_irrelevant(place, finding)
                return


def overdue_calibrations(table: SourceTable) -> Iterator[Omission]:
    """A sheet with no date of its own counts as today's. A column goes by each row's date."""
    lines = _lines(table)
    dated = [one for text in lines.values() for one in _dates(text)]
    today = datetime.now().astimezone().date()
    stated = [(place, text, dated) for place, text in lines.items()]
    dating = [one for one in table.columns if _dates(folded(f"{one.name} {today}"))]
    for column in table.columns:
        if not re.search(_DUE, _in_figures(" ".join([f"{column.name} {today}", *column.sample]))):
            continue
        rows = dict.fromkeys(zip(column.cells, *(one.cells for one in dating), strict=True))
        stated += [
            (
                table.place_of(column),
                _in_figures(f"{column.name} {cell}"),
                re.findall(_DAY, _in_figures(" ".join(days))) or dated,
            )
            for cell, *days in rows
        ]
    overdue = {
        place: due
        for place, text, days in stated
        for due in re.findall(_DUE, text)
        if any(_is_before(due, days, order, today) for order in ("%d-%m", "%m-%d"))
    }
    for place, due in overdue.items():
        finding = phrase(
            "{place} says that calibration was due on {day}, and the parts may have been "
            "measured later.",
            place=named(place),
            day=due,
        )
        yield unless_irrelevant(place, finding)


def _dates(text: str) -> list[str]:
    return re.findall(_DATED, re.sub(_DUE, "", text))


def missing_serials(table: SourceTable) -> Iterator[Omission]:
    """A sheet that states the size of its sample may give the serial numbers of the whole lot."""
    lines = _lines(table)
    ranges = {at: found for at, text in lines.items() if (found := re.search(_SERIALS, text))}
    naming = [one for one in table.columns if one.may_hold_serials] or table.columns[:1]
    if not ranges or any(map(sample_size, lines.values())):
        return
    cells = [cell for column in naming for cell in column.cells]
    # The parts may be columns.
    cells += [one.title for one in table.columns if one.may_hold_serials or one.title.isdigit()]
    present = {int(one) for cell in cells for one in re.findall("[0-9]{1,9}", cell)}
    for place, found in ranges.items():
        stated = range(int(found["first"]), int(found["last"]) + 1)[:_MOST_SERIALS]
        lacking = [one for one in stated if one not in present]
        # A gauge's own serial number may look like a range.
        if lacking and (found["plural"] or len(lacking) < len(stated)):
            finding = phrase(
                "{place} names parts that the table does not have: {parts}.",
                place=named(place),
                parts=first_few(lacking),
            )
            yield unless_irrelevant(place, finding)


def _lines(table: SourceTable) -> dict[Place, str]:
    return {at: _in_figures(" ".join(cells)[:_LONGEST]) for at, cells in outer_cells(table).items()}


def _in_figures(text: str) -> str:
    """The folded text, with dates such as `15-Mar-25` and `March 15, 2025` in figures."""

    def dated(found: re.Match[str]) -> str:
        month = next(at for at, one in enumerate(_MONTHS, 1) if re.match(one, found["month"]))
        parts = (found["day"] or found["late_day"], f"{month:02}", found["year"])
        return ("." if parts[0] else "/").join(filter(None, parts))

    return re.sub(_IN_WORDS, dated, folded(text))


def _part_temperatures(table: SourceTable) -> Iterator[tuple[Place, dict[int, Decimal | None]]]:
    for place, text in _lines(table).items():
        if found := re.search(rf"{_OF_PART_TEMPERATURE}(.{{1,25}})", text):
            yield place, dict.fromkeys(table.rows, _celsius(found[1]))
    for column in table.columns:
        if found := re.search(rf"{_OF_PART_TEMPERATURE}(.*)", folded(column.title)):
            degrees = {cell: _celsius(f"{folded(cell)} {found[1]}") for cell in set(column.cells)}
            by_line = zip(table.rows, map(degrees.get, column.cells), strict=True)
            yield table.place_of(column), dict(by_line)


def _celsius(text: str) -> Decimal | None:
    """A hotter part is in a furnace, and not under a gauge."""
    if not (found := re.match(_DEGREES, text.replace("−", "-"))):
        return None
    degrees = Decimal(found[1].replace(",", "."))
    if re.search(r"(?<![^\W\d])f\b", text):
        degrees = round((degrees - 32) * 5 / 9, 1)
    return degrees if degrees <= _HOTTEST_C else None


def _is_before(due: str, dated: list[str], order: str, today: date) -> bool:
    last, *days = (_day(one, order) for one in (due, *dated))
    if last is None or None in days:
        return False
    return last < max(filter(None, days), default=today)


def _day(text: str, order: str) -> date | None:
    """Only a date with slashes may begin with its month. A month alone gives its last day."""
    order = order if "/" in text else "%d-%m"
    for pattern in ("%Y-%m-%d", f"{order}-%Y", f"{order}-%y", "%m-%Y", "%Y-%m", "%m-%y"):
        with suppress(ValueError):
            day = datetime.strptime(re.sub("[./]", "-", text), pattern).replace(tzinfo=UTC).date()
            return day if "%d" in pattern else day.replace(day=monthrange(day.year, day.month)[1])
    return None
