"""The live gauges of a jig, at the steps that one press takes together."""

from dataclasses import dataclass

from daq.bench.instruments import Connection
from daq.bench.readings import Reading
from daq.plans.steps import Step
from daq.runs.run import Run
from daq.workflows.watch import Watch


@dataclass(frozen=True, slots=True, eq=False)
class JigGauge:
    step: Step
    connection: Connection
    watch: Watch

    @property
    def steady_reading(self) -> Reading | None:
        ready = self.watch.capture.ready
        return ready.reading if ready else None


JigReadings = dict[JigGauge, Reading]


def awaited(jig: list[JigGauge], run: Run, current: Step) -> list[JigGauge]:
    """Those with no reading yet. Someone who has come back to the jig reads them all again."""
    return jig if run.is_done(current) else [one for one in jig if not run.is_done(one.step)]


def steady_readings(gauges: list[JigGauge], moment: float) -> JigReadings:
    """Gives a reading of each gauge that can be asked, if all are steady as of that moment."""
    asked = {one: one.steady_reading for one in gauges if not one.watch.silent}
    steady = {
        one: reading for one, reading in asked.items() if reading and one.watch.is_fresh_at(moment)
    }
    return steady if len(steady) == len(asked) else {}
