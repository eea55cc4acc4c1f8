"""The comments of an XLSX sheet, and what is drawn over its cells or printed around them."""

import html
import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, ParseError, fromstring
from zipfile import ZipFile

from openpyxl.packaging.relationship import get_dependents
from openpyxl.utils import coordinate_to_tuple
from openpyxl.xml.constants import REL_NS

from daq.files.inscriptions import Inscription, Where, box, page_texts
from daq.files.sheet_cells import SheetCells

_CELLS_BEGIN = re.compile(rb"<((?:\w+:)?sheetData)\s*>")
_DRAWINGS = ("drawing", "chart", "chartEx", "chartUserShapes", "diagramData")
_OBJECTS = ("image", "oleObject", "package", "control")
# The older drawings are often not well-formed XML.
_OLD_SHAPE = re.compile(r"<(?:\w+:)?(?:shape|rect|roundrect|oval)\s")
_OLD_TEXT = re.compile(
    r"<(?:\w+:)?textbox\b[^<>]*>(.*)</(?:\w+:)?textbox>|\bstring=\"([^\"]*)", re.S
)
_OLD_ANCHOR = re.compile(r"Anchor>\s*" + r",\s*".join(["(-?[0-9]{1,7})"] * 8))
_LONGEST_SHAPE = 50_000


def without_cells(xml: bytes) -> Element:
    """A sheet's XML less its cells, which are nearly all of it."""
    if begin := _CELLS_BEGIN.search(xml):
        xml = xml[: begin.end()] + xml[xml.rfind(b"</" + begin[1]) :]
    return fromstring(xml)


def beside_cells(archive: ZipFile, path: str, layout: Element) -> SheetCells:
    """The sheet's comments and inscriptions. `layout` is what `without_cells` gives."""
    found = SheetCells()
    threads: dict[tuple[int, int], str] = {}
    controls: list[Inscription] = []
    shapes: list[Inscription] = []
    ticks = _ticks(archive, path, layout)
    for kind, part in _linked(archive, path):
        if kind == "comments":
            for one in fromstring(archive.read(part)).iterfind(".//{*}comment"):
                found.comments[_cell(one)] = _words(one)
        elif kind == "threadedComment":
            for one in fromstring(archive.read(part)).iterfind("{*}threadedComment"):
                threads[_cell(one)] = f"{threads.get(_cell(one), '')} {one.findtext('{*}text', '')}"
        elif kind == "vmlDrawing":
            controls += _old_shapes(archive.read(part).decode(errors="replace"), ticks)
        elif kind in _DRAWINGS:
            shapes += _shapes(archive.read(part), Where.CHART if "chart" in kind else Where.SHAPE)
        elif kind in _OBJECTS:
            shapes.append(Inscription(Where.OBJECT))
    found.comments |= threads
    for one in layout.iterfind(".//{*}headerFooter/*"):
        found.inscriptions += page_texts(one.text or "")
    # A control is drawn twice, and only the older drawing says what kind it is.
    labels = {"".join(one.text.split()) for one in controls if one.text}
    found.inscriptions += [one for one in shapes if "".join(one.text.split()) not in labels]
    found.inscriptions += controls
    return found


def _linked(archive: ZipFile, path: str) -> Iterator[tuple[str, str]]:
    """The kind and the name of each part that a sheet leads to, directly or through drawings."""
    names = archive.NameToInfo
    parts, seen = [path], {path}
    for links in map(_links_of, parts):
        for link in get_dependents(archive, links) if links in names else ():
            kind = link.Type.rpartition("/")[2]
            if link.target not in seen and (link.target in names or kind in _OBJECTS):
                seen.add(link.target)
                parts += [link.target] if kind in (*_DRAWINGS, "vmlDrawing") else []
                yield kind, link.target


def _links_of(path: str) -> str:
    folder, _slash, name = path.rpartition("/")
    return f"{folder}/_rels/{name}.rels"


def _ticks(archive: ZipFile, path: str, layout: Element) -> Iterator[bool]:
    """For each box in order, whether it is ticked. LibreOffice does not draw the ticks."""
    controls = layout.iterfind(".//{*}control")
    wanted = dict.fromkeys(one.get(f"{{{REL_NS}}}id") for one in controls)
    links = get_dependents(archive, _links_of(path)) if wanted else ()
    parts = {link.Id: link.target for link in links if link.target in archive.NameToInfo}
    for said in (archive.read(parts[one]) for one in wanted if one in parts):
        if re.search(rb"objectType=.(?:CheckBox|Radio)", said):
            yield re.search(rb"checked=.(?:Checked|Mixed)", said) is not None


def _cell(comment: Element) -> tuple[int, int]:
    row, column = coordinate_to_tuple(comment.attrib["ref"].partition(":")[0])
    return row, column


def _words(element: Element) -> str:
    parts = ((one.tag.rpartition("}")[2], one.text or "") for one in element.iter())
    return "".join(text if tag == "t" else " " * (tag in ("p", "br")) for tag, text in parts)


def _shapes(xml: bytes, where: Where) -> list[Inscription]:
    try:
        drawing = fromstring(xml)
    except ParseError:
        return [Inscription(Where.OBJECT)]
    bodies = drawing.iterfind(".//{*}bodyPr/..")
    pictures = drawing.iterfind(".//{*}nvPicPr/{*}cNvPr")
    return [
        *(Inscription(where, _words(one)) for one in bodies),
        *(Inscription(Where.OBJECT, one.get("descr") or one.get("name", "")) for one in pictures),
    ]


def _old_shapes(xml: str, ticks: Iterator[bool]) -> Iterator[Inscription]:
    for shape in (one[:_LONGEST_SHAPE] for one in _OLD_SHAPE.split(xml)[1:]):
        named = re.search(r"ObjectType=[\"'](\w+)", shape)
        if (kind := named and named[1]) == "Note":
            continue
        written = "".join(map("".join, _OLD_TEXT.findall(shape)))
        text = html.unescape(re.sub(r"<[^<>]*>", "", re.sub(r"<(?:br|div)\b", " <", written)))
        if kind in ("Checkbox", "Radio"):
            is_ticked = next(ticks, False) or bool(re.search(r"Checked>\s*[12]", shape))
            yield box(is_ticked, text, _middle_cell(shape))
        elif kind in ("Button", "GBox"):
            yield Inscription(Where.BUTTON, text)
        else:
            yield Inscription(Where.SHAPE if text.strip() else Where.OBJECT, text)


def _middle_cell(shape: str) -> tuple[int, int] | None:
    if not (anchor := _OLD_ANCHOR.search(shape)):
        return None
    left, top, right, bottom = map(int, anchor.groups()[::2])
    return (top + bottom) // 2 + 1, (left + right) // 2 + 1
