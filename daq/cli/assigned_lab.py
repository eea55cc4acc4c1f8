"""`daq lab --assignment`: one student's task, which no option may change."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from daq.archive.protocol import Cover
from daq.cli import options
from daq.cli.command import settings
from daq.cli.plan_runs import check_correctable, check_source
from daq.errors import InputError
from daq.plans.plan import Plan
from daq.workflows.classroom.assignment_file import read_assignment
from daq.workflows.classroom.last_opened import remember
from daq.workflows.classroom.tasks import cover_for, plan_for

if TYPE_CHECKING:
    from daq.tui.screens.page import Page
    from daq.tui.workplace import Workplace

_FLAGS = {
    "assignments": "--set",
    "picks": "--instrument",
    "variant": "--variant",
    "repeats": "--repeats",
    "copy": "--copy",
}
_SETTINGS = {"rule": "--rule", "permissible_error": "--permissible-error", "exact_js": "--exact-js"}


class AssignedLab:
    def __init__(self, name: str, path: Path, given: dict[str, Any]) -> None:
        self._path, self._given = path, given
        self._assignment = read_assignment(path)
        self._lab = self._assignment.lab(name).id
        self.temperatures = options.temperatures(given)
        in_force = settings().in_force
        refused = [flag for key, flag in _FLAGS.items() if given[key] not in (None, ())]
        refused += [flag for key, flag in _SETTINGS.items() if in_force[key].origin == "option"]
        refused += ["--study"] * (given["study"] and not self._assignment.terms.study)
        if refused:
            raise InputError(
                "The assignment sets the task, so {flags} cannot be given with it.",
                flags=", ".join(refused),
            )

    def plan_and_cover(self, *, from_file: bool) -> tuple[Plan, Cover]:
        given = self._given
        check_source(self.temperatures, from_file=from_file, simulated=given["simulate"])
        student = self._assignment.student(given["operator"], given["group"])
        plan = plan_for(self._assignment, student, self._lab, self.temperatures)
        check_correctable(plan, self.temperatures)
        return plan, cover_for(student, self._lab, simulated=not from_file, part=given["part"])

    def opening(self) -> Callable[["Workplace"], "Page"]:
        """The student's task, or with no name the list to pick it from."""
        name, group = self._given["operator"], self._given["group"]
        student = self._assignment.student(name, group) if name else None
        check_source(self.temperatures, from_file=False, simulated=self._assignment.terms.simulated)

        def page(workplace: "Workplace") -> "Page":
            from daq.tui.screens.classroom.student import StudentChoice, StudentTasks

            if student is None:
                return StudentChoice(workplace, self._path, self._lab)
            remember(workplace.settings, self._path)
            return StudentTasks(
                workplace, self._assignment, student, self._lab, self._given["part"]
            )

        return page
