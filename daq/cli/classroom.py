"""`daq class`: setting a class its labs, and keeping its mark book."""

from collections.abc import Sequence
from pathlib import Path

import click
from msgspec.structs import replace

from daq.cli import options, output
from daq.cli.command import Group, settings
from daq.cli.output_file import output_option, output_with_sheet_option, show_or_save
from daq.cli.user_archive import open_archive
from daq.errors import InputError
from daq.language import N_, _
from daq.plans.entry import Context
from daq.reports.mark_book import book_document, entry_json, stray_in_words
from daq.reports.teaching import assignments
from daq.settings import letterhead_lines
from daq.workflows.classroom import editing
from daq.workflows.classroom.assignment import Assignment, Student
from daq.workflows.classroom.assignment_file import read_assignment, write_assignment
from daq.workflows.classroom.book import mark_book
from daq.workflows.classroom.references import References, referable_results
from daq.workflows.classroom.roster import Entrant, read_roster
from daq.workflows.classroom.tasks import lab_file, plan_of_part, usual_terms
from daq.workflows.classroom.warnings import assignment_warnings

_assignment = click.option(
    "--assignment", "file", required=True, metavar="FILE", type=Path, help=N_("The assignment.")
)
_group = click.option(
    "--group", default="", metavar="NAME", type=options.any_text, help=N_("The students' group.")
)
_printing = options.together(
    output_with_sheet_option,
    options.force,
    options.as_json,
)


@click.group("class", cls=Group, help=N_("Assign labs to a class, and keep its mark book."))
def classroom() -> None:
    pass


@classroom.command(
    help=N_("Make an assignment.\n\nROSTER is a sheet of names and groups: CSV, XLSX, XLS or ODS.")
)
@click.argument("roster_path", metavar="ROSTER", type=Path)
@click.option("--labs", required=True, metavar="LIST", help=N_("The labs to assign, such as 4,5."))
@output_option(N_("The file to write."), required=True)
@click.option(
    "--study/--no-study",
    default=True,
    help=N_("Whether students work out each answer before the program does. By default they do."),
)
@click.option(
    "--bench",
    type=click.Choice(["simulator", "real"]),
    default="simulator",
    help=N_("Whether the labs are done on the simulator (the default) or with real instruments."),
)
@click.option(
    "--instrument",
    "picks",
    metavar="ID",
    multiple=True,
    help=N_("Use this instrument for every size that it can measure."),
)
@click.option(
    "--heading",
    metavar="TEXT",
    type=options.any_text,
    help=N_("The heading printed on the protocols. Use | to start a new line."),
)
@_group
@click.option("--sheet", metavar="NAME", help=N_("The workbook's sheet that holds the roster."))
@options.decision
@options.force
@options.as_json
def new(
    roster_path: Path,
    labs: str,
    path: Path,
    study: bool,
    bench: str,
    picks: Sequence[str],
    heading: str | None,
    group: str,
    sheet: str | None,
    force: bool,
    as_json: bool,
) -> None:
    ids, context = editing.lab_ids(labs), Context.of(settings())
    roster = read_roster(roster_path, ids, group=group, sheet=sheet)
    terms = replace(usual_terms(settings()), study=study, simulated=bench == "simulator")
    if heading is not None:
        terms = replace(terms, letterhead=letterhead_lines(heading))
    assignment = editing.new_assignment(roster.entrants, ids, terms, context.catalogue, picks)
    if path.exists() and path.samefile(roster_path):
        raise InputError("{path} is in use. Give another name.", path=path)
    write_assignment(path, assignment, replace=force)
    for note in roster.notes:
        output.complain(note)
    _tell_tasks(assignment, assignment.students, path, as_json)


@classroom.command(help=N_("Add a student to an assignment. The others' tasks stay as they are."))
@click.argument("words", metavar="NAME", nargs=-1, required=True, type=options.any_text)
@_assignment
@_group
@options.as_json
def add(words: Sequence[str], file: Path, group: str, as_json: bool) -> None:
    assignment = read_assignment(file)
    entrant = Entrant(" ".join(words), group or assignment.only_group)
    assignment = editing.with_students(assignment, [entrant])
    write_assignment(file, assignment, replace=True)
    _tell_tasks(assignment, assignment.students[-1:], file, as_json)


@classroom.command(help=N_("List each student's tasks."))
@_assignment
@_printing
def tasks(file: Path, path: Path | None, force: bool, as_json: bool) -> None:
    assignment = read_assignment(file)
    records = list(map(assignments.task_json, assignment.students)) if as_json else None
    show_or_save(assignments.tasks_document(assignment), records, path, force)


@classroom.command(help=N_("Show the mark book: who has handed in what, and their marks."))
@_assignment
@_printing
def book(file: Path, path: Path | None, force: bool, as_json: bool) -> None:
    assignment = read_assignment(file)
    with open_archive() as archive:
        whole = mark_book(archive, assignment, References(settings()))
    records = list(map(entry_json, whole.entries)) if as_json else None
    show_or_save(book_document(whole), records, path, force)
    for stray in whole.strays if as_json or path else ():
        output.complain(_("Not on the roster: {work}", work=stray_in_words(stray)))


@classroom.command(
    help=N_(
        "Save or list the reference sizes of a numbered part used in a lab.\n\n"
        "If the lab has several sizes, give each as NAME=SIZE. To remove one, give NAME= with no "
        "size."
    )
)
@click.argument("lab", required=False)
@click.argument("part", required=False, type=options.any_text)
@click.argument("sizes", metavar="[[NAME=]SIZE]...", nargs=-1)
@click.option("--assignment", "file", metavar="FILE", type=Path, help=N_("The assignment."))
@options.as_json
def reference(
    lab: str | None, part: str | None, sizes: Sequence[str], file: Path | None, as_json: bool
) -> None:
    references, lab_id = References(settings()), lab and lab_file(lab).content.id
    if lab_id and part and sizes:
        plan = plan_of_part(read_assignment(file) if file else None, lab_id, part)
        names = [one.name for one in referable_results(plan)]
        if len(names) > 1 and not all("=" in one for one in sizes):
            raise InputError(
                "This lab has several sizes. Give each as NAME=SIZE: {names}.",
                names=", ".join(names),
            )
        pairs = [one.rpartition("=") for one in sizes]
        texts = {name or names[0]: text for name, _sign, text in pairs}
        if len(texts) < len(pairs):
            raise InputError("Give each size once.")
        references.enter(plan, part, texts)
    kept = references.of_part(lab_id, part) if lab_id and part else references.all
    kept = [one for one in kept if lab_id in (None, one.lab)]
    if as_json:
        output.show_json(*map(assignments.reference_json, kept))
    else:
        output.show_blocks([assignments.references_block(kept)])


def _tell_tasks(
    assignment: Assignment, students: Sequence[Student], path: Path, as_json: bool
) -> None:
    shown = replace(assignment, students=tuple(students))
    if as_json:
        output.show_json(*map(assignments.task_json, students))
    else:
        output.show_document(assignments.tasks_document(shown))
        output.say_written(path)
    for warning in assignment_warnings(shown):
        output.complain(warning)
