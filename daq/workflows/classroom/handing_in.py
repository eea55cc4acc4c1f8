"""What a student has done of an assignment on this machine, and what of it is to be handed in."""

import os
from itertools import count
from pathlib import Path

from daq.archive.listing import Selection
from daq.archive.protocol import Protocol, Status, Summary
from daq.archive.store import Archive
from daq.errors import InputError
from daq.files.writing import file_name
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
    labs = {f"lab{number}" for number in shipped_labs()}
    ids = [
        one.id
        for one in archive.summaries(Selection(), oldest_first=True)
        if (one.plan_id in labs or one.is_exercise)
        and one.status is not Status.OPEN
        and _is_by(one, assignment, student)
    ]
    if not ids:
        raise InputError(
            "No lab or exercise is finished under your name. To hand in other work, open it "
            "in “Protocols”, press F3 and choose JSON."
        )
    return ids


def _is_by(summary: Summary, assignment: Assignment, student: Student) -> bool:
    return assignment.named(summary.cover.operator, summary.cover.group) == [student]


def free_path(folder: Path, student: Student) -> Path:
    """Names a file after the student. An earlier one may hold work done on another machine."""
    stem = file_name(student.name, student.group)
    paths = (folder / f"{stem}{f'-{number}' if number > 1 else ''}.json" for number in count(1))
    return next(path for path in paths if not os.path.lexists(path))
