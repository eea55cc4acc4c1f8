"""A study's readings reach their appraisers, parts and tolerance, whichever way they came.

Repeats differ by 1 and nothing else varies. Pooled, σ² = 3/8, so 6σ is 36.7 % of a zone 10 wide.
"""

from itertools import product

import pytest

from daq.archive.protocol import Cover
from daq.files.table_file import read_table
from daq.plans.gauge_study_plan import study_plan
from daq.standards.designations import parse_tolerances
from daq.standards.sizes import parse_size
from daq.workflows.batch_values import pooled_values
from daq.workflows.gauge_studies import study_in, study_of
from daq.workflows.measuring import Measuring
from daq.workflows.recording import Recording

ZONE = parse_size("100±5")


def rows(layout):
    return "".join(
        layout.format(who=who, part=part, trial=trial, value=10 * part + trial) + "\n"
        for who, part, trial in product("AB", (1, 2, 3), (1, 2))
    )


def check(studied):
    study = studied.study
    assert (study.appraisers, study.parts, study.trials, studied.tolerance) == (2, 3, 2, ZONE)
    assert study.by_anova.tolerance_percent == pytest.approx(60 * (3 / 8) ** 0.5)


@pytest.mark.parametrize(
    "text",
    [
        rows("{who};{part};{trial};{value}"),
        "reading;run;part;operator\n" + rows("{value};{trial};{part};{who}"),
        "part;appraiser;value\n" + rows("{part};{who};{value}"),
    ],
    ids=["in order", "by name", "no trials"],
)
def test_a_study_in_a_table(file, text):
    table = read_table(file(text, "study.csv"))
    check(study_in(table, ZONE))
    assert study_in(table, None).study.by_anova.tolerance_percent is None


@pytest.mark.parametrize(
    ("header", "layout", "reason"),
    [
        ("appraiser;trial;value", "{who};{trial};{value}", "names the parts"),
        ("appraiser;part;trial", "{who};{part};{trial}", "hold the readings"),
        ("appraiser;part;trial;value", "{who};{part};1;{value}", "more than once"),
        ("appraiser;part;value\nA;;9.9", "{who};{part};{value}", "line 2.*A value is needed"),
    ],
)
def test_an_unsound_table_is_refused(file, refused, header, layout, reason):
    with refused(reason):
        study_in(read_table(file(f"{header}\n{rows(layout)}", "study.csv")), ZONE)


def test_a_guided_study_counts_once_it_is_closed_and_is_no_part(shop, refused):
    plan = study_plan(ZONE, None, ["A", "B"], 3, 2)
    engine = Measuring(Recording(shop.archive(), plan, Cover()))
    for _who, part, trial in plan.characteristics[0].order:
        engine.type(str(10 * part + trial))
    with refused("not the closed protocol"):
        study_of(engine.recording.protocol())
    engine.close()
    check(study_of(engine.closed))
    pin = shop.inspect("pin", "9.98").closed
    assert [one.name for one in pooled_values([engine.closed, pin])] == ["d"]


def test_a_study_of_angles_is_read_in_their_unit(file):
    table = read_table(file(rows("{who};{part};{trial};{value}°"), "study.csv"))
    found = study_in(table, parse_tolerances("100°±5°")[0]).study.by_anova
    assert found.tolerance_percent == pytest.approx(60 * (3 / 8) ** 0.5)
