"""Printouts as a Word file, whose text and tables can be edited."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import assert_never

import docx
from docx.document import Document
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import qn
from docx.oxml.xmlchemy import BaseOxmlElement
from docx.section import Section
from docx.shared import Mm, Pt, RGBColor
from docx.table import _Cell
from docx.text.paragraph import Paragraph

from daq.language import _, current_language
from daq.reports.document import Picture
from daq.reports.drawings.inks import BOLD, INKS
from daq.reports.formulas import lines, omml, parse_formula
from daq.reports.lines import Style
from daq.reports.paper import elements
from daq.reports.paper.docx_pictures import PictureShelf
from daq.reports.paper.elements import (
    GUTTER_MM,
    WIDTH_MM,
    Cell,
    Columns,
    Element,
    Equation,
    Grid,
    Heading,
    NewPage,
    Pictures,
    Printout,
    Prose,
    Signature,
    for_paper,
)
from daq.reports.paper.job import Job
from daq.reports.paper.widths import PADDING_MM

Container = Document | _Cell

_SIDES = {
    "left": WD_ALIGN_PARAGRAPH.LEFT,
    "center": WD_ALIGN_PARAGRAPH.CENTER,
    "right": WD_ALIGN_PARAGRAPH.RIGHT,
}
# Word's own styles, restyled: the size, and the space above and below, in points.
_STYLES = {
    "Normal": (10, 2, 0),
    "Title": (13, 3, 1),
    "Subtitle": (11, 0, 2),
    "Heading 1": (11, 5, 2),
    "Heading 2": (10, 3, 2),
    "Body Text": (9, 0, 0),
    "Body Text 2": (8.5, 0, 0),
    "Body Text 3": (7, 0, 0),
    "Header": (9, 0, 0),
    "Footer": (8, 0, 0),
}
_IN_TABLE, _SMALL, _HINT = "Body Text", "Body Text 2", "Body Text 3"
_BOLD_STYLES = ("Title", "Subtitle", "Heading 1", "Heading 2")


def write_docx(path: Path, printouts: Iterable[Printout], title: object, job: Job) -> None:
    writer = _Writer(title)
    for number, printout in enumerate(job.counted(printouts)):
        writer.add(printout, job.letterhead, is_first=not number)
    writer.document.save(str(path))


class _Writer:
    def __init__(self, title: object) -> None:
        self.document = docx.Document()
        self.shelf = PictureShelf(self.document.part)
        about = self.document.core_properties
        about.title, about.author, about.comments = for_paper(title)[:255], "", ""
        self._style_ids = {name: self._restyled(name) for name in _STYLES}

    def add(self, printout: Printout, letterhead: Sequence[str], *, is_first: bool) -> None:
        section = self.document.sections[0] if is_first else self.document.add_section()
        self._set_up(section, printout)
        for line in letterhead:
            _write(last := self._paragraph(self.document, _IN_TABLE, "center"), line)
        if letterhead:
            _rule(last, "bottom")
        for text, style in ((printout.title, "Title"), (printout.subtitle, "Subtitle")):
            if str(text):
                _write(self._paragraph(self.document, style, "center"), text)
        self._fill(self.document, printout.elements, WIDTH_MM)

    def _restyled(self, name: str) -> str:
        style = self.document.styles[name]
        for inherited in style.element.xpath("w:rPr | w:pPr/w:pBdr | w:pPr/w:tabs | w:pPr/w:numPr"):
            inherited.getparent().remove(inherited)
        size, above, below = map(Pt, _STYLES[name])
        style.font.name, style.font.size = "Times New Roman", size
        style.font.bold = name in _BOLD_STYLES
        style.element.rPr.append(_element("w:lang", val=current_language()))
        spacing = style.paragraph_format
        spacing.space_before, spacing.space_after, spacing.line_spacing = above, below, 1
        return str(style.style_id)

    def _set_up(self, section: Section, printout: Printout) -> None:
        section.page_width, section.page_height = Mm(210), Mm(297)
        section.left_margin, section.right_margin = Mm(elements.LEFT_MM), Mm(elements.RIGHT_MM)
        section.top_margin, section.bottom_margin = Mm(elements.TOP_MM), Mm(elements.BOTTOM_MM)
        section.header_distance = section.footer_distance = Mm(8)
        if not section._sectPr.xpath("w:pgNumType"):
            section._sectPr.xpath("w:pgMar")[0].addnext(_element("w:pgNumType", start="1"))
        section.header.is_linked_to_previous = section.footer.is_linked_to_previous = False
        [header], [footer] = section.header.paragraphs, section.footer.paragraphs
        header.alignment = _SIDES["center"]
        for banner in printout.banners:
            _write(header, f"{banner.text} ", banner.style)
        footer.paragraph_format.tab_stops.add_tab_stop(Mm(WIDTH_MM), WD_TAB_ALIGNMENT.RIGHT)
        _write(footer, printout.footer, Style.FAINT)
        footer.add_run("\t" + _("Page {number}", number=""))
        footer._p.append(page := _element("w:fldSimple", instr="PAGE"))
        page.append(footer.add_run("1")._r)

    def _fill(self, container: Container, content: Sequence[Element], width: float) -> None:
        for before, element in zip([None, *content], content, strict=False):
            if isinstance(element, Grid | Pictures | Columns | Signature) and not isinstance(
                before, Heading
            ):
                self._part_tables(container)
            self._add(container, element, width, after_break=isinstance(before, NewPage))

    def _add(
        self, container: Container, element: Element, width: float, *, after_break: bool
    ) -> None:
        match element:
            case Heading(text, minor):
                _write(heading := self._paragraph(container, f"Heading {1 + minor}"), text)
                heading.paragraph_format.page_break_before = after_break or None
            case Prose(text, lead, style, lead_style, small):
                paragraph = self._paragraph(container, _SMALL if small else "Normal")
                _write(paragraph, f"{lead} ".lstrip(), lead_style)
                _write(paragraph, text, style)
            case Equation(title, text, unit):
                _write(paragraph := self._paragraph(container, "Normal"), f"{title}: ")
                for line in lines(parse_formula(for_paper(text))):
                    paragraph._p.append(parse_xml(omml(line)))
                _write(paragraph, f" {unit}")
            case Grid():
                self._grid(container, element)
            case Pictures(pictures):
                spare = (width - sum(one.width_mm for one in pictures)) / len(pictures)
                [places] = self._table(container, [one.width_mm + spare for one in pictures], 1)
                for place, picture in zip(places, pictures, strict=True):
                    self.shelf.put(self._paragraph(place, _IN_TABLE, "center"), picture)
                    _write(self._paragraph(place, _SMALL, "center"), picture.caption)
            case Columns(left, right, left_mm):
                [places] = self._table(container, [left_mm + GUTTER_MM, element.right_mm], 1)
                for place, side, room in zip(
                    places, (left, right), (left_mm, element.right_mm), strict=True
                ):
                    self._fill(place, side, room)
                    self._part_tables(place)
            case Signature():
                self._signature(container, element)
            case NewPage():
                pass
            case _:
                assert_never(element)

    def _grid(self, container: Container, grid: Grid) -> None:
        count = len(grid.header) + len(grid.rows)
        places = self._table(container, grid.widths, count, ruled=grid.ruled)
        for row in places[: len(grid.header)]:
            next(row[0]._tc.iterancestors()).get_or_add_trPr().append(_element("w:tblHeader"))
        for number, column, cell in grid.placed():
            self._cell(places[number][column], cell, ruled=grid.ruled)
            for below, row in enumerate(places[number : number + cell.down]):
                first, *covered = (one._tc for one in row[column : column + cell.across])
                first.grid_span = cell.across
                first.width = Mm(sum(grid.widths[column : column + cell.across]))
                for one in covered:
                    first.getparent().remove(one)
                if cell.down > 1:
                    first.vMerge = "continue" if below else "restart"
                if below:
                    self._paragraph(row[column], _HINT)

    def _cell(self, place: _Cell, cell: Cell, *, ruled: bool) -> None:
        paragraph = self._paragraph(place, _IN_TABLE, cell.side)
        if isinstance(cell.content, Picture):
            self.shelf.put(paragraph, cell.content)
        else:
            _write(paragraph, cell.content, cell.style)
        if ruled:
            place._tc.get_or_add_tcPr().append(_element("w:vAlign", val="center"))

    def _signature(self, container: Container, signature: Signature) -> None:
        widths = [one + GUTTER_MM * (at < 3) for at, one in enumerate(signature.WIDTHS_MM)]
        [[first, *places]] = self._table(container, widths, 1)
        _write(self._paragraph(first, "Normal"), signature.role)
        for place, (text, hint) in zip(places, signature.blanks, strict=True):
            _write(self._paragraph(place, "Normal", "center"), text)
            _write(under := self._paragraph(place, _HINT, "center"), hint)
            _rule(under, "top")
            under.paragraph_format.right_indent = Mm(GUTTER_MM)

    def _table(
        self, container: Container, widths: Sequence[float], rows: int, *, ruled: bool = False
    ) -> list[list[_Cell]]:
        """Gives the cells with no paragraph in them yet."""
        table = container.add_table(rows, len(widths))
        if isinstance(container, _Cell):
            container._tc.remove(container._tc.p_lst[-1])
        table.autofit = False
        table._tbl.tblStyle_val = "TableGrid" if ruled else None
        margins = _element("w:tblCellMar")
        for side in ("w:left", "w:right"):
            margins.append(_element(side, w=str(Mm(PADDING_MM * ruled).twips), type="dxa"))
        table._tbl.tblPr.xpath("w:tblLayout")[0].addnext(margins)
        for column, width in zip(table.columns, widths, strict=True):
            column.width = Mm(width)
        places = [[_Cell(one, table) for one in row.tc_lst] for row in table._tbl.tr_lst]
        for row in places:
            for place, width in zip(row, widths, strict=True):
                place.width = Mm(width)
                place._tc.remove(place._tc.p_lst[0])
        return places

    def _part_tables(self, container: Container) -> None:
        """Word joins two tables that touch, and wants a paragraph after a table in a cell."""
        self._paragraph(container, _HINT).paragraph_format.line_spacing = Pt(4)

    def _paragraph(self, container: Container, style: str, side: str = "left") -> Paragraph:
        paragraph = container.add_paragraph()
        # Finding a style by its name searches them all, each time.
        paragraph._p.style = self._style_ids[style]
        paragraph.alignment = _SIDES[side]
        return paragraph


def _write(paragraph: Paragraph, text: object, style: Style = Style.PLAIN) -> None:
    if written := for_paper(text):
        run = paragraph.add_run(written)
        if style is not Style.PLAIN:
            run.bold = style in BOLD
            run.font.color.rgb = RGBColor.from_string(INKS[style].removeprefix("#"))


def _rule(paragraph: Paragraph, side: str) -> None:
    borders = _element("w:pBdr")
    borders.append(_element(f"w:{side}", val="single", sz="4", space="1"))
    paragraph._p.xpath("w:pPr/w:pStyle")[0].addnext(borders)


def _element(tag: str, **attributes: str) -> BaseOxmlElement:
    return OxmlElement(tag, {qn(f"w:{name}"): value for name, value in attributes.items()})
