"""The form before a guided gauge study."""

import re
from collections.abc import Iterator

from daq.errors import DaqError
from daq.language import _
from daq.plans.gauge_study_plan import study_plan
from daq.plans.plan import Plan
from daq.quantities.numbers import parse_whole
from daq.tui.screens.series_set_up import SeriesSetUp
from daq.tui.widgets.fields import Field, text_field
from daq.tui.workplace import Workplace


class GaugeStudySetUp(SeriesSetUp):
    def __init__(self, workplace: Workplace, spec: str = "") -> None:
        super().__init__(workplace, spec)
        self._appraisers = text_field(
            _("Appraisers"), _("A, B, C"), _("Their names, separated by commas.")
        )
        self._parts = text_field(
            _("Number of parts"),
            "10",
            _("Number the parts, and choose them to cover the range of the process."),
        )
        self._trials = text_field(_("Trials"), "3")

    def heading(self) -> tuple[object, object]:
        return _("Gauge R&R study"), ""

    def fields(self) -> Iterator[Field]:
        yield from super().fields()
        yield from (self._appraisers, self._parts, self._trials)

    def plan(self) -> Plan:
        [size] = super().plan().characteristics
        names = list(filter(None, map(str.strip, re.split("[,;]", self._appraisers.value))))
        parts, trials = parse_whole(self._parts.value), parse_whole(self._trials.value)
        return study_plan(size.limits.tolerance, size.instrument, names, parts, trials)

    def culprit(self, error: DaqError) -> Field | None:
        return None if self._spec.value else self._spec
