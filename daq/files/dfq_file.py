"""Reads the Q-DAS transfer format into characteristics and their records. Keys keep their text."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from daq.errors import InputError
from daq.files.cells import is_value
from daq.files.simulated import is_titled_simulated
from daq.files.table_hints import LARGEST_TABLE, NO_HINTS, Hints
from daq.files.text import decode
from daq.language import Text, phrase
from daq.quantities.answers import rejects

VALUE, ATTRIBUTE, SIZE, DEFECTS = "K0001", "K0002", "K0020", "K0021"
NOMINAL, LOWER, UPPER, BELOW, ABOVE, UNIT = "K2101", "K2110", "K2111", "K2112", "K2113", "K2142"
NUMBER, NAME, KIND, REMARK = "K2001", "K2002", "K2004", "K0009"
EVENTS, SERIAL = "K0005", "K0014"

_DECIDING = (NOMINAL, LOWER, UPPER, BELOW, ABOVE, UNIT, KIND)
# These name a part type, its drawing, a characteristic or a gauge, and say nothing of the parts.
_DESCRIBING = ("K1900", "K2003", "K2900")
_NAMING = ("K1001", "K1002", "K1041", "K1042", NUMBER, NAME, UNIT, "K2401", "K2402")
_WORD = re.compile(r"[^\W\d_]{2}")
_COUNTED_KINDS = ("1", "5", "6")
_NEXT_CHARACTERISTIC, _NEXT_FIELD = "\x0f", "\x14"
# The first fields of a line with no keys, for a measured and for a counted characteristic.
_FIELDS = {False: (VALUE, ATTRIBUTE), True: (SIZE, DEFECTS, "", ATTRIBUTE)}
_KEYED = re.compile(r"(K[0-9]{4})(?:/([0-9]{1,6})(?:/([0-9]{1,7}))?)?(?:\s+(.*))?")
_BEGINNING = re.compile(
    rb"[\xef\xbb\xbf\xfe\xff\s]*(?:K0100 +[0-9]+ *[\r\n]|K[012][0-9]{3}/[0-9]+ )"
)


class Said(NamedTuple):
    text: str
    line: int


@dataclass(slots=True)
class Record:
    """One value, or one count of defects, with its attribute."""

    line: int
    fields: dict[str, str]
    # Its events and whatever has words.
    texts: tuple[Said, ...] = ()
    serial: Said | None = None

    def add(self, key: str, said: Said) -> None:
        """Takes a key that is neither the value nor its attribute."""
        if key == REMARK:
            self.fields.setdefault(key, said.text)
        if key == SERIAL:
            self.serial = self.serial or said
        elif _WORD.search(said.text):
            self.texts += (said,)
        elif key == EVENTS and said.text.strip("0"):
            self.texts += (Said(f"{key} {said.text}", said.line),)


@dataclass(slots=True)
class DfqCharacteristic:
    # The number of its part type.
    part: str
    # Whether its part type's title says that the values are the simulator's.
    is_simulated: bool
    keys: dict[str, Said] = field(default_factory=dict)
    records: list[Record] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)
    # Its free text, with the key of each line.
    texts: dict[Said, str] = field(default_factory=dict)

    def text(self, key: str) -> str:
        return self.keys[key].text if key in self.keys else ""

    @property
    def is_counted(self) -> bool:
        """Whether it is an attribute, with counts of defects for its values."""
        return self.text(KIND) in _COUNTED_KINDS


@dataclass(frozen=True, slots=True)
class DfqFile:
    name: str
    hints: Hints
    characteristics: dict[int, DfqCharacteristic]
    # How many the file says that it has.
    announced: int | None
    # The free text that is of no one characteristic.
    texts: dict[Said, str]


def is_dfq(data: bytes) -> bool:
    return _BEGINNING.match(data[:200].replace(b"\0", b"")) is not None


def parse_dfq(data: bytes, name: str, hints: Hints = NO_HINTS) -> DfqFile:
    if hints != Hints(leave_out=hints.leave_out, keep=hints.keep):
        raise InputError("{path} is a DFQ file. It takes no options for a table.", path=name)
    reader = _Reader()
    for line, text in enumerate(decode(data, name, LARGEST_TABLE).split("\n"), start=1):
        try:
            reader.read(text.strip(" \t"), line)
        except InputError as error:
            raise at_line(name, line, error.text) from None
    for one in reader.found.values():
        one.keys = reader.common | one.keys
    return DfqFile(name, hints, dict(sorted(reader.found.items())), reader.announced, reader.texts)


def at_line(name: str, line: int, reason: Text) -> InputError:
    return InputError("{path}, line {line}: {reason}", path=name, line=line, reason=reason)


class _Reader:
    def __init__(self) -> None:
        self.found: dict[int, DfqCharacteristic] = {}
        # The keys with the index 0, which serve every characteristic.
        self.common: dict[str, Said] = {}
        self.announced: int | None = None
        self.texts: dict[Said, str] = {}
        self._parts: dict[int, str] = defaultdict(str)
        self._simulated: set[int] = set()
        self._part, self._described = 1, 0

    def read(self, text: str, line: int) -> None:
        if not (keyed := _KEYED.fullmatch(text)):
            if text:
                self._read_values(text, line)
            return
        key, index, place, content = keyed[1], keyed[2], keyed[3], keyed[4] or ""
        portions = enumerate(content.split(_NEXT_CHARACTERISTIC), start=1)
        for number, portion in [(int(index), content)] if index else portions:
            said = Said(portion.strip(), line)
            if key == "K0100" and said.text.isdecimal():
                self.announced = int(said.text[:9])
            elif key.startswith("K1") and number:
                self._part = number
                self._parts[number] += said.text * (key == "K1001")
                if key == "K1002" and is_titled_simulated(said.text):
                    self._simulated.add(number)
            elif key.startswith("K2") and said.text:
                self._describe(number, key, said)
            elif key in (VALUE, ATTRIBUTE, SIZE, DEFECTS):
                for one in [number] if number else list(self.found):
                    self._record(one, key, said, place)
            is_rejected = key == "K1002" and rejects(said.text)
            if is_rejected or (
                said.text and key not in (*_NAMING, VALUE, ATTRIBUTE, SIZE, DEFECTS)
            ):
                self._remark(number, key, said, place)

    def _remark(self, index: int, key: str, said: Said, place: str | None) -> None:
        """Text goes to its value if there is one, or else to its characteristic or to the file."""
        own = self.found.get(index) if key[1] in "028" else None
        owners = [own] if own else self.found.values() if not index else ()
        at = slice(int(place) - 1, int(place)) if place else slice(-1, None)
        records = [each for one in owners for each in one.records[at] if key.startswith("K00")]
        for record in records:
            record.add(key, said)
        # The keys from K4000 are catalogues of everything that may happen.
        says_more = _WORD.search(said.text) or (key in _DESCRIBING and not is_value(said.text))
        if not records and key[1] != "4" and key not in _DECIDING and says_more:
            (own.texts if own else self.texts)[said] = key

    def _describe(self, index: int, key: str, said: Said) -> None:
        if not index:
            self.common[key] = said
            return
        new = DfqCharacteristic(self._parts[self._part], self._part in self._simulated)
        one = self.found.setdefault(index, new)
        self._described = index if key in (NUMBER, NAME) else self._described
        if key not in one.keys:
            one.keys[key] = said
        elif key in _DECIDING:
            self._repeat(index, key, said)

    def _repeat(self, index: int, key: str, said: Said) -> None:
        """Some programs copy a characteristic's limits to the next one, index and all."""
        if (earlier := self.found[index].keys[key]).text != said.text:
            raise InputError(
                "{key}/{index} has another value in line {line}.",
                key=key,
                index=index,
                line=earlier.line,
            )
        described = self.found.get(self._described)
        if described and key in (NOMINAL, LOWER, UPPER) and key not in described.keys:
            described.keys[key] = said
            note = phrase(
                "Its limits are taken from the lines among its own keys, although they repeat the "
                "limits and the index of characteristic {index}.",
                index=index,
            )
            described.notes += [note] * (note not in described.notes)

    def _record(self, index: int, key: str, said: Said, place: str | None) -> None:
        """A key goes to the record at `place`, or else to the last, or begins the next."""
        records = self._characteristic(index).records
        at = int(place) - 1 if place else len(records) - 1
        if not place and key != ATTRIBUTE and (at < 0 or key in records[at].fields):
            at += 1
        if at == len(records):
            records.append(Record(said.line, {}))
        is_there = 0 <= at < len(records)
        if not is_there or (key != ATTRIBUTE and key in records[at].fields):
            raise InputError("{key} belongs to no value, or repeats one.", key=key)
        records[at].fields[key] = said.text

    def _read_values(self, text: str, line: int) -> None:
        portions = text.removesuffix(_NEXT_CHARACTERISTIC).split(_NEXT_CHARACTERISTIC)
        if len(self._parts) > 1 and len(portions) != len(self.found):
            raise InputError("The file has several part types, and this line does not say which.")
        portions += [""] * (len(self.found) - len(portions))
        for index, portion in enumerate(portions, start=1):
            one = self._characteristic(index)
            kind = one.keys.get(KIND) or self.common.get(KIND)
            keys = _FIELDS[bool(kind and kind.text in _COUNTED_KINDS)]
            texts = [each.strip() for each in portion.split(_NEXT_FIELD)]
            one.records.append(Record(line, dict(zip(keys, texts, strict=False))))
            # The date comes next, and then the events.
            for at, each in enumerate(texts[len(keys) :]):
                one.records[-1].add(EVENTS if at == 1 else "", Said(each, line))

    def _characteristic(self, index: int) -> DfqCharacteristic:
        if index not in self.found:
            raise InputError("Characteristic {index} is not described above.", index=index)
        return self.found[index]
