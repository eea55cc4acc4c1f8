"""Russian has a decimal comma and the day first. Users' text and machine formats are untouched."""

import re
import shutil
from datetime import UTC, date, datetime
from decimal import Decimal

import pytest

from daq.calculations.registry import NAMES, calculation_named
from daq.language import Text, join, local, phrase, set_language
from daq.quantities.numbers import figure
from daq.standards.designations import parse_tolerances
from tests.support import OLD_ARCHIVES, pointed_figures, shipped_context
from tools import translations

OLD_ARCHIVE = OLD_ARCHIVES / "v1.db"
LAB_6 = ["lab", 6, "--simulate", "--set=journals=30,5* 40", "--set=faces=30,5 40"]
LAB_6 += ["--set=diameter=30,5", "--set=positions=16", "--set=schemes=radial_centres axial_centres"]
OWN_PLAN = """
title: Вал 1.2 по АБВГ.715421.001
characteristics:
  - name: neck
    title: Шейка 3.1
    spec: 20.5 h11
    instrument: own-0.01
    points: 2
    judge: mean
    steps:
      - {do: measure, label: "4.{n}", title: "П. 5.6, {spec}", sketch: "эскиз 7.8"}
"""
OWN_CATALOGUE = """
instruments:
  - {id: own-0.01, like: micrometer-25, name: МК 25-0.01, calibration_due: 2020-03-04}
"""


@pytest.mark.parametrize(
    ("value", "russian"),
    [
        (Decimal("39.890"), "39,890"),
        (date(2026, 12, 21), "21.12.2026"),
        (datetime(2026, 12, 21, 14, 5, 59, tzinfo=UTC), "21.12.2026 14:05"),
        ("M12x1.5-6g", "M12x1,5-6g"),
        ("max(0.5, 1, −1.25).", "max(0,5; 1; −1,25)."),
        ("0.5 ГОСТ 30893.1-m, ASME B1.1", "0,5 ГОСТ 30893.1-m, ASME B1.1"),
        ("21.12.2026", "21.12.2026"),
    ],
)
def test_the_russian_notation(value, russian):
    set_language("ru")
    assert local(value) == russian


def test_a_sentence_shows_its_figures_in_the_notation_and_stores_them_with_points():
    sizes = join(", ", [figure(Decimal("30.5")), Decimal(40)])
    text = Text("{name}: {sizes}, {day}").fill(name="1.2", sizes=sizes, day=date(2026, 3, 4))
    assert str(text) == text.ru == "1.2: 30.5, 40, 2026-03-04"
    set_language("ru")
    assert str(text) == "1.2: 30,5; 40, 04.03.2026"
    assert str(phrase("{value} mm", value=0.25)) == "0,25 мм"


def test_the_catalogue_has_commas():
    russian = (str(message.string) for message in translations.saved_catalogue() if message.id)
    assert pointed_figures("\n".join(russian)) == []


@pytest.mark.parametrize(
    "command",
    [
        ["limits", "10,5±0,1", "M12x1,5-6g", "30°±0,5″", "1/4-20 UNC-2A", "10,5t7", "M12x0,3-6g"],
        ["fit", "10,5H7/k6"],
        ["check", "20,5h7", "20,499", "20,4", "--instrument=micrometer-25"],
        ["risk", "10±0,1", "--u=0,01", "--sigma=0,04"],
        ["measure", "20,5h8", "--simulate", "--count=3"],
        ["instruments", "choose", "10,5h7"],
        ["form", "vee", "--span=0,01"],
        ["calc", "key", "42"],
        ["calc", "fit", "10,5H7/k6"],
        ["calc", "identify", "70 +0,021 +0,002", "--shaft"],
        ["calc", "gauges", "35P7"],
        ["calc", "thread", "M12x1,5-6H/6g"],
        ["calc", "blocks", "79,985"],
        ["lab", 7, "--simulate"],
        ["lab", 9, "--simulate", "--set=method=wires"],
        LAB_6,
    ],
    ids=lambda command: "-".join(map(str, command[:2])),
)
def test_a_command_shows_no_point(daq, command):
    done = daq(*command, "--lang=ru")
    assert re.search("[0-9],[0-9]", done.out)
    assert pointed_figures(done.out + done.err) == []


def test_a_batch_shows_no_point(daq):
    for command in (
        ["inspect", "shaft", "--simulate", "--count=6", "--batch=A"],
        ["batch", "stats", "--batch=A"],
        ["protocols", "list"],
    ):
        shown = daq(*command, "--lang=ru").out
        assert re.search("[0-9][,.][0-9]", shown)
        assert pointed_figures(shown) == []


def test_a_released_protocol_is_shown_with_commas_and_keeps_its_digest(daq, tmp_path):
    shutil.copy(OLD_ARCHIVE, tmp_path / "protocols.db")
    listed = daq("protocols", "list", "--json", "--lang=ru").records
    shown = " ".join(daq("protocols", "show", one["id"], "--lang=ru").prose for one in listed)
    assert "39,890" in shown
    assert pointed_figures(shown) == []
    assert all(one["intact"] for one in listed)


def test_users_text_is_shown_as_it_was_written(daq, file, monkeypatch):
    monkeypatch.setenv("DAQ_INSTRUMENTS", str(file(OWN_CATALOGUE, "instruments.yaml")))
    names = ["--part=Вал 9.1", "--group=2026-01-02", "--readings=-", "--lang=ru"]
    shown = daq("lab", file(OWN_PLAN), *names, stdin="20.52\n20.40").prose
    for words in (
        "Вал 1.2 по АБВГ.715421.001",
        "Вал 9.1",
        "2026-01-02",
        "Шейка 3.1 · 20,5 h11",
        "МК 25-0.01 (own-0.01)",
        "П. 5.6, 20,5 h11 эскиз 7.8",
        "4.1 20,520",
    ):
        assert words in shown
    assert re.search(r"МК 25-0\.01: [а-яё ]+ 04\.03\.2020", shown)
    assert "«1.5x»" in daq("check", "10h7", "1.5x", "--lang=ru").err


def test_machine_formats_keep_their_points(daq, tmp_path):
    assert daq(*LAB_6, "--json", "--lang=ru").record["parameters"]["faces"] == "30,5 40"
    for name in ("values.csv", "exchange.json"):
        daq("protocols", "export", "-o", tmp_path / name, "--lang=ru")
    assert ";22.5°;" in (tmp_path / "values.csv").read_text("utf-8")
    assert "30.5 мм" in (tmp_path / "exchange.json").read_text("utf-8")
    assert "30,5 мм" not in (tmp_path / "exchange.json").read_text("utf-8")


@pytest.mark.parametrize(
    "typed",
    [
        *("10.5H7", "20+0.1", "10.5-0.02-0.05", "24.98-25.02", "0.05 max", "M12x1.5-6g"),
        *(".500 ±.005 in", "30°±0.5″", "4× Ø6.6H12", "R2.5±0.1", "⌭ 0.02", "2.5 ISO 2768-m"),
    ],
)
def test_a_designation_can_be_typed_back(typed):
    [tolerance] = parse_tolerances(typed)
    set_language("ru")
    assert "," in (shown := str(tolerance.designation))
    assert [one.zone for one in parse_tolerances(shown)] == [tolerance.zone]


@pytest.mark.parametrize("name", NAMES)
def test_what_a_calculation_offers_means_the_same_with_commas(name):
    calculation, context = calculation_named(name), shipped_context()
    offered = {one.name: one.default for one in calculation.parameters} | calculation.example
    set_language("ru")
    with_commas = context.solve(calculation, {key: local(text) for key, text in offered.items()})
    assert with_commas.values == context.solve(calculation, offered).values


def test_what_a_list_shows_can_be_searched_for(daq):
    daq("measure", "20.5h8", "--simulate", "--count=1")
    moment = re.search(r"([0-9.]{10}) [0-9:]{5}", daq("protocols", "list", "--lang=ru").out)
    for search in ([moment[0]], ["20,5 h8"], ["--since", moment[1], "--until", moment[1]]):
        assert len(daq("protocols", "list", *search, "--json").records) == 1
