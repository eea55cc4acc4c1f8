"""What a student has done of an assignment on this machine, and what of it is to be handed in."""

import os
from collections.abc import Iterable
from dataclasses import replace
from itertools import count
from pathlib import Path

from daq.archive.listing import Selection
from daq.archive.names import may_be_same_person
from daq.archive.protocol import Protocol, Status, Summary
from daq.archive.store import Archive
from daq.errors import InputError
from daq.files.text import first_few
from daq.files.writing import file_name
from daq.language import Text, join, phrase
from daq.plans.plan_file import shipped_labs
from daq.workflows.classroom.assignment import Assignment, Student


def attempts_of(
    archive: Archive, assignment: Assignment, student: Student, lab_id: str
) -> list[Protocol]:
    """Loads a student's attempts at a lab, the newest first."""
    summaries = archive.summaries(Selection(plan=lab_id))
    return [archive.load(one.id) for one in summaries if _is_by(one, assignment, student)]


def ids_to_hand_in(archive: Archive, assignment: Assignment, student: Student) -> list[str]:
    """This student's closed labs and exercises, assigned or not, and nobody else's."""
    ids = [one.id for one in _finished(archive, Selection()) if _is_by(one, assignment, student)]
    if not ids:
        raise InputError(
            left_out_of_hand_in(archive, assignment, student)
            or phrase(
                "No lab or exercise is finished under your name. To hand in other work, open it "
                "in “Protocols”, press F3 and choose JSON."
            )
        )
    return ids


def left_out_of_hand_in(archive: Archive, assignment: Assignment, student: Student) -> Text | None:
    """Tells of work that may be this student's, under a name that is not on the roster."""
    strays = (
        one
        for one in _finished(archive, Selection())
        if not assignment.named(one.cover.operator, one.cover.group)
        and any(may_be_same_person(one.cover.operator, name) for name in student.names)
    )
    advice = phrase(
        "If they are yours, open each in “Protocols”, press F3 and choose JSON. Give those files "
        "to the teacher, and say that they are yours."
    )
    return _left_out(strays, advice)


def left_out_of_export(archive: Archive, chosen: Selection) -> Text | None:
    """Tells of labs and exercises that a filter by name has missed, though the name is similar."""
    if not chosen.operator:
        return None
    found = {one.id for one in archive.summaries(chosen)}
    missed = (
        one
        for one in _finished(archive, replace(chosen, operator=""))
        if one.id not in found and may_be_same_person(one.cover.operator, chosen.operator)
    )
    return _left_out(missed, phrase("If they are the same person's, export them by their IDs."))


def _left_out(summaries: Iterable[Summary], advice: Text) -> Text | None:
    listed = [
        f"{one.short_id} ({', '.join(filter(None, (one.cover.operator, one.cover.group)))})"
        for one in summaries
    ]
    said = phrase(
        "Protocols left out because the name or group is written differently: {count}. "
        "They are: {protocols}.",
        count=len(listed),
        protocols=first_few(listed, 4),
    )
    return join(" ", [said, advice]) if listed else None


def _finished(archive: Archive, chosen: Selection) -> Iterable[Summary]:
    """The closed labs and exercises, the oldest first."""
    labs = {f"lab{number}" for number in shipped_labs()}
    return (
        one
        for one in archive.summaries(chosen, oldest_first=True)
        if (one.plan_id in labs or one.is_exercise) and one.status is not Status.OPEN
    )


def _is_by(summary: Summary, assignment: Assignment, student: Student) -> bool:
    return assignment.named(summary.cover.operator, summary.cover.group) == [student]


def free_path(folder: Path, student: Student) -> Path:
    """Names a file after the student. An earlier one may hold work done on another machine."""
    stem = file_name(student.name, student.group)
    paths = (folder / f"{stem}{f'-{number}' if number > 1 else ''}.json" for number in count(1))
    return next(path for path in paths if not os.path.lexists(path))
