"""The report's heading: what the inspector adds, and what the batch itself says."""

import re
from collections.abc import Iterable, Mapping, Sequence

from daq.errors import InputError
from daq.language import _, local
from daq.reports.customer.inspector_fields import QUESTIONS
from daq.reports.document import Field
from daq.runs.events import now
from daq.workflows.batch_results import BatchResults

# The answers to `QUESTIONS`, by their keys. Any may be missing or empty.
Particulars = Mapping[str, str]


def heading_fields(
    results: BatchResults, given: Particulars, letterhead: Sequence[str]
) -> list[Field]:
    """The labelled fields of the heading, without the empty ones."""
    plans = [section.plan for section in results.sections]
    drawings = [plan.drawing for plan in plans if plan.drawing]
    planned = {
        "drawing": each_once(one.number for one in drawings),
        "revision": each_once(one.revision for one in drawings),
    }
    for key, own in planned.items():
        if own and given.get(key) not in (None, "", own):
            raise InputError(
                "{label}: the parts were inspected to {own}, so the report cannot name {other}.",
                label=_(QUESTIONS[key].label),
                own=own,
                other=given[key],
            )
    if (size := stated_size(given)) is not None and size < len(results.parts):
        raise InputError(
            "The batch cannot have {size} parts, since {count} were inspected.",
            size=size,
            count=len(results.parts),
        )
    usual = planned | {
        "quantity": str(results.known_size or results.declared_size or ""),
        "supplier": each_once(letterhead[:1]),
        "part_name": each_once(plan.part or plan.title for plan in plans),
    }
    answers = {
        key: (_(one.label), given.get(key) or usual.get(key)) for key, one in QUESTIONS.items()
    }
    days = sorted(part.protocol.summary.started.date() for part in results.parts)
    fields = [
        *(answers[key] for key in ("customer", "order", "supplier", "reason")),
        *(answers[key] for key in ("part_name", "part_number", "drawing", "revision", "material")),
        (_("Batch"), results.name),
        answers["quantity"],
        (_("Inspected on"), " … ".join(dict.fromkeys(map(local, (days[0], days[-1]))))),
        (_("Date of the report"), local(now().date())),
    ]
    return [(label, value) for label, value in fields if value]


def stated_size(given: Particulars) -> int | None:
    """How many parts the whole batch has, as in `500` or `1 000 pcs`. None if it is unclear."""
    written = "".join(given.get("quantity", "").split())
    found = re.fullmatch(r"([0-9]{1,9})(?:[^\W\d]+\.?)?", written)
    return int(found[1]) if found else None


def signers(results: BatchResults, given: Particulars) -> list[tuple[str, str]]:
    operators = each_once(part.protocol.summary.cover.operator for part in results.parts)
    own = [(_("Inspected by"), operators), (_("Approved by"), given.get("approved_by", ""))]
    return own + [(_("For the customer"), "")] * bool(given.get("customer"))


def each_once(names: Iterable[object]) -> str:
    return "; ".join(dict.fromkeys(filter(None, map(str, names))))
