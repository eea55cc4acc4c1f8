"""What a student has done of an assignment on this machine, and what of it is to be handed in."""

import os
from itertools import count
from pathlib import Path

from daq.archive.listing import Selection
from daq.archive.protocol import Protocol, Status
from daq.archive.store import Archive
from daq.errors import InputError
from daq.files.writing import file_name
from daq.workflows.classroom.assignment import Assignment, Student


def attempts_of(
    archive: Archive, assignment: Assignment, student: Student, lab_id: str
) -> list[Protocol]:
    """Loads a student's attempts at a lab, the newest first."""
    summaries = archive.summaries(Selection(plan=lab_id))
    own = [
        one.id
        for one in summaries
        if assignment.named(one.cover.operator, one.cover.group) == [student]
    ]
    return list(map(archive.load, own))


def ids_to_hand_in(archive: Archive, assignment: Assignment, student: Student) -> list[str]:
    """Every closed attempt of this student, and nothing of the others who use the machine."""
    ids = [
        one.summary.id
        for lab in assignment.labs
        for one in reversed(attempts_of(archive, assignment, student, lab.id))
        if one.summary.status is not Status.OPEN
    ]
    if not ids:
        raise InputError("No lab is finished yet, so there is nothing to hand in.")
    return ids


def free_path(folder: Path, student: Student) -> Path:
    """Names a file after the student. An earlier one may hold work done on another machine."""
    stem = file_name(student.name, student.group)
    paths = (folder / f"{stem}{f'-{number}' if number > 1 else ''}.json" for number in count(1))
    return next(path for path in paths if not os.path.lexists(path))
