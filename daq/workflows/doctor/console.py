"""Whether the window can show the text UI."""

import codecs
import os
import sys
from collections.abc import Iterator
from dataclasses import dataclass

from daq.language import Text, phrase
from daq.workflows.doctor.findings import Finding, State

_COLUMNS, _ROWS = 80, 24


@dataclass(frozen=True, slots=True)
class Console:
    is_terminal: bool
    obeys_escapes: bool
    encoding: str
    columns: int
    rows: int


def check_console(console: Console) -> list[Finding]:
    if not console.is_terminal:
        text = phrase("The input or the output is not a terminal, so the text UI cannot open here.")
        return [Finding(State.NOTE, text, _open_a_terminal())]
    size = f"{console.columns}×{console.rows}"
    fit = Finding(State.OK, phrase("The window is {size}, and can show the text UI.", size=size))
    return list(_troubles(console, size)) or [fit]


def _troubles(console: Console, size: str) -> Iterator[Finding]:
    if not console.obeys_escapes:
        cure = _open_a_terminal()
        if sys.platform == "win32":
            cure = phrase(
                "Right-click the window's title, choose Properties, clear “Use legacy console”, "
                "and open the window again. This needs Windows 10 or later."
            )
        yield Finding(State.FAULT, phrase("This window cannot draw the text UI."), cure)
    if codecs.lookup(console.encoding).name != "utf-8":
        text = phrase("The window's encoding is {name}, so some symbols and letters are lost.")
        yield Finding(State.WARNING, text.fill(name=console.encoding), _use_utf8())
    if console.columns < _COLUMNS or console.rows < _ROWS:
        text = phrase("The window is {size}, and the screens need 80×24.", size=size)
        yield Finding(State.WARNING, text, phrase("Enlarge the window, or make its font smaller."))


def _open_a_terminal() -> Text:
    if sys.platform == "win32":
        return phrase(
            "Start the program in Windows Terminal or the Command Prompt, with no | or > after "
            "it. Git Bash and an editor's output pane will not do."
        )
    return phrase("Start the program in a terminal's own window, with no | or > after it.")


def _use_utf8() -> Text:
    for name in ("PYTHONIOENCODING", "PYTHONLEGACYWINDOWSSTDIO"):
        if name in os.environ:
            return phrase("Remove the environment variable {name}.", name=name)
    locale = "en_US.UTF-8" if sys.platform == "darwin" else "C.UTF-8"
    return phrase("Set the terminal to UTF-8, and run: export LC_ALL={locale}", locale=locale)
