"""The form before a batch."""

from collections.abc import Iterator

from msgspec.structs import replace

from daq.archive.protocol import LARGEST_BATCH, Cover
from daq.errors import InputError
from daq.language import _
from daq.plans.plan import Plan
from daq.plans.preparation import Request
from daq.quantities.numbers import parse_whole
from daq.tui.screens.inspection import InspectionScreen
from daq.tui.screens.page import Key, Page
from daq.tui.screens.parts_table import PartsTableScreen
from daq.tui.screens.plan_set_up import PlanSetUp
from daq.tui.widgets.fields import Field, Option, Picker, text_field
from daq.tui.widgets.lines import Lines
from daq.tui.workplace import Workplace
from daq.workflows.batch_log import batch_name_on_screen
from daq.workflows.inspecting import Inspecting


class InspectionSetUp(PlanSetUp):
    BINDINGS = [("f4", "from_table")]

    def __init__(
        self,
        workplace: Workplace,
        request: Request,
        count: int | None = None,
        serials: bool = False,
    ) -> None:
        super().__init__(workplace, request)
        self._part.label, self._part.hint = _("First serial number"), _("1 unless given.")
        self._batch = text_field(
            _("Batch"),
            self._given.batch,
            _("If empty, the batch is named by the time. An existing name continues that batch."),
        )
        self._count = text_field(
            _("Parts in it"), str(count or ""), _("If this is empty, press Esc to end the batch.")
        )
        ways = [Option("", _("counted")), Option("ask", _("typed or scanned"))]
        self._serials = Field(_("Serial numbers"), Picker(ways, "ask" if serials else ""))

    def keys(self) -> list[Key]:
        return [*super().keys(), ("F4", _("from a table"))]

    def fields(self) -> Iterator[Field | Lines]:
        yield from (self._batch, self._count, self._serials)
        yield from super().fields()

    def begin(self, plan: Plan, cover: Cover) -> Page:
        inspecting = Inspecting(
            self.workplace.archive,
            plan,
            self._in_batch(cover, self._batch.value or batch_name_on_screen(plan)),
            self.workplace.context.catalogue,
            asks_serials=bool(self._serials.value),
            pace_s=self.workplace.simulator_pace_s,
        )
        return InspectionScreen(self.workplace, inspecting)

    def action_from_table(self) -> None:
        if ready := self.review():
            try:
                cover = self._in_batch(ready[1], self._batch.value)
            except InputError as error:
                self.notify(str(error.text), severity="error", markup=False)
            else:
                self.app.push_screen(PartsTableScreen(self.workplace, ready[0], cover))

    def _in_batch(self, cover: Cover, name: str) -> Cover:
        size = parse_whole(self._count.value) if self._count.value else None
        if size and size > LARGEST_BATCH:
            raise InputError("A batch may have at most {most} parts.", most=LARGEST_BATCH)
        return replace(cover, batch=name, batch_size=size)
