"""What the parts were measured with, and what vouches for it."""

from collections.abc import Iterator
from typing import NamedTuple

from daq.bench.instruments import Instrument
from daq.bench.naming import shown_id
from daq.language import _, in_sense
from daq.plans.characteristic import Characteristic
from daq.quantities.units import Unit
from daq.reports.words import certificate
from daq.workflows.batch_results import BatchResults, RequirementResults


class Listed(NamedTuple):
    name: str
    id: str = ""
    resolution: str = ""
    certificate: str = ""


class Instruments:
    """The report's numbered instruments. One that was recalibrated gets a second number."""

    def __init__(self, results: BatchResults) -> None:
        rows = (row for section in results.sections for row in section.rows)
        used = dict.fromkeys(one for row in rows for one in _used_for(row))
        self.numbers = {one: number for number, one in enumerate(used, start=1)}

    def names_for(self, row: RequirementResults) -> str:
        names = "; ".join(f"{one.name}\u00a0[{self.numbers[one]}]" for one in _used_for(row))
        return names or ("" if row.outcomes[0].result.rows else _("calculated"))

    def numbers_for(self, row: RequirementResults) -> str:
        return " ".join(f"[{self.numbers[one]}]" for one in _used_for(row))

    def header(self) -> list[str]:
        return [
            "",
            _("Instrument"),
            in_sense("of an instrument|ID"),
            _("Scale interval"),
            _("Certificate or source"),
        ]

    def rows(self) -> list[list[str]]:
        return [
            [f"[{number}]", *(text or "—" for text in one)] for one, number in self.numbers.items()
        ]


def _used_for(row: RequirementResults) -> list[Listed]:
    kinds = [one.characteristic for one in row.outcomes]
    changes = (now for before, now in zip([None, *kinds], kinds, strict=False) if now != before)
    return list(dict.fromkeys(one for each in changes for one in _equipment(each)))


def _equipment(characteristic: Characteristic) -> Iterator[Listed]:
    for one in characteristic.equipment:
        told, step = shown_id(one), ""
        if isinstance(one, Instrument):
            step = str((Unit.UM if characteristic.unit.is_fine else one.unit).show(one.resolution))
            # With no id, only its range tells one micrometer from another.
            told = told or str(one.range_text)
        yield Listed(str(one.name), told, step, certificate(one))
    if characteristic.gauge:
        yield Listed(str(characteristic.gauge))
