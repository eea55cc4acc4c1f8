"""Importing the files that are dropped on a page, or chosen on this one."""

from starlette.responses import Response

from daq.archive.importing import Imported, import_uploads
from daq.errors import DaqError, InputError, Remedy
from daq.language import N_, Text, _
from daq.reports.exchange_reports import imported_blocks
from daq.web.shelf import Shelf
from daq.web.visit import Visit, route, status_of

_CHOICES: dict[str, str] = {
    Remedy.SKIP_BAD: N_("If a file is bad, skip it and take the rest"),
    Remedy.MARKS: N_("Take the marks too: I trust the source"),
}
_DONE = Shelf[Imported](20)


def _page(visit: Visit, error: Text | None = None, status: int = 200) -> Response:
    done = _DONE.get(visit.asked("done"))
    return visit.page(
        "import.html",
        status,
        choices=_CHOICES,
        outcome=imported_blocks(done, _with_labels) if done else [],
        error=error and _with_labels(error),
    )


def _import(visit: Visit) -> Response:
    try:
        if not (uploads := visit.uploads("files")):
            raise InputError("Choose a file.")
        marks, skip_bad = (bool(visit.asked(one)) for one in (Remedy.MARKS, Remedy.SKIP_BAD))
        done = import_uploads(visit.archive, uploads, marks=marks, skip_bad=skip_bad)
    except DaqError as error:
        return _page(visit, error.text, status_of(error))
    return visit.go_to(visit.url("import", done=_DONE.put(done)))


def _with_labels(text: Text) -> str:
    def as_field(remedy: str, _value: object) -> str | None:
        return _("the field “{label}”", label=_(_CHOICES[remedy])) if remedy in _CHOICES else None

    return str(text.worded(as_field))


ROUTES = [route("/import", _page), route("/import", _import, "POST")]
