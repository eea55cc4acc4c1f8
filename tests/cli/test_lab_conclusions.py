"""What the labs say before measuring, at a doubtful reading, and in their conclusions."""

import re

import pytest

from daq.archive.protocol import Cover
from daq.archive.store import Archive
from daq.plans.plan_file import read_plan_file, shipped_labs
from daq.tui import run_side
from daq.workflows.measuring import Measuring
from daq.workflows.recording import Recording
from tests.reports.paper import text_of
from tests.support import lab_plan

# 40 Js7 is ±12 µm and 40 H8 is 0…+39 µm. The dial bore gauge errs by ±15 µm.
JS7 = ("5", "--set=size=40 Js7", "--instrument=bore-gauge-50")
H8 = ("5", "--set=size=40 H8", "--instrument=bore-gauge-50")
# 35 P7: GO is new from 34.9595, an acceptance gauge below 34.95635 and worn out below 34.955.
# NOT GO is 34.981…34.985.
PLUG = ("7", "--set=go_block=34.96", "--set=nogo_block=34.98")
CONFIRMED = "The instrument is accurate enough to confirm this."
NOT_CONFIRMED = "This instrument cannot confirm it"


def lab(daq, arguments, readings, *more):
    return daq("lab", *arguments, "--readings=-", *more, stdin="\n".join(readings.split()))


def printed(daq, tmp_path):
    daq("protocols", "export", "-o", tmp_path / "form.html")
    return text_of(tmp_path / "form.html")


@pytest.fixture
def begun(tmp_path):
    with Archive(tmp_path / "own.db") as archive:
        yield lambda number: Measuring(Recording(archive, lab_plan(number), Cover()))


def test_an_instrument_that_can_confirm_no_part_is_named_before_measuring(daq):
    assert "confirm that a part is within 40 JS7" in lab(daq, JS7, "0 0 0", "--json").err
    assert lab(daq, H8, "0.02 0.02 0.02", "--json").err == ""


@pytest.mark.parametrize(
    ("arguments", "readings", "found"),
    [
        (JS7, "0 0 0", f"the part is good. {NOT_CONFIRMED}"),
        ((*JS7, "--rule=simple"), "0 0 0", f"the part is good. {NOT_CONFIRMED}"),
        (JS7, "0 0 0.02", f"the part is scrap. {NOT_CONFIRMED}"),
        (JS7, "0 0 -0.03", f"can be reworked. {CONFIRMED}"),
        (JS7, "0.02 0 -0.03", f"the part is scrap. {NOT_CONFIRMED}"),
        (H8, "0.02 0.02 0.02", f"the part is good. {CONFIRMED}"),
        (H8, "0.02 0.02 0.03", f"the part is good. {NOT_CONFIRMED}"),
        (("3", "--set=hole="), "19.998 19.998 19.998", "nearer to a limit than its error"),
        (("3", "--set=hole="), "20.002 20.002 20.002", "nearer to a limit than its error"),
        (("3", "--set=hole="), "20.02 20.02 20.02", f"can be reworked. {CONFIRMED}"),
        (("3", "--set=hole="), "19.97 19.97 20.01", "but not every reading does"),
    ],
)
def test_the_conclusion_gives_both_findings(daq, arguments, readings, found):
    assert found in lab(daq, arguments, readings).prose


def test_the_printed_conclusion_gives_both_findings(daq, tmp_path):
    lab(daq, JS7, "0 0 0")
    assert f"the part is good. {NOT_CONFIRMED}" in printed(daq, tmp_path)


@pytest.mark.parametrize(
    ("readings", "own_fates"), [("22.64 22.62 22.61", 0), ("22.64 22.62 22.40", 2)]
)
def test_a_result_tells_its_own_fate_only_where_the_fates_differ(
    daq, tmp_path, readings, own_fates
):
    # M24x2-6g is 22.493…22.663, and these errors add 28 µm.
    bolt = ("9", "--set=thread=M24x2-6g", "--set=pitch_error=0.01", "--set=flank_error=15")
    lab(daq, bolt, readings)
    on_paper = printed(daq, tmp_path)
    assert on_paper.count("By the tolerance zone, the part is") == 1
    assert len(re.findall(r"limit\. (?:Rework|Scrap)\.", on_paper)) == own_fates


def test_an_unfinished_part_is_not_called_good(daq):
    assert "the part is good" not in lab(daq, H8, "0.02 0.02 -").prose


@pytest.mark.parametrize(
    ("go", "not_go", "found", "word", "in_json"),
    [
        ("0.001", "0.003", "this is a working gauge.", "✓ fit", "good"),
        ("-0.002", "0.003", "a working gauge, though worn", "✓ worn", "good"),
        ("-0.004", "0.003", "this is an acceptance gauge", "✓ worn", "good"),
        ("-0.008", "0.003", "the gauge is unfit", "✗ unfit", "good"),
        ("0.001", "0.008", "the gauge is unfit", "✗ unfit", "rework"),
    ],
)
def test_a_gauge_is_working_acceptance_or_unfit(daq, tmp_path, go, not_go, found, word, in_json):
    on_screen = lab(daq, PLUG, f"{go} " * 3 + f"{not_go} " * 3).prose
    for name in ("form.html", "rows.csv"):
        daq("protocols", "export", "-o", tmp_path / name)
    on_paper, rows = text_of(tmp_path / "form.html"), (tmp_path / "rows.csv").read_text("utf-8")
    assert found in on_screen
    assert found in on_paper
    assert word in on_screen
    assert not re.search("rework|scrap", on_screen + on_paper + rows, re.IGNORECASE)
    assert daq("protocols", "list", "--json").record["characteristics"][1]["zone"] == in_json


@pytest.mark.parametrize(
    ("readings", "asked"),
    [
        ("35 110 155 120", "120°"),
        ("35 110 155 120:40", "120°40′"),
        ("35 110 155 60", "60°"),
        ("35 70 155 240", "70°"),
        ("55 110 155 240", "55°"),
        ("36 110 155 200", None),
    ],
)
def test_an_angle_from_the_other_scale_is_kept_and_questioned(daq, readings, asked):
    protocol = lab(daq, ("2",), readings, "--json").record
    questions = [note for note in protocol["notes"] if "other scale" in note]
    question = f"{asked}: is this the protractor's other scale? Measure again to be sure."
    assert questions == [question] * bool(asked)
    assert protocol["verdict"] == "fail"
    assert [one["raw"] for one in protocol["readings"]] == readings.split()


def test_every_journal_is_swept_and_the_step_says_why_ovality_is_halved(daq):
    plan = lab_plan(6, journals="25* 32 40", schemes="radial_centres,ovality")
    texts = [step.text.en for step in plan.measuring_steps]
    assert [re.findall(r"Ø\d+", one) for one in texts] == [["Ø25"], ["Ø32"], ["Ø40"], ["Ø25"]]
    assert ["on the radius, so half" in one for one in texts] == [False, False, False, True]
    assert "takes one diameter" in daq("lab", 6, "--simulate", "--set=diameter=3 5").err


def test_a_failed_or_skipped_stage_has_no_tick(begun):
    def marks(measuring):
        return "".join(line[0].text[0] for line in run_side.stages(measuring.view())[0])

    measuring = begun(4)
    measuring.skip()
    measuring.type("0.05")
    measuring.move(1)
    assert marks(measuring).startswith("–✗▸")

    # Lab 6 judges nothing unless a degree is given.
    measuring = begun(6)
    measuring.skip()
    measuring.type("0.50 0.55")
    for zero in ("0.05", "0"):
        measuring.check_zero()
        measuring.type(zero)
    assert marks(measuring).startswith("?▸")


@pytest.mark.parametrize("path", shipped_labs().values(), ids=shipped_labs())
def test_the_russian_of_a_form_fits_and_has_no_english(path):
    lab = read_plan_file(path).content
    assert len(lab.title.ru) <= 72
    for one in lab.parameters:
        shown = one.choices.values() if one.choices else []
        texts = [text.ru for text in (one.label, one.hint, *shown) if text]
        assert len(one.label.ru) <= 24
        assert not re.search("[A-Za-z]{3}|um", " ".join([*texts, "" if shown else one.default]))


def test_a_gauge_that_is_worn_out_in_one_place_is_not_to_be_used(daq):
    assert (
        "By its worst reading the gauge is unfit"
        in lab(daq, PLUG, "0 -0.006 0 0.003 0.003 0.003").prose
    )


@pytest.mark.parametrize(
    ("typed", "hint"), [("8", "would be 0.08"), ("0.8", "off the scale"), ("45.08", "such as 0.08")]
)
def test_no_hint_turns_a_scrap_hole_into_a_good_one(daq, typed, hint):
    """Eight divisions of 0.01 mm are 45.08 mm, and 45 H9 ends at 45.062."""
    refused = daq("lab", 5, "--readings", "-", stdin=f"{typed}\n" * 3).err
    assert (hint in refused, "0.008" in refused) == (True, False)


@pytest.mark.parametrize(
    ("go", "verdict", "said"),
    [
        ("0.001 0.001 0.001", "pass", "PASS The mean is within the limits."),
        ("0.001 0.001 0.003", "pass", "Only the mean is judged. Point 3, at 34.963 mm"),
        ("0.001 0.001 0.005", "inconclusive", "The mean is within the limits. Point 3, at 34.965"),
    ],
)
def test_a_good_mean_does_not_speak_for_its_points(daq, go, verdict, said):
    """The GO end of 35 P7 may be 34.955 … 34.9635."""
    blocks = ("7", "--set=go_block=34.96", "--set=nogo_block=34.98")
    prose = lab(daq, blocks, f"{go} 0.003 0.003 0.003").prose
    assert said in prose
    assert ("Only the mean" in prose) == ("a value lies nearer" in prose) == ("Only" in said)
    assert verdict.upper() in prose.partition("Protocol")[0]


def test_an_incomplete_size_has_no_probability(daq, tmp_path):
    assert "Probability of conformity — " in lab(daq, H8, "0.02 - 0.02").prose
    assert "99.9 %" not in printed(daq, tmp_path)


def test_a_stray_point_is_told_once_and_the_probability_ends_the_budget(daq, tmp_path):
    """45 d11 ends at 44.92, and 170 E8 is 170.085…170.148."""
    sizes = ("3", "--set=shaft=45 d11", "--set=hole=170 E8", "--instrument=shaft=micrometer-50")
    lab(daq, sizes, "44.85 44.86 44.93 170.10 170.11 170.12")
    on_paper = printed(daq, tmp_path)
    assert ("lies outside the zone" in on_paper, "not every reading" in on_paper) == (True, False)
    assert re.search(r"repeats\s*Uncertainty, k = 2\s*Probability of conformity", on_paper)


@pytest.mark.parametrize("hole", ["100.03 100.03 100.1", "100.03 100.03 -"])
def test_rework_is_not_promised_for_a_part_whose_other_size_is_unproven(daq, tmp_path, hole):
    """The shaft, 20 h9, is too thick. 100 H9 ends at 100.087."""
    on_screen = lab(daq, ("3",), f"20.02 20.02 20.02 {hole}").prose
    assert "Whether the whole part can be saved also depends on “Hole”." in on_screen
    for said in (on_screen, printed(daq, tmp_path)):
        assert f"the defect in “Shaft” can be reworked. {CONFIRMED}" in said
        assert "the part is not good, but" not in said
