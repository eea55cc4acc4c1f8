"""The formats of an XLSX workbook that mark cells, and its rules for their values."""

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from typing import Any
from xml.etree.ElementTree import Element, fromstring

from openpyxl.styles import Font
from openpyxl.styles.colors import COLOR_INDEX, Color
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.utils import coordinate_to_tuple

from daq.files.cell_marks import Colour, Mark, hex_colour, is_bad, mark_of, tinted
from daq.files.sheet_rules import OWN, Cell, Rule, between, cell_ranges, invalid, outside

_THEME_COLOUR = re.compile(
    rb"""<(?:\w+:)?(accent[1-6]|dk2|lt2)>\s*<[^<>]*?(?:val|lastClr)=["']([0-9a-fA-F]{6})["']"""
)
# In the order of their numbers in a cell's style.
_THEME_NAMES = (b"lt1", b"dk1", b"lt2", b"dk2", *(b"accent%d" % one for one in range(1, 7)))
_HAS_RUNS = re.compile(rb"[<:]rPr>")
_MOST_COVERS = 5
_TRUE = ("1", "true")
_SIGNS = {
    "lessThan": "<",
    "lessThanOrEqual": "<=",
    "greaterThan": ">",
    "greaterThanOrEqual": ">=",
    "equal": "=",
    "notEqual": "<>",
}
_PREFIX = re.compile(rb"(?<=<)\w+:|(?<=</)\w+:")
_TEXT_CELL = re.compile(
    rb"""<c\s(?=[^<>]*?\bt=["'](?:s|inlineStr)["'])[^<>]*?\br=["']([A-Z]{1,3}[0-9]{1,7})[^<>]*>\s*"""
    rb"(?:<v>([0-9]{1,9})<|(<is>(?:(?!<is>).)*?</is>))",
    re.DOTALL,
)


class Styles:
    def __init__(self, book: Any) -> None:
        self._book = book
        named = dict(_THEME_COLOUR.findall(book.loaded_theme or b""))
        self._theme = dict(
            enumerate(hex_colour(named.get(one, b"").decode()) for one in _THEME_NAMES)
        )

    def marks(self) -> dict[int, Mark]:
        """By the number of a cell's style."""
        marks, book = {}, self._book
        for number, style in enumerate(book._cell_styles):
            # Some programs write styles that refer to no font or fill.
            with suppress(IndexError):
                font, fill = book._fonts[style.fontId], book._fills[style.fillId]
                fills = [fill.fgColor] if getattr(fill, "patternType", None) else []
                fills += [stop.color for stop in getattr(fill, "stop", ())]
                if mark := mark_of(bool(font.strike), *map(self._colour, [font.color, *fills])):
                    marks[number] = mark
        return marks

    def marks_in_texts(self, sheet: bytes) -> Iterator[tuple[Cell, Mark]]:
        """The cells in which only a part of the text is struck through or red."""
        archive, shared = self._book._archive, {}
        for name in (
            one for one in archive.namelist() if one.lower().endswith("sharedstrings.xml")
        ):
            if _HAS_RUNS.search(xml := archive.read(name)):
                shared = dict(enumerate(map(self._mark_of_runs, fromstring(xml))))
        if any(shared.values()) or _HAS_RUNS.search(sheet):
            for found in _TEXT_CELL.finditer(_PREFIX.sub(b"", sheet)):
                place, number, inline = found.groups()
                mark = self._mark_of_runs(fromstring(inline)) if inline else shared.get(int(number))
                if mark:
                    yield coordinate_to_tuple(place.decode()), mark

    def has_red_tab(self, layout: Element) -> bool:
        return is_bad(mark_of(False, self._written(layout.find("{*}sheetPr/{*}tabColor"))))

    def rules(self, layout: Element) -> Iterator[Rule]:
        """The limits of validation, and then the conditional formats in order of priority."""
        for one in layout.iterfind(".//{*}dataValidation"):
            if (kind := one.get("type")) in ("decimal", "whole", "custom"):
                yield from _rule(one, invalid(_formula(one, is_comparison=kind != "custom")))
        groups = layout.iterfind(".//{*}conditionalFormatting")
        formats = [(group, one) for group in groups for one in group.iterfind("{*}cfRule")]
        # By the cells: the conditions of earlier fills, which cover a later red one.
        covering: dict[str | None, list[str]] = defaultdict(list)
        for group, one in sorted(formats, key=lambda pair: pair[1].get("priority", "").zfill(9)):
            kind, style = one.get("type"), self._conditional_style(one)
            formula = _formula(one, is_comparison=kind == "cellIs")
            font, covers = style.font or Font(), covering[group.get("sqref")]
            fills = [self._colour(getattr(style.fill, key, None)) for key in ("fgColor", "bgColor")]
            by_font, by_fill = (
                is_bad(mark_of(bool(font.strike), self._colour(font.color))),
                is_bad(mark_of(False, *fills)),
            )
            if by_fill and covers and not by_font:
                formula = f"AND({formula},NOT(OR({','.join(covers[:_MOST_COVERS])})))"
            elif style.fill and not by_fill and kind == "cellIs" and group.get("sqref"):
                covers.append(formula)
            marks = by_font or by_fill or kind in ("colorScale", "iconSet")
            yield from _rule(group, formula, marks, one.get("stopIfTrue") in _TRUE)

    def _conditional_style(self, rule: Any) -> Any:
        styles, number = self._book._differential_styles.styles, rule.get("dxfId", "")
        if (own := rule.find("{*}dxf")) is not None:
            with suppress(TypeError, ValueError):
                return DifferentialStyle.from_tree(own)
        is_listed = number.isdecimal() and int(number) < len(styles)
        return styles[int(number)] if is_listed else DifferentialStyle()

    def _mark_of_runs(self, text: Element) -> Mark | None:
        runs = [one for one in text.iterfind("{*}r") if one.findtext("{*}t", "").strip()]
        strikes = (one for run in runs for one in run.iterfind("{*}rPr/{*}strike"))
        colours = (self._written(run.find("{*}rPr/{*}color")) for run in runs)
        return mark_of(any(one.get("val", "1") in _TRUE for one in strikes), *colours)

    def _written(self, colour: Any) -> Colour | None:
        with suppress(TypeError, ValueError):
            return None if colour is None else self._colour(Color.from_tree(colour))
        return None

    def _colour(self, colour: Any) -> Colour | None:
        kind = colour and colour.type
        if kind == "theme":
            return (base := self._theme.get(colour.theme)) and tinted(base, colour.tint)
        if kind == "indexed" and colour.indexed < len(COLOR_INDEX):
            return hex_colour(COLOR_INDEX[colour.indexed])
        return hex_colour(colour.rgb) if kind == "rgb" else None


def _rule(owner: Element, formula: str, marks: bool = True, stops: bool = False) -> Iterator[Rule]:
    if ranges := cell_ranges(owner.get("sqref") or owner.findtext("{*}sqref", "")):
        origin = min(one[0] for one in ranges), min(one[1] for one in ranges)
        yield Rule(ranges, formula, origin, marks, stops)


def _formula(rule: Element, *, is_comparison: bool) -> str:
    written = (one for one in rule if re.search(r"\}(?:f|formula[12]?)$", one.tag))
    first, second, *_rest = *("".join(one.itertext()).strip() for one in written), "", ""
    if not is_comparison:
        return first
    if sign := _SIGNS.get(name := rule.get("operator", "between")):
        return OWN + sign + first
    return between(first, second) if name == "between" else outside(first, second)
