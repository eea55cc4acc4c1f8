"""The plan editor: a part's plan, typed in from its drawing."""

from collections import deque
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from textual.app import ComposeResult
from textual.binding import Binding
from textual.widgets import Input, OptionList

from daq.errors import DaqError
from daq.language import _
from daq.plans.drafting.answers import missing_key, typed_line
from daq.plans.drafting.draft import PlanDraft
from daq.plans.drafting.units import UnitInDoubt
from daq.plans.plan_file import PARTS_FOLDER, read_plan_file
from daq.plans.preparation import Request
from daq.reports.draft_report import line_table, title_block
from daq.reports.lines import Style, paragraph, table_cut_to
from daq.tui.plan_view import Remark, understood
from daq.tui.screens.dialogs import Question
from daq.tui.screens.inspection_set_up import InspectionSetUp
from daq.tui.screens.menu import Item, Menu, TableMenu
from daq.tui.screens.page import Key
from daq.tui.screens.plan_dialogs import line_form, save_form, sheet_form, title_block_form
from daq.tui.widgets.line_field import LineField
from daq.tui.widgets.lines import Lines
from daq.tui.workplace import Workplace
from daq.workflows.plan_editing import PlanEditing

# The name gives way first, then the instrument and the callout. Limits are never cut.
_NARROWEST = {1: 10, 4: 13, 2: 22}


class PlanEditor(TableMenu):
    # Enter is the field's here, and no longer the list's.
    BINDINGS = [
        Binding("enter", "enter", priority=True),
        ("f2", "save"),
        ("f3", "title_block"),
        ("f4", "sheet"),
        ("f5", "move(-1)"),
        ("f6", "move(1)"),
        ("f7", "undo"),
        ("f8", "remove"),
        ("f9", "enter(True)"),
        ("escape", "leave"),
    ]

    def __init__(self, workplace: Workplace, source: Path | None = None) -> None:
        super().__init__(workplace)
        folder = workplace.settings.path("labs") / PARTS_FOLDER
        self._editing = PlanEditing(workplace.context, folder, source)
        # Pasted lines wait here while the one before them is being settled.
        self._waiting: deque[str] = deque()
        # It is shown for as long as the field holds this text.
        self._refusal: tuple[str, list[Remark]] | None = None

    @property
    def draft(self) -> PlanDraft:
        return self._editing.draft

    def heading(self) -> tuple[object, object]:
        title = self.draft.title or self._editing.proposed_name or _("New plan")
        return title, title_block(self.draft)

    def keys(self) -> Sequence[Key]:
        return [
            ("F2", _("save")),
            ("F3", _("drawing")),
            ("F4", _("sheet")),
            ("F5 F6", _("move")),
            ("F7", _("undo")),
            ("F8", _("remove")),
            ("Esc", _("back")),
        ]

    def body(self) -> ComposeResult:
        yield from (LineField(compact=True, id="search"), Lines(id="columns"))
        yield from Menu.body(self)

    def items(self) -> Sequence[Item]:
        shown = line_table(self.draft)
        cut = table_cut_to(self.table_width, shown.header, shown.rows, shown.align, _NARROWEST)
        rows = self.under_header(cut)
        return [Item(row, partial(self._change, index)) for index, row in enumerate(rows)]

    def on_screen_resume(self) -> None:
        self._show()

    def on_input_changed(self, event: Input.Changed) -> None:  # type: ignore[override]
        event.prevent_default()
        if event.value.strip() == self.typed:
            self._explain()

    def on_option_list_option_highlighted(self, event: OptionList.OptionHighlighted) -> None:
        event.prevent_default()
        self._explain()

    def on_line_field_pasted(self, event: LineField.Pasted) -> None:
        self._waiting.extend(event.lines)
        self._take_waiting()

    def action_enter(self, as_check: bool = False) -> None:
        # After the keys that are still on their way to the field.
        self.query_one(Input).call_later(self._entered, as_check)

    def action_title_block(self) -> None:
        self.app.push_screen(title_block_form(self._editing))

    def action_sheet(self) -> None:
        self.app.push_screen(sheet_form(self._editing))

    def action_move(self, by: int) -> None:
        index = self._highlighted
        if index is not None and 0 <= index + by < len(self.draft.lines):
            upper = min(index, index + by)
            self._try(lambda: self._editing.take(self.draft.swapped(upper)), index + by)

    def action_remove(self) -> None:
        if (index := self._highlighted) is not None:
            self._try(lambda: self._editing.take(self.draft.without(index)), index)

    def action_undo(self) -> None:
        self._try(self._editing.undo, self._highlighted)

    def action_save(self) -> None:
        saved: list[Path] = []

        def go_on(_answer: None) -> None:
            for path in saved:
                request = Request(read_plan_file(path))
                self.app.switch_screen(InspectionSetUp(self.workplace, request))

        # What is typed and not yet added belongs to the plan too.
        self._take_waiting()
        if not self.typed:
            self.app.push_screen(save_form(self._editing, saved.append), go_on)

    def action_leave(self) -> None:
        def leave(answer: int | None) -> None:
            if answer == 1:
                self._editing.discard()
                self.app.pop_screen()

        if self._editing.is_unsaved or self.typed or self._waiting:
            answers = [_("Go on with it"), _("Leave without saving")]
            self.app.push_screen(Question(_("This plan is not saved."), answers), leave)
        else:
            leave(1)

    @property
    def _highlighted(self) -> int | None:
        return self.query_one(OptionList).highlighted

    async def _entered(self, as_check: bool) -> None:
        if not self.is_active:
            return
        if self.typed or self._waiting:
            self._take_waiting(as_check)
        elif not as_check:
            await self.action_in_list("select")

    def _take_waiting(self, as_check: bool = False) -> None:
        """Adds the typed line and then the pasted ones, until one needs the user."""
        field = self.query_one(Input)
        while self.typed or self._waiting:
            field.value = self.typed or self._waiting.popleft()
            field.cursor_position = len(field.value)
            if not self._add_typed(as_check):
                return
            as_check = False

    def _add_typed(self, as_check: bool) -> bool:
        before = self.draft

        def is_added() -> bool:
            if added := self.draft is not before:
                self.query_one(Input).clear()
                self._show()
            return added

        def go_on(_answer: None) -> None:
            if is_added():
                self._take_waiting()

        def set_unit(answer: int | None) -> None:
            if answer is not None:
                unit = {"unit": ("in", "mm")[answer]}
                if self._try(lambda: self._editing.take(before.with_heading(unit, before.general))):
                    self._take_waiting(as_check)

        try:
            given = typed_line(self.typed, before, as_check=as_check)
            if missing_key(given, before):
                form = line_form(self._editing, given)
                self.app.push_screen(form, go_on)
            else:
                self._editing.take(before.added(given))
        except UnitInDoubt as doubt:
            self.app.push_screen(
                Question(str(doubt.text), [_("inches"), _("millimetres")]), set_unit
            )
        except DaqError as error:
            self._refuse(error, _("If it is to be checked by eye, or by GO and NOT GO, press F9."))
        return is_added()

    def _change(self, index: int) -> None:
        self.app.push_screen(line_form(self._editing, self.draft.lines[index].given, index))

    def _try(self, change: Callable[[], object], place: int | None = None) -> bool:
        try:
            change()
        except DaqError as error:
            self._refuse(error)
            return False
        self._show(place)
        return True

    def _refuse(self, error: DaqError, advice: str = "") -> None:
        remarks: list[Remark] = [(error.reason, Style.BAD), *[(advice, Style.FAINT)] * bool(advice)]
        self._refusal = self.typed, remarks
        self._explain()

    def _show(self, place: int | None = None) -> None:
        """Lists the lines. The mark stays where it was, or goes to the last of new lines."""
        last = len(self.draft.lines) - 1
        if place is None and len(self._items) == last + 1:
            place = self._highlighted
        self.list_items()
        self.query_one(OptionList).highlighted = (
            None if last < 0 else last if place is None else min(place, last)
        )
        self.query_one(Input).placeholder = _(
            "The callout of balloon {balloon}", balloon=self.draft.next_balloon
        )
        self._refusal = None
        self.show_heading()
        self._explain()

    def _explain(self) -> None:
        """Says what is wrong, or how the typed line or the marked one is understood."""
        if self._refusal and self._refusal[0] != self.typed:
            self._refusal = None
        refusal = self._refusal[1] if self._refusal else []
        remarks = refusal or understood(self.draft, self.typed, self._highlighted)
        if self._waiting:
            waiting = _("Pasted lines still to add: {count}.", count=len(self._waiting))
            remarks = [*remarks, (waiting, Style.DOUBT)]
        self.query_one("#about", Lines).show(
            lambda width: [row for text, style in remarks for row in paragraph(text, width, style)]
        )
