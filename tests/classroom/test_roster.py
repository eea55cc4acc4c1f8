import pytest
from openpyxl import Workbook

from daq.archive.names import group_key, may_be_short_for, name_key
from daq.workflows.classroom.roster import read_roster

TWO = [("Студент Один", "МС-21"), ("Студент Два", "МС-21")]


def read(path, labs=("lab4", "lab5")):
    return [(one.name, one.group) for one in read_roster(path, labs).entrants]


@pytest.mark.parametrize(
    "text",
    [
        "ФИО;Группа\r\nСтудент Один;МС-21\r\nСтудент Два;МС-21\r\n",
        "Студент Один;МС-21\nСтудент  Два ;МС-21\n;\n",
        "1;МС-21;Студент;Один\n2;МС-21;Студент;Два\n3;;;\n",
        "Список студентов;;;\n№ п/п;Имя;Фамилия;Группа\n1;Один;Студент;МС-21\n2;Два;Студент;МС-21\n"
        "Итого: 2;;;\n",
        "Группа;МС-21\n№;Ф.И.О. слушателя\n#Н/Д;Студент Один\n2;Студент Два\n",
        "Группа МС-21\n1. Студент Один\n2. Студент Два\n",
        'group,name\nМС-21,"Студент Один"\nМС-21,Студент Два\n',
    ],
)
def test_a_roster_is_read_as_russian_excel_saves_it(file, text):
    assert read(file(text, "roster.csv", "cp1251")) == TWO


def test_a_name_with_a_number_is_not_taken_for_the_group(file):
    assert read(file("А-1;Студент 1\nА-2;Студент 2\n")) == [
        ("Студент 1", "А-1"),
        ("Студент 2", "А-2"),
    ]


def test_a_merged_group_stands_for_each_of_its_rows(tmp_path):
    book = Workbook()
    for row in (["№", "Группа", "Ф.И.О."], [1, "МС-21", TWO[0][0]], [2, None, TWO[1][0]]):
        book.active.append(row)
    book.active.merge_cells("B2:B3")
    book.save(tmp_path / "roster.xlsx")
    assert read(tmp_path / "roster.xlsx") == TWO


def test_columns_give_sizes_parts_and_variants_and_the_rest_is_named(file):
    text = "Name;Вариант;Работа 4: размер;5 part;Phone\nStudent A;7;25 h8;3;12\nTotal;;;;\n"
    roster = read_roster(file(text), ["lab4", "lab5"])
    [one] = roster.entrants
    assert (one.variant, one.given, one.parts) == (7, {"lab4": {"size": "25 h8"}}, {"lab5": "3"})
    assert [note.en.rpartition(": ")[2] for note in roster.notes] == ["3 (Total).", "Phone."]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "holds no names"),
        ("1\n2\n", "holds no names"),
        ("Name;Group\n;A-1\n", "line 2: The student's name is missing"),
        ("No.;Group\n1;A-1\n", "The roster has no column headed Name"),
        ("Name;Size\nStudent A;25h8\n", "Name it as '4 size'"),
        ("Name;Group;Группа\nStudent A;1;2\n", "hold the same thing"),
    ],
)
def test_a_doubtful_roster_is_refused(file, refused, text, cause):
    with refused(cause):
        read(file(text))


def test_look_alikes_are_one_name_and_other_groups_are_not():
    assert len({group_key(one) for one in ("МС-21", "MC-21", "мс 21", "Mс–21", " мс21")}) == 1
    assert group_key("1-11") != group_key("11-1")
    assert name_key("Студент Четвёртый А.Б.") == name_key("CТУДЕНТ  четвертый A. Б.")
    assert may_be_short_for("Студент О.", "Студент Один")
    assert not may_be_short_for("С. О.", "Студент Один")
    assert not may_be_short_for("Студент 1", "Студент 12")
