"""Nothing that a sheet says of one part and not of the others vanishes. The size is 25 h9."""

import random

import pytest

from daq.files.table_file import parse_table
from daq.workflows.tables.parts_file import read_parts
from tests.support import lab_plan

PASS, FAIL, REFUSED, UNDECIDED = 0, 1, 2, 3
PLAN = "characteristics: [{name: OD, spec: 25 h9}]"
SIZES = ("24.981", "24.975", "24.969", "24.984")
NOT_JUDGED = "Some parts that pass have remarks, which are not judged."


@pytest.fixture(scope="module")
def plan(tmp_path_factory):
    path = tmp_path_factory.mktemp("plans") / "plan.yaml"
    path.write_text(PLAN, "utf-8")
    return lab_plan(path)


def sheet(title, cells, above="", under=""):
    rows = [f"{at + 1};{SIZES[at % 4]};{cell}" for at, cell in enumerate(cells)]
    return "\n".join(filter(None, [above, f"S/N;OD;{title}", *rows, under])) + "\n"


def read(plan, text):
    return read_parts(parse_table(text.replace(" / ", "\n").encode(), "f"), plan)


def invented(rng):
    consonants, vowels = rng.choice([("kvzqj", "aou"), ("жщфхц", "ыэю")])
    return "".join(rng.choice(consonants) + rng.choice(vowels) for _ in range(rng.randint(2, 4)))


def singling_out(seed):
    """A sheet, the index of one part, and what is said of that part alone."""
    rng = random.Random(seed)
    count, word, number = rng.randint(3, 30), invented(rng), rng.randint(100, 999)
    index = rng.randrange(count)
    if seed % 5 == 0:
        line = f"{word} {index + 1} {invented(rng)}"
        where = rng.choice([{"above": line}, {"above": f"# {line}"}, {"under": f"# {line}"}])
        return sheet("Cavity", ["1"] * count, **where), index, line
    said = rng.choice([word, word[:2].upper(), f"Z-{number}", str(number), f"0.{number}", "*", "§"])
    usual = rng.choice(["", "", invented(rng) + "n", "7", "Q-1", "ok", "12.03.2026"])
    title = rng.choice([invented(rng), "Operator", "Machine", "Примечание", "Box no", ""])
    cells = [said if at == index else usual for at in range(count)]
    return sheet(title, cells), index, said


def test_what_singles_a_part_out_is_kept_with_that_part(plan):
    for seed in range(200):
        text, index, said = singling_out(seed)
        parts = read(plan, text).parts
        assert any(one.endswith(said) for one in parts[index].remarks), text
        assert any(one.endswith(said) for one in parts[index].unjudged), text


@pytest.mark.parametrize("seed", range(6))
def test_a_check_quotes_it_in_the_row_of_that_part(daq, seed):
    text, index, said = singling_out(seed)
    line = next(at for at, row in enumerate(text.split("\n"), 1) if row.startswith(f"{index + 1};"))
    shown = daq("check", "25h9", "--file=-", "--column=OD", stdin=text)
    rows = [row for row in shown.out.split("\n") if row.strip().startswith(f"{line} ")]
    assert any("PASS" in row and said in row for row in rows)
    assert shown.code == UNDECIDED or NOT_JUDGED in " ".join(shown.out.split())


@pytest.mark.parametrize("options", [[], ["--dry-run"]])
def test_an_inspection_quotes_it_beside_the_verdict(daq, file, options):
    text = sheet("Куда", ["", "", "К-7", ""])
    shown = daq("inspect", file(PLAN), "--parts=-", *options, stdin=text)
    assert any("PASS" in row and "Куда: К-7" in row for row in shown.out.split("\n"))
    assert shown.code == PASS
    assert "The remarks on the parts (No. 3) were not judged." in shown.prose


def test_a_file_with_limits_quotes_it_under_the_characteristic(daq):
    text = "feature;nominal;+tol;-tol;actual;probe\nd;10;0.1;-0.1;10.02;\nl;20;0.1;-0.1;20;7\n"
    shown = daq("check", "--file=-", stdin=text)
    assert (shown.code, "l: Not judged: 'probe: 7' (3)." in shown.out) == (PASS, True)


def test_a_sheet_that_singles_nobody_out_has_no_remarks(plan):
    for title, cells in [("Cavity", "1212"), ("Operator", "AABB"), ("Visual", ["ok"] * 4)]:
        assert not any(part.unjudged for part in read(plan, sheet(title, cells)).parts)


@pytest.mark.parametrize(
    ("title", "usual", "bad", "good"),
    [
        ("ОТК", "ОТК-5", "БР", "ОТК-7"),
        ("Клеймо", "К12", "", "К3"),
        ("Bin", "green", "blue", "Green"),
        ("Bin", "", "red", "green"),
        ("Thread", "✓", "", "ok"),
        ("Chamfer", "ok", "none", "good"),
        ("Thread GO", "Y", "", "yes"),
        ("Резьба", "да", "нет", "Да"),
        ("ОТК", "Г", "Б", "годен"),
        ("Result", "P", "H", "P"),
        ("Примечание", "годен", "к технологу", "новый резец"),
        ("Comment", "ok", "see foreman", ""),
        ("Акт №", "", "117", "-"),
        ("NCR", "", "24-117", "0"),
        ("Note", "", "OD +0.02", "OD -0.02"),
        ("Note", "", "+20 um", "tool offset +0.02"),
        ("Note", "", "0.02 over", "new insert"),
        ("40-45 HRC", "42", "31", "45"),
        ("Ra ≤1,6", "1,2", "2,4", "1,6"),
        ("Length 60±0.2", "60.1", "60.21", "59.8"),
        ("Torque min 12", "13", "9", "12"),
    ],
)
def test_a_column_sorts_parts_into_good_and_other(plan, title, usual, bad, good):
    assert read(plan, sheet(title, [usual, usual, bad, usual])).table.doubts
    assert not read(plan, sheet(title, [usual, usual, good, usual])).table.doubts


@pytest.mark.parametrize(
    "text",
    [
        "S/N;OD;HRC / USL;25;45 / LSL;24.948;40 / 1;24.98;42 / 2;24.97;{} / 3;24.96;43",
        "S/N;OD;HRC / Nominal;25;42 / +Tol;0;3 / -Tol;-0.052;-2 / 1;24.98;42 / 2;24.97;{}",
        "Char;Spec;1;2;3 / OD;25h9;24.98;24.97;24.96 / HRC;40-45;42;{};43",
    ],
)
def test_rows_of_limits_apply_to_unread_columns_too(plan, text):
    doubted = [bool(read(plan, text.format(value)).table.doubts) for value in (39, 40, 45, 46)]
    assert doubted == [True, False, False, True]


def test_a_named_size_passes_with_a_warning_of_another_that_is_out(daq):
    text = sheet("Length 60±0.2", ["60.1", "60.3", "59.9"])
    done = daq("check", "25h9", "--file=-", "--column=OD", stdin=text)
    assert done.code == PASS
    assert "Line 3 may be bad: its 60.3" in done.err


@pytest.mark.parametrize(
    ("line", "agrees"),
    [
        ("Итого: годных 4, брак 0", True),
        ("Заключение: партия годна", True),
        ("Total 4, rejected 0", True),
        ("Предъявлено;4 / Принято;4 / Брак;- / Контролёр;Студент А", True),
        ("4 of 4 passed, no rejects", True),
        ("Итого: годных 3, брак 1", False),
        ("Предъявлено;4 / Принято;3", False),
        ("Total 5, rejected 0", False),
        ("Заключение: партия не годна", False),
        ("Lot accepted except 3", False),
        ("Average;24.977;part 2 cracked", False),
    ],
)
def test_a_footer_must_agree_with_the_table(plan, line, agrees):
    found = read(plan, sheet("Note", [""] * 4, under=line))
    assert (len(found.parts), not found.table.doubts) == (4, agrees)


@pytest.mark.parametrize(
    ("text", "code"),
    [("Lot;OD;Look\nL1;26;ok\n;24;ok\n;23;ok", PASS), ("Look;OD\nok;24\nok;26\nNG;31", FAIL)],
)
def test_a_part_with_a_whole_size_and_a_verdict_is_no_footer(daq, text, code):
    shown = daq("check", "25±4.5mm", "--file=-", "--column=OD", "--json", stdin=text)
    assert (shown.code, len(shown.records[0]["values"])) == (code, 3)


def test_a_count_of_rejects_is_no_news_if_as_many_fail(daq, file):
    text = "Inspected 2;accepted 1\nS/N;OD;Note\n1;24.98;\n2;{};\n"
    plan = file(PLAN)
    codes = [
        daq("inspect", plan, "--parts=-", stdin=text.format(size)).code for size in (24.97, 25.01)
    ]
    assert codes == [REFUSED, FAIL]


def test_points_may_be_labelled_with_letters_but_not_laid_out_as_a_grid(daq, file):
    points = "Pt,X,Y,Z\n1,0,0,0\n2,100,0,0\n3,100,100,0\n4,0,100,0\n4a,50,50,0.003\n"
    assert daq("form", "flatness", file(points, "points.csv")).code == PASS
    refused = daq("form", "flatness", file(",0,50,100\n0,0,1,0\n50,1,2,1\n", "grid.csv"))
    assert "grid of heights" in " ".join(refused.err.split())


def test_a_printed_report_is_refused_with_advice(daq):
    block = "DIM LOC1= LOCATION OF CIRCLE CIR1\nAX NOMINAL +TOL -TOL MEAS\nD 8 0.05 0.05 8.01\n"
    refused = daq("check", "--file=-", stdin=block * 2)
    assert (refused.code, "DFQ" in refused.err) == (REFUSED, True)
