import sqlite3
from contextlib import closing

import pytest

from daq.archive.marks import parse_mark
from daq.archive.protocol import Cover
from daq.archive.store import Archive
from daq.errors import InputError
from tests.support import lab4, lab_plan, new_run


def test_the_latest_mark_counts_and_none_is_ever_erased(daq, tmp_path):
    saved = lab4(daq)

    def mark(*words):
        return daq("protocols", "mark", saved["id"][:8], *words, "--json").record

    assert saved["mark"] is None
    assert mark("3")["mark"]["value"] == "3"
    marked = mark("5", "--comment", "Neat", "--author", "Teacher")
    assert [marked["mark"][key] for key in ("value", "comment", "author")] == [
        "5",
        "Neat",
        "Teacher",
    ]
    assert (marked["digest"], marked["intact"]) == (saved["digest"], True)
    assert mark("none")["mark"] is None
    with Archive(tmp_path / "protocols.db") as archive:
        assert [one.value for one in archive.marks(saved["id"])] == ["3", "5", "none"]
    with closing(sqlite3.connect(tmp_path / "protocols.db")) as db:
        for statement in ("DELETE FROM marks", "UPDATE marks SET mark = ''"):
            with pytest.raises(sqlite3.IntegrityError):
                db.execute(statement)


def test_a_comment_outlasts_its_mark_until_it_is_cleared(daq):
    saved = lab4(daq)["id"]
    assert "The mark is removed" in daq("protocols", "mark", saved, "нет", "--comment", "Redo").out
    assert "no mark — Redo" in daq("protocols", "show", saved).prose
    kept = [
        daq("protocols", "mark", saved, *words, "--json").record["mark_comment"]
        for words in (["3"], ["4"], ["none"], ["5", "--comment", ""])
    ]
    assert kept == ["Redo", "Redo", "Redo", None]


def test_only_a_closed_protocol_that_is_here_takes_a_mark(daq, tmp_path):
    void = lab4(daq)["id"]
    daq("protocols", "void", void, "--reason", "wrong part")
    with Archive(tmp_path / "protocols.db") as archive:
        unfinished, _run = new_run(archive, lab_plan(4), Cover())
    for protocol_id, cause in ((void, "is void"), (unfinished, "not finished"), ("xyz", "'xyz'")):
        refused = daq("protocols", "mark", protocol_id, "5")
        assert (refused.code, cause in refused.err) == (2, True)


def test_a_pass_is_stored_one_way_and_a_sentence_is_no_mark():
    typed = ["Зачёт", "не зачтено", "Not passed", " 4+ ", "87"]
    assert list(map(parse_mark, typed)) == ["passed", "not-passed", "not-passed", "4+", "87"]
    for bad in (" ", "5\x1b[2J", "well done, but measure it again"):
        with pytest.raises(InputError):
            parse_mark(bad)
