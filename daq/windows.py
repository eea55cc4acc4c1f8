"""What Windows has to be asked directly. It is imported only there."""

import ctypes
import msvcrt
import os
import re
import sys
from ctypes import wintypes
from pathlib import Path
from typing import TextIO

assert sys.platform == "win32"

# ENABLE_PROCESSED_OUTPUT and ENABLE_VIRTUAL_TERMINAL_PROCESSING.
_OBEY_ESCAPES = 0x1 | 0x4
_DEVICE = re.compile(r"\\\\\.\\[^\\]+\\?")
_kernel = ctypes.WinDLL("kernel32")


def is_console(stream: TextIO) -> bool:
    """Whether the stream is a console. `isatty` is true of NUL and of a COM port too."""
    return _console_mode(stream) is not None


def turn_on_escapes(stream: TextIO) -> bool:
    """Makes the console obey colour codes. False where it is too old to."""
    mode = _console_mode(stream)
    return mode is not None and bool(_kernel.SetConsoleMode(_handle(stream), mode | _OBEY_ESCAPES))


def console_encoding() -> str | None:
    """The code page in which `more`, `findstr` and PowerShell read a pipe."""
    page = _kernel.GetConsoleOutputCP()
    return f"cp{page}" if page else None


def is_device(path: Path) -> bool:
    """Whether it names a device, as COM7 or NUL do. The device is not opened."""
    return _DEVICE.fullmatch(os.path.abspath(path)) is not None  # noqa: PTH100


def _console_mode(stream: TextIO) -> int | None:
    mode = wintypes.DWORD()
    try:
        handle = _handle(stream)
    except OSError:
        # The text UI's stand-in for the output calls itself a terminal, and has no file.
        return None
    return mode.value if _kernel.GetConsoleMode(handle, ctypes.byref(mode)) else None


def _handle(stream: TextIO) -> wintypes.HANDLE:
    return wintypes.HANDLE(msvcrt.get_osfhandle(stream.fileno()))
