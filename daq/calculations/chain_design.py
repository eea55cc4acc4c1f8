"""Sharing a closing link's tolerance among the links, or leaving the excess to a compensator."""

import math
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from daq.calculations.chain_links import ChainLink, Method, closing_link
from daq.calculations.solution_sheet import Sheet
from daq.calculations.working import MM, UM
from daq.errors import ParameterError
from daq.language import Text, phrase
from daq.quantities.lengths import in_micrometres
from daq.quantities.numbers import figure
from daq.standards.deviations import with_deviations
from daq.standards.tolerance_units import (
    UNITS_IN_GRADE,
    coarsest_within,
    graded,
    tolerance_unit_um,
)
from daq.standards.zones import Feature, Tolerance, Zone


class Design:
    """A chain with open links, one of which takes up whatever the others leave."""

    def __init__(
        self,
        sheet: Sheet,
        links: Sequence[ChainLink],
        correcting: ChainLink,
        required: Tolerance,
        method: Method,
    ) -> None:
        self.sheet, self.links, self.correcting = sheet, links, correcting
        self.required, self.method = required, method
        self.open = [link for link in links if not link.tolerance]
        self.classes = {link: _classes(link, sheet.exact_js) for link in self.open}

    def by_one_grade(self) -> list[ChainLink]:
        """Gives all open links the coarsest grade that closes the chain, then corrects one."""
        units = [
            self.sheet.note(
                phrase("Tolerance unit of {link}", link=link.name),
                f"i{link.number}",
                tolerance_unit_um(link.nominal),
                UM,
            )
            for link in self.open
        ]
        count = self._share(phrase("Number of tolerance units"), "a", "i", units, None)
        shared = [
            grade
            for grade in UNITS_IN_GRADE
            if all(grade in classes for classes in self.classes.values())
        ]
        grade = max(filter(self._closes_in, shared), default=shared[0])
        title = phrase("Coarsest grade that serves, of {units} units", units=UNITS_IN_GRADE[grade])
        self.sheet.values |= {"units": count, "grade": self.sheet.note(title, "IT", grade)}
        return self._corrected(self._in_grade(grade))

    def by_equal_tolerances(self) -> list[ChainLink]:
        ones = [Decimal(1)] * len(self.open)
        mean_um = self._share(phrase("Mean tolerance of a link"), "Tm", "1", ones, UM)
        self.sheet.values["mean_tolerance_um"] = mean_um
        chosen = {
            link: coarsest_within(classes, Decimal(mean_um) / 1000)
            for link, classes in self.classes.items()
        }
        return self._corrected(self._held(chosen))

    def with_compensator(self) -> tuple[Zone, int]:
        """The sizes that the compensator must reach, and how many fixed ones would do."""
        link, required = self.correcting, self.required.zone
        others = closing_link([one for one in self.links if one != link], self.method).zone
        travel = others.width - required.width
        self.sheet.note(
            phrase("Range of compensation"),
            "V = {T} − {TΔ}",
            travel,
            MM,
            T=others.width,
            TΔ=required.width,
        )
        steps = self.sheet.note(
            phrase("Number of fixed compensators"),
            "N = ⌈{V}/{TΔ}⌉ + 1",
            math.ceil(travel / required.width) + 1,
            V=travel,
            TΔ=required.width,
        )
        middle = link.sign * (required.middle - others.middle)
        return Zone(middle - travel / 2, middle + travel / 2), steps

    def _share(
        self, title: Text, symbol: str, weight: str, weights: Sequence[Decimal], unit: Text | None
    ) -> int:
        """What the links with known tolerances leave, for each unit of the open links' weight."""
        known = [in_micrometres(link.width) for link in self.links]
        allowed = in_micrometres(self.required.zone.width)
        taken, total = self.method.statistical(known), self.method.statistical(weights)
        if self.method.t is None:
            left, formula = allowed - taken, "({TΔ} − {T0})/{W}"
        else:
            left = max(allowed**2 - taken**2, Decimal(0)).sqrt()
            formula = "√({TΔ}² − {T0}²)/{W}"
        summed = f"Σ{weight}" if self.method.t is None else f"t·√Σ(λ·{weight})²"
        self.sheet.note(phrase("Weight of the links to be designed"), f"W = {summed}", total)
        if weight == "1":
            self.sheet.clarify("W = n" if self.method.t is None else "W = t·λ·√n")
        self.sheet.note(phrase("Taken by the links that are known"), "T0", taken, UM)
        share = max(0, round(left / total))
        return self.sheet.note(
            title, f"{symbol} = {formula}", share, unit, TΔ=allowed, T0=taken, W=total
        )

    def _held(self, chosen: dict[ChainLink, Tolerance]) -> list[ChainLink]:
        return [link.held_to(chosen[link]) if link in chosen else link for link in self.links]

    def _in_grade(self, grade: int) -> list[ChainLink]:
        return self._held({link: classes[grade] for link, classes in self.classes.items()})

    def _closes_in(self, grade: int) -> bool:
        widths = [link.width for link in self._in_grade(grade)]
        return self.method.total(widths) <= self.required.zone.width

    def _corrected(self, links: Sequence[ChainLink]) -> list[ChainLink]:
        """Gives the correcting link the remaining tolerance, placed to centre the closing link."""
        link, sheet = self.correcting, self.sheet
        others = [one for one in links if one.number != link.number]
        left = self.method.remainder(self.required.zone.width, [one.width for one in others])
        width = max(left, self.classes[link][min(UNITS_IN_GRADE)].zone.width)
        title = phrase("Tolerance of the correcting link {link}", link=link.name)
        sheet.note(title, f"T{link.number}", in_micrometres(width), UM)
        wanted = self.required.zone.middle - self.required.nominal
        found = sum((one.sign * one.middle for one in others), Decimal(0))
        middle = link.sign * (wanted - found)
        sheet.note(
            phrase("Middle of the correcting link's zone"),
            f"Ec{link.number} = {{ξ}}·({{EcΔ}} − {{ΣξEc}})",
            in_micrometres(middle),
            UM,
            ξ=link.sign,
            EcΔ=in_micrometres(wanted),
            ΣξEc=in_micrometres(found),
        )
        sheet.clarify(f"Ec{link.number} = ξ{link.number}·(EcΔ − Σ(ξj·Ecj))")
        if link.nominal + middle - width / 2 <= 0:
            reason = phrase(
                "{link} is only {size} mm, too short to take up the rest. Choose a longer link.",
                link=link.name,
                size=figure(link.nominal),
            )
            raise ParameterError("correcting", reason)
        feature = self.classes[link][min(UNITS_IN_GRADE)].zone.feature
        tolerance = with_deviations(link.nominal, middle - width / 2, middle + width / 2, feature)
        sheet.values["correcting"] = link.number
        return [link.held_to(tolerance) if one.number == link.number else one for one in links]


def _classes(link: ChainLink, exact_js: bool) -> dict[int, Tolerance]:
    classes = graded(link.nominal, link.position, exact_js=exact_js)
    if link.position != "js":
        return classes
    # A step or a depth is neither shaft nor hole, so nothing can be said of rework.
    return {
        grade: replace(one, zone=replace(one.zone, feature=Feature.OTHER))
        for grade, one in classes.items()
    }
