"""Text files as people save them, and text that is safe to show."""

import codecs
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import BinaryIO

from daq.errors import InputError, cause_of
from daq.files.databases import refuse_device, refuse_open_database

_LETTERS_IN_A_CELL = 32_767
LARGEST_FILE = 10_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# The bytes that are Cyrillic letters and № in cp1251, and mostly accented letters in cp1252.
_HIGH_LETTERS = re.compile(rb"[\xc0-\xff\xb9]+")
_WESTERN_SIGNS = {sign.encode("cp1252") for sign in "Øø×"}
# French à and Russian а.
_EITHER_WORD = b"\xe0"
_WORDS_TO_JUDGE_BY = 2000
_BYTES_TO_JUDGE_BY = 100_000
# Common letters in cp866, and rare signs in the Windows code pages. They count only within a word.
_COMMON_IN_DOS = rb"[\x81-\x83\x8d\x8f\x90\xa1\xa2\xa4-\xa6\xaa\xac\xaf]"
_DOS_LETTERS = re.compile(rb"(?<=[\x80-\xff])%b|%b(?=[\x80-\xff])" % ((_COMMON_IN_DOS,) * 2))
# Letters in the Windows code pages, and pieces of frames in cp866.
_NO_DOS_LETTERS = re.compile(rb"[\xc0-\xdf\xf2-\xf7\xf9-\xfb\xfd\xfe]")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def read_text(path: Path, largest: int = LARGEST_FILE) -> str:
    return decode(read_bytes(path, largest), str(path), largest)


def read_bytes(path: Path, largest: int = LARGEST_FILE) -> bytes:
    with opened(path) as file:
        data = file.read(largest + 1)
    check_size(len(data), str(path), largest)
    return data


@contextmanager
def opened(path: Path) -> Iterator[BinaryIO]:
    """Opens a file that a user has named, for reading. Every such file is opened here."""
    refuse_device(path)
    refuse_open_database(path)
    try:
        with path.open("rb") as file:
            yield file
    except FileNotFoundError:
        raise InputError("{path}: there is no such file.", path=path) from None
    except OSError as error:
        raise InputError("Cannot read {path}: {cause}.", path=path, cause=cause_of(error)) from None


def check_size(size: int, name: str, largest: int) -> None:
    if size > largest:
        raise InputError("{path} is larger than {size} MB.", path=name, size=largest // 10**6)


def decode(data: bytes, name: str, largest: int = LARGEST_FILE) -> str:
    """The text, with every line ending made LF."""
    check_size(len(data), name, largest)
    for encoding in _likely_encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return _with_plain_endings(text).lstrip("\ufeff").rstrip("\x1a")
    raise InputError("{path} is not a text file. Save it as UTF-8.", path=name)


def printable(text: str) -> str:
    """Users' text with nothing in it that a terminal would obey."""
    return _UNPRINTABLE.sub(lambda found: " " if found[0].isspace() else "\ufffd", text)


def shortened(text: object, width: int = 60) -> str:
    """An ellipsis shows where it was cut."""
    whole = printable(str(text))
    return whole if len(whole) <= width else whole[: max(0, width - 1)] + "…"


def fit_for_cell(text: str) -> str:
    """Text that a workbook's cell can hold. Unescaped, Excel would read `_x0041_` as a letter."""
    return re.sub("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", fit_for_xml(text[:_LETTERS_IN_A_CELL]))


def fit_for_xml(text: str) -> str:
    """Printable text, without the two code points that XML forbids."""
    return printable(text).replace("\ufffe", "\ufffd").replace("\uffff", "\ufffd")


def _with_plain_endings(text: str) -> str:
    if "\r\r\n" in text:
        text = re.sub("(?<!\r)\r+\n", "\n", text)
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _likely_encodings(data: bytes) -> Iterator[str]:
    """The code pages are weighed only once UTF-8 has failed, since that is slow."""
    marked = [encoding for mark, encoding in _MARKS if data.startswith(mark)]
    if marked:
        yield marked[0]
    elif b"\0" in data:
        yield "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    else:
        yield "utf-8"
        yield from ["cp866"] * _looks_like_dos(data)
        yield from ("cp1252", "cp1251") if _looks_western(data) else ("cp1251", "cp1252")


def _looks_like_dos(data: bytes) -> bool:
    """The Command Prompt writes Russian in cp866, and so does Excel's “CSV (MS-DOS)”."""
    start = data[:_BYTES_TO_JUDGE_BY]
    return len(_DOS_LETTERS.findall(start)) > max(1, len(_NO_DOS_LETTERS.findall(start)))


def _looks_western(data: bytes) -> bool:
    """Russian words are made of high bytes alone; an accent stands among Latin letters.

    General guessers fail on files this short. µ, ° and ± are the same in both code pages.
    """
    western = russian = 0
    for run in islice(_HIGH_LETTERS.finditer(data), _WORDS_TO_JUDGE_BY):
        start, end = run.span()
        in_latin_word = data[start - 1 : start].isalpha() or data[end : end + 1].isalpha()
        if run[0] in _WESTERN_SIGNS or (in_latin_word and len(run[0]) < 3):
            western += 1
        elif run[0] != _EITHER_WORD:
            russian += len(run[0])
    return western > russian


def first_few(items: Sequence[object], most: int = 10) -> str:
    """Lists them for a message, and cuts a long list short."""
    more = ["…"] if len(items) > most else []
    return ", ".join([*map(str, items[:most]), *more])
