"""How one reading of a characteristic is parsed, checked and questioned, and how far it can err."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from pathlib import Path

from msgspec.structs import replace

from daq.bench.readings import Reading, Source, written_reading
from daq.conformity.error_limits import combined
from daq.conformity.judgement import suitability
from daq.conformity.verdicts import Judged, Verdict
from daq.errors import InputError
from daq.language import Text, phrase
from daq.plans.description import Description
from daq.plans.misreadings import (
    Misreading,
    far_above,
    half_of_profile,
    inch_doubts,
    misreading,
    other_scale,
)
from daq.quantities.lengths import INCH
from daq.quantities.units import Unit
from daq.standards.form_callouts import is_profile
from daq.standards.zones import Tolerance

ValueAndError = tuple[Decimal, Decimal | None]

# A bad part is seldom more than so many times its lone upper limit.
_WORST_MISS = 5


class Gauged(Description, frozen=True, kw_only=True):
    """A characteristic, as far as it deals with one reading at a time."""

    @property
    def expected_error(self) -> Decimal | None:
        """The error limit for a part within its zone."""
        return self.error_limit(self.limits.tolerance.working_zone.greatest)

    def error_parts(self, size: Decimal, step: Decimal | None = None) -> dict[str, Decimal]:
        """Each source's error limit; none where the instrument's is not known.

        `step` is the last digit that a gauge sent: all that is known of an unlisted one.
        """
        stated = self.stated_error or (self.instrument and self.instrument.error_limit_at(size))
        own = max(stated, (step or Decimal(0)) / 2) if stated else step
        if not own:
            return {}
        thermal = self.temperatures.error_limit(size) if self.temperatures else None
        parts = {"instrument": own, self.offset_source: self.offset_error, "temperature": thermal}
        return {source: limit for source, limit in parts.items() if limit}

    def span_error_parts(self, step: Decimal | None = None) -> dict[str, Decimal]:
        """The error limits of a difference of two readings, anywhere in the instrument's range."""
        instrument = self.instrument
        parts = Gauged.error_parts(self, instrument.range[1] if instrument else Decimal(0), step)
        if instrument and instrument.bounds_difference:
            return {name: max(limit, instrument.resolution) for name, limit in parts.items()}
        return {name: 2 * limit for name, limit in parts.items()}

    def error_limit(self, size: Decimal, step: Decimal | None = None) -> Decimal | None:
        return combined(*self.error_parts(size, step).values()) or None

    def value_and_error(self, reading: Reading) -> ValueAndError:
        value = self.size_of(reading)
        return value, self.error_limit(value, reading.step)

    def size_of(self, reading: Reading) -> Decimal:
        size = reading.value + self.offset
        return size - self.temperatures.excess(size) if self.temperatures else size

    def written(self, text: str, source: Source) -> list[Reading]:
        """Parses what a person wrote for one point."""
        return [written_reading(text, self.unit, source)]

    def written_in(self, text: str, folder: Path) -> list[Reading]:
        """As `written`, for a line or a cell of a file in this folder. It may name another file."""
        return self.written(text, Source.FILE)

    def oriented(self, reading: Reading) -> Reading:
        """A gauge's reading, turned so that plus means a larger size."""
        if not (self.instrument and self.instrument.reversed):
            return reading
        return replace(reading, value=-reading.value)

    def check(self, readings: Sequence[Reading]) -> None:
        """Raises InputError for readings in the wrong unit or beyond the instrument's range."""
        for reading in readings:
            self.check_unit(reading)
            self.check_reach(reading.value)
            if self.criterion:
                self._refuse_negative(reading, self.criterion.tolerance)
                self.criterion.judge(*self.value_and_error(reading))

    def unit_of(self, reading: Reading) -> Unit:
        """The unit to show a reading in, even if it is an angle where a length is wanted."""
        return self.unit if reading.unit is self.unit.held else reading.unit

    def check_unit(self, reading: Reading) -> None:
        if reading.unit is not self.unit.held:
            raise InputError("A length and an angle cannot be compared. Check the gauge.")

    def check_reach(self, reading: Decimal) -> None:
        if self.instrument:
            self.instrument.check_range(reading, self.unit)

    def holds_zero(self, reading: Reading, expected: Decimal) -> bool:
        """Whether a zero check passes: off by one step at most, and within the error limit."""
        step = self.instrument.resolution if self.instrument else reading.step
        error = self.error_parts(expected, reading.step).get("instrument", 0)
        return abs(reading.value - expected) <= min(step or 0, error)

    def judge_alone(self, reading: Reading, day: date) -> Judged:
        """The verdict on a part that one reading decides."""
        judged = self.limits.judge(*self.value_and_error(reading))
        doubts = self.calibration_doubts(day) + self.unit_doubts([reading])
        return judged.in_doubt() if doubts or self.misreading_doubts([reading]) else judged

    def question_of_sign(self, reading: Reading) -> Text | None:
        if not self.criterion or reading.value + self.offset >= 0:
            return None
        if self.criterion.tolerance.admits_negative:
            return None
        if self.criterion.tolerance.is_form:
            return phrase(
                "{value} is negative, and an error of form or position is not. For runout, give "
                "the greatest reading minus the least.",
                value=self.unit.show(reading.value),
            )
        return phrase(
            "{value} is negative, and a size is not. Give the size itself, not its deviation.",
            value=self.unit.show(reading.value),
        )

    def misreading(self, reading: Reading) -> Misreading | None:
        """What else a written value may have meant."""
        zone = self.criterion.tolerance.zone if self.criterion else None
        if zone and zone.upper is None and (far := far_above(reading, zone.least, self.unit)):
            return far
        if self.criterion and is_profile(self.criterion.tolerance):
            doubled = half_of_profile(reading, self.unit)
            if self._changes_verdict(reading, doubled.meanings):
                return doubled
        is_angle = zone and zone.is_closed and reading.unit is Unit.ARCSEC
        if zone and is_angle and (turned := other_scale(reading, zone)):
            return turned
        # With no lower limit, nothing would fail inches that are taken for millimetres.
        upper = zone.upper if zone and zone.lower is None and reading.unit.is_length else None
        is_small = upper is not None and reading.value * INCH <= _WORST_MISS * upper
        return misreading(reading, self.instrument, differences=self.reads_differences or is_small)

    def misreading_doubts(self, readings: Sequence[Reading]) -> list[Text]:
        """Doubts written values that may have meant something that would not pass."""
        suspects = ((one, found) for one in readings if (found := self.misreading(one)))
        return [
            found.question
            for reading, found in suspects
            if found.bars_pass or self._changes_verdict(reading, found.meanings)
        ]

    def unit_doubts(self, readings: Sequence[Reading]) -> list[Text]:
        """Doubts a gauge's readings that may be in inches."""
        zone = self.criterion.tolerance.zone if self.criterion else None
        return inch_doubts(readings, self.instrument, zone, differences=self.reads_differences)

    def calibration_doubts(self, day: date) -> list[Text]:
        return self.instrument.calibration_doubts(day) if self.instrument else []

    def accuracy_notes(self, error_limit: Decimal | None) -> list[Text]:
        """Says whether the instrument is accurate enough, and if not, which would be."""
        too_coarse = error_limit is not None and not self.limits.suits(error_limit)
        better = [self.advice] if too_coarse and self.advice else []
        return [suitability(self.limits, error_limit), *better]

    def standing_notes(self) -> list[Text]:
        """The notes that apply whatever the readings are."""
        of_limits = self.limits.tolerance.notes if self.has_limits else ()
        listed = self.instrument.source_notes() if self.instrument and not self.stated_error else ()
        return [*self.notes, *of_limits, *listed]

    def _refuse_negative(self, reading: Reading, tolerance: Tolerance) -> None:
        """Refuses a negative reading.

        At the bench it is only questioned, provided that a lower limit would fail it.
        """
        is_only_asked = reading.source is not Source.FILE and tolerance.zone.lower is not None
        if not is_only_asked and (question := self.question_of_sign(reading)):
            raise InputError(question)

    def _changes_verdict(self, reading: Reading, meanings: Sequence[Decimal]) -> bool:
        if self.criterion is None:
            return False
        first, *others = (
            self.criterion.judge(*self.value_and_error(replace(reading, value=value))).verdict
            for value in (reading.value, *meanings)
        )
        return first is Verdict.PASS and any(other is not first for other in others)
