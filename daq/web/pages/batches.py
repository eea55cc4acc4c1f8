"""The batches, and one of them as it is being measured. Any of its protocols names a batch."""

from collections.abc import Sequence
from functools import partial
from itertools import islice
from operator import attrgetter
from pathlib import Path

from starlette.responses import HTMLResponse, Response

from daq.archive.protocol import Protocol
from daq.errors import DaqError
from daq.files.uploads import saved_uploads
from daq.files.writing import file_name
from daq.language import _
from daq.reports import batch_watch
from daq.reports.customer.contents import Contents
from daq.reports.customer.inspector_fields import QUESTIONS
from daq.reports.customer.output_file import ENDINGS, save_report
from daq.reports.exports.printing import PRINTED
from daq.reports.paper.job import Job
from daq.reports.part_verdicts import (
    batch_caution,
    batch_tally,
    batch_word,
    early_failures,
    overrun_note,
)
from daq.reports.protocols.document import simulated_banner
from daq.reports.saved_statistics import saved_report
from daq.web.downloads import download, download_document
from daq.web.live import Drawn, Region
from daq.web.rendering import blocks_html, render
from daq.web.visit import Visit, route
from daq.workflows.batch_results import batch_results
from daq.workflows.batch_values import pooled_values
from daq.workflows.batches import latest_of_each_batch
from daq.workflows.following import BatchNow

_PARTS_LISTED = 12


def _batches(visit: Visit) -> Response:
    return visit.page("batch_list.html", batches=latest_of_each_batch(visit.archive.summaries()))


def _batch(visit: Visit) -> Response:
    protocol = visit.archive.load(visit.asked("id"))
    summary = protocol.summary
    if protocol.plan.is_gauge_study:
        document = saved_report(visit.archive, summary)
        return visit.page("gauge_study.html", summary=summary, document=document, endings=PRINTED)
    return visit.page(
        "batch.html",
        summary=summary,
        regions={name: _drawn(visit, summary.id, name) for name in ("counts", "statistics")},
        endings=PRINTED,
        questions=QUESTIONS,
        customer_endings=ENDINGS,
    )


def _changes(visit: Visit) -> Response:
    """The page asks several times a second, and gets nothing while its figures are the latest."""
    drawn = _drawn(visit, visit.archive.stored(visit.asked("id")).id, visit.asked("region"))
    if drawn.stamp == visit.asked("seen"):
        return Response(status_code=204)
    return HTMLResponse(drawn.html, headers={"Stamp": drawn.stamp})


def _drawn(visit: Visit, protocol_id: str, name: str) -> Drawn:
    """The counts are kept apart, since a long batch's statistics take far longer to work out."""
    if name == "statistics":
        region = Region(name, attrgetter("parts"), _statistics)
    else:
        region = Region("counts", lambda now: now, partial(_counts, visit))
    try:
        return visit.site.batches.drawn(protocol_id, region)
    except DaqError as error:
        # It takes the place of the figures, which may no longer be true.
        alert = render("alert.html", error=error.text) if region.name == "counts" else ""
        return Drawn(alert, "fault")


def _statistics(parts: Sequence[Protocol]) -> str:
    return blocks_html(batch_watch.statistics_blocks(pooled_values(parts)))


def _counts(visit: Visit, now: BatchNow) -> str:
    batch = now.batch
    return render(
        "batch_counts.html",
        url=visit.url,
        banners=[simulated_banner()] * any(one.simulated for one in batch.protocols),
        word=batch_word(batch),
        counts=batch_tally(batch),
        failures=early_failures(batch),
        drift=batch_watch.drift_blocks(now.drift),
        overruns=[*batch_caution(batch), *(overrun_note(*one) for one in batch.overruns)],
        other_plans=now.other_plans,
        latest=list(islice(batch_watch.part_lines(batch), _PARTS_LISTED)),
    )


def _export(visit: Visit) -> Response:
    summary = visit.archive.load(visit.asked("id")).summary
    return download_document(visit, saved_report(visit.archive, summary), summary.cover.batch)


def _export_for_customer(visit: Visit) -> Response:
    name = visit.archive.stored(visit.asked("id")).cover.batch
    given = {key: answer for key in QUESTIONS if (answer := visit.asked(key))}
    contents = Contents(batch_results(visit.archive, name), given, visit.site.settings.letterhead)

    def write(path: Path, job: Job) -> None:
        with saved_uploads(visit.uploads("balloons")) as drawings:
            save_report(contents, path, job, next(iter(drawings), None))

    return download(visit, file_name(_("Inspection report"), name), ENDINGS, write)


ROUTES = [
    route("/batches", _batches),
    route("/batches/{id}", _batch),
    route("/batches/{id}/changes", _changes),
    route("/batches/{id}/export", _export),
    route("/batches/{id}/customer", _export_for_customer, "POST"),
]
