"""What is asked of a file of points, and the answer."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING

from daq.bench.instruments import Instrument
from daq.files.point_file import PointFile
from daq.files.table_hints import NO_HINTS, Hints
from daq.geometry.findings import Survey
from daq.geometry.form_method import UNFILTERED, FormMethod
from daq.geometry.roughness_method import Depth
from daq.language import Text
from daq.plans.characteristic import Characteristic, Measured
from daq.plans.results import Result
from daq.quantities.lengths import parse_length
from daq.quantities.numbers import NUMBER, tidy
from daq.quantities.units import Unit
from daq.runs.events import now
from daq.standards.plausibility import question_unmarked_form
from daq.standards.roughness_callouts import Parameter
from daq.standards.zones import Feature

if TYPE_CHECKING:
    from daq.geometry.roughness_choice import Assessment

ROUGHNESS_MEASURES = tuple(map(str, Parameter))


@dataclass(frozen=True, slots=True, kw_only=True)
class PointsQuery:
    """What the user asks of a file of points."""

    path: Path
    # A `Measure`, or one of `ROUGHNESS_MEASURES`.
    measure: str
    hints: Hints = NO_HINTS
    # The file's, where its header names none: mm, um or in.
    unit: str | None = None
    # That of the places along a line, a plane, a profile or an axis, if it is another.
    x_unit: str | None = None
    polar: bool = False
    # Places along a cylinder. With no shoulders given, the clear ones are found.
    datums: Sequence[Decimal] = ()
    shoulders: Sequence[Decimal] = ()
    # The filter of a round surface. That along a line is `cutoff`.
    upr: int | None = None
    # Of a profile: its sampling length, `iso` or `gost`, whether the instrument has filtered it,
    # and the step between its heights if it has no places.
    cutoff: Decimal | None = None
    standard: str | None = None
    filtered: bool | None = None
    step: Decimal | None = None
    # Where to give its material ratio.
    depths: Sequence[Depth] = ()
    instrument: str | None = None
    error: str | None = None
    feature: Feature | None = None
    tolerance: str | None = None
    degree: str | None = None
    reference: str | None = None
    size: Decimal | None = None
    dependent: str | None = None
    actual: Decimal | None = None

    @property
    def unit_mm(self) -> Decimal:
        return parse_length(f"1{self.unit}")

    @property
    def tolerance_with_unit(self) -> str | None:
        """A bare figure is in the file's unit. One too large to be meant so is refused."""
        if self.unit == "mm" or not re.fullmatch(NUMBER, tidy(self.tolerance or "")):
            return self.tolerance
        if self.unit == "in":
            question_unmarked_form(parse_length(f"{self.tolerance}in"), Unit.INCH)
        return f"{self.tolerance}{self.unit}"


@dataclass(frozen=True, slots=True)
class PointColumn:
    # x, y, z, angle or reading.
    role: str
    number: int
    # Empty where the file has no header.
    title: str
    unit: str


@dataclass(frozen=True, slots=True)
class JudgedPoints:
    found: "Survey | Assessment"
    # That of the figures in `found`.
    unit: str
    # What was assumed in reading the file, and what the fit warns of.
    notes: list[Text]
    characteristic: Characteristic
    result: Result
    columns: list[PointColumn]
    count: int
    # How the form was found. A roughness assessment holds its own method.
    method: FormMethod = UNFILTERED


def used_columns(points: PointFile, units: Sequence[str]) -> list[PointColumn]:
    return [
        PointColumn(role, one.column.number, one.column.title, unit)
        for (role, one), unit in zip(points.coordinates.items(), units, strict=True)
        if one.column.number
    ]


def measured_with(instrument: Instrument | None) -> Measured:
    doubts = instrument.calibration_doubts(now().date()) if instrument else []
    return Measured([], complete=True, doubts=doubts)
