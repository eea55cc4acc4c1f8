"""A protocol as it is stored and exchanged: its JSON untouched, so that its digest lasts."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime
from functools import lru_cache
from typing import Literal, Self, cast

from msgspec import Raw
from msgspec.structs import replace

from daq import __version__
from daq.archive.codec import as_raw, decode, digest_of
from daq.archive.ids import Id, new_id
from daq.archive.protocol import Annotation, Cover, Protocol, Status, Summary
from daq.archive.stored_notation import StoredNotation
from daq.bench.instruments import Record
from daq.conformity.verdicts import Verdict
from daq.language import Text
from daq.plans.plan import Plan
from daq.plans.steps import Action
from daq.runs.evaluation import evaluate
from daq.runs.events import Closed, Event, Progress, Taken, ZeroChecked, now
from daq.runs.results import Evaluation

_NOTHING = Raw(b"null")


class Stored(Record, frozen=True, kw_only=True):
    """A protocol as it is stored and exchanged.

    A field that is added here needs a default, which the digest then leaves out.
    """

    id: Id
    plan_id: str
    title: Raw
    subject: str
    cover: Cover
    started: str
    status: Literal["open", "closed"]
    verdict: Verdict | None
    program_version: str
    plan: Raw
    events: tuple[Raw, ...]
    result: Raw
    digest: str | None = None
    annotations: tuple[Annotation, ...] = ()

    @classmethod
    def begun(cls, plan: Plan, cover: Cover) -> Self:
        return cls(
            id=new_id(),
            plan_id=plan.id,
            title=as_raw(plan.title),
            subject=plan.subject,
            cover=cover,
            started=now().isoformat(),
            status="open",
            verdict=None,
            program_version=__version__,
            plan=as_raw(plan),
            events=(),
            result=_NOTHING,
        )

    @property
    def closed(self) -> bool:
        return self.status == "closed"

    @property
    def void(self) -> bool:
        return any(one.voids for one in self.annotations)

    @property
    def intact(self) -> bool:
        return self.digest == (self.sealed().digest if self.closed else None)

    def sealed(self) -> Self:
        bare = replace(self, plan=_NOTHING, digest=None, annotations=())
        return replace(self, digest=digest_of(bare, plan=self.plan))

    def closed_with(self, result: Evaluation) -> Self:
        ending = {"status": "closed", "verdict": result.verdict, "result": as_raw(result)}
        return replace(self, **ending).sealed()

    def leads_to(self, later: "Stored") -> bool:
        """Whether this is the same run as `later`, at the same point or at an earlier one."""
        if not self.closed:
            events = later.events[: len(self.events)]
            later = replace(later, status="open", verdict=None, result=_NOTHING, events=events)
        return self.sealed().digest == later.sealed().digest

    def decoded_events(self) -> tuple[Event, ...]:
        return tuple(decode(event, cast(type[Event], Event)) for event in self.events)

    def decoded_plan(self) -> Plan:
        return opened_plan(bytes(self.plan))[0]

    def summary(self) -> Summary:
        may_be_unused = self.void or Status(self.status) is Status.OPEN
        return Summary(
            self.id,
            self.plan_id,
            decode(self.title, Text),
            self.subject,
            self.cover,
            datetime.fromisoformat(self.started),
            Status.VOID if self.void else Status(self.status),
            None if self.void else self.verdict,
            self.program_version,
            self._zero_held() if self.cover.batch and may_be_unused else None,
        )

    def _zero_held(self) -> bool | None:
        """If it has zero checks of its own and no readings, whether those checks all passed."""
        with suppress(ValueError):
            events = self.decoded_events()
            held = [
                one.passed for one in events if isinstance(one, ZeroChecked) and not one.carried
            ]
            if held and not any(isinstance(one, Taken) for one in events):
                return all(held)
        return None

    def opened(self, part_id: str | None = None, repeated_by: Sequence[str] = ()) -> Protocol:
        """Decodes the record. Only an archive knows its part, and what has repeated it."""
        (plan, notation), events = opened_plan(bytes(self.plan)), self.decoded_events()
        if self.closed:
            notation.apply_to(evaluation := decode(self.result, Evaluation))
        else:
            evaluation = evaluate(plan, events)
        closed_by = (
            events[-1].program_version if events and isinstance(events[-1], Closed) else None
        )
        return Protocol(
            self.summary(),
            part_id or self.id,
            closed_by or self.program_version,
            plan,
            events,
            evaluation,
            self.digest,
            self.intact,
            self.annotations,
            tuple(repeated_by),
        )

    def is_sound(self) -> bool:
        """Whether a record from elsewhere can be decoded, and its fields agree with each other."""
        try:
            protocol = self.opened()
            progress, plan = Progress(protocol.events), protocol.plan
            names = {one.name for one in plan.characteristics}
            steps = {getattr(event, "step", None) for event in protocol.events} - {None}
            results = protocol.evaluation.results
            return (
                protocol.summary.started.tzinfo is not None
                and 0 <= (self.cover.variant or 0) < 2**63
                and plan.id == self.plan_id
                and (_only_asks(protocol) if plan.is_exercise else _measures_part(protocol))
                and steps <= {step.id for step in plan.steps}
                and {one.characteristic for one in results} <= names
                and progress.closed == self.closed
                and sum(isinstance(event, Closed) for event in protocol.events) <= 1
                and self.verdict == (protocol.evaluation.verdict if self.closed else None)
                and (self.closed or not self.annotations)
            )
        except (ValueError, LookupError, ArithmeticError, AssertionError):
            return False


def _measures_part(protocol: Protocol) -> bool:
    """Whether it has results, and each step belongs to one of the plan's characteristics."""
    plan = protocol.plan
    names = {one.name for one in plan.characteristics}
    return bool(protocol.evaluation.results) and all(
        step.characteristic in names for step in plan.steps
    )


def _only_asks(protocol: Protocol) -> bool:
    """Whether an exercise holds nothing of a part: no size, no reading, no batch, no verdict."""
    plan, cover, found = protocol.plan, protocol.summary.cover, protocol.evaluation
    return (
        all(step.action is Action.QUESTION and step.question for step in plan.steps)
        and not any(isinstance(event, Taken | ZeroChecked) for event in protocol.events)
        and not (plan.characteristics or cover.batch or cover.repeats or found.verdict)
        and bool(plan.steps and found.score)
        and cover.variant is None
    )


@lru_cache(maxsize=32)
def opened_plan(stored: bytes) -> tuple[Plan, StoredNotation]:
    """Decodes a stored plan. It is cached, since many protocols share one plan."""
    plan = decode(stored, Plan)
    notation = StoredNotation(plan)
    notation.apply_to_plan()
    return plan, notation
