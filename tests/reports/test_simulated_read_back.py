"""The simulator's values never pass in silence when an export is read back."""

import pytest

from tests.support import GOOD, lab4

CAUTION = "SIMULATED: no real part was measured for these lines"
# Lab 4's shaft is 40 d9.
PLAN = "characteristics:\n  - {name: size, spec: 40d9}\n"


@pytest.fixture
def simulated(daq):
    protocol = daq("lab", 4, "--variant", 2, "--simulate", "--json").record
    assert protocol["verdict"] == "pass"


@pytest.mark.parametrize("language", ["en", "ru"])
@pytest.mark.parametrize("name", ["a.dfq", "a.csv", "a.xlsx"])
def test_a_pass_has_a_caution_beside_it(daq, export, simulated, name, language):
    path = export(name, "--lang", language)
    sheet = ["--sheet", 1] * name.endswith("xlsx")
    checked = daq("check", "--file", path, *sheet)
    assert (checked.code, CAUTION in checked.prose.partition("with this verdict")[2]) == (0, True)
    assert CAUTION in daq("batch", "stats", path, *sheet, "--json").record["warnings"][0]


@pytest.mark.parametrize(("language", "column"), [("en", "Value"), ("ru", "Значение")])
def test_an_export_passes_by_its_callout_as_it_always_has(daq, export, simulated, language, column):
    checked = daq(
        "check", "40d9", "--file", export("a.csv", "--lang", language), "--column", column
    )
    assert (checked.code, CAUTION in checked.prose) == (0, True)


def test_only_the_simulated_part_type_of_a_dfq_file_has_the_caution(daq, export, simulated):
    lab4(daq, GOOD)
    checked = daq("check", "--file", export("a.dfq"), "--json")
    cautioned = [CAUTION in " ".join(one["notes"]) for one in checked.records]
    assert (checked.code, sorted(cautioned)) == (0, [False, True])


@pytest.mark.parametrize(
    ("title", "real", "made_up"),
    [("Simulated", "no", "yes"), ("Симуляция", "нет", "да"), ("Источник", "файл", "симулятор")],
)
def test_a_column_tells_which_rows_are_simulated(daq, file, title, real, made_up):
    path = file(f"size;{title}\n39,9;{real}\n39,9;{made_up}\n39,89;{real}\n", "a.csv")
    checked = daq("check", "40d9", "--file", path, "--column", "size")
    assert (checked.code, f"{CAUTION}: 3." in checked.prose.partition("PASS")[2]) == (0, True)
    assert f"{CAUTION}: 3." in daq("batch", "stats", path, "--column", "size").prose


def test_parts_from_simulated_rows_are_saved_as_simulated(daq, file):
    path = file("No,size,Simulated\nA1,39.9,no\nA2,39.9,yes\n", "a.csv")
    saved = daq("inspect", file(PLAN), "--parts", path, "--batch", "B")
    assert (saved.code, "SIMULATED: these parts are not real: A2." in saved.prose) == (0, True)
    listed = daq("protocols", "list", "--json").records
    assert {one["part"]: one["simulated"] for one in listed} == {"A1": False, "A2": True}
    assert "PARTLY SIMULATED" in daq("batch", "report", "--batch", "B").prose
