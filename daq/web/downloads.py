"""Sending an export to the browser. It is written whole before any of it is sent."""

from collections.abc import Callable, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from starlette.background import BackgroundTask
from starlette.responses import FileResponse, Response

from daq.errors import InputError
from daq.files.writing import file_name
from daq.reports.document import Document
from daq.reports.exports import formats
from daq.reports.exports.printing import ending_of, endings_for, save_document
from daq.reports.paper.job import Job
from daq.web.shelf import Shelf
from daq.web.visit import Visit, route


class _Written(NamedTuple):
    # It is removed once nothing refers to it.
    folder: TemporaryDirectory[str]
    path: Path


_WARNED_OF = Shelf[_Written](5)


def download(
    visit: Visit, name: str, endings: Sequence[str], write: Callable[[Path, Job], object]
) -> Response:
    """Writes the format that the visitor asks for. Any warning is shown before the file is sent."""
    ending = ending_of(Path(f"{name}.{file_name(visit.asked('format'))}"), endings)
    folder = TemporaryDirectory(ignore_cleanup_errors=True)
    job = Job(visit.site.settings.letterhead, appendix=not visit.asked("no_appendix"))
    write(path := Path(folder.name, name + ending), job)
    if job.warnings:
        address = visit.url("downloads", _WARNED_OF.put(_Written(folder, path)))
        return visit.page("download.html", warnings=job.warnings, name=path.name, address=address)
    return FileResponse(path, filename=path.name, background=BackgroundTask(folder.cleanup))


def download_document(visit: Visit, document: Document, *more_words: str) -> Response:
    name = file_name(str(document.title), *more_words)
    return download(
        visit, name, endings_for(document), lambda path, job: save_document(document, path, job)
    )


def download_protocols(visit: Visit, name: str, ids: Sequence[str]) -> Response:
    def write(path: Path, job: Job) -> None:
        list(formats.export(visit.archive, ids, path, job))

    return download(visit, name, formats.ENDINGS, write)


def _after_warning(visit: Visit) -> Response:
    if (written := _WARNED_OF.get(visit.asked("token"))) is None:
        raise InputError("This file is no longer kept. Ask for it again.")
    return FileResponse(written.path, filename=written.path.name)


ROUTES = [route("/downloads/{token}", _after_warning)]
