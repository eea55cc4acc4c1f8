"""One part's values through each front end. A value of None is a point that is not measured."""

from decimal import Decimal

import daq
from daq.archive.protocol import Cover
from daq.archive.store import Archive
from daq.bench.signals import Press
from daq.plans.steps import Action
from daq.reports.protocols.as_json import protocol_json
from daq.workflows.measuring import Measuring
from daq.workflows.recording import Recording
from tests.sequences.kinds import NOT_OK, OK, Size
from tests.sequences.lab import (
    as_written,
    has_one_coordinate,
    in_mm,
    in_um,
    sent_by,
    spec_of,
    table_of,
)
from tests.sequences.model import worst


def all_agree(lab, plan, values):
    """Every front end gives the values and the verdicts that the model does."""
    measured = {step: one for step, one in zip(plan.points, values, strict=True) if one is not None}
    verdicts = plan.verdicts(measured)
    expected = [*measured.values()], verdicts, worst(verdicts)
    for front_end in (_typed, _pressed, _readings_file, _parts_table):
        record = front_end(lab, plan, values)
        if front_end in (_readings_file, _parts_table) and has_one_coordinate(plan, values):
            assert record is None
            continue
        found = (
            [_in_model(one["value"]) for one in record["readings"]],
            [one["verdict"] for one in record["characteristics"]],
            record["verdict"],
        )
        assert found == expected, front_end.__name__
    for size, verdict in zip(plan.sizes, verdicts, strict=True):
        own = [value for step, value in measured.items() if step.size == size]
        # `daq.check` knows only plain sizes, and neither a mean nor a missing point.
        if type(size) is Size and len(own) == size.points and not size.by_mean:
            _check_agrees(size, own, verdict)


def _in_model(value):
    return (
        {"ok": OK, "nok": NOT_OK}[value] if isinstance(value, str) else in_um(Decimal(str(value)))
    )


def _check_agrees(size, values, verdict):
    for given in (map(in_mm, values), [sent_by(size.instrument, value) for value in values]):
        judgement = daq.check(spec_of(size), *given, instrument=size.instrument)
        assert [in_um(one.value) for one in judgement.judged] == values
        assert judgement.verdict == verdict


def _typed(lab, plan, values):
    return _at_screen(lab, plan, values, _type)


def _type(window, step, value):
    window.type(as_written(step, value))


def _pressed(lab, plan, values):
    def press(window, step, value):
        if gauge := step.size.instrument:
            window.hear(lab.connection(gauge), Press(sent_by(gauge, value)))
        else:
            _type(window, step, value)

    return _at_screen(lab, plan, values, press)


def _readings_file(lab, plan, values):
    pairs = zip(plan.points, values, strict=True)
    lines = ["-" if value is None else as_written(step, value) for step, value in pairs]
    return _inspect(lab, plan, "--readings", "\n".join(lines))


def _parts_table(lab, plan, values):
    return _inspect(lab, plan, "--parts", table_of(plan, [(None, values)]))


def _at_screen(lab, plan, values, send):
    with Archive(lab.folder / "in memory", create=False) as archive:
        window = Measuring(Recording(archive, lab.plans[plan], Cover()), lab.catalogue)
        for step, value in zip(plan.points, values, strict=True):
            if window.view().step.action is Action.ZERO:
                send(window, step, 0)
            if value is None:
                window.skip()
            else:
                send(window, step, value)
            if window.view().question:
                window.take()
        window.take()
        return protocol_json(window.closed)


def _inspect(lab, plan, option, text):
    """Gives the protocol, or None for a refusal."""
    outcome = lab.daq("inspect", lab.paths[plan], option, "-", "--json", stdin=text)
    return outcome.record if outcome.out else None
