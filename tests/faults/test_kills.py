"""Kills at random moments. GAUGE_KILLS sets how many of each kind."""

import multiprocessing
import os
import random
import shutil
import time
from contextlib import suppress

import pytest

from daq.archive.importing import import_files
from daq.archive.sources import contents
from daq.archive.store import Archive
from daq.archive.verifying import verify
from daq.runs.events import Taken
from tests.faults import victim
from tests.support import OLD_ARCHIVES

KILLS = int(os.environ.get("GAUGE_KILLS", "3"))
OLD = OLD_ARCHIVES / "v1.db"


def told_by_victim(kill_after_s, *arguments):
    """Does the work in a process of its own, and kills it after a while if one is given."""
    # Loading takes longer than the work, so where it can be, it is done once for all the victims.
    can_fork = "forkserver" in multiprocessing.get_all_start_methods()
    processes = multiprocessing.get_context("forkserver" if can_fork else "spawn")
    if can_fork:
        processes.set_forkserver_preload([victim.__name__])
    near, far = processes.Pipe(duplex=False)
    process = processes.Process(target=victim.carry_out, args=(far, *arguments))
    process.start()
    far.close()
    assert near.recv() == "ready"
    if kill_after_s is not None:
        time.sleep(kill_after_s)
        process.kill()
    told = []
    with near, suppress(EOFError):
        while True:
            told.append(near.recv())
    process.join()
    assert process.exitcode <= 0
    return told


@pytest.fixture
def killed(tmp_path):
    """Gives each killed victim's archive, and what it had told. One that finished is no kill."""

    def kill(work, *files, start_from=None):
        chance, kills, length_s = random.Random(work), 0, None
        for attempt in range(10 * KILLS + 10):
            path = tmp_path / f"{attempt}.db"
            if start_from:
                shutil.copy(start_from, path)
            told = told_by_victim(length_s and chance.uniform(0, length_s), work, path, *files)
            if told and isinstance(told[-1], float):
                length_s = told[-1]
                continue
            with Archive(path) as archive:
                yield archive, told
            if (kills := kills + 1) == KILLS:
                return
        pytest.fail("the work always finished first")

    return kill


def test_no_acknowledged_reading_is_lost(killed):
    for archive, told in killed("run"):
        protocols = [archive.load(one.id) for one in archive.summaries(oldest_first=True)]
        taken = [event for one in protocols for event in one.events if isinstance(event, Taken)]
        kept = [event.readings[0].raw for event in taken]
        assert (kept[: len(told)], len(kept) - len(told) <= 1) == (told, True)
        assert verify(contents(archive)).changed == []


def test_a_killed_table_keeps_every_reported_part_and_no_half_of_one(killed):
    for archive, told in killed("table"):
        listed = [one.id for one in archive.summaries(oldest_first=True)]
        verified = verify(contents(archive))
        assert listed[: len(told)] == told
        assert (verified.intact, verified.open, verified.changed) == (len(listed), 0, [])


def test_a_killed_migration_is_done_at_the_next_opening(killed):
    for archive, _told in killed("migrate", start_from=OLD):
        verified = verify(contents(archive))
        assert (verified.intact, verified.open, len(list(archive.summaries()))) == (12, 1, 13)


def test_a_killed_import_leaves_whole_protocols_and_the_next_finishes_it(daq, killed, tmp_path):
    source = tmp_path / "all.json"
    daq("protocols", "export", "-o", source, "--db", shutil.copy(OLD, tmp_path / "old.db"))
    for archive, _told in killed("import", source):
        assert verify(contents(archive)).changed == []
        assert import_files(archive, [source]).counts.keys() <= {"added", "unchanged"}
        assert (verify(contents(archive)).intact, len(list(archive.summaries()))) == (12, 13)
