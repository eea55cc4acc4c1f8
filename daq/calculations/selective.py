"""Selective assembly: parts made to a wide tolerance are sorted, and like groups are mated."""

import math
from itertools import pairwise

from daq.calculations.calculation import Calculation, Given, Parameter
from daq.calculations.fit_inputs import FIT_PARAMETERS, micrometres, read_fit, stated
from daq.calculations.fit_working import (
    clearance_values,
    deviations_um,
    fit_name,
    fit_values,
    note_fit,
    notes_of,
    part_values,
    play,
    sizes_of,
)
from daq.calculations.solution import Listing, Solution, SolvedSize, Zones
from daq.calculations.working import UM, Working
from daq.errors import InputError, ParameterError
from daq.language import Text, join, phrase
from daq.quantities.lengths import in_micrometres
from daq.quantities.numbers import figure, parse_whole
from daq.standards.deviations import with_deviations
from daq.standards.fits import Fit
from daq.standards.zones import FINEST_GROUP_MM, Tolerance

_PARAMETERS = (
    *FIT_PARAMETERS,
    Parameter("groups", phrase("Number of groups"), phrase("How many groups to sort into.")),
    Parameter(
        "group-tolerance",
        phrase("Fit's tolerance, µm"),
        phrase("In place of the number: the tolerance that the fit may have within a group."),
    ),
    Parameter(
        "hole-group",
        phrase("Mismatch: hole's group"),
        phrase("Use it to see the fit when parts of different groups are assembled."),
        "1",
    ),
    Parameter(
        "shaft-group",
        phrase("Mismatch: shaft's group"),
        phrase("Use it to see the fit when parts of different groups are assembled."),
        "2",
    ),
)
_MOST_GROUPS = 20


def groups_of(part: Tolerance, count: int) -> list[Tolerance]:
    """Splits a part's zone into equal groups, from the smallest parts to the largest."""
    if part.zone.width < count * FINEST_GROUP_MM:
        raise InputError("{spec}: the groups would be narrower than 0.1 µm.", spec=part.designation)
    borders = [border - part.nominal for border in part.zone.borders(count)]
    return [with_deviations(part.nominal, *pair, part.zone.feature) for pair in pairwise(borders)]


def _number_within(text: str, least: int, most: int) -> int:
    number = parse_whole(text, least)
    if number > most:
        raise InputError("Give a value from {least} to {most}.", least=least, most=most)
    return number


def _note_count(given: Given, working: Working, fit: Fit) -> int:
    title, wanted_um = phrase("Number of groups"), given.optional("group-tolerance", micrometres)
    if bool(given.texts["groups"]) == (wanted_um is not None):
        reason = phrase("Give either this or {other}, and not both.", other="group-tolerance")
        raise ParameterError("groups", reason)
    if wanted_um is None:
        count = given.value("groups", lambda text: _number_within(text, 2, _MOST_GROUPS))
        return working.note(title, "n", count)
    whole_um = in_micrometres(fit.tolerance)
    if not whole_um / _MOST_GROUPS <= wanted_um < whole_um:
        reason = phrase(
            "Sorting into 2 to 20 groups gives a tolerance from {least} µm to under {most} µm.",
            least=figure(whole_um / _MOST_GROUPS),
            most=figure(whole_um),
        )
        raise ParameterError("group-tolerance", reason)
    count = math.ceil(whole_um / wanted_um)
    return working.note(title, "n = ⌈{T} / {Tgr}⌉", count, T=whole_um, Tgr=wanted_um)


def _note_mismatch(given: Given, working: Working, groups: list[Fit]) -> tuple[Fit, Text]:
    hole, shaft = (
        given.value(name, lambda text: _number_within(text, 1, len(groups)))
        for name in ("hole-group", "shaft-group")
    )
    mixed = Fit(groups[hole - 1].hole, groups[shaft - 1].shaft)
    deviations = deviations_um(mixed.hole, mixed.shaft)
    for title, formula, clearance in (
        (phrase("Greatest clearance of the mismatch"), "Smax = {ES} − {ei}", mixed.max_clearance),
        (phrase("Least clearance of the mismatch"), "Smin = {EI} − {es}", mixed.min_clearance),
    ):
        working.note(title, formula, in_micrometres(clearance), UM, **deviations)
    return mixed, phrase(
        "A hole of group {hole} on a shaft of group {shaft} gives {play}.",
        hole=hole,
        shaft=shaft,
        play=play(mixed),
    )


def _limits(part: Tolerance) -> str:
    return f"{figure(part.nominal + part.lower_deviation, 3)} … {figure(part.zone.greatest, 3)}"


def _card(groups: list[Fit]) -> Listing:
    header = [phrase("Size group"), phrase("Hole, mm"), phrase("Shaft, mm"), phrase("Fit")]
    rows: list[list[Text | str]] = [
        [str(number), _limits(group.hole), _limits(group.shaft), play(group)]
        for number, group in enumerate(groups, start=1)
    ]
    return Listing(phrase("The sorter's card"), header, rows)


def _summary(groups: list[Fit]) -> Text:
    if len({play(group) for group in groups}) == 1:
        return phrase("Every group has {play}.", play=play(groups[0]))
    return phrase(
        "The first group has {first}; the last has {last}.",
        first=play(groups[0]),
        last=play(groups[-1]),
    )


def _group_sizes(groups: list[Fit]) -> dict[str, SolvedSize]:
    return {
        f"{name}_{number}": SolvedSize(
            phrase("{part}, group {number}", part=size.title, number=number), size.tolerance
        )
        for number, group in enumerate(groups, start=1)
        for name, size in sizes_of(group.hole, group.shaft).items()
    }


def _work(given: Given) -> Solution:
    fit, working = read_fit(given), Working()
    note_fit(working, fit)
    count = _note_count(given, working, fit)
    groups = list(map(Fit, groups_of(fit.hole, count), groups_of(fit.shaft, count)))
    values = fit_values(fit)
    for name, title, formula, part in (
        ("hole", phrase("Group tolerance of the hole"), "TDgr = {TD} / {n}", fit.hole),
        ("shaft", phrase("Group tolerance of the shaft"), "Tdgr = {Td} / {n}", fit.shaft),
    ):
        whole_um = in_micrometres(part.zone.width)
        each_um = in_micrometres(round(part.zone.width / count, 6))
        working.note(title, formula, each_um, UM, TD=whole_um, Td=whole_um, n=count)
        values[f"{name}_group_tolerance_um"] = each_um
    mixed, warning = _note_mismatch(given, working, groups)
    values["mismatch"] = clearance_values(mixed)
    values["groups"] = [
        part_values(one.hole, "hole_") | part_values(one.shaft, "shaft_") | clearance_values(one)
        for one in groups
    ]

    notes = notes_of(fit.hole, fit.shaft)
    notes.append(phrase("A size on the border of two groups goes to the lower one."))
    if fit.hole.zone.width != fit.shaft.zone.width:
        notes.append(
            phrase("The parts' tolerances differ, so the fit changes from group to group.")
        )
    bands = [
        (f"{symbol}{number}", part.zone)
        for symbol, parts in (("D", [g.hole for g in groups]), ("d", [g.shaft for g in groups]))
        for number, part in enumerate(parts, start=1)
    ]
    title = phrase("Selective assembly of {name}", name=fit_name(fit))
    return Solution(
        title=title,
        inputs=stated(given, _PARAMETERS),
        steps=working.steps,
        conclusion=join(" ", [_summary(groups), warning]),
        listings=[_card(groups)],
        figures=[Zones(title, fit.hole.nominal, bands)],
        sizes=sizes_of(fit.hole, fit.shaft) | _group_sizes(groups),
        notes=notes,
        values=values,
    )


CALCULATION = Calculation(
    name="selective",
    title=phrase("Selective assembly"),
    about=phrase("Size groups, the sorter's card, and what a mismatch of groups gives."),
    parameters=_PARAMETERS,
    work=_work,
    example={"fit": "18H12/g12", "groups": "3"},
)
