"""How a tester's figure or a profile is read, questioned and judged."""

import re
from collections.abc import Sequence
from decimal import Decimal
from itertools import islice
from pathlib import Path
from typing import Any, ClassVar

from msgspec.structs import replace

from daq.bench.readings import Reading, Source, written_reading
from daq.errors import InputError
from daq.language import Text, join, phrase
from daq.notation import Figures
from daq.plans.characteristic import Characteristic, Measured
from daq.plans.kinds.roughness.profiles import ProfileKeys, named_file, with_origins
from daq.plans.misreadings import OTHER_UNIT, Misreading
from daq.plans.results import Fact, Result
from daq.plans.simulation import Blank, Truth
from daq.quantities.numbers import NUMBER, figure, from_float, tidy, to_decimal
from daq.quantities.units import Unit
from daq.standards.roughness_callouts import Parameter, split_parameter

# A surface that was machined at all is seldom more than so many times its limit.
_WORST_MISS = 10


class Roughness(Characteristic, frozen=True, kw_only=True, tag="roughness"):
    parameter: Parameter
    profiles: ProfileKeys = ProfileKeys()

    reads_words: ClassVar[bool] = True
    instrument_types: ClassVar[tuple[str, ...]] = ("roughness-tester", "profilometer")

    @property
    def takes_temperature(self) -> bool:
        return False

    @property
    def column_names(self) -> list[Text]:
        return [Text("{name}, {unit}").fill(name=self.parameter.symbol, unit=self.unit.symbol)]

    @property
    def _limit(self) -> Decimal:
        return self.limits.tolerance.zone.greatest

    def written(self, text: str, source: Source) -> list[Reading]:
        return [self._reading(text.strip(), source, Path())]

    def written_in(self, text: str, folder: Path) -> list[Reading]:
        return [self._reading(text.strip(), Source.FILE, folder)]

    def check(self, readings: Sequence[Reading]) -> None:
        if any(reading.value <= 0 for reading in readings):
            raise InputError("Roughness is greater than zero. Did the stylus touch the surface?")
        super().check(readings)

    def misreading(self, reading: Reading) -> Misreading | None:
        """Questions a profile that may fail by another method, and a figure in another unit."""
        if reading.origin is None:
            return self._in_other_unit(reading)
        failing = (
            one for one in reading.origin.rivals if self._changes_verdict(reading, [one.value])
        )
        doubts = [*reading.origin.doubts, *(one.question for one in islice(failing, 1))]
        return Misreading(join(" ", doubts), (), bars_pass=True) if doubts else None

    def evaluate(self, measured: Measured) -> list[Result]:
        files = [one.origin.file for one in measured.readings if one.origin]
        if twice := next((one for one in files if files.count(one) > 1), None):
            doubt = phrase("The file {name} is given for more than one point.", name=twice)
            measured = replace(measured, doubts=[*measured.doubts, doubt])
        return [with_origins(result, measured.points) for result in super().evaluate(measured)]

    def findings(self, values: list[Decimal], complete: bool) -> tuple[list[Fact], dict[str, Any]]:
        return [], {"parameter": self.parameter.value}

    def simulate(self, blank: Blank) -> Truth:
        least, most = (1.15, 1.8) if blank.spoiled == self.name else (0.4, 0.8)
        level = float(self._limit) * blank.random.uniform(least, most)
        heights = [level * blank.random.uniform(0.93, 1.07) for _point in range(blank.points)]
        roughest = self.unit.show_rounded(from_float(max(heights), 12))
        return Truth([[height] for height in heights], heights, roughest)

    def _reading(self, text: str, source: Source, folder: Path) -> Reading:
        if path := named_file(text, folder):
            value, origin = self.profiles.height_in(path, self.parameter, self._limit)
            return Reading(value, Unit.MM, source, text, origin=origin)
        named, height = split_parameter(text)
        if named and named is not self.parameter:
            raise InputError(
                "The drawing limits {wanted}, not {named}, and one cannot be worked out from the "
                "other. Set the tester to {wanted}.",
                wanted=self.parameter.symbol,
                named=named.symbol,
            )
        return written_reading(height, self.unit, source)

    def _in_other_unit(self, reading: Reading) -> Misreading | None:
        """Questions a bare figure that is as likely in another unit."""
        if reading.step is not None or not re.fullmatch(NUMBER, tidy(reading.raw)):
            return None
        number = to_decimal(tidy(reading.raw))
        if number <= 0:
            return None
        others = [unit for unit in Unit if unit.is_length and unit is not self.unit]
        likely = [unit for unit in others if self._may_be(number * unit.size_mm, reading.value)]
        if not likely:
            return None
        question = phrase(
            "{value} is far from the limit. Is the unit right? Add it to the number: {one} or "
            "{other}.",
            value=self.unit.show(reading.value),
            one=Figures(figure(number) + self.unit),
            other=Figures(figure(number) + likely[0]),
        )
        meanings = tuple(number * unit.size_mm for unit in likely)
        return Misreading(question, meanings, cause=OTHER_UNIT)

    def _may_be(self, meant: Decimal, read: Decimal) -> bool:
        """Whether it lies nearer the limit than what was read, or is what a bad part might have."""
        limit, roughest = self._limit, self.parameter.roughest_mm
        is_nearer = max(meant / limit, limit / meant) < max(read / limit, limit / read)
        is_bad_part = read <= limit < meant <= min(_WORST_MISS * limit, roughest / 4)
        return is_bad_part or (is_nearer and meant < roughest)
