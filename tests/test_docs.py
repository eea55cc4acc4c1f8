"""The examples in the docs. A block whose fence names a file is written out before the commands."""

import doctest
import re
import runpy
import shlex
import sys

import pytest

from simulator.protocol_sim import plug_in, unplug
from tests.doc_blocks import blocks, files
from tests.support import ROOT
from tests.virtual_gauges import showing

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
every_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
# Three dots stand for any text, and spacing does not count.
LOOSELY = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
TURN = "".join(f"{angle},{0.01 * (angle % 120 == 0)}\n" for angle in range(0, 360, 15))


@pytest.fixture
def port():
    yield (address := plug_in(showing("24.990")))
    unplug(address)


@pytest.fixture
def python(monkeypatch, capsys):
    """Runs a script, and returns what it prints."""

    def run(script, *arguments):
        monkeypatch.setattr(sys, "argv", [script, *arguments])
        runpy.run_path(script, run_name="__main__")
        return capsys.readouterr().out

    return run


def commands(page):
    """Each command's words, with the output that a `console` block shows under it, if any.

    The commands are `daq`, and `python` with a script that the page shows.
    """
    scripts = [["python", name] for name in files(page)]
    for language, text in re.findall(
        r"^```(sh|console)\n(.*?)^```", page.read_text("utf-8"), re.M | re.S
    ):
        examples = text.splitlines() if language == "sh" else re.split(r"(?m)^\$ ", text)
        for line, _newline, shown in (one.partition("\n") for one in examples):
            words = shlex.split(line, comments=True)
            if words[:1] == ["daq"] or words[:2] in scripts:
                yield words, shown


def matches(shown, printed):
    return doctest.OutputChecker().check_output(shown, printed, LOOSELY)


@pytest.mark.parametrize(
    "page", [one for one in PAGES if any(commands(one))], ids=lambda one: one.name
)
def test_every_command_runs_and_prints_what_is_shown(
    daq, python, page, port, file, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    for name, text in [("trace.csv", TURN), ("оборот.csv", TURN), *files(page).items()]:
        file(text, name)
    for (program, *words), shown in commands(page):
        if words[:1] == ["web"]:
            continue
        arguments = [port if word in ("COM3", "/dev/ttyUSB0") else word for word in words]
        if program == "python":
            assert matches(shown, printed := python(*arguments)), (words, printed)
            continue
        endless = arguments[:1] in (["measure"], ["read"]) and "--count" not in words
        outcome = daq(*arguments, *["--count", 1] * endless)
        if shown:
            assert matches(shown, outcome.out + outcome.err), (words, outcome.out + outcome.err)
        else:
            opens_a_screen = re.search("needs a terminal|нужен терминал", outcome.err)
            assert outcome.code in (0, 1) or opens_a_screen, (words, outcome)


@pytest.mark.parametrize(
    "page", [one for one in PAGES if blocks(one, "yaml")], ids=lambda one: one.name
)
def test_every_plan_and_catalogue_is_accepted(daq, page, file):
    for _name, text in blocks(page, "yaml"):
        if "characteristics:" in text:
            assert "needs a terminal" in daq("inspect", file(text)).err
        else:
            assert daq("instruments", "list", "--instruments", file(text)).code == 0


def test_the_python_examples_print_what_is_shown(port):
    session = "\n".join(text for _name, text in blocks(ROOT / "docs/python.md", "pycon"))
    examples = doctest.DocTestParser().get_doctest(
        session.replace('"COM3"', repr(port)), {}, "python.md", None, 0
    )
    failed, attempted = doctest.DocTestRunner(verbose=False, optionflags=LOOSELY).run(examples)
    assert attempted and not failed


@every_page
def test_every_link_leads_somewhere(page):
    for target, anchor in re.findall(r"\]\(([^):#]*)#?([^):]*)\)", page.read_text("utf-8")):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            titles = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.M)
            assert anchor in [
                re.sub(r"[^\w -]", "", one).lower().replace(" ", "-") for one in titles
            ]
