import re
from datetime import datetime
from decimal import Decimal
from itertools import product

import pytest

PEOPLE, PARTS, TRIALS = ("Anna", "Boris"), (1, 2, 3), (1, 2)
PEOPLE_FIRST = list(product(PEOPLE, TRIALS))
TRIALS_FIRST = [(who, trial) for trial in TRIALS for who in PEOPLE]


def reading(who, part, trial):
    scatter = (7 * part + 3 * trial * (part + len(who))) % 5
    return Decimal(10_000 + 40 * part + 4 * len(who) + scatter) / 1000


def sheet(header, rows):
    return "\n".join([header, *(",".join(map(str, row)) for row in rows)]) + "\n"


def long(header, row=lambda *key: (*key, reading(*key))):
    return sheet(header, (row(*key) for key in product(PEOPLE, PARTS, TRIALS)))


def by_trials(header):
    keys = product(PEOPLE, PARTS)
    return sheet(header, ((*key, *(reading(*key, one) for one in TRIALS)) for key in keys))


def by_parts(header, *, as_form=False):
    rows = []
    for who in PEOPLE:
        block = [[reading(who, part, trial) for part in PARTS] for trial in TRIALS]
        rows += [("" if as_form and n else who, n + 1, *row) for n, row in enumerate(block)]
        if as_form:
            rows.append(("", "Average", *(sum(one) / 2 for one in zip(*block, strict=True))))
            rows.append(("", "Range", *(max(one) - min(one) for one in zip(*block, strict=True))))
    return sheet(header, rows)


def by_people(header, extra=lambda values: ()):
    rows = (
        (part, trial, *(values := [reading(who, part, trial) for who in PEOPLE]), *extra(values))
        for part, trial in product(PARTS, TRIALS)
    )
    return sheet(header, rows)


def by_both(header, keys=PEOPLE_FIRST):
    return sheet(header, ((part, *(reading(a, part, t) for a, t in keys)) for part in PARTS))


PLAIN = long("appraiser,part,trial,value")


@pytest.mark.parametrize(
    ("text", "options"),
    [
        (long("Operator,Part,Trial,Diameter"), ""),
        (long("Контролёр,№ детали,Попытка,Результат"), ""),
        (long("Operators,Parts,RunOrder,Bore"), ""),
        (long("Prüfer,Teil,Versuch,Wert"), "--appraiser Prüfer --part Teil --trial 3"),
        (by_trials("Operator,Part,Trial 1,Trial 2"), ""),
        (by_trials("Operator,Part,1,2"), ""),
        (by_trials("Operator,Part,first,second"), "--column first --column second"),
        (by_parts("Appraiser,Trial,Part 1,Part 2,Part 3"), ""),
        (by_parts("Appraiser,Trial,1,2,3", as_form=True), ""),
        (by_people("Part,Trial,Anna,Boris"), ""),
        (by_both("Part,A1,A2,B1,B2"), ""),
        (by_both("Part,Op 1 trial 1,Op 1 trial 2,Op 2 trial 1,Op 2 trial 2"), ""),
        (by_both("Part,Anna,,Boris,\n,1,2,1,2"), ""),
        (by_both("Part,Trial 1 A,Trial 1 B,Trial 2 A,Trial 2 B", TRIALS_FIRST), ""),
    ],
    ids=lambda text: text.partition("\n")[0],
)
def test_every_layout_gives_the_study_of_the_plain_one(daq, file, text, options):
    plain = daq("batch", "grr", file(PLAIN, "plain.csv"), "--json").record
    found = daq("batch", "grr", file(text, "a.csv"), *options.split(), "--json").record
    assert [found[key] for key in ("design", "appraisers", "parts", "trials")] == [
        "crossed",
        2,
        3,
        2,
    ]
    for key in ("ev", "av", "pv"):
        assert float(found["anova"][key]) == pytest.approx(float(plain["anova"][key]))
    assert found["verdict"] == plain["verdict"] == "acceptable"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            long("Prüfer,Part,Trial,Value"),
            "names the appraisers? Choose one of these (--appraiser)",
        ),
        (long("Operator,Teil,Trial,Value"), "names the parts? Choose one of these (--part)"),
        (by_trials("Prüfer,Part,x1,x2"), "names the appraisers?"),
        (by_trials("Operator,Part,Diameter,Length"), "which columns hold the readings?"),
        (by_people("Part,Trial,A,B,Mean", lambda values: [sum(values) / 2]), "hold the readings?"),
        (by_both("Part,Trial 1 Op 1,Trial 1 Op 2,Trial 2 Op 1,Trial 2 Op 2"), "hold the readings?"),
        (PLAIN.replace("Anna,2,2", "Anna,2,again"), "Line 5 is not numbered like the trials."),
        (PLAIN.replace("Anna,2,2", ",2,2"), "line 5: A value is needed."),
    ],
    ids=lambda text: text.partition("\n")[0],
)
def test_a_sheet_that_could_be_misread_is_refused(daq, file, text, message):
    outcome = daq("batch", "grr", file(text, "a.csv"))
    assert (outcome.code, message in outcome.err) == (2, True), outcome.err


def test_a_sheet_with_no_appraiser_gives_repeatability_alone(daq, file):
    table = file("Part,Trial 1,Trial 2\n1,10.000,10.002\n2,10.100,10.102\n", "a.csv")
    found = daq("batch", "grr", table, "--json").record
    assert (found["design"], found["anova"]["av"]) == ("one_appraiser", None)
    assert float(found["anova"]["ev"]) == pytest.approx(0.002 / 2**0.5)
    assert "Reproducibility" not in daq("batch", "grr", table).out


def test_parts_numbered_alike_are_nested_only_when_said_to_be(daq, file):
    assert daq("batch", "grr", file(PLAIN), "--nested", "--json").record["design"] == "nested"


def test_the_report_has_a_date_and_no_exponents(daq, file):
    report = daq("batch", "grr", file(PLAIN), "--lang", "ru").out
    assert f"{datetime.now().astimezone():%d.%m.%Y}" in report
    assert not re.search("[0-9]e-[0-9]", report)


TYPE1 = ("--spec", "6±0.06", "--reference", "6.004")
READINGS = "reading\n" + "5.999\n6.003\n" * 12 + "6.001\n"


def test_a_type_1_study_is_given_to_scripts_and_people(daq, file, tmp_path):
    """s is 2 µm and the bias −3 µm, so Cg = 24/12 and Cgk = (12 − 3)/6."""
    arguments = ("batch", "type1", file(READINGS, "a.csv"), *TYPE1)
    found = daq(*arguments, "--json").record
    assert [float(found[key]) for key in ("bias", "cg", "cgk")] == pytest.approx([-0.003, 2, 1.5])
    assert found["verdict"] == "acceptable"
    assert "Cg 2.00 Cgk 1.50 ✓ The gauge is capable" in daq(*arguments).prose
    daq(*arguments, "-o", tmp_path / "a.html")
    assert "image/svg" in (tmp_path / "a.html").read_text(encoding="utf-8")


def test_a_reading_struck_out_stops_a_type_1_study(daq, file):
    outcome = daq("batch", "type1", file(READINGS + "# 6.030\n", "a.csv"), *TYPE1)
    assert (outcome.code, "starts with #, but holds a value" in outcome.err) == (2, True)
