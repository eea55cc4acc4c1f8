"""What each column of a roster holds, by its heading or else by its cells."""

import re
from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from daq.archive.names import name_key
from daq.errors import InputError
from daq.plans.plan_file import Parameter
from daq.workflows.classroom.tasks import lab_file


class Role(Enum):
    """The parts of a name come first, in the order in which they are joined."""

    SURNAME = auto()
    NAME = auto()
    PATRONYMIC = auto()
    GROUP = auto()
    VARIANT = auto()
    NUMBER = auto()


class TaskColumn(NamedTuple):
    labs: tuple[str, ...]
    # None for the part's number.
    parameter: str | None


Column = Role | TaskColumn | None
NAME_ROLES = (Role.SURNAME, Role.NAME, Role.PATRONYMIC)

_HEADINGS = {
    Role.SURNAME: "surname|last name|family name|фамилия",
    Role.NAME: "name|names|full name|first name|given name|student|students|student name|operator|"
    "имя|фио|ф и о|фио студента|ф и о студента|фио обучающегося|студент|студенты|обучающийся|"
    "учащийся|фамилия имя|фамилия и имя|фамилия имя отчество|фамилия имя отчество студента|"
    "фамилия и о|фамилия и инициалы|фамилия инициалы|имя отчество|оператор",
    Role.PATRONYMIC: "patronymic|middle name|отчество",
    Role.GROUP: "group|class|группа|гр|учебная группа|номер группы|№ группы|шифр группы|класс",
    Role.VARIANT: "variant|вариант|№ варианта|номер варианта",
    Role.NUMBER: "n|no|nr|number|№|№ п п|п п|№ пп|номер",
}
_ROLES = {name_key(one): role for role, words in _HEADINGS.items() for one in words.split("|")}
_PART = set(map(name_key, ("part", "part number", "деталь", "№ детали", "номер детали")))
_OF_A_LAB = re.compile(r"(?i)(?:lab|работа|лаб|лр)?[\s.№]*([0-9]+)[\s.:,·-]+(\S.*)")
_OF_NAMES = re.compile(r"(?i)name|student|фамили|студент|обучающ|ф\W*и\W*о\b")
_ORDINAL = re.compile(r"[0-9]+(?:[.,]0*|\))?")


def role_of(heading: str) -> Role | None:
    return Role.NUMBER if heading == "#" else _ROLES.get(name_key(heading))


def by_headings(headings: Sequence[str], labs: Sequence[str]) -> list[Column]:
    columns = [role_of(one) or _task_column(one, labs) for one in headings]
    if not {Role.SURNAME, Role.NAME}.intersection(columns):
        likely = [
            at for at, one in enumerate(headings) if not columns[at] and _OF_NAMES.search(one)
        ]
        if len(likely) != 1:
            raise InputError(
                "The roster has no column headed Name or Surname. Add one of these headings."
            )
        columns[likely[0]] = Role.NAME
    for at, column in enumerate(columns):
        if column not in (None, Role.NUMBER) and column in columns[:at]:
            raise InputError(
                "The columns '{first}' and '{second}' hold the same thing. Remove one.",
                first=headings[columns.index(column)],
                second=headings[at],
            )
    return columns


def by_cells(rows: Sequence[Sequence[str]]) -> list[Column]:
    """Guesses what each column holds from its cells.

    With no headings there may be a number, up to three parts of a name, and a group.
    """
    filled = {at: cells for at, cells in enumerate(map(_filled, zip(*rows, strict=True))) if cells}
    roles: dict[int, Role] = {}
    first = min(filled)
    if all(map(_ORDINAL.fullmatch, filled[first])) and len(set(filled[first])) == len(
        filled[first]
    ):
        roles[first] = Role.NUMBER
    rest = [at for at in filled if at not in roles and not any("@" in one for one in filled[at])]
    groups = [at for at in rest if _may_be_groups(filled[at])]
    if groups and len(rest) > 1:
        roles[min(groups, key=lambda at: (len(set(filled[at])), len(filled[at][0])))] = Role.GROUP
    names = [at for at in rest if at not in roles and all(map(has_letter, filled[at]))]
    roles |= zip(names, NAME_ROLES, strict=False)
    return [roles.get(at) for at in range(len(rows[0]))]


def has_letter(cell: str) -> bool:
    return any(map(str.isalpha, cell))


def _filled(cells: Sequence[str]) -> list[str]:
    return list(filter(None, cells))


def _may_be_groups(cells: list[str]) -> bool:
    repeated = len(cells) > 2 and len(set(cells)) == 1
    return repeated or all(re.search("[0-9]", one) for one in cells)


def _task_column(heading: str, labs: Sequence[str]) -> TaskColumn | None:
    """Reads `4 size`, `Работа 5: размер` or `part`. With one lab, its number may be left out."""
    if found := _OF_A_LAB.fullmatch(heading):
        labs, heading = [one for one in labs if one == f"lab{found[1]}"], found[2]
    if labs and name_key(heading) in _PART:
        return TaskColumn(tuple(labs), None)
    fitting = [
        TaskColumn((lab,), one.name)
        for lab in labs
        for one in lab_file(lab).content.parameters
        if name_key(heading) in _names_of(one)
    ]
    if len(fitting) > 1 or (fitting and len(labs) > 1):
        example = f"{fitting[0].labs[0].removeprefix('lab')} {fitting[0].parameter}"
        raise InputError(
            "The column '{heading}' does not say which size of which lab it gives. Name it as "
            "'{example}'.",
            heading=heading,
            example=example,
        )
    return fitting[0] if fitting else None


def _names_of(parameter: Parameter) -> set[str]:
    labels = (parameter.label.en, parameter.label.ru) if parameter.label else ()
    unitless = (one.partition(",")[0] for one in labels)
    return set(map(name_key, (parameter.name, *labels, *unitless)))
