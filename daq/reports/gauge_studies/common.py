"""What the reports on all gauge studies have: a cover, a verdict's sign, notes and signatures."""

from collections.abc import Sequence

from daq.batch.grr import Acceptability
from daq.language import _, local
from daq.reports.document import Block, Document, Field, Fields, Paragraph, Signatures, bullets
from daq.reports.lines import Span, Style
from daq.reports.protocols.document import simulated_banner
from daq.reports.user_files.omissions import omitted_json
from daq.workflows.gauge_studies import S, Studied

_SIGNS = {
    Acceptability.ACCEPTABLE: Span("✓", Style.GOOD),
    Acceptability.MARGINAL: Span("?", Style.DOUBT),
    Acceptability.UNACCEPTABLE: Span("✗", Style.BAD),
    None: Span("?", Style.DOUBT),
}


def framed(
    title: str, studied: Studied[S], facts: Sequence[Field], body: Sequence[Block]
) -> Document:
    cover: list[Field] = [
        (_("Source"), studied.source),
        (_("Date of the report") if studied.table else _("Date"), local(studied.day)),
        (_("Size"), studied.tolerance.designation if studied.tolerance else "—"),
    ]
    blocks = [
        Fields([*cover, *facts]),
        *body,
        *bullets(studied.table.notes if studied.table else []),
        Signatures([(_("Worked by"), ""), (_("Checked by"), "")]),
    ]
    return Document(title, blocks, banners=[simulated_banner()] * studied.simulated)


def conclusion(acceptability: Acceptability | None, sentences: Sequence[str]) -> Paragraph:
    words = " ".join(sentences) if acceptability else _("This study cannot judge the gauge.")
    return Paragraph(words, lead=_SIGNS[acceptability])


def common_json(studied: Studied[S]) -> dict[str, object]:
    return {
        "unit": studied.unit.public_name,
        "verdict": studied.study.acceptability,
        "warnings": [text.en for text in (*studied.study.warnings, *studied.notes)],
        **(omitted_json(studied.table) if studied.table else {}),
    }


def p_value(value: float | None) -> str:
    return "—" if value is None else local("< 0.001" if value < 0.001 else f"{value:.3f}")
