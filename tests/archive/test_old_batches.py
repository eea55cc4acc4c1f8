"""Batches that release 0.1.0 wrote, with parts that it hid and passes that were wrong.

Its plans are a pin of 10 h9 (9.964 … 10), and two sizes on one micrometer.
"""

import shutil
from pathlib import Path

import pytest

from daq.archive.listing import Selection
from daq.archive.store import Archive
from daq.workflows.batches import batch_around, selected_batch
from tests.support import OLD_ARCHIVES, decimals

OLD = OLD_ARCHIVES / "v2-batches.db"


@pytest.fixture(params=["migrated", "imported", "exchanged"])
def path(request, tmp_path, daq):
    own, copy = tmp_path / "protocols.db", shutil.copy(OLD, tmp_path / "old.db")
    if request.param == "migrated":
        return shutil.copy(OLD, own)
    if request.param == "exchanged":
        # The newest first, so that a repeat arrives before what it repeats.
        ids = [one["id"] for one in daq("protocols", "list", "--json", "--db", copy).records]
        daq("protocols", "export", *ids, "-o", tmp_path / "old.json", "--db", copy)
        copy = tmp_path / "old.json"
    assert daq("protocols", "import", copy).code == 0
    return own


@pytest.mark.parametrize(
    ("name", "values", "replaced"),
    [
        # Two windows each numbered their parts 1 and 2.
        ("windows", "9.900 9.980 9.985 9.990", 0),
        # The first row was voided, so a later table's row was numbered #3 as well.
        ("tables", "9.986 9.901 9.991", 0),
        # Part 1 was reworked, and its number was typed to measure it again.
        ("again", "9.990", 1),
    ],
)
def test_every_part_is_in_its_batch(path, name, values, replaced):
    with Archive(path) as archive:
        batch = selected_batch(archive, Selection(batch=name))
    assert [one.evaluation.results[0].values[0] for one in batch.parts] == decimals(values)
    assert len(batch.replaced) == replaced


def test_a_pass_next_to_a_failed_check_is_not_counted_though_it_was_never_voided(path, daq):
    report = daq("batch", "stats", "--batch", "zero").prose
    assert "Parts: 1 ✓ PASS 1; 1 more to measure again" in report
    assert "? zero check failed" in report
    daq("protocols", "export", "--batch", "zero", "-o", target := Path(path).with_suffix(".dfq"))
    assert target.read_text("utf-8").count("K0001/1 ") == 1


def test_recheck_names_the_wrong_passes_and_changes_nothing(path, daq):
    before = daq("protocols", "list", "--json").records
    found = daq("protocols", "recheck", "--json")
    assert [(one["batch"], one["part"], one["verdict_today"]) for one in found.records] == [
        ("zero", "1", "inconclusive"),
        ("sizes", "1", "inconclusive"),
        (None, "mean", "inconclusive"),
    ]
    assert {(one["verdict"], one["program_version"]) for one in found.records} == {
        ("pass", "0.1.0")
    }
    assert found.code == 3
    assert "The instrument failed its zero check." in daq("protocols", "recheck").prose
    assert daq("protocols", "list", "--json").records == before
    assert daq("protocols", "verify").code == 0


def test_recheck_of_sound_passes_names_none(path, daq):
    found = daq("protocols", "recheck", "--batch", "windows")
    assert (found.code, found.prose) == (
        0,
        "Passed protocols checked again: 3. No longer passing under the current rules: 0.",
    )


def test_a_batch_report_judges_an_old_pass_again(path):
    with Archive(path) as archive:
        [wrong] = (one for one in archive.summaries() if one.cover.part == "mean")
        batch = batch_around(archive, archive.load(wrong.id))
    assert (wrong.verdict, batch.verdict) == ("pass", "inconclusive")
    assert batch.tally.parts == {"inconclusive": 1}
    assert batch.parts_with_doubts[0].evaluation.results[0].verdict == "inconclusive"
