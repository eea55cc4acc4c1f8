"""The closing link that a chain's links give, held against the one that is required."""

from collections.abc import Sequence
from decimal import Decimal

from daq.calculations.chain_links import (
    ChainLink,
    Method,
    closing_link,
    lies_within,
)
from daq.calculations.solution import Solution, WorkedLine, Zones
from daq.calculations.solution_sheet import Sheet, limits
from daq.calculations.subjects import ChainLoop, DrawnLink
from daq.calculations.working import UM, shown
from daq.language import Text, phrase
from daq.quantities.lengths import in_micrometres
from daq.quantities.units import Unit
from daq.standards.zones import Tolerance

TITLE = phrase("Dimension chain")
CLOSING = phrase("Closing link")
REQUIRED = phrase("Required closing link")


def link_title(link: ChainLink) -> Text:
    if link.sign > 0:
        return phrase("{link}, increasing", link=link.name)
    return phrase("{link}, decreasing", link=link.name)


def note_sum(
    sheet: Sheet,
    title: Text,
    formula: str,
    links: Sequence[ChainLink],
    terms: Sequence[Decimal],
    unit: Text,
) -> None:
    signed_terms = [link.sign * term for link, term in zip(links, terms, strict=True)]
    numbers = " + ".join(map(shown, signed_terms)).replace("+ −", "− ")
    sheet.steps.append(WorkedLine(title, formula, numbers, shown(sum(signed_terms)), unit))


def _closing_steps(sheet: Sheet, links: Sequence[ChainLink], method: Method) -> Tolerance:
    closing = closing_link(links, method)
    widths = [in_micrometres(link.width) for link in links]
    width = in_micrometres(closing.zone.width)
    formula, numbers = "TΔ = ΣT", " + ".join(map(shown, widths))
    if method.t is not None and width < sum(widths):
        squares = " + ".join(f"{shown(one)}²" for one in widths)
        formula, numbers = "TΔ = t·√Σ(λ·T)²", f"{shown(method.t)}·√(({squares})/{method.law})"
    elif method.t is not None:
        sheet.notes.append(
            phrase("With so few links, probability gains nothing on the worst case.")
        )
    title = phrase("Tolerance of the closing link")
    sheet.steps.append(WorkedLine(title, formula, numbers, shown(width), UM))
    middles = [in_micrometres(link.middle) for link in links]
    note_sum(sheet, phrase("Middle of its zone"), "EcΔ = Σξ·Ec", links, middles, UM)
    middle = in_micrometres(closing.zone.middle - closing.nominal)
    for title, formula, deviation in (
        (phrase("Upper deviation"), "ESΔ = {EcΔ} + {TΔ}/2", closing.upper_deviation),
        (phrase("Lower deviation"), "EIΔ = {EcΔ} − {TΔ}/2", closing.lower_deviation),
    ):
        sheet.note(title, formula, in_micrometres(deviation), UM, EcΔ=middle, TΔ=width)
    sheet.values |= limits(closing) | {"tolerance_um": width, "middle_um": middle}
    return closing


def add_links(sheet: Sheet, links: Sequence[ChainLink], closing: Tolerance) -> None:
    increasing, decreasing = (
        [DrawnLink(link.name, link.tolerance or link.nominal) for link in links if link.sign == way]
        for way in (1, -1)
    )
    sheet.subject = ChainLoop(increasing, decreasing, DrawnLink("AΔ", closing))
    for link in links:
        # An offset about zero is no size that a gauge can be put across.
        if link.tolerance and link.nominal:
            sheet.size(link.name.lower(), link_title(link), link.tolerance)


def check(
    sheet: Sheet,
    links: Sequence[ChainLink],
    method: Method,
    required: Tolerance | None,
    *,
    designed: bool = False,
) -> Solution:
    closing = _closing_steps(sheet, links, method)
    add_links(sheet, links, closing)
    if closing.nominal + closing.lower_deviation > 0:
        sheet.size("closing", CLOSING, closing)
    elif closing.nominal < 0:
        sheet.notes.append(phrase("The closing link is negative: the decreasing links are longer."))
    bands = [(CLOSING, closing.zone), *([(REQUIRED, required.zone)] if required else [])]
    sheet.figures.append(Zones(CLOSING, closing.nominal, bands))
    if required is None:
        return sheet.solution(
            TITLE, phrase("The closing link is {actual}.", actual=closing.designation)
        )

    met = lies_within(closing, required)
    excess = closing.zone.width - required.zone.width
    if met:
        verdict = phrase("The chain closes: the links give {actual}, within {required}.")
    elif designed:
        verdict = phrase(
            "The chain cannot close to {required}, even in grade 5. The nearest is {actual}, "
            "which is {excess} too wide."
        )
    elif excess > 0:
        verdict = phrase(
            "The chain does not close: the links give {actual}, not {required}. Tighten them, or "
            "compensate for {excess}."
        )
    else:
        verdict = phrase(
            "The chain does not close: the links give {actual}, not {required}. The tolerances "
            "would serve if an increasing link were moved by {shift}."
        )
    sheet.values["excess_um"] = in_micrometres(max(excess, Decimal(0)))
    conclusion = verdict.fill(
        actual=closing.designation,
        required=required.designation,
        excess=Unit.MM.show_small(excess),
        shift=Unit.MM.show_small(required.zone.middle - closing.zone.middle, sign=True),
    )
    return sheet.solution(TITLE, conclusion, met=met)
