"""All that the report says, before it is laid out for a page, a sheet or a screen."""

from collections.abc import Sequence
from dataclasses import dataclass

from daq.conformity.verdicts import Verdict
from daq.language import _
from daq.reports.customer.instruments import Instruments
from daq.reports.customer.notes import Notes
from daq.reports.customer.particulars import Particulars, heading_fields, signers, stated_size
from daq.reports.customer.remarks import remarks_on, remarks_on_withdrawn
from daq.reports.customer.result_columns import ResultColumns
from daq.reports.customer.verdict import banners, counts, section_title, verdict_on_batch
from daq.reports.paper.elements import Prose
from daq.reports.part_verdicts import REMARKED
from daq.reports.protocols.attribution import sheet_headings
from daq.workflows.batch_results import BatchResults, Section


@dataclass(frozen=True, slots=True)
class Chapter:
    """A section's results. Only one of several has a title, and counts of its own."""

    title: str
    counts: str
    columns: ResultColumns
    legend: str
    remarks: Sequence[Sequence[str]]


class Contents:
    def __init__(
        self, results: BatchResults, given: Particulars, letterhead: Sequence[str]
    ) -> None:
        self.title = _("Inspection report")
        if number := given.get("number"):
            self.title = _("Inspection report No. {number}", number=number)
        self.banners = banners(results)
        self.fields = heading_fields(results, given, letterhead)
        named = (one for one in self.fields if one[0] in (_("Batch"), _("Drawing"), _("Revision")))
        self.footer = " · ".join([self.title, *(f"{label} {value}" for label, value in named)])
        self.instruments, self.notes = Instruments(results), Notes(results)
        quantity = given.get("quantity")
        size = stated_size(given) if quantity else results.known_size
        is_sample = bool(quantity or size) and size != len(results.parts)
        self.conclusion = [
            verdict_on_batch(
                results, size, has_notes=self.notes.qualify_verdicts, is_sample=is_sample
            )
        ]
        if comment := given.get("comment"):
            self.conclusion.append(Prose(comment, _("Comment") + ":"))
        for text in sheet_headings([one.protocol for one in results.parts]):
            lead, colon, said = text.partition(": ")
            self.conclusion.append(Prose(said, lead + colon.strip(), small=True))
        several = len(results.sections) > 1
        self.chapters = [
            Chapter(
                section_title(section, number) * several,
                counts(section, size) * several,
                ResultColumns(section, self.instruments, self.notes),
                _legend(section),
                remarks_on(section),
            )
            for number, section in enumerate(results.sections, start=1)
        ]
        self.withdrawn = remarks_on_withdrawn(results)
        self.signers = signers(results, given)


def _legend(section: Section) -> str:
    signs = _("✗ does not conform; ? conformity is not established; … inspection is not complete.")
    said = [signs] * any(part.verdict not in (None, Verdict.PASS) for part in section.parts)
    if section.unjudged.parts:
        said.append(
            f"{REMARKED} " + _("The part has a remark that was not judged: see “Findings”.")
        )
    return " ".join(said)
