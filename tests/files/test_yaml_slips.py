"""Nothing that was written in a plan, a catalogue or the settings is silently lost."""

import re
from datetime import date

import pytest

from daq.bench.catalogue import load_catalogue
from daq.errors import InputError
from daq.files.yaml_file import YamlFile
from daq.settings import load_settings

GAUGE = "instruments:\n  - id: b1\n    like: digital-micrometer-25\n    "


@pytest.mark.parametrize(
    ("line", "cure"),
    [
        ("{name: d, spec: 40,5, general: m}", r"write 40\.5"),
        ("{name: d, spec: 40 ±0,1}", r"write 40 ±0\.1"),
        ("{name: d, spec: 10 +0,1/-0,2}", "comma separates values"),
        ("{name: d, title: Shaft, long end, spec: 10h9}", "a comma ends it"),
        ("{name: d, spec: 10h9, title: Shaft, part}", "a comma ends it"),
        ("{name: d, spec: 10h9, points: [0,5, 25]}", r"write 0\.5"),
        ("{name: d, spec: 40±0.2, points:3}", "space after the colon: points: 3"),
        ("{name: d, spec: 10h9, points: }", "no value"),
        ("{name: d, spec: 10h9, pionts: }", "no value"),
        ("{name: d, spec: 10h9, pionts: null}", "no such key"),
        ("{name: d, spec: #10-32 UNF-2B}", "in quotes"),
        ("spec: #10-32 UNF-2B", "as a comment"),
        ("spec: 4X #10-32 UNF-2B", "as a comment"),
        ("title: Bore #2", "as a comment"),
        ("title: !important bore", "begins with !"),
        ("spec: >5", "begins with >"),
        ("spec: >0.5", "in quotes"),
        ("title: Bore: the left one", "colon in quotes"),
        ("title: Bore\n      points:3", "space after the colon"),
    ],
)
def test_a_slip_in_a_plan_is_refused_with_its_line_and_cure(daq, file, line, cure):
    plan = file(f"characteristics:\n  - {line}\n")
    outcome = daq("inspect", plan, "--parts", file("d\n40\n", "parts.csv"))
    assert outcome.code == 2
    assert re.search(f"line 2.*{cure}", " ".join(outcome.err.split()))


@pytest.mark.parametrize(
    ("line", "cure"),
    [
        ("calibration_due:2020-03-31", "space after the colon"),
        ("calibration_due:2020-03-31\n    name: Mine", "space after the colon"),
        ("calibration_due:", "no value"),
        ("calibration_due: #2020-03-31", "as a comment"),
        ("calibration_deu: ~", "no such key"),
        ("calibration_due: 03/04/2027", "2027-04-03 or 2027-03-04"),
        ("calibration_due: 31.03.27", "year in full"),
        ("connection:\n      driver:ascii", "space after the colon"),
        ("connection: {driver: ascii, port:COM3}", "port: COM3"),
        ('connection: {driver: ascii, port: "\\\\.\\COM10"}', "single quotes"),
    ],
)
def test_a_slip_in_a_catalogue_is_refused_with_its_line_and_cure(file, line, cure):
    with pytest.raises(InputError, match=f"line 4.*{cure}"):
        load_catalogue(file(f"{GAUGE}{line}\n"))


@pytest.mark.parametrize("written", ["2027-03-31", "31.03.2027", "3/31/2027", "31 марта 2027"])
def test_a_calibration_date_is_read_as_any_other(file, written):
    catalogue = load_catalogue(file(f"{GAUGE}calibration_due: {written}\n"))
    assert catalogue.instrument("b1").calibration_due == date(2027, 3, 31)


def test_null_still_leaves_a_known_key_out(file):
    text = "calibration_due: null\n    resolution: ~\n    reversed: null\nblock_sets:\n"
    catalogue = load_catalogue(file(GAUGE + text))
    own, model = map(catalogue.instrument, ("b1", "digital-micrometer-25"))
    assert (own.calibration_due, own.resolution) == (None, model.resolution)


def test_plain_comments_and_lists_are_no_slips(file):
    text = "a: 0.001 #1um\nname: b # 2 of them\nc: [0,25]\nd: 40,5\ntitle: 'No #3'\nport: sim://x\n"
    values = YamlFile(file(text)).data.values()
    assert list(values) == ["0.001", "b", ["0", "25"], "40,5", "No #3", "sim://x"]


@pytest.fixture
def settings_from(file, monkeypatch):
    def load(text, encoding="utf-8"):
        monkeypatch.setenv("DAQ_CONFIG", str(file(text, "config.toml", encoding)))
        return load_settings({})

    return load


@pytest.mark.parametrize(
    ("line", "cure"),
    [
        (r'db = "C:\Users\Ivan\p.db"', "single quotes"),
        (r'db = "C:\temp\new.db"', "single quotes"),
        (r'labs = "\\server\forms"', "single quotes"),
        (r"db = C:\data\p.db", "single quotes"),
        ("lang = ru", 'lang = "ru"'),
        ("lang: “ru”", 'lang = "ru"'),
        ("exact_js = True", 'exact_js = "true"'),
        ("permissible_error = 0,005", '"0,005"'),
        ("rule =", "no value"),
        ("rule = ''", "no value"),
        ("rule =\u00a0'simple'", "no-break space"),
        ("rule = 'strict'", "auto, simple, guarded"),
        ("labs = ['a', 'b']", "single value"),
        ("[settings]", "no setting 'settings'"),
        ("labs = 'C:\\Работы'", "Save it as UTF-8"),
    ],
)
def test_a_slip_in_the_settings_is_refused_with_its_line_and_cure(settings_from, line, cure):
    with pytest.raises(InputError, match=f"line 2: .*{cure}"):
        settings_from(f"# Стенд 1\r\n{line}\r\n", "cp1251" if "Работы" in line else "utf-8")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1251"])
def test_settings_are_read_as_notepad_saves_them(settings_from, encoding):
    settings = settings_from("# Стенд 1\r\nrule = 'simple'\r\nlabs = 'a\\new'\r\n", encoding)
    assert (settings.value("rule"), settings.value("labs")[-5:]) == ("simple", "a\\new")
