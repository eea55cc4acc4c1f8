import json
import shutil

import pytest

from daq.archive import exchange
from daq.archive.protocol import Cover
from daq.archive.store import Archive
from daq.workflows.recording import Recording
from tests.support import BAD, GOOD, lab4, lab_plan, new_run, typed


@pytest.fixture
def elsewhere(daq, tmp_path):
    return lambda *arguments: daq("protocols", *arguments, "--db", tmp_path / "elsewhere.db")


@pytest.fixture
def exported(daq, tmp_path):
    def export():
        assert daq("protocols", "export", "-o", tmp_path / "all.json", "--force").code == 0
        return tmp_path / "all.json"

    return export


def test_every_lab_is_identical_elsewhere_and_a_second_import_changes_nothing(
    daq, elsewhere, exported, tmp_path
):
    ids = [daq("lab", n, "--simulate", "--json").record["id"] for n in range(1, 10)]
    path = exported()
    assert [one["id"] for one in json.loads(path.read_bytes())["protocols"]] == ids
    assert elsewhere("import", path, "--json").record["added"] == 9
    assert elsewhere("import", path, path, "--json").record["unchanged"] == 18
    for form in (["--json"], ["--lang=ru"]):
        for one in ids:
            assert elsewhere("show", one, *form).out == daq("protocols", "show", one, *form).out
    elsewhere("export", "-o", tmp_path / "back.json")
    assert (tmp_path / "back.json").read_bytes() == path.read_bytes()


def test_a_remark_made_later_travels_and_an_old_file_cannot_take_it_back(
    daq, elsewhere, exported, tmp_path
):
    saved = lab4(daq)
    old = shutil.copy(exported(), tmp_path / "old.json")
    elsewhere("import", old)
    daq("protocols", "void", saved["id"], "--reason", "wrong part")
    assert elsewhere("import", exported(), "--json").record["updated"] == 1
    assert elsewhere("import", old, "--json").record["unchanged"] == 1
    assert elsewhere("list", "--status", "void", "--json").record["id"] == saved["id"]


@pytest.fixture
def begun(tmp_path, elsewhere, exported):
    """One run, open with one reading on both machines. Gives a way to finish it on either."""
    with Archive(tmp_path / "protocols.db") as archive:
        protocol_id, run = new_run(archive, lab_plan(4), Cover())
        run.check_zero(run.zero_step_for(run.plan.measuring_steps[0]), None)
        run.take(run.plan.measuring_steps[0], [typed("-0.1")])
    elsewhere("import", exported())

    def finish(name, value):
        with Archive(tmp_path / name) as archive:
            run = Recording.resumed(archive, protocol_id).run
            for step in run.plan.measuring_steps[1:]:
                run.take(step, [typed(value)])
            run.close()
        return protocol_id

    return finish


def test_an_open_run_catches_up_with_its_later_self(begun, elsewhere, exported):
    begun("protocols.db", "-0.1")
    assert elsewhere("import", exported(), "--json").record["updated"] == 1
    assert elsewhere("list", "--verdict", "pass", "--json").record["intact"]


def test_two_protocols_with_one_id_are_reported_and_ours_is_kept(daq, begun, elsewhere, exported):
    begun("protocols.db", "-0.1")
    protocol_id = begun("elsewhere.db", "-0.05")
    lab4(daq)
    merged = elsewhere("import", exported(), "--json")
    assert (merged.code, merged.record["conflicts"], merged.record["added"]) == (
        1,
        [protocol_id],
        1,
    )
    assert elsewhere("show", protocol_id, "--json").record["verdict"] == "fail"


def changed(old, new, count):
    return lambda text: text[::-1].replace(old[::-1], new[::-1], count)[::-1]


@pytest.mark.parametrize(
    ("spoil", "named"),
    [
        (lambda text: text[:-200], "cut short"),
        (lambda text: text + "]", "not valid JSON"),
        (lambda text: "", "cut short"),
        (lambda text: "ФИО,Группа\nСтудент 1,МС-21\n", "not a file of protocols"),
        (lambda text: "[]", "not a file of protocols"),
        (lambda text: '{"a": ' + "[" * 100_000, "not a file of protocols"),
        (lambda text: text.replace('"version": 1', '"version": 2'), "newer"),
        (lambda text: text.replace('"verdict":"fail"', '"verdict":"pass"', 1), "was changed"),
        (changed("-0.05", "-0.10", 1), "was changed"),
        (lambda text: text.replace("[\n", "[1,", 1), "is damaged"),
        (lambda text: text.replace("[\n", '[{"a": 1e99999999999999999999},', 1), "valid JSON"),
        (lambda text: text.replace("Петров", "\\ud800"), "Nothing|valid JSON"),
    ],
)
def test_a_spoilt_file_is_refused_whole_with_its_cause(
    daq, elsewhere, exported, file, spoil, named
):
    lab4(daq, GOOD)
    lab4(daq, BAD, "--operator", "Петров")
    spoilt = file(spoil(exported().read_text("utf-8")), "spoilt.json")
    refused = elsewhere("import", exported(), spoilt)
    assert (refused.code, any(one in refused.err for one in named.split("|"))) == (2, True)
    assert elsewhere("list", "--json").records == []
    assert elsewhere("verify", spoilt).code in (1, 2)


def test_an_oversized_protocol_is_refused(daq, elsewhere, exported, file, monkeypatch):
    lab4(daq)
    large = file(exported().read_text("utf-8").replace("lab4", "x" * 2_000_000, 1), "large.json")
    monkeypatch.setattr(exchange, "LARGEST_PROTOCOL", 1_000_000)
    assert "at most 1 MB" in elsewhere("import", large).err


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_again_by_an_editor_is_still_good(daq, elsewhere, exported, file, encoding):
    lab4(daq, GOOD, "--operator", "Иванова")
    text = exported().read_text("utf-8").replace('":{', '" :\r\n {').replace("И", "\\u0418")
    assert elsewhere("import", file(text, "saved.json", encoding), "--json").record["added"] == 1


def test_a_folder_of_exports_and_backups_is_collected(daq, elsewhere, tmp_path):
    (tmp_path / "class").mkdir()
    daq("protocols", "export", lab4(daq)["id"], "-o", tmp_path / "class/a.json")
    lab4(daq)
    assert daq("protocols", "backup", tmp_path / "class/b.db").code == 0
    merged = elsewhere("import", tmp_path / "class", "--json").record
    assert (merged["added"], merged["unchanged"]) == (2, 1)


def test_a_backup_never_replaces_the_archive(daq, tmp_path):
    lab4(daq)
    assert daq("protocols", "backup", tmp_path / "protocols.db", "--force").code == 2
