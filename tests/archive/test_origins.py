"""Whose word counts when protocols travel in files."""

import json
from decimal import Decimal

import pytest

from daq.archive.codec import digest_of, encode
from daq.archive.store import Archive
from tests.archive.people import Person


@pytest.fixture
def teacher(daq, tmp_path):
    return Person(daq, tmp_path, "Teacher")


@pytest.fixture
def ann(daq, tmp_path):
    return Person(daq, tmp_path, "Student A")


@pytest.fixture
def bob(daq, tmp_path):
    return Person(daq, tmp_path, "Student B")


def forged(path, change):
    """Anyone can work out a checksum."""
    whole = json.loads(path.read_bytes(), parse_float=Decimal)
    for item in whole["protocols"]:
        del item["checksum"]
        change(item)
        item["checksum"] = digest_of(item)
    path.write_text(encode(whole), "utf-8")
    return path


@pytest.mark.parametrize("whole_archive", [False, True])
def test_a_mark_from_elsewhere_counts_only_when_asked_for(teacher, ann, whole_archive):
    work = ann.measure()
    ann("mark", work, "5", "--author", "Teacher")
    handed_in = ann.db if whole_archive else ann.export()
    assert "Marks left out: 1" in (said := teacher.says("import", handed_in))
    assert "(--marks)" in said
    assert teacher("show", work)["mark"] is None
    assert teacher("import", handed_in, "--marks")["marks_taken"] == 1
    assert teacher("show", work)["mark"]["origin"] == {"route": "file", "name": handed_in.name}
    assert teacher("import", handed_in)["marks_left_out"] == 0


def test_no_imported_mark_replaces_the_teacher_s_own(teacher, ann):
    work = ann.measure()
    teacher("import", ann.export())
    teacher("mark", work, "2")

    def improve(item):
        item["marks"][0] |= {"value": "5", "at": "2999-01-01T00:00:00Z"}

    assert teacher("import", forged(teacher.export(), improve), "--marks")["marks_taken"] == 1
    mark = teacher("show", work)["mark"]
    assert (mark["value"], mark["origin"]) == ("2", None)


def test_a_remark_shows_the_file_that_brought_it_whatever_the_file_says(teacher, ann, tmp_path):
    work = ann.measure()
    ann("annotate", work, "Passed, 5", "--author", "Teacher")

    def claim(item):
        item["annotations"][0]["origin"] = {"route": "server", "name": "teacher"}

    teacher("import", forged(ann.export("a.json"), claim))
    [remark] = teacher("show", work)["annotations"]
    assert remark["origin"] == teacher("list")["origin"] == {"route": "file", "name": "a.json"}
    teacher("export", "-o", tmp_path / "paper.html")
    for shown in (teacher.says("show", work), (tmp_path / "paper.html").read_text("utf-8")):
        assert "[from the file a.json] Passed, 5" in shown


@pytest.mark.parametrize("order", [1, -1])
def test_a_classmate_s_void_takes_the_verdict_but_not_the_work(teacher, ann, bob, order):
    work = ann.measure()
    bob("import", hers := ann.export("a.json"))
    bob("void", work, "--reason", "copied")
    [void] = teacher("import", *[hers, bob.export("b.json")][::order])["voids"]
    assert (void["operator"], void["origin"]["name"], void["disputed"]) == (
        "Student A",
        "b.json",
        True,
    )
    assert teacher("mark", work, "4")["verdict"] is None
    assert teacher.load(work).is_handed_in
    teacher("void", work, "--reason", "it was copied")
    assert not teacher.load(work).is_handed_in


def test_a_void_that_comes_with_its_protocol_is_listed_and_stands(teacher, ann):
    work = ann.measure()
    ann("void", work, "--reason", "wrong part")
    said = teacher.says("import", ann.export("a.json"))
    assert f"Student A, Lab 4: 40 d9, {work[:8]} [from the file a.json]: wrong part" in said
    assert not teacher.load(work).is_handed_in
    assert teacher("import", ann.export("a.json"))["voids"] == []


def test_a_remark_under_a_void_s_id_does_not_keep_the_void_out(teacher, ann):
    work = ann.measure()
    ann("void", work, "--reason", "zero drifted")
    teacher(
        "import", forged(ann.export(), lambda one: one["record"]["annotations"][0].pop("voids"))
    )
    assert teacher("import", ann.export())["updated"] == 1
    assert teacher("import", ann.export())["unchanged"] == 1
    assert teacher("show", work)["status"] == "void"


def test_bad_files_are_skipped_whole_and_named_when_asked(teacher, ann, bob, tmp_path):
    work = ann.measure()
    bob.measure()
    bob.measure()
    cut = bob.export("b.json")
    cut.write_bytes(cut.read_bytes()[:-200])
    files = [cut, tmp_path / "missing.db", ann.export("a.json")]
    assert "(--skip-bad)" in teacher.run("import", *files).err
    outcome = teacher.run("import", *files, "--skip-bad", "--json")
    assert outcome.code == 1
    assert [one["path"] for one in outcome.record["skipped"]] == list(map(str, files[:2]))
    with Archive(teacher.db) as archive:
        assert list(archive.ids()) == [work]


@pytest.mark.parametrize(
    ("author", "options", "disputed"),
    [("Student B", [], True), ("student a.", [], False), ("Teacher", ["--marks"], False)],
)
def test_a_void_in_another_name_is_disputed_unless_the_file_is_trusted(
    teacher, ann, author, options, disputed
):
    work = ann.measure()
    ann("void", work, "--reason", "wrong part", "--author", author)
    teacher("import", ann.export(), *options)
    assert teacher.load(work).is_handed_in is disputed
