"""A characteristic's steps, from their entries in the plan's file."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from daq.bench.instruments import Display
from daq.errors import choose_from
from daq.files.schema import Mistake
from daq.language import Text, phrase
from daq.plans.entry import Draft, Entry
from daq.plans.steps import Action, Step, StepEntry, usual_hold
from daq.plans.study_mode import topic_step
from daq.quantities.angles import MINUTE
from daq.questions.topics import Topic

_COMMON_TAGS = (*Display, "reversed")


def make_steps(entry: Entry, draft: Draft, topics: Iterable[Topic] = ()) -> list[Step]:
    """Makes a characteristic's steps.

    `topics` are the questions that a step may name. They are read only if one does.
    """
    characteristic, instrument = draft.characteristic, draft.characteristic.instrument
    tags = set(draft.tags)
    if instrument:
        tags |= {instrument.display, *(["reversed"] if instrument.reversed else [])}
    fields = {
        "title": characteristic.title,
        "spec": characteristic.limits.tolerance.designation
        if characteristic.has_limits
        else characteristic.requirement,
        "instrument": instrument.name if instrument else "",
        "zero": characteristic.unit.show(characteristic.zero_reading),
        **draft.fields,
    }
    steps: list[Step] = []
    if not draft.points:
        if entry.steps:
            raise Mistake(
                ("steps",), phrase("This characteristic takes no readings, so it has no steps.")
            )
        return steps
    named = list(topics) if any(one.do is Action.QUESTION for one in entry.steps) else []
    for index, written in enumerate(entry.steps or entry.default_steps()):
        try:
            if not _applies(written, tags, known=(*_COMMON_TAGS, *entry.known_tags())):
                continue
            if written.do is Action.QUESTION:
                steps.append(_question(written, draft, fields, named))
            else:
                steps += _expand(written, draft, fields, f"{characteristic.name}.{index + 1}")
        except Mistake as mistake:
            raise Mistake(("steps", index, *mistake.place), mistake.text) from None
    needed = entry.default_steps()[-1].do
    if [step.action for step in steps if step.action.measures] != [needed] * len(draft.points):
        raise Mistake(("steps",), phrase("Exactly one step must 'do: {action}'.", action=needed))
    return steps


def _applies(written: StepEntry, tags: set[str], known: tuple[str, ...]) -> bool:
    for key, tag in (("when", written.when), ("unless", written.unless)):
        if tag is not None and tag not in known:
            raise Mistake((key,), choose_from(known))
    return (written.when is None or written.when in tags) and written.unless not in tags


def _expand(
    written: StepEntry, draft: Draft, fields: Mapping[str, object], step_id: str
) -> Iterator[Step]:
    if written.do is Action.VERNIER:
        yield from _vernier_questions(written, draft, fields, step_id)
        return
    points = draft.points if written.do.measures else [{}]
    for index, point in enumerate(points):
        here = {**fields, **point, "n": index + 1, "count": len(draft.points)}
        title = _default_title(written.do, len(points))
        yield Step(
            id=f"{step_id}.{index + 1}" if len(points) > 1 else step_id,
            action=written.do,
            characteristic=draft.characteristic.name,
            stage=_filled(written, "stage", here) or draft.characteristic.title,
            title=_filled(written, "title", here) or title.fill(**here),
            label=_filled(written, "label", here),
            text=_filled(written, "text", here),
            sketch=_filled(written, "sketch", here),
            hold=written.hold or usual_hold(written.do, draft.characteristic.instrument),
            expected=draft.characteristic.zero_reading if written.do is Action.ZERO else None,
            point=index,
        )


def _question(
    written: StepEntry, draft: Draft, fields: Mapping[str, object], topics: Sequence[Topic]
) -> Step:
    by_key = {one.key: one for one in topics}
    if written.topic not in by_key:
        raise Mistake(("topic",), choose_from(by_key))
    stage = _filled(written, "stage", fields) or draft.characteristic.title
    return topic_step(by_key[written.topic], draft.characteristic, stage)


def _default_title(action: Action, points: int) -> Text:
    if action is Action.ZERO:
        return phrase("Check the zero")
    return phrase("{title}: point {n} of {count}") if points > 1 else Text("{title}")


def _vernier_questions(
    written: StepEntry, draft: Draft, fields: Mapping[str, object], step_id: str
) -> Iterator[Step]:
    characteristic = draft.characteristic
    vernier = characteristic.instrument.vernier if characteristic.instrument else None
    if vernier is None:
        return
    unit = characteristic.unit
    given = phrase(
        "The main division a is {a}. The vernier has n = {n} divisions over a length l of {l}.",
        a=unit.show(vernier.division),
        n=vernier.count,
        l=unit.show(vernier.length),
    )
    if unit.is_length:
        asked, resolution = phrase("Work out c = a / n, in millimetres."), vernier.resolution
    else:
        asked, resolution = phrase("Work out c = a / n, in minutes."), vernier.resolution / MINUTE
    module = phrase("Work out γ = (l + a) / (n · a).")
    questions = (
        ("c", phrase("Resolution of the vernier"), asked, resolution),
        ("module", phrase("Module of the vernier"), module, vernier.module),
    )
    for name, title, question, answer in questions:
        yield Step(
            id=f"{step_id}.{name}",
            action=Action.VERNIER,
            characteristic=characteristic.name,
            stage=_filled(written, "stage", fields) or characteristic.title,
            title=title,
            text=Text("{question} {given}").fill(given=given, question=question),
            expected=round(answer, 4).normalize(),
        )


def _filled(written: StepEntry, key: str, fields: Mapping[str, object]) -> Text | None:
    text: Text | None = getattr(written, key)
    if text is None:
        return None
    if unknown := sorted(text.field_names - set(fields)):
        reason = phrase(
            "{name} is not a known field here. The known fields are: {names}.",
            name=unknown[0].join("{}"),
            names=", ".join(name.join("{}") for name in fields),
        )
        raise Mistake((key,), reason)
    return text.fill(**fields)
