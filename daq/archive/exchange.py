"""The JSON file that carries protocols between machines. It is written and read as a stream."""

import codecs
import io
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, BinaryIO

import ijson
import msgspec

from daq.archive.codec import decode, digest_of, encode
from daq.archive.marks import Mark
from daq.archive.record import Stored
from daq.errors import InputError, written_by_newer

FORMAT = "gauge-daq-protocols"
VERSION = 1
LARGEST_PROTOCOL = 50_000_000
_DEEPEST = 30
# An export opens with a brace, in UTF-8 or UTF-16. An empty file is one that was cut short.
_BEGINNING, _BEGINNING_SIZE = re.compile(rb"[\xef\xbb\xbf\xfe\xff\0\s]*(?:\{|\Z)"), 200

Events = Iterator[tuple[str, Any]]


@dataclass(frozen=True, slots=True)
class Arrival:
    id: str
    # None where it has been changed since it was written, or cannot be read.
    record: Stored | None
    marks: Sequence[Mark] = ()


def write_exchange(
    path: Path, protocols: Iterable[tuple[Mapping[str, object], Stored, Sequence[Mark]]]
) -> None:
    """Writes an export: for each protocol its JSON view, its record, its marks and a checksum."""
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.write(f'{{"format": "{FORMAT}", "version": {VERSION}, "protocols": [')
        for index, (view, record, marks) in enumerate(protocols):
            item = {**view, "record": record} | ({"marks": marks} if marks else {})
            line = encode(item | {"checksum": digest_of(item)})
            if len(line.encode()) > LARGEST_PROTOCOL:
                raise _too_large(record.id)
            file.write((",\n" if index else "\n") + line)
        file.write("\n]}\n")


def read_exchange(file: BinaryIO, name: object) -> Iterator[Arrival]:
    if not _BEGINNING.match(file.read(_BEGINNING_SIZE)):
        raise _foreign(name)
    file.seek(0)
    source = _Source(file, name)
    try:
        for item in _items(ijson.basic_parse(source), name):
            source.taken = 0
            yield _arrival(item)
    except (ijson.JSONError, ArithmeticError, SystemError, UnicodeError):
        raise InputError(
            "{path} is cut short or is not valid JSON.",
            path=name,
        ) from None


def checked(text: str) -> Stored | None:
    """The record in this JSON, unless it has been changed or cannot be read."""
    try:
        record = decode(text, Stored)
    except (msgspec.DecodeError, RecursionError):
        return None
    return record if record.intact and record.is_sound() else None


def _arrival(item: object) -> Arrival:
    if not isinstance(item, dict):
        return Arrival("?", None)
    whole = item.pop("checksum", None) == digest_of(item)
    protocol_id = str(item.get("id"))[:32]
    try:
        marks = decode(encode(item.get("marks", [])), list[Mark])
    except msgspec.DecodeError:
        return Arrival(protocol_id, None)
    return Arrival(protocol_id, checked(encode(item.get("record"))) if whole else None, marks)


def _items(events: Events, name: object) -> Iterator[object]:
    header: dict[str, object] = {}
    listed = False
    foreign = _foreign(name)
    if next(events)[0] != "start_map":
        raise foreign
    for kind, key in events:
        if kind != "map_key":
            continue
        first = next(events)
        if (key, first[0]) != ("protocols", "start_array"):
            header[key] = _value(first, events, foreign)
            _refuse_newer(header, name)
            continue
        listed = True
        while (first := next(events))[0] != "end_array":
            yield _value(first, events, foreign)
    if not (listed and header.get("format") == FORMAT and "version" in header):
        raise foreign


def _refuse_newer(header: Mapping[str, object], name: object) -> None:
    if header.get("format") == FORMAT and header.get("version", VERSION) != VERSION:
        raise InputError(written_by_newer(name))


def _value(event: tuple[str, Any], events: Events, too_deep: InputError) -> object:
    builder, depth = ijson.ObjectBuilder(), 0
    while True:
        builder.event(*event)
        depth += event[0].startswith("start") - event[0].startswith("end")
        if depth > _DEEPEST:
            raise too_deep
        if not depth:
            return builder.value
        event = next(events)


class _Source:
    """Reads a file as UTF-8, whatever an editor saved it in, and limits each protocol's size."""

    def __init__(self, file: BinaryIO, name: object) -> None:
        marked = file.read(2) in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
        file.seek(0)
        self._text = io.TextIOWrapper(file, "utf-16" if marked else "utf-8-sig")
        self._name = name
        self.taken = 0

    def read(self, size: int) -> bytes:
        data = self._text.read(size).encode()
        self.taken += len(data)
        if self.taken > LARGEST_PROTOCOL + 4 * size:
            raise _too_large(self._name)
        return data


def _foreign(name: object) -> InputError:
    return InputError(
        "{path} is not a file of protocols. Choose a JSON export of protocols, or an archive.",
        path=name,
    )


def _too_large(name: object) -> InputError:
    return InputError(
        "{name}: one protocol may take at most {size} MB in a JSON file.",
        name=name,
        size=LARGEST_PROTOCOL // 10**6,
    )
