"""The form before a run: who measures, on which bench, and what."""

import asyncio
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial

from msgspec import structs
from textual import on
from textual.app import ComposeResult
from textual.binding import Binding

from daq.archive.protocol import Cover
from daq.bench.instruments import Display, Instrument
from daq.bench.readings import looks_like_reading
from daq.conformity.judgement import suitability
from daq.conformity.temperature import parse_temperatures
from daq.conformity.verdicts import Criterion
from daq.errors import DaqError, InputError
from daq.language import _, local, phrase
from daq.plans.entry import Context
from daq.plans.no_pass_warning import no_pass_warning
from daq.plans.plan import Plan
from daq.quantities.numbers import parse_whole
from daq.reports.lines import Line, Span, Style, fields, heading, paragraph
from daq.reports.results.limits_blocks import limits_in_brief
from daq.tui.screens.dialogs import Question
from daq.tui.screens.page import Key, Page
from daq.tui.screens.run_start import started
from daq.tui.widgets.field_set import FieldSet
from daq.tui.widgets.fields import Field, Option, Picker, text_field
from daq.tui.widgets.lines import Lines
from daq.tui.workplace import Workplace


class UnfitInstrument(InputError):
    """The instrument that the user picked cannot measure what the form now asks for."""

    def __init__(self, field: Field) -> None:
        super().__init__(phrase("The chosen instrument cannot be used here. Choose another."))
        self.field = field


class SetUp(Page):
    AUTO_FOCUS = "Input"
    # With priority, so that whatever is typed next goes to the run and not to this form.
    BINDINGS = [Binding("enter", "start", priority=True)]
    # It starts with no operator's name only once that is confirmed.
    wants_name = False

    def __init__(self, workplace: Workplace, cover: Cover | None = None) -> None:
        super().__init__(workplace)
        self._given = cover = cover or workplace.cover
        self._remember(workplace.cover)
        benches = [Option("", _("real instruments")), Option("simulator", _("the simulator"))]
        self._operator = text_field(_("Operator"), cover.operator)
        self._group = text_field(_("Group"), cover.group)
        self._part = text_field(_("Part"), cover.part, _("Its name or number, if it has one."))
        self._bench = Field(
            _("Measure with"), Picker(benches, "" if cover.variant is None else "simulator")
        )
        self._variant = text_field(
            _("Variant"),
            str(1 if cover.variant is None else cover.variant),
            _("The same number always gives the same part. Some parts are bad."),
        )
        self._understood = Lines()
        given = workplace.context.temperatures
        self._temperatures = text_field(
            _("Temperatures, °C"),
            local(f"{given.part_c} {given.gauge_c}") if given else "",
            _("The part's and the gauge's temperatures, such as 26 21, to correct sizes to 20 °C."),
        )
        self._expansions = text_field(
            _("Expansion, µm/(m·K)"),
            local(f"{given.part_expansion} {given.gauge_expansion}") if given else "",
            _("For the part, then for the gauge. The default is 11.5, as for steel."),
        )

    @property
    def simulated(self) -> bool:
        return bool(self._bench.value)

    def variant(self) -> int | None:
        try:
            return parse_whole(self._variant.value, least=0) if self.simulated else None
        except InputError as error:
            raise InputError("Variant: {reason}", reason=error.text) from None

    def context(self) -> Context:
        context = self.workplace.context
        if self.simulated or not self._temperatures.value:
            return replace(context, temperatures=None)
        part, _space, gauge = self._temperatures.value.partition(" ")
        of_part, _space, of_gauge = self._expansions.value.partition(" ")
        error = str(context.temperatures.thermometer_error_k) if context.temperatures else None
        return replace(
            context, temperatures=parse_temperatures(part, gauge, of_part, of_gauge, error)
        )

    def first_fields(self) -> Iterator[Field]:
        """The rows above the operator's name."""
        yield from ()

    def fields(self) -> Iterator[Field | Lines]:
        """The rows that say what is measured."""
        raise NotImplementedError

    def plan(self) -> Plan:
        """Makes the plan from the form as it stands, and updates the instruments on offer."""
        raise NotImplementedError

    def culprit(self, error: DaqError) -> Field | None:
        """The field to go to when this error stops the start."""
        return self._form.culprit(error)

    def begin(self, plan: Plan, cover: Cover) -> Page:
        return started(self.workplace, plan, cover)

    def add_field(self, field: Field) -> None:
        self._form.mount(field, before=self._temperatures)

    def keys(self) -> Sequence[Key]:
        return [("Enter", _("start")), ("↑↓", _("field")), ("←→", _("choose")), ("Esc", _("back"))]

    def introduction(self, width: int) -> list[Line]:
        return []

    def body(self) -> ComposeResult:
        self._form = FieldSet(
            Lines(self.introduction, id="introduction"),
            *self.first_fields(),
            *(self._operator, self._group, self._part, self._bench, self._variant),
            *self.fields(),
            *(self._temperatures, self._expansions, self._understood),
            footer_id="about",
        )
        yield from (self._form, self._form.footer)

    def on_mount(self) -> None:
        self.review()

    @on(FieldSet.Changed)
    def review(self) -> tuple[Plan, Cover] | None:
        """Gives the plan and the cover, or else shows what is wrong with the form."""
        try:
            return self._filled()
        except DaqError as error:
            self._form.show_problem(error)
            return None

    async def action_start(self) -> None:
        if not self.is_active:
            return
        typed = asyncio.Event()
        if self.focused and self.focused.call_later(typed.set):
            await typed.wait()
        self._start(needs_name=self.wants_name)

    def instrument_option(
        self, instrument: Instrument, criterion: Criterion | None, error_limit: Decimal | None
    ) -> Option:
        """Names an instrument and, where there are limits, says if it is accurate enough."""
        if self.simulated:
            digital = instrument.display is Display.DIGITAL
            way = _("live") if digital else _("you read its scale")
        else:
            way = instrument.port or _("typed")
        label = f"{instrument.title}, {instrument.range_text} ({way})"
        if criterion is None or error_limit is None:
            return Option(instrument.id, label)
        style = Style.FAINT if criterion.suits(error_limit) else Style.DOUBT
        return Option(instrument.id, label, Span(str(suitability(criterion, error_limit)), style))

    def _start(self, *, needs_name: bool) -> None:
        try:
            plan, cover = self._filled()
            if needs_name and not cover.operator:
                self._ask_about_name()
                return
            self.app.push_screen(self.begin(plan, cover))
            self._remember(cover)
        except DaqError as error:
            self._form.show_problem(error)
            field = error.field if isinstance(error, UnfitInstrument) else self.culprit(error)
            if field:
                field.control.focus()

    def _ask_about_name(self) -> None:
        def answered(answer: int | None) -> None:
            if answer:
                self._start(needs_name=False)
            else:
                self._operator.control.focus()

        question = _("No name is given, so nobody will know whose work this is.")
        answers = [_("Go back and give the name"), _("Start with no name")]
        self.app.push_screen(Question(question, answers), answered)

    def _remember(self, cover: Cover) -> None:
        """Keeps who measures, and on which bench, for the next form. Its part is another one."""
        self.workplace.cover = structs.replace(cover, part="", repeats=None, batch="")

    def _filled(self) -> tuple[Plan, Cover]:
        """Reads the form, and shows only the fields that apply."""
        self._variant.display = self.simulated
        self._understood.show(lambda width: [])
        self._form.warning = ""
        try:
            plan, cover = self.plan(), self._filled_cover()
            if not plan.teaches:
                self._understood.show(partial(_limits_lines, plan))
            self._form.warning = str(no_pass_warning(plan) or "")
            self._temperatures.display = not self.simulated and plan.takes_temperature
        finally:
            self._expansions.display = self._temperatures.display and bool(self._temperatures.value)
        self._form.show_problem(None)
        return plan, cover

    def _filled_cover(self) -> Cover:
        if looks_like_reading(name := self._operator.value):
            raise InputError(
                "Not taken: {value}. The run has not started, and this field is for a name.",
                value=name,
            )
        return structs.replace(
            self._given,
            operator=self._operator.value,
            group=self._group.value,
            part=self._part.value,
            variant=self.variant(),
        )


def _limits_lines(plan: Plan, width: int) -> list[Line]:
    """Shows how each callout was understood, so that a slip is seen before any measuring."""
    titles = plan.distinct_titles()
    limited = [
        (titles[one.name], one.limits.tolerance) for one in plan.characteristics if one.has_limits
    ]
    notes = dict.fromkeys(note for _title, tolerance in limited for note in tolerance.notes)
    notes |= dict.fromkeys(filter(None, (one.method_caution for one in plan.characteristics)))
    lines = fields([(title, limits_in_brief(tolerance)) for title, tolerance in limited], width)
    lines += [line for note in notes for line in paragraph(note, width, Style.DOUBT)]
    return [*heading(_("Limits"), width), *lines] if limited else []
