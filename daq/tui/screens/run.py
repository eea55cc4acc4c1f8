"""A run: a lab step by step, or part after part. Keys become intents, and the view is drawn."""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical, VerticalScroll
from textual.message import Message
from textual.widgets import Label

from daq.bench.instruments import Connection
from daq.bench.live_feed import LiveFeed, Press, Signal
from daq.errors import DaqError
from daq.language import _
from daq.quantities.answers import BAD, answer_word
from daq.reports.lines import paragraph
from daq.tui import live_view, run_view
from daq.tui.drift_view import drift_lines
from daq.tui.screens.dialogs import Question
from daq.tui.screens.page import Key, Page
from daq.tui.screens.protocol import ProtocolView
from daq.tui.screens.report import ReportView
from daq.tui.widgets.lines import Drawing, Lines, Window
from daq.tui.widgets.reading_field import ReadingField
from daq.tui.widgets.readout import Readout
from daq.tui.workplace import Workplace
from daq.workflows.drift_warnings import DriftWarning, series_warnings
from daq.workflows.measuring import Measuring
from daq.workflows.series_tally import SeriesTally
from daq.workflows.view import Remark, View

# A refusal that was on the screen for less than this may not have been seen.
_GLANCE_S = 2

# An answer to a question, with what it does.
_Way = tuple[str, Callable[[], None]]


@dataclass
class GaugeSpoke(Message):
    connection: Connection
    signal: Signal


class RunScreen(Page):
    AUTO_FOCUS = "ReadingField"
    BINDINGS = [
        ("escape", "leave"),
        ("f1", "help"),
        ("f2", "intend('undo')"),
        ("f3", "zero"),
        ("f4", "intend('skip')"),
        ("f5", "intend('toggle_hands_free')"),
        ("f6", "intend('repeat')"),
        ("f7", "intend('cycle_timer')"),
        ("f8", "report"),
        ("up", "move(-1)"),
        ("down", "move(1)"),
        ("pageup", "turn_page(-1)"),
        ("pagedown", "turn_page(1)"),
    ]
    takes_readings = True

    def __init__(self, workplace: Workplace, measuring: Measuring) -> None:
        super().__init__(workplace)
        self.measuring = measuring
        self._feed = LiveFeed(
            lambda *said: self.post_message(GaugeSpoke(*said)), measuring.resolutions
        )
        self._series = SeriesTally(measuring.run) if measuring.run.plan.is_series else None
        self._view = measuring.view()
        self._drawn: object = None
        self._step_is_stale = False
        self._remark_since = 0.0
        self._unseen: list[object] = []
        self._zero_has_failed = self._has_ended = False

    def heading(self) -> tuple[object, object]:
        cover, title = self.measuring.recording.cover, self._view.run.plan.title
        if cover.batch:
            return f"{title} · {_('Part {number}', number=cover.part)}", cover.batch
        return title, ", ".join(filter(None, (cover.operator, cover.group)))

    def keys(self) -> Sequence[Key]:
        return run_view.keys(self._view)

    def body(self) -> ComposeResult:
        with Horizontal(id="run"):
            with Vertical(id="side"):
                yield Window(id="stages")
                yield Lines(id="drift")
                yield Lines(id="particulars")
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

    def on_mount(self) -> None:
        self.run_worker(self._feed.run, thread=True)
        self._show()

    def on_unmount(self) -> None:
        self._feed.stop()
        self.measuring.unplug()

    def on_gauge_spoke(self, message: GaugeSpoke) -> None:
        pressed, before = isinstance(message.signal, Press), self._view
        if self._has_ended:
            if isinstance(message.signal, Press):
                self.refuse_stray(message.signal.reading)
            return
        self.measuring.hear(message.connection, message.signal)
        if pressed or self.measuring.view().remark is not before.remark:
            self.come_forward()
        self._show()

    def on_reading_field_entered(self, message: ReadingField.Entered) -> None:
        if self._has_ended:
            return
        if not message.text.strip():
            self.action_intend("take")
            return
        self.measuring.type(message.text)
        self._show()
        if self._view.remark.refuses_value and self._view.takes_text:
            self.query_one(ReadingField).give_back(message.text)

    def on_reading_field_arrow(self, message: ReadingField.Arrow) -> None:
        if self._has_ended or not self._view.asks_for_answer:
            return
        if message.is_right:
            self.action_intend("answer_good")
        else:
            self.query_one(ReadingField).begin_with(f"{answer_word(BAD)}: ")

    def action_intend(self, intent: str) -> None:
        if not self._has_ended:
            getattr(self.measuring, intent)()
            self._show()

    def action_zero(self) -> None:
        if self._view.can_zero:
            self._feed.zero()
        else:
            self.action_intend("check_zero")

    def action_move(self, by: int) -> None:
        self.measuring.move(by)
        self._show()

    def action_turn_page(self, by: int) -> None:
        conclusion = self.query_one("#conclusion")
        conclusion.scroll_relative(y=by * (conclusion.size.height - 2), animate=False)

    def action_report(self) -> None:
        if report := self._report():
            self.app.push_screen(report)
        else:
            self.notify(_("There is nothing to report yet."))

    def _report(self) -> ReportView | None:
        # These load scipy, which a run that never asks for it should not wait for.
        from daq.reports.batch_report import batch_document
        from daq.workflows.batch_values import pooled_values

        try:
            batch = self.measuring.recording.batch()
            if batch.parts or batch.left_out:
                document = batch_document(batch, pooled_values(batch.parts_with_doubts))
                return ReportView(self.workplace, document, self.measuring.recording.cover.batch)
        except DaqError as error:
            self.notify(str(error.text), severity="error", markup=False)
        return None

    def action_help(self) -> None:
        from daq.tui.screens.theory import TheoryPage

        self.app.push_screen(TheoryPage(self.workplace, self._view))

    def action_leave(self) -> None:
        run = self.measuring.run
        if self.measuring.cancel():
            self._show()
        elif not self.measuring.recording.protocol_id:
            self._has_ended = True
            self.app.pop_screen()
        else:
            finished = run.plan.is_series or run.next_step() is None
            close = _("Close the protocol") if finished else _("Close the protocol as it is")
            ways: list[_Way] = [
                (close, partial(self.action_intend, "close")),
                (_("Leave it open, to resume later"), self._go_home),
            ]
            go_on = _("Go on solving") if run.plan.is_exercise else _("Go on measuring")
            self._ask([*(ways if finished else ways[::-1]), (go_on, self._show)])

    def _ask(self, ways: Sequence[_Way]) -> None:
        is_exercise = self.measuring.run.plan.is_exercise
        saved = _("Every answer is saved.") if is_exercise else _("Every reading is saved.")
        question = Question(saved, [label for label, _act in ways])
        acts = {number: act for number, (_label, act) in enumerate(ways)}
        self.app.push_screen(question, lambda answer: acts.get(answer, self._show)())

    def _go_home(self, report: ReportView | None = None) -> None:
        """Ends the sitting, and shows the report on it if there is one."""
        self._has_ended = True
        # Under the home screen lies only Textual's own.
        while len(self.app.screen_stack) > 2 and not getattr(self.app.screen, "outlasts_runs", 0):
            self.app.pop_screen()
        if report:
            watched, others = self.measuring.gauges()
            report.listen_to([watched, *others] if watched and not self.measuring.bench else others)
            self.app.push_screen(report)

    def _end_if_done(self) -> None:
        if protocol := self.measuring.closed:
            self.workplace.verdict = protocol.verdict
            self._go_home(view := ProtocolView(self.workplace, protocol))
            if protocol.plan.is_study:
                view.call_later(view.action_statistics)

    def _show(self) -> None:
        """Draws the view. The gauge speaks often, so the rest is drawn only when it has changed."""
        before, view = self._view, self.measuring.view()
        self._view = view
        if view.remark is not before.remark:
            self._sound_remark(before.remark, view.remark)
        state = (view.run, view.step, len(view.run.progress.events), view.remark, view.question)
        if state != self._drawn and not self._has_ended:
            self._drawn = state
            self._end_if_done()
            if not self._has_ended:
                self._feed.switch_to(*self.measuring.gauges(), [one.connection for one in view.jig])
                self.query_one(ReadingField).takes_answer = view.asks_for_answer
                self._step_is_stale = True
        if (view.run, view.step) != (before.run, before.step):
            self.query_one(ReadingField).drop_refused()
        self._paint()

    def _paint(self) -> None:
        if self._has_ended:
            return
        if self._step_is_stale:
            self._step_is_stale = False
            self._show_step(self._view)
        self._show_gauge(self._view)
        self.show_keys()

    def _sound_remark(self, before: Remark, now: Remark) -> None:
        """Rings for a value that is not stored, and keeps a refusal in sight for long enough."""
        if time.monotonic() - self._remark_since >= _GLANCE_S:
            self._unseen.clear()
        elif before.refuses_value and not before.is_attempt and now != before:
            self._unseen.append(before.value or _("the sweep"))
            self.app.clear_notifications()
            values = "; ".join(map(str, self._unseen))
            self.notify(_("Not taken: {value}.", value=values), severity="error", markup=False)
        if now.refuses_value:
            self.app.bell()
        self._remark_since = time.monotonic()

    def _show_step(self, view: View) -> None:
        if self._series:
            stages, table = (
                run_view.series_counts(self._series),
                run_view.series_table(view, self._series),
            )
        else:
            stages, table = run_view.stages(view), run_view.table(view)
        self.query_one("#stages", Window).show([], *stages)
        self.query_one("#table", Window).show(*table)
        self._draw("#drift", partial(drift_lines, self._drift_warnings()))
        self._draw("#particulars", partial(run_view.particulars, view))
        self._show_instruction(view)
        remark = run_view.remark(view.remark)
        self._draw("#remark", lambda width: paragraph(remark.text, width, remark.style))
        if view.step is None:
            self._draw("#conclusion Lines", partial(run_view.conclusion, view.run))
        self.set_class(view.step is None, "-concluding")
        self.query_one(ReadingField).placeholder, unit = run_view.prompt(view)
        self.query_one("#unit", Label).update(unit)
        self._zero_has_failed = view.zero_has_failed

    def _show_instruction(self, view: View) -> None:
        self._draw("#instruction", partial(run_view.instruction, view))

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
