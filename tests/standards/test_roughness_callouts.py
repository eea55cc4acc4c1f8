from decimal import Decimal

import pytest

from daq.errors import InputError
from daq.quantities.units import Unit
from daq.standards.conventions import Conventions
from daq.standards.roughness_callouts import looks_like_roughness, read_roughness

METRIC, INCH = Conventions(), Conventions(unit=Unit.INCH)


@pytest.mark.parametrize(
    ("text", "conventions", "parameter", "limit_um"),
    [
        ("Ra 1.6", METRIC, "ra", "1.6"),
        ("ra=1,6 мкм", METRIC, "ra", "1.6"),
        ("Rz 6,3", METRIC, "rz", "6.3"),
        ("√Ra3.2", METRIC, "ra", "3.2"),
        ("√3.2", METRIC, "ra", "3.2"),
        ("Ra 0.8 max", METRIC, "ra", "0.8"),
        ("Ramax 0.8", METRIC, "ra", "0.8"),
        ("Rmax 10", METRIC, "rmax", "10"),
        ("Rz 16um", METRIC, "rz", "16"),
        ("Ra 63 µin", METRIC, "ra", "1.6002"),
        ('63 µ" Ra', METRIC, "ra", "1.6002"),
        ("N7", METRIC, "ra", "1.6"),
        ("N12", INCH, "ra", "50"),
        ("Ra 1.6um", INCH, "ra", "1.6"),
        ("Ra 125", INCH, "ra", "3.175"),
        ("Ra 1.6", INCH, "ra", "0.04064"),
    ],
)
def test_a_callout_gives_an_upper_limit(text, conventions, parameter, limit_um):
    callout = read_roughness(text, conventions)
    assert looks_like_roughness(text)
    assert callout.parameter == parameter
    assert callout.tolerance.zone.limits == [callout.tolerance.zone.upper]
    assert callout.tolerance.zone.upper * 1000 == Decimal(limit_um)
    again = read_roughness(callout.tolerance.spec, METRIC)
    assert again.tolerance.zone == callout.tolerance.zone


def test_a_callout_may_give_its_cut_off():
    assert read_roughness("-2,5/Rz 20", METRIC).cutoff_mm == Decimal("2.5")


def test_a_bare_callout_in_inches_says_how_it_was_read():
    assert "microinches" in read_roughness("Ra 32", INCH).tolerance.notes[0].en


@pytest.mark.parametrize(
    "text",
    [
        "Ra 63",
        "√125",
        "Rz 250",
        "Ra 500",
        "Ra 0",
        "Ra 1.6mm",
        "Ra 0.8-1.6",
        "Ra 0.8 min",
        "N13",
        "▽7",
    ],
)
def test_a_doubtful_callout_is_refused(text):
    assert looks_like_roughness(text)
    with pytest.raises(InputError):
        read_roughness(text, METRIC)


@pytest.mark.parametrize("text", ["R5 max", "25N7", "Rc1/4", "radial runout 0.05", "extra 5"])
def test_other_callouts_are_not_roughness(text):
    assert not looks_like_roughness(text)
