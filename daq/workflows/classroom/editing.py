"""Making an assignment and changing it. Each change leaves the other students' tasks alone."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from datetime import date

from msgspec.structs import replace

from daq.archive.ids import new_id
from daq.archive.names import groups_agree, name_key
from daq.bench.catalogue import Catalogue
from daq.errors import InputError
from daq.quantities.numbers import listed_names
from daq.workflows.classroom.assignment import (
    GREATEST_VARIANT,
    Assignment,
    Lab,
    Student,
    Task,
    Terms,
)
from daq.workflows.classroom.dealing import Dealer
from daq.workflows.classroom.roster import Entrant
from daq.workflows.classroom.tasks import catalogue_of, equipment_of, instrument_types, lab_file

_MOST_IN_A_RANGE = 1000


def listed_numbers(text: str) -> tuple[str, ...]:
    """Reads a list such as `1-3, 7, 9a`, in which two numbers with a dash are a range."""
    numbers: list[str] = []
    for word in listed_names(re.sub(r"\s*[-–—]\s*", "-", text)):
        if ends := re.fullmatch(r"([0-9]{1,9})-([0-9]{1,9})", word):
            span = range(int(ends[1]), int(ends[2]) + 1)
            if not 0 < len(span) <= _MOST_IN_A_RANGE:
                raise InputError("'{text}' is not a range such as 1-8.", text=word)
            numbers += map(str, span)
        else:
            numbers.append(word)
    return tuple(dict.fromkeys(numbers))


def lab_ids(text: str) -> list[str]:
    numbers = (one for one in listed_numbers(text) if one not in ("and", "и"))
    if not (ids := sorted({lab_file(one).content.id for one in numbers})):
        raise InputError("Give the numbers of the labs, such as 4, 5.")
    return ids


def new_assignment(
    entrants: Sequence[Entrant],
    ids: Sequence[str],
    terms: Terms,
    catalogue: Catalogue,
    instruments: Sequence[str] = (),
) -> Assignment:
    """Makes an assignment, and deals each student a task in each lab.

    Each of the `instruments` is used in every lab that takes its type.
    """
    types = {name: catalogue.instrument(name).type for name in instruments}
    labs = [
        Lab(id=lab, instruments=tuple(one for one in types if types[one] in instrument_types(lab)))
        for lab in ids
    ]
    for name in set(types).difference(*(lab.instruments for lab in labs)):
        raise InputError(
            "{name} cannot be used here: its type or its range does not fit.", name=name
        )
    blank = Assignment(
        id=new_id(),
        made=date.today(),  # noqa: DTZ011
        terms=terms,
        equipment=equipment_of(catalogue),
        labs=tuple(labs),
        students=(),
    )
    return with_students(blank, entrants)


def with_students(assignment: Assignment, entrants: Sequence[Entrant]) -> Assignment:
    """Adds students. One who gets a classmate's part gets its sizes too."""
    students, first_new = list(assignment.students), len(assignment.students)
    asked = [one.variant for one in entrants if one.variant is not None]
    variant = max([0, *asked, *(one.variant for one in students)])
    if variant + len(entrants) > GREATEST_VARIANT:
        raise InputError("Variant {variant} is too large.", variant=variant)
    for entrant in entrants:
        variant += entrant.variant is None
        own = variant if entrant.variant is None else entrant.variant
        students.append(_named(students, Student(name="", variant=own), entrant))
    for lab in assignment.labs:
        dealer = Dealer(replace(assignment, students=tuple(students)), lab)
        for at, entrant in enumerate(entrants, start=first_new):
            tasks = [one.tasks[lab.id] for one in students[:at]]
            part = entrant.parts.get(lab.id) or _least_used_part(lab, tasks)
            given = entrant.given.get(lab.id, {})
            shared = None if given else _task_of(part, tasks)
            task = shared or _dealt(dealer, lab, students[at], given, part)
            students[at] = _having(students[at], lab, task)
    return replace(assignment, students=tuple(students))


def without_student(assignment: Assignment, student: Student) -> Assignment:
    if len(assignment.students) == 1:
        raise InputError("An assignment needs at least one student.")
    return replace(assignment, students=tuple(one for one in assignment.students if one != student))


def with_name(assignment: Assignment, student: Student, name: str, group: str) -> Assignment:
    """Corrects a name or a group. What was handed in under the old one still counts."""
    others = [one for one in assignment.students if one != student]
    renamed = _named(others, student, Entrant(name, group))
    if renamed != student:
        renamed = replace(renamed, formerly=(*student.formerly, (student.name, student.group)))
    return _with_changed(assignment, [(student, renamed)])


def with_task(
    assignment: Assignment,
    student: Student,
    lab: Lab,
    sizes: Mapping[str, str],
    part: str,
    *,
    whole_part: bool = False,
) -> Assignment:
    """Gives a student the sizes and the part, and with `whole_part` all who have that part.

    One who is only moved to a classmate's part gets that part's sizes.
    """
    old, tasks = student.tasks[lab.id], [one.tasks[lab.id] for one in assignment.students]
    if lab_file(lab.id).values(old.parameters) != lab_file(lab.id).values(sizes):
        task = Dealer(assignment, lab).deal(sizes, part)
    elif part != old.part:
        task = _task_of(part, tasks) or replace(old, part=part)
    else:
        task = replace(old, given=dict(sizes))
    changed = [
        (one, _having(one, lab, task))
        for one in assignment.students
        if one == student or (whole_part and part and one.tasks[lab.id].part == part)
    ]
    return _with_changed(assignment, changed)


def with_lab(assignment: Assignment, lab: Lab) -> Assignment:
    """Adds a lab, or changes what the class has in common in it."""
    for name in lab.instruments:
        catalogue_of(assignment.equipment).instrument(name)
    labs = {one.id: one for one in assignment.labs}
    old, labs[lab.id] = labs.get(lab.id), lab
    keeps_sizes = old is not None and (old.common, old.instruments) == (lab.common, lab.instruments)
    newly_common = {name for name, _value in lab.common.items() - (old or lab).common.items()}
    undealt = tuple(replace(one, tasks={}) for one in assignment.students)
    dealer, students = Dealer(replace(assignment, students=undealt), lab), []
    tasks = [one.tasks.get(lab.id, Task(parameters={})) for one in assignment.students]
    of_known_parts = [task for task in tasks if task.given]
    for at, (student, task) in enumerate(zip(assignment.students, tasks, strict=True)):
        if not old or old.parts != lab.parts:
            part = lab.parts[at % len(lab.parts)] if lab.parts else ""
            # The sizes that were given for another part say nothing of this one.
            moved = replace(task, part=part, given={} if task.part else task.given)
            task = _task_of(part, of_known_parts) or moved
        if not keeps_sizes:
            given = {name: value for name, value in task.given.items() if name not in newly_common}
            task = _dealt(dealer, lab, student, given, task.part)
        students.append(_having(student, lab, task))
    in_order = tuple(labs[one] for one in sorted(labs))
    return replace(assignment, labs=in_order, students=tuple(students))


def with_labs(assignment: Assignment, ids: Sequence[str]) -> Assignment:
    """Adds and drops labs, so that it has just these."""
    for lab_id in set(ids) - {one.id for one in assignment.labs}:
        assignment = with_lab(assignment, Lab(id=lab_id))
    students = (
        replace(one, tasks={lab: one.tasks[lab] for lab in ids}) for one in assignment.students
    )
    labs = tuple(one for one in assignment.labs if one.id in ids)
    return replace(assignment, labs=labs, students=tuple(students))


def with_terms(assignment: Assignment, terms: Terms, catalogue: Catalogue | None) -> Assignment:
    """Changes the terms and, given a catalogue, the equipment. The sizes stay as they are."""
    equipment = equipment_of(catalogue) if catalogue else assignment.equipment
    changed = replace(assignment, terms=terms, equipment=equipment)
    if replace(changed, terms=replace(terms, letterhead=assignment.terms.letterhead)) == assignment:
        return changed
    students = list(changed.students)
    for lab in changed.labs:
        dealer = Dealer(changed, lab)
        for at, student in enumerate(students):
            old = student.tasks[lab.id]
            new = _dealt(dealer, lab, student, old.parameters, old.part)
            students[at] = _having(student, lab, replace(new, given=old.given))
    return replace(changed, students=tuple(students))


def _named(others: Sequence[Student], student: Student, entrant: Entrant) -> Student:
    name, group = " ".join(entrant.name.split()), " ".join(entrant.group.split())
    if not name_key(name):
        raise InputError("The student's name is missing.")
    for other in others:
        if name_key(name) == name_key(other.name) and groups_agree(group, other.group):
            raise InputError(
                "{name} is on the roster twice. If two students have the same name, add a "
                "patronymic or a middle name.",
                name=other.full_name,
            )
        if other.answers_to(name, group):
            raise InputError(
                "{other} was earlier listed under this name, and keeps the work handed in under "
                "it. If two students have the same name, add a patronymic or a middle name.",
                other=other.full_name,
            )
    return replace(student, name=name, group=group)


def _dealt(dealer: Dealer, lab: Lab, student: Student, given: Mapping[str, str], part: str) -> Task:
    try:
        return dealer.deal(given, part)
    except InputError as error:
        raise InputError(
            "Lab {number}, {name}: {reason}",
            number=lab.number,
            name=student.name,
            reason=error.reason,
        ) from None


def _least_used_part(lab: Lab, tasks: Sequence[Task]) -> str:
    used = Counter(task.part for task in tasks)
    return min(lab.parts, key=used.__getitem__, default="")


def _task_of(part: str, tasks: Sequence[Task]) -> Task | None:
    return next((task for task in tasks if part and task.part == part), None)


def _having(student: Student, lab: Lab, task: Task) -> Student:
    return replace(student, tasks=student.tasks | {lab.id: task})


def _with_changed(assignment: Assignment, changes: list[tuple[Student, Student]]) -> Assignment:
    new = {old.full_name: changed for old, changed in changes}
    students = tuple(new.get(one.full_name, one) for one in assignment.students)
    return replace(assignment, students=students)
