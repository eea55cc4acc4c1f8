"""Notes on the zero checks behind some parts: those that nobody made, and those that failed."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from datetime import datetime

from daq.archive.protocol import Protocol
from daq.files.text import first_few
from daq.language import _
from daq.plans.characteristic import Characteristic
from daq.plans.plan import Plan
from daq.runs.cautions import NO_ZERO_CHECK
from daq.runs.events import Progress
from daq.runs.zero_checks import checks_made, instrument_key, lacks_zero_check


def notes_naming_instruments(protocol: Protocol) -> list[str]:
    """All of a protocol's stored notes, with its unchecked instruments named."""
    others = (str(one) for one in protocol.evaluation.notes if one.en != NO_ZERO_CHECK.en)
    return [
        *unchecked_zero_notes([protocol], zero_has_failed=bool(protocol.results_today)),
        *others,
    ]


def unchecked_zero_notes(parts: Sequence[Protocol], *, zero_has_failed: bool = False) -> list[str]:
    """One note for all these parts, or none. It names what went unchecked, unless that is all."""
    noted = [one for one in parts if NO_ZERO_CHECK.en in (note.en for note in one.evaluation.notes)]
    if not noted:
        return []
    labels = defaultdict(list)
    for part in noted:
        for name in unchecked_instruments(part.plan, Progress(part.events)):
            labels[name].append(part.summary.cover.part or part.summary.short_id)
    named = [
        name if len(some) == len(parts) else f"{name} {_('(No. {parts})', parts=first_few(some))}"
        for name, some in labels.items()
    ]
    is_all = set(named) == {name for part in parts for name in _instruments(part.plan)}
    said = str(NO_ZERO_CHECK)
    if zero_has_failed:
        # The stored note would seem to deny the check that failed.
        said = _("No zero check before the readings is recorded in the part's own protocol.")
    return [said if is_all else naming(said, named)]


def unchecked_instruments(plan: Plan, progress: Progress) -> list[str]:
    lacking = (one for one in plan.characteristics if lacks_zero_check(plan, progress, one))
    return list(dict.fromkeys(map(_name, lacking)))


def naming(sentence: str, names: Sequence[str]) -> str:
    return f"{sentence.rstrip('.')}: {'; '.join(names)}." if names else sentence


def cleared_failure_notes(protocols: Iterable[Protocol]) -> Iterator[str]:
    """Tells of each time that an instrument failed its check, and later passed one."""
    made = [
        (check, undone, one.plan)
        for one in protocols
        for check, undone in checks_made(one.plan, Progress(one.events))
    ]
    withdrawn = {check for check, undone, _plan in made if undone}
    plans = {check: plan for check, _undone, plan in made if check not in withdrawn}
    failed: dict[tuple[str, Hashable], datetime] = {}
    for check in sorted(plans, key=lambda one: one.at):
        if not check.passed:
            failed.setdefault((check.instrument, check.setting), check.at)
        elif failed_at := failed.pop((check.instrument, check.setting), None):
            read = {instrument_key(one): one for one in plans[check].characteristics}
            yield _(
                "{instrument}: a zero check failed on {failed}, and a later one passed on "
                "{passed}. No pass rests on a reading next to the failed check.",
                instrument=_name(read[check.instrument]),
                failed=failed_at,
                passed=check.at,
            )


def _instruments(plan: Plan) -> set[str]:
    return {_name(one) for one in plan.characteristics if one.instrument or one.connection}


def _name(read: Characteristic) -> str:
    return str(read.instrument.name if read.instrument else read.title)
