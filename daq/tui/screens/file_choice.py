"""Choosing a file from a list, or by typing its path."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from textual.widgets import Input

from daq.language import _
from daq.reports.lines import Span, Style
from daq.tui.screens.input_dialog import typed_path
from daq.tui.screens.menu import Item, TableMenu
from daq.tui.workplace import Workplace


class FileChoice(TableMenu):
    """Calls `choose` with the file. If that raises, the error is shown and the list stays."""

    def __init__(
        self,
        workplace: Workplace,
        title: str,
        endings: Sequence[str],
        choose: Callable[[Path], object],
        *,
        or_folder: bool = False,
    ) -> None:
        super().__init__(workplace)
        self._title, self._endings, self._choose = title, endings, choose
        self._folder, self._or_folder = Path.cwd(), or_folder

    def heading(self) -> tuple[object, object]:
        return self._title, ""

    def invitation(self) -> str:
        return _("Choose a file below, or type its path")

    def items(self) -> Sequence[Item]:
        typed = self._folder / typed_path(self.typed)
        try:
            folder, start = (typed, "") if typed.is_dir() else (typed.parent, typed.name.casefold())
            folder = folder.resolve()
            found = sorted(one for one in folder.iterdir() if start in one.name.casefold())
            shown = [one for one in found if not one.name.startswith((".", "~$"))]
            files = [one for one in shown if one.suffix.lower() in self._endings and one.is_file()]
            files = list(dict.fromkeys([*[folder / typed.name] * typed.is_file(), *files]))
            folders = [one for one in shown if one.is_dir()]
        except (OSError, ValueError):
            folder, start, files, folders = typed, "?", [], []
        self.under_header([[Span(str(folder)[-self.table_width :], Style.FAINT)]])
        items = [Item([Span(one.name)], partial(self._choose, one)) for one in files]
        if self._or_folder and not start:
            whole = Span(_("Everything in this folder"), Style.STRONG)
            items.insert(0, Item([whole], partial(self._choose, folder)))
        places = {f"{one.name}/": one for one in folders} | (
            {} if start else {"../": folder.parent}
        )
        items += [
            Item([Span(name, Style.ZONE)], partial(self._enter, one))
            for name, one in places.items()
        ]
        self.say("" if items else _("There is no such file."))
        return items

    def _enter(self, folder: Path) -> None:
        self._folder = folder
        self.query_one(Input).clear()
        self.list_items()
