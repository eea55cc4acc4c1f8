"""The first screen. It is drawn before the archive, the catalogue or any other screen is loaded."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from importlib import import_module
from itertools import islice
from pathlib import Path

from textual.app import ComposeResult
from textual.message import Message

from daq import __version__
from daq.errors import DaqError
from daq.files.text import printable
from daq.language import N_, _, current_language, local, set_language
from daq.reports.lines import Span, Style, paragraph
from daq.tui.screens.menu import Item, Menu
from daq.tui.screens.page import Key
from daq.tui.widgets.lines import Lines
from daq.workflows.classroom.offered_assignments import offered_assignments

_MOST_OFFERED = 3
# Loading would hold up the thread that writes the screen out.
_PAINTING_S = 0.1
_STUDENTS_SCREEN = "classroom.student.StudentChoice"
# Each with the module and the class of its screen.
_PLACES = (
    (
        "lab_list.LabList",
        N_("Lab works"),
        N_("Nine guided labs, with real instruments or on the simulator."),
    ),
    (
        "series_set_up.SeriesSetUp",
        N_("Measure parts"),
        N_("Pass or fail, part after part, against one tolerance."),
    ),
    (
        "part_list.PartList",
        N_("Inspect by a plan"),
        N_("A drawing's sizes, part after part, with a report on the batch."),
    ),
    ("protocol_list.ProtocolList", N_("Protocols"), N_("Find and read what has been measured.")),
    (
        "statistics.Statistics",
        N_("Statistics and files"),
        N_("Batches, gauge studies, and values or points from a file."),
    ),
    ("instruments.Instruments", N_("Instruments"), N_("Ranges, error limits and ports.")),
    (
        "calculator.Calculator",
        N_("Calculator"),
        N_("Limits and fits, gauges, bearings, joints, gears and chains."),
    ),
    (
        _STUDENTS_SCREEN,
        N_("My assignment"),
        N_("For a student: do the labs that the teacher has set, and hand them in."),
    ),
    (
        "classroom.teacher.TeacherMenu",
        N_("The class"),
        N_("For a teacher: assignments from a roster, marking and the mark book."),
    ),
    (
        "exercise_set_up.ExerciseSetUp",
        N_("Exercises"),
        N_("Tasks on tolerances, fits and gauges, with every answer checked."),
    ),
    (
        "doctor.Doctor",
        N_("Check of this computer"),
        N_("The window, the ports, rights and the archive, with a fix for each problem."),
    ),
)


class Home(Menu):
    BINDINGS = [("escape", "app.quit")]

    @dataclass
    class Failed(Message):
        error: DaqError

    def heading(self) -> tuple[object, object]:
        simulated = self.workplace.is_open and self.workplace.cover.variant is not None
        return f"Gauge DAQ {__version__}", _("simulated bench") if simulated else ""

    def keys(self) -> Sequence[Key]:
        return [("↑↓", _("choose")), ("Enter", _("open")), ("Esc", _("quit"))]

    def body(self) -> ComposeResult:
        if note := self.workplace.settings.archive_note:
            yield Lines(lambda width: paragraph(note, width, Style.DOUBT), id="archive-note")
        yield from super().body()

    def items(self) -> Sequence[Item]:
        other_language = "Русский" if current_language() == "en" else "English"
        return [
            *(self._unfinished() if self.workplace.is_open else ()),
            *map(self._offered, offered_assignments(self.workplace.settings)[:_MOST_OFFERED]),
            *(
                Item([Span(_(name))], partial(self._go_to, screen), _(about))
                for screen, name, about in _PLACES
            ),
            Item([Span(other_language)], self._switch_language),
        ]

    def on_mount(self) -> None:
        self.call_after_refresh(self.set_timer, _PAINTING_S, self._open_workplace)

    def _open_workplace(self) -> bool:
        try:
            if not self.workplace.is_open:
                self.workplace.open(None, None)
                self.list_items(keep_place=True)
        except DaqError as error:
            self.post_message(self.Failed(error))
        return self.workplace.is_open

    def _go_to(self, screen: str, *given: object) -> None:
        module, name = screen.rsplit(".", 1)
        if self._open_workplace():
            page = getattr(import_module(f"daq.tui.screens.{module}"), name)
            self.app.push_screen(page(self.workplace, *given))

    def _offered(self, path: Path) -> Item:
        label = Span(_("Assignment: {name}", name=printable(path.stem)), Style.STRONG)
        about = _("The teacher has put it into the program's folder. Open it and pick your name.")
        return Item([label], partial(self._go_to, _STUDENTS_SCREEN, path), about)

    def _unfinished(self) -> Iterator[Item]:
        from daq.archive.protocol import Status

        unfinished = list(islice(self.workplace.archive.summaries(Status.OPEN), _MOST_OFFERED + 1))
        for summary in unfinished[:_MOST_OFFERED]:
            cover = summary.cover
            title = " · ".join(map(str, filter(None, (summary.title, cover.part, cover.batch))))
            label = [
                Span(_("Resume: {title}", title=title), Style.DOUBT),
                Span(f"  {local(summary.started)}  {cover.operator}", Style.FAINT),
            ]
            about = _("This run was not finished. Every reading taken in it is saved.")
            about = _("Every answer is saved.") if summary.is_exercise else about
            if len(unfinished) > _MOST_OFFERED:
                about += " " + _("Older unfinished runs are under Protocols.")
            yield Item(label, partial(self._resume, summary.id), about)

    def _resume(self, protocol_id: str) -> None:
        from daq.tui.screens.run_start import resumed

        self.app.push_screen(resumed(self.workplace, protocol_id))

    def _switch_language(self) -> None:
        set_language("ru" if current_language() == "en" else "en")
        self.app.switch_screen(Home(self.workplace))
