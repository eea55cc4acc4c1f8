"""Where the program keeps things when it runs from a portable folder."""

import errno
import os
import shutil
from pathlib import Path

import platformdirs
import pytest

from daq import portable
from daq.settings import load_settings
from daq.workflows.classroom.last_opened import hand_in_folder, remember, remembered
from daq.workflows.classroom.offered_assignments import offered_assignments
from tests.support import GOOD, lab4


@pytest.fixture
def start_from(tmp_path, monkeypatch):
    monkeypatch.delenv("DAQ_DB")
    monkeypatch.setattr(platformdirs, "user_data_path", lambda *_, **__: tmp_path / "profile")
    for name in ("TEMP", "TMP"):
        monkeypatch.setenv(name, str(tmp_path / "Temp"))

    def start(name):
        (root := tmp_path / name).mkdir(parents=True, exist_ok=True)
        monkeypatch.setenv("DAQ_PORTABLE", f"{root}{os.sep}")
        return root

    return start


def refuse_writing(monkeypatch, folder, code):
    touch = Path.touch

    def refusing(path, **how):
        if path.is_relative_to(folder):
            raise OSError(code, os.strerror(code))
        touch(path, **how)

    monkeypatch.setattr(Path, "touch", refusing)


def test_the_archive_the_settings_and_the_assignment_move_with_the_folder(
    daq, start_from, file, tmp_path
):
    root = start_from("E/Мой стенд")
    file('rule = "guarded"', "E/Мой стенд/config.toml")
    older, _newer = (file("", f"E/Мой стенд/{name}.assignment") for name in "ba")
    os.utime(older, (1e9, 1e9))
    done = lab4(daq)
    remember(load_settings({}), older)
    shutil.move(root.parent, tmp_path / "F")
    root = start_from("F/Мой стенд")
    assert daq("protocols", "list", "--json").record["id"] == done["id"]
    settings = load_settings({})
    assert (settings.value("rule"), settings.archive_note) == ("guarded", None)
    assert settings.path("instruments") == root / "instruments.yaml"
    assert remembered(settings, or_copy=True) == root / "b.assignment"
    assert [one.name for one in tmp_path.iterdir()] == ["F"]


def test_an_assignment_that_replaces_another_wins_over_its_copy(start_from, file):
    root = start_from("stick")
    remember(load_settings({}), old := file("old", "stick/autumn.assignment"))
    old.unlink()
    for name in ("spring.ASSIGNMENT", "._spring.assignment", "work.json", "x.assignment/y"):
        file("new", f"stick/{name}")
    assert offered_assignments(load_settings({})) == [root / "spring.ASSIGNMENT"]
    assert remembered(load_settings({}), or_copy=True).read_text() == "new"


@pytest.mark.parametrize("cause", ["read-only", "on the network"])
def test_where_it_is_not_safe_the_archive_is_the_users_own(
    daq, start_from, file, tmp_path, monkeypatch, cause
):
    root = start_from("class")
    handed_out = [file('rule = "guarded"', "class/config.toml"), file("", "class/x.assignment")]
    if cause == "read-only":
        refuse_writing(monkeypatch, root, errno.EACCES)
    else:
        monkeypatch.setattr(portable, "is_on_network", lambda path: True)
    lab4(daq)
    remember(settings := load_settings({}), handed_out[1])
    assert sorted(root.iterdir()) == handed_out
    assert (tmp_path / "profile/protocols.db").exists()
    assert (
        cause in settings.archive_note.en and str(tmp_path / "profile") in settings.archive_note.en
    )
    assert settings.value("rule") == "guarded"
    assert settings.path("instruments") == tmp_path / "config/instruments.yaml"
    assert hand_in_folder(settings) == (Path.cwd() if cause == "read-only" else root)


def test_a_full_stick_does_not_start_a_second_archive(start_from, monkeypatch):
    refuse_writing(monkeypatch, root := start_from("stick"), errno.ENOSPC)
    assert load_settings({}).path("db") == root / "data/protocols.db"


def test_nothing_is_measured_in_a_zip_viewers_temporary_folder(daq, start_from):
    root = start_from("Temp/Rar$EXa1.2/gauge-daq")
    outcome = daq("demo")
    assert (outcome.code, outcome.out, "Unpack the whole zip" in outcome.err) == (4, "", True)
    assert list(root.iterdir()) == []
    start_from("Temperature lab")
    assert daq("check", "25h7", "24.99").code == 0


def test_a_stick_is_imported_with_its_archive_and_without_other_files(daq, file, tmp_path):
    root = file("", "stick/gauge-daq/daq.cmd").parent
    lab4(daq, GOOD, "--db", root / "data/protocols.db")
    file("[]", "stick/gauge-daq/data/reference-parts.json")
    file("pictures", "stick/Thumbs.db")
    for number, folder in enumerate((root.parent, root, root / "data")):
        outcome = daq("protocols", "import", folder, "--json", "--db", tmp_path / f"{number}.db")
        assert (outcome.code, outcome.record["added"]) == (0, 1)


def test_a_catalogue_that_notepad_has_renamed_is_not_passed_over(daq, start_from):
    (start_from("stick") / "instruments.yaml.txt").touch()
    outcome = daq("check", "20h9", "19.98", "--instrument", "micrometer-25")
    assert (outcome.code, "Rename it to instruments.yaml" in outcome.err) == (2, True)


def test_a_backslash_before_the_closing_quote_is_explained(daq):
    assert "before the closing quote" in daq("protocols", "import", 'data"').err


@pytest.mark.skipif(os.name != "nt", reason="only Windows has streams and drive letters")
def test_a_colon_in_a_name_and_a_missing_drive_are_named(daq, tmp_path):
    lab4(daq, GOOD, "--db", db := tmp_path / "own.db")
    outcome = daq("protocols", "export", "-o", tmp_path / "at 12:30.json", "--db", db)
    assert (outcome.code, "cannot have a colon" in outcome.err) == (2, True)
    assert "The archive's drive, Q:" in daq("doctor", "--db", "Q:/data/p.db").prose
