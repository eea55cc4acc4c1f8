"""A run: a lab step by step, or part after part. Keys and gauges' signals become intents."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from textual.message import Message

from daq.bench.instruments import Connection
from daq.bench.live_feed import LiveFeed
from daq.bench.signals import Press, Signal
from daq.errors import DaqError
from daq.language import _
from daq.quantities.answers import BAD, answer_word
from daq.tui.hasty_key import HastyKey
from daq.tui.screens.dialogs import Question
from daq.tui.screens.protocol import ProtocolView
from daq.tui.screens.report import ReportView
from daq.tui.screens.run_display import RunDisplay
from daq.tui.widgets.reading_field import ReadingField
from daq.tui.workplace import Workplace
from daq.workflows.measuring import Measuring

# An answer to a question, with what it does.
_Way = tuple[str, Callable[[], None]]


@dataclass
class GaugeSpoke(Message):
    connection: Connection
    signal: Signal


class RunScreen(RunDisplay):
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
        ("f9", "intend('go_to_missing')"),
        ("up", "move(-1)"),
        ("down", "move(1)"),
        ("pageup", "turn_page(-1)"),
        ("pagedown", "turn_page(1)"),
    ]
    takes_readings = True

    def __init__(self, workplace: Workplace, measuring: Measuring) -> None:
        super().__init__(workplace, measuring)
        self._feed = LiveFeed(
            lambda *said: self.post_message(GaugeSpoke(*said)), measuring.resolutions
        )
        self._drawn: object = None
        self._enter = HastyKey(workplace.key_pause_s)
        self._good_key = HastyKey(workplace.key_pause_s)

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
            self._enter.start_pause()
        self._show()

    def on_reading_field_entered(self, message: ReadingField.Entered) -> None:
        if self._has_ended:
            return
        text, view = message.text, self._view
        if not text.strip():
            must_be_read = view.question is not None or view.remark.refuses_value
            if must_be_read and not view.takes_from_gauge and self._enter.is_too_soon():
                return
            self.action_intend("take")
        else:
            # A refused value is put back in the field, where a doubled Enter would send it again.
            if not (text.strip() == view.remark.value and self._enter.is_too_soon()):
                self.measuring.type(text)
                self._show(text)
            if self._view.remark.refuses_value and self._view.takes_text:
                self.query_one(ReadingField).give_back(text)
        self._enter.start_pause()

    def on_reading_field_arrow(self, message: ReadingField.Arrow) -> None:
        if self._has_ended or not self._view.asks_for_answer:
            return
        if not message.is_right:
            self.query_one(ReadingField).begin_with(f"{answer_word(BAD)}: ")
        elif not self._good_key.is_too_soon():
            self.action_intend("answer_good")
            self._good_key.start_pause()

    def action_intend(self, intent: str) -> None:
        field = self.query_one(ReadingField)
        if intent == "undo" and field.value and not self._view.question:
            # It is this text that is to be taken back, and not the reading before it.
            field.clear()
        elif not self._has_ended:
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
        self._hand_on_unseen()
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
            if protocol.plan.is_gauge_study:
                view.call_later(view.action_statistics)

    def _show(self, typed: str = "") -> None:
        """Draws the view. The gauge speaks often, so the rest is drawn only when it has changed."""
        before, view = self._view, self.measuring.view()
        self._view = view
        if view.remark is not before.remark:
            self._sound_remark(before.remark, view.remark, typed)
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
