"""Makes a plan that is ready to run from its file, its parameters and the catalogue."""

import dataclasses
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from msgspec.structs import replace

from daq.errors import InputError
from daq.files.schema import Mistake
from daq.language import phrase
from daq.plans.characteristic import Characteristic
from daq.plans.control_questions import control_questions
from daq.plans.entry import Context, Draft, Entry, at_key
from daq.plans.instrument_choice import Choice, advice, first_offer, instruments_named, offers_among
from daq.plans.jigs import in_jig_order, require_fit_for_jig
from daq.plans.kinds import is_left_out, parse_entry
from daq.plans.plan import Plan
from daq.plans.plan_file import PlanFile
from daq.plans.step_maker import make_steps
from daq.plans.steps import Step
from daq.plans.study_mode import control_steps, with_questions
from daq.quantities.units import Unit


@dataclass(frozen=True, slots=True)
class Request:
    file: PlanFile
    parameters: Mapping[str, str] = field(default_factory=dict)
    # Each is an id, for wherever it can serve, or NAME=ID for one characteristic.
    instruments: Sequence[str] = ()
    simulated: bool = False
    study: bool = False
    # In study mode it picks the control questions.
    seed: int = 0


@dataclass(frozen=True, slots=True)
class Prepared:
    plan: Plan
    choices: list[Choice]


def prepare(request: Request, context: Context) -> Prepared:
    file = request.file
    context = dataclasses.replace(context, unit=Unit(file.content.unit))
    values = file.values(request.parameters)
    picks = _Picks(context, request.instruments)
    characteristics: dict[str, Characteristic] = {}
    steps: list[Step] = []
    choices: list[Choice] = []
    for index in range(len(file.content.characteristics)):
        try:
            data = file.entry_data(index, values)
            if is_left_out(data):
                continue
            entry = parse_entry(data)
            choice = _choose(entry, context, picks, request)
            choices += [choice] if choice else []
            for draft in choice.chosen.drafts if choice else without_instrument(entry, context):
                name, instrument = draft.characteristic.name, draft.characteristic.instrument
                if name in characteristics:
                    raise Mistake(("name",), phrase("'{name}' is used twice.", name=name))
                connection = instrument.connection if instrument and instrument.port else None
                draft.characteristic.check_after(characteristics)
                better = advice(context.catalogue, draft.characteristic) if draft.points else None
                notes = (
                    *draft.characteristic.notes,
                    *draft.characteristic.notes_after(characteristics),
                )
                characteristics[name] = replace(
                    draft.characteristic, connection=connection, advice=better, notes=notes
                )
                steps += _steps(entry, draft, context, request)
                with at_key("jig"):
                    *earlier, made = characteristics.values()
                    require_fit_for_jig(made, steps, earlier)
        except Mistake as mistake:
            raise file.blame(index, mistake, values) from None
    picks.check_all_used()
    if not characteristics:
        raise InputError("Nothing is left to measure. Give at least one size.")
    content = file.content
    steps = in_jig_order(steps, list(characteristics.values()))
    if request.study:
        steps += control_steps(control_questions(content.questions, request.seed), steps[-1])
    plan = Plan(
        id=content.id,
        title=content.title,
        aim=content.aim,
        part=content.part,
        drawing=content.drawing,
        parameters=values,
        characteristics=tuple(characteristics.values()),
        steps=tuple(steps),
        teaches=request.study,
    )
    return Prepared(plan, _distinctly_titled(choices, plan))


def _distinctly_titled(choices: list[Choice], plan: Plan) -> list[Choice]:
    """Names each choice of instrument after its characteristic, if it serves only one."""
    titles = plan.distinct_titles()
    return [
        dataclasses.replace(one, title=titles[served[0].name]) if len(served) == 1 else one
        for one in choices
        for served in [one.chosen.served]
    ]


def _steps(entry: Entry, draft: Draft, context: Context, request: Request) -> list[Step]:
    one, simulated = draft.characteristic, request.simulated
    topics = entry.topics(one, context, simulated=simulated)
    if not (request.study and draft.points):
        return make_steps(entry, draft, topics)
    asked, is_alone = list(topics), len(request.file.content.characteristics) == 1
    steps = make_steps(entry, draft, asked)
    return with_questions(steps, one, asked, simulated=simulated, is_alone=is_alone)


class _Picks:
    """The instruments that the user named."""

    def __init__(self, context: Context, picks: Sequence[str]) -> None:
        self._picks = {pick: pick.rpartition("=") for pick in picks}
        self._unused = set(picks)
        for _name, _sign, instrument in self._picks.values():
            context.catalogue.instrument(instrument)

    def among(self, name: str, ids: list[str]) -> str | None:
        """The user's pick among these ids. One made for this name beats a general one."""
        for wanted in (name, ""):
            for pick, (place, _sign, instrument) in self._picks.items():
                if place == wanted and instrument in ids:
                    self._unused.discard(pick)
                    return instrument
        return None

    def check_all_used(self) -> None:
        for pick in sorted(self._unused):
            raise InputError(
                "{name} cannot be used here: its type or its range does not fit.", name=pick
            )


def _choose(entry: Entry, context: Context, picks: _Picks, request: Request) -> Choice | None:
    wanted = entry.wanted_instrument()
    if wanted is None:
        return None
    with at_key("instrument"):
        instruments = instruments_named(context.catalogue, wanted)
    offers = offers_among(instruments, entry, context)
    name = entry.name or wanted
    picked = picks.among(name, [offer.instrument.id for offer in offers])
    chosen = next(
        (offer for offer in offers if offer.instrument.id == picked),
        first_offer(
            offers,
            context.catalogue,
            prefer=entry.prefer,
            simulated=request.simulated,
            study=request.study,
        ),
    )
    return Choice(name, phrase("Instrument"), offers, chosen)


def without_instrument(entry: Entry, context: Context) -> list[Draft]:
    with at_key("instrument"):
        drafts = entry.finished_drafts(context, None)
        for draft in drafts:
            if draft.characteristic.has_limits and draft.points:
                draft.characteristic.limits.guards(None)
    return drafts
