"""What a class is set: each student's task in each lab. It holds no answers."""

from datetime import date
from difflib import get_close_matches
from typing import Annotated

from msgspec import Meta

from daq.archive.ids import Id
from daq.archive.names import group_key, groups_agree, may_be_short_for, name_key
from daq.bench.instruments import BlockSet, Instrument, Record
from daq.conformity.verdicts import Rule
from daq.errors import InputError

GREATEST_VARIANT = 10**9


class Task(Record, frozen=True, kw_only=True):
    """One student's work in one lab."""

    parameters: dict[str, str]
    # NAME=ID for each characteristic, so that every machine picks the same instruments.
    instruments: tuple[str, ...] = ()
    part: str = ""
    # Those of the parameters that the teacher gave for this student.
    given: dict[str, str] = {}  # noqa: RUF012


class Student(Record, frozen=True, kw_only=True):
    name: str
    group: str = ""
    variant: Annotated[int, Meta(ge=0, le=GREATEST_VARIANT)]
    # By the lab's id.
    tasks: dict[str, Task] = {}  # noqa: RUF012
    # The names and groups that were corrected. Work may have been handed in under them.
    formerly: tuple[tuple[str, str], ...] = ()

    @property
    def full_name(self) -> str:
        return f"{self.name} ({self.group})" if self.group else self.name

    @property
    def names(self) -> list[str]:
        """The present name, and those that were corrected."""
        return [self.name, *(name for name, _group in self.formerly)]

    def answers_to(self, name: str, group: str) -> bool:
        """Whether this is the student's whole name."""
        return any(
            name_key(name) == name_key(own_name) and groups_agree(group, own_group)
            for own_name, own_group in ((self.name, self.group), *self.formerly)
        )


class Lab(Record, frozen=True, kw_only=True):
    """What holds for the whole class in one lab."""

    id: str
    # The parameters that are the same for all.
    common: dict[str, str] = {}  # noqa: RUF012
    # The numbers of the parts, which are dealt out in turn.
    parts: tuple[str, ...] = ()
    # The instruments to use wherever they reach.
    instruments: tuple[str, ...] = ()

    @property
    def number(self) -> str:
        return self.id.removeprefix("lab")


class Terms(Record, frozen=True, kw_only=True):
    """How the work is to be done and judged."""

    study: bool = True
    simulated: bool = True
    rule: Rule = Rule.AUTO
    permissible_error: str | None = None
    exact_js: bool = False
    letterhead: tuple[str, ...] = ()


class Equipment(Record, frozen=True, kw_only=True):
    """The teacher's own catalogue."""

    instruments: tuple[Instrument, ...] = ()
    block_sets: tuple[BlockSet, ...] = ()
    # Whether the shipped instruments may be used too.
    shipped: bool = True


class Assignment(Record, frozen=True, kw_only=True):
    id: Id
    made: date
    terms: Terms
    equipment: Equipment
    labs: tuple[Lab, ...]
    students: tuple[Student, ...]

    @property
    def groups(self) -> list[str]:
        """The distinct groups, each as it is first spelt on the roster."""
        spelt: dict[str, str] = {}
        for student in self.students:
            spelt.setdefault(group_key(student.group), student.group)
        return list(filter(None, spelt.values()))

    @property
    def only_group(self) -> str:
        """The class's group, or nothing where it has several."""
        return self.groups[0] if len(self.groups) == 1 else ""

    def lab(self, name: str) -> Lab:
        """Finds a lab by its number or its id."""
        for lab in self.labs:
            if name in (lab.id, lab.number):
                return lab
        raise InputError(
            "Lab {name} is not in this assignment, which has: {numbers}.",
            name=name,
            numbers=", ".join(lab.number for lab in self.labs),
        )

    def telling_name(self, student: Student) -> str:
        """The student's name, with the group if a namesake is on the roster."""
        namesakes = sum(name_key(one.name) == name_key(student.name) for one in self.students)
        return student.full_name if namesakes > 1 else student.name

    def named(self, name: str, group: str = "") -> list[Student]:
        """The students who have this whole name. A present name beats a corrected one."""
        found = [one for one in self.students if one.answers_to(name, group)]
        present = [one for one in found if name_key(one.name) == name_key(name)]
        exact = [one for one in present if group and group_key(one.group) == group_key(group)]
        return exact or present or found

    def student(self, name: str, group: str = "") -> Student:
        """Finds the one student who is meant. A surname, or one with initials, may do."""
        if not name_key(name):
            raise InputError("Give the student's name, as it is on the roster.")
        found = self.named(name, group) or [
            one
            for one in self.students
            if may_be_short_for(name, one.name) and groups_agree(group, one.group)
        ]
        if len(found) == 1:
            return found[0]
        if found:
            raise InputError(
                "'{name}' fits several students: {names}. Give the whole name and the group.",
                name=name,
                names="; ".join(one.full_name for one in found),
            )
        asked = f"{name} ({group})" if group else name
        if similar := get_close_matches(asked, [one.full_name for one in self.students]):
            raise InputError(
                "'{name}' is not on the roster. The nearest are: {names}.",
                name=asked,
                names="; ".join(similar),
            )
        raise InputError("'{name}' is not on the roster.", name=asked)
