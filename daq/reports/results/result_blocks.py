"""One characteristic's readings, drawing and conclusion."""

from collections import Counter
from collections.abc import Iterable, Sequence
from decimal import Decimal

from msgspec.structs import asdict

from daq.conformity.budget import COVERAGE_FACTOR
from daq.conformity.verdicts import Verdict
from daq.language import N_, Text, _, in_sense, join, local
from daq.plans.characteristic import Characteristic
from daq.plans.results import Band, Fate, Fitness, Result, Row
from daq.quantities.lengths import INCH
from daq.quantities.numbers import signed
from daq.quantities.units import Unit
from daq.reports.document import Block, Field, Paragraph, ProfileFigure, Table, ZoneFigure, listed
from daq.reports.lines import Line, Span, Style
from daq.reports.results.zone_and_instrument import two_findings
from daq.reports.text_drawings.profiles import profile_figure
from daq.reports.words import Of, Word, judged_word, placement_word, verdict_word
from daq.runs.results import Evaluation, Score
from daq.standards.zones import Placement, Tolerance

# A source of error that is not listed here is shown by its own name.
_SOURCES = {
    "instrument": N_("u, instrument"),
    "blocks": N_("u, gauge blocks"),
    "temperature": N_("u, temperature"),
    "scatter": N_("u, scatter of repeats"),
}
_BY_THE_ZONE: dict[Fate, str] = {
    Placement.GOOD: N_("By the zone alone: good."),
    Placement.REWORK: N_("By the zone alone: rework."),
    Placement.OUT: N_("By the zone alone: out of tolerance."),
    Placement.SCRAP: N_("By the zone alone: scrap."),
    Fitness.UNFIT: N_("By the zone alone: unfit."),
}
_OVERALL = {
    Verdict.PASS: N_("Everything that was judged meets its tolerance."),
    Verdict.FAIL: N_("Out of tolerance: {names}."),
    Verdict.INCONCLUSIVE: N_("Neither passed nor failed: {names}."),
    Verdict.INCOMPLETE: N_("Not fully judged: {names}."),
    None: N_("No tolerance was given, so the values are only recorded."),
}


def row_words(characteristic: Characteristic, result: Result) -> list[Word]:
    """Says where each row lies in the zone. While the result is in doubt, none is called good."""
    is_doubted = result.judgement and result.judgement.doubted
    return [
        Word("? " + _("in doubt"), Style.DOUBT)
        if is_doubted and row.placement is Placement.GOOD
        else placement_word(characteristic.fate(row.value, row.placement))
        for row in result.rows
    ]


def readings_table(
    characteristic: Characteristic,
    result: Result,
    *,
    as_parts: bool = False,
    sources: Sequence[str] = (),
    words: Sequence[Word] = (),
) -> list[Block]:
    """The table of readings. With `as_parts`, each row has a verdict of its own.

    `words` are the rows' statuses, for a caller that knows more than the result does.
    """
    if not result.rows:
        return []
    words = words or row_words(characteristic, result)
    if result.unit is Unit.ANSWER:
        # The answer is a word already, and needs only its sign.
        words = [Word(word.text[:1], word.style) for word in words]
    if as_parts and result.judgement and result.judgement.judged:
        words = [judged_word(one) for one in result.judgement.parts]
    names = list(map(str, characteristic.column_names))
    places = max(3, *(characteristic.unit.places(row.reading or Decimal(0)) for row in result.rows))
    rows = [
        [Span(str(row.label)), *map(Span, _figures(characteristic, row, places)[-len(names) :])]
        for row in result.rows
    ]
    header, align = ["№", *names], "<" + ">" * len(names)
    for name, cells in ((_("Source"), [Span(one, Style.FAINT) for one in sources]), ("", words)):
        if any(cell.text for cell in cells):
            header, align = [*header, name], align + "<"
            rows = [[*row, cell] for row, cell in zip(rows, cells, strict=True)]
    return [Table(header, rows, align)]


def drawing(result: Result) -> list[ZoneFigure]:
    """The judged values, and with them each point outside the zone, which a mean would hide."""
    if result.judgement is None:
        return []
    tolerance, error_limit = result.judgement.criterion.tolerance, result.judgement.error_limit
    bands = result.bands or [Band(tolerance.designation, tolerance.zone)]
    hidden = (value for value, _placement in result.rows_outside if value not in result.values)
    values = [*result.values, *hidden]
    return [ZoneFigure(bands, tolerance.nominal, result.unit, values, error_limit, tolerance.zone)]


def plot(result: Result) -> list[ProfileFigure]:
    return [profile_figure(result.trace, result.unit.show_small)] if result.trace else []


def findings(result: Result) -> list[Block]:
    return listed([(fact.label, fact.value) for fact in result.findings])


def uncertainty(result: Result, *, gives_verdict: bool = True) -> list[Block]:
    return listed(budget_fields(result, gives_verdict=gives_verdict))


def budget_fields(result: Result, *, gives_verdict: bool) -> list[Field]:
    if (budget := result.budget) is None:
        return []

    def shown(u: Decimal) -> Text:
        scale = INCH if result.unit is Unit.INCH else 1
        return result.unit.show_small(Decimal(f"{u / scale:.2g}") * scale)

    lines = [
        (_(_SOURCES.get(source, f"u, {source}")), shown(u)) for source, u in budget.lines.items()
    ]
    percent = f"{100 * budget.probability:.1f} %"
    percent = {"100.0 %": "> 99.9 %", "0.0 %": "< 0.1 %"}.get(percent, percent)
    combined = join(
        ", ", [join("", ["u = ", shown(budget.u)]), join("", ["U = ", shown(budget.expanded)])]
    )
    of_uncertainty, of_probability = budget_totals()
    lines.append((of_uncertainty, combined))
    # The probability assumes that the readings can be trusted.
    if not gives_verdict or (result.judgement and result.judgement.doubted):
        return [*lines]
    is_short = result.verdict is Verdict.INCOMPLETE or len(result.readings) < len(result.rows)
    return [*lines, (of_probability, "—" if is_short else local(percent))]


def budget_totals() -> tuple[str, str]:
    """The labels that end a budget, after its sources of error."""
    return _("Uncertainty") + f", k = {COVERAGE_FACTOR}", _("Probability of conformity")


def conclusion(result: Result) -> list[Block]:
    """The verdict and its reasons, with the placement in the zone unless it is a plain pass."""
    word = verdict_word(result.verdict, Of.CHARACTERISTIC)
    reasons = [str(note) for note in result.notes]
    if judgement := result.judgement:
        reasons = [*map(str, judgement.reasons), *reasons]
        good_rows = all(row.placement in (None, Placement.GOOD) for row in result.rows)
        fate = result.fate(judgement.placement)
        if fate and (fate is not Placement.GOOD or (good_rows and word.style is not Style.GOOD)):
            reasons.append(_by_the_zone(fate, judgement.criterion.tolerance))
    elif result.verdict is None:
        reasons.insert(0, _("It has no tolerance, and is only recorded."))
    return [Paragraph(" ".join(reasons), lead=word)]


def overall(verdict: Verdict | None, evaluation: Evaluation, of: Of) -> list[Block]:
    """The verdict on the part, naming the characteristics that decided it."""
    word = verdict_word(verdict, of)
    deciding = [str(result.title) for result in evaluation.results if result.verdict is verdict]
    sentence = _(_OVERALL[verdict], names="; ".join(deciding).removesuffix("."))
    if not deciding:
        sentence = _("The run is not finished.")
    found = [] if of is Of.CHARACTERISTIC else two_findings(evaluation.results, verdict)
    return [Paragraph(sentence, lead=word), *[Paragraph(" ".join(found))] * bool(found)]


def caution_blocks(cautions: Iterable[Text | str]) -> list[Block]:
    return [Paragraph(one, Style.DOUBT, lead=Span("!", Style.DOUBT)) for one in cautions]


def score(found: Score | None) -> list[Block]:
    """How the student answered, which is no part of the verdict."""
    return [Paragraph(score_sentence(found))] if found else []


def score_sentence(found: Score) -> str:
    return _(
        "Answers right at the first try: {first_try} of {asked}. Worked steps shown: {shown}.",
        **asdict(found),
    )


def tally(verdicts: Iterable[Verdict | None] | Counter[Verdict]) -> Line:
    """How many parts there are, then how they fared."""
    counts = Counter(verdicts)
    line = [Span(_("Parts: {count}", count=counts.total()), Style.STRONG)]
    for verdict in filter(counts.get, Verdict):
        word = verdict_word(verdict, Of.COUNT)
        line.append(Span(f"{word.text} {counts[verdict]}", word.style))
    return line


def series_tally(result: Result) -> Line:
    return tally(one.verdict for one in (result.judgement.parts if result.judgement else ()))


def in_a_row(spans: Line) -> Block:
    return Paragraph("; ".join(span.text for span in spans[1:]), lead=spans[0])


def _by_the_zone(placement: Fate, tolerance: Tolerance) -> str:
    unit = tolerance.unit
    if placement is Placement.OUT and unit.is_length and not (unit.is_fine or tolerance.is_form):
        return in_sense("of a size|By the zone alone: out of tolerance.")
    return _(_BY_THE_ZONE[placement])


def _figures(characteristic: Characteristic, row: Row, places: int) -> list[str]:
    if row.reading is None:
        return ["—", "—"]
    unit = characteristic.unit
    is_deviation = characteristic.reading_is == "deviation"
    reading = (
        signed(unit.number(row.reading), places)
        if is_deviation
        else unit.figure(row.reading, places)
    )
    if row.value is None:
        return [local(reading), "?"]
    return [
        local(reading),
        local(unit.figure(unit.rounded(row.value, characteristic.limit_values), places)),
    ]
