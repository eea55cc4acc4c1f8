"""Report lines on the screen. Users' text is never read as markup."""

from collections.abc import Callable, Iterable

from textual.content import Content
from textual.geometry import Size
from textual.widget import Widget

from daq.files.text import printable
from daq.reports.lines import Line, Style

Drawing = Callable[[int], list[Line]]

_STYLES = {
    Style.PLAIN: "",
    Style.STRONG: "bold",
    Style.FAINT: "$foreground-muted",
    Style.ZONE: "$primary",
    Style.GOOD: "bold $text-success",
    Style.DOUBT: "bold $text-warning",
    Style.BAD: "bold $text-error",
}


def content(lines: Iterable[Line]) -> Content:
    return Content("\n").join(
        Content.assemble(*((printable(span.text), _STYLES[span.style]) for span in line))
        for line in lines
    )


class Lines(Widget):
    """A widget that draws its lines again whenever its width changes."""

    DEFAULT_CSS = "Lines { height: auto; text-wrap: nowrap; text-overflow: clip; }"

    def __init__(self, draw: Drawing = lambda width: [], *, id: str | None = None) -> None:
        super().__init__(id=id)
        self._draw = draw
        self._drawn: tuple[int, list[Line]] | None = None

    def show(self, draw: Drawing) -> None:
        before, self._draw, self._drawn = self._drawn, draw, None
        if before is None:
            self.refresh(layout=True)
        elif (lines := self._lines(before[0])) != before[1]:
            self.refresh(layout=len(lines) != len(before[1]))

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        return len(self._lines(width))

    def render(self) -> Content:
        return content(self._lines(self.content_size.width))

    def _lines(self, width: int) -> list[Line]:
        if self._drawn is None or self._drawn[0] != width:
            self._drawn = (width, self._draw(width) if width > 0 else [])
        return self._drawn[1]


class Window(Widget):
    """A header, and as many rows as fit around the one that matters."""

    DEFAULT_CSS = "Window { height: 1fr; text-wrap: nowrap; text-overflow: ellipsis; }"

    def __init__(self, *, id: str | None = None) -> None:
        super().__init__(id=id)
        self._header: list[Line] = []
        self._rows: list[Line] = []
        self._current = 0

    def show(self, header: list[Line], rows: list[Line], current: int) -> None:
        if (header, rows, current) != (self._header, self._rows, self._current):
            self._header, self._rows, self._current = header, rows, current
            self.refresh()

    def render(self) -> Content:
        header = self._header if self.size.height > len(self._header) else []
        room = self.size.height - len(header)
        first = max(0, min(self._current + 1 + room // 4, len(self._rows)) - room)
        return content([*header, *self._rows[first : first + room]])
