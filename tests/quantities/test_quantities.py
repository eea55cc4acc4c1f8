from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from daq.errors import InputError
from daq.quantities.angles import parse_angle, show_angle
from daq.quantities.lengths import parse_length
from daq.quantities.numbers import figure, mean, signed
from daq.standards.angles import parse_angle_tolerance
from tests.support import decimals


@pytest.mark.parametrize(
    ("text", "mm"),
    [
        ("25.013", "25.013"),
        ("25,013", "25.013"),
        ("25ю013", "25.013"),
        ("25б013", "25.013"),
        ("−0,02", "-0.02"),
        ("–.5", "-0.5"),
        ("+12um", "0.012"),
        ("12 мкм", "0.012"),
        ("12µm", "0.012"),
        ("0.9843in", "25.00122"),
        ("7.7e-05", "0.000077"),
        (" 25\u00a0мм ", "25"),
    ],
)
def test_lengths_as_people_type_them(text, mm):
    assert parse_length(text) == Decimal(mm)


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("NaN", "NaN"),
        ("-inf", "infinity"),
        ("", "empty"),
        ("1,234.5", "thousands"),
        ("1 234", "thousands"),
        ("12 cm", "not a unit"),
        ("1e999", "too large"),
        ("1e-999", "more digits"),
        ("1_000", "not a length"),
        ("٣", "not a length"),
    ],
)
def test_what_is_no_length_is_refused_by_name(text, named):
    with pytest.raises(InputError, match=named):
        parse_length(text)


@pytest.mark.parametrize(
    "text",
    ["30°15'", "30° 15′", "30:15", "30Ж15", "30ж15", "30.25", "30,25°", "1815′", "30 deg 15 min"],
)
def test_angles_as_people_type_them(text):
    assert parse_angle(text) == 30 * 3600 + 15 * 60


def test_the_last_mark_may_be_left_off_after_two_digits():
    assert parse_angle("154°58") == 154 * 3600 + 58 * 60
    assert parse_angle("-0°10′05") == -605
    for unclear in ("154°5", "154°580", "154° 58", "154°58.5", "154°75"):
        with pytest.raises(InputError, match=r"^“154°"):
            parse_angle(unclear)
    with pytest.raises(InputError, match="degrees or minutes"):
        parse_angle_tolerance("30°15±1")


@pytest.mark.parametrize("text", ["30°60′", "30.5°10′", "361", "", "nan", "30:15:61"])
def test_what_is_no_angle_is_refused(text):
    with pytest.raises(InputError):
        parse_angle(text)


@given(st.integers(-360 * 3600, 360 * 3600))
def test_an_angle_reads_back_as_it_is_shown(arcsec):
    assert parse_angle(show_angle(Decimal(arcsec))) == arcsec


@given(st.decimals(-9999, 9999, places=7))
def test_no_digit_of_a_length_is_rounded_away(value):
    assert parse_length(figure(value, 3)) == value


def test_a_deviation_has_its_sign_and_zero_has_none():
    assert [signed(value) for value in decimals("0.021 -0.5 0 -0.0")] == [
        "+0.021",
        "−0.5",
        "0",
        "0",
    ]


def test_a_mean_just_beyond_a_limit_is_not_rounded_onto_it():
    assert mean(decimals("10.1 10.1 10.1000001")) > Decimal("10.1")


def test_no_ambiguous_form_of_an_angle_is_recommended():
    with pytest.raises(InputError, match=r"Write it as 30°15′ or 30:15\.$"):
        parse_angle("110x20")
