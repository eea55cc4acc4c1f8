"""A linear dimension chain: its closing link, or the links that give a required one."""

import re
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial

from daq.calculations.calculation import Calculation, Given, Parameter
from daq.calculations.chain_check import (
    CLOSING,
    REQUIRED,
    TITLE,
    add_links,
    check,
    link_title,
    note_sum,
)
from daq.calculations.chain_design import Design
from daq.calculations.chain_links import (
    LAWS,
    ChainLink,
    Method,
    closing_link,
    parse_closing,
    parse_link,
    risk_factor,
)
from daq.calculations.solution import Solution, WorkedLine, Zones
from daq.calculations.solution_sheet import Sheet, limits
from daq.calculations.working import MM, ranged
from daq.errors import ParameterError, choose_from
from daq.language import phrase
from daq.quantities.lengths import in_micrometres
from daq.quantities.numbers import figure, parse_number
from daq.standards.zones import Tolerance

_METHODS = {"worst-case": phrase("worst case"), "probability": phrase("by probability")}
_LAWS = {
    "normal": phrase("normal law"),
    "simpson": phrase("Simpson's law"),
    "uniform": phrase("uniform law"),
}
_DESIGNS = {
    "grade": phrase("one grade"),
    "equal": phrase("equal tolerances"),
    "compensator": phrase("a compensator"),
}


def _work(given: Given) -> Solution:
    sheet = Sheet(exact_js=given.exact_js)
    links = _links(given)
    sheet.inputs += [(link_title(link), _as_given(link)) for link in links]
    method = _method(sheet, given)
    nominal = closing_link(links, method).nominal
    nominals = [link.nominal for link in links]
    note_sum(sheet, phrase("Nominal size"), "AΔ = Σξ·A", links, nominals, MM)
    required = _required(sheet, given, nominal)
    design = given.texts["design"]
    if all(link.tolerance for link in links) and design != "compensator":
        return check(sheet, links, method, required)
    if required is None:
        reason = phrase("Give the closing link to design for, or a tolerance for every link.")
        raise ParameterError("closing", reason)
    sheet.inputs.append((phrase("Way of design"), _DESIGNS[design]))
    plan = Design(sheet, links, _correcting(given, links), required, method)
    if design == "compensator":
        return _compensate(sheet, plan)
    designed = plan.by_one_grade() if design == "grade" else plan.by_equal_tolerances()
    return check(sheet, designed, method, required, designed=True)


def _links(given: Given) -> list[ChainLink]:
    links = [
        link
        for name, sign in (("plus", 1), ("minus", -1))
        for link in given.each(name, partial(parse_link, sign=sign, exact_js=given.exact_js))
    ]
    if not any(link.sign > 0 for link in links):
        raise ParameterError("plus", phrase("A value is needed."))
    return [replace(link, number=number) for number, link in enumerate(links, start=1)]


def _as_given(link: ChainLink) -> str:
    if link.tolerance:
        return link.tolerance.spec
    return f"{figure(link.nominal)} {link.position}".removesuffix(" js")


def _method(sheet: Sheet, given: Given) -> Method:
    texts = given.texts
    statistical = bool(texts["law"] or texts["risk"])
    name = texts["method"] or ("probability" if statistical else "worst-case")
    sheet.inputs.append((phrase("Method"), _METHODS[name]))
    sheet.values["method"] = name
    if name == "worst-case":
        if statistical:
            raise ParameterError("method", phrase("The worst case has no law and no risk."))
        return Method()
    law = texts["law"] or "normal"
    risk = given.optional("risk", ranged(parse_number, "0.0001", "50")) or Decimal("0.27")
    sheet.inputs += [(phrase("Law of scatter"), _LAWS[law]), (phrase("Risk, %"), figure(risk))]
    t = sheet.note(phrase("Risk factor"), "t", risk_factor(risk))
    sheet.steps.append(WorkedLine(phrase("Relative scatter"), "λ²", "", f"1/{LAWS[law]}"))
    sheet.values |= {"law": law, "risk_percent": risk, "t": t}
    sheet.notes.append(
        phrase("Each link is taken to scatter independently about the middle of its zone.")
    )
    return Method(t, LAWS[law])


def _required(sheet: Sheet, given: Given, nominal: Decimal) -> Tolerance | None:
    parse = partial(parse_closing, nominal=nominal, exact_js=given.exact_js)
    required = given.optional("closing", parse)
    if required is None:
        return None
    if required.nominal != nominal:
        reason = phrase(
            "The links' nominal sizes give {sum} mm, not {size} mm.",
            sum=figure(nominal),
            size=figure(required.nominal),
        )
        raise ParameterError("closing", reason)
    sheet.inputs.append((REQUIRED, required.spec))
    return required


def _correcting(given: Given, links: Sequence[ChainLink]) -> ChainLink:
    candidates = {str(link.number): link for link in links if not link.tolerance}
    if given.texts["design"] == "compensator" and len(candidates) != 1:
        reason = phrase(
            "Give the compensator only its nominal size, and every other link a tolerance."
        )
        raise ParameterError("design", reason)
    if not given.texts["correcting"]:
        return max(candidates.values(), key=lambda link: link.nominal)
    number = re.sub("^[AaАа]", "", given.texts["correcting"])
    if number not in candidates:
        reason = choose_from(candidates)
        raise ParameterError("correcting", reason)
    return candidates[number]


def _compensate(sheet: Sheet, plan: Design) -> Solution:
    link, required = plan.correcting, plan.required
    if closing_link(plan.links, plan.method).zone.width < required.zone.width:
        sheet.notes.append(
            phrase("Nothing needs adjusting: one size of the compensator is enough.")
        )
        return check(sheet, plan.by_one_grade(), plan.method, required, designed=True)
    sizes, steps = plan.with_compensator()
    least, most = sizes.greatest - sizes.width, sizes.greatest
    add_links(sheet, plan.links, required)
    sheet.figures.append(Zones(phrase("Range of compensation"), link.nominal, [(link.name, sizes)]))
    sheet.values |= limits(required) | {
        "compensator_min_mm": least,
        "compensator_max_mm": most,
        "compensator_range_um": in_micrometres(sizes.width),
        "compensator_steps": steps,
    }
    sheet.notes.append(phrase("The compensator's own error is not counted."))
    if least < 0:
        verdict = phrase(
            "The compensator {link} would have to be from {least} to {most} mm, but a size cannot "
            "be negative. Make room for a longer one."
        )
    else:
        verdict = phrase(
            "The compensator {link} must be adjustable from {least} to {most} mm. Fixed sizes to "
            "cover that range: {steps}."
        )
    conclusion = verdict.fill(link=link.name, least=figure(least), most=figure(most), steps=steps)
    return sheet.solution(TITLE, conclusion, met=least >= 0)


CALCULATION = Calculation(
    name="chain",
    title=TITLE,
    about=phrase(
        "The closing link of a dimension chain, or the tolerances that give a required one."
    ),
    parameters=(
        Parameter(
            "plus",
            phrase("Increasing links"),
            phrase("Such as 20-0.25 or 20h11. A link to be designed is 20h, 20H or 20."),
            several=True,
        ),
        Parameter(
            "minus",
            phrase("Decreasing links"),
            phrase("Written in the same way, and numbered after the increasing ones."),
            several=True,
        ),
        Parameter(
            "closing",
            CLOSING,
            phrase("Its required size and limits, to check or to design for: 22+0.2-1.1."),
        ),
        Parameter(
            "method",
            phrase("Method"),
            phrase("The default is the worst case, or probability if a law or a risk is given."),
            choices=_METHODS,
        ),
        Parameter(
            "law",
            phrase("Law of scatter"),
            phrase("How each link's size is distributed in its zone. The default is normal."),
            choices=_LAWS,
        ),
        Parameter(
            "risk",
            phrase("Risk, %"),
            phrase("The share of closing links that may lie outside the limits; 0.27 if empty."),
        ),
        Parameter(
            "design",
            phrase("Way of design"),
            phrase("How the links that have no tolerance are given one."),
            default="grade",
            choices=_DESIGNS,
        ),
        Parameter(
            "correcting",
            phrase("Correcting link"),
            phrase(
                "The number of the link that gets the remaining tolerance; by default the longest."
            ),
        ),
    ),
    work=_work,
    example={"plus": "20-0.25; 12+0.18; 38±0.2", "minus": "10+0.1; 20+0.2"},
)
