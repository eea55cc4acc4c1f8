"""Every calculation, worked out as it is typed. Nothing is saved."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import VerticalScroll

from daq.calculations.block_sets import BLOCK_SET
from daq.calculations.calculation import Calculation
from daq.calculations.registry import NAMES, calculation_for, calculation_named
from daq.errors import InputError
from daq.language import _, local
from daq.reports.document import Paragraph
from daq.reports.lines import Style
from daq.reports.terminal import block_lines
from daq.tui.calculator_view import Answer, answer_of, answer_to_designation
from daq.tui.screens.dialogs import Question
from daq.tui.screens.export_dialogs import document_form
from daq.tui.screens.page import Key
from daq.tui.screens.scrolling_page import ScrollingPage
from daq.tui.screens.series_set_up import SeriesSetUp
from daq.tui.widgets.field_set import FieldSet
from daq.tui.widgets.fields import Field, parameter_field, text_field
from daq.tui.widgets.lines import Lines


class Calculator(ScrollingPage):
    AUTO_FOCUS = "Input"
    BINDINGS = [
        Binding("enter", "app.focus_next", priority=True),
        ("f2", "choose"),
        ("f3", "export"),
        ("f5", "measure"),
    ]

    # With none chosen, the designation says which is meant.
    _calculation: Calculation | None = None
    _answer: Answer | None = None

    def heading(self) -> tuple[object, object]:
        return _("Calculator"), self._calculation.title if self._calculation else ""

    def keys(self) -> Sequence[Key]:
        export = [("F3", _("export"))] * (self._answer is not None)
        measure = [("F5", _("measure"))] * bool(self._answer and self._answer.sizes)
        return [
            ("F2", _("calculations")),
            *export,
            *measure,
            ("PgDn", _("scroll")),
            ("Esc", _("back")),
        ]

    def body(self) -> ComposeResult:
        self._form = FieldSet(*_designation_fields())
        yield from (self._form, self._form.footer)
        with VerticalScroll(can_focus=False, id="answer"):
            yield Lines()

    def on_mount(self) -> None:
        self._work_out()

    def on_field_set_changed(self) -> None:
        self._work_out()

    def action_choose(self) -> None:
        calculations = [None, *map(calculation_named, NAMES)]

        async def choose(index: int | None) -> None:
            if index is not None:
                await self._take_up(calculations[index])

        titles = [str(one.title) if one else _("By the designation") for one in calculations]
        self.app.push_screen(Question(_("Which calculation?"), titles), choose)

    def action_export(self) -> None:
        if self._answer:
            self.app.push_screen(document_form(self.workplace, self._answer.document))

    def action_measure(self) -> None:
        sizes = self._answer.sizes if self._answer else []

        def measure(index: int | None) -> None:
            if index is not None:
                self.app.push_screen(SeriesSetUp(self.workplace, tolerance=sizes[index].tolerance))

        if len(sizes) == 1:
            measure(0)
        elif sizes:
            names = [f"{one.title}  {one.tolerance.designation}" for one in sizes]
            self.app.push_screen(Question(_("Measure against which size?"), names), measure)

    async def _take_up(self, calculation: Calculation | None) -> None:
        """Shows a calculation's fields, with the designation typed if it fits, or an example."""
        typed = "" if self._calculation else self._form.fields[0].value
        if calculation is None:
            fields = _designation_fields()
        elif calculation_for(typed) is calculation:
            fields = self._fields_of(calculation, {calculation.parameters[0].name: typed})
        else:
            example = {name: local(text) for name, text in calculation.example.items()}
            fields = self._fields_of(calculation, example)
        await self._form.remove_children()
        await self._form.mount_all(fields)
        self._calculation = calculation
        fields[0].control.focus()
        self.show_heading()
        self._work_out()

    def _fields_of(self, calculation: Calculation, texts: Mapping[str, str]) -> list[Field]:
        sets = self.workplace.context.set_names
        return [
            parameter_field(
                replace(one, choices=sets) if one is BLOCK_SET else one,
                texts.get(one.name, local(one.default)),
                optional=not one.default,
            )
            for one in calculation.parameters
        ]

    def _work_out(self) -> None:
        texts = {field.key: field.value for field in self._form.fields}
        self._answer = None
        try:
            context = replace(self.workplace.context, temperatures=None)
            if self._calculation:
                self._answer = answer_of(context.solve(self._calculation, texts))
            elif texts["designation"]:
                self._answer = answer_to_designation(context, texts["designation"], texts["values"])
            examples = _(
                "For example: 30H7/k6, 10±0.2, M12-6g, D-8×32×38H8/e8×6D9/h9, 6-209, 8-7-6-B."
            )
            blocks = self._answer.blocks if self._answer else [Paragraph(examples, Style.FAINT)]
        except InputError as error:
            blocks = [Paragraph(self._form.describe(error), Style.BAD)]
        self.query_one("#answer Lines", Lines).show(lambda width: block_lines(blocks, width))
        self.show_keys()


def _designation_fields() -> list[Field]:
    return [
        text_field(_("Designation"), "", key="designation"),
        text_field(_("Values to check"), "", key="values"),
    ]
