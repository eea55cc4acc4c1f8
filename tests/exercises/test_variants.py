"""Variants stay as they are, fit the screen, and answer the usual mistakes."""

import hashlib
import re
from decimal import Decimal

import pytest

from daq.exercises.draws import Draws
from daq.exercises.exercise import TOPICS, make_exercise
from daq.exercises.iso286_tables import iso_tables
from daq.language import speaking
from daq.questions.designations import Grade, HoleBasisFit, ToleranceClass
from daq.reports.lines import paragraph, plain
from daq.theory.articles import articles
from daq.tui.question_view import question_lines, working_lines
from tests.exercises import student

# Teachers keep keys. These are not proofs of rightness: test_answers.py gives those.
PINNED = {
    "basics": "aab951a1e575",
    "fits": "64160907a928",
    "general": "274028e94215",
    "gauges": "21b391847742",
    "instruments": "eb74d310859e",
    "selective": "bcfc27e9fbbb",
}
# What the run screen leaves for a question at 80×24.
COLUMNS, ROWS = 53, 18


def question(topic, variant, number):
    return next(one for one in make_exercise(topic, variant).numbered() if one.number == number)


@pytest.mark.parametrize("topic", TOPICS)
def test_the_keys_of_the_first_variants_never_change(topic):
    asked = [one for variant in (1, 2, 3) for one in make_exercise(topic, variant).numbered()]
    answers = [re.sub(r"\).*", "", one.question.answer.shown.en) for one in asked]
    assert hashlib.sha256(" ".join(answers).encode()).hexdigest()[:12] == PINNED[topic]


def test_draws_rest_only_on_the_sequence_that_python_guarantees():
    # By Python's seeding of version 2, this text starts with 0.35377544 and 0.66319858.
    draws = Draws("hello")
    assert [draws.pick(range(100)), draws.pick(range(100))] == [35, 66]


@pytest.mark.parametrize("topic", TOPICS)
def test_a_question_with_its_working_is_in_russian_and_fits_the_smallest_screen(topic):
    assert set(TOPICS[topic].terms) <= set(articles("terms"))
    with speaking("ru"):
        for _id, _number, task, asked in make_exercise(topic, 1).numbered():
            lines = question_lines(asked, COLUMNS, working_lines(asked.working, COLUMNS))
            rows = [plain(one).rstrip() for one in (*paragraph(task.statement, COLUMNS), *lines)]
            assert len(rows) < ROWS and max(map(len, rows)) <= COLUMNS, rows
            assert not re.search(r"\b(?![Dd]m)[a-z]{4}|[0-9]\.[0-9]", " ".join(rows)), rows


def test_the_printed_tables_are_the_standards():
    for table in iso_tables():
        for sizes, *cells in table.rows:
            size = int(sizes.en.partition("–")[2])
            for name, cell in zip((one.en for one in table.header[1:]), cells, strict=True):
                # Δ is left to the student, and grade 9 takes none.
                grade = int(name[1:] or 9) if name[:2] != "IT" else 0
                if not grade:
                    expected = student.it(size, name[2:])
                elif name in "kKN":
                    expected = student.zone(size, name.lower(), 6)[1] * (1 if name == "k" else -1)
                else:
                    zone = student.zone(size, name[0], grade)
                    expected = zone and zone[(name[0].lower() <= "h") == name.isupper()]
                assert cell.en.replace("−", "-").lstrip("+") == f"{expected}".replace("None", "—")


@pytest.mark.parametrize(
    ("topic", "number", "about", "typed", "hint"),
    [
        ("basics", "1.3", "59.66", "2", "Metal can be taken off"),
        ("basics", "5.1", "Ø56 −0.03/−0.06", "-49", "ei is negative"),
        ("basics", "3.1", "60.021", "0.021", "Mind the unit"),
        ("fits", "3.2", "Ø50. Tolerance IT6", "19", "another row"),
        ("fits", "6.2", "Ø95f9", "51", "goes the other way"),
        ("fits", "9.3", "Ø42K8", "-2", "needs Δ"),
        ("general", "1.5", "±IT16/2", "1.6", "half of it each way"),
        ("gauges", "3.6", "Ø190H7", "190.051", "moved inwards by α"),
        ("instruments", "2.4", "Ø90H7", "1", "so is a plainer one"),
        ("selective", "1.5", "Ø90H10/d10", "400", "unsorted parts"),
    ],
)
def test_a_usual_mistake_gets_its_own_hint(topic, number, about, typed, hint):
    asked = question(topic, 1, number)
    assert about in f"{asked.task.statement} {asked.question.prompt}"
    feedback = asked.question.check(typed)
    assert not feedback.is_right and hint in feedback.text.en


K7 = ToleranceClass(nominal=Decimal(40), name="K7")
# The workbook's own task: 50 mm, with a clearance of 32 to 105 µm.
RUNNING = HoleBasisFit(
    nominal=Decimal(50),
    least_clearance=Decimal("0.032"),
    greatest_clearance=Decimal("0.105"),
    finest_grade="6",
    example="H7/e7",
)


@pytest.mark.parametrize(
    ("answer", "typed", "fault"),
    [
        *((K7, typed, None) for typed in ("K7", "40K7", "Ø40 K7", "К7", " K 7 ")),
        (K7, "k7", "capitals"),
        (K7, "K8", "tolerance of 39 µm"),
        (K7, "M7", "0 µm and −25 µm"),
        (K7, "50 K7", "another nominal size"),
        # Both are +6/−6.
        (ToleranceClass(nominal=Decimal(5), name="J7"), "JS7", None),
        *((RUNNING, typed, None) for typed in ("H7/e7", "H6/e8", "50 H8/e6", "H7/ef7")),
        (RUNNING, "H7/f7", "least clearance is 25 µm"),
        (RUNNING, "H8/e7", "greatest clearance is 114 µm"),
        (RUNNING, "E7/h7", "letter is H"),
        (RUNNING, "H5/e7", "finer than grade 6"),
        *(
            (Grade(nominal=Decimal(40), grade="7"), typed, None)
            for typed in ("7", "IT7", "it 7", "ИТ7", "7-й квалитет")
        ),
        (Grade(nominal=Decimal(40), grade="7"), "8", "IT8 is 39 µm"),
    ],
)
def test_a_designation_is_judged_by_what_it_means(answer, typed, fault):
    found = answer.fault_in(typed)
    assert found is None if fault is None else fault in found.en


@pytest.mark.parametrize(
    ("answer", "typed", "cause"),
    [
        (K7, "40 +0.007/-0.018", "Type a tolerance class"),
        (K7, "Q7", "no position"),
        (RUNNING, "e7/H7", "the hole first"),
        (RUNNING, "H7", "Type a fit"),
        (Grade(nominal=Decimal(40), grade="7"), "-7", "grade's number"),
    ],
)
def test_what_is_no_designation_is_refused(answer, typed, cause, refused):
    with refused(cause):
        answer.fault_in(typed)
