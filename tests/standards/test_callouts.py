"""Callouts as drawings give them. Limits are worked out by hand, in the callout's own unit."""

from contextlib import suppress
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from daq.errors import InputError
from daq.quantities.units import Unit
from daq.standards.callouts import read_callout
from daq.standards.conventions import Conventions
from daq.standards.designations import parse_tolerances, whole_designations
from daq.standards.sizes import parse_size

MM_IN = {"mm": 1, "in": Decimal("25.4"), "deg": 3600}


def zone(limits):
    *ends, unit = limits.split()
    return [None if end == "-" else Decimal(end) * MM_IN[unit] for end in ends]


def ends(tolerance):
    return [tolerance.zone.lower, tolerance.zone.upper]


@pytest.mark.parametrize(
    ("text", "limits"),
    [
        ("0.500 ±0.005 in", ".495 .505 in"),
        ('.500" ±.005"', ".495 .505 in"),
        ('.500" ±.005', ".495 .505 in"),
        ("2.125±.002in", "2.123 2.127 in"),
        ("1,5 ±0,01 дюйма", "1.49 1.51 in"),
        (".500 +.002/-.000 in", ".500 .502 in"),
        (".750 +.000 -.001 inch", ".749 .750 in"),
        ("1.25″ +.003/+.001", "1.251 1.253 in"),
        ("1/2 ±1/64", ".484375 .515625 in"),
        ("1-1/2 +1/32 -1/64 in", "1.484375 1.53125 in"),
        ('.496"/.500"', ".496 .5 in"),
        ("1.002-.998 in", ".998 1.002 in"),
        ("19.05mm +0/-.001in", "19.0246 19.05 mm"),
        (".502-.498", ".498 .502 mm"),
        (".502 -.498", ".498 .502 mm"),
        ("25.1-24.9", "24.9 25.1 mm"),
        ("24.98–25.02", "24.98 25.02 mm"),
        ("25.02/24.98", "24.98 25.02 mm"),
        ("24,98…25,02", "24.98 25.02 mm"),
        ("24.98..25.02", "24.98 25.02 mm"),
        ("от 24,98 до 25,02", "24.98 25.02 mm"),
        ("Ø24.98-Ø25.02", "24.98 25.02 mm"),
        ("5 min 6 max", "5 6 mm"),
        ("10…20um", ".01 .02 mm"),
        ("10-0.1", "9.9 10 mm"),
        ("10-20um", "9.98 10 mm"),
        ("0.5 0/-0.3", ".2 .5 mm"),
        ("10 +21/-5um", "9.995 10.021 mm"),
        ("80 +30 mm", "80 110 mm"),
        ("5 min", "5 - mm"),
        ("не менее 2,5", "2.5 - mm"),
        ("R5 max", "- 5 mm"),
        ("≤0.05", "- .05 mm"),
        ("≤50um", "- .05 mm"),
        ("не более 0,05", "- .05 mm"),
        ('R.03" MAX', "- .03 in"),
        ("0 ±0.05", "-.05 .05 mm"),
        ("0 -0.1", "-.1 0 mm"),
        ("-12.5 ±0.1", "-12.6 -12.4 mm"),
        ("+0.05 ±0.1", "-.05 .15 mm"),
        ("R5 ±0.2", "4.8 5.2 mm"),
        ("SR10 ±0.1", "9.9 10.1 mm"),
        ("SØ20 h9", "19.948 20 mm"),
        ("□12 h11", "11.89 12 mm"),
        ("30r6", "30.028 30.041 mm"),
        ("30x8", "30.064 30.097 mm"),
        ("30 M7 (-0.021)", "29.979 30 mm"),
        ("max .001", "- .001 mm"),
        ("DIA .375 ±.002 in", ".373 .377 in"),
        ("1.000 +.000/-.001 IN.", ".999 1 in"),
        (".120 min in", ".12 - in"),
        (".002in TIR", "- .002 in"),
        ("22 1/2° ±1/2°", "22 23 deg"),
        ("⌴ Ø11 +0.2", "11 11.2 mm"),
        ("TIR .002 in", "- .002 in"),
        ("1.250 ±.005 THRU in", "1.245 1.255 in"),
        ("30t6", "30.041 30.054 mm"),
        ("25 REF", "- - mm"),
        ("(Ø25)", "- - mm"),
        ("25*", "- - mm"),
        ("Ø12H7 +0.018/0", "12 12.018 mm"),
        ("12h7 0/-0.018", "11.982 12 mm"),
        ("Ø12 H7 Ⓔ", "12 12.018 mm"),
        ("Ø6.6 +0.2/0 THRU", "6.6 6.8 mm"),
        ("120 DIN ISO 2768-m", "119.7 120.3 mm"),
        # IT14 at 120 mm is 0.87 mm. The classes t are from tables 3.1 and 3.2 of the workbook.
        ("120 ±IT14/2", "119.565 120.435 mm"),
        ("120 +IT14", "120 120.87 mm"),
        ("120 ±t2/2", "119.7 120.3 mm"),
        ("120 -t3", "118.4 120 mm"),
        ("5 +t3", "5 5.4 mm"),
        ("R5 ±t2/2", "4.7 5.3 mm"),
        ("R5 ISO 2768-m", "4.9 5.1 mm"),
        ("M12-6g THRU", "10.679 10.829 mm"),
        ("1/4-20 UNC-2A", ".2127 .2164 in"),
        ("flatness 0.05", "- .05 mm"),
        ("⌖ Ø0.2 Ⓜ A B C", "- .2 mm"),
        ("29°-31°", "29 31 deg"),
        ("30°-30'", "29.5 30 deg"),
        ("29-31°", "29 31 deg"),
        ("44,5…45,5°", "44.5 45.5 deg"),
        ("30-30'", "29.5 30 deg"),
        ("0° 0/-2°", "-2 0 deg"),
        ("6 max 5 min", "5 6 mm"),
        ("22.5° ±1", "21.5 23.5 deg"),
        ("30° +30'/0", "30 30.5 deg"),
        ("0.5…5 mm", ".5 5 mm"),
        (".010-.250 in", ".01 .25 in"),
        ("0.5…2um", ".0005 .002 mm"),
    ],
)
def test_a_callout_gives_its_limits_and_reads_back_the_same(text, limits):
    [tolerance] = parse_tolerances(text)
    [again] = parse_tolerances(tolerance.spec)
    assert ends(tolerance) == ends(again) == zone(limits)
    assert (tolerance.unit is Unit.INCH) == (again.unit is Unit.INCH) == limits.endswith("in")


@pytest.mark.parametrize(
    "text",
    [
        "4X Ø6.6 +0.15 THRU",
        "4× ⌀6.6 H12",
        "4 отв. Ø6,6H12",
        "4xØ6.6H12",
        "Ø6.6 H12 (4X)",
        "Ø6.6 +0.15/0 THRU, 4 PLACES",
    ],
)
def test_places_are_counted(text):
    [tolerance] = parse_tolerances(text)
    assert (tolerance.places, ends(tolerance)) == (4, zone("6.6 6.75 mm"))


@pytest.mark.parametrize(
    ("text", "length", "angle"),
    [
        ("2x45°", "1.8 2.2 mm", "44 46 deg"),
        ("5×45°", "4.7 5.3 mm", "44 46 deg"),
        ("5×45° ISO 2768-m", "4.5 5.5 mm", "44 46 deg"),
        ("2 фаски 1,6х30° ГОСТ 30893.1-c", "1.2 2 mm", "28.5 31.5 deg"),
        (".030 ±.005 X 45° in", ".025 .035 in", "44 46 deg"),
        ("2±0.1x45°±2°", "1.9 2.1 mm", "43 47 deg"),
    ],
)
def test_a_chamfer_is_a_length_and_an_angle(text, length, angle):
    assert list(map(ends, parse_tolerances(text))) == [zone(length), zone(angle)]


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("80 +30", "add its unit"),
        ("80mm +30", "add its unit"),
        ("200 ±8", "add its unit"),
        ("120 -36 -71", "add its unit"),
        ("25 -21", "add its unit"),
        ("10-20", "add its unit"),
        ("flatness 8", "8um, or 8mm"),
        ("30°±10", "degrees or minutes"),
        ("10 +0.1/-5um", "either 0.1mm or 0.1um"),
        ("19.05 +0/-.001in", "either 19.05 in, or 19.05 mm, which is 0.75 in"),
        ("25 +.001in/-0.1mm", "both millimetres and inches"),
        ("3/4", "either the limits 3 and 4, or a fraction"),
        ("max.001", "not a size"),
        ("мин.5", "not a size"),
        ("1/10 in", "either two limits far apart, or a fraction"),
        ("1/2°", "no tolerance"),
        ("10 ±01", "'01' begins with a zero. Is its decimal point missing"),
        ("flatness 005", "point missing"),
        ("30А3", "old OST system"),
        (".120 min", "Write .120in or .120mm"),
        ("0°-2°", "either two limits, or a nominal"),
        ("6 min 5 max", "above the greatest"),
        ("25В7", "old OST system"),
        ("25С1", "old OST system"),
        ("30° +10/-5'", "degrees or minutes"),
        ("30° +1°/-30", "degrees or minutes"),
        ("30°10' ±2", "degrees or minutes"),
        ("30.15 ±10'", "either 30.15° or 30°15′"),
        ("1:50 ±5'", "taper"),
        ("45°/0°30'", "two limits far apart"),
        ("29°50'…10'", "two limits far apart"),
        (".250...255 in", "point or a unit may be missing"),
        ("1.250-255 in", "point or a unit may be missing"),
        ("24.98-250.2 mm", "point or a unit may be missing"),
        ("0.02…50um", "point or a unit may be missing"),
        ("11/2 ±1/64", "not a proper fraction"),
        ("0-0.1", "either two limits, or a nominal"),
        ("-0.1 -0.3", "either two limits, or a nominal"),
        ("10x20 ±0.1", "either two sizes or 10 places"),
        ("2x45°±1°", "either a chamfer or 2 angles"),
        ("4X Ø6 H7 2 PLACES", "number of places once"),
        ("Ø6.6 ±0.1 x 10 DEEP", "second size"),
        ("25 ±0.1 POLISH", "not a length"),
        ("12H7 +0.020/0", "disagree"),
        ("120 IT14", "where the zone lies"),
        ("0.05 ±0.1", "coordinate"),
        ("R0 ±0.1", "greater than zero"),
        ("<0.05", "≤"),
        ("G1/4", "GO and NOT GO"),
        ("Ra 1.6", "roughness"),
    ],
)
def test_what_is_unclear_is_refused_with_the_way_to_settle_it(text, named):
    with pytest.raises(InputError, match=named):
        parse_tolerances(text)


@pytest.mark.parametrize(
    ("text", "noted"),
    [
        ("80 +5", "wider than any grade"),
        ("Ø12 H7 Ⓔ", "GO gauge"),
        ("Ø6 H7 THRU", "THRU is not judged"),
        ("R2 ±0.1 TYP", "no number of places"),
        ("⌖ Ø0.2 Ⓜ A", "No bonus"),
        ("2x45°", "strictest class"),
    ],
)
def test_what_is_not_judged_is_named(text, noted):
    assert noted in " ".join(note.en for note in parse_tolerances(text)[0].notes)


def test_the_instrument_settles_a_size_that_may_have_been_converted():
    [metric] = read_callout("19.05 +0/-.001in", Conventions(longest_mm=Decimal(25)))
    [inch] = read_callout("19.05 +0/-.001in", Conventions(unit=Unit.INCH))
    assert (ends(metric), ends(inch)) == (zone("19.0246 19.05 mm"), zone("19.049 19.05 in"))
    with pytest.raises(InputError, match="either"):
        read_callout("19.05 +0/-.001in", Conventions(longest_mm=Decimal(500)))


@pytest.mark.parametrize("text", ["5 min", "25 REF", "0 ±0.1"])
def test_a_calculation_gets_only_a_size_with_two_limits(text):
    with pytest.raises(InputError, match=r"two limits|greater than zero"):
        parse_size(text)


def test_words_that_a_shell_has_split_are_joined():
    words = [".500", "±.005", "in", "5", "min", "R5", "max", "30", "H7"]
    assert whole_designations(words) == [".500 ±.005 in", "5 min", "R5 max", "30 H7"]


STYLES = [
    "{n} {up:+f}/{low:+f}",
    "{n} {low:+f} {up:+f}",
    "Ø{n} ({up:+f}; {low:+f})",
    "{least}-{most}",
    "{most}-{least}",
    "{least}/{most}",
    "{most} / {least}",
    "{least}…{most}",
    "{least} min {most} max",
    "3X R{n} {up:+f} {low:+f}",
]


@st.composite
def drawn_zones(draw):
    """A callout in some style and unit, and its limits in millimetres."""
    mark, scale = draw(
        st.sampled_from([("", 1), (" mm", 1), (" in", MM_IN["in"]), ('"', MM_IN["in"])])
    )
    nominal = Decimal(draw(st.integers(1000, 90_000))).scaleb(-3)
    thousandths = draw(st.lists(st.integers(-99, 99), min_size=2, max_size=2, unique=True))
    low, up = (Decimal(one).scaleb(-3) for one in sorted(thousandths))
    style = draw(st.sampled_from(STYLES)).replace("{most} max", "{most}{mark} max")
    style += "" if "{mark}" in style else "{mark}"
    text = style.format(
        n=nominal, up=up, low=low, least=nominal + low, most=nominal + up, mark=mark
    )
    return text, [(nominal + low) * scale, (nominal + up) * scale]


@settings(max_examples=300)
@given(drawn_zones())
def test_a_zone_printed_in_any_style_reads_back_the_same(drawn):
    text, limits = drawn
    for spelling in (text, text.replace(".", ",")):
        [tolerance] = parse_tolerances(spelling)
        assert ends(tolerance) == ends(parse_tolerances(tolerance.spec)[0]) == limits


def passes(text, value):
    with suppress(InputError):
        [tolerance] = parse_tolerances(text)
        return tolerance.zone.margin(tolerance.unit.parse(value)) >= 0
    return False


@settings(max_examples=300)
@given(drawn_zones(), st.sampled_from([-50, -1, 1, 50]), st.data())
def test_a_dropped_space_or_unit_never_passes_a_bad_part(drawn, thousandths_out, data):
    text, limits = drawn
    scale = MM_IN["in"] if "in" in text.replace("min", "") or '"' in text else 1
    bad = f"{limits[thousandths_out > 0] / scale + Decimal(thousandths_out).scaleb(-3):f}"
    slips = [text[:at] + text[at + 1 :] for at, sign in enumerate(text) if sign == " "]
    slips += [text.replace(mark, "") for mark in (" mm", " in", '"')]
    assert not passes(data.draw(st.sampled_from(slips)), bad)


@given(st.integers(3, 500), st.integers(20, 900))
def test_micrometres_that_lose_their_unit_never_pass_a_bad_part(nominal, micrometres):
    """Twice IT18 is under 20 mm up to 500 mm. A smaller figure may be a true one in millimetres."""
    for sign, side in (("+", 1), ("-", -1), ("±", 1)):
        bad = nominal + side * Decimal(micrometres + 1).scaleb(-3)
        assert not passes(f"{nominal} {sign}{micrometres}", str(bad))


@pytest.mark.parametrize("word", ["CHAMFER", "cham.", "фаска"])
@pytest.mark.parametrize("text", ["2x45° {}", "2X 45° {}", "2x45° {} 2 PLACES", ".03 X 45° {} in"])
def test_a_chamfer_may_be_called_one(text, word):
    assert parse_tolerances(text.format(word)) == parse_tolerances(text.format(""))


def test_the_word_chamfer_after_a_plain_size_is_noted():
    [size] = parse_tolerances("Ø10 H7, CHAM")
    assert [note.en for note in size.notes] == ["CHAM is not judged by this size."]


@pytest.mark.parametrize("text", [".03 X 45°", "0.1x45° ISO 2768-m"])
def test_a_chamfer_too_small_for_any_class_is_quoted_as_typed(refused, text):
    with refused(f"{text}: general tolerances do not cover"):
        parse_tolerances(text)


@pytest.mark.parametrize(
    "text", [".750 ±.010 (REF)", ".750 ±.010 REF", "(10±0.1)", "REF 30H7", "45° ±1° справ."]
)
def test_a_reference_size_with_a_tolerance_is_refused_as_such(refused, text):
    with refused("a reference size has no tolerance"):
        parse_tolerances(text)
