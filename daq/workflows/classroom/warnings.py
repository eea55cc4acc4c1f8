"""What a teacher should settle before an assignment is handed out."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from daq.language import Text, join, phrase
from daq.plans.plan import Plan
from daq.workflows.classroom.assignment import Assignment, Lab
from daq.workflows.classroom.random_sizes import drawn_names
from daq.workflows.classroom.tasks import bare_plan

_RENEW = phrase("Once it is renewed, update the instruments in the assignment's terms.")


def assignment_warnings(assignment: Assignment) -> list[Text]:
    return list(dict.fromkeys(one for lab in assignment.labs for one in _of_lab(assignment, lab)))


def _of_lab(assignment: Assignment, lab: Lab) -> Iterator[Text]:
    plans = [bare_plan(assignment, one, lab.id) for one in assignment.students]
    if coarse := sum(map(_is_too_coarse, plans)):
        yield phrase(
            "Lab {number}: tasks for which the instrument is too coarse: {count}.",
            number=lab.number,
            count=coarse,
        )
    today = date.today()  # noqa: DTZ011
    for one in (one for plan in plans for one in plan.characteristics):
        yield from (join(" ", [doubt, _RENEW]) for doubt in one.calibration_doubts(today))
    left = drawn_names(lab.id).difference(lab.common)
    drawn = sum(not left.issubset(one.tasks[lab.id].given) for one in assignment.students)
    if drawn and not assignment.terms.simulated:
        yield phrase(
            "Lab {number}: tasks with randomly chosen sizes: {count}. Enter the sizes of your "
            "parts.",
            number=lab.number,
            count=drawn,
        )


def _is_too_coarse(plan: Plan) -> bool:
    limited = (one for one in plan.characteristics if one.has_limits)
    return any(not one.limits.suits(one.expected_error or Decimal(0)) for one in limited)
