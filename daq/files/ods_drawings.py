"""What is drawn over the cells of an OpenDocument sheet, or printed around them."""

from collections.abc import Iterable, Iterator
from xml.etree.ElementTree import Element

from daq.files.inscriptions import Inscription, Where, box

OFFICE, TABLE, TEXT, STYLE, NUMBER, DRAW, _FORM, FO, _SVG = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in (
        *("office", "table", "text", "style", "datastyle", "drawing", "form"),
        *("xsl-fo-compatible", "svg-compatible"),
    )
)
_GAPS = (TEXT + "s", TEXT + "tab", TEXT + "line-break")
# In a page's header, these only stand for what will be printed.
_FIELDS = tuple(TEXT + one for one in ("sheet-name", "title", "file-name", "date", "time"))
_OBJECTS = tuple(DRAW + one for one in ("image", "object", "object-ole", "plugin"))


def words(element: Element, skipped: tuple[str, ...] = ()) -> str:
    own = " " if element.tag in _GAPS or element.tag in skipped else element.text or ""
    return own + "".join(words(inner, skipped) + (inner.tail or "") for inner in element)


def on_page(page: Element | None) -> Iterator[Inscription]:
    for margin in () if page is None else page:
        if margin.get(STYLE + "display") != "false":
            for line in margin.iter(TEXT + "p"):
                yield Inscription(Where.PAGE, words(line, _FIELDS))


def drawn(
    shapes: Iterable[tuple[Element, tuple[int, int] | None]], sheet: Element
) -> Iterator[Inscription]:
    """Each shape comes with the cell to which it is tied, if there is one."""
    controls = {one.get(_FORM + "id"): one for one in sheet.iterfind(OFFICE + "forms//*")}
    for shape, cell in shapes:
        for one in shape.iter():
            if one.tag == DRAW + "control":
                yield _control(controls.get(one.get(DRAW + "control", ""), one), cell)
            elif any(inner.tag in _OBJECTS for inner in one):
                name = one.findtext(_SVG + "title") or one.findtext(_SVG + "desc")
                yield Inscription(Where.OBJECT, name or one.get(DRAW + "name", ""))
            elif lines := one.findall(TEXT + "p") + one.findall(TEXT + "h"):
                yield Inscription(Where.SHAPE, " ".join(map(words, lines)))


def _control(control: Element, cell: tuple[int, int] | None) -> Inscription:
    kind, label = control.tag.removeprefix(_FORM), control.get(_FORM + "label", "")
    if kind in ("checkbox", "radio"):
        state = control.get(_FORM + "current-state") or control.get(_FORM + "current-selected")
        return box(state in ("checked", "true"), label, cell)
    if kind in ("button", "frame"):
        return Inscription(Where.BUTTON, label)
    text = control.get(_FORM + "current-value", label)
    return Inscription(Where.SHAPE if text else Where.OBJECT, text)
