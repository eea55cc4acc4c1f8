import shutil
import sqlite3
from contextlib import closing
from decimal import Decimal

import pytest
from openpyxl import load_workbook

from daq.archive.store import Archive
from daq.errors import InputError
from daq.reports.teaching.assignments import progress_note, task_words
from daq.settings import load_settings
from daq.workflows.classroom.assignment_file import AssignmentFile
from daq.workflows.classroom.attempt_choice import students_attempt
from daq.workflows.classroom.book import mark_book
from daq.workflows.classroom.editing import with_name, without_student
from daq.workflows.classroom.handing_in import ids_to_hand_in, left_out_of_hand_in
from daq.workflows.classroom.references import References
from tests.support import OLD_ARCHIVES

# Deviations from a block of 40 mm. The zone of 40 d9 is from −0.142 to −0.080 mm.
GOOD, SCRAP = "-0.1 -0.11 -0.12", "-0.2 -0.21 -0.2"
ON_THE_BENCH = ("--bench", "real", "--no-study")


def by_hand(daq, name, *options, readings=GOOD):
    given = ["--operator", name, "--readings", "-", "--json", *options]
    return daq("lab", 4, *given, stdin="\n".join(readings.split())).record["id"]


def test_scrap_that_is_rightly_found_is_simply_handed_in(group, daq):
    group.set(*ON_THE_BENCH)
    assert group.lab("Student A", readings=SCRAP).code == 1
    marked = group.lab("Student B", readings=GOOD).record["id"]
    daq("protocols", "mark", marked, "5")
    found = [(one["status"], one["mark"], one["flags"]) for one in group.works().values()]
    assert found == [("handed_in", None, []), ("marked", "5", []), ("missing", None, [])]
    assert "✗" not in group.book().out + daq("protocols", "overview").out
    group.book("-o", path := group.folder / "book.xlsx")
    assert [row[2] for row in load_workbook(path).active.values] == [
        "Lab 4",
        "handed in",
        5,
        None,
    ]


def test_a_mark_that_a_student_makes_does_not_reach_the_book(group, daq):
    group.set(*ON_THE_BENCH)
    own, export = ("--db", group.folder / "student.db"), group.folder / "work.json"
    done = group.lab("Student A", *own, readings=GOOD).record["id"]
    assert daq("protocols", "mark", done, "5", "--author", "Teacher", *own).code == 0
    daq("protocols", "annotate", done, "Passed, 5", "--author", "Teacher", *own)
    daq("protocols", "export", "-o", export, *own)
    for handed_in in (export, own[1]):
        assert daq("protocols", "import", handed_in).code == 0
        work = group.works()["Student A"]
        assert (work["status"], work["mark"]) == ("handed_in", None)


def test_neither_a_later_attempt_nor_the_students_void_hides_a_mark(group, daq):
    group.set(*ON_THE_BENCH)
    own = ("--db", group.folder / "student.db")
    first = group.lab("Student A", *own, readings=SCRAP).record["id"]
    daq("protocols", "import", own[1])
    daq("protocols", "mark", first, "2")
    daq("protocols", "void", first, "--reason", "no", *own)
    group.lab("Student A", *own, readings=GOOD)
    daq("protocols", "import", own[1])
    work = group.works()["Student A"]
    assert (work["status"], work["mark"], work["id"]) == ("marked", "2", first)
    assert set(work["flags"]) == {"several_attempts", "voided", "newer_unmarked"}
    assert "perhaps not by its author" in group.book().prose


@pytest.mark.parametrize(
    ("options", "readings", "flags"),
    [
        (["--set", "size=40d9"], GOOD, []),
        (["--set", "size=40h12"], GOOD, ["other_sizes"]),
        (["--rule", "simple"], GOOD, ["other_rule"]),
        (["--permissible-error", "30um"], GOOD, ["other_rule"]),
        (["--instrument", "digital-snap-gauge-50"], GOOD, ["other_instrument"]),
        (["--study"], GOOD, ["other_mode", "unanswered"]),
        ([], "-0.2 - -", ["incomplete"]),
    ],
)
def test_work_that_is_not_what_was_set_is_flagged(group, daq, options, readings, flags):
    group.set(*ON_THE_BENCH)
    by_hand(daq, "STUDENT  А", "--group", "мс 21", *options, readings=readings)
    assert group.works()["Student A"]["flags"] == flags


@pytest.mark.parametrize(
    ("lab", "change", "said"),
    [
        (6, "degree=8", "Degree required: 8, where none was set."),
        (6, "diameter=18", "Journal, mm: 18 instead of 30."),
        (2, "beta_side=100", "Angle β, shorter side, mm: 100 instead of 30."),
    ],
)
def test_each_parameter_that_differs_is_named_by_its_label(group, lab, change, said):
    roster = "Name,6 diameter,6 schemes,2 beta_side\nStudent A,30,ovality,30\n"
    group.set("--no-study", roster=roster, labs="2,6")
    assignment, lab_id = AssignmentFile(group.file).assignment, f"lab{lab}"
    task = assignment.students[0].tasks[lab_id]
    given = task.parameters | dict([change.split("=")])
    sizes = [f"--set={name}={value}" for name, value in given.items() if value]
    group.daq("lab", lab, *sizes, "--simulate", "--operator", "Student A")
    assert f"Not as assigned. {said}" in (text := group.book().prose)
    assert "rule differs" not in text


def test_a_lab_that_was_not_assigned_is_handed_in_too(group, daq):
    group.set(*ON_THE_BENCH)
    extra = daq("lab", 3, "--simulate", "--operator", "Student A", "--json").record["id"]
    assignment = AssignmentFile(group.file).assignment
    with Archive(group.folder / "protocols.db") as archive:
        assert ids_to_hand_in(archive, assignment, assignment.students[0]) == [extra]


def test_work_under_a_similar_name_is_not_left_out_in_silence(group, daq):
    whole = "Студент Первый Учебный"
    group.set(*ON_THE_BENCH, roster=f"ФИО,Группа\n{whole},МС-21\nСтудент Учебный,МС-21\n")
    short, classmates = (by_hand(daq, name)[:8] for name in ("Студент Первый", "Студент Учебный"))
    assignment = AssignmentFile(group.file).assignment
    with Archive(group.folder / "protocols.db") as archive:
        with pytest.raises(InputError, match=short):
            ids_to_hand_in(archive, assignment, assignment.students[0])
        own = by_hand(daq, whole)
        assert ids_to_hand_in(archive, assignment, assignment.students[0]) == [own]
        said = str(left_out_of_hand_in(archive, assignment, assignment.students[0]))
        assert (f"{short} (Студент Первый)" in said, classmates in said) == (True, False)
        assert left_out_of_hand_in(archive, assignment, assignment.students[1]) is None
    outcome = daq("protocols", "export", "--operator", whole, "-o", group.folder / "work.json")
    assert (outcome.code, short in outcome.err, own[:8] in outcome.err) == (0, True, False)


def test_the_figures_of_a_students_task_are_labelled(group):
    group.set(roster="Name,2 alpha,2 alpha_side\nStudent A,30°,25\n", labs="2")
    [student] = AssignmentFile(group.file).assignment.students
    said = task_words(student, "lab2", labelled=True)
    assert said.startswith("Angle α: 30°, shorter side, mm: 25; Angle β: ")
    assert "; Degree of accuracy: " in said


def test_another_bench_or_variant_is_flagged(group, daq):
    group.set("--no-study")
    daq("lab", 4, "--simulate", "--variant", 9, "--operator", "Student A")
    group.lab("Student B", readings=GOOD)
    assert [one["flags"] for one in group.works().values()] == [
        ["other_variant"],
        ["not_simulated"],
        [],
    ]
    group.set(*ON_THE_BENCH, "--force")
    group.lab("Student C")
    assert group.works()["Student C"]["flags"] == ["simulated"]


def test_a_changed_protocol_and_a_file_in_anothers_name_are_flagged(group, daq):
    group.set(*ON_THE_BENCH)
    other = ("--db", group.folder / "other.db")
    group.lab("Student A", *other, readings=GOOD)
    daq("protocols", "export", "-o", path := group.folder / "Student-C-MC-21.json", *other)
    daq("protocols", "import", path)
    group.lab("Student B", readings=SCRAP)
    with closing(sqlite3.connect(group.folder / "protocols.db")) as db, db:
        db.execute("DROP TRIGGER closed_protocols_are_not_edited")
        db.execute("UPDATE protocols SET verdict = 'pass' WHERE operator = 'Student B'")
    assert [one["flags"] for one in group.works().values()] == [["other_sender"], ["changed"], []]


def test_copies_are_listed_once_and_strangers_are_named(group, daq):
    group.set(*ON_THE_BENCH)
    for name, readings in (("A", GOOD), ("A", GOOD), ("B", "-0.12 -0.10 -110um")):
        group.lab(f"Student {name}", readings=readings)
    stray = by_hand(daq, "Student Z", readings=SCRAP)
    assert [len(one["same_readings_as"]) for one in group.works().values()] == [1, 2, 0]
    for report in (group.book(), daq("protocols", "overview")):
        assert report.prose.partition("Not on the roster")[0].count("• Lab 4:") == 1
    assert stray[:8] in group.book().out
    assert stray[:8] in group.book("--json").err


def test_a_copy_of_a_protocol_in_an_old_archive_is_found(daq, tmp_path):
    shutil.copy(OLD_ARCHIVES / "v3.db", tmp_path / "protocols.db")
    with Archive(tmp_path / "protocols.db") as archive:
        old = next(one for one in archive.summaries() if one.plan_id == "lab4" and one.verdict)
    readings = [
        one["value"] for one in daq("protocols", "show", old.id, "--json").record["readings"]
    ]
    copy = by_hand(daq, "Student Z", readings=" ".join(map(str, readings[1:] + readings[:1])))
    with Archive(tmp_path / "protocols.db") as archive:
        assert old.id in archive.twins(copy)


def test_a_result_is_held_against_the_parts_reference_size(group, daq):
    group.set(*ON_THE_BENCH)
    assert daq("class", "reference", 4, "№ 3", "39,893", "--json").record["reference"] == Decimal(
        "39.893"
    )
    group.lab("Student A", "--part", "3", readings=GOOD)
    group.lab("Student B", "--part", "3", readings="-0.12 -0.12 -0.12")
    found = [one for work in group.works().values() for one in work["references"]]
    # The means are 39.890 and 39.880 mm, and the snap gauge errs by up to 8 µm.
    expected = [(Decimal("-0.003"), True), (Decimal("-0.013"), False)]
    assert [(one["difference"], one["within"]) for one in found] == expected
    assert group.works()["Student B"]["flags"] == ["off_reference"]
    assert "NAME=SIZE" in daq("class", "reference", 3, 1, "20").err
    assert daq("class", "reference", 4, 3, "diameter=", "--json").records == []


def test_a_corrected_name_is_given_to_nobody_else(group, daq):
    group.set()
    file = AssignmentFile(group.file)
    file.save(with_name(file.assignment, file.assignment.students[0], "Student A", "MC-22"))
    outcome = daq("class", "add", "Student A", "--group", "МС-21", "--assignment", group.file)
    assert (outcome.code, "was earlier listed under this name" in outcome.err) == (2, True)


def test_namesakes_comments_and_the_marks_of_those_who_left_are_printed(group, daq):
    roster = "Name,Group,4 size\nStudent A,G-1,40 d9\nStudent A,G-2,40 d9\nStudent B,G-1,40 d9\n"
    group.set(*ON_THE_BENCH, roster=roster)
    second = group.lab("Student A", "--group", "G-2", readings=GOOD).record["id"]
    daq("protocols", "mark", second, "4", "--comment", "Neat")
    daq("protocols", "mark", group.lab("Student B", readings=SCRAP).record["id"], "5")
    file = AssignmentFile(group.file)
    file.save(without_student(file.assignment, file.assignment.students[2]))
    printed = group.book().prose
    assert "Student A (G-2). Lab 4. Neat" in printed
    assert "mark: 5" in printed.partition("Not on the roster")[2]


def test_a_deviation_is_no_reference_size(daq):
    assert "not its deviation" in daq("class", "reference", 5, 2, "0.03").err


def test_a_lapsed_calibration_is_flagged(group, file, monkeypatch):
    own = "instruments: [{id: own, like: snap-gauge-50, calibration_due: 2020-01-01}]"
    monkeypatch.setenv("DAQ_INSTRUMENTS", str(file(own, "own.yaml")))
    group.set(*ON_THE_BENCH)
    group.lab("Student A", readings=GOOD)
    assert group.works()["Student A"]["flags"] == ["in_doubt"]


def test_a_lab_with_home_made_questions_is_flagged(group, daq):
    group.set("--bench", "real")
    daq("lab", 4, "--copy", own := group.folder / "own.yaml")
    easy = "questions: [{question: Easy, right: a, wrong: [{answer: b}], explanation: So}]\n"
    own.write_text(own.read_text("utf-8").partition("\nquestions:")[0] + "\n" + easy, "utf-8")
    who = ("--operator", "Student A", "--group", "MC-21")
    daq("lab", own, "--study", *who, "--readings", "-", stdin="\n".join(GOOD.split()))
    group.lab("Student B", readings=SCRAP)
    flags = [group.works()[name]["flags"] for name in ("Student A", "Student B")]
    assert flags == [["other_plan", "unanswered"], ["unanswered"]]


@pytest.mark.parametrize("author", ["", "Student A"])
def test_a_void_made_on_a_shared_computer_leaves_the_work_to_be_marked(group, daq, author):
    group.set(*ON_THE_BENCH)
    shared = ("--db", group.folder / "shared.db")
    work = group.lab("Student A", *shared, readings=GOOD).record["id"]
    daq("protocols", "void", work, "--reason", "a prank", "--author", author, *shared)
    [void] = daq("protocols", "import", shared[1], "--json").record["voids"]
    assert void["disputed"]
    assert group.works()["Student A"]["status"] == "handed_in"
    marked = daq("protocols", "mark", work, "4", "--json").record
    assert (marked["mark"]["value"], marked["verdict"]) == ("4", None)


def test_a_comment_on_an_older_attempt_leaves_the_retakes_mark_in_the_book(daq, group):
    group.set("--no-study")
    first, retake = (group.lab("Student A").record["id"] for _attempt in range(2))
    shown = []
    for protocol, mark, comment in (
        (first, 2, ""),
        (retake, 5, ""),
        (first, 2, "See the retake"),
        (first, 2, "See the retake"),
    ):
        daq("protocols", "mark", protocol, mark, "--comment", comment)
        shown.append(group.works()["Student A"]["mark"])
    assert shown == ["2", "5", "5", "2"]


def test_an_abandoned_repeat_hides_neither_the_finished_attempt_nor_a_comment(daq, group):
    group.set(*ON_THE_BENCH)
    done = group.lab("Student A", readings=GOOD).record["id"]
    references = References(load_settings({}))
    left = group.lab("Student A", readings="-0.1 - -").record["id"]

    def after(*marking):
        if marking:
            daq("protocols", "mark", *marking)
        with Archive(group.folder / "protocols.db") as archive:
            book = mark_book(archive, AssignmentFile(group.file).assignment, references)
        return book.shown, book.to_mark

    assert after() == after(left, "none", "--comment", "Why?") == ([done], [done])
    with Archive(group.folder / "protocols.db") as archive:
        attempts = [archive.load(left), archive.load(done)]
    assert students_attempt(attempts) is attempts[1]
    assert "Why?" in progress_note(attempts[1], attempts)
    assert f"{left[:8]}, was not completed" in group.book().prose
    assert f"Attempt {left[:8]}: Why?" in group.book().prose
    assert after(left, 2) == ([left], [done])
    assert "fuller_unmarked" in group.works()["Student A"]["flags"]
    assert after(left, "none") == ([done], [done])
    assert after(done, 4) == ([done], [])
    assert "Student A MC-21 ✓" in daq("protocols", "overview").prose
    retake = group.lab("Student A", readings="-0.11 - -").record["id"]
    assert after() == ([done], [retake])


def test_the_overview_gives_work_with_no_group_to_an_only_namesake(daq):
    for name, group in (("A", "тм32"), ("A", ""), ("B", "G-1"), ("B", "G-2"), ("B", "")):
        by_hand(daq, name, "--group", group)
    found = daq("protocols", "overview", "--json").records
    rows = [(one["operator"], one["group"], one["works"]["lab4"]["attempts"]) for one in found]
    assert rows == [("B", None, 1), ("B", "G-1", 1), ("B", "G-2", 1), ("A", "тм32", 2)]


def test_a_mark_with_a_fraction_is_a_number_in_the_workbook(daq, group):
    group.set("--no-study")
    daq("protocols", "mark", group.lab("Student A").record["id"], "4,5")
    group.book("-o", path := group.folder / "book.xlsx")
    assert load_workbook(path).active["C2"].value == 4.5
