"""A line for each characteristic of a batch."""

from collections.abc import Callable, Sequence

from daq.batch.values import BatchValues
from daq.batch.warnings import hidden_by_means
from daq.files.text import first_few
from daq.language import _, local
from daq.plans.shared_titles import told_apart
from daq.reports.document import Block, Table, bullets
from daq.reports.lines import Span, Style
from daq.reports.words import printed_callout, verdict_word, with_note

# With fewer parts, the true Ppk may be a third off the one found.
LEAST_FOR_INDICES = 20

_NOTHING = Span("—", Style.FAINT)


def in_full(samples: Sequence[BatchValues]) -> list[BatchValues]:
    """Those that get indices and charts: one that stands alone, or any with enough parts."""
    return [one for one in samples if len(samples) == 1 or one.parts >= LEAST_FOR_INDICES]


def summary_blocks(samples: Sequence[BatchValues], if_few: str = "") -> list[Block]:
    """Gives the indices where there are enough parts, and otherwise the extreme values.

    `if_few` takes the place of the usual remark on having too few parts.
    """
    if not samples:
        return []
    columns: list[tuple[str, str, Callable[[BatchValues], Span]]] = [
        *[(_("No."), ">", lambda one: Span(one.balloon or ""))] * any(o.balloon for o in samples),
        (_("Characteristic"), "<", lambda one: Span(str(one.title))),
        (_("Requirement"), "<", lambda one: Span(printed_callout(one.callout))),
    ]
    if any(one.parts >= LEAST_FOR_INDICES for one in samples):
        columns += [("Cpk", ">", lambda one: _index(one, "cpk"))]
        columns += [("Ppk", ">", lambda one: _index(one, "ppk"))]
    else:
        columns += [(_("Measured"), ">", lambda one: Span(extent(one)))]
    columns += [(_("Outside"), ">", outside_span)]
    columns += [(_("Verdict"), "<", lambda one: verdict_word(one.verdict))] * any(
        one.outcomes for one in samples
    )
    header, sides, cells = zip(*columns, strict=True)
    rows = [[cell(sample) for cell in cells] for sample in samples]
    return [Table(header, rows, "".join(sides)), *bullets(_remarks(samples, if_few))]


def extent(sample: BatchValues) -> str:
    """The least and the greatest value."""
    if sample.is_attribute or not sample.values:
        return _NOTHING.text
    unit, limits = sample.unit, sample.zone.limits if sample.zone else []
    least, greatest = (unit.rounded(value, limits) for value in sample.extremes)
    places = max(map(unit.places, (least, greatest)))
    first = f"{local(unit.figure(least, places))} … " if least < greatest else ""
    return f"{first}{unit.show(greatest, places)}"


def outside_span(sample: BatchValues) -> Span:
    """So many parts of all that were measured, whether or not their values are in doubt."""
    if sample.outside is None:
        return _NOTHING
    measured = sample.parts + len(sample.left_out)
    return Span(f"{sample.outside}/{measured}", Style.BAD if sample.outside else Style.PLAIN)


def index_span(sample: BatchValues, key: str) -> Span:
    index = getattr(sample.worst(key).capability, key)
    return Span(index_figure(index.value)) if index else _NOTHING


def index_figure(value: float) -> str:
    return local(f"{value:z.2f}".replace("-", "−"))


def _index(sample: BatchValues, key: str) -> Span:
    return index_span(sample, key) if sample.parts >= LEAST_FOR_INDICES else _NOTHING


def _remarks(samples: Sequence[BatchValues], if_few: str) -> list[str]:
    """Says what a line alone would hide."""
    titled = list(zip(told_apart([(one.title, one) for one in samples]), samples, strict=True))
    remarks = [with_note(title, doubt) for title, one in titled if (doubt := _doubt(one))]
    for title, sample in titled if len(samples) > 1 else ():
        if hidden := hidden_by_means(sample):
            remarks.append(with_note(title, hidden))
        if (skewed := sample.worst_skewed) and skewed.percentiles:
            said = _(
                "The values are skewed: by ISO 22514, Ppk is {ppk}.",
                ppk=index_figure(skewed.percentiles.ppk),
            )
            remarks.append(with_note(title, said))
    if len(in_full(samples)) < len(samples):
        remarks.append(
            if_few
            or _(
                "Indices and charts are given from {count} parts up. With fewer they say little.",
                count=LEAST_FOR_INDICES,
            )
        )
    return remarks


def _doubt(sample: BatchValues) -> str:
    if sample.left_out:
        return _(
            "Parts whose values are in doubt are left out of the statistics: No. {parts}.",
            parts=first_few(sample.left_out),
        )
    are_all = sample.is_doubted and sample.outcomes
    return _("The values of all the parts are in doubt.") if are_all else ""
