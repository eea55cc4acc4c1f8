import os
import re
import subprocess
import sys

import click
import pytest

from daq.cli.main import daq as root
from tests.support import ROOT


def all_commands(group=root, path=()):
    for name in group.list_commands(None):
        command = group.get_command(None, name)
        yield (*path, name), command
        if isinstance(command, click.Group):
            yield from all_commands(command, (*path, name))


def python(code, **environment):
    return subprocess.run(
        [sys.executable, "-c", code],
        capture_output=True,
        cwd=ROOT,
        env=os.environ | environment,
        check=False,
    )


@pytest.mark.parametrize(
    ("path", "command"), list(all_commands()), ids=lambda value: str(value)[:30]
)
def test_every_command_has_help_in_russian_and_a_place_in_the_docs(daq, path, command):
    options = [one for one in command.params if isinstance(one, click.Option)]
    assert all(one.help for one in (command, *options))
    assert not re.search(r"\b(the|with|and)\b", daq(*path, "--help", "--lang", "ru").out)
    manual = "".join(page.read_text("utf-8") for page in (ROOT / "docs").glob("*.md"))
    assert f"daq {' '.join(path)}" in manual
    assert [one.opts[0] for one in options if one.opts[0] not in manual] == []


def test_limits_and_check_load_nothing_heavy():
    done = python(
        "import sys; from daq.cli.main import main\n"
        "main(['limits', '30H7'])\n"
        "main(['check', '30H7', '30.01', '--instrument', 'caliper-125'])\n"
        "heavy = {'numpy', 'scipy', 'textual', 'pyvisa', 'sqlite_utils', 'openpyxl'}\n"
        "sys.exit(sorted(heavy & set(sys.modules)) or 0)"
    )
    assert (done.returncode, done.stderr) == (0, b"")


@pytest.mark.parametrize("encoding", ["cp866", "cp1251", "ascii"])
def test_output_survives_a_narrow_encoding(encoding):
    code = "from daq.cli.main import main; raise SystemExit(main(['demo']))"
    done = python(code, PYTHONIOENCODING=encoding)
    assert (done.returncode, done.stderr) == (0, b"")
    assert "+ PASS" in done.stdout.decode(encoding)
    assert b"?" not in done.stdout


def test_json_does_not_change_with_the_language(daq):
    for arguments in (["check", "25h6", "24.99", "--error", "30um"], ["limits", "20t6", "85js7"]):
        assert daq(*arguments, "--json", "--lang", "ru").out == daq(*arguments, "--json").out


def test_a_message_follows_the_language(daq):
    assert "не применяется" in daq("--lang", "ru", "limits", "20t6").err
    assert "Ключа '--jsn' нет" in daq("limits", "30H7", "--jsn", "--lang=ru").err


def test_an_option_wins_over_the_environment_and_that_over_the_file(daq, file):
    file('rule = "simple"\ndb = "a.db"\nlang = "ru"\n', "config/config.toml")
    found = {one["name"]: one for one in daq("config", "--json", "--lang", "en").records}
    origins = [found[name]["origin"] for name in ("lang", "db", "rule", "exact_js")]
    assert origins == ["option", "environment", "file", "default"]


def test_a_misspelt_setting_is_refused(daq, file):
    file('rulee = "simple"', "config/config.toml")
    outcome = daq("limits", "30H7")
    assert (outcome.code, "no setting 'rulee'" in outcome.err) == (2, True)


def test_the_text_ui_says_that_it_needs_a_terminal(daq):
    for arguments in ([], ["lab", "4"]):
        outcome = daq(*arguments)
        assert (outcome.code, "needs a terminal" in outcome.err) == (2, True)


def test_the_catalogue_is_listed_with_what_is_unconfirmed(daq):
    listed = {one["id"]: one for one in daq("instruments", "list", "--json").records}
    assert (str(listed["microcator"]["error_limit"]), listed["caliper-125"]["source"]) == (
        "0.0005",
        "typical",
    )
    for language in ("en", "ru"):
        lines = daq("instruments", "list", "--lang", language).out.splitlines()
        assert max(map(len, lines)) < 80
        assert lines[1].count("*") == 1


def test_a_fault_in_the_program_is_never_taken_for_a_verdict(daq, monkeypatch):
    monkeypatch.delenv("DAQ_DEBUG")
    monkeypatch.setattr("daq.cli.check.judge_values", lambda *_: 1 / 0)
    outcome = daq("check", "25h7", "24.99")
    assert (outcome.code, outcome.out, len(outcome.err.splitlines())) == (4, "", 1)


def test_the_shell_completes_commands():
    words = {"_DAQ_COMPLETE": "bash_complete", "COMP_WORDS": "daq prot", "COMP_CWORD": "1"}
    assert b"protocols" in python("from daq.cli.main import main; main()", **words).stdout


def test_run_as_a_module_it_exits_with_the_verdict():
    command = [sys.executable, "-m", "daq", "check", "25h7", "26"]
    assert subprocess.run(command, cwd=ROOT, capture_output=True, check=False).returncode == 1


def test_a_formula_keeps_its_meaning_in_ascii():
    code = "from daq.cli.main import main; main(['calc', 'fit', '85H8/k7'])"
    assert b"3*sigma + Sm" in python(code, PYTHONIOENCODING="ascii").stdout
