"""The statistics of a file: of one column, or of each characteristic that it lists."""

from collections.abc import Sequence

from daq.batch.values import BatchValues
from daq.files.table import SourceTable
from daq.language import _
from daq.reports.batch_report import sample_document
from daq.reports.document import Document, Fields, bullets
from daq.reports.statistics_json import sample_json
from daq.reports.statistics_report import sample_blocks
from daq.reports.statistics_summary import in_full, summary_blocks
from daq.reports.user_files.omissions import omitted_json
from daq.workflows.tables.own_limits.listed import Listing


def file_document(samples: Sequence[BatchValues], source: Listing | SourceTable) -> Document:
    if isinstance(source, SourceTable):
        return sample_document(samples[0], source.name)
    whole = in_full(samples)
    brief = [one for one in samples if not any(one is each for each in whole)]
    blocks = [
        Fields([(_("File"), source.name)]),
        *summary_blocks(samples),
        *bullets([*source.notes, *(f"{one.title}: {note}" for one in brief for note in one.notes)]),
        *(block for one in whole for block in sample_blocks(one)),
    ]
    return Document(_("Statistics"), blocks)


def file_json(
    samples: Sequence[BatchValues], source: Listing | SourceTable
) -> list[dict[str, object]]:
    records = [sample_json(one) | omitted_json(source) for one in samples]
    if isinstance(source, Listing):
        for record, one in zip(records, source.characteristics, strict=True):
            record["unit"] = one.unit.public_name
    return records
