"""The saved record of a run."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum
from typing import Annotated

from msgspec import Meta

from daq.archive.ids import Id
from daq.archive.marks import NO_MARK, Mark
from daq.archive.names import may_be_same_person
from daq.archive.origins import Origin
from daq.bench.instruments import Record
from daq.bench.readings import Source
from daq.conformity.verdicts import Verdict
from daq.errors import InputError
from daq.language import Text, phrase
from daq.plans.plan import EXERCISE, GAUGE_STUDY, SERIES, Plan
from daq.plans.results import Result
from daq.runs.evaluation import verdict_so_far
from daq.runs.events import Event, Progress, Taken
from daq.runs.results import Evaluation

LARGEST_BATCH = 999_999_999


class Status(StrEnum):
    OPEN = "open"
    CLOSED = "closed"
    VOID = "void"

    def lets_repeat_stand(self, has_readings: bool) -> bool:
        """A repeat replaces its part's earlier protocol, unless it is void, or open and empty."""
        return self is Status.CLOSED or (self is Status.OPEN and has_readings)


class Cover(Record, frozen=True, kw_only=True):
    """Who measures what. A variant is given only on the simulator, where it seeds the part."""

    operator: str = ""
    group: str = ""
    part: str = ""
    variant: int | None = None
    batch: str = ""
    # The protocol whose part is being measured again.
    repeats: Id | None = None
    # How many parts the operator said that the whole batch has.
    batch_size: Annotated[int, Meta(ge=1, le=LARGEST_BATCH)] | None = None

    @property
    def who(self) -> str:
        """The name with the group, which tells namesakes apart."""
        return ", ".join(filter(None, (self.operator or "—", self.group)))


# The reasons for which the program itself voids a protocol.
UNDONE = phrase("undone")
NO_PART = phrase("No part was measured.")
ZERO_FAILED = phrase("The next zero check failed. Measure this part again.")
# A void stays for good, and its advice would outlast the part's next protocol.
_SHOWN = {UNDONE: UNDONE, NO_PART: NO_PART, ZERO_FAILED: phrase("The next zero check failed.")}
# Begins the remark that keeps what an imported table says of all its parts.
OF_THE_SHEET = phrase("From the sheet, not judged:")


class Annotation(Record, frozen=True, kw_only=True):
    """What is said of a protocol after it has closed. One that voids it gives the reason."""

    id: Id
    at: Annotated[datetime, Meta(tz=True)]
    text: str
    author: str = ""
    voids: bool = False

    @property
    def is_of_sheet(self) -> bool:
        """Whether all the parts of a table share it, so that a report gives it only once."""
        is_plain = not (self.voids or self.author)
        return is_plain and self.text.startswith((OF_THE_SHEET.en, OF_THE_SHEET.ru))

    @property
    def words(self) -> str:
        """Its text. One of the program's own reasons is given in the current language."""
        if self.is_of_sheet:
            return f"{OF_THE_SHEET}{self.text.partition(':')[2]}"
        own = (shown for one, shown in _SHOWN.items() if self.text in (one.en, one.ru))
        return str(next(own, self.text)) if self.voids else self.text


@dataclass(frozen=True, slots=True)
class Summary:
    """A line of the list of protocols."""

    id: str
    plan_id: str
    title: Text
    subject: str
    cover: Cover
    started: datetime
    status: Status
    verdict: Verdict | None
    # The release that began it.
    begun_by: str
    # Only a batch's open or void protocol with nothing but zero checks has this: if all passed.
    zero_held: bool | None = None

    @property
    def short_id(self) -> str:
        return self.id[:8]

    @property
    def serial(self) -> str:
        """The part's name or number. Zero checks alone have none: their part never came."""
        return self.cover.part if self.zero_held is None else ""

    @property
    def short_title(self) -> str:
        """The start of the title, such as a lab's number."""
        return str(self.title).partition(" · ")[0]

    @property
    def is_series(self) -> bool:
        return self.plan_id == SERIES

    @property
    def has_report(self) -> bool:
        """Whether it belongs to a batch, or is a series of parts or a gauge study."""
        return bool(self.cover.batch) or self.plan_id in (SERIES, GAUGE_STUDY)

    @property
    def is_exercise(self) -> bool:
        return self.plan_id.startswith(EXERCISE)


@dataclass(frozen=True, slots=True)
class Protocol:
    summary: Summary
    # The same in every protocol of one part.
    part_id: str
    # The release that closed it, or that began it if it is still open.
    program_version: str
    plan: Plan
    events: tuple[Event, ...]
    # As it was stored when the run closed; worked out afresh while it is open.
    evaluation: Evaluation
    digest: str | None = None
    # False where what is stored no longer gives its digest.
    intact: bool = True
    annotations: tuple[Annotation, ...] = ()
    # The later protocols of its part that replace it, or that lead to one which does.
    repeated_by: tuple[str, ...] = ()
    # Why its stored pass would not be given today. Only `rechecking.reviewed` finds these.
    objections: tuple[Text, ...] = ()
    # Its results with today's doubts, where a review has judged its readings again.
    results_today: tuple[Result, ...] = ()
    # What that review found that changes no verdict.
    cautions: tuple[Text, ...] = ()
    # The latest mark that counts in this archive.
    # Its value is `NO_MARK` after a removal, or where the teacher has only commented.
    last_mark: Mark | None = None
    # By the ID of the protocol, of a remark or of a mark. What was made here has none.
    origins: Mapping[str, Origin] = field(default_factory=dict)
    # It is void only on the word of someone who may not be its author.
    void_is_disputed: bool = False

    @property
    def origin(self) -> Origin | None:
        """Where it arrived from, or None if it was made here."""
        return self.origins.get(self.summary.id)

    @property
    def mark(self) -> Mark | None:
        return self.last_mark if self.last_mark and self.last_mark.value != NO_MARK else None

    @property
    def mark_comment(self) -> str:
        """The teacher's comment, which needs no mark."""
        return self.last_mark.comment if self.last_mark else ""

    @property
    def mark_id(self) -> str:
        return self.last_mark.id if self.last_mark else ""

    @property
    def is_under_another_name(self) -> bool:
        """Whether a student's login sent it, and it bears someone else's name."""
        return self.origin is not None and self.origin.belies(self.summary.cover.operator)

    def may_be_by_classmate(self, void: Annotation) -> bool:
        """Whether someone else may have written this void at the author's own computer.

        Assigned labs are done on shared computers, where anyone can sign with any name.
        """
        if self.plan.assigned:
            return True
        operator = self.summary.cover.operator
        return bool(void.author and operator) and not may_be_same_person(void.author, operator)

    @property
    def is_handed_in(self) -> bool:
        """Whether it is a student's work, to be marked. A disputed void takes only its verdict."""
        return self.summary.status is Status.CLOSED or self.void_is_disputed

    @property
    def verdict(self) -> Verdict | None:
        if self.summary.status is Status.VOID:
            return None
        if not self.intact:
            return Verdict.INCONCLUSIVE
        if self.summary.status is Status.OPEN:
            return verdict_so_far(self.evaluation)
        return self.evaluation.verdict

    @property
    def verdict_today(self) -> Verdict | None:
        """The verdict, unless a review has found objections to its pass."""
        return Verdict.INCONCLUSIVE if self.objections else self.verdict

    @property
    def shown_results(self) -> tuple[Result, ...]:
        """The stored results, or today's, so that no pass is shown where it has lapsed."""
        return self.results_today or self.evaluation.results

    @property
    def keeps_secrets(self) -> bool:
        """Whether it is a lab in study mode that is still open, so its results are answers."""
        is_lab = self.plan.teaches and self.plan.has_part
        return is_lab and self.summary.status is Status.OPEN

    @property
    def has_readings(self) -> bool:
        """Whether a part was measured. None was, if it is void with every reading undone."""
        if self.summary.status is Status.VOID:
            return Progress(self.events).has_readings
        return any(isinstance(event, Taken) for event in self.events)

    @property
    def replaces(self) -> str | None:
        """The ID of the protocol that it repeats, once it has taken that one's place."""
        stands = self.summary.status.lets_repeat_stand(self.has_readings)
        return self.summary.cover.repeats if stands else None

    @property
    def gives_verdicts(self) -> bool:
        return self.summary.status is not Status.VOID and self.intact

    @property
    def counts(self) -> bool:
        """Whether its values may go into statistics."""
        return self.summary.status is Status.CLOSED and self.intact

    def require_part(self) -> None:
        """Raises if it has no part to measure again or to report on."""
        if not self.plan.has_part:
            raise InputError(
                "Protocol {id} is an exercise, and no part was measured in it.",
                id=self.summary.short_id,
            )

    def require_unchanged(self) -> None:
        """Raises if it was changed after closing. Leaving it out could hide a bad part."""
        if not self.intact and self.summary.status is not Status.VOID:
            raise InputError(
                "Protocol {id} was changed after it was closed. Void it to go on without it.",
                id=self.summary.short_id,
            )

    @property
    def simulated(self) -> bool:
        return self.summary.cover.variant is not None or any(
            reading.source is Source.SIMULATED
            for event in self.events
            if isinstance(event, Taken)
            for reading in event.readings
        )
