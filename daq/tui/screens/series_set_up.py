"""The form before measuring part after part."""

from collections.abc import Iterator

from daq.errors import DaqError, InputError
from daq.language import _, local
from daq.plans.instrument_choice import instruments_for
from daq.plans.plan import Plan
from daq.plans.series import series_plan
from daq.standards.designations import for_feature, parse_tolerances
from daq.standards.zones import Feature, Tolerance
from daq.tui.screens.set_up import SetUp, UnfitInstrument
from daq.tui.widgets.fields import Field, Option, Picker, text_field
from daq.tui.widgets.instrument_picker import InstrumentPicker
from daq.tui.workplace import Workplace

_PRACTICE_SPEC = "20 h8"


class SeriesSetUp(SetUp):
    def __init__(
        self, workplace: Workplace, spec: str = "", tolerance: Tolerance | None = None
    ) -> None:
        """A calculated `tolerance` holds for as long as its name is left in the field."""
        super().__init__(workplace)
        self._calculated = tolerance
        self._offered = spec = local(tolerance.spec) if tolerance else spec
        self._spec = text_field(
            _("Size"),
            spec or ("" if workplace.cover.variant is None else _PRACTICE_SPEC),
            _("As on the drawing: 25h7, 10±0.2, 10 +0.5/-0.4, M12-6g, 30°±10′."),
        )
        features = [
            Option(Feature.OTHER, _("as the designation says")),
            Option(Feature.SHAFT, _("a shaft, or another outer size")),
            Option(Feature.HOLE, _("a hole, or another inner size")),
        ]
        self._feature = Field(
            _("It is"),
            Picker(features, Feature.OTHER),
            _("This decides whether a bad part can be reworked or is scrap."),
        )
        self._picker = InstrumentPicker()
        self._instrument = Field(
            _("Instrument"), self._picker, _("←→ goes through the instruments whose range fits.")
        )

    def heading(self) -> tuple[object, object]:
        return _("Measure parts"), ""

    def fields(self) -> Iterator[Field]:
        yield from (self._spec, self._feature, self._instrument)

    def plan(self) -> Plan:
        context = self.context()
        if not self._spec.value:
            raise InputError("Give the size and its tolerance.")
        if self._calculated and self._spec.value == self._offered:
            tolerances = [self._calculated]
        else:
            tolerances = parse_tolerances(self._spec.value, exact_js=context.exact_js)
        criterion = context.criterion(for_feature(tolerances, Feature(self._feature.value)))
        size = criterion.tolerance.working_zone.greatest
        able = instruments_for(context.catalogue, criterion, simulated=self.simulated)
        options = [self.instrument_option(one, criterion, one.error_limit_at(size)) for one in able]
        if not self.simulated:
            options.append(Option("", _("none: the zone alone decides (typed)")))
        if not options:
            raise InputError("No instrument in the catalogue has a range that covers this size.")
        if not self._picker.suggest(options, options[0].value):
            raise UnfitInstrument(self._instrument)
        instrument = context.catalogue.instruments.get(self._picker.value)
        connection = instrument.connection if instrument and instrument.port else None
        return series_plan(context, criterion, instrument=instrument, connection=connection)

    def culprit(self, error: DaqError) -> Field | None:
        return self._spec
