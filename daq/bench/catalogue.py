"""The shipped catalogue, with the user's own laid over it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import lru_cache
from itertools import permutations
from pathlib import Path
from typing import Any, TypeVar

from msgspec.structs import replace

from daq.bench.connections import check_connection, may_be_mixed_up, twin_serials
from daq.bench.instruments import BlockSet, Calibrated, Display, Instrument, Record
from daq.errors import InputError
from daq.files.databases import real_path
from daq.files.schema import Mistake, Place, convert
from daq.files.text import read_text
from daq.files.values import Amount
from daq.files.yaml_file import YamlFile
from daq.language import phrase
from daq.quantities.numbers import not_positive

Entry = dict[str, Any]
C = TypeVar("C", bound=Calibrated)

MOST_BLOCKS = 500
# These are true of one instrument only, and never of another that is like it.
INDIVIDUAL_KEYS = ("serial", "certificate", "calibration_date", "calibration_due")


class _CatalogueFile(Record, frozen=True, kw_only=True):
    shipped: bool = True
    instruments: tuple[Entry, ...] = ()
    block_sets: tuple[Entry, ...] = ()


@dataclass(frozen=True, slots=True)
class Catalogue:
    """The user's own entries come first."""

    instruments: dict[str, Instrument] = field(default_factory=dict)
    block_sets: dict[str, BlockSet] = field(default_factory=dict)
    own: frozenset[str] = frozenset()
    own_sets: frozenset[str] = frozenset()

    @property
    def records(self) -> list[Instrument | BlockSet]:
        """Instruments and sets of gauge blocks together, the user's own first."""
        listed: list[Instrument | BlockSet] = [*self.instruments.values()]
        listed += self.block_sets.values()
        return sorted(listed, key=lambda one: not self.is_own(one))

    def is_own(self, record: Calibrated) -> bool:
        return record.id in (self.own if isinstance(record, Instrument) else self.own_sets)

    def instrument(self, name: str) -> Instrument:
        if name in self.instruments:
            return self.instruments[name]
        similar = get_close_matches(name, self.instruments)
        if similar:
            raise InputError(
                "There is no instrument '{name}'. Did you mean {similar}?",
                name=name,
                similar=", ".join(similar),
            )
        raise InputError(
            "There is no instrument '{name}'. `daq instruments list` shows them all.", name=name
        )


def shipped_catalogue_path() -> Path:
    in_wheel = Path(__file__).with_name("instruments.yaml")
    return in_wheel if in_wheel.exists() else Path(__file__).parents[2] / "instruments.yaml"


def load_catalogue(own_path: Path | None = None) -> Catalogue:
    path = shipped_catalogue_path()
    shipped, written = _shipped(path, read_text(path))
    if own_path is None or real_path(own_path) == real_path(path):
        return Catalogue(dict(shipped.instruments), dict(shipped.block_sets))
    return _lay_over(shipped, YamlFile(own_path), dict(written))


@lru_cache(maxsize=1)
def _shipped(path: Path, text: str) -> tuple[Catalogue, dict[tuple[str, str], Entry]]:
    """Parsed again only once its text changes. The entries as written are for `like` to copy."""
    written: dict[tuple[str, str], Entry] = {}
    return _lay_over(Catalogue(), YamlFile(path, text), written), written


def _lay_over(below: Catalogue, file: YamlFile, written: dict[tuple[str, str], Entry]) -> Catalogue:
    try:
        content = convert(file.data, _CatalogueFile)
        instruments = _records(content.instruments, Instrument, "instruments", written)
        _check_bluetooth_names(instruments)
        block_sets = _records(content.block_sets, BlockSet, "block_sets", written)
    except Mistake as mistake:
        raise file.locate(mistake) from None
    instruments = _with_twins_marked(instruments)
    if not content.shipped:
        below = Catalogue(block_sets=below.block_sets)
    return Catalogue(
        {**instruments, **below.instruments, **instruments},
        {**block_sets, **below.block_sets, **block_sets},
        own=frozenset(instruments),
        own_sets=frozenset(block_sets),
    )


def _check_bluetooth_names(instruments: dict[str, Instrument]) -> None:
    listed = [(at, one.connection) for at, one in enumerate(instruments.values()) if one.connection]
    for (index, one), (_other_index, other) in permutations(listed, 2):
        if may_be_mixed_up(one, other):
            reason = phrase(
                "Another instrument has this Bluetooth name. Give the port with its address, as "
                "`daq instruments scan` prints it."
            )
            raise Mistake(("instruments", index, "connection", "port"), reason)


def _with_twins_marked(instruments: dict[str, Instrument]) -> dict[str, Instrument]:
    """Marks the connections whose USB serial number another entry gives for another socket."""
    connections = {name: one.connection for name, one in instruments.items() if one.connection}
    twins = twin_serials(connections.values())
    return instruments | {
        name: replace(instruments[name], connection=replace(connection, usb_twin=True))
        for name, connection in connections.items()
        if connection.usb_serial in twins
    }


def _records(
    entries: tuple[Entry, ...], schema: type[C], key: str, written: dict[tuple[str, str], Entry]
) -> dict[str, C]:
    records: dict[str, C] = {}
    for index, entry in enumerate(entries):
        place = (key, index)
        if entry.get("like") is None:
            entry = {key: value for key, value in entry.items() if key != "like"}
        else:
            entry = _inherited(entry, written.get((key, str(entry["like"]))), place)
        record = convert(entry, schema, place)
        if record.id in records:
            raise Mistake((*place, "id"), phrase("'{name}' is used twice.", name=record.id))
        for wrong_key, reason in mistakes_in(record):
            raise Mistake((*place, *wrong_key), reason.text)
        records[record.id], written[key, record.id] = record, entry
    return records


def _inherited(entry: Entry, model: Entry | None, place: Place) -> Entry:
    if model is None:
        raise Mistake((*place, "like"), phrase("No entry above has this id."))
    not_copied = {"id", *INDIVIDUAL_KEYS}
    if entry.get("error_limit") is not None:
        # A new limit is vouched for by neither the old source nor the old bands.
        not_copied |= {"error_bands", "source"}
    copied = {key: value for key, value in model.items() if key not in not_copied}
    own = {key: value for key, value in entry.items() if value is not None or key not in copied}
    return copied | {key: value for key, value in own.items() if key != "like"}


def mistakes_in(record: Calibrated) -> Iterator[tuple[Place, InputError]]:
    """What the schema cannot say. Saved protocols are not held to these rules."""
    unit = record.unit if isinstance(record, Instrument) else Amount.unit
    for place, amount in _amounts(record, ()):
        if amount.unit is not unit:
            yield place, InputError("Lengths and angles are mixed. Write angles with ° or ′.")
        if amount <= 0 and place[0] not in ("range", "overtravel"):
            yield place, InputError(not_positive())
    sizes = [band.over for band in record.error_bands]
    if sizes != sorted(set(sizes)):
        yield ("error_bands",), InputError("The bands must go from small sizes to large.")
    first, last = record.calibration_date, record.calibration_due
    if first and last and last < first:
        yield (
            ("calibration_due",),
            InputError("A calibration cannot expire before the day it was made."),
        )
    if isinstance(record, Instrument):
        yield from _instrument_mistakes(record)
    if isinstance(record, BlockSet):
        for index, series in enumerate(record.blocks):
            span = (series.last or series.first) - series.first
            if span and not (series.step and 0 < span <= series.step * MOST_BLOCKS):
                yield (
                    ("blocks", index),
                    InputError(
                        "A series must go up from 'first' to 'last' in equal steps of 'step'."
                    ),
                )


def _instrument_mistakes(instrument: Instrument) -> Iterator[tuple[Place, InputError]]:
    if instrument.range[0] >= instrument.range[1]:
        yield ("range",), InputError("The range goes from the least value to the greatest.")
    vernier = instrument.vernier
    if (instrument.display is Display.VERNIER) != (vernier is not None):
        yield ("vernier",), InputError("'vernier' and 'display: vernier' go together.")
    if vernier and vernier.resolution != instrument.resolution:
        yield (
            ("vernier",),
            InputError(
                "The main scale's division, divided by the number of vernier divisions, must "
                "equal the resolution."
            ),
        )
    if instrument.connection:
        try:
            check_connection(instrument.connection)
        except Mistake as mistake:
            yield ("connection", *mistake.place), mistake


def _amounts(value: object, place: Place) -> Iterator[tuple[Place, Amount]]:
    if isinstance(value, Amount):
        yield place, value
    elif isinstance(value, tuple):
        for index, item in enumerate(value):
            yield from _amounts(item, (*place, index))
    elif isinstance(value, Record):
        for key in value.__struct_fields__:
            yield from _amounts(getattr(value, key), (*place, key))
