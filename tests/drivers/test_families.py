import json
import re
from decimal import Decimal
from itertools import pairwise, product
from pathlib import Path
from random import Random

import pytest

from daq.bench.conversion import Converter
from daq.bench.instruments import Connection
from daq.reports.instruments.signals_and_ports import heard_json
from drivers.registry import DRIVERS
from tests.drivers.wire import EVENTS, READINGS, REQUESTS, expected, heard, values
from tests.support import ROOT

every_driver = pytest.mark.parametrize("driver", DRIVERS)


@every_driver
def test_literal_lines_give_their_exact_digits(driver):
    for line, value, unit, channel in READINGS[driver]:
        [reading] = heard(driver, [line])
        assert (str(reading.value), reading.unit, reading.channel) == (value, unit, channel)


@pytest.mark.parametrize(("driver", "line", "event"), EVENTS)
def test_what_only_looks_like_a_number_is_an_event(driver, line, event):
    assert [message.event for message in heard(driver, [line])] == [event]


@pytest.mark.parametrize("driver", REQUESTS)
def test_the_request_and_the_line(driver):
    family = DRIVERS[driver]()
    assert (family.request(None), family.line.baud, family.line.framing) == REQUESTS[driver]


@pytest.mark.parametrize(
    ("driver", "line", "channels"),
    [
        ("keyence-dl", b"M0,+001.2345,+999.9999,-000.0010\r\n", [1, 3]),
        ("mahr-millimar", b"1 +012.34 mm;2 ERR6;3 -000.01 mm =\r", [1, 3]),
    ],
)
def test_a_line_may_carry_several_channels(driver, line, channels):
    assert [channel for _value, _unit, channel in values(heard(driver, [line]))] == channels


@every_driver
def test_the_contract_of_every_driver(driver):
    family = DRIVERS[driver]()
    assert family.least_interval_s(family.line) > 0
    for junk in (b" ", b".", b"+", b"NaN", b"1e999", b"\x00\xff", b"9" * 300, b"+1.2.3", b"- -1.0"):
        assert values(family.decode(junk)) == []
    commands = [
        family.request(None),
        family.zero_command(None),
        family.identity_request,
        family.unit_request,
        family.mode_request,
    ]
    assert not re.search("RST|M70|BT|ECO|ADVI", str(commands))
    assert f"`{driver}`" in (ROOT / "docs/gauges.md").read_text("utf-8")


@every_driver
def test_a_stream_cut_into_any_pieces_gives_the_same_readings(driver):
    chance = Random(driver)
    for _round in range(200):
        rows = chance.choices(READINGS[driver], k=chance.randint(1, 6))
        stream = b"".join(row[0] for row in rows)
        inner = chance.sample(range(len(stream)), chance.randint(0, len(stream)))
        cuts = sorted({0, *inner, len(stream)})
        pieces = [stream[start:end] for start, end in pairwise(cuts)]
        messages = heard(driver, pieces)
        assert (values(messages), len(messages)) == (expected(rows), len(rows)), pieces


@every_driver
def test_joining_at_any_byte_never_gives_a_value_that_was_not_sent(driver):
    chance = Random(driver)
    for first, more in product(READINGS[driver], (0, 1, 5)):
        for start in range(len(first[0])):
            rows = [first, *chance.choices(READINGS[driver], k=more)]
            stream = b"".join(row[0] for row in rows)[start:]
            found = values(heard(driver, [stream], after_silence=False))
            assert found in (expected(rows), expected(rows[1:])), stream


@every_driver
def test_a_damaged_line_never_gives_a_value(driver):
    chance = Random(driver)
    for (line, *_meaning), noise, lost in product(READINGS[driver], b"\x00\x7f\xb1\xff@~x", (0, 1)):
        for at in range(len(line.rstrip(b"\r\n"))):
            before, after = chance.choices(READINGS[driver], k=2)
            damaged = line[:at] + bytes([noise]) + line[at + lost :]
            found = values(heard(driver, [before[0], damaged, after[0]]))
            assert found == expected([before, after]), damaged


@pytest.mark.parametrize(
    "path", sorted(Path(__file__).with_name("captures").glob("*.jsonl")), ids=lambda path: path.stem
)
def test_a_capture_from_the_monitor_means_what_it_says(path):
    capture = [
        json.loads(line, parse_float=Decimal) for line in path.read_text("utf-8").splitlines()
    ]
    driver = capture[0]["driver"]
    converter = Converter([Connection(driver=driver)], judged=False)
    messages = heard(driver, [one["received"].encode("latin-1") for one in capture])
    found = [heard_json(one).get("value_mm") for one in converter.convert(messages)]
    meant = [meaning.get("value_mm") for one in capture for meaning in one["meaning"]]
    # The answers about unit and mode are among the bytes, and have no meaning of their own.
    assert [one for one in found if one is not None] == [one for one in meant if one is not None]


def test_a_cut_line_blames_the_settings_only_until_a_reading_has_come():
    cut = b"01A+0015.99\r"
    before, _reading, after = heard("mitutoyo-mux", [cut, b"01A+0015.990\r", cut])
    assert "line settings" in before.template
    assert "Check the cable" in after.template
