"""An assignment's file: JSON with a digest, so that damage is never taken for a task."""

from pathlib import Path
from typing import Any

import msgspec

from daq.archive.codec import as_raw, decode, digest_of, encode
from daq.errors import InputError, written_by_newer
from daq.files.text import read_text
from daq.files.writing import whole_file
from daq.workflows.classroom.assignment import Assignment
from daq.workflows.classroom.offered_assignments import ENDING

# The first is the usual one. Any other is read too, once it is named.
ENDINGS = (ENDING, ".json")

_FORMAT = "gauge-daq assignment"
_VERSION = 1


class AssignmentFile:
    """An assignment that is open to be changed."""

    def __init__(self, path: Path) -> None:
        self.path, self.assignment = path, read_assignment(path)

    def save(self, changed: Assignment) -> None:
        if read_assignment(self.path) != self.assignment:
            raise InputError(
                "{path} was changed elsewhere in the meantime. Open it again.", path=self.path
            )
        write_assignment(self.path, changed, replace=True)
        self.assignment = read_assignment(self.path)


def write_assignment(path: Path, assignment: Assignment, *, replace: bool = False) -> None:
    content = as_raw(assignment)
    whole = {
        "format": _FORMAT,
        "version": _VERSION,
        "digest": digest_of(content),
        "assignment": content,
    }
    with whole_file(path, replace=replace) as draft:
        draft.write_text(msgspec.json.format(encode(whole), indent=1) + "\n", "utf-8")


def read_assignment(path: Path) -> Assignment:
    text = read_text(path)
    if _FORMAT not in text:
        raise InputError("{path} is not an assignment. Ask the teacher for the file.", path=path)
    try:
        whole = decode(text, dict[str, Any])
        is_newer = whole["version"] > _VERSION
        if not is_newer and whole["digest"] == digest_of(whole["assignment"]):
            assignment = decode(encode(whole["assignment"]), Assignment)
            labs = {lab.id for lab in assignment.labs}
            if labs and all(set(one.tasks) == labs for one in assignment.students):
                return assignment
    except (ValueError, LookupError, TypeError, RecursionError, msgspec.MsgspecError):
        is_newer = False
    if is_newer:
        raise InputError(written_by_newer(path))
    raise InputError(
        "The assignment {path} is damaged, or was edited by hand. Ask the teacher for a new copy.",
        path=path,
    )
