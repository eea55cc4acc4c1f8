"""The simulated bench: a hand that brings the part to each instrument, step by step."""

from decimal import Decimal
from typing import Self

from daq.bench.capture import Hold
from daq.bench.instruments import Connection, Display, Instrument
from daq.bench.readings import Reading, Source
from daq.errors import InputError
from daq.plans.characteristic import Characteristic
from daq.plans.plan import Plan
from daq.plans.steps import Action, Step
from daq.practice.simulated_part import SimulatedPart
from daq.quantities.angles import DEGREE
from daq.quantities.units import Unit
from simulator.families import FAMILIES
from simulator.gauge import VirtualGauge
from simulator.protocol_sim import plug_in, unplug
from simulator.sensor import Sensor

# In steps of the display: closing on a part, rocking through the turning point, a zero not yet set.
_APPROACH = (40, 18, 7, 3)
_ROCKING = (14, 10, 6, 3, 1, 0, 1, 3, 6, 10)
_UNSET_ZERO = 37
_PRELOAD_MM = 0.5
_PLACES_WRITTEN = {Unit.MM: 3, Unit.INCH: 4, Unit.UM: 2}


class PracticeBench:
    """Simulated instruments. Digital ones speak their wire format, and the rest show a scale."""

    def __init__(self, plan: Plan, variant: int, pace_s: float) -> None:
        self.part = SimulatedPart(plan, variant)
        self._plan = plan
        self.variant = variant
        self._zeroed: set[str] = set()
        self._gauges: dict[str, tuple[VirtualGauge, Connection]] = {}
        _require_instruments(plan)
        named = (one.instrument for one in plan.characteristics)
        instruments = {one.id: one for one in named if one}
        for instrument in instruments.values():
            if instrument.display is Display.DIGITAL:
                driver = _driver(instrument)
                gauge = VirtualGauge(driver, every_s=pace_s if FAMILIES[driver].streams else None)
                connection = Connection(
                    driver=driver, port=plug_in(gauge), unit="mm", interval=pace_s, settle=0
                )
                self._gauges[instrument.id] = (gauge, connection)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        while self._gauges:
            unplug(self._gauges.popitem()[1][1].port or "")

    def connection(self, characteristic: Characteristic) -> Connection | None:
        """The connection to the simulated gauge; None for an instrument that is read by eye."""
        plugged = characteristic.instrument and self._gauges.get(characteristic.instrument.id)
        return plugged[1] if plugged else None

    def change_part(self, variant: int) -> None:
        """Puts another part on the bench. The instruments keep their zeros."""
        self.part, self.variant = SimulatedPart(self._plan, variant), variant

    def press_zero(self, step: Step) -> None:
        self._zeroed.add(step.characteristic)
        self.present(step)

    def shown(self, step: Step, part_number: int = 0) -> list[Decimal]:
        """What the instrument shows at this step: one value, or those of a turn."""
        characteristic = self._plan.characteristic_of(step)
        if (instrument := characteristic.instrument) is None:
            truth = self.part.truth(characteristic, part_number)
            return [_as_written(one, characteristic.unit) for one in truth.points[step.point]]
        if step.action is Action.ZERO:
            unset = characteristic.setting is not None and step.characteristic not in self._zeroed
            return [
                (round((step.expected or 0) / instrument.resolution) + _UNSET_ZERO * unset)
                * instrument.resolution
            ]
        seed = f"{self.variant}/{instrument.id}"
        truth = self.part.truth(characteristic, part_number)
        if truth.heights:
            error = instrument.error_limit_at(instrument.range[1])
            each = error / 2 if instrument.bounds_difference else error
            sensor = Sensor(instrument.resolution, each, seed)
            preload = min(_PRELOAD_MM, float(instrument.range[1]) / 2)
            heights = enumerate(truth.points[step.point])
            return [sensor.show(preload + height, f"{step.id}/{at}") for at, height in heights]
        [size] = truth.points[step.point]
        sensor = Sensor(instrument.resolution, instrument.error_limit_at(abs(Decimal(size))), seed)
        return [sensor.show(size - float(characteristic.offset), f"{step.id}/{part_number}")]

    def read_by_eye(self, step: Step, part_number: int = 0) -> list[Reading]:
        """Reads an instrument with no display, as a faultless student would."""
        shown, unit = self.shown(step, part_number), self._plan.characteristic_of(step).unit
        values = [min(shown), max(shown)] if step.action is Action.SWEEP else shown
        return [
            Reading(value, unit.held, Source.SIMULATED, str(unit.held.figure(value)))
            for value in values
        ]

    def present(self, step: Step, part_number: int = 0) -> None:
        """Set a digital instrument moving as a hand would at this step."""
        instrument = self._plan.characteristic_of(step).instrument
        if not instrument or instrument.id not in self._gauges or not step.action.reads_gauge:
            return
        values = self.shown(step, part_number)
        first: list[Decimal] = []
        digit = instrument.resolution * (-1 if step.hold is Hold.GREATEST else 1)
        if step.action is Action.MEASURE and step.hold is Hold.STEADY:
            first = [values[0] + steps * digit for steps in _APPROACH]
        elif step.action is Action.MEASURE:
            values = [values[0] + steps * digit for steps in _ROCKING]
        gauge, _connection = self._gauges[instrument.id]
        gauge.show(_on_display(instrument, values), first=_on_display(instrument, first))


def _as_written(value: float, unit: Unit) -> Decimal:
    """A true value, as it would be read from an instrument that is not in the catalogue."""
    size = unit.size_mm if unit.is_length else 1
    return round(Decimal(value) / size, _PLACES_WRITTEN.get(unit, 0)) * size


def _driver(instrument: Instrument) -> str:
    if instrument.unit is Unit.ARCSEC:
        return "pro3600"
    named = instrument.connection.driver if instrument.connection else ""
    can_be_asked = named in FAMILIES and not (FAMILIES[named].streams or FAMILIES[named].pushes)
    return named if can_be_asked else "mitutoyo-mux"


def _on_display(instrument: Instrument, values: list[Decimal]) -> list[Decimal]:
    if instrument.unit is Unit.ARCSEC:
        return [value / DEGREE for value in values]
    return [-value if instrument.reversed else value for value in values]


def _require_instruments(plan: Plan) -> None:
    lacking = [one for one in plan.characteristics if one.needs_instrument and not one.instrument]
    if lacking:
        raise InputError(
            "The simulator needs an instrument for: {names}. In the plan, give each the key "
            "'instrument', as in 'instrument: caliper'. `daq instruments list` shows them all.",
            names=", ".join(one.name for one in lacking),
        )
