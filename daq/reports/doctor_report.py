"""What the doctor has found, as a document and as JSON."""

import textwrap

from daq.language import N_, _
from daq.reports.document import Block, Document, Heading, Paragraph, Sketch
from daq.reports.lines import Span, Style
from daq.workflows.doctor.findings import Area, Finding, Findings, State, count

_AREAS = {
    Area.CONSOLE: N_("Console"),
    Area.SETTINGS: N_("Settings"),
    Area.CATALOGUE: N_("Catalogue of instruments"),
    Area.ARCHIVE: N_("Archive"),
    Area.RIGHTS: N_("Rights"),
    Area.PORTS: N_("Ports"),
    Area.LIBRARIES: N_("Libraries"),
}
_SIGNS = {
    State.OK: Span("✓", Style.GOOD),
    State.NOTE: Span("·", Style.FAINT),
    State.WARNING: Span("!", Style.DOUBT),
    State.FAULT: Span("✗", Style.BAD),
}
_SAMPLE = "✓✗Øµ≤╭─╮⣿Ж"


def doctor_document(findings: Findings, *, on_screen: bool) -> Document:
    """Reports what the doctor found.

    On a screen it ends with sample characters, since no program can check the screen's font.
    """
    blocks: list[Block] = [_summary(findings)]
    for area, found in findings.items():
        blocks.append(Heading(_(_AREAS[area])))
        blocks += (block for one in found for block in _blocks(one))
    font = _(
        "If there are empty boxes among these symbols, choose another font in the window's "
        "settings, such as Cascadia Mono or DejaVu Sans Mono: {signs}",
        signs=_SAMPLE,
    )
    if on_screen:
        blocks.append(Sketch(textwrap.fill(font)))
    return Document(_("Check of this computer"), blocks)


def doctor_json(findings: Findings) -> list[dict[str, object]]:
    return [
        {"area": area, "state": one.state, "text": one.text.en, "cure": one.cure and one.cure.en}
        for area, found in findings.items()
        for one in found
    ]


def _summary(findings: Findings) -> Paragraph:
    faults, warnings = count(findings, State.FAULT), count(findings, State.WARNING)
    if not faults + warnings:
        return Paragraph(_("No problems were found."), Style.GOOD)
    text = _("Faults (✗): {faults}. Warnings (!): {warnings}.", faults=faults, warnings=warnings)
    return Paragraph(text, Style.BAD if faults else Style.DOUBT)


def _blocks(finding: Finding) -> list[Block]:
    blocks: list[Block] = [Paragraph(finding.text, lead=_SIGNS[finding.state], is_item=True)]
    if finding.cure:
        style = Style.FAINT if finding.state is State.NOTE else Style.STRONG
        blocks.append(Paragraph(finding.cure, style, lead=Span("   →"), is_item=True))
    return blocks
