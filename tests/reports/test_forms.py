"""A protocol on paper is the course's form."""

import re
import shutil

import pytest

from daq.archive.store import Archive
from daq.language import LOCALE_FOLDER
from daq.reports.marking_card import marking_card
from daq.reports.paper.advice import ADVICE_OPENINGS, afterword
from tests.lab_examples import EXAMPLES
from tests.reports.paper import pages, text_of
from tests.support import BAD, GOOD, OLD_ARCHIVES, lab4, pointed_figures

HEADING = "Министерство образования|Технический университет|Кафедра метрологии"
CERTIFIED = """
instruments:
  - id: own-snap-7
    like: snap-gauge-50
    error_limit: 5um
    source: certificate 17/26
    calibration_due: 2099-03-31
"""


def run_example(daq, number, readings, *more):
    chosen = [f"--set={key}={value}" for key, value in EXAMPLES[number].parameters.items()]
    return daq(
        "lab", number, *chosen, "--readings=-", "--json", *more, stdin="\n".join(readings)
    ).record


@pytest.mark.parametrize(
    ("language", "title", "last"),
    [("en", "Laboratory work No.", "Teacher"), ("ru", "Лабораторная работа №", "Преподаватель")],
)
def test_labs_1_and_6_take_two_pages_at_most_and_the_others_one(
    daq, export, monkeypatch, language, title, last
):
    monkeypatch.setenv("DAQ_INSTITUTION", HEADING)
    for number, example in EXAMPLES.items():
        run_example(daq, number, example.bad, "--operator=Иванова А. С.", "--group=А-21")
    printed = pages(export("a.pdf", "--no-appendix", "--lang", language))
    for number in EXAMPLES:
        its = [page for page in printed if f"{title} {number} ·" in page]
        assert 1 <= len(its) <= (2 if number in (1, 6) else 1)
        assert its[0].startswith(f"{HEADING.replace('|', ' ')} {title} {number} ")
        assert last in its[-1]
    assert language == "en" or pointed_figures(" ".join(printed)) == []


@pytest.mark.parametrize("ending", ["pdf", "docx", "html"])
def test_the_form_has_the_courses_fields_and_nothing_meant_for_the_operator(
    daq, export, file, ending
):
    own = ("--instruments", file(CERTIFIED))
    saved = lab4(
        daq, BAD, *own, "--instrument=own-snap-7", "--operator=Иванова", "--set=block=39.95"
    )
    text = text_of(export(f"a.{ending}", "--lang=ru"))
    for expected in (
        "Лабораторная работа № 4",
        "Цель: Научиться",
        "Цена деления 0,01 мм",
        "certificate 17/26; действует до 31.03.2099",
        "es = −80 мкм",
        # 39.95 − 0.1 lies 8 µm under the least size of 40 d9, which is 39.858.
        "−0,10 39,85 ✗ неисправимый брак",
        "Деталь не годна. Диаметр. Значение 39,850 мм ниже нижней границы поля допуска на 8 мкм.",
        "Иванова",
        "подпись",
    ):
        assert expected in text
    assert not re.search(rf"{saved['id'][:8]}|own-snap|\.yaml|lab4", text)


def test_the_appendix_can_be_left_out_and_the_form_still_tells_what_it_hides(daq, export):
    saved = lab4(daq)
    whole, short = text_of(export("a.html")), text_of(export("b.html", "--no-appendix"))
    for in_appendix in ("Uncertainty", "Section 3 of 3: −0.1 mm (file)", saved["digest"]):
        assert (in_appendix in whole, in_appendix in short) == (True, False)
    assert ("No zero check is on record." in short, "not confirmed" in short) == (True, True)
    assert "yaml" not in whole


def test_every_form_tells_of_a_reading_that_was_questioned_and_kept(daq, export, tmp_path):
    readings = "17.98\n17.975\n17.48\n80.03\n80.04\n80.035"
    screen = daq("lab", 3, "--set=shaft=18h9", "--set=hole=80H9", "--readings=-", stdin=readings)
    with Archive(tmp_path / "protocols.db") as archive:
        card = marking_card(archive.load(next(archive.ids())))
    paper = text_of(export("a.html", "--no-appendix"))
    said = "Questioned and kept: 17.48 mm (Shaft, point 3) — perhaps a misread half-millimetre"
    assert [said in one for one in (screen.prose, str(card), paper)] == [True] * 3
    assert "measure again" not in paper


def test_a_form_full_of_slips_still_takes_one_page(daq, export, monkeypatch):
    monkeypatch.setenv("DAQ_INSTITUTION", HEADING)
    sizes = ("--set=shaft=18h9", "--set=hole=80H9")
    daq("lab", 3, *sizes, "--readings=-", stdin="17.48\n1.798\n17.9755\n80.53\n79.53\n80.54")
    [page] = pages(export("a.pdf", "--no-appendix", "--lang=ru"))
    assert "и ещё 2" in page


def test_no_point_is_called_good_on_paper_while_its_result_is_in_doubt(daq, export):
    readings = "0\n0.001\n-0.005\n0.005\n0.005\n0.005"
    daq("lab", 7, "--set=hole=42H7", "--readings=-", stdin=readings)
    text = text_of(export("a.html", "--no-appendix"))
    assert (text.count("? in doubt"), "✓ worn" in text) == (2, False)


def test_each_opening_of_advice_is_still_in_use():
    catalogue = (LOCALE_FOLDER / "ru/LC_MESSAGES/daq.mo").read_bytes()
    sentences = catalogue.decode(errors="ignore").split("\0")
    said = list(map(afterword, sentences))
    assert [one for one in ADVICE_OPENINGS if not any(s.startswith(one) for s in said)] == []


def test_a_reason_is_printed_without_its_advice(daq, export):
    daq("lab", 8, "--set=class=5", "--readings=-", stdin="-0.002\n" * 12)
    text = text_of(export("a.html"))
    assert "The tables give no limits of a single diameter for this ring." in text
    assert ("Give them" in text, "The part conforms" in text) == (False, False)


@pytest.mark.parametrize("version", [1, 2])
def test_protocols_of_the_released_formats_print_with_their_stored_results(
    export, tmp_path, version
):
    shutil.copy(OLD_ARCHIVES / f"v{version}.db", tmp_path / "protocols.db")
    text = text_of(export("a.html", "--part=good", "--lang=ru"))
    forms = re.split(r"Лабораторная работа № \d (?!·)", text)[1:]
    assert len(forms) == len(EXAMPLES)
    for form, (number, example) in zip(forms, EXAMPLES.items(), strict=True):
        assert re.search("Деталь годна|Калибр годен", form)
        values = " ".join(example.values.values()).replace(".", ",").split()
        assert number in (2, 6) or all(value in form for value in values)
    assert (pointed_figures(text), "yaml" in text) == ([], False)


def test_a_stored_pass_that_no_longer_holds_says_so_on_every_page(daq, export, tmp_path):
    shutil.copy(OLD_ARCHIVES / "v2-batches.db", tmp_path / "protocols.db")
    doubted = daq("protocols", "recheck", "--json").records[0]["id"]
    printed = pages(export("a.pdf", doubted))
    assert all("IN DOUBT" in page for page in printed)
    assert "that pass no longer stands" in printed[0]
    assert "The part conforms" not in printed[0]
    shown = daq("protocols", "show", doubted).out
    assert "IN DOUBT" in shown
    assert "meets its tolerance" not in shown
    assert daq("protocols", "mark", doubted, "4", "--json").record["in_doubt"]
    assert "PASS" not in daq("protocols", "mark", doubted, "5").out
    students = daq("protocols", "overview", "--json").records
    in_doubt = [
        work["id"] for one in students for work in one["works"].values() if work["in_doubt"]
    ]
    assert {one["id"] for one in daq("protocols", "recheck", "--json").records} >= set(in_doubt)
    grid = daq("protocols", "overview").out.partition("✓ done")[0]
    assert grid.count("?") == len(in_doubt) > 0


@pytest.mark.parametrize("number", EXAMPLES)
def test_a_void_protocol_shows_no_verdict(daq, export, number):
    saved = run_example(daq, number, EXAMPLES[number].good)
    daq("protocols", "void", saved["id"], "--reason", "wrong part")
    text = text_of(export("a.html"))
    assert ("VOID" in text, "wrong part" in text) == (True, True)
    assert not re.search("✓|PASS|conforms", text)


@pytest.mark.parametrize("number", [2, 4, 6, 8])
def test_a_lab_that_a_teacher_has_reshaped_loses_no_characteristic(daq, export, file, number):
    sizes = "".join(f"  - {{name: {name}, title: Size {name}, spec: 10 h9}}\n" for name in "abc")
    plan = file(f"id: lab{number}\ntitle: Lab {number} · Ours\ncharacteristics:\n{sizes}")
    daq("lab", plan, "--readings=-", stdin="9.99\n9.98\n10.02\n")
    text = text_of(export("a.html", "--no-appendix"))
    assert f"Laboratory work No. {number} Ours" in text
    rows = re.findall(r"Size (\w) 10 h9 9.964…10 mm — (?:✗ )?(\S+) .*?(PASS|FAIL)", text)
    assert rows == [("a", "9.99", "PASS"), ("b", "9.98", "PASS"), ("c", "10.02", "FAIL")]


def test_a_part_that_was_measured_again_says_so(daq, export):
    first = lab4(daq, GOOD)
    second = lab4(daq, BAD, "--repeats", first["id"])
    assert "measured again later" in text_of(export("a.html", first["id"]))
    assert "had been measured before" in text_of(export("b.html", second["id"]))


def test_a_good_pitch_diameter_is_not_called_the_verdict_on_a_bad_bolt(daq, export):
    # 20 µm of pitch error add 35 µm to 33.99, and the upper limit of M36x3-6g is 34.003.
    daq("lab", 9, "--set=pitch_error=20um", "--readings=-", stdin="33.99\n" * 3)
    text = text_of(export("a.html"))
    assert re.search("Pitch diameter ✓ PASS Virtual pitch diameter .* ✗ FAIL", text)
    assert not re.search("Verdict ✓|three wires\\.", text)


def test_an_indexed_turn_is_of_a_journal_that_the_shaft_has(daq):
    # By GOST 24643, degree 7 allows Ø16 a runout of 20 µm, and the default Ø30 one of 25.
    turn = "\n".join(["0", "0.003", "0.012", "0.02", "0.024", "0.02", "0.012", "0.003"])
    given = ["--set=journals=10* 16 10*", "--set=schemes=", "--set=degree=7", "--set=positions=8"]
    refused = daq("lab", 6, *given, "--readings=-", stdin=turn)
    assert (refused.code, "no journal of 30 mm" in refused.err) == (2, True)
    assert daq("lab", 6, *given, "--set=diameter=16", "--readings=-", stdin=turn).code == 1


@pytest.mark.parametrize(
    ("size", "readings", "shown"),
    [
        ("spec: .250 ±.003 in", ".2530001", "✗ 0.2530001"),
        # The mean is 20.000033…, which four decimals would put on the limit.
        ("spec: 20 h9, points: 3, judge: mean", "20\n20\n20.0001", "→ ✗ 20.000033"),
    ],
)
def test_no_value_is_rounded_onto_its_limit(daq, export, file, size, readings, shown):
    plan = file(f"characteristics:\n  - {{name: d, {size}}}\n")
    told = daq("lab", plan, "--readings=-", stdin=readings)
    assert (shown in text_of(export("a.html")), shown.split()[-1] in told.out) == (True, True)


def test_a_batchs_report_counts_a_bad_point_under_a_judged_mean_and_names_the_method(daq, file):
    thread = "{name: t, kind: thread, spec: M12-6g, points: 1}"
    mean = "{name: d, spec: 20 h9, points: 2, judge: mean}"
    plan = file(f"characteristics:\n  - {mean}\n  - {thread}\n")
    sheet = file("part;d_1;d_2;t\n1;19.96;20.01;10.75\n2;19.96;19.98;10.75\n", "a.csv")
    daq("inspect", plan, "--parts", sheet, "--batch=B")
    report = daq("batch", "stats", "--batch=B").prose
    assert "0/2 ? INCONCLUSIVE" in report
    assert "d. Parts with a point outside the zone: 1." in report
    assert "inserts can err by up to 0.2 mm" in report


def test_a_batchs_report_names_the_scrap_value_and_the_doubt(daq, file, tmp_path):
    lapsed = file(
        CERTIFIED.replace("2099", "2020").replace("snap-gauge-50", "micrometer-25"), "i.yaml"
    )
    holes = "{name: h, spec: 6.6 +0.2, feature: hole, points: 3}"
    plan = file(
        f"characteristics:\n  - {holes}\n  - {{name: d, spec: 20 h9, instrument: own-snap-7}}\n"
    )
    sheet = file("part;h_1;h_2;h_3;d\n1;6.58;6.7;6.81;19.98\n2;6.7;6.7;6.7;19.98\n", "a.csv")
    daq("inspect", plan, "--parts", sheet, "--batch=B", "--instruments", lapsed)
    daq("batch", "stats", "--batch=B", "-o", tmp_path / "a.html")
    text = text_of(tmp_path / "a.html")
    # A hole that is too large is scrap; one that is too small can be reworked.
    for expected in ("h: 6.810 mm, scrap", "ran out on 2020-03-31", "1/2 ✗ FAIL"):
        assert expected in text
