"""The registry of the kinds of characteristic. Each module or folder of one defines `KIND`."""

from collections.abc import Mapping
from functools import reduce
from importlib import import_module
from operator import or_
from typing import TYPE_CHECKING

from daq.files.schema import convert
from daq.plans.characteristic import Characteristic
from daq.plans.entry import Entry
from daq.plans.kind import Kind

_MODULES = (
    "size",
    "comparison",
    "angle",
    "sweep",
    "plug_gauge",
    "bearing_ring",
    "thread",
    "form",
    "gauge_study",
    "roughness",
    "attribute",
    "position",
    "derived",
    "span",
    "orientation",
)

# A kind's tag is its module's name, except where protocols already store another.
_STORED_TAGS = {"gauge_study": "study"}

KINDS: dict[str, Kind] = {
    _STORED_TAGS.get(name, name): import_module(f"{__name__}.{name}").KIND for name in _MODULES
}

# msgspec picks a member of these unions by the `kind` key. Other code sees only the base classes.
if TYPE_CHECKING:
    AnyCharacteristic = Characteristic
    _AnyEntry = Entry
else:
    AnyCharacteristic = reduce(or_, (kind.characteristic for kind in KINDS.values()))
    _AnyEntry = reduce(or_, (kind.entry for kind in KINDS.values() if kind.entry))


def parse_entry(keys: Mapping[str, object]) -> Entry:
    """Converts a characteristic's keys to the entry of its kind. Raises Mistake."""
    return convert(keys, _AnyEntry)


def is_left_out(keys: Mapping[str, object]) -> bool:
    """Whether an optional characteristic has been given nothing to measure."""
    kind = KINDS.get(str(keys["kind"]))
    if not (kind and kind.entry and keys.get("optional") == "true"):
        return False
    # An unknown key may be the size, misspelt. Such an entry stays, and is then refused.
    known = {"kind", *kind.entry.__struct_encode_fields__}
    return set(keys) <= known - set(kind.entry.subject_keys)
