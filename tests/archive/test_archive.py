import json
import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from daq.archive.backup import back_up
from daq.archive.listing import Selection
from daq.archive.protocol import Cover
from daq.archive.sources import contents
from daq.archive.store import Archive
from daq.archive.verifying import verify
from daq.errors import InputError, StorageError
from daq.workflows.measuring import Measuring
from daq.workflows.recording import Recording
from daq.workflows.unattended import simulate_part
from tests.support import ROOT, lab_plan, new_run, typed


@pytest.fixture
def archive(tmp_path):
    with Archive(tmp_path / "a.db") as opened:
        yield opened


def one_reading(archive, value="-0.110"):
    protocol_id, run = new_run(archive, lab_plan(4), Cover())
    run.take(run.plan.measuring_steps[0], [typed(value)])
    return protocol_id, run


@pytest.mark.parametrize("digital", [False, True])
@pytest.mark.parametrize("number", range(1, 10))
def test_a_protocol_comes_back_whole(archive, number, digital):
    plan = lab_plan(number, simulated=digital)
    with Measuring(Recording(archive, plan, Cover(variant=2)), attended=False) as measuring:
        run, protocol = measuring.run, archive.load(simulate_part(measuring).summary.id[:6])
    assert (protocol.plan, list(protocol.events)) == (plan, run.progress.events)
    assert protocol.evaluation.results == run.evaluate().results


def test_a_reading_is_there_for_others_once_taken_with_every_digit(archive):
    protocol_id, _run = one_reading(archive, "-0.11000000000000000010")
    with Archive(archive.path) as other:
        [taken] = other.load(protocol_id).events
    assert str(taken.readings[0].value) == "-0.11000000000000000010"


def test_an_interrupted_run_goes_on_where_it_stopped(archive):
    protocol = archive.load(one_reading(archive)[0])
    run = Recording.resumed(archive, protocol.summary.id).run
    assert [run.is_done(step) for step in run.plan.measuring_steps] == [True, False, False]


def test_an_open_run_has_never_passed(archive):
    protocol_id, run = one_reading(archive)
    for step in run.plan.measuring_steps[1:]:
        run.take(step, [typed("-0.11")])
    assert archive.load(protocol_id).verdict == "incomplete"


def test_two_windows_cannot_both_carry_on_one_run(archive):
    protocol_id, first = one_reading(archive)
    second = Recording.resumed(archive, protocol_id).run
    first.undo()
    with pytest.raises(StorageError, match="another window"):
        second.close()


@pytest.mark.parametrize(
    "statement",
    [
        "UPDATE protocols SET verdict = 'pass'",
        "UPDATE events SET event = ''",
        "DELETE FROM events",
        "INSERT INTO events VALUES (1, 9, '')",
    ],
)
def test_a_closed_protocol_is_frozen(archive, statement):
    one_reading(archive)[1].close()
    with closing(sqlite3.connect(archive.path)) as db, pytest.raises(sqlite3.IntegrityError):
        db.execute(statement)


def test_an_untouched_run_leaves_no_protocol(archive):
    Recording(archive, lab_plan(4), Cover())
    kept, _run = one_reading(archive)
    assert [summary.id for summary in archive.summaries()] == [kept]


@pytest.mark.parametrize("start", ["", "%", "zz"])
def test_an_id_is_never_a_pattern(archive, start):
    one_reading(archive)
    with pytest.raises(InputError, match="No protocol"):
        archive.load(start)


@pytest.mark.parametrize(
    ("script", "named"),
    [
        ("CREATE TABLE recipes (name)", "other program's"),
        ("PRAGMA application_id = 0x47444151; PRAGMA user_version = 999", "newer"),
    ],
)
def test_a_database_that_is_not_ours_is_left_untouched(tmp_path, script, named):
    path = tmp_path / "other.db"
    with closing(sqlite3.connect(path)) as db:
        db.executescript(script)
    before = path.read_bytes()
    with pytest.raises(StorageError, match=named):
        Archive(path)
    assert path.read_bytes() == before


def test_several_programs_can_create_and_fill_one_archive_at_once(tmp_path):
    def work(_number):
        with Archive(tmp_path / "shared.db") as archive:
            return one_reading(archive)[0]

    with ThreadPoolExecutor(6) as pool:
        written = set(pool.map(work, range(12)))
    with Archive(tmp_path / "shared.db") as archive:
        assert {summary.id for summary in archive.summaries()} == written


def test_two_copies_of_the_program_write_at_once_and_a_backup_is_whole(archive):
    command = [sys.executable, "-m", "daq", "measure", "20h8", "--simulate", "--count", "150"]
    command += ["--json", "--db", str(archive.path)]
    copies = [subprocess.Popen(command, stdout=subprocess.PIPE, cwd=ROOT) for _copy in range(2)]
    ids = [json.loads(copy.stdout.readline())["protocol_id"] for copy in copies]
    backup = back_up(archive)
    for copy, protocol_id in zip(copies, ids, strict=True):
        with copy:
            told = [json.loads(line, parse_float=Decimal)["value_mm"] for line in copy.stdout]
        assert len(told) == 150
        assert list(archive.load(protocol_id).evaluation.results[0].values) == told
    with Archive(backup) as copied:
        verified = verify(contents(copied))
    assert (verified.intact + verified.open, verified.changed) == (2, [])


NAMES = ["Ёлкина Юлия", 'O\'Neil "50%"', "Straße_1", "Щукин-Хабаров", "张伟", "a\\b\0c"]


@pytest.fixture(scope="module")
def named(tmp_path_factory):
    with Archive(tmp_path_factory.mktemp("named") / "a.db") as opened:
        for name in NAMES:
            new_run(opened, lab_plan(4), Cover(operator=name))
        yield opened


@given(name=st.sampled_from(NAMES), start=st.integers(0, 8), length=st.integers(1, 8))
def test_any_piece_of_a_name_finds_it_in_any_case(named, name, start, length):
    piece = name[start : start + length].upper()
    for selection in (Selection(words=piece), Selection(operator=piece)):
        assert name in [one.cover.operator for one in named.summaries(selection)]


@pytest.mark.parametrize(
    ("typed", "name"),
    [("елкина", 0), ("Elkina Yuliya", 0), ("shchukin", 3), ("Khabarov", 3), ("STRASSE", 2)],
)
def test_a_name_is_found_in_the_other_alphabet(named, typed, name):
    assert [one.cover.operator for one in named.summaries(Selection(words=typed))] == [NAMES[name]]


def test_a_commit_is_flushed_past_the_drives_cache(tmp_path):
    with Archive(tmp_path / "a.db") as archive:
        asked = [archive.file.db.execute(f"PRAGMA {one}") for one in ("synchronous", "fullfsync")]
        assert [one.fetchone() for one in asked] == [(2,), (1,)]
