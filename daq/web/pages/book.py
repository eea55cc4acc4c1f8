"""The mark book, and choosing its assignment."""

from collections.abc import Sequence

from starlette.responses import Response

from daq.errors import InputError
from daq.files.uploads import saved_uploads
from daq.language import Text
from daq.reports import mark_book as reports
from daq.reports.exports.printing import endings_for
from daq.web.downloads import download_document
from daq.web.rounds import ROUNDS, Round
from daq.web.visit import Visit, route
from daq.workflows.classroom.assignment_file import read_assignment
from daq.workflows.classroom.book import Book, mark_book
from daq.workflows.classroom.references import References


def _page(visit: Visit, error: Text | None = None) -> Response:
    try:
        book = _book(visit)
    except InputError as refusal:
        book, error = None, error or refusal.text
    if book is None:
        return visit.page("book.html", 400 if error else 200, book=None, error=error)

    def round_of(ids: Sequence[str]) -> str:
        return ROUNDS.put(Round(ids, visit.url("book"), book))

    document = reports.book_document(book)
    return visit.page(
        "book.html",
        400 if error else 200,
        book=book,
        title=document.title,
        table=reports.book_table(book, scores=True),
        legend=reports.legend(),
        details=reports.book_details(book),
        to_mark=round_of(book.to_mark),
        shown=round_of(book.shown),
        endings=endings_for(document),
        error=error,
    )


def _choose(visit: Visit) -> Response:
    try:
        with saved_uploads(visit.uploads("file")[:1]) as names:
            if not names:
                raise InputError("Choose a file.")
            visit.site.uploaded = read_assignment(*names)
    except InputError as error:
        return _page(visit, error.text)
    return visit.go_to(visit.url("book"))


def _export(visit: Visit) -> Response:
    if (book := _book(visit)) is None:
        return visit.go_to(visit.url("book"))
    return download_document(visit, reports.book_document(book))


def _book(visit: Visit) -> Book | None:
    if (assignment := visit.site.assignment()) is None:
        return None
    return mark_book(visit.archive, assignment, References(visit.site.settings))


ROUTES = [route("/book", _page), route("/book", _choose, "POST"), route("/book/export", _export)]
