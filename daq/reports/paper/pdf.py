"""Printouts on A4 pages, set by typst."""

import io
from collections.abc import Iterable, Sequence
from pathlib import Path

from daq.language import _, current_language
from daq.reports.drawings.inks import BOLD, INKS, SHADE
from daq.reports.paper import elements
from daq.reports.paper.elements import Printout, for_paper
from daq.reports.paper.job import Job
from daq.reports.paper.portions import PORTION, portions, weight_of
from daq.reports.paper.typesetter import FONTS, Typesetter
from daq.reports.paper.typst_data import Data, letterhead_data, printout_data
from daq.reports.paper.widths import PADDING_MM


def write_pdf(path: Path, printouts: Iterable[Printout], title: object, job: Job) -> None:
    book = _Book(title, job)
    waiting: list[Data] = []
    held = 0

    def set_waiting() -> None:
        nonlocal held
        if waiting:
            book.add(waiting)
            job.done += len(waiting)
        waiting.clear()
        held = 0

    for printout in printouts:
        size = weight_of(printout)
        if held + size > PORTION:
            set_waiting()
        if size > PORTION:
            _add_in_portions(book, printout, job)
        else:
            waiting.append(printout_data(printout, _("Page {number} of {count}")))
            held += size
    set_waiting()
    book.save(path)


def _add_in_portions(book: "_Book", printout: Printout, job: Job) -> None:
    """Sets a long printout one portion at a time.

    The first portion is set before the last page is known, so the pages have no total.
    """
    from pypdf import PdfReader

    pages, cut = 0, portions(printout)
    for portion in cut:
        pdf = book.add([printout_data(portion, _("Page {number}"), pages)])
        pages += len(PdfReader(io.BytesIO(pdf)).pages)
        job.done += 1 / len(cut)


class _Book:
    """The PDFs of the portions, which are joined in the end."""

    def __init__(self, title: object, job: Job) -> None:
        self._typesetter, self._job = Typesetter(), job
        self._pdfs: list[bytes] = []
        self._common = {
            "title": for_paper(title),
            "language": current_language(),
            "letterhead": letterhead_data(job.letterhead),
            "fonts": FONTS,
            "inks": INKS,
            "bold": BOLD,
            "shade": SHADE,
            "gutter": elements.GUTTER_MM,
            "padding": PADDING_MM,
            "margins": {
                "right": elements.RIGHT_MM,
                "top": elements.TOP_MM,
                "bottom": elements.BOTTOM_MM,
            },
        }

    def add(self, printouts: Sequence[Data]) -> bytes:
        if self._pdfs:
            self._typesetter.free_memory()
        self._pdfs.append(self._typesetter.pdf(self._common | {"printouts": printouts}))
        return self._pdfs[-1]

    def save(self, path: Path) -> None:
        self._job.warnings.extend(self._typesetter.warnings())
        first, *rest = self._pdfs
        if not rest:
            path.write_bytes(first)
            return
        from pypdf import PdfReader, PdfWriter

        joined = PdfWriter(clone_from=io.BytesIO(first))
        for pdf in rest:
            joined.append_pages_from_reader(PdfReader(io.BytesIO(pdf)))
        with path.open("wb") as file:
            joined.write(file)
