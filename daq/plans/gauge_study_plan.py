"""The plan of a gauge study: everyone measures every part in each trial, in a shuffled order."""

from collections.abc import Sequence
from random import Random

from daq.bench.instruments import Instrument
from daq.errors import InputError
from daq.language import Text, phrase
from daq.plans.entry import require_reach
from daq.plans.kinds.gauge_study import Study
from daq.plans.plan import GAUGE_STUDY, Plan
from daq.plans.results import Fact
from daq.plans.steps import Action, Step
from daq.standards.zones import Tolerance

_MOST_READINGS = 1000


def study_plan(
    tolerance: Tolerance,
    instrument: Instrument | None,
    appraisers: Sequence[str],
    parts: int,
    trials: int,
) -> Plan:
    if len(set(appraisers)) < max(2, len(appraisers)):
        raise InputError("Name two appraisers or more, each once.")
    if min(parts, trials) < 2 or len(appraisers) * parts * trials > _MOST_READINGS:
        raise InputError(
            "A study has two parts and two trials or more, and at most {most} readings.",
            most=_MOST_READINGS,
        )
    require_reach(instrument, tolerance)
    if not (tolerance.zone.is_closed or tolerance.is_form):
        raise InputError("This needs a size with two limits.")
    order = tuple(
        (appraiser, part, trial)
        for trial in range(1, trials + 1)
        for appraiser in appraisers
        for part in Random(f"{appraiser}/{trial}").sample(range(1, parts + 1), parts)
    )
    study = Study(
        name="study",
        title=phrase("Readings"),
        unit=tolerance.unit,
        criterion=None,
        instrument=instrument,
        connection=instrument.connection if instrument and instrument.port else None,
        facts=(Fact(phrase("Size"), tolerance.designation),),
        tolerance=tolerance,
        order=order,
    )
    steps = tuple(
        Step(
            id=f"study.{point + 1}",
            action=Action.MEASURE,
            characteristic=study.name,
            stage=phrase("{name}, trial {trial}", name=appraiser, trial=trial),
            title=phrase("{name}: part {part}", name=appraiser, part=part),
            label=Text(f"{appraiser} / {part} / {trial}"),
            text=phrase("Measure at the marked place. Earlier readings are not shown."),
            point=point,
        )
        for point, (appraiser, part, trial) in enumerate(order)
    )
    return Plan(
        id=GAUGE_STUDY,
        title=phrase("Gauge R&R study"),
        parameters={"spec": tolerance.spec},
        characteristics=(study,),
        steps=steps,
    )


def planned_study(plan: Plan) -> Study | None:
    """The study that `study_plan` put in a plan; None for any other plan."""
    first = plan.characteristics[0]
    return first if isinstance(first, Study) else None
