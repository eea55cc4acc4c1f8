"""Writing into the user's catalogue. Its other entries and its comments stay as they are."""

import re
import shutil
from collections.abc import Callable
from contextlib import suppress
from datetime import date
from itertools import count
from pathlib import Path
from typing import Any

import msgspec
from msgspec.structs import replace
from ruamel.yaml.comments import CommentedMap, CommentedSeq

from daq.bench.catalogue import C, Catalogue, load_catalogue, shipped_catalogue_path
from daq.bench.instrument_types import TYPE_NAMES
from daq.bench.instruments import Calibrated, Connection, Instrument
from daq.errors import InputError
from daq.files.databases import real_path
from daq.files.text import read_text
from daq.files.values import Amount, encode_value
from daq.files.writing import file_name, whole_file
from daq.files.yaml_editing import in_brackets, with_list_changed
from daq.quantities.numbers import trimmed
from daq.quantities.units import Unit

# Records by their section of the file and their id.
_Records = dict[tuple[str, str], Calibrated]
_FIRST_KEYS = ("id", "name", "serial", "type", "display", "range", "resolution")


def new_id(catalogue: Catalogue, record: Calibrated) -> str:
    """Makes an id that nothing has yet from the record's name and number."""
    # A plan takes an id before a type, so one named as a type would hide the rest of that type.
    types = {one.type for one in catalogue.instruments.values()} | set(TYPE_NAMES)
    taken = {*types, *catalogue.instruments, *catalogue.block_sets}
    stem = file_name(str(record.name), record.serial or "").lower()
    names = (f"{stem}-{number}" if number > 1 else stem for number in count(1))
    return next(name for name in names if name not in taken)


def entry_text(name: str, like: str, connection: Connection) -> str:
    """To be copied into a catalogue by hand."""
    keys = msgspec.to_builtins(connection)
    entry = CommentedMap(id=name, like=like, connection=keys)
    return with_list_changed("", "instruments", lambda entries: entries.append(entry))


def save_connection(
    path: Path, name: str, like: str, connection: Connection, serial: str | None = None
) -> None:
    """Adds the entry to the catalogue. Of one already there, only the connection is replaced."""
    before = _catalogue_at(path)
    if name not in before.own:
        before.instrument(like)
    if not re.fullmatch(r"[\w.-]+", name):
        raise InputError("A name may contain only letters, digits and the characters - _ and .")

    def connect(entries: CommentedSeq) -> None:
        entry = _own_entries(entries, before, "instruments").get(name)
        if entry is None:
            entries.append(entry := CommentedMap(id=name, like=like))
            entry.update({"serial": serial} if serial else {})
        keys, written = msgspec.to_builtins(connection), entry.get("connection")
        if isinstance(written, CommentedMap) and not written.anchor.value:
            for key in set(written) - set(keys):
                del written[key]
            written.update(keys)
        else:
            entry["connection"] = keys

    _rewrite(path, "instruments", connect)


def connect_instrument(path: Path, model: Instrument, serial: str, connection: Connection) -> None:
    """Connects the user's own instrument with this number, or else a new one like the model."""
    catalogue, meant = _catalogue_at(path), replace(model, serial=serial or None)
    own = [one for one in catalogue.instruments.values() if catalogue.is_own(one)]
    same = [one.id for one in own if one == meant or one.is_same_as(meant)]
    name = same[0] if same else new_id(catalogue, meant)
    save_connection(path, name, model.id, connection, meant.serial)


def save_record(path: Path, record: C, *, as_new: bool) -> C:
    """Adds the record under a new id, or changes the user's own, which keeps its connection."""
    before, section = _catalogue_at(path), _section(record)
    if as_new:
        record = replace(record, id=new_id(before, record))
    was = _own_records(before).get((section, record.id))
    if isinstance(was, Instrument):
        record = replace(record, connection=was.connection)

    def save(entries: CommentedSeq) -> None:
        _detach_copies(entries, before, record)
        if was:
            _write_out(_own_entries(entries, before, section)[record.id], was, record)
        else:
            keys = _written(record)
            entries.append(CommentedMap((key, in_brackets(keys[key])) for key in keys))

    _rewrite(path, section, save, _own_records(before) | {(section, record.id): record})
    return record


def remove_record(path: Path, record: Calibrated) -> None:
    before, section = _catalogue_at(path), _section(record)
    if not before.is_own(record):
        raise InputError("Only your own entries can be removed.")

    def remove(entries: CommentedSeq) -> None:
        _detach_copies(entries, before, record)
        del entries[list(_own_entries(entries, before, section)).index(record.id)]

    rest = _own_records(before)
    del rest[section, record.id]
    _rewrite(path, section, remove, rest)


def _catalogue_at(path: Path) -> Catalogue:
    return load_catalogue(path if path.exists() else None)


def _section(record: Calibrated) -> str:
    return "instruments" if isinstance(record, Instrument) else "block_sets"


def _own_records(catalogue: Catalogue) -> _Records:
    """In the order of the file."""
    return {(_section(one), one.id): one for one in catalogue.records if catalogue.is_own(one)}


def _without_twin_marks(records: _Records) -> _Records:
    """An adapter stops being a twin when the other one's entry is removed."""
    return records | {
        key: replace(one, connection=replace(one.connection, usb_twin=False))
        for key, one in records.items()
        if isinstance(one, Instrument) and one.connection
    }


def _own_entries(entries: CommentedSeq, catalogue: Catalogue, section: str) -> dict[str, Any]:
    """The entries by id. They are matched by their order, since ruamel reads `007` as 7."""
    names = [name for where, name in _own_records(catalogue) if where == section]
    return dict(zip(names, entries, strict=False))


def _detach_copies(entries: CommentedSeq, catalogue: Catalogue, model: Calibrated) -> None:
    """Writes out the entries that are `like` the model, so that they do not change with it."""
    section, records = _section(model), _own_records(catalogue)
    for name, entry in _own_entries(entries, catalogue, section).items():
        if str(entry.get("like")) == model.id:
            _write_out(entry, records[section, name], records[section, name])


def _write_out(entry: CommentedMap, was: Calibrated, record: Calibrated) -> None:
    """Makes the entry give the whole record by itself. A key that is right is left as written."""
    if entry.anchor.value or entry.merge:
        raise _entangled()
    old, new = _written(was), _written(record)
    for key in entry.keys() & {"like", *(old.keys() - new.keys())}:
        del entry[key]
    for place, (key, value) in enumerate(new.items()):
        if key not in entry:
            # The last key holds the comments that stand above the next entry.
            entry.insert(max(1, min(place, len(entry) - 1)), key, in_brackets(value))
        elif old.get(key) != value or entry[key] is None:
            entry[key] = in_brackets(value)


def _entangled() -> InputError:
    return InputError(
        "Nothing was saved: entries of your instruments.yaml share their keys through & and *. "
        "Make this change in the file itself."
    )


def _written(record: Calibrated) -> dict[str, object]:
    keys = msgspec.to_builtins(record, builtin_types=[date], enc_hook=_written_value)
    return {**{key: keys[key] for key in _FIRST_KEYS if key in keys}, **keys}


def _written_value(value: object) -> object:
    """A length is written with its unit, for whoever reads the file."""
    if isinstance(value, Amount) and value.unit is Unit.MM:
        unit = Unit.UM if 0 < value * 10 < 1 else Unit.MM
        return f"{trimmed(unit.number(value)):f}{unit}"
    return encode_value(value)


def _rewrite(
    path: Path,
    section: str,
    change: Callable[[CommentedSeq], None],
    expected: _Records | None = None,
) -> None:
    """Replaces the file only once the new text has been read back as `expected`."""
    # Through a link, it is the file at its far end that changes.
    path = real_path(path)
    if path == real_path(shipped_catalogue_path()):
        raise InputError("{path} is the shipped catalogue. Name a file of your own.", path=path)
    text = with_list_changed(read_text(path) if path.exists() else "", section, change)
    # A folder that cannot be made is reported by the writing.
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
    with whole_file(path, replace=True) as draft:
        draft.write_text(text, "utf-8")
        after = _own_records(load_catalogue(draft))
        if expected is not None and _without_twin_marks(after) != _without_twin_marks(expected):
            raise _entangled()
        if path.exists():
            shutil.copymode(path, draft)
