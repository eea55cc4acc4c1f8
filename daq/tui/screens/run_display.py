"""The widgets of the run screen, filled from the measuring engine's view."""

from collections.abc import Sequence
from functools import partial

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical, VerticalScroll
from textual.widgets import Label

from daq.language import _
from daq.reports.lines import Style, paragraph
from daq.tui import live_view, run_keys, run_remark, run_side, run_step
from daq.tui.drift_view import drift_lines
from daq.tui.screens.page import Key, Page
from daq.tui.unseen_refusals import UnseenRefusals
from daq.tui.widgets.lines import Drawing, Lines, Window
from daq.tui.widgets.reading_field import ReadingField
from daq.tui.widgets.readout import Readout
from daq.tui.workplace import Workplace
from daq.workflows.drift_warnings import DriftWarning, series_warnings
from daq.workflows.measuring import Measuring
from daq.workflows.series_tally import SeriesTally
from daq.workflows.view import Remark, View


class RunDisplay(Page):
    def __init__(self, workplace: Workplace, measuring: Measuring) -> None:
        super().__init__(workplace)
        self.measuring = measuring
        self._series = SeriesTally(measuring.run) if measuring.run.plan.is_series else None
        self._view = measuring.view()
        self._step_is_stale = False
        self._unseen = UnseenRefusals()
        self._zero_has_failed = self._has_ended = False

    def heading(self) -> tuple[object, object]:
        cover, title = self.measuring.recording.cover, self._view.run.plan.title
        if cover.batch:
            return f"{title} · {_('Part {number}', number=cover.part)}", cover.batch
        return title, ", ".join(filter(None, (cover.operator, cover.group)))

    def keys(self) -> Sequence[Key]:
        if self._awaits_remark:
            return [("Enter", _("save the answer")), ("F2", _("take it back"))]
        return run_keys.keys(self._view)

    @property
    def _awaits_remark(self) -> bool:
        return self._view.asks_for_answer and self.query_one(ReadingField).has_begun_answer

    def on_input_changed(self) -> None:
        """Says what follows a bad answer. The field's own prompt is hidden by then."""
        if self._view.asks_for_answer and not self._has_ended:
            self._show_prompt(self._view)
            self.show_keys()

    def _show_prompt(self, view: View) -> None:
        self.query_one(ReadingField).placeholder, unit = run_keys.prompt(view)
        hint = _("remark, then Enter") if self._awaits_remark else unit
        self.query_one("#unit", Label).update(hint)

    def body(self) -> ComposeResult:
        with Horizontal(id="run"):
            with Vertical(id="side"):
                yield Window(id="stages")
                yield Lines(id="drift")
                yield Lines(id="particulars")
                yield Lines(id="unseen")
            with Vertical(id="work"):
                yield Lines(id="instruction")
                yield Readout()
                yield Lines(id="zone")
                yield Lines(id="verdict")
                yield Window(id="table")
                with VerticalScroll(id="conclusion", can_focus=False):
                    yield Lines()
                yield Lines(id="remark")
                with Horizontal(id="entry"):
                    yield ReadingField()
                    yield Label(id="unit")
        yield Lines(id="status")

    def _paint(self) -> None:
        if self._has_ended:
            return
        if self._step_is_stale:
            self._step_is_stale = False
            self._show_step(self._view)
        self._show_gauge(self._view)
        self.show_keys()

    def _sound_remark(self, before: Remark, now: Remark, typed: str) -> None:
        """Rings for a value that is not stored, and keeps a refusal in sight for long enough."""
        self._unseen.follow(before, now, typed)
        notice = self._unseen.notice
        self._draw(
            "#unseen", lambda width: paragraph(f"✗ {notice}", width, Style.BAD) if notice else []
        )
        if now.refuses_value:
            self.app.bell()

    def _hand_on_unseen(self) -> None:
        """Moves a notice that may not have been read to a pop-up, which outlasts the run."""
        self._unseen.forget_seen()
        if notice := self._unseen.notice:
            self.app.notify(notice, severity="error", markup=False)

    def _show_step(self, view: View) -> None:
        if self._series:
            stages, table = (
                run_side.series_counts(self._series),
                run_step.series_table(view, self._series),
            )
        else:
            stages, table = run_side.stages(view), run_step.table(view)
        self.query_one("#stages", Window).show([], *stages)
        self.query_one("#table", Window).show(*table)
        self._draw("#drift", partial(drift_lines, self._drift_warnings()))
        self._draw("#particulars", partial(run_side.particulars, view))
        self._show_instruction(view)
        self._draw("#remark", partial(run_remark.remark_lines, view))
        if view.step is None:
            self._draw("#conclusion Lines", partial(run_step.conclusion, view.run))
        self.set_class(view.step is None, "-concluding")
        self._show_prompt(view)
        self._zero_has_failed = view.zero_has_failed

    def _show_instruction(self, view: View) -> None:
        self._draw("#instruction", partial(run_step.instruction, view))

    def _drift_warnings(self) -> Sequence[DriftWarning]:
        return series_warnings(self.measuring.run) if self._series else ()

    def _show_gauge(self, view: View) -> None:
        digits, reading = self.query_one(Readout), live_view.reading_in_view(view)
        has_digits = view.reads_gauge and not (view.scale or view.jig or view.asks_for_answer)
        digits.display = bool(has_digits and (view.connection or reading))
        if digits.display and view.step and view.characteristic:
            figure = live_view.figure(view.characteristic, reading)
            beside = live_view.beside_digits(view, view.step, reading)
            digits.show(figure, beside, live=view.is_live and reading is not None)
        self._draw("#zone", partial(live_view.under_digits, view, reading))
        self._draw("#status", partial(live_view.gauge_status, view, self._zero_has_failed))

    def _draw(self, selector: str, drawing: Drawing) -> None:
        self.query_one(selector, Lines).show(drawing)
