"""Documents on A4 pages."""

import logging
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from pathlib import Path

from daq import __version__
from daq.errors import InputError, Remedy
from daq.language import _, current_language
from daq.reports.document import Document, Heading
from daq.reports.drawings.inks import INKS
from daq.reports.lines import Span, Style
from daq.reports.paper.pen import SMALL_PT, Pen, Strip, height_of, overlaid
from daq.reports.paper.typesetting import Typesetter

# A PDF is built in memory.
MOST_DOCUMENTS = 300

# The left margin is wider, for binding.
_LEFT, _TOP, _WIDTH, _BOTTOM = 20, 12, 178, 281
_TITLE_PT = 14
_SHORT_SECTION = 185


def write_pdf(path: Path, documents: Iterable[Document], title: object) -> None:
    for noisy in ("fpdf", "fontTools"):
        logging.getLogger(noisy).setLevel(logging.ERROR)
    pen = Pen()
    pen.pdf.set_title(str(title))
    pen.pdf.set_creator(f"Gauge DAQ {__version__}")
    pen.pdf.set_lang(current_language())
    for count, document in enumerate(documents, start=1):
        if count > MOST_DOCUMENTS:
            raise InputError(
                "One PDF holds at most {most} protocols. Choose fewer, or write a file for "
                "each{split}.",
                split=Remedy.SPLIT.mention(),
                most=MOST_DOCUMENTS,
            )
        _print(pen, document)
    path.write_bytes(pen.pdf.output())


def _print(pen: Pen, document: Document) -> None:
    # Text can be measured only on a page.
    pen.pdf.add_page()
    banners = [_banner(pen, banner) for banner in document.banners]
    strips = [_title(pen, document), *_body(pen, document)]
    pages = list(_pages(strips, _BOTTOM - _TOP - height_of(banners)))
    for number, page in enumerate(pages, start=1):
        if number > 1:
            pen.pdf.add_page()
        overlaid([(0, [*banners, *page])]).draw(_LEFT, _TOP)
        place = _("Page {number} of {count}", number=number, count=len(pages))
        for text, side in ((document.footer, "<"), (place, ">")):
            pen.text(Span(text, Style.FAINT), _WIDTH, SMALL_PT, side)[0].draw(_LEFT, _BOTTOM + 3)


def _body(pen: Pen, document: Document) -> Iterator[Strip]:
    """A short section is not split, so signatures stay with the conclusion that they sign."""
    blocks, typesetter = document.blocks, Typesetter(pen)
    starts = [at for at, block in enumerate(blocks) if isinstance(block, Heading)]
    for start, end in pairwise([0, *starts, len(blocks)]):
        section = typesetter.strips(blocks[start:end], _WIDTH)
        yield from [overlaid([(0, section)])] if height_of(section) <= _SHORT_SECTION else section


def _pages(strips: Sequence[Strip], room: float) -> Iterator[list[Strip]]:
    page: list[Strip] = []
    for strip in strips:
        if height_of(page) + strip.height > room:
            kept = max((at for at, one in enumerate(page, 1) if not one.clings), default=len(page))
            yield page[:kept]
            page = page[kept:] or ([strip.header] if strip.header else [])
        page.append(strip)
    yield page


def _title(pen: Pen, document: Document) -> Strip:
    badge = document.badge or Span("")
    room = _WIDTH - pen.width_of(badge, _TITLE_PT) - 6
    title = pen.text(Span(str(document.title), Style.STRONG), room, _TITLE_PT)
    return overlaid([(0, [*title, Strip(3)]), (0, pen.text(badge, _WIDTH, _TITLE_PT, ">"))])


def _banner(pen: Pen, banner: Span) -> Strip:
    lines = pen.text(banner, _WIDTH, side="^")
    frame = pen.box(_WIDTH, height_of(lines) + 1.6, INKS[banner.style], weight=0.3)
    return overlaid([(0, [frame, Strip(0.8), *lines, Strip(3.5)])])
