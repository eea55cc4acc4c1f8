"""The statistics that a saved protocol belongs to."""

from daq.archive.protocol import Summary
from daq.archive.store import Archive
from daq.reports.batch_report import batch_document
from daq.reports.document import Document
from daq.reports.gauge_studies.grr import study_document
from daq.workflows.batch_values import pooled_values
from daq.workflows.batches import batch_around
from daq.workflows.gauge_studies import study_of


def saved_report(archive: Archive, summary: Summary) -> Document:
    """Makes the report on a protocol's gauge study, on its batch, or on its own series of parts."""
    protocol = archive.load(summary.id)
    if protocol.plan.is_gauge_study:
        return study_document(study_of(protocol))
    batch = batch_around(archive, protocol)
    return batch_document(batch, pooled_values(batch.parts_with_doubts))
