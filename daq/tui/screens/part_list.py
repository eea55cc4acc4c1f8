"""What parts can be inspected by: a new plan, the user's plans, and the examples."""

from collections.abc import Sequence
from datetime import datetime
from functools import partial
from pathlib import Path

from textual.widgets import OptionList

from daq.errors import DaqError
from daq.language import _
from daq.plans.plan_file import PARTS_FOLDER, example_parts, own_plans
from daq.plans.preparation import Request
from daq.reports.lines import Style
from daq.tui.screens.inspection_set_up import InspectionSetUp
from daq.tui.screens.lab_list import LabList
from daq.tui.screens.menu import Item
from daq.tui.screens.page import Key, Page
from daq.tui.screens.plan_editor import PlanEditor
from daq.workflows.plan_editing import unsaved_plans


class PartList(LabList):
    BINDINGS = [("f3", "edit")]
    # Each item's file; the first item has none.
    _paths: Sequence[Path | None] = ()

    def heading(self) -> tuple[object, object]:
        return _("Inspect by a plan"), ""

    def keys(self) -> Sequence[Key]:
        return [*super().keys(), ("F3", _("change the plan"))]

    def items(self) -> Sequence[Item]:
        folder = self.workplace.settings.path("labs") / PARTS_FOLDER
        unsaved, own, examples = unsaved_plans(folder), own_plans(folder), example_parts().values()
        self._paths = [None, *unsaved, *own, *examples]
        about = _("Type the callouts as the drawing gives them, or read them from a sheet.")
        return [
            self.page_item(_("New plan…"), PlanEditor, about),
            *map(self._unsaved_item, unsaved),
            *(self._item(path, path.name) for path in own),
            *(self._item(path, _("example")) for path in examples),
        ]

    def set_up(self, request: Request) -> Page:
        return InspectionSetUp(self.workplace, request)

    def action_edit(self) -> None:
        path = self._paths[self.query_one(OptionList).highlighted or 0]
        try:
            if self.is_active:
                self.app.push_screen(PlanEditor(self.workplace, path))
        except DaqError as error:
            self.say(error.text, Style.BAD)

    def _unsaved_item(self, path: Path) -> Item:
        changed = datetime.fromtimestamp(path.stat().st_mtime).astimezone()
        return self.page_item(
            _("Go on with the unsaved plan of {time}…", time=changed),
            partial(PlanEditor, source=path),
            _("The program was closed while it was being written."),
        )
