"""The form before a run by a plan: its parameters and its instruments."""

from collections.abc import Iterator
from dataclasses import replace

from daq.language import _
from daq.plans.instrument_choice import Choice, Offer
from daq.plans.plan import Plan
from daq.plans.preparation import Request, prepare
from daq.reports.lines import Line, Style, heading, paragraph
from daq.tui.screens.set_up import SetUp, UnfitInstrument
from daq.tui.widgets.fields import Field, Option, parameter_field
from daq.tui.widgets.instrument_picker import InstrumentPicker
from daq.tui.widgets.lines import Lines
from daq.tui.workplace import Workplace


class PlanSetUp(SetUp):
    def __init__(self, workplace: Workplace, request: Request) -> None:
        super().__init__(workplace)
        self._request, self._file = request, request.file
        values = request.file.values(request.parameters)
        self._parameters = [
            parameter_field(one, values[one.name]) for one in request.file.content.parameters
        ]
        self._several = len(request.file.content.characteristics) > 1
        self._pickers: dict[str, InstrumentPicker] = {}
        self._instrument_fields: dict[str, Field] = {}
        if named := {pick.rpartition("=")[2] for pick in request.instruments}:
            for choice in prepare(request, workplace.context).choices:
                if (chosen := choice.chosen.instrument.id) in named:
                    self._pickers[choice.name] = InstrumentPicker(chosen)

    @property
    def studies(self) -> bool:
        """Whether the run is in study mode, so that the form must give away no answers."""
        return False

    def heading(self) -> tuple[object, object]:
        return self._file.content.title, ""

    def introduction(self, width: int) -> list[Line]:
        aim = self._file.content.aim
        return [*paragraph(aim, width, Style.FAINT), []] if aim else []

    def fields(self) -> Iterator[Field | Lines]:
        yield from self._parameters
        if self._several:
            yield Lines(lambda width: heading(_("Instruments"), width))

    def request(self) -> Request:
        """What the form asks for, apart from the instruments."""
        values = {field.key: field.value for field in self._parameters}
        return replace(self._request, parameters=values, instruments=(), simulated=self.simulated)

    def plan(self) -> Plan:
        request, context = self.request(), self.context()
        proposed = prepare(request, context)
        self._offer(proposed.choices)
        pickers = {choice.name: self._pickers[choice.name] for choice in proposed.choices}
        picks = [f"{name}={one.picked}" for name, one in pickers.items() if one.picked]
        return (prepare(replace(request, instruments=picks), context) if picks else proposed).plan

    def _offer(self, choices: list[Choice]) -> None:
        """Shows a field for each choice of instrument. Raises if a picked one cannot serve."""
        unfit = []
        for choice in choices:
            if choice.name not in self._pickers:
                self._pickers[choice.name] = InstrumentPicker()
            picker = self._pickers[choice.name]
            if choice.name not in self._instrument_fields:
                label = choice.title if self._several else _("Instrument")
                hint = _("←→ goes through the instruments whose range fits.")
                self._instrument_fields[choice.name] = field = Field(label, picker, hint)
                self.add_field(field)
            options = list(map(self._option, choice.offers))
            if not picker.suggest(options, choice.chosen.instrument.id):
                unfit.append(self._instrument_fields[choice.name])
        for name, field in self._instrument_fields.items():
            field.display = any(choice.name == name for choice in choices)
        if unfit:
            raise UnfitInstrument(unfit[0])

    def _option(self, offer: Offer) -> Option:
        if (hardest := offer.hardest) is None or self.studies:
            return self.instrument_option(offer.instrument, None, None)
        return self.instrument_option(offer.instrument, hardest.limits, hardest.expected_error)
