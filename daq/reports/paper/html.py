"""Printouts as one HTML file that needs no other."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from string import Template

from daq.language import current_language
from daq.reports.drawings.inks import BOLD, INKS, SHADE
from daq.reports.paper import elements
from daq.reports.paper.elements import (
    Printout,
    Signature,
)
from daq.reports.paper.job import Job
from daq.reports.paper.markup import HtmlWriter, tag
from daq.reports.paper.widths import PADDING_MM

_PAPER = HtmlWriter(sized=True)


def write_html(path: Path, printouts: Iterable[Printout], title: object, job: Job) -> None:
    with path.open("w", encoding="utf-8") as file:
        file.write(
            f'<!doctype html>\n<html lang="{current_language()}">\n<head>\n<meta charset="utf-8">\n'
            '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
            f"{tag('title', title)}\n<style>\n{_styles()}</style>\n</head>\n<body>\n"
        )
        file.writelines(
            _sheet(one, one.letterhead or job.letterhead) for one in job.counted(printouts)
        )
        file.write("</body>\n</html>\n")


def _styles() -> str:
    fixed = Template(Path(__file__).with_name("page.css").read_text("utf-8"))
    margins = (elements.TOP_MM, elements.RIGHT_MM, elements.BOTTOM_MM, elements.LEFT_MM)
    inks = (
        f".{style} {{ color: {ink}; font-weight: {'bold' if style in BOLD else 'normal'}; }}\n"
        for style, ink in INKS.items()
    )
    return fixed.substitute(
        margins=_lengths(margins),
        width=_lengths([elements.WIDTH_MM]),
        landscape_width=_lengths([elements.LANDSCAPE_WIDTH_MM]),
        landscape_left=_lengths([elements.RIGHT_MM]),
        shade=SHADE,
        gutter=_lengths([elements.GUTTER_MM]),
        padding=_lengths([PADDING_MM]),
        blanks=_lengths(Signature.WIDTHS_MM),
    ) + "".join(inks)


def _sheet(printout: Printout, letterhead: Sequence[str]) -> str:
    """A browser prints a table's head and foot on each of its pages."""
    opening = tag("h1", printout.title) + tag("p", printout.subtitle, "subtitle")
    if letterhead:
        opening = f"<header>{''.join(tag('div', line) for line in letterhead)}</header>{opening}"
    return (
        f'<table class="sheet{" landscape" * printout.landscape}" role="presentation">\n'
        f"<thead><tr><td>{_PAPER.elements(printout.banners)}</td></tr></thead>\n"
        f"<tbody><tr><td>\n{opening}\n{_PAPER.elements(printout.elements)}</td></tr></tbody>\n"
        f"<tfoot><tr><td>{tag('div', printout.footer, 'faint')}</td></tr></tfoot>\n</table>\n"
    )


def _lengths(lengths: Iterable[float]) -> str:
    return " ".join(f"{one:g}mm" for one in lengths)
