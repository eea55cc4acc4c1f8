"""How each line of a draft plan was understood."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from daq.language import Text, _, local
from daq.plans.characteristic import Characteristic
from daq.plans.drafting.draft import PlanDraft
from daq.plans.drafting.lines import Line
from daq.plans.drafting.sums import sum_text
from daq.quantities.numbers import figure, trimmed
from daq.quantities.units import Unit
from daq.reports.document import Block, Heading, Table, bullets
from daq.reports.lines import Span, Style
from daq.reports.results.limits_blocks import limits_in_brief


def title_block(draft: PlanDraft) -> str:
    """`FL-120, revision C · mm · ISO 2768-m`."""
    number, revision = draft.drawing["number"], draft.drawing["revision"]
    drawing = (
        _("{number}, rev. {revision}", number=number, revision=revision) if revision else number
    )
    general = draft.general and f"ISO 2768-{draft.general}"
    return " · ".join(filter(None, [drawing, str(draft.context.unit.symbol), general]))


def line_table(draft: PlanDraft) -> Table:
    header = [_("No."), _("Name"), _("Callout"), _("Judged by"), _("Instrument")]
    rows = [
        [
            Span(line.balloon),
            Span(str(line.title)),
            Span(str(line.callout)),
            Span(_limits(line), Style.DOUBT if any(warnings(line, draft)) else Style.PLAIN),
            Span(_instrument(line)),
        ]
        for line in draft.lines
    ]
    return Table(header, rows, "><<<<")


def in_a_sentence(line: Line, draft: PlanDraft) -> str:
    """All that was understood of one line."""
    lead = _("Balloon {balloon}", balloon=line.balloon) if line.balloon else ""
    parts = [_limits(line), *particulars(line, draft), _instrument(line)]
    return f"{', '.join(filter(None, [lead, str(line.title)]))}: {' · '.join(filter(None, parts))}"


def particulars(line: Line, draft: PlanDraft) -> Iterator[str]:
    keys = line.keys
    if line.characteristics and (size := line.characteristics[0]).has_limits:
        if (places := size.limits.tolerance.places) > 1:
            yield _("places: {count}", count=places)
        if keys["kind"] == "comparison":
            yield _("against gauge blocks")
    if "at" in keys:
        yield _("true place {places}", places=_true_places(line.characteristics[0]))
    if "depends_on" in keys:
        yield _("bonus from {size}", size=draft.reference_to(keys["depends_on"]))
    if "sum" in keys:
        yield f"= {sum_text(keys['sum'], draft.reference_to)}"
    if "jig" in keys:
        yield _("in the jig {name}", name=keys["jig"])
    if "gauge" in keys and "instrument" in keys:
        yield str(line.characteristics[0].gauge)


def warnings(line: Line, draft: PlanDraft) -> Iterator[Text | str]:
    for one in line.characteristics:
        if one.has_limits:
            yield from one.limits.tolerance.notes
            if re.match(r".* in [A-Za-z]+[0-9]", one.limits.tolerance.spec):
                yield _("The size is read in inches. If it is in millimetres, add mm to it.")
            if one.gauge and not one.instrument:
                yield _(
                    "{gauge} is not in the catalogue, so the zone alone decides.", gauge=one.gauge
                )
            if (error := one.expected_error) and not one.limits.suits(error):
                yield from one.accuracy_notes(error)
    if line.balloon and [one.balloon for one in draft.lines].count(line.balloon) > 1:
        yield _("Another line has balloon {balloon} too.", balloon=line.balloon)


def draft_blocks(draft: PlanDraft, notes: Sequence[Text]) -> list[Block]:
    remarks = [
        f"{line.label}: {remark}"
        for line in draft.lines
        for remark in (" · ".join(particulars(line, draft)), *warnings(line, draft))
        if remark
    ]
    return [
        Heading(" · ".join(filter(None, [draft.title, title_block(draft)]))),
        line_table(draft),
        *bullets(remarks),
        *bullets(notes, Style.DOUBT),
    ]


def line_json(line: Line) -> Iterator[dict[str, object]]:
    for one in line.characteristics:
        limits = one.limits.tolerance.zone if one.has_limits else None
        yield {
            "balloon": one.balloon,
            "name": one.name,
            "kind": line.keys["kind"],
            "spec": line.callout.en,
            "unit": one.unit.public_name,
            "lower": limits and one.unit.public(limits.lower),
            "upper": limits and one.unit.public(limits.upper),
            "instrument": one.instrument and one.instrument.id,
        }


def _true_places(position: Characteristic) -> str:
    """Cuts a bolt circle's long coordinates short for the eye."""
    unit, points = position.unit, range(2 * position.feature_count)
    decimals = 3 if unit is Unit.MM else 4
    exact = (unit.number(position.nominal_at(point) or Decimal(0)) for point in points)
    shown = [local(figure(trimmed(round(one, decimals)))) for one in exact]
    return "; ".join(f"{x} {y}" for x, y in zip(shown[::2], shown[1::2], strict=True))


def _limits(line: Line) -> str:
    return "; ".join(dict.fromkeys(map(_limits_of, line.characteristics))) or _("left out")


def _limits_of(one: Characteristic) -> str:
    if one.unit is Unit.ANSWER:
        return _("good or bad")
    return limits_in_brief(one.limits.tolerance) if one.has_limits else _("not judged")


def _instrument(line: Line) -> str:
    if not line.characteristics:
        return ""
    first = line.characteristics[0]
    if named := first.instrument.name if first.instrument else first.gauge:
        return str(named)
    if "sum" in line.keys:
        return _("worked out")
    return _("gauge or eye") if first.unit is Unit.ANSWER else _("none: typed")
