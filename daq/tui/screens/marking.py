"""Marking protocols one after another, with one key each."""

from collections.abc import Callable, Sequence

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import VerticalScroll

from daq.archive.marks import NO_MARK, NOT_PASSED, PASSED
from daq.archive.protocol import Protocol
from daq.errors import DaqError
from daq.language import _
from daq.reports.document import Block
from daq.reports.lines import Line, Span, Style, paragraph
from daq.reports.marking_card import marking_card, marks_table
from daq.reports.protocols.attribution import removal_note
from daq.reports.protocols.document import protocol_document
from daq.reports.terminal import block_lines, document_lines
from daq.tui.screens.input_dialog import InputDialog
from daq.tui.screens.page import Key, Page
from daq.tui.widgets.fields import text_field
from daq.tui.widgets.lines import Lines
from daq.tui.workplace import Workplace
from daq.workflows.rechecking import load_reviewed

_MARK_KEYS = {digit: digit for digit in "2345"} | {"f5": PASSED, "f6": NOT_PASSED}


class Marking(Page):
    """After the last protocol comes the list of their marks, where a stray key changes nothing."""

    BINDINGS = [
        *((key, f"mark('{value}')") for key, value in _MARK_KEYS.items()),
        ("f2", "comment"),
        ("f4", "take_back"),
        Binding("left", "turn(-1)", priority=True),
        Binding("right", "turn(1)", priority=True),
    ]

    def __init__(
        self,
        workplace: Workplace,
        ids: Sequence[str],
        start: int = 0,
        more: Callable[[Protocol], Sequence[Block]] = lambda _protocol: (),
    ) -> None:
        """`more` gives what else the caller knows of a protocol, to be shown above it."""
        super().__init__(workplace)
        self._ids, self._place, self._more = ids, start, more
        self._protocol: Protocol | None = None

    def heading(self) -> tuple[object, object]:
        place = _("{number} of {count}", number=self._place + 1, count=len(self._ids))
        return _("Marking"), place if self._protocol else ""

    def keys(self) -> Sequence[Key]:
        if self._protocol is None:
            return [("←", _("previous")), ("Esc", _("back"))]
        return [
            ("2–5", _("mark")),
            ("F5", _("passed")),
            ("F6", _("not passed")),
            ("F2", _("comment")),
            ("Esc", _("back")),
        ]

    def body(self) -> ComposeResult:
        yield Lines(id="card")
        with VerticalScroll():
            yield Lines(id="document")
        yield Lines(id="status")

    def on_mount(self) -> None:
        self._open(self._place)

    def action_turn(self, by: int) -> None:
        self._open(min(max(self._place + by, 0), len(self._ids)))

    def action_mark(self, value: str) -> None:
        try:
            self._give(value)
        except DaqError as error:
            self._say(error.text, Style.BAD)

    def action_take_back(self) -> None:
        if self._protocol and self._protocol.mark:
            self.action_mark(NO_MARK)

    def action_comment(self) -> None:
        def keep(comment: str, value: str) -> None:
            self._give(value or None, comment)

        if self._protocol:
            mark = self._protocol.mark
            fields = [
                text_field(_("Comment"), self._protocol.mark_comment),
                text_field(_("Mark"), mark.word if mark else ""),
            ]
            about = _("Type a mark of any scale here, or leave it empty and give it by its key.")
            self.app.push_screen(InputDialog(_("Comment"), fields, keep, about=about))

    def _give(self, value: str | None, comment: str | None = None) -> None:
        if self._protocol is None:
            return
        archive, summary = self.workplace.archive, self._protocol.summary
        try:
            archive.mark(summary.id, value, comment, seen=self._protocol.mark_id)
        except DaqError:
            self._open(self._place)
            raise
        mark = archive.load(summary.id).mark
        self._open(self._place + bool(value and mark))
        if value is None:
            self._say("✓ " + _("The comment is saved."), Style.GOOD)
        elif mark:
            name = summary.cover.who
            saved = _("{name}: {mark}. To put it right, press ←.", name=name, mark=mark.word)
            self._say(f"✓ {saved}", Style.GOOD)
        else:
            self._say(removal_note(), Style.DOUBT)

    def _open(self, place: int) -> None:
        archive, self._place, self._protocol = self.workplace.archive, place, None
        try:
            if place < len(self._ids):
                self._show(*load_reviewed(archive, [self._ids[place]]))
            else:
                table = marks_table(map(archive.load, self._ids))
                self._draw([], lambda width: block_lines([table], width))
                self._say(_("That was the last protocol. Every mark is saved."))
        except DaqError as error:
            self._draw([], lambda _width: [])
            self._say(error.text, Style.BAD)
        self.show_heading()
        self.show_keys()

    def _show(self, protocol: Protocol) -> None:
        document = protocol_document(protocol)
        self._draw(
            [*marking_card(protocol), *self._more(protocol)],
            lambda width: document_lines(document, width),
        )
        self._protocol = protocol
        take_back = " " + _("F4 takes the mark back.") if protocol.mark else ""
        self._say(_("← → another protocol, ↑ ↓ scroll.") + take_back)

    def _draw(self, card: Sequence[Block], page: Callable[[int], list[Line]]) -> None:
        def draw_card(width: int) -> list[Line]:
            return [*block_lines(card, width), [Span("─" * width, Style.FAINT)]] if card else []

        self.query_one("#card", Lines).show(draw_card)
        self.query_one("#document", Lines).show(page)
        self.query_one(VerticalScroll).scroll_home(animate=False)

    def _say(self, text: object, style: Style = Style.FAINT) -> None:
        self.query_one("#status", Lines).show(lambda width: paragraph(text, width, style))
