"""Lines that have lost a digit on the wire, and what a reading says of its own wire."""

from decimal import Decimal

import pytest

from daq.bench.conversion import Converter
from daq.bench.instruments import Connection
from drivers.registry import DRIVERS
from tests.drivers.wire import READINGS

MICROMETRE = Decimal("0.001")


def converted(driver, lines, resolution=None, judged=True, **keys):
    connection = Connection(driver=driver, port="COM3", **keys)
    resolutions = {connection: resolution} if resolution else {}
    converter = Converter([connection], judged=judged, resolutions=resolutions)
    decode = DRIVERS[driver]().decode
    return converter.convert(one for line in lines.split("|") for one in decode(line.encode()))


def meanings(heard):
    return " ".join(getattr(one, "name", None) or str(one.value) for one in heard)


@pytest.mark.parametrize(
    ("driver", "lines", "meant"),
    [
        # The first line, against the catalogue alone. A gauge may also be set to a coarser step.
        ("opto-rs", "+015.00|+015.030", "unconfirmed 15.030"),
        ("opto-rs", "+015.03|+015.04", "unconfirmed 15.04"),
        ("starrett", "+  15.00, MM", "unconfirmed"),
        # Before the point, with no leading zeros.
        ("opto-rs", "+10.020|+0.020|+10.020", "10.020 unconfirmed 10.020"),
        ("opto-rs", "+115.030|+15.030", "115.030 unconfirmed"),
        ("opto-rs", "+10.010|+9.980=|+9.985", "10.010 9.980 9.985"),
        # The sign.
        ("opto-rs", "- 0.020| 0.020", "-0.020 unconfirmed"),
        ("mitutoyo-dmx", "1 MW +011.378 mm|1 MW +01.378 mm", "11.378 unconfirmed"),
        (
            "mahr-millimar",
            "1 +012.340 mm <|1 +012.345 mm|1 +012.35 mm",
            "12.340 12.345 unconfirmed",
        ),
        ("mitutoyo-mux", "01A+0015.0300|01A+0015.000", "15.0300 unconfirmed"),
        ("mitutoyo-mux", "01A+00015.03", "15.03"),
        ("ascii", "15.030|15.00", "15.030 unconfirmed"),
        ("ascii", "15.031|15.03|-0.5|0.5", "15.031 15.03 -0.5 0.5"),
    ],
)
def test_a_short_line_is_not_judged(driver, lines, meant):
    assert meanings(converted(driver, lines, MICROMETRE)) == meant


def test_an_it_007r_has_no_fixed_width():
    assert (
        meanings(converted("mitutoyo-mux", "01A+00015.03", MICROMETRE, baud=2400)) == "unconfirmed"
    )


def test_a_short_line_that_is_only_printed_comes_with_a_warning():
    heard = converted("opto-rs", "+015.030|+015.00", judged=False)
    assert meanings(heard) == "15.030 short_line 15.00"


@pytest.mark.parametrize("name", [name for name, one in DRIVERS.items() if one.fixed_width])
def test_a_family_of_fixed_width_refuses_a_line_without_any_one_character(name):
    for line in (row[0].strip(b"\r\n") for row in READINGS[name]):
        for at in range(len(line)):
            assert not DRIVERS[name]().decode(line[:at] + line[at + 1 :])


@pytest.mark.parametrize(
    ("driver", "lines", "cautions"),
    [
        ("mitutoyo-idh", "GN01,+0016.2345", [""]),
        ("opto-rs-simplex", "+015.030|+016.030", ["mode digits", "mode"]),
        ("ascii", "9.980|9.970|9.971", ["mode digits", "mode digits", "mode"]),
        ("mitutoyo-uwave", "DT10002+00000011.88M", ["mode channel"]),
    ],
)
def test_a_reading_says_what_its_wire_could_not_show(driver, lines, cautions):
    assert [" ".join(one.cautions) for one in converted(driver, lines)] == cautions
