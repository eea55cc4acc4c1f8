"""The styles of an OpenDocument workbook, and its rules for the values of cells."""

import re
from collections import ChainMap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from xml.etree.ElementTree import Element

from daq.files.cell_marks import Mark, hex_colour, is_bad, mark_of
from daq.files.ods_drawings import FO, NUMBER, STYLE, TABLE
from daq.files.sheet_cells import CellRange
from daq.files.sheet_rules import OWN, Rule, between, cell_ranges, invalid, outside

_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_REFERENCE = re.compile(r"\[([^\[\]]*)\]")
_SHEET_NAME = re.compile(r"(?:'[^']*'|[^\s:.'])*+\.")
_DEEPEST_STYLE = 20


class Styles:
    def __init__(self) -> None:
        self._cell_styles: dict[str, Element] = {}
        self._sheet_styles: dict[str | None, Element] = {}
        self._pages: dict[str | None, Element] = {}
        self._numbers: dict[str | None, Element] = {}
        self._validations: dict[str | None, Element] = {}
        # Every cell asks these.
        self.number_format = cache(self._number_format)
        self.coloured_format = cache(self._coloured_format)
        self.mark = cache(self._mark)
        self.conditions = cache(self._conditions)

    def add(self, root: Element) -> None:
        for style in root.iter():
            name, family = style.get(STYLE + "name", ""), style.get(STYLE + "family")
            if style.tag == NUMBER + "number-style":
                self._numbers[name] = style
            elif style.tag == STYLE + "master-page":
                self._pages[name] = style
            elif style.tag == TABLE + "content-validation":
                self._validations[style.get(TABLE + "name")] = style
            elif family in ("table-cell", "text"):
                self._cell_styles[name] = style
                self._cell_styles.setdefault(style.get(STYLE + "display-name", name), style)
            elif family == "table":
                self._sheet_styles[name] = style

    def is_hidden(self, sheet: Element) -> bool:
        return any(one.get(TABLE + "display") == "false" for one in self._of_sheet(sheet))

    def has_red_tab(self, sheet: Element) -> bool:
        said = (pair for one in self._of_sheet(sheet) for pair in one.items())
        return is_bad(
            mark_of(False, *(hex_colour(one) for key, one in said if "}tab-color" in key))
        )

    def page(self, sheet: Element) -> Element | None:
        return self._pages.get(self._of_sheet(sheet).get(STYLE + "master-page-name", "Default"))

    def rules(
        self,
        sheet: Element,
        validated: Mapping[str, Sequence[CellRange]],
        styled: Mapping[str, Sequence[CellRange]],
    ) -> Iterator[Rule]:
        """The cells are given by the names of their validations, and of their styles."""
        for name, ranges in validated.items():
            said = self._validations.get(name, Element(""))
            if re.search("-number|is-true", condition := said.get(TABLE + "condition", "")):
                base = said.get(TABLE + "base-cell-address", "")
                yield _rule(ranges, invalid(_condition(condition)), base)
        # LibreOffice lists all the conditions here, and repeats some of them in the styles.
        formats = sheet.findall(f"{_CALC}conditional-formats/{_CALC}conditional-format")
        for group in formats:
            ranges = _ranges(group.get(_CALC + "target-range-address", ""))
            for one in group:
                if one.tag == _CALC + "condition":
                    yield self._conditional_format(ranges, one, _CALC, "value")
                elif one.tag != _CALC + "data-bar":
                    yield _rule(ranges, "", "")
        for name, ranges in styled.items() if not formats else ():
            for one in self.conditions(name):
                yield self._conditional_format(ranges, one, STYLE, "condition")

    def _conditional_format(
        self, ranges: Sequence[CellRange], said: Element, space: str, key: str
    ) -> Rule:
        """Only the first condition that holds applies."""
        marks = is_bad(self.mark(said.get(space + "apply-style-name")))
        base = said.get(space + "base-cell-address", "")
        return _rule(ranges, _condition(said.get(space + key, "")), base, marks, True)

    def _of_sheet(self, sheet: Element) -> Element:
        return self._sheet_styles.get(sheet.get(TABLE + "style-name"), Element(""))

    def _conditions(self, name: str | None) -> list[Element]:
        return [one for style in self._with_parents(name) for one in style.findall(STYLE + "map")]

    def _number_style(self, name: str | None) -> Element:
        named = (style.get(STYLE + "data-style-name") for style in self._with_parents(name))
        return self._numbers.get(next(filter(None, named), None), Element(""))

    def _number_format(self, name: str | None) -> str:
        return _number_format(self._number_style(name))

    def _coloured_format(self, name: str | None) -> str:
        """The conditions, colours and words of a number's format, as XLSX would write them."""
        main = self._number_style(name)
        sections = [
            (
                one.get(STYLE + "condition", ""),
                self._numbers.get(one.get(STYLE + "apply-style-name"), main),
            )
            for one in main.findall(STYLE + "map")
        ]
        if not sections and not is_bad(_mark_in([main])):
            return ""
        return ";".join(_section(*one) for one in (*sections, ("", main)))

    def _mark(self, name: str | None) -> Mark | None:
        return _mark_in(self._with_parents(name))

    def _with_parents(self, name: str | None) -> Iterator[Element]:
        for _level in range(_DEEPEST_STYLE):
            if name not in self._cell_styles:
                break
            style = self._cell_styles[name]
            yield style
            name = style.get(STYLE + "parent-style-name")


def _number_format(style: Element) -> str:
    """As XLSX would write it."""
    code = ""
    if (number := style.find(NUMBER + "number")) is not None:
        places = number.get(NUMBER + "min-decimal-places", number.get(NUMBER + "decimal-places"))
        code = "0" * min(int(number.get(NUMBER + "min-integer-digits", 1)), 20)
        code = f"{code}.{'0' * min(int(places or 0), 9)}".removesuffix(".")
    # The style of negative numbers is the main one, and has their sign as text.
    label = "".join(one.text or "" for one in style.findall(NUMBER + "text")).lstrip("-+ ")
    return code + "".join("\\" + sign for sign in label)


def _section(condition: str, style: Element) -> str:
    test = condition.removeprefix("value()").replace("!=", "<>")
    return f"[{test}]" + "[Red]" * is_bad(_mark_in([style])) + "".join(style.itertext())


def _mark_in(styles: Iterable[Element]) -> Mark | None:
    said = ChainMap(*(part.attrib for style in styles for part in style))
    colours = (hex_colour(said.get(FO + key, "")) for key in ("color", "background-color"))
    strokes = {said.get(f"{STYLE}text-line-through-{key}") for key in ("style", "type")}
    return mark_of(any(strokes) and "none" not in strokes, *colours)


def _rule(ranges: Sequence[CellRange], formula: str, base: str, *effects: bool) -> Rule:
    top, left, *_corner = (_ranges(base) or ranges or [(1, 1, 1, 1)])[0]
    return Rule(ranges, formula, (top, left), *effects)


def _ranges(address: str) -> list[CellRange]:
    """Reads `'My sheet'.B2:'My sheet'.B9`."""
    return cell_ranges(_SHEET_NAME.sub("", address[:10_000]))


def _condition(written: str) -> str:
    """`cell-content()>25`, `not-between(1,2)` or `formula-is([.A1]>2)`, as a rule's formula."""
    written = _with_plain_references(written.removeprefix("of:").rpartition("() and ")[2])
    if limits := re.fullmatch(r"(?:cell-content-is-)?(not-)?between\(([^,;]*)[,;](.*)\)", written):
        return (outside if limits[1] else between)(limits[2], limits[3])
    if formula := re.fullmatch(r"(?:formula-is|is-true-formula)(\(.*\))", written):
        return formula[1]
    compared = written.removeprefix("cell-content()").replace("!=", "<>")
    return OWN + compared if compared.startswith(("<", ">", "=")) else ""


def as_in_xlsx(formula: str | None) -> str:
    """`of:=SUM([.B2:.B4])` gives `=SUM(B2:B4)`."""
    return "=" + _with_plain_references(formula.partition("=")[2]) if formula else ""


def _with_plain_references(formula: str) -> str:
    def plain(reference: re.Match[str]) -> str:
        cells = ":".join(end.rpartition(".")[2] for end in reference[1].split(":"))
        return cells if reference[1].startswith(".") else f"other!{cells}"

    return _REFERENCE.sub(plain, formula)
