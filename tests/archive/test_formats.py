"""An archive as each released format wrote it. These files are never written again."""

import shutil
from decimal import Decimal
from pathlib import Path

import pytest

from daq import __version__
from daq.archive.schema import VERSION
from daq.archive.store import Archive
from daq.workflows.recording import Recording
from tests.lab_examples import EXAMPLES
from tests.support import OLD_ARCHIVES, decimals, tamper, typed


@pytest.fixture(params=range(1, VERSION + 1))
def old_archive(request, tmp_path):
    return shutil.copy(OLD_ARCHIVES / f"v{request.param}.db", tmp_path / "protocols.db")


def test_every_protocol_opens_whole(daq, old_archive):
    listed = {(one["plan"], one["part"]): one for one in daq("protocols", "list", "--json").records}
    for number, example in EXAMPLES.items():
        results = listed[f"lab{number}", "good"]["characteristics"]
        assert {one["name"]: (one["values"], one["verdict"]) for one in results} == {
            name: (decimals(values), "pass") for name, values in example.values.items()
        }
    assert listed["lab4", "warm"]["characteristics"][0]["values"] == [Decimal("39.89541150")] * 3
    assert len(listed) == 13
    for protocol in listed.values():
        assert "Заключение" in daq("protocols", "show", protocol["id"], "--lang=ru").out


def test_an_open_run_can_be_finished(old_archive):
    with Archive(old_archive) as archive:
        [summary] = (one for one in archive.summaries() if one.status == "open")
        run = Recording.resumed(archive, summary.id).run
        while step := run.next_step():
            run.take(step, [typed("-0.1")])
        run.close()
        closed = archive.load(summary.id)
    assert list(closed.evaluation.results[0].values) == decimals("39.89 39.9 39.9")
    assert closed.program_version == __version__


def test_every_protocol_gives_its_digest(daq, old_archive):
    assert daq("protocols", "verify", "--json").record == {"intact": 12, "open": 1, "changed": []}


def test_a_file_exported_by_an_earlier_release_is_the_protocol_that_the_archive_has(
    daq, old_archive
):
    merged = daq("protocols", "import", OLD_ARCHIVES / "exchange-1.json", "--json").record
    assert (merged["added"], merged["conflicts"]) == (0, [])
    [warm] = daq("protocols", "list", "--part", "warm", "--json").records
    assert [one["text"] for one in warm["annotations"]] == ["Проверено повторно"]


def test_importing_an_old_archive_leaves_it_as_it_was(daq, tmp_path):
    theirs = Path(shutil.copy(OLD_ARCHIVES / "v1.db", tmp_path / "theirs.db"))
    assert daq("protocols", "import", theirs, "--json").record["added"] == 13
    assert theirs.read_bytes() == (OLD_ARCHIVES / "v1.db").read_bytes()


def test_one_damaged_protocol_does_not_lock_the_others_away(daq, tmp_path):
    path = shutil.copy(OLD_ARCHIVES / "v1.db", tmp_path / "protocols.db")
    tamper(path, "UPDATE protocols SET plan = '{' WHERE number = 1")
    verified = daq("protocols", "verify", "--json")
    assert (verified.code, verified.record["intact"], len(verified.record["changed"])) == (1, 11, 1)
