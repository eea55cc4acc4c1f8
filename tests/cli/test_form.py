import math
from decimal import Decimal

import pytest

ANGLES = range(0, 360, 15)


def wave(angle, order):
    return math.cos(math.radians(order * angle))


def table(header, rows):
    return "\n".join([header, *(",".join(f"{value:.9f}" for value in row) for row in rows)]) + "\n"


def circle(radius):
    return [(radius(a) * wave(a, 1) + 5, radius(a) * wave(a - 90, 1) - 7) for a in ANGLES]


LOBED = table("x,y", circle(lambda angle: 15 + 0.004 * wave(angle, 3)))
TRACE = table(
    "angle,reading", [(a, 0.5 + 0.018 * wave(a, 1) + 0.0015 * wave(a, 3)) for a in ANGLES]
)
BOWED = "x,y\n0,0\n100,0.03\n200,0\n"


def near(value):
    return pytest.approx(Decimal(str(value)), abs=Decimal("1e-7"))


def test_the_four_circles(form):
    record = form("roundness", LOBED, "--json").record
    for name, radius in {"ls": 15, "mz": 15, "mc": 15.004, "mi": 14.996}.items():
        assert record[name] == {
            "x": near(5),
            "y": near(-7),
            "radius": near(radius),
            "deviation": near(0.008),
        }
    assert (record["verdict"], record["degree"]) == (None, 7)


def test_a_trace_gets_a_plain_finding_and_a_plot(form):
    outcome = form("roundness", TRACE, "--polar")
    assert "runout 39 µm, mostly eccentricity of 18 µm; 3 lobes of 3 µm" in outcome.prose
    assert sum("\u2800" < character <= "\u28ff" for character in outcome.out) > 30


@pytest.mark.parametrize(
    ("options", "code"),
    [
        ("--tolerance 0.009", 0),
        ("--tolerance 7um", 1),
        ("--degree 7 --shaft", 0),
        ("--degree 6 --shaft", 1),
        ("--tolerance 9um --error 2um", 3),
        ("--tolerance 9um --degree 7", 2),
        ("--tolerance ISO2768-K", 2),
        ("--degree 17", 2),
        ("--judge runout", 2),
    ],
)
def test_a_verdict_on_roundness(form, options, code):
    assert form("roundness", LOBED, *options.split()).code == code


@pytest.mark.parametrize(
    ("options", "reference"),
    [
        ("--degree 9 --shaft", "mc"),
        ("--degree 9 --hole", "mi"),
        ("--tolerance 1", "mz"),
        ("--tolerance 1 --reference ls", "ls"),
    ],
)
def test_a_degree_is_judged_from_the_adjoining_circle_and_a_figure_by_the_minimum_zone(
    form, options, reference
):
    bumped = table("x,y", circle(lambda angle: 15 + 0.01 * (angle == 0) - 0.006 * (angle == 75)))
    record = form("roundness", bumped, "--json", *options.split()).record
    judged = record["characteristic"]
    assert (judged["reference"], judged["values"]) == (
        reference,
        [near(record[reference]["deviation"])],
    )


def test_a_span_on_the_limit_is_exact(form):
    trace = "0 0.55\n90 0.52\n180 0.50\n270 0.53\n"
    outcome = form(
        "roundness", trace, "--polar", "--judge=runout", "--diameter=40", "--degree=8", "--json"
    )
    assert (outcome.code, outcome.record["characteristic"]["values"]) == (0, [Decimal("0.05")])


@pytest.mark.parametrize(
    ("text", "more"),
    [
        ("5,0\n-3,4\n-3,-4\n", []),
        ("5,0\n4,3\n3,4\n0,5\n", []),
        (table("", [(angle, 0.5) for angle in ANGLES]), ["--polar"]),
        (table("", [(angle, angle * 1e-6) for angle in ANGLES[:18]]), ["--polar"]),
    ],
)
def test_points_that_prove_nothing_never_pass(form, text, more):
    assert form("roundness", text, "--tolerance=1", *more).code == 3


@pytest.mark.parametrize(
    "respelt",
    [
        lambda text: text.replace(",", ";").replace(".", ","),
        lambda text: text.replace(",", "\t").replace("\n", "\r\n"),
        lambda text: text.replace(",", "  ").replace(".", ",").replace("-", "−"),
        lambda text: "Shaft 7, section A\n\nsep=,\n" + text.upper().replace("\n", ",,\n"),
        lambda text: "# From the gauge\n" + text.replace("\n", ",remark\n", 5),
        lambda text: text.replace("\n", ",remark\n"),
        lambda text: "Date,2027-03-01\n" + text.partition("\n")[2],
        lambda text: text.replace(",", "\t\t").replace("\n", "\t\t3.5\n").replace("\t\t3.5", "", 1),
        lambda text: "24\n" + text.partition("\n")[2].replace("\n", ",3.5\n"),
        lambda text: "".join(
            f"{n or 'no'},{','.join(row.split(',')[::-1])}\n" for n, row in enumerate(text.split())
        ),
        lambda text: "".join(
            '"' + row.replace(",", '","').replace(".", ",") + '"\n' for row in text.split()
        ),
    ],
)
def test_a_file_as_people_save_it(form, respelt):
    assert (
        form("roundness", respelt(LOBED), "--json").record
        == form("roundness", LOBED, "--json").record
    )


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("x,y\nNaN,1\n1,0\n0,1\n-1,0\n", "line 2: 'NaN' is NaN"),
        ("x,y\n1,0\n0,\n-1,0\n0,-1\n", "line 3: The row's number of values is 1"),
        ("x,y\n1,0\n#VALUE!,1\n-1,0\n0,-1\n", "line 3: '#VALUE!' is not a number"),
        ("x;y\n#Н/Д;1\n1;0\n-1;0\n0;-1\n", "line 2: '#Н/Д' is not a number"),
        ("x (in),y (in)\n1,\n0,1\n-1,0\n0,-1\n1,0\n", "line 2: The row's number of values is 1"),
        ("x (in),y (in)\nn/a,n/a\n0,1\n-1,0\n0,-1\n1,0\n", "line 2: 'n/a' is not a number"),
        ("x,y\n1,0\n0,one\n", "line 3: 'one' is not a number"),
        ("1,2,3\n4,5,7\n9,1,1\n", "has 3 columns"),
        (TRACE, "--polar"),
        ("", "no rows"),
    ],
)
def test_a_bad_file_is_refused_with_the_cause(form, text, named):
    outcome = form("roundness", text)
    assert (outcome.code, outcome.out, named in outcome.err) == (2, "", True)


def test_columns_in_different_units(form):
    record = form("straightness", "x (mm);y (мкм)\n0;0\n100;30\n200;0\n", "--json").record
    assert (record["unit"], record["mz"]["deviation"]) == ("um", near(30))
    assert record["characteristic"]["values"] == [Decimal("0.03")]


def test_a_general_tolerance_follows_the_length(form):
    judged = form("straightness", BOWED, "--tolerance=ISO 2768-mH", "--json").record[
        "characteristic"
    ]
    assert (judged["upper"], judged["verdict"]) == (Decimal("0.2"), "pass")


@pytest.mark.parametrize(("actual", "code"), [("19.995", 1), ("19.98", 0), ("19.9", 2)])
def test_a_dependent_tolerance_grows_with_the_departure_from_the_go_limit(form, actual, code):
    assert (
        form("straightness", BOWED, "--tolerance=0.01", "--dependent=20h9", "--actual", actual).code
        == code
    )


def test_flatness(form):
    record = form("flatness", "0 0 0\n100 0 0\n0 100 0\n100 100 0.02\n", "--json").record
    assert record["mz"]["deviation"] == near(0.01)


def test_a_cylinder_tells_its_shape(form):
    rows = [
        (z, angle, 0.004 * (z == 50) + 0.01 * wave(angle, 1))
        for z in (0, 50, 100)
        for angle in ANGLES
    ]
    record = form("cylinder", table("z,angle,reading", rows), "--polar", "--json").record
    assert [record["mz"]["deviation"], record["total_runout"], record["coaxiality"]] == [
        near(0.004),
        near(0.024),
        near(0.02),
    ]
    assert (record["characteristic"]["shape"], record["characteristic"]["shape_deviation"]) == (
        "barrel",
        near(0.004),
    )


def test_roughness(form):
    profile = table("x,y", [(n / 1000, 2 * wave(n * 4.5, 1)) for n in range(1600)])
    outcome = form("roughness", profile, "--tolerance=1.25", "--json")
    assert (outcome.code, float(outcome.record["ra"])) == (1, pytest.approx(4 / math.pi, rel=2e-3))
    assert "Ra, µm 1.273 " in form("roughness", profile).prose


def test_the_v_block(daq):
    records = daq("form", "vee", "--angle=60", "--lobes=3", "--span=12um", "--json").records
    assert records == [{"lobes": 3, "factor": 3, "roundness_mm": Decimal("0.004")}]


def test_a_report_on_paper_has_the_filter_and_the_verdict(daq, file, tmp_path):
    """A third harmonic of 5 µm is 10 µm from peak to valley, and 50 UPR leaves it all but whole."""
    rows = (f"{angle},{5 * math.cos(math.radians(3 * angle)):.4f}" for angle in range(360))
    options = ("--polar", "--unit=um", "--upr=50", "--tolerance=8", "-o", tmp_path / "a.html")
    assert daq("form", "roundness", file("\n".join(rows), "a.csv"), *options).code == 1
    page = (tmp_path / "a.html").read_text("utf-8")
    assert all(words in page for words in ("50 UPR", "FAIL", "image/svg"))
