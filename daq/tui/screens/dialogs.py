"""A question with a few answers, and the help on a run's keys."""

from collections.abc import Sequence

from textual.app import ComposeResult
from textual.containers import Vertical
from textual.screen import ModalScreen
from textual.widgets import OptionList

from daq.language import _
from daq.reports.lines import Line, Span, Style, fields, paragraph
from daq.tui.widgets.lines import Lines, content


class Question(ModalScreen[int | None]):
    """Gives the number of the answer, or None after Esc."""

    BINDINGS = [("escape", "dismiss")]

    def __init__(self, question: str, answers: Sequence[str]) -> None:
        super().__init__()
        self._question = question
        self._answers = answers

    def compose(self) -> ComposeResult:
        with Vertical(classes="dialog"):
            yield Lines(lambda width: [*paragraph(self._question, width, Style.STRONG), []])
            yield OptionList(*(content([[Span(one)]]) for one in self._answers), compact=True)

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        if self.is_active:
            self.dismiss(event.option_index)


class Help(ModalScreen[None]):
    BINDINGS = [("escape,enter,f1", "dismiss")]

    def compose(self) -> ComposeResult:
        with Vertical(classes="dialog"):
            yield Lines(_help)


def _help(width: int) -> list[Line]:
    keys = {
        "Enter": _(
            "Takes the reading once it is steady or has turned back; starts and ends a sweep. "
            "The gauge's button and a pedal do the same."
        ),
        "0…9": _(
            "A value can always be typed: 25,013 or -12um or 30:15. For a sweep, type its least "
            "and its greatest."
        ),
        "↑ ↓": _("Another step, to measure it again."),
        "→ ←": _("Answers a check: OK, or not OK. After ←, add a remark and press Enter."),
        "F2": _("Undoes the last thing done. It stays on record as withdrawn."),
        "F3": _("Checks the zero, at any step. Then it zeroes a gauge that has a command for it."),
        "F4": _("Skips the step. A skipped point makes the protocol incomplete."),
        "F5": _("Hands-free: takes each reading when the gauge comes to rest."),
        "F6": _("Again: another sweep of a surface, or a fresh start of rocking."),
        "F7": _("Timer: takes a reading every so many seconds."),
        "F8": _("The statistics of the parts measured so far."),
        "F9": _("Goes back to a skipped point. In a batch: calls a part by its number."),
        "Esc": _("Leaves. Every reading is saved the moment it is taken."),
    }
    return [*paragraph(_("Keys"), width, Style.STRONG), [], *fields(keys.items(), width)]
