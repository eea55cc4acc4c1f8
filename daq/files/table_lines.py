"""The lines of a table that hold something, each with its number in the file."""

import re
from dataclasses import dataclass, replace
from itertools import compress

from daq.errors import InputError
from daq.files.cells import is_value
from daq.files.table_hints import MOST_ROWS, Hints

# Empty rows, rules, comments and the like begin so; it spares other lines a closer look.
_SUSPECT = re.compile(r'[\s,;|"]*+(?:$|[#=_:+*`─═—–s]|-(?![0-9]))')
_RULE_OR_EMPTY = re.compile(r'[\s,;|"=_:+*`─═—–-]*')
_ONLY_DASHES = re.compile(r'""|[\s,;|"]*+(?:[—–-](?:[\s,;|"]++|$))+')
_SEPARATOR = re.compile(r'\s*"?sep=(.)"?[\s,;]*', re.IGNORECASE)
# Not comments: a spreadsheet's errors (#VALUE!, #Н/Д, ####), and # as a column's name.
_COMMENT = re.compile(r"\s*#(?![\w/]+[!?]|N/A|Н/Д|##+[,;\t]|#{2,20}$|[,;\t][^\W\d])")
_SERIAL = re.compile(r"\s*#[\w-]*[0-9][\w-]*[,;|\s]|\s*# [0-9]+[,;|\t]")
_MOST_LINES = 3 * MOST_ROWS
_MOST_LINES_IN_A_CELL, _MOST_QUOTED = 20, 100


@dataclass(frozen=True, slots=True)
class TableLines:
    numbers: list[int]
    texts: list[str]
    # What a `sep=` line has said.
    separator: str | None
    # By their numbers, and without the mark.
    comments: dict[int, str]
    # Those that the user has left out, and those that hold nothing.
    asked: list[int]
    empty: list[int]
    # The first few of those that the user has left out.
    asked_texts: list[str]


def table_lines(text: str, name: str, hints: Hints, *, points: bool) -> TableLines:
    """A row of single dashes is a part not measured, and #12 its serial; `points` have neither."""
    if text.count("\n") > _MOST_LINES:
        raise too_many_rows(name)
    texts = text.removesuffix("\n").split("\n")
    asked = sorted(one for one in hints.leave_out if isinstance(one, int) and one <= len(texts))
    if hints.last_row is not None:
        asked = sorted({*asked, *range(hints.last_row + 1, len(texts) + 1)})
    kept = [True] * len(texts)
    for number in asked:
        kept[number - 1] = False
    separator, comments, empty = None, {}, []
    for index in compress(range(len(texts)), map(_SUSPECT.match, texts)):
        line = texts[index]
        if not kept[index]:
            continue
        if index + 1 == hints.header_row:
            texts[index] = line.removeprefix("# ")
        elif index + 1 in hints.keep:
            texts[index] = (line.lstrip("# \t") if _is_comment(line, points) else line) or "-"
        elif said := _SEPARATOR.fullmatch(line):
            separator, kept[index] = said[1], False
            empty.append(index + 1)
        elif _RULE_OR_EMPTY.fullmatch(line):
            kept[index] = not points and _ONLY_DASHES.fullmatch(line) is not None
            empty += [] if kept[index] else [index + 1]
        elif _is_comment(line, points):
            kept[index] = False
            comments[index + 1] = line.lstrip("# \t")
    numbers = list(compress(range(1, len(texts) + 1), kept))
    quoted = [texts[number - 1] for number in asked[:_MOST_QUOTED]]
    texts = list(compress(texts, kept))
    return TableLines(numbers, texts, separator, comments, asked, empty, quoted)


def with_cells_rejoined(lines: TableLines, delimiter: str) -> TableLines:
    """A cell in quotes may run over several lines. A stray quote must never swallow a row."""
    if not delimiter.strip(" ") or '"' not in "".join(lines.texts):
        return lines
    mark = re.escape(delimiter)
    left_open = re.compile(rf'(?:(?:"(?:[^"]|"")*+"|(?!")[^{mark}]*+){mark})*+"(?:[^"]|"")*+')
    numbers, texts, index = [], [], 0
    while index < len(lines.texts):
        end = index + 1
        if lines.texts[index].count('"') % 2 and left_open.fullmatch(lines.texts[index]):
            end += _lines_to_close(lines.texts[end : end + _MOST_LINES_IN_A_CELL], delimiter)
        numbers.append(lines.numbers[index])
        texts.append(" ".join(lines.texts[index:end]))
        index = end
    return replace(lines, numbers=numbers, texts=texts)


def too_many_rows(name: str) -> InputError:
    return InputError("{path} has more than a million rows. Split it.", path=name)


def _is_comment(line: str, points: bool) -> bool:
    if points and not line.strip("# "):
        return True
    return bool(_COMMENT.match(line) and (points or not _SERIAL.match(line)))


def _lines_to_close(following: list[str], delimiter: str) -> int:
    for count, line in enumerate(following, start=1):
        inside, quote, _rest = line.replace('""', "").partition('"')
        if delimiter in inside and any(map(is_value, inside.split(delimiter))):
            break
        if quote:
            return count
    return 0
