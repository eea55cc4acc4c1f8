"""Parts from a table: how it is understood, the fields that change that, and saving."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from msgspec.structs import replace
from textual import on
from textual.app import ComposeResult
from textual.containers import VerticalScroll
from textual.message import Message
from textual.widgets import Input

from daq.archive.protocol import Cover
from daq.archive.store import Archive
from daq.errors import DaqError
from daq.files.table_file import read_table
from daq.language import _
from daq.plans.plan import Plan
from daq.reports.document import Block, Paragraph
from daq.reports.lines import Style
from daq.reports.part_verdicts import batch_tally
from daq.reports.results.result_blocks import in_a_row
from daq.reports.terminal import block_lines
from daq.reports.user_files.parts_preview import cautions, preview_blocks
from daq.tui.notices import refusal
from daq.tui.screens.input_dialog import typed_path
from daq.tui.screens.page import Key
from daq.tui.screens.scrolling_page import ScrollingPage
from daq.tui.widgets.field_set import FieldSet
from daq.tui.widgets.fields import Picker, text_field
from daq.tui.widgets.lines import Lines
from daq.tui.widgets.table_fields import hints_from, table_fields
from daq.tui.workplace import Workplace
from daq.workflows.batch_log import batch_name_on_screen
from daq.workflows.batches import Batch, gather
from daq.workflows.tables.parts_file import Preview, preview_of, read_parts
from daq.workflows.tables.plan_columns import column_names
from daq.workflows.tables.saving_parts import save_parts

_MOST_PARTS_LISTED = 500


@dataclass
class Worked(Message):
    outcome: Preview | Batch | DaqError
    # The fields as they were when the work began.
    texts: list[str]


class PartsTableScreen(ScrollingPage):
    """Previews a table of parts, and saves it as a batch.

    What is saved is only ever what is on the screen: any edit takes the preview away.
    """

    AUTO_FOCUS = "Input"
    BINDINGS = [
        ("enter", "read"),
        ("f2", "save"),
        ("escape", "leave"),
    ]

    def __init__(self, workplace: Workplace, plan: Plan, cover: Cover) -> None:
        super().__init__(workplace)
        self._plan, self._batch_cover = plan, cover
        self._file = text_field(_("File"), "", _("CSV, text or a workbook."))
        self._options = table_fields()
        self._preview: Preview | None = None
        self._cautions: list[Block] = []
        self._working = self._saved = False

    def heading(self) -> tuple[object, object]:
        return _("Parts from a table"), self._plan.title

    def keys(self) -> Sequence[Key]:
        if self._saved:
            return [("Esc", _("back"))]
        first = ("F2", _("save")) if self._preview else ("Enter", _("show"))
        moving = [("↑↓", _("field")), ("←→", _("choose")), ("PgUp PgDn", _("scroll"))]
        return [first, ("Esc", _("back")), *moving]

    def body(self) -> ComposeResult:
        self._form = FieldSet(self._file, *self._options)
        yield from (self._form, self._form.footer)
        with VerticalScroll(id="answer", can_focus=False):
            yield Lines(id="understood")

    def on_mount(self) -> None:
        self._forget_preview()

    @on(Input.Changed)
    def _forget_preview(self) -> None:
        self._preview = None
        about = _(
            "The table needs a column or a row for each of these: {names}. Enter shows how it is "
            "understood, and saves nothing.",
            names=", ".join(column_names(self._plan)),
        )
        self._show([Paragraph(about, Style.FAINT)])

    @on(Input.Submitted)
    @on(Picker.Changed)
    def action_read(self) -> None:
        if self._saved:
            self.action_leave()
        elif self._file.value:
            path, *texts = self._texts()

            def read() -> Preview:
                table = read_table(typed_path(path), hints_from(self._options, texts))
                return preview_of(read_parts(table, self._plan))

            self._start(read)

    def action_save(self) -> None:
        if (preview := self._preview) is None:
            self.action_read()
            return
        if preview.read.table.doubts:
            unsettled = _("Nothing is saved until each “?” is resolved.")
            self._show([refusal(unsettled), *self._described(preview)])
            self.app.bell()
            return

        def save() -> Batch:
            with Archive(self.workplace.archive.path) as archive:
                parts = preview.read.settled_parts()
                batch = self._batch_cover.batch or batch_name_on_screen(self._plan)
                cover = replace(self._batch_cover, batch=batch)
                return gather(save_parts(archive, self._plan, cover, parts))

        self._start(save)

    def action_leave(self) -> None:
        if self.is_active and not self._working:
            self.app.pop_screen()

    def on_worked(self, message: Worked) -> None:
        outcome, self._working = message.outcome, False
        if isinstance(outcome, Batch):
            self._saved, self._form.display, self._form.footer.display = True, False, False
            self.set_focus(None)
            saved = _("Saved as the batch {name}.", name=outcome.parts[0].summary.cover.batch)
            self._show([in_a_row(batch_tally(outcome)), *self._cautions, Paragraph(saved)])
        elif isinstance(outcome, DaqError) and message.texts == self._texts():
            self._show([refusal(self._form.describe(outcome))])
        elif isinstance(outcome, Preview) and message.texts == self._texts():
            self._preview = outcome
            verdicts = (one.verdict for one in outcome.evaluations)
            self._cautions = cautions(outcome.read.parts, verdicts)
            self._show(self._described(outcome))
        else:
            self.action_read()

    def _start(self, work: Callable[[], Preview | Batch]) -> None:
        if self._working:
            return
        texts, self._working, self._preview = self._texts(), True, None

        def carry_out() -> None:
            try:
                self.post_message(Worked(work(), texts))
            except DaqError as error:
                self.post_message(Worked(error, texts))

        self._show([Paragraph(_("Working…"), Style.DOUBT)])
        self.run_worker(carry_out, thread=True)

    def _texts(self) -> list[str]:
        return [field.value for field in (self._file, *self._options)]

    def _described(self, preview: Preview) -> list[Block]:
        return preview_blocks(preview, self._form.worded, _MOST_PARTS_LISTED)

    def _show(self, blocks: Sequence[Block]) -> None:
        self.query_one("#understood", Lines).show(lambda width: block_lines(blocks, width))
        self.query_one("#answer", VerticalScroll).scroll_home(animate=False)
        self.show_keys()
