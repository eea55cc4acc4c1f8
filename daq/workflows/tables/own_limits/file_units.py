"""The unit that a file names for a characteristic, and its limits in that unit."""

from decimal import Decimal
from typing import NamedTuple

from daq.errors import InputError
from daq.files.cells import DEGREES, is_unit, name_and_unit, written_number
from daq.language import Text
from daq.quantities.angles import DEGREE
from daq.quantities.numbers import parse_number, trimmed
from daq.quantities.units import Unit
from daq.standards.zones import Tolerance, Zone

_KNOWN = {"mm": Unit.MM, "in": Unit.INCH, "um": Unit.UM, DEGREES: Unit.ARCSEC}
_KNOWN |= dict.fromkeys(("uin", "µin", "μin"), Unit.MICROINCH)
_MARKS = {Unit.INCH: " in", Unit.UM: " µm", Unit.MICROINCH: " µin"}


class FileUnit(NamedTuple):
    kind: Unit
    # The name of any other unit, such as N or cm. Its numbers are judged as they stand.
    foreign: str = ""

    @classmethod
    def named(cls, name: str) -> "FileUnit":
        known = _KNOWN.get(name_and_unit(name)[1] or "") if is_unit(name) else None
        return cls(known) if known else cls(Unit.NUMBER, name)

    @property
    def public_name(self) -> str:
        return self.foreign or self.kind.public_name

    def parse(self, text: str) -> Decimal:
        if self.kind is Unit.ARCSEC and written_number(text) is not None:
            return trimmed(parse_number(text) * DEGREE)
        return self.kind.parse(text)

    def show(self, value: Decimal) -> Text:
        return Text("{value} {unit}" if self.foreign else "{value}").fill(
            value=self.kind.show(value), unit=self.foreign
        )

    def tolerance(self, zone: Zone, nominal: Decimal | None) -> Tolerance:
        """Names the zone by its limits. With no nominal, takes their middle."""
        if zone.is_closed and zone.width <= 0:
            raise InputError(
                "The lower limit, {lower}, is not under the upper, {upper}.",
                lower=self.show(zone.least),
                upper=self.show(zone.greatest),
            )
        mark = f" {self.foreign}" if self.foreign else _MARKS.get(self.kind, "")
        side = "" if zone.is_closed else " max" if zone.lower is None else " min"
        spec = "…".join(self.kind.figure(limit, 0) for limit in zone.limits) + mark + side
        middle = trimmed(zone.middle) if zone.is_closed else zone.limits[0]
        return Tolerance(spec, middle if nominal is None else nominal, zone, self.kind)
