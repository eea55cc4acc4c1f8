"""Cylindricity, total runout and coaxiality of a plain or a stepped shaft."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from daq.errors import Remedy
from daq.geometry.axis_search import find_axis
from daq.geometry.filtered_survey import filtered_survey
from daq.geometry.findings import Fitting, Measure, Question, Section, Survey
from daq.geometry.form_method import UNFILTERED, FormMethod, all_datums
from daq.geometry.journals import JournalFit
from daq.geometry.mean_lines import MeanLine
from daq.geometry.points import Array, Indices, checked, principal_axes, thinned
from daq.geometry.sections import (
    LEAST_IN_SECTION,
    axis_through,
    datum_sections,
    measured_turns,
    too_short,
)
from daq.geometry.shapes import unseen_lobes
from daq.geometry.shoulders import find_shoulders, journal_numbers, shoulder_notes, shown
from daq.geometry.walls import Axis, PointWall, Wall
from daq.language import Text, phrase

# Points that are thinner than this share of their width lie in one section.
_FLATTEST = 1e-3
# A section within this share of the length from the middle shows five sixths of a barrel.
_MIDDLE = 0.2


def cylinder_of_traces(z_angles_readings: ArrayLike, method: FormMethod = UNFILTERED) -> Survey:
    """With no datum sections, the datum is the axis of rotation."""
    rows, warnings = checked(z_angles_readings, least=2 * LEAST_IN_SECTION)
    return _survey(Wall(rows), Axis(0, np.zeros(4)), method, warnings)


def cylinder_of_points(points: ArrayLike, method: FormMethod = UNFILTERED) -> Survey:
    """With no datum sections, the datum is the file's axis that the cylinder runs along."""
    xyz, warnings = checked(points, least=2 * LEAST_IN_SECTION)
    widest, _middle, thinnest = principal_axes(xyz - xyz.mean(axis=0))[0]
    if thinnest <= _FLATTEST * widest:
        raise too_short()
    axis, columns = find_axis(xyz)
    if columns != [0, 1, 2]:
        x, y, z = ("xyz"[column] for column in columns)
        turned = phrase(
            "The axis runs along {z}, so x, y and z here stand for the file's {x}, {y} and {z}.",
            x=x,
            y=y,
            z=z,
        )
        warnings.append(turned)
    return _survey(PointWall(xyz[:, columns]), axis, method, warnings)


def _survey(wall: Wall, start: Axis, method: FormMethod, warnings: list[Text]) -> Survey:
    length = float(np.ptp(wall.unrolled(start).along))
    parts, notes = _split(wall, start, length, method)
    journals = [JournalFit.of(wall.part(part), start, length) for part in parts]
    turn_count = sum(len(one.turns) for one in journals)
    if turn_count < 2:
        raise too_short()
    datums = datum_sections([each for one in journals for each in one.stations], method.datums)
    datum = axis_through(datums, float(wall.z.mean()))
    surveys = [
        Survey(
            Measure.CYLINDRICITY,
            len(one.wall.rows),
            one.references(),
            size=one.diameter,
            spans=one.spans(datum),
            sections=one.sections,
        )
        for one in journals
    ]
    in_turns = [len(turn.members) for one in journals if not one.is_sliced for turn in one.turns]
    bare = _bare_middles(journals)
    notes += dict.fromkeys(one.doubt for one in bare)
    unfiltered = replace(
        _worst_of(surveys),
        warnings=(*warnings, *notes),
        doubts=tuple(dict.fromkeys(doubt for one in journals for doubt in one.doubts)),
        questions=(
            *bare,
            *unseen_lobes(Measure.CYLINDRICITY, min(in_turns, default=len(wall.rows))),
            *_lone_sections(journals, datums),
            *_sliced_centres(journals, datum),
            *(_guessed_steps(journals) if method.shoulders is None else ()),
        ),
        untestable={Measure.COAXIALITY: all_datums()} if len(datums) >= turn_count else {},
    )
    if not method.filters(Measure.CYLINDRICITY):
        return unfiltered
    mean = MeanLine.joined(parts, [one.mean_line(method) for one in journals])
    survey_of = partial(_filtered, journals, surveys, parts)
    filtered = filtered_survey(unfiltered, survey_of, mean, method)
    return replace(filtered, untestable=unfiltered.untestable)


def _split(
    wall: Wall, axis: Axis, length: float, method: FormMethod
) -> tuple[list[Indices], list[Text]]:
    """The points of each journal, and notes on the steps that were found."""
    if not length:
        raise too_short()
    unrolled = wall.unrolled(axis)
    turns = measured_turns(wall.z, unrolled, length)
    clear, possible = find_shoulders(unrolled, turns, method.unit_mm)
    if method.shoulders is None:
        shoulders, notes = clear, shoulder_notes(clear, possible)
    else:
        shoulders = list(method.shoulders)
        notes = [] if shoulders else shoulder_notes([], sorted(clear + possible))
    along = unrolled.along.copy()
    for z, members in turns:
        along[members] = z
    numbers = journal_numbers(along, shoulders)
    return [np.flatnonzero(numbers == one) for one in range(len(shoulders) + 1)], notes


def _worst_of(journals: Sequence[Survey]) -> Survey:
    """A stepped shaft has each figure of its worst journal, and the size of its thinnest."""
    if len(journals) == 1:
        return journals[0]
    form = Measure.CYLINDRICITY
    worst = {one: max(journals, key=lambda each: each.value(form, one)) for one in Fitting}
    return Survey(
        form,
        sum(one.count for one in journals),
        {fitting: one.references[fitting] for fitting, one in worst.items()},
        size=min((one.size for one in journals if one.size), default=None),
        spans={name: max(one.spans[name] for one in journals) for name in journals[0].spans},
        sections=tuple(section for one in journals for section in one.sections),
        journals=tuple(journals),
    )


def _guessed_steps(journals: Sequence[JournalFit]) -> list[Question]:
    """A step among readings may be one of µm, and a thin stretch may be a waist."""
    sizes = [one.diameter or 0 for one in journals]
    has_waist = any(b < min(a, c) for a, b, c in zip(sizes, sizes[1:], sizes[2:], strict=False))
    if len(journals) == 1 or (all(sizes) and not has_waist):
        return []
    question = phrase(
        "A step may be a shoulder, or an error of form. If it is a shoulder, name it{option}.",
        option=Remedy.SHOULDER.mention(),
    )
    return [Question(one, question) for one in (Measure.CYLINDRICITY, Measure.TOTAL_RUNOUT)]


def _bare_middles(journals: Sequence[JournalFit]) -> list[Question]:
    """The short journals of a stepped shaft may give total runout from their ends alone."""
    measures = [Measure.CYLINDRICITY, *[Measure.TOTAL_RUNOUT] * (len(journals) == 1)]
    questions = []
    for journal in (one for one in journals if len(one.turns) > 1 and not one.is_sliced):
        places = np.array([turn.z for turn in journal.turns])
        middle = (places.min() + places.max()) / 2
        if np.abs(places - middle).min() > _MIDDLE * np.ptp(places):
            unseen = phrase(
                "No section lies near the middle, at z = {z}, so a barrel, a saddle or a bend is "
                "not seen.",
                z=shown(middle),
            )
            questions += [Question(one, unseen, bars_pass=False) for one in measures]
    return questions


def _lone_sections(
    journals: Sequence[JournalFit], datums: Sequence[Section]
) -> tuple[Question, ...]:
    questions = []
    for [section] in (one.sections for one in journals if len(one.turns) == 1):
        unseen = phrase(
            "The journal at z = {z} has only one section, so its taper is not seen.",
            z=shown(section.z),
        )
        questions.append(Question(Measure.CYLINDRICITY, unseen))
        if section not in datums:
            questions.append(Question(Measure.TOTAL_RUNOUT, unseen))
    return tuple(questions)


def _sliced_centres(journals: Sequence[JournalFit], datum: Axis) -> list[Question]:
    """A slice averages out a short bend, which single points still show.

    The total runout is no bound, since a helix may meet only one side of the bend.
    """
    sliced = [one.wall.distances(datum)[0] for one in journals if one.is_sliced]
    if not sliced:
        return []
    furthest = max(float(np.abs(radii - radii.mean()).max()) for radii in sliced)
    averaged = phrase(
        "The centres are those of slices, which smooth out a bend. Coaxiality may reach {value}. "
        "Measure in sections."
    )
    at_most = Survey(Measure.CYLINDRICITY, 0, {}, spans={Measure.COAXIALITY: 2 * furthest})
    return [Question(Measure.COAXIALITY, averaged, at_most)]


def _filtered(
    journals: Sequence[JournalFit],
    surveys: Sequence[Survey],
    parts: Sequence[Indices],
    radii: Array,
) -> Survey:
    """The survey of filtered radii, with a plot of the turn that strays furthest."""
    fitted, turns = [], []
    for journal, survey, part in zip(journals, surveys, parts, strict=True):
        fitted.append(replace(survey, references=journal.references(radii[part])))
        middle, (_along, angles, before) = radii[part].mean(), journal.unrolled
        for z, members in journal.turns:
            kept = radii[part[members]] - middle
            turns.append((z, angles[members] % 360, kept, before[members] - middle))
    z, angles, kept, before = max(turns, key=lambda one: np.abs(one[2]).max())
    return replace(
        _worst_of(fitted),
        trace=thinned(angles, kept, polar=True, before=before),
        trace_title=phrase("the section at z = {z}, which strays furthest", z=shown(z)),
    )
