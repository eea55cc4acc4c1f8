"""The protocols that match a search, with their exports and the class overview."""

from itertools import islice

from starlette.responses import Response

from daq.archive.filters import FILTERS, typed_selection
from daq.archive.listing import Selection
from daq.errors import InputError
from daq.files.writing import file_name
from daq.language import _
from daq.plans.entry import Context
from daq.quantities.numbers import parse_whole
from daq.reports.document import Document
from daq.reports.exports import formats
from daq.reports.exports.printing import PRINTED
from daq.reports.listings import protocol_word, standing_choices, work_name
from daq.reports.teaching.class_overview import overview_document
from daq.web.downloads import download_document, download_protocols
from daq.web.rounds import ROUNDS, Round
from daq.web.visit import Visit, route
from daq.workflows.class_overview import class_overview
from daq.workflows.rechecking import load_reviewed

_ON_A_PAGE = 50


def _protocols(visit: Visit) -> Response:
    ids, page, error = [], 1, None
    try:
        page = max(1, parse_whole(visit.asked("page") or "1"))
        found = visit.archive.summaries(_selection(visit))
        ids = [one.id for one in islice(found, (page - 1) * _ON_A_PAGE, page * _ON_A_PAGE + 1)]
    except InputError as refusal:
        error = refusal.text
    listed = ids[:_ON_A_PAGE]
    measured = not ids or not all(
        one.is_exercise for one in visit.archive.summaries(_selection(visit))
    )
    return visit.page(
        "protocol_list.html",
        400 if error else 200,
        rows=[
            (one, work_name(one.summary), protocol_word(one))
            for one in load_reviewed(visit.archive, listed)
        ],
        round=ROUNDS.put(Round(listed, visit.this_url())),
        typed=_typed(visit),
        filters=FILTERS,
        is_filtered=any(map(visit.asked, FILTERS)),
        standings=standing_choices(),
        endings=formats.endings_of(measured=measured),
        measured=measured,
        page=page,
        has_more=len(ids) > len(listed),
        error=error,
    )


def _export(visit: Visit) -> Response:
    found = visit.archive.summaries(_selection(visit), oldest_first=True)
    name = file_name(_("Protocols"), *_typed(visit).values())
    return download_protocols(visit, name, [one.id for one in found])


def _overview(visit: Visit) -> Response:
    document = _overview_document(visit)
    return visit.page("overview.html", document=document, typed=_typed(visit), endings=PRINTED)


def _export_overview(visit: Visit) -> Response:
    return download_document(visit, _overview_document(visit))


def _overview_document(visit: Visit) -> Document:
    return overview_document(class_overview(visit.archive, _selection(visit)))


def _typed(visit: Visit) -> dict[str, str]:
    return {name: visit.asked(name) for name in ("words", *FILTERS)}


def _selection(visit: Visit) -> Selection:
    return typed_selection(lambda: Context.of(visit.site.settings).catalogue, **_typed(visit))


ROUTES = [
    route("/", _protocols),
    route("/export", _export),
    route("/overview", _overview),
    route("/overview/export", _export_overview),
]
