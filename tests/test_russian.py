"""Russian is whole: it has its own terms, its verdicts agree, and no English id shows through."""

import re

import openpyxl
import pytest
from msgspec.structs import replace

from daq.archive.listing import Selection
from daq.archive.protocol import Status
from daq.bench.discovery import Port
from daq.bench.naming import driver_name, id_meant, with_id
from daq.conformity.verdicts import Verdict
from daq.errors import InputError
from daq.language import Text, set_language
from daq.quantities.answers import rejects
from daq.reports.instruments.signals_and_ports import error_limits, ports_table
from daq.reports.lines import Span, plain, table
from daq.reports.words import Of, verdict_word
from daq.tui.screens.archive_dialogs import filter_words
from drivers.registry import DRIVERS
from tests.support import lab_plan, shipped_context
from tools.translations import ROOT

# Three small Latin letters make an English word. Symbols have fewer, and digests have digits.
ENGLISH = re.compile(r"\b(?![0-9a-f]+\b)[A-Za-z-]*[a-z]{3}[\w-]*")
# Each has another word in the list of terms in docs/development.md.
WRONG_TERMS = re.compile(
    r"(?i)сходимост|отозва|некругл|неплоскостн|нецилиндричн|непрямолинейн|несоосн"
    r"|квадратичн|\bноль\b|пределы измерени|торцев"
)
COARSE = ["lab", 5, "--simulate", "--set=size=40Js7", "--instrument=bore-gauge-50"]


def test_the_russian_keeps_to_the_chosen_terms():
    patterns = ("daq/**/*.po", "daq/**/*.yaml", "labs/**/*.yaml", "docs/*.ru.md", "*.yaml")
    texts = [path.read_text("utf-8") for one in patterns for path in ROOT.glob(one)]
    assert len(texts) > len(patterns)
    assert WRONG_TERMS.findall(" ".join(texts)) == []


def test_no_english_word_is_shown_or_printed(daq, tmp_path):
    for plan in ("shaft", "bolt"):
        daq("inspect", plan, "--simulate", "--count=1", "--batch=П")
    shown = [
        daq(*command, "--lang=ru")
        for command in (
            COARSE,
            ["check", "25h7", "50", "--instrument=micrometer-25"],
            ["batch", "report", "--batch=П", "--plan=shaft"],
            ["protocols", "list"],
            ["protocols", "overview"],
        )
    ]
    texts = [one.out + one.err for one in shown]
    for name in ("all.html", "all.xlsx"):
        daq("protocols", "export", "-o", tmp_path / name, "--lang=ru")
    page = (tmp_path / "all.html").read_text("utf-8")
    texts.append(re.sub(r"(?s)<style.*?</style>|<[^>]+>|&\w+;", " ", page))
    texts += [str([*sheet.values]) for sheet in openpyxl.load_workbook(tmp_path / "all.xlsx")]
    found = set(ENGLISH.findall(" ".join(texts))) - {"datetime", "None"}
    assert all(texts)
    assert found == set()


def test_scripts_still_get_the_ids(daq, tmp_path):
    record = daq(*COARSE, "--json", "--lang=ru").record
    assert "digital-bore-gauge-50" in " ".join(record["characteristics"][0]["reasons"])
    daq("protocols", "export", "-o", tmp_path / "all.csv", "--lang=ru")
    assert re.search(";lab5;.*;bore-gauge-50;", (tmp_path / "all.csv").read_text("utf-8"))


def test_a_filter_and_a_port_are_put_in_words():
    set_language("ru")
    chosen = Selection(
        plan="lab4", instrument="micrometer-50", verdict=Verdict.FAIL, status=Status.VOID
    )
    assert not ENGLISH.search(" ".join(filter_words(chosen, shipped_context().catalogue)))
    assert not any(str(driver_name(name)).islower() for name in DRIVERS)
    [_header, row] = ports_table([Port("COM3", usb_id="0fe7:2002")])
    assert "Mitutoyo U-WAVE" in plain(row)


def test_an_instrument_is_found_by_the_words_that_name_it():
    set_language("ru")
    catalogue = shipped_context().catalogue
    assert id_meant("микрометр гладкий 25-50", catalogue) == "micrometer-50"
    assert id_meant("Микрометр цифровой 0–25 мм", catalogue) == "digital-micrometer-25"
    assert id_meant("from-another-bench", catalogue) == "from-another-bench"
    with pytest.raises(InputError, match=r"0–25 мм; .* 25–50 мм"):
        id_meant("микрометр гладкий", catalogue)


def test_a_users_own_id_is_still_shown():
    set_language("ru")
    shipped = shipped_context().catalogue.instrument("micrometer-25")
    assert with_id(shipped) == "Микрометр гладкий"
    assert with_id(replace(shipped, id="mk-1", name=Text("МК"))) == "МК (mk-1)"


@pytest.mark.parametrize("of", [None, *Of])
def test_verdicts_differ_and_only_a_parts_names_the_part(of):
    english = [verdict_word(one, of).text for one in (*Verdict, None)]
    assert english == [verdict_word(one).text for one in (*Verdict, None)]
    set_language("ru")
    labels = [verdict_word(one, of).label for one in (*Verdict, None)]
    assert len(set(labels)) == len(labels)
    assert ("деталь" in " ".join(labels).lower()) == (of is Of.PART)
    assert rejects(verdict_word(Verdict.FAIL, of).label)
    assert not rejects(verdict_word(Verdict.PASS, of).label)


def test_a_narrow_table_does_not_part_a_failure_from_its_negation():
    set_language("ru")
    failure = verdict_word(Verdict.FAIL)
    lines = table(["", ""], [[Span("слово " * 9), failure]], "<<", width=30)
    assert failure.text in plain(lines[1])
    assert max(len(plain(line)) for line in lines) <= 30


def test_the_whole_error_limit_is_shown_beside_the_instruments():
    [bore] = lab_plan(5, "bore-gauge-50", size="40H9").characteristics
    # √(15² + 0.4²) is 15.005.
    assert error_limits(bore) == ["error ±15 µm", "in all ±15.01 µm"]


def test_a_sheet_headed_with_a_former_title_is_read(daq, file):
    plan = file(
        "title: Вал\ncharacteristics:\n"
        "  - {name: r, kind: sweep, schemes: radial_centres, diameter: 30, tolerance: 20um}\n"
    )
    sheet = file("№;Радиальное, центры\n1;0,05\n", "parts.csv")
    assert daq("inspect", plan, "--parts", sheet, "--json").record["verdict"] == "fail"


def test_a_batch_stays_in_one_table_when_its_russian_is_reworded(daq, file):
    for russian in ("Шейка", "Диаметр шейки"):
        entry = f"{{name: d, title: {{en: Journal, ru: {russian}}}, spec: 20h9}}"
        plan = file(f"title: Shaft\ncharacteristics: [{entry}]")
        daq("inspect", plan, "--parts", file("d\n19.99\n", "parts.csv"), "--batch=A")
    report = daq("batch", "report", "--batch=A").prose
    assert "Parts inspected: 2" in report
    assert "not all inspected alike" not in report


def test_a_proposed_title_shows_no_sense(daq, file):
    sheet = file("Balloon,Callout\n1,flatness 0.05\n", "callouts.csv")
    assert " Flatness " in daq("plan", sheet).prose
    assert " Плоскостность " in daq("plan", sheet, "--lang=ru").prose
