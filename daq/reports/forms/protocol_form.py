"""A protocol as the form that is handed in and signed."""

from collections.abc import Iterator, Sequence

from msgspec.structs import replace

from daq.archive.protocol import Protocol
from daq.language import _, local
from daq.reports.document import Field, Signatures
from daq.reports.forms import data_tables, figures, result_tables
from daq.reports.forms.appendix import appendix as appendix_of
from daq.reports.forms.conclusion import conclusion, notes, remarks, score
from daq.reports.forms.findings import Finding, findings_of, listed_facts
from daq.reports.forms.lab_titles import Lab, lab_of
from daq.reports.forms.result_tables import Table
from daq.reports.forms.sweep_table import sweeps
from daq.reports.lines import Span, Style
from daq.reports.paper.elements import WIDTH_MM, Columns, Element, Heading, NewPage, Printout, Prose
from daq.reports.paper.layout import banner, in_rows, printout_of, signatures
from daq.reports.protocols.document import banners, protocol_document
from daq.reports.protocols.questioned import questioned_note
from daq.reports.words import drawing_name, with_note

_VERNIER_LAB, _MICROMETER_LAB, _PLUG_GAUGE_LAB = 1, 3, 7


def protocol_form(protocol: Protocol, *, appendix: bool = True) -> Printout:
    plan, cover = protocol.plan, protocol.summary.cover
    if plan.is_exercise:
        return _exercise_form(protocol)
    if protocol.keeps_secrets:
        return printout_of(protocol_document(protocol))
    lab, findings = lab_of(plan), findings_of(protocol)
    title = (
        _("Laboratory work No. {number}", number=lab.number) if lab else _("Measurement protocol")
    )
    roles = (_("Student"), _("Teacher")) if lab else (_("Measured by"), _("Checked by"))
    number = lab.number if lab else None
    table = result_tables.table_for(number, plan, findings)
    verdict: list[Element] = [
        Heading(_("Conclusion"), minor=True),
        *conclusion(protocol, findings, of_gauge=number == _PLUG_GAUGE_LAB),
        *score(protocol),
        *notes(protocol),
    ]
    slips = [Prose(text, small=True) for text in questioned_note(protocol)]
    elements: list[Element] = [*_cover(protocol, lab, table), *_data(protocol, findings, table)]
    results: list[Element] = [
        Heading(_("Results"), minor=True),
        table(plan, findings),
        *_details(findings, table),
    ]
    profiles = figures.profiles(findings)
    if table is sweeps:
        # Its table holds the schemes and is long, so the plots are left to the appendix.
        elements += [*figures.sketches(plan, findings, set_ups=False), *results, *verdict, *slips]
    else:
        sketches = figures.sketches(plan, findings, set_ups=bool(lab))
        # Lab 1's drawings fill its first page, and its results belong with the signatures.
        elements += [*sketches, *[NewPage()] * (number == _VERNIER_LAB and len(sketches) > 1)]
        elements += [*results, *profiles, *_zones_and(verdict, slips, findings, number)]
        profiles = []
    elements += [
        *remarks(protocol),
        *signatures(list(zip(roles, (cover.operator, ""), strict=True))),
    ]
    elements += appendix_of(protocol, findings, profiles) if appendix else ()
    # A batch's report names a part's protocol by its ID. A lab's has no use for one.
    named = title if lab else _("Protocol {id}", id=protocol.summary.short_id)
    footer = (named, local(protocol.summary.started), cover.operator, protocol.summary.serial)
    return Printout(
        title,
        elements,
        subtitle=lab.title if lab else plan.title,
        banners=list(map(banner, _banners(protocol))),
        footer=" · ".join(filter(None, footer)),
        letterhead=plan.assigned.letterhead if plan.assigned else (),
    )


def _exercise_form(protocol: Protocol) -> Printout:
    document = protocol_document(protocol)
    signed = Signatures([(_("Student"), protocol.summary.cover.operator), (_("Teacher"), "")])
    return printout_of(replace(document, blocks=[*document.blocks, signed], footer=""))


def _banners(protocol: Protocol) -> Iterator[Span]:
    yield from banners(protocol)
    if protocol.repeated_by:
        yield Span(_("The part was measured again later."), Style.DOUBT)


def _cover(protocol: Protocol, lab: Lab | None, table: Table) -> Iterator[Prose]:
    cover = protocol.summary.cover
    fields: list[Field] = [
        (_("Student") if lab else _("Operator"), cover.operator),
        (_("Group"), cover.group),
        (_("Variant"), "" if cover.variant is None else str(cover.variant)),
        (_("Part"), "" if table in result_tables.BY_POINT else _part_name(protocol)),
        (_("Drawing"), drawing_name(protocol.plan)),
        (_("Batch"), cover.batch),
        (_("Date"), local(protocol.summary.started)),
    ]
    yield Prose(" \u2003".join(f"{label}:\u00a0{value}" for label, value in fields if value))
    if protocol.plan.aim:
        yield Prose(protocol.plan.aim, lead=_("Aim") + ":")


def _part_name(protocol: Protocol) -> str:
    """What the plan calls the part, and the operator's name or number for this one."""
    names = (str(protocol.plan.part or ""), protocol.summary.serial)
    return ", ".join(dict.fromkeys(filter(None, names)))


def _data(protocol: Protocol, findings: Sequence[Finding], table: Table) -> Iterator[Element]:
    """The instruments' data, with the part's too unless the table of results has those."""
    if table in result_tables.BY_POINT:
        yield data_tables.instruments_beside_part(findings, _part_name(protocol))
    else:
        yield from data_tables.instruments_in_rows(findings)


def _details(findings: Sequence[Finding], table: Table) -> Iterator[Prose]:
    """What was set up and found for each result, where the table has no column for it."""
    if table is sweeps:
        findings = [one for one in findings if one.characteristic.reading_is != "span"]
    for finding in findings if table in (result_tables.general, sweeps) else ():
        set_up = (f"{fact.label}: {fact.value}" for fact in finding.characteristic.facts)
        gauge = finding.characteristic.gauge
        made_with = [f"{_('Instrument')}: {gauge}"] if gauge else []
        if facts := "; ".join(
            [*made_with, *set_up, *_coordinates(finding), *listed_facts(finding)]
        ):
            yield Prose(with_note(finding.title, f"{facts}."), small=True)


def _coordinates(finding: Finding) -> Iterator[str]:
    if finding.characteristic.reading_is == "coordinate":
        both = finding.figures([row.value for row in finding.result.rows])
        pairs = " ".join(f"({x}; {y})" for x, y in zip(both[::2], both[1::2], strict=True))
        yield f"{_('Measured')}: {pairs} {finding.result.unit.symbol}"


def _zones_and(
    verdict: Sequence[Element], slips: Sequence[Prose], findings: Sequence[Finding], lab: int | None
) -> list[Element]:
    """The zones and then the conclusion, which stands beside a lone diagram."""
    scales = figures.scales(findings) if lab == _MICROMETER_LAB else []
    diagrams = figures.zone_diagrams(findings, WIDTH_MM - sum(one.width_mm for one in scales))
    if not diagrams:
        return [*in_rows(scales), *verdict, *slips]
    legend = _("× is a value or a mean, ringed if outside its zone; the bar is the error limit.")
    key, drawn = Prose(legend, small=True), [*diagrams, *scales]
    zones: list[Element] = [Heading(_("Tolerance zones"), minor=True), *in_rows(drawn)]
    if len(drawn) > 1:
        return [*zones, key, *verdict, *slips]
    # The slips take fewer lines in the wider column.
    if (width := drawn[0].width_mm) > WIDTH_MM / 2:
        return [Columns([*zones, *slips], [*verdict, key], width)]
    return [Columns(zones, [*verdict, *slips, key], width)]
