"""A roughness tester's export: two columns, one column of heights, or a SurfTest workbook."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path

from daq.errors import InputError, Remedy
from daq.files.cells import float_value, is_value, written_number
from daq.files.point_file import Coordinate, PointFile, points_of
from daq.files.profile_preamble import StatedHeight, preamble, stated_cutoff, stated_heights
from daq.files.table_column import Column
from daq.files.table_file import parse_table
from daq.files.table_hints import LARGEST_TABLE, LONGEST_PREAMBLE, NO_HINTS, Hints
from daq.files.text import decode, read_bytes
from daq.files.workbook import is_workbook, read_sheet
from daq.geometry.roughness_method import Conditions, Standard
from daq.language import phrase
from daq.quantities.lengths import UNIT, parse_length
from daq.quantities.numbers import UNSIGNED, positive
from daq.quantities.units import Unit

_STEP = re.compile(rf"(?i)\b(?:step|pitch|spacing|dx|шаг)\b[^0-9\n]*?({UNSIGNED} ?{UNIT})(?!\w)")
_SAMPLE = 20
_SURFTEST_SHEET = "DATA"
# Its columns, from 0: figures such as `Ra 3.308 µm`, settings such as `CUT 2.5mm`, x and y.
_FIGURES, _SETTINGS, _X, _Y = 0, 1, 4, 5
_IS_FILTERED = {"R": True, "P": False}


@dataclass(frozen=True, slots=True)
class ProfileFile:
    points: PointFile
    # What the file says of how it was traced.
    conditions: Conditions
    stated: Sequence[StatedHeight] = ()


def read_profile(path: Path, hints: Hints = NO_HINTS, step: Decimal | None = None) -> ProfileFile:
    """`step` is the distance between the points of a file that has only their heights."""
    if step is not None:
        positive(step)
    data, name = read_bytes(path, LARGEST_TABLE), str(path)
    if not is_workbook(data):
        lines = decode(data, name, LARGEST_TABLE).rstrip().split("\n")
    elif step is None and (rows := _surftest_rows(data, name, hints)):
        return _surftest(rows, name)
    else:
        lines = []
    stated, top = _stated_step(lines)
    if step and stated and step != stated:
        raise InputError(
            "{path} gives a step of {stated}, but the step given{option} is {given}.",
            path=name,
            stated=Unit.UM.show(stated),
            given=Unit.UM.show(step),
            option=Remedy.STEP.mention(),
        )
    if step := step or stated:
        return _with_preamble(_heights(data, name, hints, step, top), data, name, hints)
    if lines and all(is_value(line) and "," not in line for line in lines[-_SAMPLE:]):
        raise InputError(
            "{path} has only heights. Give the step from one to the next{option}.",
            path=name,
            option=Remedy.STEP.mention(),
        )
    table = parse_table(data, name, hints, points=True)
    return _with_preamble(points_of(table, data, ("x", "y")), data, name, hints)


def _with_preamble(points: PointFile, data: bytes, name: str, hints: Hints) -> ProfileFile:
    is_text = not is_workbook(data)
    text = (
        decode(data, name, LARGEST_TABLE) if is_text else read_sheet(data, name, hints.sheet).text
    )
    lines = preamble(text, hints)
    if cutoff := stated_cutoff(lines, name):
        note = phrase("The file gives a cut-off of {cutoff}.", cutoff=Unit.MM.show(cutoff))
        points = replace(points, notes=[*points.notes, note])
    return ProfileFile(points, Conditions(cutoff_mm=cutoff), stated_heights(lines))


def _stated_step(lines: list[str]) -> tuple[Decimal | None, list[int]]:
    """The step that a single column gives above its heights, and the lines that give it."""
    if len(lines) < _SAMPLE or not all(map(is_value, lines[-_SAMPLE:])):
        return None, []
    filled = [number for number, line in enumerate(lines, start=1) if line.strip()]
    top = {number: lines[number - 1] for number in filled[:LONGEST_PREAMBLE]}
    for number, line in top.items():
        if found := _STEP.search(line):
            return parse_length(found[1]), [number]
    # Some testers write the length in millimetres and the number of points, with no words.
    numbers = [(at, one) for at, line in top.items() if (one := written_number(line)) is not None]
    if len(numbers) > 1:
        (first, length), (second, count) = numbers[:2]
        if length > 0 and count == sum(number > second for number in filled) > 0:
            return length / count, [first, second]
    return None, []


def _heights(data: bytes, name: str, hints: Hints, step: Decimal, top: list[int]) -> PointFile:
    table = parse_table(data, name, replace(hints, leave_out=hints.leave_out | set(top)))
    # The lines that gave the step were read, and are not to be named as left out.
    table = replace(table, omissions=[one for one in table.omissions if list(one.places) != top])
    points = points_of(table, data, ("y",))
    heights = points.coordinates["y"]
    places = [float(step) * index for index in range(len(heights.values))]
    note = phrase("The heights are {step} apart.", step=Unit.UM.show_rounded(step))
    coordinates = {"x": Coordinate(Column(0, "", []), "x", "mm", places), "y": heights}
    return replace(points, coordinates=coordinates, notes=[note, *points.notes])


def _surftest_rows(data: bytes, name: str, hints: Hints) -> list[list[str]]:
    """The rows of a Mitutoyo SurfTest's sheet of data; none for any other workbook."""
    if (hints.sheet or _SURFTEST_SHEET).upper() == _SURFTEST_SHEET:
        with suppress(InputError):
            text = read_sheet(data, name, _SURFTEST_SHEET).text
            if re.match(r"[^\t\n]*\tCUT ", text):
                return [(line + "\t" * _Y).split("\t") for line in text.split("\n")]
    return []


def _surftest(rows: list[list[str]], name: str) -> ProfileFile:
    pairs = (row[_SETTINGS].partition(" ") for row in rows[:_SAMPLE])
    settings = {key: value for key, _space, value in pairs}
    is_metric = settings["CUT"].endswith("mm") and not any("in" in one[_FIGURES] for one in rows)
    if not is_metric or settings.get("CUV") not in _IS_FILTERED:
        raise InputError(
            "{path}: a SurfTest workbook must be metric, and hold the profile R or P.", path=name
        )
    places, heights = [], []
    for number, row in enumerate(rows, start=1):
        try:
            if row[_X] or row[_Y]:
                places.append(float_value(row[_X], "mm"))
                heights.append(float_value(row[_Y], "um"))
        except InputError as error:
            raise InputError(
                "{path}, line {line}: {reason}", path=name, line=number, reason=error.text
            ) from None
    coordinates = {
        "x": Coordinate(Column(_X + 1, "", []), "x", "mm", places),
        "y": Coordinate(Column(_Y + 1, "", []), "y", "um", heights),
    }
    stated = ", ".join(filter(None, map(settings.get, ("STD", "CUV", "FIL", "CUT", "LS"))))
    note = phrase(
        "A Mitutoyo SurfTest workbook. The tester's settings: {settings}.", settings=stated
    )
    standard = Standard.ISO if settings.get("STD", "").startswith("ISO") else None
    conditions = Conditions(standard, _IS_FILTERED[settings["CUV"]], parse_length(settings["CUT"]))
    return ProfileFile(PointFile(coordinates, [note], [], []), conditions)
