"""A file of measured points: which column is which, and in what unit."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import cast

from daq.errors import InputError, Remedy
from daq.files.cells import DEGREES, MM_PER_UNIT, has_digit, is_value, name_and_unit, units_in_words
from daq.files.table import SourceTable
from daq.files.table_column import Column
from daq.files.table_file import parse_table, wrong_count
from daq.files.table_hints import LARGEST_TABLE, NO_HINTS, Hints, column_letter, places_text
from daq.files.table_layout import without_columns
from daq.files.table_values import floats
from daq.files.text import first_few, read_bytes, shortened
from daq.language import Text, join, phrase
from daq.quantities.answers import rejects
from daq.quantities.defects import names_defect

_OTHER_NAMES = {
    "х": "x",
    "у": "y",
    **dict.fromkeys(("theta", "phi", "deg", "угол"), "angle"),
    **dict.fromkeys(("r", "radius", "value", "показание", "отсчёт", "отсчет"), "reading"),
    **dict.fromkeys(("section", "height", "сечение"), "z"),
}
# Titles under which a second set of readings may stand.
_OF_READINGS = re.compile(
    r"d[rxyz]\b|dev|delta|err|resid|form|read|value|meas|probe|sensor|ch(?:annel)?(?![a-z])|run|pass"
    r"|trace|prof|rough|raw|again|repeat|откл|погрешн|показан|отсч|замер|датчик|профил|повтор"
)
_SAMPLE = 20
_MOST_REMARKS = 1000
_COMMENT_BYTES = 8192
_UNITS_SAID = re.compile(r"(?i)\b(?:units?|ед|единиц\w*)\b[\s.:=]*(.{0,40})")


@dataclass(frozen=True, slots=True)
class Coordinate:
    # Its number is 0 where the file has no such column, and a step gives the places.
    column: Column
    # What the header calls it, as one of x, y, z, angle and reading where it can be.
    name: str
    # What the header or the cells say. It may be a unit that is not supported.
    unit: str | None
    values: list[float]

    @property
    def is_constant(self) -> bool:
        return min(self.values) == max(self.values)


@dataclass(frozen=True, slots=True)
class PointFile:
    # By their roles, with the measured heights or radii last.
    coordinates: dict[str, Coordinate]
    # What was assumed or left out in reading.
    notes: list[Text]
    # These bar a pass: what was left out may be data.
    doubts: list[Text]
    # Units of length that the lines above the header seem to give for the values.
    mentioned_units: list[str]
    # Unused columns that rise and fall as readings do, each with its span.
    spare: Sequence[tuple[Column, float]] = ()

    @property
    def units(self) -> list[str | None]:
        """Those that the file names: mm, um, in, or deg for an angle."""
        return [DEGREES if role == "angle" else one.unit for role, one in self.coordinates.items()]

    def rows(self, units: Sequence[str], places_in: str) -> list[list[float]]:
        """The points, if the columns are in `units`. The last column is never converted."""
        *places, heights = self.coordinates.values()
        scaled = []
        for place, unit in zip(places, units, strict=False):
            scale = 1 if unit == DEGREES else float(MM_PER_UNIT[unit] / MM_PER_UNIT[places_in])
            scaled.append([value * scale for value in place.values])
        return list(map(list, zip(*scaled, heights.values, strict=True)))


def read_points(path: Path, wanted: Sequence[str], hints: Hints = NO_HINTS) -> PointFile:
    """Finds a column for each of the `wanted` roles."""
    data = read_bytes(path, LARGEST_TABLE)
    return points_of(parse_table(data, str(path), hints, points=True), data, wanted)


def points_of(table: SourceTable, data: bytes, wanted: Sequence[str]) -> PointFile:
    """As `read_points`, for the table that was read from these bytes."""
    table, path = without_columns(table), table.name
    try:
        found = [_coordinate(table, column) for column in _numeric_columns(table, wanted)]
        coordinates = dict(zip(wanted, _chosen(found, wanted, path), strict=True))
    except InputError as error:
        is_wide = len(table.columns) > 3 and "z" not in map(_name, table.columns)
        if not (is_wide and tuple(wanted) == ("x", "y", "z")):
            raise
        advice = phrase(
            "If this is a grid of heights, write each point in a row of its own, under the titles "
            "x, y and z."
        )
        raise InputError(join(" ", [error.text, advice])) from None
    for role, one in coordinates.items():
        if one.unit and one.unit not in ([DEGREES] if role == "angle" else MM_PER_UNIT):
            raise InputError(
                "{path}, column {column}: values in {unit} cannot be used here.",
                path=path,
                column=one.column.label,
                unit=one.unit,
            )
    used = {one.column.number for one in coordinates.values()}
    unused = [one for one in table.columns if one.number not in used and one.sample]
    notes = list(table.notes)
    if unused:
        names = first_few([one.label for one in unused])
        notes.append(phrase("These columns were not used: {names}.", names=names))
    if remarks := [f"'{shortened(text)}'" for one in unused for text in _remarks(one)]:
        notes.append(
            phrase("Remarks on the points are not judged: {words}.", words=first_few(remarks))
        )
    doubts = [*table.doubts, *_doubts(table, unused, wanted)]
    mentioned = _mentioned_units(table, data, coordinates[wanted[-1]].column)
    return PointFile(coordinates, notes, doubts, mentioned, list(_spare(table, unused)))


def _spare(table: SourceTable, unused: list[Column]) -> Iterator[tuple[Column, float]]:
    for column in unused:
        if column.holds_numbers and _OF_READINGS.search(_name(column)):
            with suppress(InputError):
                values = [one for one in floats(table, column) if one is not None]
                if sorted(values) not in (values, values[::-1]):
                    yield column, max(values) - min(values)


def _mentioned_units(table: SourceTable, data: bytes, values: Column) -> list[str]:
    """As `Units: inch` does, in a comment too, or `y_in` in a row that was not taken as header."""
    start = data[:_COMMENT_BYTES].replace(b"\0", b"").decode(errors="ignore")
    lines = [*re.findall("#.*", start), *(" ".join(row.cells) for row in table.top)]
    said = [word for line in lines for rest in _UNITS_SAID.findall(line) for word in rest.split()]
    said += [cell for row in table.top if not has_digit(cell := row.cell(values.number - 1))]
    units = (name_and_unit(one.strip(",;.\"'"))[1] for one in said)
    remarks = (" ".join(row.cells) for row in table.top if row.line not in table.header_lines)
    in_words = sorted(unit for remark in remarks for unit in units_in_words(remark))
    return list(dict.fromkeys(one for one in (*units, *in_words) if one in MM_PER_UNIT))


def _doubts(table: SourceTable, unused: list[Column], wanted: Sequence[str]) -> Iterator[Text]:
    if lines := sorted(table.formulas.intersection(table.rows) - table.hints.keep):
        yield phrase(
            "These lines are calculated from other lines: {lines}. Leave them out{leave}, or keep "
            "them as points{keep}.",
            lines=first_few(lines),
            leave=Remedy.LEAVE_OUT.mention(places_text(lines)),
            keep=Remedy.KEEP.mention(places_text(lines)),
        )
    # A second column of readings may be a second trace, and the worse one.
    for column in unused:
        values = set(filter(is_value, column.sample))
        role = _name(column).rstrip("0123456789")
        is_named_so = _OTHER_NAMES.get(role, role) in wanted
        has_no_name = not column.title and column.cell_unit != DEGREES and column.number > 1
        if len(values) > 1 and (is_named_so or has_no_name):
            yield may_hold_points(column)
        elif against := [one for one in _remarks(column) if rejects(one) or names_defect(one)]:
            yield phrase(
                "Column {column} has a remark on a point: '{text}'. If the points are valid, "
                "leave it out{leave}.",
                column=column.label,
                text=shortened(against[0]),
                leave=Remedy.LEAVE_OUT.mention(column_letter(column.number)),
            )


def _remarks(column: Column) -> list[str]:
    """The different words in a column that is not the first, which may name the points."""
    if column.number == 1 or any(map(is_value, column.sample)):
        return []
    return list(islice(filter(None, dict.fromkeys(column.cells)), _MOST_REMARKS))


def may_hold_points(column: Column) -> Text:
    return phrase(
        "Column {column} may hold measured points too. If not, leave it out{leave}.",
        leave=Remedy.LEAVE_OUT.mention(column_letter(column.number)),
        column=column.label,
    )


def _numeric_columns(table: SourceTable, wanted: Sequence[str]) -> list[Column]:
    """Cells such as `20 °` or `10:30` are remarks, unless the points cannot do without them."""

    def is_numeric(column: Column) -> bool:
        first = list(map(is_value, column.cells[:_SAMPLE]))
        return first[0] or 2 * sum(first) >= len(first)

    numeric = list(filter(is_numeric, table.columns))
    # Where the header names every coordinate, a point's label may be `5a`.
    if numeric and set(wanted) <= set(map(_name, numeric[1:])) and _name(numeric[0]) not in wanted:
        numeric = numeric[not all(map(is_value, numeric[0].cells)) :]
    needed = [one for one in numeric if not one.cell_unit or _name(one) in wanted]
    return needed if len(needed) >= len(wanted) else numeric


def _name(column: Column) -> str:
    first_word = re.split(r"\W|_", column.title.casefold())[0]
    return _OTHER_NAMES.get(first_word, first_word)


def _coordinate(table: SourceTable, column: Column) -> Coordinate:
    values = floats(table, column)
    if None in values:
        index = values.index(None)
        count = sum(is_value(one.cells[index]) for one in table.columns)
        needed = sum(one.holds_numbers for one in table.columns)
        raise table.mistake(column, index, wrong_count(count, needed))
    unit = column.header_unit or column.cell_unit
    return Coordinate(column, _name(column), unit, cast(list[float], values))


def _chosen(found: list[Coordinate], wanted: Sequence[str], path: str) -> list[Coordinate]:
    names = [one.name for one in found]
    # A coordinate machine gives three coordinates even for a circle.
    if all(names.count(name) == 1 for name in wanted) and (
        "z" not in names or "z" in wanted or found[names.index("z")].is_constant
    ):
        return [found[names.index(name)] for name in wanted]
    if "angle" in names and "angle" not in wanted:
        raise InputError(
            "{path} has a column of angles. Read it as angles and readings{polar}.",
            polar=Remedy.POLAR.mention(),
            path=path,
        )
    chosen = found
    if len(found) == 3 and len(wanted) == 2:
        chosen = [one for one in found if not one.is_constant]
    if len(chosen) != len(wanted):
        raise InputError(
            "{path} has {count} columns, but needs these, in order or by name: {names}. Leave out "
            "any others by their letters{leave}.",
            leave=Remedy.LEAVE_OUT.mention(),
            path=path,
            count=len(found),
            names=", ".join(wanted),
        )
    # A line or a circle may lie in any plane, such as y, z. Other names must not be overruled.
    for role, one in zip(wanted, chosen, strict=True):
        if one.name in wanted and one.name != role and tuple(wanted) != ("x", "y"):
            raise InputError(
                "{path}: judging by its position, column {column} would be {role}. Name the "
                "columns {names}.",
                path=path,
                column=one.column.label,
                role=role,
                names=", ".join(wanted),
            )
    return chosen
