"""Live gauges for the engine's tests, and a hand that moves them."""

import time

from daq.bench.readings import GaugeEvent
from daq.bench.signals import Press, Sample
from daq.language import Text
from tests.support import from_gauge

# Through the least, 12 µm under, and then a wobble of 5 µm while the gauge is tilted.
ROCKING = "0.090 0.050 0.010 -0.008 -0.012 -0.008 0.010 0.034 0.031 0.029 0.031 0.034 0.036"
CANCEL = GaugeEvent("cancel", Text("Cancelled."))
GAUGES = {
    "micrometer": "digital-micrometer-25",
    "caliper": "digital-caliper-150",
    "bore": "digital-bore-gauge-50",
    "dial": "digital-indicator-12",
}
PIN = "name: d, spec: 10 h9, instrument: my-micrometer"
LENGTH = "name: length, spec: 40±0.2, instrument: my-caliper"
RUNOUT = "tolerance: 0.03, diameter: 30, instrument: my-dial"
HOLE = (
    "name: h, kind: comparison, spec: 45 H9, instrument: my-bore, "
    "steps: [{{do: measure, hold: {hold}}}]"
)


class Hand:
    """Someone who inspects with live gauges. A tenth of a second passes between samples."""

    def __init__(self, engine):
        self.engine, self._at = engine, time.monotonic() + 1000
        self.gauge, self.others = engine.gauges()

    def show(self, values, times=1):
        for value in values.split() * times:
            self._at += 0.1
            self.engine.hear(self.engine.view().connection, Sample(from_gauge(value), self._at))

    def press(self, value, gauge=None):
        self.engine.hear(gauge or self.gauge, Press(from_gauge(value)))

    @property
    def remark(self):
        return str(self.engine.view().remark.text)

    @property
    def values(self):
        return [one.evaluation.results[0].values[0] for one in self.engine.batch.parts]
