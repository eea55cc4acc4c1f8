"""The form's data on the instruments and on the part."""

from collections.abc import Mapping, Sequence
from itertools import zip_longest

from daq.bench.instruments import Instrument
from daq.language import _, local
from daq.quantities.numbers import figure
from daq.quantities.units import Unit
from daq.reports.forms.findings import NOTHING, Finding
from daq.reports.lines import Style
from daq.reports.paper.elements import Cell, Element, Grid, Heading, Prose
from daq.reports.paper.widths import fitted
from daq.reports.results.limits_blocks import tolerance_fields
from daq.reports.words import certificate

# Values by their labels. An empty text stands for none.
Data = Mapping[str, object]


def instruments_beside_part(findings: Sequence[Finding], part_name: object) -> Grid:
    """The course's two-sided table. It has a column for each instrument and for each zone."""
    instruments = list(map(_instrument_data, by_instrument(findings))) or [{}]
    vouched = " ".join([f"{_source()}: {_sources(instruments)}.", *_gauge_blocks(findings)])
    zones = _part_data(findings, part_name)
    left, right = _rows(instruments, but=_source()), _rows(zones)
    spans = 1 + len(instruments), 1 + len(zones)
    left.append([Cell(vouched, side="left", across=spans[0], down=max(1, len(right) - len(left)))])
    if len(left) > len(right):
        right.append([Cell(across=spans[1], down=len(left) - len(right))])
    titles = (_("The instrument"), _("The part"))
    header = [
        Cell(title, Style.STRONG, across=span) for title, span in zip(titles, spans, strict=True)
    ]
    pairs = zip_longest(left, right, fillvalue=())
    return fitted([header], [[*one, *other] for one, other in pairs])


def instruments_in_rows(findings: Sequence[Finding]) -> list[Element]:
    """A numbered row for each instrument, with the columns that any of them fills."""
    if not (instruments := list(map(_instrument_data, by_instrument(findings)))):
        return [Prose(_("No instrument is named."))]
    labels = _labels(instruments)
    rows = [
        [Cell(number), *(Cell(one.get(label) or NOTHING) for label in labels)]
        for number, one in enumerate(instruments, start=1)
    ]
    return [
        Heading(_("Instruments"), minor=True),
        fitted([[Cell("№"), *map(Cell, labels)]], rows),
        *(Prose(text, small=True) for text in _gauge_blocks(findings)),
    ]


def by_instrument(findings: Sequence[Finding]) -> list[list[Finding]]:
    """Groups findings by instrument. An error limit given by hand counts as an instrument."""
    groups: dict[object, list[Finding]] = {}
    for finding in findings:
        instrument, stated = finding.characteristic.instrument, finding.characteristic.stated_error
        if instrument or stated:
            groups.setdefault((instrument and instrument.id, stated), []).append(finding)
    return list(groups.values())


def _source() -> str:
    return _("Certificate or source")


def _sources(instruments: Sequence[Data]) -> str:
    """The source of the error limits. If the sources differ, each names its instrument."""
    if len(sources := {str(one.get(_source(), NOTHING)) for one in instruments}) == 1:
        return sources.pop()
    return "; ".join(f"{one[_('Name')]} — {one[_source()]}" for one in instruments)


def _labels(columns: Sequence[Data]) -> list[str]:
    labels = dict.fromkeys(label for column in columns for label in column)
    return [label for label in labels if any(column.get(label) for column in columns)]


def _rows(columns: Sequence[Data], but: str | None = None) -> list[list[Cell]]:
    """A row for each label. A value that all columns share takes one cell across them."""
    rows = []
    for label in _labels(columns):
        values = [str(column.get(label) or NOTHING) for column in columns]
        across = len(values) if len(set(values)) == 1 else 1
        cells = (Cell(value, side="left", across=across) for value in values[::across])
        rows += [[Cell(label, side="left"), *cells]] * (label != but)
    return rows


def _instrument_data(findings: Sequence[Finding]) -> Data:
    """The data of the instrument that gave these findings, with the largest error limit."""
    characteristic = findings[0].characteristic
    instrument, stated = characteristic.instrument, characteristic.stated_error
    data: dict[str, object] = {_("Name"): NOTHING}
    error, source = stated, _("stated by the operator")
    if instrument:
        unit = Unit.UM if characteristic.unit.is_fine else instrument.unit
        vernier = instrument.vernier
        scale = None if instrument.bounds_difference else instrument.scale
        data = {
            _("Name"): instrument.title,
            _("Scale interval"): unit.show(instrument.resolution),
            _("Module of the vernier"): vernier and local(figure(round(vernier.module, 4))),
            _("Measuring range"): instrument.range_text,
            _("Range of the scale"): scale and f"±{unit.show(scale)}",
        }
    if instrument and not stated:
        sizes = [one.tolerance.working_zone.greatest for one in findings if one.tolerance]
        size = (
            instrument.range[1]
            if characteristic.reading_is in ("span", "height")
            else max(sizes, default=instrument.range[1])
        )
        error, source = instrument.error_limit_at(size), certificate(instrument)
    return data | {
        _("Error limit"): error and f"±{characteristic.unit.show_small(error)}",
        _source(): source,
    }


def _part_data(findings: Sequence[Finding], name: object) -> list[Data]:
    """A column for each zone, or for each characteristic that has none."""
    columns: dict[object, Data] = {}
    for finding in findings:
        limits = tolerance_fields(finding.tolerance) if finding.tolerance else []
        facts = [(str(fact.label), fact.value) for fact in finding.characteristic.facts]
        named = {_("Name"): name, _("Characteristic"): finding.result.title}
        spec = {_("Designation"): finding.spec} if finding.tolerance else {}
        key = (finding.characteristic.name, finding.tolerance)
        columns.setdefault(key, named | spec | dict(limits) | dict(facts))
    # With two zones, the nominal size and the tolerance are left to the diagram.
    spare = [_("Nominal size"), _("Tolerance")] if len(columns) > 1 else [_("Characteristic")]
    return [
        {label: value for label, value in column.items() if label not in spare}
        for column in columns.values()
    ]


def _gauge_blocks(findings: Sequence[Finding]) -> list[str]:
    used = dict.fromkeys(each for one in findings for each in one.characteristic.equipment)
    return [f"{one.name}: {certificate(one)}." for one in used if not isinstance(one, Instrument)]
