"""The catalogue as the Instruments screen lists it: by name, with no ids."""

from collections.abc import Sequence
from datetime import date

from daq.bench.blocks import block_sizes
from daq.bench.catalogue import Catalogue
from daq.bench.instruments import BlockSet, Instrument
from daq.language import _, local
from daq.quantities.units import Unit
from daq.reports.lines import Line, Span, Style, table_cut_to

_NARROWEST_NAME, _NARROWEST_PORT = 24, 4


def catalogue_table(
    catalogue: Catalogue, records: Sequence[Instrument | BlockSet], today: date, width: int
) -> list[Line]:
    header = ["", _("Name"), _("Range"), _("Resol."), _("Error"), _("Port")]
    rows = []
    for one in records:
        unit = one.unit if isinstance(one, Instrument) else Unit.MM
        mark = Span("●" if catalogue.is_own(one) else " ", Style.GOOD)
        rows.append(
            [
                Span("✗", Style.BAD) if one.calibration_doubts(today) else mark,
                Span(str(one.title)),
                *map(Span, _reach(one)),
                Span(f"±{unit.show_small(one.error_limit)}" + ("*" if one.unconfirmed else " ")),
                Span((isinstance(one, Instrument) and one.port) or "—"),
            ]
        )
    return table_cut_to(width, header, rows, "<<>>><", {1: _NARROWEST_NAME, 5: _NARROWEST_PORT})


def record_summary(catalogue: Catalogue, record: Instrument | BlockSet, today: date) -> str:
    """Who vouches for the record, and until when."""
    fields = {"name": record.title, "source": record.source}
    said = [
        _("{name}. The error limit is a typical one, not confirmed.", **fields)
        if record.unconfirmed
        else _("{name}. Source of the error limit: {source}.", **fields)
    ]
    if doubts := record.calibration_doubts(today):
        said = [str(doubts[0])]
    elif record.calibration_due:
        said.append(_("Calibrated until {day}.", day=record.calibration_due))
    if record is next(iter(catalogue.block_sets.values())):
        said.append(_("Labs build their stacks from this set."))
    return " ".join(said)


def _reach(record: Instrument | BlockSet) -> tuple[str, str]:
    """The range and the resolution."""
    if isinstance(record, Instrument):
        return str(record.range_text), str(record.unit.show(record.resolution))
    sizes = block_sizes(record)
    if not sizes:
        return "—", "—"
    return f"{local(Unit.MM.figure(min(sizes), 0))}–{Unit.MM.show(max(sizes))}", "—"
