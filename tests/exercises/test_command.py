"""Sheets, keys and JSON; and a saved exercise among other protocols."""

import pytest
from msgspec.structs import replace
from pypdf import PdfReader

from daq.archive.protocol import Cover
from daq.archive.store import Archive
from daq.errors import InputError
from daq.exercises.exercise import make_exercise
from daq.language import speaking
from daq.workflows.classroom.assignment_file import read_assignment
from daq.workflows.classroom.handing_in import ids_to_hand_in
from daq.workflows.measuring import Measuring
from daq.workflows.recording import Recording

STUDENT = Cover(operator="Student A", group="A-21")


def test_json_has_the_answers_only_in_the_key(daq):
    sheets = daq("exercise", "basics", "--count", 2, "--json", "--lang", "ru").records
    assert [(one["topic"], one["variant"]) for one in sheets] == [("basics", 1), ("basics", 2)]
    assert sheets[0]["questions"][6] == {
        "id": "from-limits.1",
        "number": "3.1",
        "task": "Deviations from limits",
        "statement": "A shaft has d = 60 mm; dmax = 60.021 mm; dmin = 60.002 mm. Find its "
        "deviations and its tolerance.",
        "prompt": "Upper deviation of the shaft es",
        "unit": "µm",
        "options": [],
    }
    assert daq("exercise", "basics", "--json", "--key").record["questions"][6]["answer"] == "+21 µm"


def test_each_sheet_has_its_own_page_and_the_tables_follow_once(daq, tmp_path):
    path = tmp_path / "sheets.pdf"
    assert daq("exercise", "general", "--variant", 4, "--count", 2, "-o", path).code == 0
    pages = [page.extract_text() for page in PdfReader(path).pages]
    assert ["variant 4" in pages[0], "variant 5" in pages[1], "Tables" in pages[2]] == [True] * 3
    assert "already exists" in daq("exercise", "general", "-o", path).err


def test_paper_keeps_a_statements_last_sentence(daq, tmp_path):
    daq("exercise", "basics", "-o", tmp_path / "sheet.html")
    assert "Give an interference as a negative" in (tmp_path / "sheet.html").read_text("utf-8")


def test_the_key_has_the_working_and_the_sheet_has_not(daq):
    assert "60.021 − 60" in daq("exercise", "basics", "--key").prose
    sheet = daq("exercise", "basics").prose
    assert "dmax = 60.021 mm" in sheet and "+21" not in sheet


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("threads", "There is no topic 'threads'. The topics are: basics, fits"),
        ("--json", "Name a topic"),
        ("fits --variant -1", "0 or more"),
        ("fits --count 101", "At most 100"),
        ("fits -o sheets.csv", "must be one of .pdf, .docx, .html"),
    ],
)
def test_bad_input_names_its_cause(daq, arguments, cause):
    outcome = daq("exercise", *arguments.split())
    assert outcome.code == 2 and cause in outcome.err


@pytest.fixture
def solved(tmp_path):
    """Ø22h14: one answer right at once, one after the working, in two sittings."""
    with Archive(tmp_path / "protocols.db") as archive:
        first = Measuring(Recording(archive, make_exercise("instruments", 1).plan(), STUDENT))
        for typed in ("21,48", "21", "what?"):
            first.type(typed)
        second = Measuring(Recording.resumed(archive, first.recording.protocol_id))
        second.check_zero()
        for typed in ("23", "22"):
            second.type(typed)
        second.close()
        return second.closed.summary.id


def test_a_result_has_a_score_and_no_verdict_wherever_it_goes(daq, solved, tmp_path):
    for ending in ("json", "html"):
        assert daq("protocols", "export", solved, "-o", tmp_path / f"work.{ending}").code == 0
    teacher = ("--db", tmp_path / "teacher.db")
    assert daq("protocols", "import", tmp_path / "work.json", *teacher).code == 0
    assert daq("protocols", "mark", solved, "4", *teacher).code == 0
    record = daq("protocols", "show", solved, "--json", *teacher).record
    assert record["score"] == {"asked": 12, "first_try": 1, "shown": 1}
    assert (record["verdict"], record["simulated"]) == (None, False)
    assert record["parameters"] == {"topic": "instruments", "variant": "1"}
    page = (tmp_path / "work.html").read_text("utf-8")
    assert "21 → 23 → 22" in page and "104" not in page and "NOT JUDGED" not in page
    assert "– exercise" in daq("protocols", "list").out


def test_a_csv_of_exercises_alone_is_refused(daq, solved, tmp_path):
    outcome = daq("protocols", "export", "-o", path := tmp_path / "work.csv")
    assert (outcome.code, "exercises have none" in outcome.err, path.exists()) == (2, True, False)


def test_an_exercise_is_handed_in_with_its_students_labs_only(daq, solved, file, tmp_path):
    roster, path = file("Student A;A-21\nStudent B;A-21\n", "roster.csv"), tmp_path / "a.assignment"
    daq("class", "new", roster, "--labs", 4, "-o", path)
    assignment = read_assignment(path)
    with Archive(tmp_path / "protocols.db") as archive:
        assert ids_to_hand_in(archive, assignment, assignment.students[0]) == [solved]
        with pytest.raises(InputError, match="press F3"):
            ids_to_hand_in(archive, assignment, assignment.students[1])


def test_a_skip_that_cost_the_first_try_is_shown(daq, tmp_path):
    with Archive(tmp_path / "protocols.db") as archive:
        solving = Measuring(Recording(archive, make_exercise("instruments", 1).plan(), STUDENT))
        solving.skip()
        solving.undo()
        solving.type("21.48")
        solving.close()
    daq("protocols", "export", "-o", page := tmp_path / "work.html")
    assert "skipped → 21.48" in page.read_text("utf-8")


def test_an_exercise_is_no_part(daq, solved):
    daq("lab", 4, "--simulate", "--operator", "Student B")
    assert [one["operator"] for one in daq("protocols", "overview", "--json").records] == [
        "Student B"
    ]
    assert "is an exercise" in daq("lab", 4, "--simulate", "--repeats", solved).err
    assert "is an exercise" in daq("batch", "grr", "--protocol", solved).err


@pytest.mark.parametrize("cover", [replace(STUDENT, batch="lot"), replace(STUDENT, variant=1)])
def test_an_exercise_that_poses_as_a_part_is_not_imported(cover, tmp_path):
    with Archive(tmp_path / "posing.db") as archive:
        posing = archive.begin(make_exercise("general", 1).plan(), cover)
        honest = archive.begin(make_exercise("general", 1).plan(), STUDENT)
        assert [archive.stored(one).is_sound() for one in (posing, honest)] == [False, True]


def test_a_saved_exercise_reads_in_russian_as_a_new_one_does(tmp_path):
    plan = make_exercise("gauges", 1).plan()
    with Archive(tmp_path / "saved.db") as archive, speaking("ru"):
        assert all_words(archive.load(archive.begin(plan, STUDENT)).plan) == all_words(plan)


def all_words(plan):
    texts = ((one.title, one.label, one.text, *one.question.texts()) for one in plan.steps)
    return [str(text) for of_step in texts for text in of_step]
