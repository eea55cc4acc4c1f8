"""How a position is found from x and y, and judged with its bonus."""

import cmath
from collections.abc import Iterator, Sequence
from decimal import ROUND_CEILING, Decimal
from typing import ClassVar

from daq.bench.readings import Reading
from daq.conformity.verdicts import Criterion
from daq.language import Text, join, phrase
from daq.plans.characteristic import Measured
from daq.plans.gauging import ValueAndError
from daq.plans.kinds.shared.bonus import Dependant
from daq.plans.misreadings import Misreading, inch_doubts, misreading
from daq.plans.results import Fact, Result
from daq.plans.simulation import Blank, Truth, listed_sizes
from daq.quantities.numbers import trimmed

Place = tuple[Decimal, Decimal]

AXES = "xy"
# A root is cut off upwards here, far below any reading's last digit.
_FINEST = Decimal("1e-9")
_FAR_TOLERANCES = 5


class Position(Dependant, frozen=True, kw_only=True, tag="position"):
    # `criterion` is None, since no single coordinate is judged.
    stated: Criterion
    places: tuple[Place, ...]

    reading_is: ClassVar = "coordinate"
    needs_instrument: ClassVar = False

    @property
    def has_limits(self) -> bool:
        return True

    @property
    def feature_count(self) -> int:
        return len(self.places)

    @property
    def limits(self) -> Criterion:
        return self.stated

    @property
    def expected_error(self) -> Decimal | None:
        return self._error_at([one for place in self.places for one in place])

    @property
    def column_names(self) -> list[Text]:
        return [phrase("Coordinate, {unit}", unit=self.unit.symbol)]

    def nominal_at(self, point: int) -> Decimal:
        return self.places[point // 2][point % 2]

    def point_names(self, point: int, count: int) -> list[str]:
        axis, number = AXES[point % 2], point // 2 + 1
        numbered = [f"{axis}{number}", f"{axis}_{number}", f"{number}_{axis}", f"{number}{axis}"]
        return [axis] if len(self.places) == 1 else numbered

    def half_read_point(self, are_read: Sequence[bool]) -> int | None:
        pairs = range(0, len(are_read), 2)
        return next((x + are_read[x] for x in pairs if are_read[x] != are_read[x + 1]), None)

    def check_reach(self, reading: Decimal) -> None:
        """An instrument that is zeroed on a datum reads to either side of it."""
        super().check_reach(abs(reading))

    def error_parts(self, size: Decimal, step: Decimal | None = None) -> dict[str, Decimal]:
        return super().error_parts(abs(size), step)

    def misreading(self, reading: Reading) -> Misreading | None:
        """Near a true place at zero, inches that are taken for millimetres would pass."""
        found = misreading(reading, self.instrument, differences=self._is_near_zero(reading))
        return found and found._replace(bars_pass=found.may_be_inches)

    def unit_doubts(self, readings: Sequence[Reading]) -> list[Text]:
        differences = all(map(self._is_near_zero, readings))
        return inch_doubts(readings, self.instrument, None, differences=differences)

    def evaluate(self, measured: Measured) -> list[Result]:
        bonus, found = self.bonus_in(measured), list(self._found(measured))
        values = [
            (_position(true, actual), self._error_at(actual, measured.coarsest_step))
            for true, actual in found
        ]
        extras = {"bonus": bonus, "at": self.places, "measured_at": [one for _true, one in found]}
        return [
            self.result_with_bonus(
                measured,
                self.stated,
                values,
                findings=[*self._findings(values, bonus), *self.bonus_facts(measured)],
                notes=tuple(self._slips(found)),
                # The budget of one reading is not that of a position.
                budget=None,
                extras=extras,
            )
        ]

    def simulate(self, blank: Blank) -> Truth:
        random, tolerance = blank.random, self.stated.tolerance.zone.greatest
        size = next((one for one in blank.characteristics if one.name == self.depends_on), None)
        widest = tolerance + (size.limits.tolerance.zone.width if size else 0)
        sizes = [float(tolerance) * random.uniform(0.1, 0.55) for _place in self.places]
        if blank.spoiled == self.name:
            sizes[random.randrange(len(sizes))] = float(widest) * random.uniform(1.3, 1.8)
        points = []
        for (x, y), position in zip(self.places, sizes, strict=True):
            axis = complex(x, y) + cmath.rect(position / 2, random.uniform(0, cmath.tau))
            points += [[axis.real], [axis.imag]]
        return Truth(points, sizes, listed_sizes(self.unit, sizes))

    def _found(self, measured: Measured) -> Iterator[tuple[Place, Place]]:
        """Pairs each true place with the measured one, where both coordinates were read."""
        points = measured.points
        for true, x, y in zip(self.places, points[::2], points[1::2], strict=False):
            if x.readings and y.readings:
                yield true, (self.size_of(x.readings[0]), self.size_of(y.readings[0]))

    def _error_at(self, readings: Sequence[Decimal], step: Decimal | None = None) -> Decimal | None:
        """The error limit of the position, which is twice that of a coordinate.

        The axis may be off in any direction, and the position is twice that distance.
        """
        limit = self.error_limit(max(map(abs, readings)), step)
        return limit and 2 * limit

    def _is_near_zero(self, reading: Reading) -> bool:
        return abs(reading.value) <= self.stated.tolerance.zone.greatest

    def _findings(self, values: Sequence[ValueAndError], bonus: Decimal) -> list[Fact]:
        limits = [self.stated.tolerance.zone.greatest + bonus]
        shown = [self.unit.show_rounded(value, limits) for value, _error in values]
        return [Fact(phrase("Position"), join("; ", shown))] if shown else []

    def _slips(self, found: Sequence[tuple[Place, Place]]) -> Iterator[Text]:
        """Names a likely slip where an axis is far out, but would fit with other signs or order."""
        tolerance = self.stated.tolerance.zone.greatest
        for true, (x, y) in found:
            meant = [(a * i, b * j) for a, b in ((x, y), (y, x)) for i in (1, -1) for j in (1, -1)]
            is_far = _position(true, (x, y)) > _FAR_TOLERANCES * tolerance
            if is_far and any(_position(true, one) <= 2 * tolerance for one in meant):
                yield phrase("Check the signs and the order of the coordinates.")
                return


def _position(true: Place, actual: Place) -> Decimal:
    squares = sum(((a - b) ** 2 for a, b in zip(actual, true, strict=True)), Decimal(0))
    return trimmed((2 * squares.sqrt()).quantize(_FINEST, ROUND_CEILING))
