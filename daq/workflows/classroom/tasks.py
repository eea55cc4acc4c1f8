"""A student's task as a plan to run. It is the same on every machine, whatever its settings."""

import re
from collections.abc import Mapping, Sequence
from functools import cache

from msgspec.structs import replace

from daq.archive.protocol import Cover
from daq.bench.catalogue import Catalogue, load_catalogue
from daq.conformity.temperature import Temperatures
from daq.errors import InputError
from daq.language import Text, join
from daq.notation import Figures
from daq.plans.entry import Context
from daq.plans.plan import Assigned, Plan
from daq.plans.plan_file import PlanFile, read_plan_file, shipped_labs
from daq.plans.preparation import Prepared, Request, prepare
from daq.plans.rules import Rules
from daq.settings import Settings
from daq.workflows.classroom.assignment import Assignment, Equipment, Student, Terms

_shipped = cache(load_catalogue)


@cache
def lab_file(name: str) -> PlanFile:
    """Reads a shipped lab, by its number or its id."""
    labs = shipped_labs()
    if (number := name.removeprefix("lab")) not in labs:
        raise InputError(
            "There is no lab '{name}'. Give one of {numbers}.", name=name, numbers=", ".join(labs)
        )
    return read_plan_file(labs[number])


def usual_terms(settings: Settings) -> Terms:
    """Study mode on the simulator, with this machine's rule and heading."""
    rules = Rules.set_by(settings)
    return Terms(
        rule=rules.rule,
        permissible_error=rules.permissible_error,
        exact_js=rules.exact_js,
        letterhead=settings.letterhead,
    )


def value_words(lab_id: str, name: str, value: str) -> Text:
    """A parameter's value as people read it, with its choices in words."""
    parameter = next(one for one in lab_file(lab_id).content.parameters if one.name == name)
    if not parameter.choices:
        return Text(Figures(value or "—"))
    return join(", ", (parameter.choices.get(one, one) for one in parameter.chosen_in(value)))


def told_parameters(assignment: Assignment, student: Student, lab_id: str) -> dict[str, str]:
    """What the student is told. In study mode they are to find a thread's pitch themselves."""
    told = dict(student.tasks[lab_id].parameters)
    if assignment.terms.study and (size := re.match(r"\D*[0-9.,]+", told.get("thread", ""))):
        told["thread"] = size[0]
    return told


def instrument_types(lab_id: str) -> list[str]:
    """The types of instrument that the lab's file asks for."""
    entries = lab_file(lab_id).content.characteristics
    named = (value for one in entries for key, value in one.items() if key.endswith("instrument"))
    return list(dict.fromkeys(named))


def equipment_of(catalogue: Catalogue) -> Equipment:
    """Takes from the teacher's catalogue all that another machine lacks."""
    boxes = list(catalogue.block_sets.values())
    return Equipment(
        instruments=tuple(one for one in catalogue.instruments.values() if one.id in catalogue.own),
        block_sets=() if boxes == list(_shipped().block_sets.values()) else tuple(boxes),
        shipped=not catalogue.own.issuperset(catalogue.instruments),
    )


def catalogue_of(equipment: Equipment) -> Catalogue:
    own = {one.id: one for one in equipment.instruments}
    others = _shipped().instruments if equipment.shipped else {}
    boxes = {one.id: one for one in equipment.block_sets} or _shipped().block_sets
    return Catalogue({**own, **others, **own}, boxes, frozenset(own))


def prepared(
    assignment: Assignment,
    lab_id: str,
    parameters: Mapping[str, str],
    instruments: Sequence[str] = (),
    *,
    study: bool = False,
    seed: int = 0,
    temperatures: Temperatures | None = None,
) -> Prepared:
    """Prepares a lab with these sizes, on the assignment's terms and with its equipment.

    Study mode's questions are slow to make, so they are left out unless asked for.
    """
    terms = assignment.terms
    request = Request(
        lab_file(lab_id), parameters, instruments, terms.simulated, study=study, seed=seed
    )
    context = Context(
        catalogue_of(assignment.equipment),
        rule=terms.rule,
        permissible_error=terms.permissible_error,
        exact_js=terms.exact_js,
        temperatures=temperatures,
    )
    return prepare(request, context)


def plan_for(
    assignment: Assignment, student: Student, lab_id: str, temperatures: Temperatures | None = None
) -> Plan:
    task = student.tasks[lab_id]
    plan = prepared(
        assignment,
        lab_id,
        task.parameters,
        task.instruments,
        study=assignment.terms.study,
        seed=student.variant,
        temperatures=temperatures,
    ).plan
    assigned = Assigned(id=assignment.id, letterhead=assignment.terms.letterhead)
    return replace(plan, assigned=assigned)


def bare_plan(assignment: Assignment, student: Student, lab_id: str) -> Plan:
    """The student's limits and instruments, with no questions."""
    task = student.tasks[lab_id]
    return prepared(assignment, lab_id, task.parameters, task.instruments).plan


def plan_of_part(assignment: Assignment | None, lab_id: str, part: str) -> Plan:
    """The plan of a student who has this part, or else the lab as it is shipped."""
    if assignment:
        tasks = [(one, one.tasks[assignment.lab(lab_id).id]) for one in assignment.students]
        holder = next((one for one, task in tasks if task.part == part), assignment.students[0])
        return bare_plan(assignment, holder, lab_id)
    return prepare(Request(lab_file(lab_id)), Context(_shipped())).plan


def cover_for(student: Student, lab_id: str, *, simulated: bool, part: str = "") -> Cover:
    """Makes the cover of a student's protocol.

    `part` is the one that the student names, where the task names none.
    """
    own = student.tasks[lab_id].part
    if own and part and part != own:
        raise InputError("The assignment sets part {part} for this student.", part=own)
    variant = student.variant if simulated else None
    return Cover(operator=student.name, group=student.group, part=own or part, variant=variant)
