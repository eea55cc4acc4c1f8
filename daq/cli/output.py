"""Standard output and standard error, whatever their encoding."""

import codecs
import errno
import io
import os
import re
import shutil
import stat
import sys
import threading
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import copy_context
from typing import Any, TextIO

import click
import msgspec

from daq.cli.command import with_flags
from daq.conformity.verdicts import Verdict
from daq.errors import ExitCode, InputError, StorageError, cause_of
from daq.files.text import printable
from daq.files.values import encode_value
from daq.language import Text, _
from daq.reports.document import Block, Document
from daq.reports.lines import Line, Span, Style
from daq.reports.terminal import block_lines, document_lines

if sys.platform == "win32":
    from daq import windows

_WIDEST = 100
_STATUS_AFTER_S, _STATUS_EVERY_S = 0.8, 0.25
_JSON = msgspec.json.Encoder(enc_hook=encode_value, decimal_format="number")
_STYLES: dict[Style, dict[str, Any]] = {
    Style.STRONG: {"bold": True},
    Style.FAINT: {"dim": True},
    Style.ZONE: {"fg": "blue"},
    Style.GOOD: {"fg": "green", "bold": True},
    Style.DOUBT: {"fg": "yellow", "bold": True},
    Style.BAD: {"fg": "red", "bold": True},
}
# For a pipe or a file in cp866, cp1251 or ASCII.
_STAND_INS = {
    **dict.fromkeys(map(chr, range(0x2801, 0x2900)), "*"),
    **dict.fromkeys("−–—─━", "-"),
    **dict.fromkeys("┊│┃├┤", "|"),
    **dict.fromkeys("┌┐└┘┬┴┼╭╮╰╯", "+"),
    **dict(zip("✓✗×█░µ′″«»≈•Ø▲╱╲", "+xx#.u'\"<>~*D^/\\", strict=True)),
    "·": "*",
    "±": "+-",
    "≥": ">=",
    "…": "...",
    "≤": "<=",
    "≡": "=",
    "≠": "!=",
    "┄": "-",
    **dict.fromkeys("▁▂▃", "."),
    **dict.fromkeys("▄▅▆▇", "#"),
    "√": "sqrt",
    "²": "^2",
    "⊘": "/",
    "°": "deg",
    "№": "No",
    "→": "->",
    "←": "<-",
}
_EXIT_CODES = {
    None: ExitCode.DONE,
    Verdict.PASS: ExitCode.DONE,
    Verdict.FAIL: ExitCode.FAIL,
    Verdict.INCONCLUSIVE: ExitCode.UNDECIDED,
    Verdict.INCOMPLETE: ExitCode.UNDECIDED,
}


class ReaderGone(Exception):
    """The far end of the pipe has closed."""


def prepare_streams() -> None:
    codecs.register_error("daq", _stand_in)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=_pipe_encoding(stream), errors="daq")


def width() -> int:
    return max(40, min(shutil.get_terminal_size().columns - 1, _WIDEST))


def is_terminal(stream: TextIO) -> bool:
    if sys.platform == "win32" and isinstance(stream, io.TextIOWrapper):
        return stream.isatty() and windows.is_console(stream)
    return stream.isatty()


def has_terminal() -> bool:
    return is_terminal(sys.stdin) and is_terminal(sys.stdout)


def obeys_escapes() -> bool:
    """Whether standard output takes the codes for colour and for moving the cursor."""
    if not is_terminal(sys.stdout):
        return False
    if sys.platform == "win32":
        return windows.turn_on_escapes(sys.stdout)
    return os.environ.get("TERM") != "dumb"


def require_terminal() -> None:
    if not has_terminal():
        raise InputError(
            "The text UI needs a terminal. To do a lab without one, add --readings or --simulate. "
            "`daq --help` lists the other commands."
        )


def show(lines: Iterable[Line]) -> None:
    coloured = not os.environ.get("NO_COLOR") and obeys_escapes()
    text = "\n".join(
        "".join(
            click.style(span.text, **_STYLES[span.style])
            if coloured and span.style in _STYLES
            else span.text
            for span in line
        ).rstrip()
        for line in lines
    )
    with _output_faults():
        click.echo(text, file=sys.stdout)


def show_blocks(blocks: Iterable[Block]) -> None:
    show(block_lines(blocks, width()))


def show_document(document: Document) -> None:
    show(document_lines(document, width()))


def say(text: object) -> None:
    """Writes a line without wrapping it, since it may hold a path."""
    show([[Span(printable(str(text)))]])


def say_written(path: object) -> None:
    say(_("Written: {path}", path=path))


def show_json(*records: object) -> None:
    """Writes each record as a line of JSON, in UTF-8 whatever the console's encoding."""
    lines = _JSON.encode_lines(records)
    if not lines.isascii() and codecs.lookup(sys.stdout.encoding).name != "utf-8":
        lines = _escaped(lines)
    with _output_faults():
        sys.stdout.buffer.write(lines)
        sys.stdout.buffer.flush()


def complain(text: object) -> None:
    """Writes to standard error. A `Text` names the flags that would settle it."""
    text = with_flags(text) if isinstance(text, Text) else text
    # With the terminal gone there is nobody to tell, and the exit code must still be ours.
    with suppress(OSError):
        click.echo(printable(str(text)), file=sys.stderr)


def progress(text: object) -> None:
    if is_terminal(sys.stderr):
        complain(text)


@contextmanager
def meanwhile(status: Callable[[], str]) -> Iterator[None]:
    """On a terminal, keeps `status` up to date on one line while work of over a second runs."""
    finished = threading.Event()

    def keep_showing() -> None:
        shown = ""
        while not finished.wait(_STATUS_EVERY_S if shown else _STATUS_AFTER_S):
            shown = status().ljust(len(shown))
            click.echo(f"\r{shown}", file=sys.stderr, nl=False)
        if shown:
            click.echo(f"\r{' ' * len(shown)}\r", file=sys.stderr, nl=False)

    shower = threading.Thread(target=copy_context().run, args=[keep_showing], daemon=True)
    if is_terminal(sys.stderr):
        shower.start()
    try:
        yield
    finally:
        finished.set()
        if shower.is_alive():
            shower.join()


@contextmanager
def counting() -> Iterator[Callable[[], None]]:
    """Gives a function to call after each protocol. On a terminal, long work shows its count."""
    done = 0

    def tick() -> None:
        nonlocal done
        done += 1

    with meanwhile(lambda: _("Protocols: {count}", count=done)):
        yield tick


def exit_code(verdict: Verdict | None) -> ExitCode:
    return _EXIT_CODES[verdict]


@contextmanager
def _output_faults() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        # Windows reports a closed pipe as an invalid argument.
        if isinstance(error, BrokenPipeError) or error.errno == errno.EINVAL:
            raise ReaderGone from None
        raise StorageError("Cannot write the output: {cause}.", cause=cause_of(error)) from None


def _pipe_encoding(stream: TextIO) -> str | None:
    """Returns the encoding for a pipe on Windows, or None to keep Python's choice.

    On Windows, Python would write cp1251 into a pipe whose reader expects cp866.
    """
    if sys.platform == "win32" and not os.environ.keys() & {"PYTHONIOENCODING", "PYTHONUTF8"}:
        with suppress(OSError):
            if stat.S_ISFIFO(os.fstat(stream.fileno()).st_mode):
                return windows.console_encoding()
    return None


def _escaped(lines: bytes) -> bytes:
    """The same JSON in ASCII, which reads alike in UTF-8 and in any code page."""
    import json

    return re.sub(r"[^\0-\x7f]+", lambda run: json.dumps(run[0])[1:-1], lines.decode()).encode()


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    missing = error.object[error.start : error.end]
    return "".join(_STAND_INS.get(one) or _spelt_out(one) for one in missing), error.end


def _spelt_out(character: str) -> str:
    """A Greek letter by its name, such as sigma or Sigma."""
    alphabet, *_case, name = unicodedata.name(character, "? ?").lower().partition(" ")
    name = name.rpartition(" ")[2]
    return "?" if alphabet != "greek" else name.capitalize() if character.isupper() else name
