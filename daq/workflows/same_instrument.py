"""Whether two protocols used one physical instrument. A catalogue's id names only a model."""

from collections.abc import Hashable
from enum import Enum, auto
from typing import NamedTuple, Self

from daq.archive.names import group_key, name_key
from daq.archive.protocol import Cover
from daq.plans.characteristic import Characteristic


class Sameness(Enum):
    SAME = auto()
    PERHAPS = auto()
    OTHER = auto()


class InstrumentUse(NamedTuple):
    """All that a protocol says about which instrument read a characteristic."""

    catalogue_id: str | None
    # The serial number with the type and the range, since makers number each model from 1.
    serial: Hashable
    port: Hashable
    operator: str
    group: str
    is_imported: bool

    @classmethod
    def of(cls, one: Characteristic, cover: Cover, *, is_imported: bool) -> Self | None:
        """Gives None if the instrument is simulated, or if nothing names it."""
        tool = one.instrument
        wire = one.connection or (tool.connection if tool else None)
        if cover.variant is not None or (wire and wire.simulated) or not (tool or wire):
            return None
        return cls(
            tool.id if tool else None,
            (tool.type, tool.range, name_key(tool.serial)) if tool and tool.serial else None,
            (wire.port, wire.channel) if wire and wire.port and not wire.may_be_anyones else None,
            name_key(cover.operator),
            group_key(cover.group),
            is_imported,
        )

    def compared_with(self, other: "InstrumentUse") -> Sameness:
        if self.serial and other.serial:
            return Sameness.SAME if self.serial == other.serial else Sameness.OTHER
        ids = {self.catalogue_id, other.catalogue_id}
        are_local = not (self.is_imported or other.is_imported)
        have_ports = are_local and self.port and other.port
        if have_ports and self.port == other.port and len(ids - {None}) <= 1:
            return Sameness.SAME
        if len(ids) > 1 or None in ids:
            return Sameness.OTHER
        is_one_person = self.operator == other.operator and (
            self.group == other.group or not (self.group and other.group)
        )
        if are_local:
            return Sameness.SAME if is_one_person and not have_ports else Sameness.PERHAPS
        return Sameness.SAME if is_one_person and self.operator else Sameness.OTHER
