"""Part after part by one plan. The gauge stays connected, and the runs follow one another."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial

from textual.widgets import Label

from daq.archive.protocol import Protocol
from daq.errors import DaqError
from daq.files.text import first_few
from daq.language import _
from daq.reports.lines import Line, Span, Style, paragraph, plain
from daq.reports.part_verdicts import tally_line
from daq.tui import run_side
from daq.tui.large_verdict import large_verdict
from daq.tui.screens.page import Key
from daq.tui.screens.run import RunScreen
from daq.tui.widgets.reading_field import ReadingField
from daq.workflows.batches import Tally
from daq.workflows.drift_warnings import DriftWarning
from daq.workflows.inspecting import Inspecting
from daq.workflows.view import ABOUT_SERIAL, Pending, View


class InspectionScreen(RunScreen):
    BINDINGS = [("f9", "intend('ask_serial')")]
    measuring: Inspecting
    _announced: Protocol | None = None
    _is_announcing = False
    # The full batch as it stood when Enter showed its report.
    _reported: Tally | None = None

    @property
    def _has_no_number(self) -> bool:
        """Whether the next serial number would be beyond the batch's size, and is not shown."""
        return self.measuring.is_full or self.measuring.needs_serial

    def heading(self) -> tuple[object, object]:
        is_unnamed = self._view.question is Pending.SERIAL and self.measuring.waiting
        if self._has_no_number or is_unnamed:
            return self._view.run.plan.title, self.measuring.recording.cover.batch
        return super().heading()

    def keys(self) -> Sequence[Key]:
        busy = self._view.question or self.measuring.in_mid_part or self._awaits_remark
        keys = dict(super().keys())
        if self.measuring.can_withdraw_question:
            keys["Esc"] = _("back")
        return [*keys.items(), *([] if busy else [("F9", _("serial number"))])]

    def action_intend(self, intent: str) -> None:
        if intent == "take" and self.measuring.finished:
            self._reported = self.measuring.tally
            self.action_report()
        else:
            super().action_intend(intent)

    def action_leave(self) -> None:
        if self.measuring.cancel():
            self._show()
        elif not self.measuring.in_mid_part:
            self._leave()
        else:
            self._ask(
                [
                    (_("Go on measuring"), self._show),
                    (_("Close the protocol as it is"), self._close_and_leave),
                    (_("Leave it open, to resume later"), self._leave),
                ]
            )

    def _close_and_leave(self) -> None:
        self.action_intend("close")
        if not self.measuring.in_mid_part:
            self._leave()

    def _leave(self) -> None:
        if not self._has_ended:
            self.measuring.leave()
            # The report names any trouble with the batch.
            with suppress(DaqError):
                self.workplace.verdict = self.measuring.batch.verdict_on_whole
            self._go_home(None if self._reported == self.measuring.tally else self._report())

    def _end_if_done(self) -> None:
        self.workplace.verdict = self.measuring.tally.verdict

    def _drift_warnings(self) -> Sequence[DriftWarning]:
        return self.measuring.warnings

    def _paint(self) -> None:
        """Draws a new verdict first, and the rest of the screen a frame later."""
        last = self.measuring.just_closed
        if last and last is not self._announced and not self._has_ended:
            self._announced, self._is_announcing = last, True
            # These stand above the verdict, which must not move once it is drawn.
            self._show_instruction(self._view)
            self._show_gauge(self._view)
            self._show_verdict(self._view)
            # Unless the screen itself awaits a frame, "after refresh" means at once.
            self.refresh(repaint=False, layout=True)
            self.call_after_refresh(self._paint_the_rest)
        elif not self._is_announcing:
            super()._paint()

    def _paint_the_rest(self) -> None:
        self._is_announcing = False
        self._paint()

    def _show_step(self, view: View) -> None:
        super()._show_step(view)
        self.show_heading()
        tally = tally_line(self.measuring.tally, self.measuring.batch_size)
        counts: list[Line] = [[span] for span in tally]
        waiting = self.measuring.waiting
        self._draw(
            "#particulars",
            lambda width: [*counts, *_how_to_call(waiting, view, width), [], *_limits(view, width)],
        )
        self._show_verdict(view)
        if self.measuring.finished or view.question in ABOUT_SERIAL:
            offered = "" if self._has_no_number else self.measuring.recording.cover.part
            self.query_one(ReadingField).placeholder = offered
            self.query_one("#unit", Label).update("")

    def _show_instruction(self, view: View) -> None:
        if self.measuring.finished:
            self._draw("#instruction", partial(_at_the_end, self.measuring.just_closed))
        elif view.question in ABOUT_SERIAL:
            ask = [[Span(_("Type or scan the serial number"), Style.STRONG)], []]
            self._draw("#instruction", lambda width: ask)
        else:
            super()._show_instruction(view)

    def _show_verdict(self, view: View) -> None:
        last = self.measuring.just_closed
        # A class on the screen would have every widget styled and drawn again.
        self.query_one("#verdict").display = last is not None
        is_measuring = view.step is not None and not self.measuring.finished
        self.query_one("#table").display = last is None and is_measuring
        self._draw("#verdict", lambda width: large_verdict(last, width) if last else [])


def _at_the_end(last: Protocol | None, width: int) -> list[Line]:
    advice = (
        _("You can still undo the last reading (F2) or check the zero (F3).")
        if last
        else _("To measure a part again, press F9 and type its number.")
    )
    title = paragraph(_("The batch has all its parts"), width, Style.STRONG)
    return [*title, *paragraph(advice, width), []]


def _how_to_call(waiting: Sequence[str], view: View, width: int) -> list[Line]:
    """Names the parts that wait. The program never guesses that the next part is one of them."""
    if not waiting:
        return []
    advice = _("Measure again: No. {serials}.", serials=first_few(waiting))
    if view.question not in ABOUT_SERIAL:
        advice += " " + _("Before each, press F9 and type its number.")
    return paragraph(advice, width, Style.DOUBT)


def _limits(view: View, width: int) -> list[Line]:
    """Keeps only the last lines of the particulars, since the counts need the room."""
    lines = run_side.particulars(view, width)
    return lines[max((at + 1 for at, line in enumerate(lines) if not plain(line)), default=0) :]
