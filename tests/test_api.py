import inspect
import re
from decimal import Decimal
from enum import Enum

import pytest

import daq as api
from daq.bench.readings import Caution, Source
from daq.quantities.units import Unit
from daq.runs.cautions import CAUTION_NOTES
from simulator.gauge import VirtualGauge
from simulator.protocol_sim import plug_in, unplug
from tests.support import ROOT


def test_every_exported_name_is_documented_and_there_is_no_other():
    manual = (ROOT / "docs/python.md").read_text("utf-8")
    assert [name for name in api.__all__ if f"`{getattr(api, name).__name__}" not in manual] == []
    assert not hasattr(api, "Link")


def documented_objects():
    """Each exported name, and the public methods and properties that its class defines."""
    for name in api.__all__:
        yield pytest.param(exported := getattr(api, name), id=name)
        for key, member in vars(exported).items():
            is_code = inspect.isfunction(member) or isinstance(member, property)
            if is_code and not key.startswith("_"):
                yield pytest.param(member, id=f"{name}.{key}")


def names_to_describe(documented):
    """A function's parameters, or a class's fields, members and constructor's parameters."""
    if inspect.isfunction(documented):
        return set(inspect.signature(documented).parameters) - {"self"}
    if not inspect.isclass(documented):
        return set()
    if issubclass(documented, Enum):
        return set(documented.__members__)
    return {
        *inspect.get_annotations(documented),
        *names_to_describe(vars(documented).get("__init__")),
    }


@pytest.mark.parametrize("documented", list(documented_objects()))
def test_a_docstring_describes_every_parameter_and_field(documented):
    assert documented.__doc__
    described = re.findall(r"(?m)^ +\*{0,2}(\w+): \S", documented.__doc__)
    assert names_to_describe(documented) - set(described) == set()
    assert "Returns:" in documented.__doc__ or not inspect.isfunction(documented)


@pytest.mark.parametrize(
    ("values", "options", "verdict"),
    [
        ([10.1], {}, "pass"),
        (["10,05", Decimal("10.101")], {}, "fail"),
        ([10.09], {"error": "50um"}, "inconclusive"),
        ([10.09], {"error": "50um", "rule": "simple"}, "pass"),
        ([], {}, "incomplete"),
    ],
)
def test_values_are_judged_exactly(values, options, verdict):
    assert api.check("10 +0.1", *values, **options).verdict == verdict


@pytest.mark.parametrize("value", [float("nan"), None, True])
def test_what_is_no_value_is_refused(value):
    with pytest.raises(api.InputError):
        api.check("10 +0.1", value)


def test_a_fit_gives_the_limits_of_the_member_named():
    assert api.limits("30H7/k6", feature="shaft").zone.upper == Decimal("30.015")


def test_each_reading_is_what_the_gauge_shows_then():
    virtual = VirtualGauge("mitutoyo-mux")
    port = plug_in(virtual)
    with api.Gauge(driver="mitutoyo-mux", port=port, unit="mm") as gauge:
        for value in (Decimal("24.990"), Decimal("25.004")):
            virtual.show([value])
            assert gauge.read().value == value
    unplug(port)


def test_a_gauge_that_was_never_opened_is_opened_and_asked():
    virtual = VirtualGauge("mitutoyo-mux")
    virtual.show([Decimal("24.990")])
    gauge = api.Gauge(driver="mitutoyo-mux", port=(port := plug_in(virtual)), unit="mm")
    assert gauge.read(timeout_s=2).value == Decimal("24.990")
    gauge.__exit__()
    unplug(port)


def test_a_readings_caution_is_among_the_reasons_and_leaves_the_verdict():
    reading = api.Reading(Decimal("24.990"), Unit.MM, Source.TYPED, "", cautions=(Caution.MODE,))
    judgement = api.check("25h7", reading, reading)
    assert judgement.verdict is api.Verdict.PASS
    assert judgement.reasons == (*api.check("25h7", "24.990").reasons, CAUTION_NOTES[Caution.MODE])


def test_an_unknown_unit_is_refused():
    with pytest.raises(api.InputError, match="mm, um, in, mil, deg"):
        api.Gauge(driver="mitutoyo-mux", port="COM3", unit="inch")


def test_a_judgement_is_true_only_for_a_pass():
    # 25 h7 is 24.979 … 25.
    assert api.check("25h7", 24.99)
    assert not api.check("25h7", 25.1)
    assert not api.check("25h7", 24.999, error="10um")
    assert not api.check("25h7")


def test_a_judgement_asks_about_a_likely_slip():
    assert any("?" in note.en for note in api.check("25h7", 2.499).notes)


def test_an_error_limit_may_be_a_number_and_a_bare_number_is_no_callout():
    assert api.check("18f7", 17.97, error=0.004).error_limit == Decimal("0.004")
    with pytest.raises(api.InputError, match="no tolerance"):
        api.check(18, 17.9)
