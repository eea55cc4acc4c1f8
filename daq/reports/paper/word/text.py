"""Styles, paragraphs and runs of a Word file."""

from enum import Enum
from typing import Any

from docx.blkcntnr import BlockItemContainer
from docx.document import Document
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.oxml.xmlchemy import BaseOxmlElement
from docx.shared import Pt, RGBColor
from docx.text.paragraph import Paragraph

from daq.language import current_language
from daq.reports.drawings.inks import BOLD, INKS
from daq.reports.lines import Style
from daq.reports.paper.elements import Side, for_paper

_SIDES = {"center": WD_ALIGN_PARAGRAPH.CENTER, "right": WD_ALIGN_PARAGRAPH.RIGHT}


class Look(Enum):
    """Word's own styles, restyled: the name, the size, the space above and below, and bold."""

    PROSE = ("Normal", 10, 2, 0, False)
    TITLE = ("Title", 13, 3, 1, True)
    SUBTITLE = ("Subtitle", 11, 0, 2, True)
    HEADING = ("Heading 1", 11, 5, 2, True)
    MINOR_HEADING = ("Heading 2", 10, 3, 2, True)
    IN_TABLE = ("Body Text", 9, 0, 0, False)
    SMALL = ("Body Text 2", 8.5, 0, 0, False)
    HINT = ("Body Text 3", 7, 0, 0, False)
    HEADER = ("Header", 9, 0, 0, False)
    FOOTER = ("Footer", 8, 0, 0, False)


def restyle(document: Document) -> None:
    for look in Look:
        name, size, above, below, bold = look.value
        style = document.styles[name]
        for inherited in style.element.xpath("w:rPr | w:pPr/w:pBdr | w:pPr/w:tabs | w:pPr/w:numPr"):
            inherited.getparent().remove(inherited)
        style.font.name, style.font.size, style.font.bold = "Times New Roman", Pt(size), bold
        style.element.rPr.append(xml("w:lang", val=current_language()))
        spacing = style.paragraph_format
        spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(above), Pt(below), 1


def new_paragraph(container: BlockItemContainer, look: Look, side: Side = "left") -> Paragraph:
    # The library would search all paragraphs for the place, and all styles for the name.
    element: Any = xml("w:p")
    container._element.append(element)
    paragraph = Paragraph(element, container)
    paragraph._p.style = look.value[0].replace(" ", "")
    if side in _SIDES:
        paragraph.alignment = _SIDES[side]
    return paragraph


def write(paragraph: Paragraph, text: object, style: Style = Style.PLAIN) -> None:
    if written := for_paper(text):
        run = paragraph.add_run()
        run.add_text(written)
        if style is not Style.PLAIN:
            run.bold = style in BOLD
            run.font.color.rgb = RGBColor.from_string(INKS[style].removeprefix("#"))


def rule(paragraph: Paragraph, side: str) -> None:
    """Draws a line along the paragraph's top or bottom."""
    borders = xml("w:pBdr")
    borders.append(xml(f"w:{side}", val="single", sz="4", space="1"))
    paragraph._p.xpath("w:pPr/w:pStyle")[0].addnext(borders)


def xml(tag: str, **attributes: object) -> BaseOxmlElement:
    return OxmlElement(tag, {qn(f"w:{name}"): str(value) for name, value in attributes.items()})
